//! Figures anywhere in the plane, as a file has them.

use glam::{DVec2, DVec3};

use super::{Extent, LabelId, Labels, Noun, Warnings};
use crate::formats::Frame;
use crate::geometry::FillRule;
use crate::planning::limits;

/// With y up, in the file's own units or in metres on the ground.
#[derive(Default)]
pub(in crate::formats) struct Drawing {
    /// What becomes the bounds. Without one, that is the figures' extent.
    pub(in crate::formats) page: Option<Extent>,
    /// Whether a solid that fills the bounds is only what the rest is drawn on.
    pub(in crate::formats) skips_backdrop: bool,
    /// The colour beneath everything, if colours are to tell floor from wall.
    pub(in crate::formats) ground: Option<DVec3>,
    /// In the order of painting.
    pub(in crate::formats) figures: Vec<Figure>,
    /// Each refers only to those before it.
    pub(in crate::formats) clips: Vec<Clip>,
    pub(in crate::formats) labels: Labels,
    /// From the file's coordinates to these.
    pub(in crate::formats) frame: Frame,
    /// What was done to the coordinates that the user may not expect, each a clause.
    pub(in crate::formats) moves: Vec<String>,
    pub(in crate::formats) warnings: Warnings,
    /// For a picture: the threshold and the least wall that it was traced with.
    pub(in crate::formats) tracing: Option<(u8, u32)>,
    corners: usize,
}

pub(in crate::formats) struct Figure {
    /// One that is closed ends on its first position.
    pub(in crate::formats) chains: Vec<Vec<DVec2>>,
    pub(in crate::formats) paint: Paint,
    /// The index in [`Drawing::clips`] of what it shows through.
    pub(in crate::formats) clip: Option<usize>,
    pub(in crate::formats) label: LabelId,
    pub(in crate::formats) look: Option<Look>,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::formats) enum Paint {
    /// Each chain is a wall.
    Line,
    /// The chains are rings, filled together.
    Fill(FillRule),
    /// The first chain is a solid, and the others are its holes.
    Polygon,
}

/// How a fill or a stroke is painted.
#[derive(Clone, Copy, Default)]
pub(in crate::formats) struct Look {
    /// From 0 to 1. Of a gradient or a pattern, the mean.
    pub(in crate::formats) colour: DVec3,
    pub(in crate::formats) alpha: f64,
    pub(in crate::formats) is_pattern: bool,
    /// Only a stroke has one.
    pub(in crate::formats) width: Option<f64>,
    /// The first figure that it can hide. In a translucent group, that is the group's first. A
    /// translucent paint hides none.
    pub(in crate::formats) hides_from: Option<usize>,
    /// The index of the same shape's stroke or fill.
    pub(in crate::formats) partner: Option<usize>,
}

/// What its figures fill, as far as that lies within another clip.
pub(in crate::formats) struct Clip {
    /// Each with whether it shows, or hides again as black does in a mask.
    pub(in crate::formats) figures: Vec<(Figure, bool)>,
    pub(in crate::formats) within: Option<usize>,
}

impl Figure {
    pub(in crate::formats) fn new(paint: Paint, chains: Vec<Vec<DVec2>>, label: LabelId) -> Self {
        Self { chains, paint, clip: None, label, look: None }
    }

    pub(super) fn partner(&self) -> Option<usize> {
        self.look?.partner
    }

    pub(super) fn is_stroke(&self) -> bool {
        self.look.is_some_and(|look| look.width.is_some())
    }
}

impl Drawing {
    /// Adds a shape of one figure that is not clipped.
    pub(in crate::formats) fn add(
        &mut self,
        paint: Paint,
        chains: Vec<Vec<DVec2>>,
        group: LabelId,
    ) -> Result<(), String> {
        if chains.iter().all(Vec::is_empty) {
            self.warnings.skip(1, Noun::EMPTY_GEOMETRY);
            return Ok(());
        }
        let corners = |chain: &Vec<DVec2>| match &chain[..] {
            [first, .., last] if first == last => chain.len() - 1,
            _ => chain.len(),
        };
        self.count_corners(chains.iter().map(corners).sum())?;
        self.figures.push(Figure::new(paint, chains, self.labels.add_shape(group)));
        Ok(())
    }

    /// Notes that there are so many more corners, unless that is past the limit.
    pub(in crate::formats) fn count_corners(&mut self, more: usize) -> Result<(), String> {
        self.corners = self.corners.saturating_add(more);
        limits::check_corners(self.corners).map_err(|cause| cause.to_string())
    }

    pub(in crate::formats) fn extent(&self) -> Option<Extent> {
        Extent::around(self.figures.iter().flat_map(|figure| figure.chains.iter().flatten()))
    }

    /// Moves the figures and the clips, but neither the page nor the frame.
    pub(in crate::formats) fn map_positions(&mut self, moved: impl Fn(DVec2) -> DVec2) {
        let in_clips = self.clips.iter_mut().flat_map(|clip| &mut clip.figures).map(|it| &mut it.0);
        for figure in self.figures.iter_mut().chain(in_clips) {
            figure.chains.iter_mut().flatten().for_each(|position| *position = moved(*position));
        }
    }

    /// Turns y from down to up within the page, which so keeps its coordinates.
    pub(in crate::formats) fn mirror(&mut self) {
        if let Some(Extent { min, max }) = self.page.or_else(|| self.extent()) {
            self.map_positions(|position| DVec2::new(position.x, min.y + max.y - position.y));
            self.frame = self.frame.then(DVec2::new(1.0, -1.0), DVec2::new(0.0, min.y + max.y));
        }
    }
}
