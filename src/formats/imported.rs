//! A level, with what it was made from.

use std::path::Path;

use glam::DVec2;

use super::drawing::{Converted, Labels, Part};
use super::queries::{self, CellAnchor, Placing};
use super::{FileError, Frame, Loaded, Selector};
use crate::geometry::{Point, position_of};
use crate::level::Level;

/// What [`Import::run`](super::Import::run) makes. A level or a map has no parts.
#[derive(Clone, Debug)]
pub struct Imported {
    /// That of a map or a drawing is named after its file, and has no robot.
    pub level: Level,
    /// How the file's coordinates became the world's.
    pub frame: Frame,
    /// Whether the bounds are just the extent of the shapes, so that there may be no way round them.
    pub has_tight_bounds: bool,
    parts: Vec<Part>,
    labels: Labels,
    /// The part that each obstacle comes from.
    origins: Vec<usize>,
    placing: Placing,
    /// For a picture: the threshold and the least wall that it was traced with.
    #[cfg_attr(not(feature = "game"), allow(dead_code))]
    pub(crate) tracing: Option<(u8, u32)>,
}

impl Imported {
    /// `cells` is the size of a map whose units are cells.
    pub(super) fn new(converted: Converted, cells: Option<DVec2>, uses_file_frame: bool) -> Self {
        let Converted { level, frame, has_tight_bounds, parts, labels, origins, tracing } =
            converted;
        let placing = Placing {
            rows: if uses_file_frame { frame } else { Frame::default() },
            cells: if cells.is_some() { frame } else { Frame::default() },
            size: cells.unwrap_or(position_of(level.bounds.max())),
        };
        Self { level, frame, has_tight_bounds, parts, labels, origins, placing, tracing }
    }

    /// Each fill, stroke and geometry that shows, in the order of painting.
    pub fn parts(&self) -> &[Part] {
        &self.parts
    }

    /// The part that an obstacle of the level, as it was imported, comes from.
    pub fn part_of(&self, obstacle: usize) -> Option<&Part> {
        self.parts.get(*self.origins.get(obstacle)?)
    }

    /// Each selector that the file offers, with the number of shapes that it chooses, in the order
    /// of the keys. Those for single shapes by their numbers are left out.
    pub fn selectors(&self) -> Vec<(Selector, usize)> {
        self.labels.counts()
    }

    /// Those that choose one of this file's parts, the first of which chooses only its shape.
    pub fn selectors_of(&self, part: &Part) -> Vec<Selector> {
        self.labels.selectors_of(part.label())
    }

    /// Like [`load_queries`](super::load_queries), but a scenario's cells follow their map however
    /// it was scaled or widened, and a table is in the frame that the options name.
    pub fn load_queries(
        &self,
        path: impl AsRef<Path>,
        anchor: CellAnchor,
    ) -> Result<Loaded<Vec<[Point; 2]>>, FileError> {
        queries::load(path.as_ref(), &self.placing, anchor)
    }
}
