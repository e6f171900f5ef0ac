//! The colours of a room, as SVG spells them. Those that only the window has are in its theme.

pub const BACKDROP: &str = "#0b1220";
pub const FLOOR: &str = "#111c30";
pub const GRID: &str = "#2f3f5c";
pub const TEXT: &str = "#e6edf7";
pub const QUIET: &str = "#8fa1bf";
pub const OBSTACLE: &str = "#3a4a66";
pub const OBSTACLE_EDGE: &str = "#7f93b8";
pub const ROBOT: &str = "#ffb020";
pub const ROBOT_EDGE: &str = "#ffdf9e";
pub const EYE: &str = "#ffffff";
pub const GOAL: &str = "#7ee787";
pub const BLOCKED: &str = "#ff6b6b";
pub const ROADMAP: &str = "#2dd4bf";
