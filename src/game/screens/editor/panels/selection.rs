//! The inspector's page for what is selected, or for the tool that is in hand.

use bevy::math::DVec2;
use bevy_egui::egui::Ui;
use egui_phosphor::regular as icon;

use super::{fields, piece, robot};
use crate::editing::{End, Item, Operation, Role, Transform};
use crate::game::base::{colour, font, size, size_of};
use crate::game::scene::presets;
use crate::game::screens::editor::state::Editor;
use crate::game::screens::editor::tool::Tool;
use crate::game::ui::widgets;
use crate::geometry::position_of;
use crate::level::Draft;
use crate::planning::Shape;

pub(super) fn page(ui: &mut Ui, editor: &mut Editor) {
    match editor.tool {
        Tool::Robot => {
            fields::heading(ui, "The next robot");
            editor.preset = presets::picker(ui, Some(editor.preset)).unwrap_or(editor.preset);
            return fields::note(
                ui,
                "Once it stands, you can resize it, drag its corners or draw it anew.",
            );
        }
        Tool::Circle => {
            fields::heading(ui, "The next circle");
            let sides = fields::row(ui, "Sides", |ui| {
                fields::number(ui, editor.sides.into(), 0.2, 3.0..=256.0)
            });
            editor.sides = sides.map_or(editor.sides, |sides| sides.round() as u32);
        }
        _ => {}
    }
    let (draft, selection) =
        (editor.document.draft().clone(), editor.document.selection().to_vec());
    if selection.is_empty() {
        fields::note(ui, "Nothing is selected.");
        return fields::note(
            ui,
            "Draw obstacles with the tools on the left, and add a robot. To start from a floor plan, open its file or drop it here.",
        );
    }
    widgets::text(ui, &title(&draft, &selection), font::button(), colour::TEXT);
    // What is being typed for one thing must not go to the next.
    ui.push_id((selection.first(), selection.len(), editor.corner), |ui| {
        corner(ui, editor, &draft);
        match selection[..] {
            [item @ (Item::Bounds | Item::Zone(_))] => {
                if let Some(area) = draft.area(item).and_then(|area| fields::area(ui, area)) {
                    editor.edit(|work| work.draft.set_area(item, area));
                }
                return;
            }
            [Item::Robot(index) | Item::Goal(index)] => robot::form(ui, editor, &draft, index),
            [Item::Crate(index)] => piece::crate_form(ui, editor, &draft.crates()[index], index),
            _ => place_and_size(ui, editor, &draft, &selection),
        }
        ui.add_space(size::DOT);
        actions(ui, editor);
        shaping(ui, editor, &draft, &selection);
    });
}

fn title(draft: &Draft, selection: &[Item]) -> String {
    match *selection {
        [Item::Obstacle(index)] => {
            let shape = draft.obstacles[index].shape();
            let kind = match shape {
                Shape::Polygon(_) => "polygon",
                Shape::Wall(_) => "wall",
                Shape::Region { .. } => "region",
            };
            format!("Obstacle {}: {kind}, {} corners", index + 1, shape.corners().count())
        }
        [Item::Robot(index) | Item::Goal(index)] => format!("Robot {}", index + 1),
        [Item::Crate(index)] => format!("Crate {}", index + 1),
        [Item::Zone(End::Start)] => "The start zone".to_owned(),
        [Item::Zone(End::Goal)] => "The goal zone".to_owned(),
        [Item::Bounds] => "The bounds".to_owned(),
        _ => format!("{} things", selection.len()),
    }
}

fn corner(ui: &mut Ui, editor: &mut Editor, draft: &Draft) {
    let Some((corner, at)) = editor.corner.and_then(|it| Some((it, draft.corner(it)?))) else {
        return;
    };
    if let Some(to) = fields::point(ui, &format!("Corner {}", corner.index + 1), at) {
        editor.edit(|work| work.move_corner(corner, to));
    }
}

