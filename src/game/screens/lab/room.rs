//! The room that a lesson's input was taken from, painted under the lesson's marks.

use bevy::math::DVec2;

use crate::game::base::{circle, closed, colour, size};
use crate::game::draw::Canvas;
use crate::geometry::{Rect, position_of};
use crate::lessons::Figure;
use crate::level::Level;
use crate::planning::{Pose, RobotShape};

/// They are painted anew in every frame, so obstacles with more corners in all are left out.
const MOST_CORNERS: usize = 4000;

pub(super) struct Room {
    pub name: String,
    pub bounds: Rect,
    /// A region, or a path for a thin wall.
    obstacles: Vec<Figure>,
    /// The first robot's outline, at its start and at its goal.
    trip: Option<[Vec<DVec2>; 2]>,
}

impl Room {
    /// As in a lesson's input, the smallest obstacles come first.
    pub fn of(level: &Level) -> Self {
        let mut by_size: Vec<_> =
            level.obstacles.iter().map(|it| (it.shape().corners().count(), it)).collect();
        by_size.sort_by_key(|it| it.0);
        let obstacles = by_size.into_iter().scan(0, |total, (corners, obstacle)| {
            *total += corners;
            (*total <= MOST_CORNERS).then(|| match obstacle.is_wall() {
                true => Figure::path(obstacle.shape().corners()),
                false => Figure::region(obstacle.rings()),
            })
        });
        let trip = level.robots.first().map(|mission| {
            let trip = mission.trip;
            let goal = Pose::new(trip.goal, trip.goal_angle.unwrap_or(trip.start.angle));
            [trip.start, goal].map(|pose| match mission.robot.shape() {
                RobotShape::Disc(radius) => circle(position_of(pose.position), *radius).collect(),
                RobotShape::Polygon(corners) => closed(&pose.carry(corners)).collect(),
            })
        });
        Self {
            name: level.name.clone(),
            bounds: level.bounds,
            obstacles: obstacles.collect(),
            trip,
        }
    }

    /// Dimly, so that nothing of it is taken for a mark.
    pub fn paint(&self, canvas: &Canvas) {
        let edge = colour::on_floor(colour::OBSTACLE_EDGE, 0.55);
        let wall = (2.0 * size::BOLD_LINE, colour::OBSTACLE);
        canvas.line(closed(&self.bounds.corners()), wall);
        for obstacle in &self.obstacles {
            let Figure::Region(region) = obstacle else {
                canvas.line(obstacle.positions(), wall);
                continue;
            };
            canvas
                .fill(region.triangles().iter().copied(), colour::on_floor(colour::OBSTACLE, 0.75));
            for ring in &region.rings {
                canvas.line(ring.iter().chain(ring.first()).copied(), (size::THIN_LINE, edge));
            }
        }
        if let Some([start, goal]) = &self.trip {
            canvas.line(start.iter().copied(), (size::LINE, colour::on_floor(colour::ROBOT, 0.4)));
            canvas.dashed(goal.iter().copied(), (size::LINE, colour::on_floor(colour::GOAL, 0.4)));
        }
    }
}
