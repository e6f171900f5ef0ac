//! How a mark looks in each role.

use bevy_egui::egui::Color32;

use crate::game::base::{colour, size};
use crate::lessons::Role;

#[derive(Clone, Copy)]
pub(super) struct Look {
    pub colour: Color32,
    pub width: f32,
    /// The radius of a point.
    pub dot: f32,
    /// How strongly a region is filled.
    pub fill: f32,
    pub is_dashed: bool,
}

impl Look {
    pub const POINTED: Self =
        Self { colour: colour::TEXT, width: 3.5, dot: 7.0, fill: 0.2, is_dashed: false };

    pub fn of(role: Role) -> Self {
        let (colour, width, dot, fill) = match role {
            Role::Input => (colour::OBSTACLE_EDGE, size::LINE, 4.0, 0.2),
            Role::Red => (colour::BLOCKED, size::LINE, 4.0, 0.14),
            Role::Blue => (colour::FREE_CIRCLE, size::LINE, 4.0, 0.16),
            Role::Query => (colour::TEXT, size::LINE, 5.5, 0.1),
            Role::Guide => (colour::TURN, size::THIN_LINE, 3.5, 0.1),
            Role::Working => (colour::ROADMAP, size::BOLD_LINE, 4.5, 0.12),
            Role::Focus => (colour::ROBOT, 3.2, 6.0, 0.3),
            Role::Dropped => (colour::NARROWEST, 3.2, 6.0, 0.1),
            Role::Kept => (colour::GOAL, size::BOLD_LINE, 5.0, 0.16),
        };
        Self { colour, width, dot, fill, is_dashed: matches!(role, Role::Guide | Role::Dropped) }
    }

    pub fn tint(self) -> Color32 {
        self.colour.gamma_multiply(self.fill)
    }
}
