//! Point location in free space: the cell of the pointer or the driving robot, and the tests that found it.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Stroke, vec2};

use super::legend::Legend;
use super::locators::{Locator, Search};
use super::structure::LensStructure;
use super::switches::{LensSystems, Lenses};
use crate::game::base::{GameSystems, Redraw, ScopedState, colour, point_at, size};
use crate::game::draw::{Canvas, Depth, Layer, LayerMaterial, MeshLayers};
use crate::game::scene::RobotView;
use crate::game::ui::Pointer;
use crate::level::Lens;
use crate::planning::ConfigurationSpace;
use crate::sim::{Clock, CurrentRoom, Derived, Selected, Status};

pub(super) fn plugin(app: &mut App) {
    app.add_to_level::<Locators>();
    app.add_systems(Update, draw_maps.in_set(GameSystems::BuildMeshes).in_set(LensSystems));
    app.add_systems(
        EguiPrimaryContextPass,
        paint_search.in_set(GameSystems::PaintMeasures).in_set(LensSystems),
    );
}

pub(super) const TRAPEZOIDS: Legend = Legend::new("Trapezoids", colour::LOCATORS[0], "Free space in trapezoids, and the tests that find the one under the pointer or the driving robot.").on_page("Where am I?");
pub(super) const SLABS: Legend = Legend::new("Slabs", colour::LOCATORS[1], "A slab between each two corners. One search by halves finds the slab, and one the place in it.").on_page("Where am I?");
pub(super) const KIRKPATRICK: Legend = Legend::new(
    "Kirkpatrick",
    colour::LOCATORS[2],
    "Ever finer triangles, each found among the few that overlap the one before.",
)
.on_page("Where am I?");

const KINDS: [(Lens, Legend); 3] =
    [(Lens::Trapezoids, TRAPEZOIDS), (Lens::Slabs, SLABS), (Lens::Kirkpatrick, KIRKPATRICK)];

/// Each, or why there is none.
#[derive(Component, Default)]
struct Locators([LensStructure<u64, Result<Locator, String>>; 3]);

fn draw_maps(
    mut locators: Single<&mut Locators>,
    (derived, room, lenses): (Res<Derived<ConfigurationSpace>>, Res<CurrentRoom>, Single<&Lenses>),
    mut layers: Single<&mut MeshLayers>,
    mut redraw: ResMut<Redraw>,
) {
    for (structure, (lens, legend)) in locators.0.iter_mut().zip(KINDS) {
        let (opacity, space, frame) =
            (lenses.opacity(lens), derived.latest().cloned(), room.bounds());
        let key = (opacity > 0.0 && space.is_some()).then_some(derived.builds());
        structure.update(&mut redraw, key, move || {
            Locator::new(lens, space.map(|it| it.free().clone()).unwrap_or_default())
        });
        let Some((key, locator)) = structure.latest.clone() else { continue };
        let material = LayerMaterial::line(colour::on_floor(legend.tint, 0.45), size::HAIRLINE);
        layers.draw(
            Layer::of_lens(lens, Depth::Overlays, 0),
            material.faded(opacity),
            key,
            move |builder| {
                Result::iter(&locator).for_each(|locator| locator.draw(builder, frame));
            },
        );
    }
}

fn paint_search(
    (locators, lenses, room): (Single<&Locators>, Single<&Lenses>, Res<CurrentRoom>),
    robot: Option<Single<&RobotView, With<Selected>>>,
    (pointer, clock): (Res<Pointer>, Res<Clock>),
    canvas: Canvas,
) {
    let is_driving =
        !clock.is_paused() && robot.as_ref().is_some_and(|shown| shown.status == Status::Driving);
    let position =
        pointer.hover.filter(|_| !is_driving).or(robot.map(|shown| shown.transform.position));
    let Some(position) = position else { return };
    let shown = locators
        .0
        .iter()
        .zip(KINDS)
        .filter_map(|(structure, kind)| Some((&structure.latest.as_ref()?.1, kind)));
    for (row, (locator, (lens, Legend { name, tint, .. }))) in shown.enumerate() {
        let colour = tint.gamma_multiply(lenses.opacity(lens) as f32);
        let outcome = match &**locator {
            Err(why) => why.clone(),
            Ok(locator) => {
                let Search { path, tests, cell, is_free } =
                    locator.search(point_at(position), room.bounds());
                // The later a test, the stronger its line.
                for (nth, line) in path.iter().enumerate() {
                    let strength = 0.35 + 0.65 * (nth + 1) as f32 / path.len() as f32;
                    canvas
                        .line(line.iter().copied(), (size::LINE, colour.gamma_multiply(strength)));
                }
                canvas.fill_convex(&cell, colour.gamma_multiply(0.35));
                canvas.line(cell.iter().chain(cell.first()).copied(), (size::BOLD_LINE, colour));
                canvas.dot(position, 2.5, colour::TEXT, Stroke::NONE);
                format!("{}, in {tests} tests", if is_free { "free" } else { "blocked" })
            }
        };
        canvas.label(
            position,
            vec2(0.0, size::ROW * (1.5 + 0.8 * row as f32)),
            &format!("{name}: {outcome}"),
            colour,
        );
    }
}