fn place_and_size(ui: &mut Ui, editor: &mut Editor, draft: &Draft, selection: &[Item]) {
    let Some(extent) = draft.extent(selection) else { return };
    let (about, size) = (position_of(extent.min()), size_of(extent));
    if let Some(to) = fields::pair(ui, "Lower left", about, fields::COORDINATES) {
        editor.edit(|work| work.transform(Transform::Shift(to - about)));
    }
    if let Some(new) = fields::pair(ui, "Size", size, fields::LENGTHS) {
        let by = DVec2::select(size.cmpeq(DVec2::ZERO), DVec2::ONE, new / size);
        editor.edit(|work| work.transform(Transform::Scale { about, by }));
    }
    let id = ui.id().with("degrees");
    let mut degrees = ui.data(|data| data.get_temp(id)).unwrap_or(45.0);
    fields::row(ui, "Turn by", |ui| {
        degrees = fields::number(ui, degrees, 1.0, fields::ANGLES).unwrap_or(degrees);
        if fields::button(ui, "Turn", "By so many degrees, counter-clockwise.") {
            editor.turn(degrees);
        }
    });
    ui.data_mut(|data| data.insert_temp(id, degrees));
}

fn actions(ui: &mut Ui, editor: &mut Editor) {
    let actions: [(_, _, fn(&mut Editor)); 6] = [
        (icon::ARROW_COUNTER_CLOCKWISE, "A quarter turn to the left (Shift+Q)", |it| it.turn(90.0)),
        (icon::ARROW_CLOCKWISE, "A quarter turn to the right (Shift+E)", |it| it.turn(-90.0)),
        (icon::FLIP_HORIZONTAL, "Mirror left to right (X)", |it| it.mirror(DVec2::X)),
        (icon::FLIP_VERTICAL, "Mirror top to bottom (Y)", |it| it.mirror(DVec2::Y)),
        (icon::COPY, "Duplicate (Ctrl+D)", Editor::duplicate),
        (icon::TRASH, "Delete (Delete)", |it| _ = it.edit(|work| work.delete())),
    ];
    widgets::row(ui, size::BUTTON, |ui| {
        for (sign, hint, action) in actions {
            if fields::icon(ui, sign, hint) {
                action(editor);
            }
        }
    });
}

/// What only obstacles can do.
fn shaping(ui: &mut Ui, editor: &mut Editor, draft: &Draft, selection: &[Item]) {
    let shape = |item: &Item| {
        if let Item::Obstacle(it) = *item { Some(draft.obstacles[it].shape()) } else { None }
    };
    let shapes: Vec<_> = selection.iter().filter_map(shape).collect();
    if shapes.len() > 1 {
        let operations = [
            (Operation::Unite, icon::UNITE_SQUARE, "Unite (U)"),
            (
                Operation::Subtract,
                icon::SUBTRACT_SQUARE,
                "Subtract the others from the one that was selected first (S)",
            ),
            (Operation::Intersect, icon::INTERSECT_SQUARE, "Intersect (I)"),
        ];
        widgets::row(ui, size::BUTTON, |ui| {
            for (operation, sign, hint) in operations {
                if fields::icon(ui, sign, hint) {
                    editor.edit(|work| work.combine(operation));
                }
            }
        });
    }
    if shapes.iter().any(|shape| matches!(shape, Shape::Region { .. }))
        && fields::button(ui, "Fill the holes", "Leaves only the outer outline.")
    {
        editor.change(|work| work.fill_holes());
    }
    if let ([Shape::Polygon(_)], [_]) = (&shapes[..], selection) {
        let roles = [
            (Role::Robot, "a robot", true),
            (Role::Crate, "a crate", draft.accepts(Role::Crate)),
            (Role::Piece, "a piece", draft.accepts(Role::Piece)),
        ];
        fields::row(ui, "Make it", |ui| {
            for (role, name, _) in roles.into_iter().filter(|&(.., suits)| suits) {
                if fields::button(ui, name, "It keeps its outline, and is no obstacle any more.") {
                    editor.edit(|work| work.recast(role));
                }
            }
        });
    }
}
