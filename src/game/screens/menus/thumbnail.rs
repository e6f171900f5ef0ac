//! A level in miniature, for the map.

use bevy::math::DVec2;
use bevy_egui::egui::{self, Align2, Color32, Painter, Rect, Shape};

use crate::game::base::{colour, size, size_of};
use crate::game::draw::Similarity;
use crate::game::scene::{Footprint, solids};
use crate::game::ui::widgets;
use crate::geometry::position_of;
use crate::level::{Level, Rules};
use crate::planning::{Obstacle, Pose, RobotShape};

/// Triangles and lines in world units, from the room's lower left corner.
pub(super) struct Thumbnail {
    room: DVec2,
    fills: Vec<([DVec2; 3], Color32)>,
    lines: Vec<([DVec2; 2], Color32)>,
}

impl Thumbnail {
    pub(super) fn of(level: &Level) -> Self {
        let origin = position_of(level.bounds.min());
        let local = |point| position_of(point) - origin;
        let mesh = solids(&level.room());
        let solid = |triangle| (mesh.corners(triangle).map(local), colour::OBSTACLE);
        let edges = level.obstacles.iter().flat_map(Obstacle::edges);
        let mut thumbnail = Self {
            room: size_of(level.bounds),
            fills: mesh.triangles().map(solid).collect(),
            lines: edges
                .map(|edge| ([edge.from, edge.to].map(local), colour::OBSTACLE_EDGE))
                .collect(),
        };
        let mut add = |footprint: Footprint, transform: Similarity, colour| {
            thumbnail.add(
                &footprint,
                Similarity { position: transform.position - origin, ..transform },
                colour,
            );
        };
        if let Some(Rules::Clear(crates)) = level.puzzle.as_ref().map(|puzzle| &puzzle.rules) {
            for one in crates {
                add(Footprint::of_piece(&one.piece), one.home.into(), colour::OBSTACLE_EDGE);
            }
        }
        for mission in &level.robots {
            add(Footprint::of(mission.robot.shape()), mission.trip.start.into(), colour::ROBOT);
            let dot = RobotShape::Disc(size_of(level.bounds).max_element() / 50.0);
            add(Footprint::of(&dot), Pose::from(mission.trip.goal).into(), colour::GOAL);
        }
        thumbnail
    }

    fn add(&mut self, footprint: &Footprint, transform: Similarity, colour: Color32) {
        self.fills.extend(footprint.triangles(transform).map(|corners| (corners, colour)));
        let border: Vec<DVec2> = footprint.border(transform).collect();
        self.lines.extend(border.windows(2).map(|ends| ([ends[0], ends[1]], colour)));
    }

    /// As large as fits into the frame.
    pub(super) fn paint(&self, painter: &Painter, frame: Rect) {
        let scale = (frame.width() / self.room.x as f32).min(frame.height() / self.room.y as f32);
        let spread = |position: DVec2| egui::vec2(position.x as f32, -position.y as f32) * scale;
        let room = Align2::CENTER_CENTER.align_size_within_rect(spread(self.room).abs(), frame);
        let on_screen = |position: DVec2| room.left_bottom() + spread(position);
        

        let painter = painter.with_clip_rect(room);
        painter.rect_filled(room, 0.0, colour::BACKDROP);
        let corners =
            |&(corners, colour): &([DVec2; 3], _)| corners.map(|it| (on_screen(it), colour));
        widgets::triangles(&painter, self.fills.iter().flat_map(corners));
        let line = |&(ends, colour): &([DVec2; 2], _)| {
            Shape::line_segment(ends.map(on_screen), (size::HAIRLINE, colour))
        };
        painter.extend(self.lines.iter().map(line));
    }
}
