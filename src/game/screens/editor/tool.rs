//! What the pointer does on the stage.

use bevy_egui::egui::Key;
use egui_phosphor::regular as icon;

use crate::editing::Role;
use crate::level::Draft;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Tool {
    Select,
    Polygon,
    Rectangle,
    Circle,
    Wall,
    Hole,
    Robot,
    Crate,
    /// Draws a new outline for a robot.
    Outline(usize),
}

impl Tool {
    /// Those of the toolbar, each with its name, its sign and its key.
    pub const ALL: [(Self, &str, &str, Key); 8] = [
        (Self::Select, "Select", icon::CURSOR, Key::V),
        (Self::Polygon, "Polygon", icon::POLYGON, Key::P),
        (Self::Rectangle, "Rectangle", icon::RECTANGLE, Key::R),
        (Self::Circle, "Circle", icon::CIRCLE, Key::C),
        (Self::Wall, "Wall", icon::LINE_SEGMENTS, Key::W),
        (Self::Hole, "Hole", icon::SCISSORS, Key::H),
        (Self::Robot, "Robot", icon::ROBOT, Key::B),
        (Self::Crate, "Crate", icon::PACKAGE, Key::K),
    ];

    pub fn hint(self) -> &'static str {
        match self {
            Self::Select => "Click or drag a frame to select. Shift adds.",
            Self::Polygon => "Click each corner, then the first one again.",
            Self::Rectangle => "Drag from corner to corner.",
            Self::Circle => "Drag from the middle outwards.",
            Self::Wall => "Drag, or click each bend and the last one twice.",
            Self::Hole => "Drag a box or click corners. It cuts solids and walls.",
            Self::Robot => "Click the start, then the goal.",
            Self::Crate => "Drag a box, or click each corner.",
            Self::Outline(_) => "Click the robot's corners round its start.",
        }
    }

    pub fn suits(self, draft: &Draft) -> bool {
        match self {
            Self::Crate => draft.accepts(Role::Crate),
            Self::Outline(robot) => robot < draft.robots.len(),
            _ => true,
        }
    }

    /// Whether it takes any number of points, and not just two.
    pub fn draws_lines(self) -> bool {
        !matches!(self, Self::Select | Self::Rectangle | Self::Circle | Self::Robot)
    }
}
