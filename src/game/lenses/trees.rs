//! Trees over the room's corners, and a query that follows the pointer.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Stroke, vec2};

use super::built::{Built, corners_of};
use super::{Legend, Lens, Lenses};
use crate::game::GameSystems;
use crate::game::draw::{Canvas, Ink, Sheet, Sheets};
use crate::game::gui::Pointer;
use crate::game::pacing::Pace;
use crate::game::theme::{colour, size};
use crate::game::units::{circle, closed, point_at};
use crate::geometry::{Cell, NoTrace, Point, PointTree, Rect, Step, TreeStep, place_of};
use crate::planning::Room;
use crate::sim::{CurrentRoom, Generation};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Trees>();
    app.add_systems(Update, sketch_trees.in_set(GameSystems::Sketch));
    app.add_systems(EguiPrimaryContextPass, paint_query.in_set(GameSystems::PaintMeasures));
}

type Plant = fn(&[Point], &mut NoTrace) -> PointTree;

const KINDS: [(Lens, Sheet, Plant); 3] = [
    (Lens::KdTree, Sheet::KdTree, PointTree::kd),
    (Lens::Quadtree, Sheet::Quadtree, PointTree::quad),
    (Lens::BspTree, Sheet::BspTree, PointTree::bsp),
];

/// From the pointer to a corner of the box that is asked for, in points.
const BOX_REACH: DVec2 = DVec2::new(70.0, 50.0);
const NEAREST: usize = 5;
/// Seen from afar, a box may hold thousands of corners. More than these are not marked.
const MOST_DOTS: usize = 600;

#[derive(Resource, Default)]
struct Trees([Built<Generation, Tree>; 3]);

struct Tree {
    corners: Vec<Point>,
    index: PointTree,
    cells: Vec<Cell>,
}

fn sketch_trees(
    mut trees: ResMut<Trees>,
    (current, lenses): (Res<CurrentRoom>, Res<Lenses>),
    mut sheets: ResMut<Sheets>,
    mut pace: ResMut<Pace>,
) {
    for (built, (lens, sheet, plant)) in trees.0.iter_mut().zip(KINDS) {
        let (opacity, room) = (lenses.opacity(lens), Room::clone(&current));
        built.update(&mut pace, (opacity > 0.0).then_some(current.generation), move || {
            let corners = corners_of(&room);
            let index = plant(&corners, &mut NoTrace);
            Tree { cells: index.cells(room.bounds()), corners, index }
        });
        let Some((key, tree)) = built.latest.clone() else { continue };
        let ink = Ink::line(colour::on_floor(Legend::of(lens).tint, 0.55), size::HAIRLINE);
        sheets.draw(sheet, ink.faded(opacity), key, move |sketch| {
            for leaf in tree.cells.iter().filter(|cell| cell.children.is_empty()) {
                sketch.lower_border(leaf.corners.iter().copied().map(DVec2::from));
            }
        });
    }
}

fn paint_query(trees: Res<Trees>, lenses: Res<Lenses>, pointer: Res<Pointer>, canvas: Canvas) {
    let Some(centre) = pointer.hover else { return };
    let reach = BOX_REACH * canvas.view.units(1.0);
    let range = Rect::new(point_at(centre - reach), point_at(centre + reach));
    let shown = trees
        .0
        .iter()
        .zip(KINDS)
        .filter_map(|(built, kind)| Some((&built.latest.as_ref()?.1, kind.0)));
    for (row, (tree, lens)) in shown.enumerate() {
        let (Legend { name, tint, .. }, mut steps) = (Legend::of(lens), Vec::new());
        let ink = tint.gamma_multiply(lenses.opacity(lens) as f32);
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
                canvas.fill_convex(&corners, ink.gamma_multiply(0.16));
            }
            canvas.line(corners.iter().chain(corners.first()).copied(), (size::THIN_LINE, ink));
            visits += 1;
        }
        let places = || found.iter().map(|&corner| place_of(tree.corners[corner]));
        match places().next_back().filter(|_| lenses.asks_nearest) {
            Some(farthest) => {
                canvas.line(circle(centre, centre.distance(farthest)), (size::LINE, colour::TEXT))
            }
            None => canvas.line(closed(&range.corners()), (size::LINE, colour::TEXT)),
        }
        places().take(MOST_DOTS).for_each(|place| canvas.dot(place, 3.0, ink, Stroke::NONE));
        let text = format!("{name}: {} found, {visits} of {} nodes", found.len(), tree.cells.len());
        canvas.label(
            centre,
            vec2(0.0, -BOX_REACH.y as f32 - size::ROW * (0.6 + 0.8 * row as f32)),
            &text,
            ink,
        );
    }
}
