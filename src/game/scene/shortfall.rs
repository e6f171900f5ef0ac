//! Shows why the selected robot cannot do what it was told.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::attachment::{AttachedTo, attach};
use super::{Footprint, Inflation, Island, IslandFinder, RobotView};
use crate::game::base::{GameSystems, ScopedState, colour, size};
use crate::game::draw::{Canvas, Depth, Graphic, Layer, LayerMaterial, MeshLayers, Similarity};
use crate::game::ui::Easing;
use crate::geometry::position_of;
use crate::planning::{NoWay, Pose, Robot};
use crate::sim::{Errand, Selected};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, draw_reach.in_set(GameSystems::BuildMeshes));
    app.add_observer(attach::<Obstruction>).add_to_level::<ReachOpacity>();
    app.add_systems(EguiPrimaryContextPass, draw_obstruction.in_set(GameSystems::PaintMarks));
}

#[derive(Component, Default, Deref, DerefMut)]
struct ReachOpacity(f64);

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Marks, 0))]
struct Obstruction;

/// With no path, lights up the part of free space that the robot is shut into. A robot that turns
/// has such a part at each angle, and no one picture of them.
fn draw_reach(
    robot: Single<(&RobotView, &Robot, &Pose), With<Selected>>,
    mut finder: IslandFinder,
    mut layers: Single<&mut MeshLayers>,
    mut easing: Easing,
    presence: Single<&mut ReachOpacity>,
) {
    let (shown, robot, pose) = *robot;
    let mut presence = presence.into_inner();
    let has_no_path = shown.route().is_some_and(|route| route.shortfall() == Some(NoWay::NoPath));
    easing.fraction(&mut presence, has_no_path && robot.turn_steps().is_none());
    let island = (presence.0 > 0.0).then(|| finder.at(pose.position, &mut easing.redraw)).flatten();
    let Some(Island { space, build, component: Some(component) }) = island else { return };
    let material = LayerMaterial::fill(colour::on_floor(colour::ROBOT, 0.3)).hatched(9.0);
    let material =
        material.with_line(colour::on_floor(colour::ROBOT, 0.85), size::LINE).faded(presence.0);

    layers.draw(Layer(Depth::Highlights, 0), material, (build, component), move |builder| {
        builder.fill_some(space.triangulation(), |island| island == component);
        builder.edges(space.free().polygons()[component].edges());
    });
}

fn draw_obstruction(
    mut marks: Query<(&AttachedTo, &mut Graphic), With<Obstruction>>,
    selected: Query<(&RobotView, &Footprint), With<Selected>>,
    inflation: Single<&Inflation>,
    canvas: Canvas,
) {
    let at = |pose: Pose| Similarity::from(pose).scaled(inflation.robot_scale(true));
    for (robot, mut graphic) in &mut marks {
        let (graphic, Ok((shown, footprint))) = (graphic.clear(), selected.get(robot.0)) else {
            continue;
        };
        let Some((route, errand)) = &shown.plan else { continue };
        if let (Errand::Reach(goal), Some(NoWay::GoalBlocked | NoWay::NoPath)) =
            (errand, route.shortfall().filter(|_| route.jam.is_none()))
        {
            let end = route.motion().end();
            graphic.dashed(
                [end.position, goal.position].map(position_of),
                (size::LINE, canvas.theme.blocked),
            );
            if !route.ahead().is_empty() {
                footprint.draw_ghost(graphic, at(end), canvas.theme.trail);
            }
        }
        if let Some(collision) = route.obstruction() {
            footprint.draw_ghost(graphic, at(collision.pose), canvas.theme.blocked);
            canvas.cross(position_of(collision.spot));
        }
    }
}
