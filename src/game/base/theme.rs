//! The colours that differ between the room and its blueprint.

use bevy::prelude::*;
use bevy_egui::egui::{self, Color32};

use super::style::colour::{self, hex};
use super::style::size;
use crate::look::art::{Palette, Rgba};

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Theme::BLUEPRINT);
}

macro_rules! theme {
    ($($(#[$doc:meta])* $name:ident: $blueprint:expr),+ $(,)?) => {
        /// The colours of this frame.
        #[derive(Resource, Clone, Copy, Debug, PartialEq)]
        pub(crate) struct Theme {
            $($(#[$doc])* pub $name: Color32,)+
            /// How far the room has become its blueprint, from 0 to 1.
            pub blueprint: f32,
            /// The radius of a button's corners.
            pub corner: f32,
        }

        impl Theme {
            /// That of the sandbox, the editor and the lab.
            pub const BLUEPRINT: Self =
                Self { $($name: $blueprint,)+ blueprint: 1.0, corner: size::CORNER };

            /// A room's theme, a fraction of the way to the blueprint.
            pub fn faded(self, blueprint: f32) -> Self {
                let to = Self::BLUEPRINT;
                Self { $($name: self.$name.lerp_to_gamma(to.$name, blueprint),)+ blueprint, ..self }
            }
        }
    };
}

theme! {
    backdrop: colour::BACKDROP,
    floor: colour::FLOOR,
    panel: colour::PANEL,
    control: colour::CONTROL,
    /// A control's border.
    rim: colour::CONTROL,
    track: colour::TRACK,
    /// Behind a row of options.
    well: colour::FLOOR,
    text: colour::TEXT,
    quiet: colour::QUIET,
    /// The button that the player most likely wants, and its label.
    main: colour::ROBOT,
    on_main: colour::BACKDROP,
    /// Behind a label on the stage.
    plate: colour::BACKDROP,
    trail: colour::ROBOT,
    goal: colour::GOAL,
    blocked: colour::BLOCKED,
    best: colour::BEST,
    turn: colour::TURN,
    timber: colour::TIMBER.edge,
    unwanted: colour::UNWANTED.body,
}

impl Theme {
    pub fn room(palette: Palette) -> Self {
        let [paper, card, ink] = [palette.paper, palette.card, palette.ink].map(of_art);
        Self {
            backdrop: paper,
            floor: of_art(palette.floor),
            panel: paper,
            control: card,
            rim: of_art(palette.rule),
            track: of_art(palette.rule),
            well: card,
            text: ink,
            quiet: of_art(palette.quiet),
            main: ink,
            on_main: card,
            plate: card,
            trail: of_art(palette.trail),
            goal: of_art(palette.goal),
            blocked: of_art(palette.blocked),
            best: hex(0x17559c),
            turn: hex(0x6334b8),
            timber: hex(0x6b4320),
            unwanted: hex(0xa81c63),
            blueprint: 0.0,
            corner: size::BUTTON / 2.0,
        }
    }

    /// For widgets, which are handed nothing but egui's context.
    pub fn of(context: &egui::Context) -> Self {
        context.data(|data| data.get_temp(egui::Id::NULL)).unwrap_or(Self::BLUEPRINT)
    }

    pub fn share(self, context: &egui::Context) {
        context.data_mut(|data| data.insert_temp(egui::Id::NULL, self));
    }

    /// A colour as it looks at some strength on the floor. Being opaque, it does not build up where
    /// strokes overlap.
    pub fn on_floor(&self, colour: Color32, strength: f32) -> Color32 {
        self.floor.lerp_to_gamma(colour, strength)
    }

    /// A control under the pointer.
    pub fn lit(&self, colour: Color32, t: f32) -> Color32 {
        colour.lerp_to_gamma(self.text, 0.14 * t)
    }
}

pub(crate) fn of_art(Rgba([red, green, blue, alpha]): Rgba) -> Color32 {
    let premultiplied = |it: u8| (f32::from(it) * f32::from(alpha) / 255.0).round() as u8;
    Color32::from_rgba_premultiplied(
        premultiplied(red),
        premultiplied(green),
        premultiplied(blue),
        alpha,
    )
}

/// For a light colour that egui paints over a light one. It is blended in linear light, where egui's
/// own fading would darken it.
pub(crate) fn translucent(colour: Color32, opacity: f32) -> Color32 {
    let light = egui::Rgba::from(colour) * opacity;
    let [red, green, blue] =
        [light.r(), light.g(), light.b()].map(egui::ecolor::gamma_u8_from_linear_f32);
    Color32::from_rgba_premultiplied(red, green, blue, (255.0 * opacity).round() as u8)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::level::campaign;
    use crate::look::art::Scenery;

    /// As WCAG 2 defines it.
    fn contrast(a: Color32, b: Color32) -> f32 {
        let [a, b] = [a, b]
            .map(egui::Rgba::from)
            .map(|it| 0.2126 * it.r() + 0.7152 * it.g() + 0.0722 * it.b() + 0.05);
        a.max(b) / a.min(b)
    }

    #[test]
    fn text_has_a_contrast_of_four_and_a_half_in_every_palette() {
        assert!((contrast(Color32::BLACK, Color32::WHITE) - 21.0).abs() < 0.01);
        let levels = campaign().iter().flat_map(|chapter| &chapter.levels);
        let rooms = levels.map(|it| (&it.file[..], Theme::room(Scenery::of(&it.level).palette())));
        for (name, it) in rooms.chain([("the blueprint", Theme::BLUEPRINT)]) {
            let inks = [
                it.text,
                it.quiet,
                it.trail,
                it.goal,
                it.blocked,
                it.best,
                it.turn,
                it.timber,
                it.unwanted,
            ];
            let grounds = [it.backdrop, it.panel, it.control, it.well, it.plate];
            let pairs = inks.into_iter().flat_map(|ink| grounds.map(|ground| (ink, ground)));
            let others = [(it.on_main, it.main), (it.text, it.track), (colour::INK, colour::ROBOT)];
            for (ink, ground) in pairs.chain(others) {
                assert!(contrast(ink, ground) >= 4.5, "{name}: {ink:?} on {ground:?}");
            }
        }
    }
}
