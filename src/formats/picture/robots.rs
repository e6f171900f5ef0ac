//! The robots at their starts, and their ghosts at their goals.

use glam::DVec2;

use super::writer::{Attributes, SvgWriter};
use crate::geometry::position_of;
use crate::level::{Level, Mission};
use crate::look::{Face, colour};
use crate::planning::{Motion, Pose, RobotShape};

/// In pixels.
const DOT_RADIUS: f64 = 3.5;
const LEAST_EYE: f64 = 2.0;

/// The first robot's goal is drawn at the angle at which its route ends.
pub(super) fn draw(svg: &mut SvgWriter, level: &Level, route: Option<&Motion>) {
    for (index, Mission { robot, trip, .. }) in level.robots.iter().enumerate() {
        let arrival = route.filter(|_| index == 0).map(|route| route.end().angle);
        let goal = Pose::new(trip.goal, arrival.or(trip.goal_angle).unwrap_or(trip.start.angle));
        let dashes = format!("{} {}", svg.pixels(4.0), svg.pixels(5.0));
        let ghost =
            [("fill", colour::GOAL), ("fill-opacity", "0.16"), ("stroke-dasharray", &dashes)];
        svg.stroked((colour::GOAL, 1.8), &[], |svg| draw_body(svg, &ghost, robot.shape(), goal));
        svg.circle(&[("fill", colour::GOAL)], position_of(goal.position), DOT_RADIUS * svg.pixel);
    }
    for Mission { robot, trip, .. } in &level.robots {
        // On a large map this dot is all that can be seen of the robot.
        svg.circle(
            &[("fill", colour::ROBOT)],
            position_of(trip.start.position),
            DOT_RADIUS * svg.pixel,
        );
        svg.stroked((colour::ROBOT_EDGE, 1.6), &[], |svg| {
            draw_body(svg, &[("fill", colour::ROBOT)], robot.shape(), trip.start);
        });
        draw_eyes(svg, robot.shape(), trip.start, position_of(trip.goal));
    }
}

pub(super) fn draw_body(svg: &mut SvgWriter, with: &Attributes, shape: &RobotShape, pose: Pose) {
    match shape {
        RobotShape::Disc(radius) => svg.circle(with, position_of(pose.position), *radius),
        RobotShape::Polygon(corners) => svg.rings(with, [pose.carry(corners)]),
    }
}

fn draw_eyes(svg: &mut SvgWriter, shape: &RobotShape, pose: Pose, goal: DVec2) {
    let (own, heading) = (Face::of(shape), DVec2::from_angle(pose.angle.to_radians()));
    let (face, radius) =
        (position_of(pose.position) + heading.rotate(own.middle), 0.36 * own.radius);
    if radius < LEAST_EYE * svg.pixel {
        return;
    }
    let gaze = (goal - face).normalize_or_zero() * 0.42 * radius;
    for side in [-1.0, 1.0] {
        let eye = face + heading * side * 1.3 * radius;
        svg.circle(&[("fill", colour::EYE)], eye, radius);
        svg.circle(&[("fill", colour::BACKDROP)], eye + gaze, radius / 2.0);
    }
}
