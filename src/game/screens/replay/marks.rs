//! On the stage: the way that each robot has come, its number and its goal, and where a test failed.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};

use super::player::Player;
use crate::game::base::{GameSystems, colour, size};
use crate::game::draw::Canvas;
use crate::geometry::position_of;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, paint_marks.in_set(GameSystems::PaintMarks));
}

/// In a larger crowd, trails and numbers would hide the robots.
const FEW_ROBOTS: usize = 32;

fn paint_marks(player: Single<&Player>, canvas: Canvas) {
    let (recording, now) = (&player.recording, player.second);
    let robots =
        recording.robots.iter().filter_map(|it| Some((it, it.pose_at(now, recording.seconds)?)));
    let robots = Vec::from_iter(robots);
    for &(track, pose) in robots.iter().filter(|_| robots.len() <= FEW_ROBOTS) {
        let past = &track.path[..track.path.partition_point(|keyframe| keyframe.0 <= now)];
        // Only since its last jump.
        let since = past.chunk_by(|a, b| a.0 < b.0).next_back().unwrap_or_default();
        let way = since.iter().map(|keyframe| keyframe.1).chain([pose]);
        canvas.line(
            way.map(|it| position_of(it.position)),
            (size::LINE, colour::ROBOT.gamma_multiply(0.5)),
        );
        let above = egui::vec2(0.0, -canvas.view.points(track.shape.reach()) - 14.0);
        canvas.label(position_of(pose.position), above, &track.id.to_string(), colour::TEXT);
    }
    for goal in recording.goals.iter().filter_map(|goal| goal.pose_at(now, recording.seconds)) {
        canvas.dot(position_of(goal.position), size::DOT, colour::GOAL, egui::Stroke::NONE);
    }
    let failures = player.past_notes().iter().filter(|note| note.is_failure);
    failures.filter_map(|note| note.position).for_each(|spot| canvas.cross(position_of(spot)));
}
