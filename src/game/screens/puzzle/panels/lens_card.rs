//! The card of lenses: those that the player has, how to earn the others, and whose view they show.

use bevy::ecs::system::SystemParam;
use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Align2, Sense, Ui, vec2};
use egui_phosphor::regular as icon;

use super::note::Notes;
use crate::game::base::{colour, font, size};
use crate::game::lenses::{Lenses, card, legend};
use crate::game::scene::{Footprint, RobotView};
use crate::game::screens::puzzle::earned::{Earned, NewLenses};
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::game::screens::puzzle::tutorial::Tutorial;
use crate::game::screens::puzzle::win::Outcome;
use crate::game::ui::{Gui, widgets};
use crate::level::Lens;
use crate::sim::{Attempt, Command, RobotId, Selected};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, lens_card.in_set(PuzzleSystems::LensCard));
}

fn lens_card(
    (attempt, earned): (Res<Attempt>, Earned),
    mut gui: ResMut<Gui>,
    mut lenses: Single<&mut Lenses>,
    mut news: ParamSet<(Notes, (Single<&mut NewLenses>, Single<&mut Outcome>))>,
    tutorial: Single<&Tutorial>,
    mut viewpoint: Viewpoint,
) {
    if matches!(**tutorial, Tutorial::FirstDrag | Tutorial::RobotToPoint) {
        return;
    }
    let turns = attempt.level().robots.iter().any(|it| it.robot.turn_steps().is_some());
    let (heading, on_page) = card::page(&lenses);
    let listed: Vec<Lens> = on_page
        .iter()
        .copied()
        .filter(|&it| turns || !legend(it).needs_turning)
        .filter(|&it| earned.has(it) || lenses.allows(it))
        .collect();
    // The rows close up to leave room for a hint.
    let room = gui.room_in_card() - news.p0().height(&gui);
    let height = card::row_height(room, listed.len());
    let (mut new, mut outcome) = news.p1();
    gui.card(heading, |ui| {
        let beside = &mut widgets::beside_heading(ui);
        card::pager(beside, &mut lenses);
        if on_page.contains(&Lens::GrownWalls) {
            viewpoint.show(beside);
        }
        for lens in listed {
            widgets::row(ui, height, |ui| match lenses.allows(lens) {
                true => usable_row(ui, lens, &mut lenses, &mut new),
                false => outcome.is_revealed |= locked_row(ui, lens, earned.how_to_get(lens)),
            });
        }
    });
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
    let (legend, colour) = (legend(lens), colour::PANEL.lerp_to_gamma(colour::QUIET, 0.7));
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

/// Of several robots, chooses the one that the lenses are about.
#[derive(SystemParam)]
struct Viewpoint<'w, 's> {
    robots:
        Query<'w, 's, (&'static RobotId, &'static Footprint, &'static RobotView, Has<Selected>)>,
    commands: MessageWriter<'w, Command>,
}

impl Viewpoint<'_, '_> {
    fn show(&mut self, ui: &mut Ui) {
        let mut robots: Vec<_> = self.robots.iter().collect();
        if robots.len() < 2 {
            return;
        }
        robots.sort_by_key(|&(id, ..)| id);
        let rest = ui.available_rect_before_wrap();
        let width = (rest.width() - 2.0 * size::ROW).min(robots.len() as f32 * size::ROW);
        let ui = &mut widgets::from_right(ui, rest.with_min_x(rest.right() - width));
        let indices: Vec<usize> = (0..robots.len()).collect();
        let selected = robots.iter().position(|&(.., is_selected)| is_selected);
        let chosen = widgets::choice(ui, &indices, selected, |index, painter, rect, _| {
            let (_, footprint, shown, _) = robots[index];
            let scale = footprint
                .scale_to_fit(DVec2::new(rect.width().into(), rect.height().into()) * 0.55);
            footprint.paint_icon(painter, rect.center(), scale, shown.palette.body);
            "Look through the lenses as this robot. A click on the robot does the same."
        });
        self.commands.write_batch(chosen.map(|index| Command::Select(*robots[index].0)));
    }
}
