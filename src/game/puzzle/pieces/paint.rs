//! Paints crates and pieces, where the crates stood, and the zones that pieces must keep out of.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::vec2;

use super::hand::Hand;
use super::{Items, KINDS};
use crate::game::draw::Canvas;
use crate::game::puzzle::trouble::Trouble;
use crate::game::puzzle::win::Outcome;
use crate::game::puzzle::{PuzzleSystems, handles, kind_is, wording};
use crate::game::scene::{Stance, props};
use crate::game::theme::{colour, size};
use crate::geometry::place_of;
use crate::level::{Answer, Kind, Miss, Rules};
use crate::sim::Attempt;

pub(super) fn plugin(app: &mut App) {
    let systems = (
        (paint_keep_out, paint_homes).in_set(PuzzleSystems::PaintFloor),
        (paint_items, paint_best).chain().in_set(PuzzleSystems::PaintAnswer),
        paint_hand.in_set(PuzzleSystems::PaintHandles),
        paint_costs.in_set(PuzzleSystems::PaintNotes),
    );
    app.add_systems(EguiPrimaryContextPass, systems.run_if(kind_is(KINDS)));
}

/// The zones stand out while a piece is on the move, and one turns red when a piece is in it.
fn paint_keep_out(attempt: Res<Attempt>, hand: Res<Hand>, trouble: Trouble, canvas: Canvas) {
    let Rules::Sieve(sieve) = &attempt.puzzle().rules else { return };
    let is_placing = hand.grip.is_some() || hand.carried.is_some();
    for (middle, radius) in sieve.zones(attempt.level()) {
        let ink = match trouble.told() {
            Some(Miss::Trespasses(_, zone)) if zone == middle => colour::BLOCKED,
            _ => colour::QUIET.gamma_multiply(if is_placing { 1.0 } else { 0.5 }),
        };
        props::paint_keep_out(&canvas, middle, radius, ink);
    }
}

fn paint_homes(items: Res<Items>, canvas: Canvas) {
    for item in items.iter().filter(|item| item.pose != item.home) {
        let Some((home, pose)) = item.home.zip(item.pose) else { continue };
        let faint = colour::TIMBER.edge.gamma_multiply(0.6);
        canvas.dashed(item.figure.border(home.into()), (size::THIN_LINE, faint));
        // The cost is the mean length of these lines.
        for (from, to) in
            item.figure.border(home.into()).zip(item.figure.border(pose.into())).skip(1)
        {
            canvas.line([from, to], (size::THIN_LINE, faint.gamma_multiply(0.6)));
        }
    }
}

fn paint_items(items: Res<Items>, trouble: Trouble, canvas: Canvas) {
    for (index, item) in items.iter().enumerate() {
        let Some(stance) = item.pose.map(Stance::from) else { continue };
        let is_at_fault = matches!(trouble.told(),
            Some(Miss::Overlaps(piece, _) | Miss::Trespasses(piece, _)) if piece == index);
        let livery = if is_at_fault { colour::AT_FAULT } else { colour::TIMBER };
        props::paint_piece(&canvas, &item.figure, stance, livery, item.home.is_some());
    }
}

fn paint_best(items: Res<Items>, outcome: Res<Outcome>, canvas: Canvas) {
    let Some(Answer::Pieces(placed)) = outcome.shown_best() else { return };
    for best in placed {
        items[best.piece].figure.paint_ghost(&canvas, best.pose.into(), colour::BEST);
    }
}

fn paint_hand(items: Res<Items>, hand: Res<Hand>, canvas: Canvas) {
    let touched = hand.touched.map(|index| (index, items[index].pose));
    let carried = hand.carried.map(|carried| (carried.piece, carried.pose));
    let Some((index, Some(pose))) = carried.or(touched) else { return };
    let figure = &items[index].figure;
    if carried.is_some() {
        canvas.fill(figure.triangles(pose.into()), colour::TIMBER.edge.gamma_multiply(0.5));
    }
    canvas.line(figure.border(pose.into()), (size::LINE, colour::TEXT));
    handles::show_hand(&canvas, carried.is_some() || hand.grip.is_some());
}

fn paint_costs(items: Res<Items>, attempt: Res<Attempt>, canvas: Canvas) {
    let Rules::Clear(crates) = &attempt.puzzle().rules else { return };
    for (item, one) in items.iter().zip(crates) {
        let Some(pose) = item.pose.filter(|&pose| pose != one.home) else { continue };
        let cost = format!("+{}", wording::score(Kind::Clear, one.cost_to(pose)));
        canvas.label(place_of(pose.position), vec2(0.0, 0.0), &cost, colour::TIMBER.edge);
    }
}
