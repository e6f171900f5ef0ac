//! Shows a robot at its jam: it strains, and the parts of it that are too big are marked.

use std::f64::consts::TAU;

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::vec2;

use super::attachment::{AttachedTo, attach};
use super::{Footprint, Inflation, RobotView};
use crate::game::base::{Cue, GameSystems, Redraw, closed, colour, size};
use crate::game::draw::{Canvas, Depth, Graphic, Similarity};
use crate::game::state::Settings;
use crate::game::ui::View;
use crate::geometry::position_of;
use crate::planning::Jam;
use crate::sim::Selected;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(attach::<WedgedGhost>);
    app.add_systems(Update, strain.in_set(GameSystems::Animate));
    app.add_systems(EguiPrimaryContextPass, draw_jams.in_set(GameSystems::PaintMarks));
}

/// In seconds.
const STRAINS_FOR: f64 = 1.5;
const PUSHES: f64 = 3.0;
/// How far a push takes it, in points.
const PUSH: f32 = 3.5;

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Routes, 3))]
struct WedgedGhost;

fn strain(
    mut robots: Query<&mut RobotView>,
    time: Res<Time<Real>>,
    settings: Res<Settings>,
    mut redraw: ResMut<Redraw>,
    mut cues: MessageWriter<Cue>,
) {
    for mut shown in &mut robots {
        let seconds =
            if settings.reduced_motion { STRAINS_FOR } else { time.delta_secs_f64().min(0.1) };
        let strain = shown.jam().map_or(0.0, |_| (shown.strain + seconds).min(STRAINS_FOR));
        cues.write_batch((shown.strain == 0.0 && strain > 0.0).then_some(Cue::Strain));
        if std::mem::replace(&mut shown.strain, strain) != strain {
            redraw.request();
        }
    }
}

/// Where it is drawn, with the push that it is making.
pub(super) fn strained(shown: &RobotView, view: &View) -> Similarity {
    let Some(jam) = shown.jam() else { return shown.transform };
    let effort = 0.5 - 0.5 * (TAU * PUSHES * shown.strain / STRAINS_FOR).cos();
    let Similarity { position, angle, scale } = shown.transform;
    let push = (position_of(jam.wedged.position) - position).normalize_or_zero() * view.units(PUSH);
    let twist = ((jam.wedged.angle - angle + 180.0).rem_euclid(360.0) - 180.0).clamp(-1.5, 1.5);
    Similarity { position: position + effort * push, angle: angle + effort * twist, scale }
}

/// In the robot's own frame: the parts of it that the passage has no room for.
pub(super) fn draw_excess(graphic: &mut Graphic, jam: &Jam, scale: f64) {
    let (origin, unturn) =
        (position_of(jam.wedged.position), DVec2::from_angle(-jam.wedged.angle.to_radians()));
    let rings = || {
        jam.overlap
            .rings()
            .map(|ring| closed(ring).map(move |it| unturn.rotate(it - origin) * scale))
    };
    graphic.lines(rings(), (2.0 * size::BOLD_LINE, colour::EYE));
    graphic.fill_rings(rings(), colour::TOO_BIG);
    graphic.lines(rings(), (size::BOLD_LINE, colour::TOO_BIG));
}

fn draw_jams(
    mut ghosts: Query<(&AttachedTo, &mut Graphic), With<WedgedGhost>>,
    robots: Query<(&RobotView, &Footprint, Has<Selected>)>,
    inflation: Single<&Inflation>,
    canvas: Canvas,
) {
    for (robot, mut graphic) in &mut ghosts {
        let (graphic, Ok((shown, footprint, is_selected))) = (graphic.clear(), robots.get(robot.0))
        else {
            continue;
        };
        let Some(jam) = shown.jam() else { continue };
        // A point has no parts that are too big.
        if inflation.robot_scale(is_selected) < 0.5 {
            continue;
        }
        graphic.dashed(footprint.border(jam.wedged.into()), (size::LINE, canvas.theme.blocked));
        graphic.fill_rings(jam.overlap.rings().map(closed), canvas.theme.blocked);
        // A thin wall cuts nothing off that could be shown.
        if jam.overlap.polygons().is_empty() {
            canvas.cross(position_of(jam.spot));
        }
        if is_selected {
            let words =
                format!("needs about {:.0}% more room", (100.0 / jam.scale - 100.0).max(1.0));
            canvas.label(
                footprint.top(shown.transform),
                vec2(0.0, -2.6 * size::LABEL_OFFSET),
                &words,
                canvas.theme.blocked,
            );
        }
    }
}
