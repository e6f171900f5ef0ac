//! Every colour and size. An idea keeps its colour everywhere, and also has a line style of its own.

pub(super) mod colour {
    use bevy_egui::egui::Color32;

    const fn hex(rgb: u32) -> Color32 {
        Color32::from_rgb((rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8)
    }

    pub const BACKDROP: Color32 = hex(0x0b1220);
    pub const FLOOR: Color32 = hex(0x111c30);
    pub const GRID: Color32 = hex(0x2f3f5c);
    pub const PANEL: Color32 = hex(0x16233b);
    pub const CONTROL: Color32 = hex(0x243354);
    pub const TRACK: Color32 = hex(0x2c3b5c);
    pub const TEXT: Color32 = hex(0xe6edf7);
    pub const QUIET: Color32 = hex(0x8fa1bf);

    pub const OBSTACLE: Color32 = hex(0x3a4a66);
    pub const OBSTACLE_EDGE: Color32 = hex(0x7f93b8);
    pub const ROBOT: Color32 = hex(0xffb020);
    pub const ROBOT_EDGE: Color32 = hex(0xffdf9e);
    pub const EYE: Color32 = hex(0xffffff);
    pub const GOAL: Color32 = hex(0x7ee787);
    pub const BLOCKED: Color32 = hex(0xff6b6b);
    pub const ROADMAP: Color32 = hex(0x2dd4bf);
    pub const ROADMAP_TOO_NARROW: Color32 = hex(0x5b6075);
    pub const FREE_CIRCLE: Color32 = hex(0x60a5fa);
    pub const NARROWEST: Color32 = hex(0xf0abfc);
    pub const TURN: Color32 = hex(0xa78bfa);

    /// A colour as it looks at some strength on the floor. Being opaque, it does not build up where
    /// strokes overlap.
    pub fn on_floor(colour: Color32, strength: f32) -> Color32 {
        FLOOR.lerp_to_gamma(colour, strength)
    }

    /// A control under the pointer.
    pub fn lit(colour: Color32, share: f32) -> Color32 {
        colour.lerp_to_gamma(TEXT, 0.14 * share)
    }
}

/// In egui's points, which are pixels in a window of the size [`WINDOW`](size::WINDOW).
pub(super) mod size {
    use bevy::math::Vec2;

    pub const WINDOW: Vec2 = Vec2::new(1280.0, 720.0);
    pub const LEFT_MARGIN: f32 = 52.0;
    pub const RIGHT_MARGIN: f32 = 40.0;
    pub const HEADER: f32 = 84.0;
    pub const FOOTER: f32 = 84.0;
    pub const SIDE: f32 = 236.0;
    pub const GUTTER: f32 = 32.0;
    pub const DIALOG: f32 = 300.0;
    /// The map's column for the chapters' names.
    pub const CHAPTER: f32 = 200.0;

    pub const CARD_GAP: f32 = 14.0;
    pub const CARD_PADDING: Vec2 = Vec2::new(20.0, 14.0);
    pub const CARD_CORNER: f32 = 12.0;
    pub const CORNER: f32 = 8.0;
    pub const GAP: f32 = 10.0;
    pub const BUTTON: f32 = 38.0;
    pub const ROW: f32 = 30.0;
    pub const KNOB: f32 = 8.0;
    pub const SWITCH: Vec2 = Vec2::new(34.0, 18.0);
    pub const DIAL: f32 = 79.0;

    pub const HAIRLINE: f32 = 0.7;
    pub const THIN_LINE: f32 = 1.1;
    pub const LINE: f32 = 1.6;
    pub const BOLD_LINE: f32 = 2.4;
    pub const DASH: f32 = 5.0;
    pub const DOT: f32 = 3.5;
    pub const WAYPOINT: f32 = 5.0;
    /// How near the pointer must come to something thin or tiny to take hold of it.
    pub const GRIP: f32 = 8.0;
}

pub(super) mod font {
    use bevy_egui::egui::{FontFamily, FontId};

    pub fn bold_family() -> FontFamily {
        FontFamily::Name("bold".into())
    }

    pub fn figure() -> FontId {
        FontId::new(32.0, bold_family())
    }

    pub fn title() -> FontId {
        FontId::new(22.0, bold_family())
    }

    pub fn button() -> FontId {
        FontId::new(14.0, bold_family())
    }

    pub fn heading() -> FontId {
        FontId::new(11.0, bold_family())
    }

    pub fn label() -> FontId {
        FontId::new(12.0, bold_family())
    }

    pub fn body() -> FontId {
        FontId::proportional(14.0)
    }

    pub fn caption() -> FontId {
        FontId::proportional(12.0)
    }

    pub fn small() -> FontId {
        FontId::proportional(13.0)
    }
}

/// The seconds in which an eased value covers about two thirds of what is left of its way.
pub(super) const EASING: f64 = 0.06;
