//! A level's card on the map: its picture, its name and its stars.

use bevy_egui::egui::{self, Align2, Sense, Ui, vec2};
use egui_phosphor::regular as icon;

use super::thumbnail::Thumbnail;
use crate::game::base::{colour, font, size};
use crate::game::ui::widgets;

pub(super) struct Card<'a> {
    pub name: &'a str,
    pub thumbnail: Option<&'a Thumbnail>,
    /// `None` where there are none to earn.
    pub stars: Option<u8>,
    pub is_open: bool,
}

impl Card<'_> {
    pub fn show(self, ui: &mut Ui) -> egui::Response {
        let Self { name, thumbnail, stars, is_open } = self;
        let (card, response, hover) = match is_open {
            true => widgets::control(ui, ui.available_size(), Sense::click()),
            false => {
                (ui.max_rect(), ui.allocate_response(ui.available_size(), Sense::hover()), 0.0)
            }
        };
        let painter = ui.painter();
        painter.rect_filled(card, size::CORNER, colour::lit(colour::PANEL, hover));
        if is_open && stars == Some(0) {
            let rim = (size::THIN_LINE, colour::PANEL.lerp_to_gamma(colour::ROBOT, 0.6));
            painter.rect_stroke(card, size::CORNER, rim, egui::StrokeKind::Inside);
        }
        let (picture, caption) = card.shrink(7.0).split_top_bottom_at_y(card.bottom() - 24.0);
        let (picture, margin) = picture.split_left_right_at_x(picture.right() - 20.0);
        thumbnail.inspect(|it| it.paint(painter, picture, if is_open { 1.0 } else { 0.3 }));
        let column = margin.center() + vec2(2.0, 0.0);
        if is_open {
            for nth in (0..3).filter(|_| stars.is_some()) {
                let position = column + vec2(0.0, 17.0 * (1.0 - f32::from(nth)));
                widgets::star(
                    painter,
                    position,
                    7.5,
                    if Some(nth) < stars {
                        colour::ROBOT
                    } else {
                        colour::lit(colour::TRACK, 0.6 + hover)
                    },
                );
            }
        } else {
            painter.text(
                column,
                Align2::CENTER_CENTER,
                icon::LOCK_SIMPLE,
                font::body(),
                colour::QUIET,
            );
        }

        let caption = egui::UiBuilder::new().max_rect(caption.translate(vec2(2.0, 2.0)));
        let colour = if is_open { colour::TEXT } else { colour::QUIET };
        widgets::text(&mut ui.new_child(caption), name, font::caption(), colour);
        match is_open {
            true => response,
            false => response.on_hover_text("Solve or skip the level before this one."),
        }
    }
}
