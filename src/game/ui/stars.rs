//! Stars and badges. What is earned differs from what is not by its shape too.

use bevy_egui::egui::{self, Align2, Color32, Painter, Pos2};
use egui_phosphor::regular as icon;

use super::widgets;
use crate::game::base::{Theme, colour, size};
use crate::game::state::Badge;

pub fn star(painter: &Painter, centre: egui::Pos2, radius: f32, colour: Color32) {
    let corner = |nth: u8| {
        let reach = if nth.is_multiple_of(2) { radius } else { 0.46 * radius };
        centre + egui::Vec2::angled((f32::from(nth) * 36.0 - 90.0).to_radians()) * reach
    };
    // A mesh has no seams, and the line beneath it smooths its edge.
    painter.add(egui::Shape::closed_line((0..10).map(corner).collect(), (0.5, colour)));
    let fan = (0..10).flat_map(|nth| [centre, corner(nth), corner(nth + 1)]);
    widgets::triangles(painter, fan.map(|it| (it, colour)));
}

/// Amber with a dark edge, or else a smaller, flat one.
pub fn rating(painter: &Painter, centre: Pos2, radius: f32, is_earned: bool) {
    if is_earned {
        let is_on_paper = Theme::of(painter.ctx()).blueprint < 0.5;
        star(painter, centre, radius, if is_on_paper { colour::STAR_EDGE } else { colour::ROBOT });
        if is_on_paper {
            star(painter, centre, radius - (0.2 * radius + 1.0).min(4.0), colour::ROBOT);
        }
    } else {
        star(painter, centre, 0.8 * radius, Theme::of(painter.ctx()).track);
    }
}

/// So many of some, side by side.
pub fn row(painter: &Painter, middle: Pos2, radius: f32, earned: u8, of: u8) {
    for nth in 0..of {
        let along = f32::from(nth) - f32::from(of - 1) / 2.0;
        rating(painter, middle + egui::vec2(1.85 * radius * along, 0.0), radius, nth < earned);
    }
}

pub fn badge(painter: &Painter, centre: Pos2, radius: f32, badge: Badge, is_earned: bool) {
    let theme = Theme::of(painter.ctx());
    let sign = match badge {
        Badge::Optimum => icon::CROWN_SIMPLE,
        Badge::NoHints => icon::LIGHTBULB,
        Badge::Feat => icon::FEATHER,
    };
    let (fill, rim, ink) = match is_earned {
        true => (theme.goal, theme.goal, theme.plate),
        false => (theme.plate, theme.track, theme.track.lerp_to_gamma(theme.quiet, 0.5)),
    };
    painter.circle(centre, radius, fill, (size::LINE, rim));
    // Each size of a glyph takes room in egui's atlas.
    let font = egui::FontId::proportional((1.25 * radius).round().max(1.0));
    painter.text(centre, Align2::CENTER_CENTER, sign, font, ink);
}
