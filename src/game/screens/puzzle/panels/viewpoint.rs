//! Of several robots, chooses the one whose maze the blueprint shows.

use bevy::ecs::system::SystemParam;
use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::egui::Ui;

use crate::game::base::{Theme, colour};
use crate::game::scene::{Footprint, RobotView};
use crate::game::ui::widgets;
use crate::sim::{Command, RobotId, Selected};

#[derive(SystemParam)]
pub(super) struct Viewpoint<'w, 's> {
    robots:
        Query<'w, 's, (&'static RobotId, &'static Footprint, &'static RobotView, Has<Selected>)>,
    commands: MessageWriter<'w, Command>,
}

impl Viewpoint<'_, '_> {
    pub fn show(&mut self, ui: &mut Ui) {
        let mut robots: Vec<_> = self.robots.iter().collect();
        if robots.len() < 2 {
            return;
        }
        robots.sort_by_key(|&(id, ..)| id);

        let theme = Theme::of(ui.ctx());
        let indices: Vec<usize> = (0..robots.len()).collect();
        let selected = robots.iter().position(|&(.., is_selected)| is_selected);
        let chosen = widgets::choice(ui, &indices, selected, |index, painter, rect, _| {
            let (_, footprint, shown, _) = robots[index];
            let scale = footprint
                .scale_to_fit(DVec2::new(rect.width().into(), rect.height().into()) * 0.55);
            footprint.paint_icon(
                painter,
                rect.center(),
                scale,
                if shown.palette.body == colour::ROBOT { theme.trail } else { theme.unwanted },
            );
            "See the room as this robot feels it."
        });
        self.commands.write_batch(chosen.map(|index| Command::Select(*robots[index].0)));
    }
}
