//! The forms for a crate, and for the pieces of a Sieve.

use bevy_egui::egui::Ui;
use egui_phosphor::regular as icon;

use super::fields;
use crate::game::base::size;
use crate::game::screens::editor::state::Editor;
use crate::game::ui::widgets;
use crate::level::{Crate, Piece, PieceShape, Rules, Sieve};
use crate::planning::Pose;

/// The shapes that are given by their measures, at their usual sizes.
const PLAIN: [(&str, PieceShape); 3] = [
    ("Peg", PieceShape::Peg(0.25)),
    ("Wall", PieceShape::Wall(2.0)),
    ("Box", PieceShape::Box(1.0, 1.0)),
];

fn name(shape: &PieceShape) -> &'static str {
    match shape {
        PieceShape::Peg(_) => "Peg, radius",
        PieceShape::Wall(_) => "Wall, length",
        PieceShape::Box(..) => "Box",
        PieceShape::Polygon(_) => "Polygon",
    }
}

/// The rest of a row that has its name.
fn measures(ui: &mut Ui, shape: &PieceShape) -> Option<PieceShape> {
    let mut length = |old| fields::number(ui, old, 0.01, 0.005..=1000.0);
    match *shape {
        PieceShape::Peg(radius) => length(radius).map(PieceShape::Peg),
        PieceShape::Wall(old) => length(old).map(PieceShape::Wall),
        PieceShape::Box(width, height) => {
            let (x, y) = (length(width), length(height));
            x.or(y).map(|_| PieceShape::Box(x.unwrap_or(width), y.unwrap_or(height)))
        }
        PieceShape::Polygon(ref corners) => {
            fields::note(ui, &format!("{} corners", corners.len()));
            None
        }
    }
}

fn plain_shapes(ui: &mut Ui, name: &str, hint: &str) -> Option<PieceShape> {
    let clicked = fields::row(ui, name, |ui| {
        PLAIN.map(|(name, shape)| fields::button(ui, name, hint).then_some(shape))
    });
    clicked.into_iter().flatten().next()
}

pub fn crate_form(ui: &mut Ui, editor: &mut Editor, old: &Crate, index: usize) {
    let resized = fields::row(ui, name(old.piece.shape()), |ui| measures(ui, old.piece.shape()));
    let shape = plain_shapes(ui, "Make it a", "Gives the crate this shape.").or(resized);
    let position = fields::point(ui, "Middle", old.home.position).unwrap_or(old.home.position);
    let home =
        Pose::new(position, fields::angle(ui, "Angle", old.home.angle).unwrap_or(old.home.angle));
    if shape.is_some() || home != old.home {
        editor.edit(|work| {
            let piece = shape.map_or(Ok(old.piece.clone()), Piece::new)?;
            work.draft.crates_mut()?[index] = Crate { piece, home, ..old.clone() };
            Ok(())
        });
    }
}

pub fn tray(ui: &mut Ui, editor: &mut Editor, sieve: &Sieve) {
    let mut removed = None;
    for (index, piece) in sieve.pieces.iter().enumerate() {
        let row = |ui: &mut Ui| {
            let whole = ui.max_rect();
            // Two fields and the button have to share the row.
            ui.spacing_mut().interact_size.x = size::FIELD.x - size::SMALL_BUTTON / 2.0 - size::DOT;
            let resized = measures(ui, piece.shape());
            (
                resized,
                fields::button(&mut widgets::from_right(ui, whole), icon::X, "Remove this piece."),
            )
        };
        let (resized, is_removed) =
            ui.push_id(index, |ui| fields::row(ui, name(piece.shape()), row)).inner;
        removed = removed.or(is_removed.then_some(index));
        if let Some(shape) = resized {
            editor.edit(|work| {
                if let Some(Rules::Sieve(sieve)) = work.draft.rules_mut() {
                    sieve.pieces[index] = Piece::new(shape)?;
                }
                Ok(())
            });
        }
    }
    if let Some(index) = removed {
        editor.change(|work| work.draft.remove_piece(index));
    }
    let hint = "For any other shape, draw a polygon and make it a piece.";
    if let Some(shape) = plain_shapes(ui, "Add a", hint) {
        editor.edit(|work| work.draft.add_piece(shape));
    }
}
