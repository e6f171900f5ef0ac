//! Every fixed colour and size. An idea keeps its colour everywhere, and also has a line style of its own.

pub(crate) mod colour {
    use bevy_egui::egui::Color32;

    use crate::look::colour as shared;

    pub(in crate::game::base) const fn hex(rgb: u32) -> Color32 {
        Color32::from_rgb((rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8)
    }

    /// From `#rrggbb`.
    const fn spelt(text: &str) -> Color32 {
        let Ok(rgb) = u32::from_str_radix(text.split_at(1).1, 16) else { panic!("no colour") };
        hex(rgb)
    }

    pub const BACKDROP: Color32 = spelt(shared::BACKDROP);
    pub const FLOOR: Color32 = spelt(shared::FLOOR);
    pub const GRID: Color32 = spelt(shared::GRID);
    pub const PANEL: Color32 = hex(0x16233b);
    pub const CONTROL: Color32 = hex(0x243354);
    pub const TRACK: Color32 = hex(0x2c3b5c);
    pub const TEXT: Color32 = spelt(shared::TEXT);
    pub const QUIET: Color32 = spelt(shared::QUIET);

    pub const OBSTACLE: Color32 = spelt(shared::OBSTACLE);
    pub const OBSTACLE_EDGE: Color32 = spelt(shared::OBSTACLE_EDGE);
    /// Where the reference point cannot be.
    pub const GROWN: Color32 = hex(0x27406b);
    pub const GROWN_EDGE: Color32 = hex(0x9cc2ff);
    /// A real wall within its grown one.
    pub const KERNEL: Color32 = hex(0xb4c8ee);
    /// Outlines and faces in the room.
    pub const INK: Color32 = hex(0x3b2a3a);
    pub const CONFETTI: [Color32; 5] =
        [ROBOT, hex(0xe2582a), hex(0x2a9d8f), hex(0x4f7fd0), hex(0xd1558a)];
    pub const STAR_EDGE: Color32 = hex(0x9a5b00);
    pub const ROBOT: Color32 = spelt(shared::ROBOT);
    pub const EYE: Color32 = spelt(shared::EYE);
    pub const GOAL: Color32 = spelt(shared::GOAL);
    pub const BLOCKED: Color32 = spelt(shared::BLOCKED);
    /// On a robot, what a passage has no room for.
    pub const TOO_BIG: Color32 = hex(0xc81e3a);
    pub const CONTACT: Color32 = hex(0xfff7d6);
    pub const ROADMAP: Color32 = spelt(shared::ROADMAP);
    pub const ROADMAP_TOO_NARROW: Color32 = hex(0x5b6075);
    pub const FREE_CIRCLE: Color32 = hex(0x60a5fa);
    pub const NARROWEST: Color32 = hex(0xf0abfc);
    pub const TURN: Color32 = hex(0xa78bfa);
    pub const HULL: Color32 = hex(0xfde047);
    pub const TRIANGLES: Color32 = hex(0x93c5fd);
    pub const SEARCH: Color32 = hex(0xa3e635);
    /// The kd-tree, the quadtree and the BSP tree.
    pub const TREES: [Color32; 3] = [hex(0x38bdf8), hex(0xa3e635), hex(0xe879f9)];
    /// Trapezoids, slabs and Kirkpatrick's triangles.
    pub const LOCATORS: [Color32; 3] = [hex(0x5eead4), hex(0xc4b5fd), hex(0xfde047)];
    /// The best answer known, beside the player's.
    pub const BEST: Color32 = hex(0x7dd3fc);
    /// What the designer has in hand.
    pub const SELECTION: Color32 = hex(0x93c5fd);
    /// Parts of free space that are cut off from each other take these in turn.
    pub const ISLANDS: [Color32; 4] = [hex(0x38bdf8), hex(0xa3e635), hex(0xe879f9), hex(0xfde047)];

    /// The colours of something that moves.
    #[derive(Clone, Copy)]
    pub struct Palette {
        pub body: Color32,
        pub edge: Color32,
    }

    pub const AMBER: Palette = Palette { body: ROBOT, edge: spelt(shared::ROBOT_EDGE) };
    /// A robot that a Sieve must stop.
    pub const UNWANTED: Palette = Palette { body: hex(0xf472b6), edge: hex(0xfbcfe8) };
    /// What the player moves and places: crates, pegs and walls.
    pub const TIMBER: Palette = Palette { body: hex(0x7a5c3e), edge: hex(0xe3c08d) };
    /// Such a thing where it breaks a rule.
    pub const AT_FAULT: Palette = Palette { body: hex(0x7d3842), edge: BLOCKED };

    /// A colour as it looks at some strength on the floor. Being opaque, it does not build up where
    /// strokes overlap.
    pub fn on_floor(colour: Color32, strength: f32) -> Color32 {
        FLOOR.lerp_to_gamma(colour, strength)
    }

    /// A control under the pointer.
    pub fn lit(colour: Color32, t: f32) -> Color32 {
        colour.lerp_to_gamma(TEXT, 0.14 * t)
    }
}

/// In egui's points, which are pixels in a window of the size [`WINDOW`](size::WINDOW).
pub(crate) mod size {
    use bevy::math::Vec2;

