//! Draws the way that each robot still has to go.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::Color32;

use super::RobotView;
use super::attachment::{AttachedTo, attach};
use crate::game::base::{GameSystems, Theme, colour, size};
use crate::game::draw::{Depth, Graphic, Layer};
use crate::game::ui::View;
use crate::geometry::position_of;
use crate::planning::Pose;
use crate::sim::{Selected, Status};

pub(super) fn plugin(app: &mut App) {
    app.add_observer(attach::<RouteLine>);
    app.add_systems(EguiPrimaryContextPass, draw_routes.in_set(GameSystems::Draw));
}

/// A waypoint is marked if the stretches on both sides are so many points long. Else it is part of
/// a curve.
const LONG_STRETCH: f32 = 26.0;
/// The radius of the arrow that marks a turn.
const TURN_ARROW: f32 = 13.0;

#[derive(Component, Default)]
#[require(Graphic)]
struct RouteLine;

fn draw_routes(
    mut lines: Query<(&AttachedTo, &mut Graphic), With<RouteLine>>,
    robots: Query<(&RobotView, Has<Selected>)>,
    (view, theme): (Res<View>, Res<Theme>),
) {
    for (robot, mut graphic) in &mut lines {
        let (graphic, Ok((shown, is_selected))) = (graphic.clear(), robots.get(robot.0)) else {
            continue;
        };
        let Some(route) = shown.route() else { continue };
        graphic.layer = Layer(Depth::Routes, is_selected.into());
        let is_prominent = is_selected && shown.status != Status::Planning;
        let own = if shown.palette.body == colour::ROBOT { theme.trail } else { theme.unwanted };
        let colour = theme.on_floor(own, if is_prominent { 1.0 } else { 0.45 });
        let ahead = route.ahead().iter().map(|pose| position_of(pose.position));
        let mut positions: Vec<DVec2> =
            [shown.transform.position].into_iter().chain(ahead).collect();
        positions.dedup();
        // Only the first stretch changes in every frame, so it is a shape of its own.
        for part in [&positions[..positions.len().min(2)], &positions[1..]] {
            graphic.line(part.iter().copied(), (size::BOLD_LINE, colour));
        }
        let is_long = |a: DVec2, b: DVec2| view.points(a.distance(b)) > LONG_STRETCH;
        for (index, bend) in positions.windows(3).enumerate() {
            if (index == 0 || is_long(bend[0], bend[1])) && is_long(bend[1], bend[2]) {
                graphic.dot(bend[1], size::WAYPOINT, theme.plate, (size::RING, colour));
            }
        }
        for turn in route.ahead().windows(2).filter(|ends| ends[0].angle != ends[1].angle) {
            draw_turn(graphic, &view, turn[0], turn[1], theme.turn);
        }
    }
}

/// An arrow round the place of a turn, which shows its direction.
pub(crate) fn draw_turn(graphic: &mut Graphic, view: &View, from: Pose, to: Pose, colour: Color32) {
    let (centre, way) = (position_of(from.position), (to.angle - from.angle).signum());
    let at = |t: f64, radius: f32| {
        centre + DVec2::from_angle(way * (0.6 + 4.4 * t)) * view.units(radius)
    };
    let stroke = (size::LINE, colour);
    graphic.line((0..=20).map(|nth| at(f64::from(nth) / 20.0, TURN_ARROW)), stroke);
    graphic
        .line([at(0.9, TURN_ARROW - 4.5), at(1.0, TURN_ARROW), at(0.93, TURN_ARROW + 3.5)], stroke);
}
