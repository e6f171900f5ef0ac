//! The card of one of the player's own levels: its picture, its name and its stars.

use bevy_egui::egui::{self, Sense, Ui, vec2};

use super::thumbnail::Thumbnail;
use crate::game::base::{Theme, font, size};
use crate::game::ui::{stars, widgets};

pub(super) struct Card<'a> {
    pub name: &'a str,
    pub thumbnail: Option<&'a Thumbnail>,
    /// `None` where there are none to earn.
    pub stars: Option<u8>,
}

impl Card<'_> {
    pub fn show(self, ui: &mut Ui) -> egui::Response {
        let (card, response, hover) = widgets::control(ui, ui.available_size(), Sense::click());
        let (painter, theme) = (ui.painter(), Theme::of(ui.ctx()));
        painter.rect(
            card,
            size::CARD_CORNER,
            theme.lit(theme.control, hover),
            (1.0, theme.rim),
            egui::StrokeKind::Inside,
        );
        let (picture, caption) = card.shrink(7.0).split_top_bottom_at_y(card.bottom() - 24.0);
        let (picture, margin) = picture.split_left_right_at_x(picture.right() - 20.0);
        self.thumbnail.inspect(|it| it.paint(painter, picture));
        for nth in (0..3).filter(|_| self.stars.is_some()) {
            let position = margin.center() + vec2(2.0, 17.0 * (1.0 - f32::from(nth)));
            stars::rating(painter, position, size::STAR, Some(nth) < self.stars);
        }
        let caption = egui::UiBuilder::new().max_rect(caption.translate(vec2(2.0, 2.0)));
        widgets::text(&mut ui.new_child(caption), self.name, font::caption(), theme.text);
        response
    }
}