    pub const WINDOW: Vec2 = Vec2::new(1280.0, 720.0);
    pub const LEFT_MARGIN: f32 = 52.0;
    pub const RIGHT_MARGIN: f32 = 40.0;
    pub const HEADER: f32 = 84.0;
    pub const FOOTER: f32 = 84.0;
    /// What a lesson takes from the stage for its caption.
    pub const CAPTION: f32 = 26.0;
    pub const SIDE: f32 = 236.0;
    pub const GUTTER: f32 = 32.0;
    pub const DIALOG: f32 = 300.0;
    /// The bands above and below a room, and the columns beside it.
    pub const HUD: f32 = 70.0;
    pub const TOOLBOX: f32 = 104.0;
    pub const RESULTS: f32 = 260.0;
    /// The radius of a level on the map.
    pub const MARKER: f32 = 17.0;
    /// The least that a card for one of the player's own levels takes, with the gap round it.
    pub const OWN_CARD: Vec2 = Vec2::new(220.0, 152.0);

    // The editor's.
    pub const TOOLBAR: f32 = 64.0;
    pub const WIDE_SIDE: f32 = 300.0;
    /// Round the room, for the handles of what lies at its edge.
    pub const STAGE_MARGIN: f32 = 22.0;
    pub const WIDE_DIALOG: f32 = 480.0;
    pub const BROWSER: Vec2 = Vec2::new(820.0, 480.0);
    pub const SAVE_BUTTON: f32 = 98.0;
    pub const FIELD: Vec2 = Vec2::new(82.0, 24.0);
    pub const FIELD_NAME: f32 = 84.0;
    pub const FIELD_GAP: f32 = 6.0;
    /// From what is selected to its frame.
    pub const FRAME_GAP: f32 = 14.0;
    /// What is shorter than this on the screen has no room for handles.
    pub const SHORT_SIDE: f32 = 28.0;

    pub const CARD_GAP: f32 = 14.0;
    pub const CARD_PADDING: Vec2 = Vec2::new(20.0, 14.0);
    /// What a card takes besides its contents: the heading and the padding.
    pub const CARD_FRAME: f32 = 2.0 * CARD_PADDING.y + 23.0;
    pub const CARD_CORNER: f32 = 12.0;
    pub const CORNER: f32 = 8.0;
    pub const GAP: f32 = 10.0;
    pub const BUTTON: f32 = 38.0;
    pub const SIDE_BUTTON: f32 = 80.0;
    pub const BLUEPRINT_BUTTON: f32 = 128.0;
    pub const SMALL_BUTTON: f32 = 22.0;
    pub const ROW: f32 = 30.0;
    pub const TIGHT_ROW: f32 = 22.0;
    /// From the start of a row to its label, where a dot or a sign leads it.
    pub const INDENT: f32 = 22.0;
    pub const SLIDER: f32 = 204.0;
    pub const SHORT_SLIDER: f32 = 150.0;
    pub const KNOB: f32 = 8.0;
    pub const SWITCH: Vec2 = Vec2::new(34.0, 18.0);
    pub const DIAL: f32 = 79.0;
    /// The height of a place in a Sieve's tray.
    pub const SLOT: f32 = 62.0;
    pub const SLOT_GAP: f32 = 6.0;

    pub const STAR: f32 = 8.0;
    pub const BIG_STAR: f32 = 30.0;

    pub const HAIRLINE: f32 = 0.7;
    pub const THIN_LINE: f32 = 1.1;
    pub const LINE: f32 = 1.6;
    pub const RING: f32 = 2.0;
    pub const BOLD_LINE: f32 = 2.4;
    pub const DASH: f32 = 5.0;
    pub const DOT: f32 = 3.5;
    pub const WAYPOINT: f32 = 5.0;
    /// The radius of a round mark with a sign in it.
    pub const MARK: f32 = 7.0;
    pub const ARROW_HEAD: f32 = 10.0;
    pub const LABEL_OFFSET: f32 = 14.0;
    pub const TURN_KNOB: f32 = 11.0;
    /// From the thing that is turned to its knob.
    pub const KNOB_ARM: f32 = 24.0;
    pub const CRATE_FRAME: f32 = 5.0;
    pub const SPARK_FLIGHT: f32 = 70.0;
    /// How near the pointer must come to something thin or tiny to take hold of it.
    pub const GRIP: f32 = 8.0;
    /// How far a place that matters pulls the pointer.
    pub const SNAP: f32 = 12.0;
}

pub(crate) mod font {
    use bevy_egui::egui::{FontFamily, FontId};

    pub fn bold_family() -> FontFamily {
        FontFamily::Name("bold".into())
    }

    pub fn score() -> FontId {
        FontId::new(44.0, bold_family())
    }

    pub fn lead() -> FontId {
        FontId::proportional(18.0)
    }

    pub fn figure() -> FontId {
        FontId::new(32.0, bold_family())
    }

    pub fn title() -> FontId {
        FontId::new(22.0, bold_family())
    }

    pub fn section() -> FontId {
        FontId::new(16.0, bold_family())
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

    pub fn narration() -> FontId {
        FontId::proportional(16.0)
    }

    pub fn sign() -> FontId {
        FontId::proportional(18.0)
    }

    pub fn caption() -> FontId {
        FontId::proportional(12.0)
    }

    pub fn small() -> FontId {
        FontId::proportional(13.0)
    }
}

/// The seconds in which an eased value covers about two thirds of what is left of its way.
pub(crate) const EASING: f64 = 0.06;
