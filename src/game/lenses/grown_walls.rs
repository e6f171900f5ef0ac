//! The configuration space: the room is tinted, and its free part painted over in the floor's colour.

use std::sync::Arc;

use bevy::prelude::*;

use super::Legend;
use super::switches::Lenses;
use crate::game::base::{GameSystems, ScopedState, colour, size};
use crate::game::draw::{Depth, Layer, LayerMaterial, MeshLayers};
use crate::game::scene::Inflation;
use crate::game::ui::{Easing, View};
use crate::level::Lens;
use crate::planning::ConfigurationSpace;
use crate::sim::{Derived, RobotPlanner, Selected};

pub(super) fn plugin(app: &mut App) {
    app.add_to_level::<Readiness>();
    app.add_systems(Update, draw_grown_walls.in_set(GameSystems::BuildMeshes));
}

pub(super) const LEGEND: Legend = Legend::new(
    "Grown walls",
    colour::GROWN_EDGE,
    "Blue is where the middle of the robot cannot go. A green thread is an exact fit.",
);

/// Eases to 1 once free space has a mesh.
#[derive(Component, Default)]
struct Readiness(f64);

fn draw_grown_walls(
    lenses: Single<&Lenses>,
    derived: Res<Derived<ConfigurationSpace>>,
    planner: Single<&RobotPlanner, With<Selected>>,
    (inflation, view): (Single<&Inflation>, Res<View>),
    mut layers: Single<&mut MeshLayers>,
    mut easing: Easing,
    mut readiness: Single<&mut Readiness>,
) {
    let (room, robot, opacity) =
        (planner.room(), planner.robot(), lenses.opacity(Lens::GrownWalls));
    let Some(space) = derived.latest().filter(|_| opacity > 0.0) else { return };
    let free = Arc::clone(space);
    layers.draw(
        Layer::of_lens(Lens::GrownWalls, Depth::Tints, 1),
        LayerMaterial::fill(colour::FLOOR),
        derived.builds(),
        move |builder| {
            builder.fill(free.triangulation());
        },
    );

    // Without the free part on top of it, the tint would flood the room.
    let is_ready = layers.is_ready(Layer::of_lens(Lens::GrownWalls, Depth::Tints, 1));
    easing.fraction(&mut readiness.0, is_ready);
    let opacity = if is_ready { opacity * readiness.0 } else { 0.0 };
    let (tint, bounds) = (colour::on_floor(colour::GROWN, 0.55 * opacity as f32), room.bounds());
    layers.draw(
        Layer::of_lens(Lens::GrownWalls, Depth::Tints, 0),
        LayerMaterial::fill(tint),
        bounds,
        move |it| it.quad(bounds.corners()),
    );

    // From afar the line would only hide the walls' own. So too when they have swollen up to it.
    let standoff = f64::from(view.points(robot.reach()) / size::BOLD_LINE).min(1.0).powi(3);
    let edge = LayerMaterial::line(colour::on_floor(colour::GROWN_EDGE, 0.55), size::THIN_LINE);
    let edge = edge.faded(opacity * standoff * (1.0 - inflation.shown().powi(12)));
    let exact_fits = LayerMaterial::line(colour::GOAL, size::BOLD_LINE).faded(opacity * standoff);
    let (layer, free) = (Layer::of_lens(Lens::GrownWalls, Depth::Overlays, 1), Arc::clone(space));
    layers.draw(layer, exact_fits, derived.builds(), move |it| it.edges(free.exact_fits()));
    let space = Arc::clone(space);
    layers.draw(
        Layer::of_lens(Lens::GrownWalls, Depth::Overlays, 0),
        edge,
        derived.builds(),
        move |it| it.edges(space.free().edges()),
    );
}
