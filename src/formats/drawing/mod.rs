//! What SVG, GeoJSON and WKT have in common: figures anywhere in the plane, and their way to a level.
//!
//! 1. `fit` brings them into the coordinate range and onto the grid.
//! 2. `trace` makes obstacles of them, with `stencil` to clip them.
//! 3. `simpler` drops corners, if that is asked for.

mod fit;
mod notes;
mod simpler;
mod stencil;
mod trace;

use glam::DVec2;

pub(super) use fit::Extent;
use fit::Fit;
pub(super) use notes::{Notes, Noun};
use trace::Tracer;

use super::{LoadOptions, Loaded};
use crate::geometry::{FillRule, Point, place_of};
use crate::level::{Level, TextError};
use crate::planning::limits;

/// In the file's own units, with y up.
#[derive(Default)]
pub(super) struct Drawing {
    /// What becomes the bounds. Without one, that is the figures' extent.
    pub(super) page: Option<Extent>,
    /// Whether a solid that fills the bounds is only what the rest is drawn on.
    pub(super) skips_backdrop: bool,
    pub(super) figures: Vec<Figure>,
    /// Each refers only to those before it.
    pub(super) stencils: Vec<Stencil>,
    pub(super) notes: Notes,
    corners: usize,
}

pub(super) struct Figure {
    /// One that is closed ends on its first place.
    pub(super) chains: Vec<Vec<DVec2>>,
    pub(super) paint: Paint,
    /// The place in [`Drawing::stencils`] of what it shows through.
    pub(super) stencil: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Paint {
    /// Each chain is a wall.
    Line,
    /// The chains are rings, filled together.
    Fill(FillRule),
    /// The same, but a chain that encloses nothing is a wall.
    FillAndLine(FillRule),
    /// The first chain is a solid, and the others are its holes.
    Polygon,
}

/// What any of its figures fills, as far as that lies within another stencil.
pub(super) struct Stencil {
    pub(super) figures: Vec<Figure>,
    pub(super) within: Option<usize>,
}

impl Drawing {
    /// Adds a figure that is not clipped.
    pub(super) fn add(&mut self, paint: Paint, chains: Vec<Vec<DVec2>>) -> Result<(), String> {
        if chains.iter().all(Vec::is_empty) {
            self.notes.skip(1, Noun("empty geometry", "empty geometries"));
            return Ok(());
        }
        let corners = |chain: &Vec<DVec2>| match &chain[..] {
            [first, .., last] if first == last => chain.len() - 1,
            _ => chain.len(),
        };
        self.count_corners(chains.iter().map(corners).sum())?;
        self.figures.push(Figure { chains, paint, stencil: None });
        Ok(())
    }

    /// Notes that there are so many more corners, unless that is past the limit.
    pub(super) fn count_corners(&mut self, more: usize) -> Result<(), String> {
        self.corners += more;
        limits::check_corners(self.corners).map_err(|cause| cause.to_string())
    }

    pub(super) fn extent(&self) -> Option<Extent> {
        Extent::around(self.figures.iter().flat_map(|figure| figure.chains.iter().flatten()))
    }

    /// Moves the figures and the stencils, but not the page.
    pub(super) fn move_places(&mut self, moved: impl Fn(DVec2) -> DVec2) {
        let in_stencils = self.stencils.iter_mut().flat_map(|stencil| &mut stencil.figures);
        for figure in self.figures.iter_mut().chain(in_stencils) {
            figure.chains.iter_mut().flatten().for_each(|place| *place = moved(*place));
        }
    }

    pub(super) fn into_level(
        self,
        name: &str,
        options: LoadOptions,
    ) -> Result<Loaded<Level>, TextError> {
        self.traced(name, options).map_err(|cause| TextError::new(None, cause))
    }

    fn traced(mut self, name: &str, options: LoadOptions) -> Result<Loaded<Level>, String> {
        let Some(extent) = self.page.or_else(|| self.extent()) else {
            return Err(self.notes.nothing_drawn());
        };
        let fit = Fit::new(extent, options.scale, &mut self.notes)?;
        let mut tracer = Tracer::new(&fit, self.skips_backdrop, &mut self.notes);
        let in_stencils = self.stencils.iter().flat_map(|stencil| &stencil.figures);
        tracer.check_crossings(in_stencils.chain(&self.figures))?;
        self.stencils.iter().try_for_each(|stencil| tracer.add_stencil(stencil))?;
        self.figures.iter().try_for_each(|figure| tracer.add_figure(figure))?;
        let mut obstacles = tracer.finish();
        match self.page {
            None if obstacles.is_empty() => return Err(self.notes.nothing_drawn()),
            Some(_) if obstacles.is_empty() => self.notes.say("the room is empty"),
            _ => obstacles = simpler::simplified(obstacles, options.simplify, &mut self.notes),
        }
        let content = Level { obstacles, ..Level::new(name, fit.bounds()) };
        Ok(Loaded { content, warnings: self.notes.into_sentences() })
    }
}

/// A map, scaled and simplified as a drawing is.
pub(super) fn redraw(map: Loaded<Level>, options: LoadOptions) -> Result<Loaded<Level>, TextError> {
    if options == LoadOptions::default() {
        return Ok(map);
    }
    let Loaded { content: level, warnings } = map;
    let places =
        |corners: &[Point]| -> Vec<DVec2> { corners.iter().copied().map(place_of).collect() };
    let page = Extent::around(&places(&level.bounds.corners()));
    let mut drawing = Drawing { page, ..Drawing::default() };
    warnings.into_iter().for_each(|warning| drawing.notes.say(warning));
    for obstacle in &level.obstacles {
        let paint = if obstacle.is_wall() { Paint::Line } else { Paint::Polygon };
        let chains = obstacle.shape().lines();
        drawing.figures.push(Figure { chains: chains.map(places).collect(), paint, stencil: None });
    }
    drawing.into_level(&level.name, options)
}
