//! Gives egui our typefaces and colours.

use bevy::prelude::*;
use bevy_egui::egui::{self, FontData, FontDefinitions, FontFamily, TextStyle};
use bevy_egui::{EguiContext, EguiPreUpdateSet};

use crate::game::base::{colour, font, size};

pub(super) fn plugin(app: &mut App) {
    // Before the first pass, since typefaces arrive only with the next one.
    let when = style_new_contexts.after(EguiPreUpdateSet::InitContexts);
    app.add_systems(PreUpdate, when.before(EguiPreUpdateSet::BeginPass));
}

fn style_new_contexts(mut contexts: Query<&mut EguiContext, Added<EguiContext>>) {
    for mut context in &mut contexts {
        let context = context.get_mut();
        context.set_fonts(typefaces());
        context.set_theme(egui::Theme::Dark);
        context.options_mut(|options| options.zoom_with_keyboard = false);
        context.all_styles_mut(|style| {
            style.text_styles.insert(TextStyle::Body, font::small());
            style.spacing.item_spacing = egui::Vec2::splat(size::GAP);
            style.spacing.tooltip_width = size::SIDE;
            style.spacing.menu_margin = size::GAP.into();
            style.interaction.selectable_labels = false;
            style.visuals.override_text_color = Some(colour::TEXT);
            style.visuals.window_fill = colour::CONTROL;
            style.visuals.window_stroke = egui::Stroke::NONE;
            style.visuals.menu_corner_radius = size::CORNER.into();
            style_fields(style);
        });
    }
}

/// egui's own controls: fields, lists, scroll bars and the file dialog.
fn style_fields(style: &mut egui::Style) {
    style.text_styles.insert(TextStyle::Button, font::small());
    style.spacing.interact_size = size::FIELD.to_array().into();
    style.spacing.scroll = egui::style::ScrollStyle::thin();
    let visuals = &mut style.visuals;
    (visuals.extreme_bg_color, visuals.panel_fill) = (colour::BACKDROP, colour::PANEL);
    visuals.window_corner_radius = size::CARD_CORNER.into();
    visuals.selection.bg_fill = colour::on_floor(colour::SELECTION, 0.4);
    visuals.selection.stroke.color = colour::SELECTION;
    // A blinking cursor would keep the game from sleeping.
    visuals.text_cursor.blink = false;
    let egui::style::Widgets { noninteractive, inactive, hovered, active, open } =
        &mut visuals.widgets;
    noninteractive.bg_stroke.color = colour::TRACK;
    for (look, t) in [(inactive, 0.0), (hovered, 1.0), (active, 1.5), (open, 1.0)] {
        (look.bg_fill, look.weak_bg_fill) = [colour::lit(colour::TRACK, t); 2].into();
        (look.bg_stroke, look.corner_radius) = (egui::Stroke::NONE, size::FIELD_GAP.into());
    }
}

fn typefaces() -> FontDefinitions {
    let mut fonts = FontDefinitions::empty();
    let icons = egui_phosphor::Variant::Regular.font_bytes();
    for (name, font) in [
        ("regular", without_glyph_classes(ttf_noto_sans::REGULAR)),
        ("bold", without_glyph_classes(ttf_noto_sans::BOLD)),
        ("icons", FontData::from_static(icons)),
    ] {
        fonts.font_data.insert(name.to_owned(), font.into());
    }
    for (family, name) in [
        (FontFamily::Proportional, "regular"),
        (FontFamily::Monospace, "regular"),
        (font::bold_family(), "bold"),
    ] {
        fonts.families.insert(family, vec![name.to_owned(), "icons".to_owned()]);
    }
    fonts
}

/// This Noto Sans classes `, ´ and ¨ as combining marks, so they would sit on the next letter. With
/// its table of classes renamed, the shaper goes by Unicode.
fn without_glyph_classes(font: &[u8]) -> FontData {
    let mut font = font.to_vec();
    if let Some(tag) = font.as_chunks_mut().0.iter_mut().find(|tag| *tag == b"GDEF") {
        *tag = *b"GOFF";
    }
    FontData::from_owned(font)
}

#[cfg(test)]
mod tests {
    use egui::epaint::text::Fonts;

    use super::*;

    #[test]
    fn an_accent_takes_up_room_unless_it_combines() {
        let mut fonts = Fonts::new(default(), typefaces());
        let mut fonts = fonts.with_pixels_per_point(1.0);
        for family in [FontFamily::Proportional, font::bold_family()] {
            let font = egui::FontId::new(20.0, family);
            let mut width =
                |text: &str| fonts.layout_no_wrap(text.into(), font.clone(), colour::TEXT).size().x;
            for accented in ["x`x", "x´x", "x¨x"] {
                assert!(width(accented) > width("xx") + 3.0, "{accented}");
            }
            assert!(width("x\u{301}x") < width("xx") + 1.0);
        }
    }
}
