//! What the editor draws as meshes: the grid that is snapped to, and a selection of many corners.

use std::sync::Arc;

use bevy::math::DVec2;
use bevy::prelude::*;

use super::Editor;
use super::paint::are_many;
use crate::game::draw::{Ink, Sheet, Sheets};
use crate::game::gui::Layout;
use crate::game::theme::{colour, size};
use crate::game::units::within;
use crate::game::view::View;
use crate::game::{GameSystems, Screen};

pub(super) fn plugin(app: &mut App) {
    let sketch = (sketch_grid, sketch_selection).run_if(in_state(Screen::Editor));
    app.add_systems(Update, sketch.in_set(GameSystems::Sketch));
}

fn sketch_selection(editor: Res<Editor>, mut sheets: ResMut<Sheets>) {
    let (draft, items) = (Arc::clone(editor.document.draft()), editor.document.selection());
    if are_many(&draft, items) {
        let (key, items) = ((editor.document.revision(), items), items.to_vec());
        sheets.draw(
            Sheet::Selection,
            Ink::line(colour::SELECTION, size::RING),
            key,
            move |sketch| {
                for item in items {
                    draft.lines(item).iter().for_each(|line| sketch.edges(draft.sides(item, line)));
                }
            },
        );
    }
}

/// The grid that is snapped to, where its points are far enough apart to tell.
fn sketch_grid(
    editor: Res<Editor>,
    view: Res<View>,
    layout: Res<Layout>,
    mut sheets: ResMut<Sheets>,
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
    let ink = Ink::line(colour::GRID, size::THIN_LINE);
    sheets.draw(Sheet::FineGrid, ink, (first, last, spacing.to_bits()), move |sketch| {
        for (x, y) in (first.x..=last.x).flat_map(|x| (first.y..=last.y).map(move |y| (x, y))) {
            sketch.line([DVec2::new(x as f64, y as f64) * spacing; 2]);
        }
    });
}
