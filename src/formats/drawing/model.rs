//! Figures anywhere in the plane, as a file has them.

use glam::DVec2;

use super::{Extent, Noun, Warnings};
use crate::geometry::FillRule;
use crate::planning::limits;

/// In the file's own units, with y up.
#[derive(Default)]
pub(in crate::formats) struct Drawing {
    /// What becomes the bounds. Without one, that is the figures' extent.
    pub(in crate::formats) page: Option<Extent>,
    /// Whether a solid that fills the bounds is only what the rest is drawn on.
    pub(in crate::formats) skips_backdrop: bool,
    pub(in crate::formats) figures: Vec<Figure>,
    /// Each refers only to those before it.
    pub(in crate::formats) clips: Vec<Clip>,
    pub(in crate::formats) warnings: Warnings,
    corners: usize,
}

pub(in crate::formats) struct Figure {
    /// One that is closed ends on its first position.
    pub(in crate::formats) chains: Vec<Vec<DVec2>>,
    pub(in crate::formats) paint: Paint,
    /// The index in [`Drawing::clips`] of what it shows through.
    pub(in crate::formats) clip: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::formats) enum Paint {
    /// Each chain is a wall.
    Line,
    /// The chains are rings, filled together.
    Fill(FillRule),
    /// The same, but a chain that encloses nothing is a wall.
    FillAndLine(FillRule),
    /// The first chain is a solid, and the others are its holes.
    Polygon,
}

/// What any of its figures fills, as far as that lies within another clip.
pub(in crate::formats) struct Clip {
    pub(in crate::formats) figures: Vec<Figure>,
    pub(in crate::formats) within: Option<usize>,
}

impl Drawing {
    /// Adds a figure that is not clipped.
    pub(in crate::formats) fn add(
        &mut self,
        paint: Paint,
        chains: Vec<Vec<DVec2>>,
    ) -> Result<(), String> {
        if chains.iter().all(Vec::is_empty) {
            self.warnings.skip(1, Noun("empty geometry", "empty geometries"));
            return Ok(());
        }
        let corners = |chain: &Vec<DVec2>| match &chain[..] {
            [first, .., last] if first == last => chain.len() - 1,
            _ => chain.len(),
        };
        self.count_corners(chains.iter().map(corners).sum())?;
        self.figures.push(Figure { chains, paint, clip: None });
        Ok(())
    }

    /// Notes that there are so many more corners, unless that is past the limit.
    pub(in crate::formats) fn count_corners(&mut self, more: usize) -> Result<(), String> {
        self.corners += more;
        limits::check_corners(self.corners).map_err(|cause| cause.to_string())
    }

    pub(in crate::formats) fn extent(&self) -> Option<Extent> {
        Extent::around(self.figures.iter().flat_map(|figure| figure.chains.iter().flatten()))
    }

    /// Moves the figures and the clips, but not the page.
    pub(in crate::formats) fn map_positions(&mut self, moved: impl Fn(DVec2) -> DVec2) {
        let in_clips = self.clips.iter_mut().flat_map(|clip| &mut clip.figures);
        for figure in self.figures.iter_mut().chain(in_clips) {
            figure.chains.iter_mut().flatten().for_each(|position| *position = moved(*position));
        }
    }
}
