//! Paints each robot's goal, and the way that it still has to go.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::figure::Stance;
use super::{Actor, Figure, Swelling};
use crate::game::GameSystems;
use crate::game::draw::Canvas;
use crate::game::theme::{colour, size};
use crate::geometry::place_of;
use crate::planning::Pose;
use crate::sim::{Attempt, Errand, Selected, Status};

pub(super) fn plugin(app: &mut App) {
    // A puzzle shows its own goals, also while the robots wait.
    let paint = (paint_routes, paint_goals.run_if(not(resource_exists::<Attempt>))).chain();
    app.add_systems(EguiPrimaryContextPass, paint.in_set(GameSystems::PaintWays));
}

/// A waypoint is marked if the stretches on both sides are so many points long. Else it is part of
/// a curve.
const LONG_STRETCH: f32 = 26.0;
/// The radius of the arrow that marks a turn.
const TURN_ARROW: f32 = 13.0;

fn paint_routes(robots: Query<(&Actor, Has<Selected>)>, canvas: Canvas) {
    for (actor, is_selected) in &robots {
        let Some(route) = actor.route() else { continue };
        let is_prominent = is_selected && actor.status != Status::Planning;
        let ink = colour::on_floor(actor.livery.body, if is_prominent { 1.0 } else { 0.45 });
        let ahead = route.ahead().iter().map(|pose| place_of(pose.position));
        let mut places: Vec<DVec2> = [actor.stance.place].into_iter().chain(ahead).collect();
        places.dedup();
        canvas.line(places.iter().copied(), (size::BOLD_LINE, ink));

        let is_long = |a: DVec2, b: DVec2| canvas.view.points(a.distance(b)) > LONG_STRETCH;
        for (index, bend) in places.windows(3).enumerate() {
            if (index == 0 || is_long(bend[0], bend[1])) && is_long(bend[1], bend[2]) {
                canvas.dot(bend[1], size::WAYPOINT, colour::BACKDROP, (size::RING, ink));
            }
        }
        for turn in route.ahead().windows(2).filter(|ends| ends[0].angle != ends[1].angle) {
            paint_turn(&canvas, turn[0], turn[1]);
        }
    }
}

/// An arrow round the place of a turn, which shows its direction.
pub(in crate::game) fn paint_turn(canvas: &Canvas, from: Pose, to: Pose) {
    let (centre, way) = (place_of(from.position), (to.angle - from.angle).signum());
    let at = |share: f64, radius: f32| {
        centre + DVec2::from_angle(way * (0.6 + 4.4 * share)) * canvas.view.units(radius)
    };
    let stroke = (size::LINE, colour::TURN);
    canvas.line((0..=20).map(|nth| at(f64::from(nth) / 20.0, TURN_ARROW)), stroke);
    canvas
        .line([at(0.9, TURN_ARROW - 4.5), at(1.0, TURN_ARROW), at(0.93, TURN_ARROW + 3.5)], stroke);
}

fn paint_goals(
    robots: Query<(&Figure, &Actor, &Errand, Has<Selected>)>,
    swelling: Res<Swelling>,
    canvas: Canvas,
) {
    for (figure, actor, errand, is_selected) in &robots {
        let Errand::Reach(goal) = *errand else { continue };
        let planned = actor.plan.as_ref().filter(|(_, planned_for)| planned_for == errand);
        // Where it does not fit, the selected robot has a red ghost instead.
        let obstruction = planned.and_then(|(route, _)| route.obstruction());
        if is_selected && obstruction.is_some_and(|it| it.pose.position == goal.position) {
            continue;
        }
        let last_angle =
            planned.map_or(actor.stance.angle, |(route, _)| route.motion().end().angle);
        let pose = Pose::new(goal.position, goal.angle.unwrap_or(last_angle));
        let stance = Stance::from(pose).scaled(swelling.robot_scale(is_selected));
        let ink = colour::on_floor(colour::GOAL, if is_selected { 1.0 } else { 0.6 });
        figure.paint_ghost(&canvas, stance, ink);
    }
}
