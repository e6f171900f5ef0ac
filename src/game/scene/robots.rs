//! Draws the robots, each in its own frame.

use bevy::ecs::query::QueryData;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Color32, Stroke};
use glam::DVec2;

use super::cargo::Cargo;
use super::face::{self, Expression};
use super::jam::{draw_excess, strained};
use super::life::Life;
use super::{Footprint, Inflation, RobotView};
use crate::game::base::{GameSystems, Theme, colour, size};
use crate::game::draw::{Depth, Graphic, Layer, LocalFrame, Similarity};
use crate::game::ui::View;
use crate::planning::Robot;
use crate::sim::{RobotId, Selected};

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<RobotView, Graphic>();
    app.register_required_components::<RobotView, LocalFrame>();
    app.add_systems(EguiPrimaryContextPass, draw_robots.in_set(GameSystems::Draw));
}

/// A robot that reaches fewer points than this gets a halo, or it would be lost on a large map.
const TINY: f32 = 12.0;

#[derive(QueryData)]
#[query_data(mutable)]
struct RobotData {
    id: &'static RobotId,
    robot: &'static Robot,
    footprint: &'static Footprint,
    shown: &'static RobotView,
    art: Option<(&'static Cargo, &'static Life)>,
    is_selected: Has<Selected>,
    graphic: &'static mut Graphic,
    frame: &'static mut LocalFrame,
}

fn draw_robots(
    mut robots: Query<RobotData>,
    inflation: Single<&Inflation>,
    view: Res<View>,
    theme: Res<Theme>,
) {
    for RobotDataItem { id, robot, footprint, shown, art, is_selected, mut graphic, mut frame } in
        &mut robots
    {
        *frame = strained(shown, &view).into();
        let order = if is_selected { u8::MAX } else { (id.0 % u32::from(u8::MAX)) as u8 };
        let graphic = graphic.clear();
        graphic.layer = Layer(Depth::Robots, order);
        let tinted = |colour| colour::on_floor(colour, if is_selected { 1.0 } else { 0.75 });
        let (body, edge) = (tinted(shown.palette.body), tinted(shown.palette.edge));
        let shrunk = inflation.robot_scale(is_selected);
        let scale = shrunk * shown.size();
        let border = |scale| footprint.border(Similarity::IDENTITY.scaled(scale));
        let trace = body
            .gamma_multiply(0.5 * (1.0 - shrunk as f32).sqrt() * f32::from(!shown.is_replaying));
        graphic.dashed(border(1.0), (size::THIN_LINE, trace));
        graphic.fill(border(scale), body.gamma_multiply(theme.blueprint));
        graphic.line(border(scale), (size::LINE, edge.gamma_multiply(theme.blueprint)));
        if let Some(jam) = shown.jam() {
            draw_excess(graphic, jam, scale);
        }
        if shown.shows_facing {
            footprint.draw_facing(
                graphic,
                &view,
                scale,
                colour::INK,
                colour::EYE.gamma_multiply(1.0 - theme.blueprint),
            );
        }
        let expression = Expression::of(shown, art.map(|it| it.1));
        if let Some((cargo, life)) = art.filter(|_| theme.blueprint < 0.5) {
            face::draw_in_room(graphic, &view, cargo, life.squash, scale, expression);
        } else {
            face::draw_on_body(graphic, &view, footprint, scale, expression);
            // The reference point is what the grown walls are about. Between the eyes it goes without saying.
            if footprint.face.middle.length() > footprint.face.radius / 2.0 {
                graphic.dot(DVec2::ZERO, size::DOT, colour::BACKDROP, (size::LINE, edge));
            }
        }
        let opacity = (2.0 - 2.0 * view.points(robot.reach() * scale) / TINY).clamp(0.0, 1.0);
        let halo = (size::THIN_LINE, body.gamma_multiply(0.7 * opacity));
        graphic.dot(DVec2::ZERO, TINY, Color32::TRANSPARENT, halo);
        // In a puzzle, even a point has a face.
        let radius = if art.is_some() { TINY - size::DOT } else { size::WAYPOINT - 1.0 };
        let rim = Stroke::new(size::LINE, edge.gamma_multiply(opacity));
        graphic.dot(DVec2::ZERO, radius, body.gamma_multiply(opacity), rim);
        if art.is_some() && opacity == 1.0 {
            face::draw_eyes(graphic, &view, DVec2::ZERO, 0.33 * radius, expression);
        }
    }
}
