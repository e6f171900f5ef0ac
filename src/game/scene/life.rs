//! Secondary motion in a room: squash, slosh, dust and fidgets. With reduced motion there is none.

use std::time::Duration;

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::Stroke;

use super::{Footprint, RobotView, RoomArt};
use crate::game::base::{GameSystems, ScopedState, Theme};
use crate::game::draw::{Depth, Graphic};
use crate::game::ui::{Easing, Pointer, View};

pub(super) fn plugin(app: &mut App) {
    app.add_to_level::<Dust>();
    let is_a_room = || any_with_component::<RoomArt>;
    let systems = (sway, fidget, raise_dust).chain().run_if(is_a_room());
    app.add_systems(Update, systems.after(GameSystems::Animate).before(GameSystems::BuildMeshes));
    app.add_systems(
        EguiPrimaryContextPass,
        draw_dust.run_if(is_a_room()).in_set(GameSystems::Draw),
    );
}

/// The seconds of stillness after which a robot fidgets. After the last, the game sleeps for good.
const FIDGETS: [f64; 3] = [3.0, 7.5, 14.0];
const FIDGET_LASTS: f64 = 0.9;
const PUFF_LASTS: f64 = 0.45;
/// The points that a robot goes from one puff of dust to the next.
const PUFF_SPACING: f32 = 22.0;

#[derive(Component, Default)]
pub(super) struct Life {
    /// From -1 to 1, along each of the robot's own axes. Where it is positive, the robot is flatter.
    pub squash: DVec2,
    /// Where a liquid has swung to. At most 1 long.
    pub slosh: DVec2,
    /// Added to the gaze.
    pub glance: DVec2,
    pub is_blinking: bool,
    squash_rate: DVec2,
    slosh_rate: DVec2,
    position: Option<DVec2>,
    /// In this frame.
    moved: DVec2,
    /// In points, since the last puff.
    travelled: f32,
    was_pressed: bool,
    still_since: Duration,
}

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Zones, 9))]
struct Dust(Vec<Puff>);

struct Puff {
    position: DVec2,
    drift: DVec2,
    /// From 0 to 1.
    age: f64,
}

/// One step of a damped spring that rests at 0. Says whether it still moves.
fn spring(
    value: &mut DVec2,
    rate: &mut DVec2,
    [stiffness, damping]: [f64; 2],
    seconds: f64,
) -> bool {
    // Short steps keep it stable in a slow frame.
    let steps = (seconds * 240.0).ceil().max(1.0);
    for _ in 0..steps as u32 {
        *rate -= (stiffness * *value + damping * *rate) * seconds / steps;
        *value = (*value + *rate * seconds / steps).clamp_length_max(1.0);
    }
    let moves = value.length() > 0.02 || rate.length() > 0.2;
    if !moves {
        (*value, *rate) = default();
    }
    moves
}

fn sway(
    mut robots: Query<(&mut Life, &RobotView, &Footprint)>,
    view: Res<View>,
    mut easing: Easing,
) {
    for (life, shown, footprint) in &mut robots {
        let life = life.into_inner();
        let Some(seconds) = easing.step() else {
            *life = default();
            continue;
        };
        let position = shown.transform.position;
        life.moved = position - life.position.replace(position).unwrap_or(position);
        let is_pressed = shown.winces || shown.jam().is_some();
        if !std::mem::replace(&mut life.was_pressed, is_pressed) && is_pressed {
            let towards = shown
                .contacts
                .first()
                .map_or(shown.gaze, |it| it - shown.transform.apply(footprint.face.middle));
            let own = DVec2::from_angle(-shown.transform.angle.to_radians()).rotate(towards).abs();
            life.squash = if own.x > own.y { DVec2::new(1.0, -0.6) } else { DVec2::new(-0.6, 1.0) }
                .normalize();
        }
        life.slosh = (life.slosh - life.moved / view.units(45.0)).clamp_length_max(1.0);
        let squashes = spring(&mut life.squash, &mut life.squash_rate, [420.0, 15.0], seconds);
        if spring(&mut life.slosh, &mut life.slosh_rate, [90.0, 5.0], seconds) || squashes {
            easing.redraw.request();
        }
    }
}

/// It looks to one side and the other, and blinks.
fn fidget(
    mut robots: Query<&mut Life>,
    (time, pointer): (Res<Time<Real>>, Res<Pointer>),
    mut last_hover: Local<Option<DVec2>>,
    mut easing: Easing,
) {
    let is_watched = std::mem::replace(&mut *last_hover, pointer.hover) != pointer.hover;
    let is_lively = easing.step().is_some();
    for mut life in robots.iter_mut().filter(|_| is_lively) {
        if is_watched || life.moved != DVec2::ZERO || life.is_added() {
            life.still_since = time.elapsed();
        }
        let still = (time.elapsed() - life.still_since).as_secs_f64();
        (life.glance, life.is_blinking) = default();
        match FIDGETS.into_iter().map(|at| still - at).find(|&since| since < FIDGET_LASTS) {
            Some(since @ 0.0..) => {
                let t = since / FIDGET_LASTS;
                life.glance = DVec2::X * 1.6 * (std::f64::consts::TAU * (t / 0.75).min(1.0)).sin();
                life.is_blinking = t > 0.8;
                easing.redraw.request();
            }
            Some(early) => easing.redraw.wake_after(Duration::from_secs_f64(-early)),
            None => {}
        }
    }
}

fn raise_dust(
    mut robots: Query<(&mut Life, &RobotView, &Footprint)>,
    mut dust: Single<&mut Dust>,
    (view, theme): (Res<View>, Res<Theme>),
    mut easing: Easing,
) {
    let seconds = easing.step().filter(|_| theme.blueprint == 0.0).unwrap_or(PUFF_LASTS);
    for (mut life, shown, footprint) in &mut robots {
        life.travelled += view.points(life.moved.length());
        if life.travelled > PUFF_SPACING {
            // The remainder is as good as random, and the same in every run.
            let side = f64::from(std::mem::take(&mut life.travelled).fract()) - 0.5;
            let back = DVec2::from_angle(1.2 * side).rotate(-life.moved.normalize_or_zero());
            let rear = footprint
                .border(shown.transform)
                .max_by(|a, b| a.dot(back).total_cmp(&b.dot(back)));
            let puff = |position| Puff { position, drift: back * view.units(14.0), age: 0.0 };
            dust.0.extend(rear.into_iter().chain(shown.contacts.first().copied()).map(puff));
        }
    }
    dust.0.iter_mut().for_each(|puff| puff.age += seconds / PUFF_LASTS);
    dust.0.retain(|puff| puff.age < 1.0);
    if !dust.0.is_empty() {
        easing.redraw.request();
    }
}

fn draw_dust(dust: Single<(&Dust, &mut Graphic)>, theme: Res<Theme>) {
    let (dust, mut graphic) = dust.into_inner();
    let graphic = graphic.clear();
    for &Puff { position, drift, age } in &dust.0 {
        let colour = theme.control.gamma_multiply(0.8 * (1.0 - age as f32));
        graphic.dot(position + drift * age.sqrt(), 3.0 + 6.0 * age as f32, colour, Stroke::NONE);
    }
}
