//! Trees over the room's corners, and a query that follows the pointer.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Stroke, vec2};

use super::legend::Legend;
use super::structure::{LensStructure, corners_of};
use super::switches::{LensSystems, Lenses};
use crate::game::base::{GameSystems, Redraw, ScopedState, circle, closed, colour, point_at, size};
use crate::game::draw::{Canvas, Depth, Layer, LayerMaterial, MeshLayers};
use crate::game::ui::Pointer;
use crate::geometry::{Cell, NoTrace, Point, PointTree, Rect, Step, TreeStep, position_of};
use crate::level::Lens;
use crate::planning::Room;
use crate::sim::{CurrentRoom, Generation};

pub(super) fn plugin(app: &mut App) {
    app.add_to_level::<Trees>();
    app.add_systems(Update, draw_trees.in_set(GameSystems::BuildMeshes).in_set(LensSystems));
    app.add_systems(
        EguiPrimaryContextPass,
        paint_query.in_set(GameSystems::PaintMeasures).in_set(LensSystems),
    );
}

pub(super) const KD_TREE: Legend = Legend::new("kd-tree", colour::TREES[0], "The corners, split by medians. A query follows the pointer, and lights the cells that it visits.").on_page("Corners");
pub(super) const QUADTREE: Legend = Legend::new("Quadtree", colour::TREES[1], "The corners, split by quarters. A query follows the pointer, and lights the cells that it visits.").on_page("Corners");
pub(super) const BSP_TREE: Legend = Legend::new("BSP tree", colour::TREES[2], "The corners, split by free lines. A query follows the pointer, and lights the cells that it visits.").on_page("Corners");

type Build = fn(&[Point], &mut NoTrace) -> PointTree;

const KINDS: [(Lens, Legend, Build); 3] = [
    (Lens::KdTree, KD_TREE, PointTree::kd),
    (Lens::Quadtree, QUADTREE, PointTree::quad),
    (Lens::BspTree, BSP_TREE, PointTree::bsp),
];

/// From the pointer to a corner of the box that is asked for, in points.
const BOX_REACH: DVec2 = DVec2::new(70.0, 50.0);
const NEAREST: usize = 5;
/// Seen from afar, a box may hold thousands of corners. More than these are not marked.
const MOST_DOTS: usize = 600;

#[derive(Component, Default)]
struct Trees([LensStructure<Generation, Tree>; 3]);

struct Tree {
    corners: Vec<Point>,
    index: PointTree,
    cells: Vec<Cell>,
}

fn draw_trees(
    mut trees: Single<&mut Trees>,
    (current, lenses): (Res<CurrentRoom>, Single<&Lenses>),
    mut layers: Single<&mut MeshLayers>,
    mut redraw: ResMut<Redraw>,
) {
    for (structure, (lens, legend, build)) in trees.0.iter_mut().zip(KINDS) {
        let (opacity, room) = (lenses.opacity(lens), Room::clone(&current));
        structure.update(&mut redraw, (opacity > 0.0).then_some(current.generation), move || {
            let corners = corners_of(&room);
            let index = build(&corners, &mut NoTrace);
            Tree { cells: index.cells(room.bounds()), corners, index }
        });
        let Some((key, tree)) = structure.latest.clone() else { continue };
        let material = LayerMaterial::line(colour::on_floor(legend.tint, 0.55), size::HAIRLINE);
        layers.draw(
            Layer::of_lens(lens, Depth::Overlays, 0),
            material.faded(opacity),
            key,
            move |builder| {
                for leaf in tree.cells.iter().filter(|cell| cell.children.is_empty()) {
                    builder.lower_border(leaf.corners.iter().copied().map(DVec2::from));
                }
            },
        );
    }
}

fn paint_query(
    trees: Single<&Trees>,
    lenses: Single<&Lenses>,
    pointer: Res<Pointer>,
    canvas: Canvas,
) {
    let Some(centre) = pointer.hover else { return };
    let reach = BOX_REACH * canvas.view.units(1.0);
    let range = Rect::new(point_at(centre - reach), point_at(centre + reach));
    let shown = trees
        .0
        .iter()
        .zip(KINDS)
        .filter_map(|(structure, kind)| Some((&structure.latest.as_ref()?.1, kind)));
    for (row, (tree, (lens, Legend { name, tint, .. }, _))) in shown.enumerate() {
        let mut steps = Vec::new();
        let colour = tint.gamma_multiply(lenses.opacity(lens) as f32);
        let found = match lenses.asks_nearest {
            true => tree.index.nearest(point_at(centre), NEAREST, &mut steps),
            false => tree.index.in_box(range, &mut steps),
        };

        let mut visits = 0;
        for step in steps {
            let Step::Tree(TreeStep::Enter(node) | TreeStep::Take(node)) = step else { continue };
            let cell = &tree.cells[node.0 as usize];
            let corners: Vec<DVec2> = cell.corners.iter().copied().map(DVec2::from).collect();
            if cell.children.is_empty() || step == Step::Tree(TreeStep::Take(node)) {
                canvas.fill_convex(&corners, colour.gamma_multiply(0.16));
            }
            canvas.line(corners.iter().chain(corners.first()).copied(), (size::THIN_LINE, colour));
            visits += 1;
        }
        let positions = || found.iter().map(|&corner| position_of(tree.corners[corner]));
        match positions().next_back().filter(|_| lenses.asks_nearest) {
            Some(farthest) => {
                canvas.line(circle(centre, centre.distance(farthest)), (size::LINE, colour::TEXT))
            }
            None => canvas.line(closed(&range.corners()), (size::LINE, colour::TEXT)),
        }
        positions()
            .take(MOST_DOTS)
            .for_each(|position| canvas.dot(position, 3.0, colour, Stroke::NONE));
        let text = format!("{name}: {} found, {visits} of {} nodes", found.len(), tree.cells.len());
        canvas.label(
            centre,
            vec2(0.0, -BOX_REACH.y as f32 - size::ROW * (0.6 + 0.8 * row as f32)),
            &text,
            colour,
        );
    }
}
