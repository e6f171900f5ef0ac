//! The card of lenses: those that the player has, how to earn the others, and whose view they show.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Align2, Sense, Ui, vec2};
use egui_phosphor::regular as icon;

use super::super::conduct::Conduct;
use super::viewpoint::Viewpoint;
use crate::game::base::{colour, font, size};
use crate::game::lenses::{Lenses, card, legend};
use crate::game::screens::puzzle::earned::{Earned, NewLenses};
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::game::screens::puzzle::win::Outcome;
use crate::game::ui::{Columns, Gui, widgets};
use crate::level::Lens;
use crate::sim::Attempt;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, lens_card.in_set(PuzzleSystems::LensCard));
}

fn lens_card(
    (attempt, earned, columns): (Res<Attempt>, Earned, Single<&Columns>),
    mut gui: ResMut<Gui>,
    (mut lenses, mut new): (Single<&mut Lenses>, Single<&mut NewLenses>),
    (mut outcome, mut conduct): (Single<&mut Outcome>, Single<&mut Conduct>),
    mut viewpoint: Viewpoint,
) {
    if columns.side == 0.0 || outcome.win.is_some() || gui.theme().blueprint == 0.0 {
        return;
    }
    let mut is_asked = !lenses.allows(Lens::GrownWalls) && held_back_card(&mut gui, &earned);
    let turns = attempt.level().robots.iter().any(|it| it.robot.turn_steps().is_some());
    let (heading, on_page) = card::page(&lenses);
    let listed = on_page.iter().copied().filter(|&it| turns || !legend(it).needs_turning);
    let listed: Vec<Lens> = listed.filter(|&it| earned.has(it) || lenses.allows(it)).collect();
    gui.card(heading, |ui| {
        card::pager(&mut widgets::beside_heading(ui), &mut lenses);
        for lens in listed {
            widgets::row(ui, size::ROW, |ui| match lenses.allows(lens) {
                true => usable_row(ui, lens, &mut lenses, &mut new),
                false => is_asked |= locked_row(ui, lens, earned.how_to_get(lens)),
            });
        }
        ui.add_space(size::DOT);
        viewpoint.show(ui);
    });
    outcome.is_revealed |= is_asked;
    conduct.has_asked |= is_asked;
}

/// Says whether the player asks to see the maze all the same.
fn held_back_card(gui: &mut Gui, earned: &Earned) -> bool {
    let mut is_asked = false;
    let by_hint = if earned.comes_with_a_hint(Lens::GrownWalls) { ", or with a hint" } else { "" };
    gui.card("A surprise is waiting", |ui| {
        let words = format!("Seeing this room as the robot feels it would spoil it for you. That comes with three stars{by_hint}.");
        widgets::paragraph(ui, &words, colour::TEXT);
        ui.add_space(size::GAP);
        is_asked = widgets::button(ui, "Show me anyway", ui.available_width()).clicked();
    });
    is_asked
}

fn usable_row(ui: &mut Ui, lens: Lens, lenses: &mut Lenses, new: &mut NewLenses) {
    if new.contains(&lens) {
        let halo = ui.max_rect().expand2(vec2(size::GAP - 2.0, -1.0));
        ui.painter().rect_filled(halo, size::CORNER, legend(lens).tint.gamma_multiply(0.16));
    }
    if card::switch(ui, lenses, lens).changed() {
        new.retain(|&other| other != lens);
    }
}

/// Says whether the player asks for the lens.
fn locked_row(ui: &mut Ui, lens: Lens, sentence: &str) -> bool {
    let (row, response) = ui.allocate_exact_size(ui.available_size(), Sense::click());
    let (legend, colour) = (legend(lens), colour::QUIET);
    let write = |position, anchor, text: &str, font| {
        ui.painter().text(position, anchor, text, font, colour)
    };
    write(row.left_center(), Align2::LEFT_CENTER, icon::LOCK_SIMPLE, font::small());
    write(
        row.left_center() + vec2(size::INDENT, 0.0),
        Align2::LEFT_CENTER,
        legend.name,
        font::body(),
    );
    write(row.right_center(), Align2::RIGHT_CENTER, "ask", font::caption());
    response.on_hover_text(format!("{} {sentence}", legend.meaning)).clicked()
}
