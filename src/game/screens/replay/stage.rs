//! Makes the world show the recording at the player's second.

use bevy::prelude::*;

use super::player::Player;
use crate::game::base::{GameSystems, ScopedState, Screen};
use crate::game::scene::{Inflation, RobotView};
use crate::level::{Level, Track};
use crate::planning::{Pose, limits};
use crate::sim::{Command, RobotId};

pub(super) fn plugin(app: &mut App) {
    // Robots are drawn only on a screen that has an inflation.
    app.add_to_screen::<Staged>(Screen::Replay).add_to_screen::<Inflation>(Screen::Replay);
    app.add_systems(Update, stage.after(GameSystems::Animate).before(GameSystems::BuildMeshes));
}

/// What the world has been told to hold, as indices of tracks.
#[derive(Component, Default)]
struct Staged {
    robots: Option<Vec<usize>>,
    obstacles: Vec<(usize, Pose)>,
}

fn stage(
    player: Single<&Player>,
    mut staged: Single<&mut Staged>,
    mut views: Query<(&RobotId, &mut RobotView)>,
    mut commands: MessageWriter<Command>,
) {
    let recording = &player.recording;
    let (mut robots, obstacles) =
        (present(&recording.robots, &player), present(&recording.obstacles, &player));
    robots.truncate(limits::ROBOTS);
    let cast = Some(Vec::from_iter(robots.iter().map(|&(index, _)| index)));
    let is_recast = staged.robots != cast;
    if is_recast {
        commands.write(Command::Load(Level::new(&recording.name, recording.bounds)));
        let add = |&(index, pose): &(usize, Pose)| {
            Command::AddRobot(recording.robots[index].shape.clone(), pose)
        };
        commands.write_batch(robots.iter().map(add));
    }
    if is_recast || staged.obstacles != obstacles {
        let shifted = |&(index, shift): &(usize, Pose)| {
            recording.obstacles[index].shape.translated(shift.position.to_vector()).ok()
        };
        commands.write(Command::SetRoom(
            recording.bounds,
            obstacles.iter().filter_map(shifted).collect(),
        ));
        // So that the world does not take a robot to be covered where it no longer is.
        commands.write_batch(
            (0..).zip(&robots).map(|(id, &(_, pose))| Command::Place(RobotId(id), pose)),
        );
        **staged = Staged { robots: cast, obstacles };
    }
    // Between changes of the room only the picture moves, so nothing is planned.
    for (id, mut view) in views.iter_mut().filter(|_| !is_recast) {
        if let Some(&(_, pose)) = robots.get(id.0 as usize) {
            (view.held, view.transform) = (Some(pose), pose.into());
        }
    }
}

fn present<Shape>(tracks: &[Track<Shape>], player: &Player) -> Vec<(usize, Pose)> {
    let pose = |track: &Track<Shape>| track.pose_at(player.second, player.recording.seconds);
    tracks.iter().enumerate().filter_map(|(index, track)| Some((index, pose(track)?))).collect()
}
