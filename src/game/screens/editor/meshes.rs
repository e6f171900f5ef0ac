//! What the editor draws as meshes: the grid that is snapped to, decor, and a selection of many corners.

use std::sync::Arc;

use bevy::math::DVec2;
use bevy::prelude::*;

use super::outlines::are_many;
use super::state::Editor;
use crate::game::base::{GameSystems, Screen, colour, size, within};
use crate::game::draw::{Depth, Layer, LayerMaterial, MeshLayers};
use crate::game::ui::{Layout, View};
use crate::geometry::ring;
use crate::level::art::Decor;

pub(super) fn plugin(app: &mut App) {
    let builder = (draw_grid, draw_selection, draw_decor).run_if(in_state(Screen::Editor));
    app.add_systems(Update, builder.in_set(GameSystems::BuildMeshes));
}

fn draw_selection(editor: Res<Editor>, mut layers: Single<&mut MeshLayers>) {
    let (draft, items) = (Arc::clone(editor.document.draft()), editor.document.selection());
    if are_many(&draft, items) {
        let (key, items) = ((editor.document.revision(), items), items.to_vec());
        layers.draw(
            Layer(Depth::Highlights, 1),
            LayerMaterial::line(colour::SELECTION, size::RING),
            key,
            move |builder| {
                for item in items {
                    draft
                        .lines(item)
                        .iter()
                        .for_each(|line| builder.edges(draft.sides(item, line)));
                }
            },
        );
    }
}

/// The grid that is snapped to, where its points are far enough apart to tell.
fn draw_grid(
    editor: Res<Editor>,
    view: Res<View>,
    layout: Res<Layout>,
    mut layers: Single<&mut MeshLayers>,
) {
    /// It is drawn in blocks of so many points a side, so that a pan seldom needs a new one.
    const BLOCK: f64 = 16.0;
    let (spacing, bounds) = (editor.snapping.spacing, editor.document.draft().bounds);
    if !editor.snapping.to_grid || view.points(spacing) < size::GRIP {
        return;
    }
    let block = |position| within(bounds, view.in_world(position)) / spacing / BLOCK;
    let first = (block(layout.stage.left_bottom()).floor() * BLOCK).as_i64vec2();
    let last = (block(layout.stage.right_top()).ceil() * BLOCK).as_i64vec2();
    let material = LayerMaterial::line(colour::GRID, size::THIN_LINE);
    layers.draw(
        Layer(Depth::Grid, 0),
        material,
        (first, last, spacing.to_bits()),
        move |builder| {
            for (x, y) in (first.x..=last.x).flat_map(|x| (first.y..=last.y).map(move |y| (x, y))) {
                builder.line([DVec2::new(x as f64, y as f64) * spacing; 2]);
            }
        },
    );
}

fn draw_decor(editor: Res<Editor>, mut layers: Single<&mut MeshLayers>) {
    let decor = &editor.document.draft().art.decor;
    if decor.is_empty() {
        return;
    }
    // Edits share the list, and the document's history keeps it alive, so its address tells it.
    let (key, decor) = ((Arc::as_ptr(decor).addr(), decor.len()), Arc::clone(decor));
    let material = LayerMaterial::line(colour::on_floor(colour::QUIET, 0.45), size::THIN_LINE);
    layers.draw(Layer(Depth::FloorLines, 0), material, key, move |builder| {
        for one in decor.iter() {
            let sides = ring::edges(one.corners());
            builder.edges(
                sides.take(one.corners().len() - usize::from(matches!(one, Decor::Line { .. }))),
            );
        }
    });
}
