//! What is drawn over what.

use crate::level::Lens;

/// From the bottom up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Depth {
    #[default]
    Tints,
    Grid,
    Hatching,
    SweptArea,
    FloorLines,
    InflatedWalls,
    Obstacles,
    Overlays,
    Highlights,
    /// Hides whatever of the above lies outside the room.
    Backdrop,
    /// The room's art. Until it fades, it hides all of the above.
    Ground,
    Shadows,
    Walls,
    Zones,
    Answer,
    Routes,
    Cargo,
    Robots,
    Marks,
}

/// A depth, and the order within it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Layer(pub Depth, pub u8);

impl Layer {
    /// The z from one order to the next.
    pub(super) const THICKNESS: f32 = 0.25;

    /// A lens has four layers at each depth. They lie over those that belong to no lens.
    pub fn of_lens(lens: Lens, depth: Depth, nth: u8) -> Self {
        Self(depth, 4 * (1 + lens as u8) + nth)
    }

    pub fn z(self) -> f32 {
        f32::from(u16::from_be_bytes([self.0 as u8, self.1])) * Self::THICKNESS
    }
}
