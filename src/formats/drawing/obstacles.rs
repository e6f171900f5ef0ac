//! Figures become valid obstacles: filled by their rule, repaired, clipped or skipped.

use super::clip::ClipRegion;
use super::fit::Fit;
use super::{Clip, Figure, Noun, Paint, Warnings};
use crate::geometry::{
    Layer, NoTrace, Outline, OutlineError, Overlay, Point, PolygonSet, Rect, convex_hull, ring,
    union_all,
};
use crate::level::Crossings;
use crate::planning::{Obstacle, Shape, limits};

/// The fraction of the page that a backdrop covers: it may be inset a little, or have round corners.
const BACKDROP_COVER: f64 = 0.98;
/// The fraction of its convex hull that a backdrop covers, rounding apart.
const BACKDROP_CONVEXITY: f64 = 0.9999;

const BACKDROP: Noun = Noun("backdrop that fills the page", "backdrops that fill the page");
const OFF_THE_PAGE: Noun = Noun("shape beside the page", "shapes beside the page");
const CLIPPED_AWAY: Noun = Noun("shape that is clipped away", "shapes that are clipped away");
const NO_AREA: Noun = Noun("outline with no area", "outlines with no area");
const NO_LENGTH: Noun = Noun("line with no length", "lines with no length");
const CROSSED: Noun = Noun("outline that crosses itself", "outlines that cross themselves");

pub(super) struct ObstacleBuilder<'a> {
    fit: &'a Fit,
    skips_backdrop: bool,
    warnings: &'a mut Warnings,
    /// One for each clip so far.
    regions: Vec<ClipRegion>,
    obstacles: Vec<Obstacle>,
    corners: usize,
    repaired: usize,
}

impl<'a> ObstacleBuilder<'a> {
    pub(super) fn new(fit: &'a Fit, skips_backdrop: bool, warnings: &'a mut Warnings) -> Self {
        let (regions, obstacles) = (Vec::new(), Vec::new());
        Self { fit, skips_backdrop, warnings, regions, obstacles, corners: 0, repaired: 0 }
    }

    /// Comes before anything is built, so that a refusal need not wait for the figures that fit.
    pub(super) fn check_crossings<'f>(
        &self,
        figures: impl Iterator<Item = &'f Figure>,
    ) -> Result<(), String> {
        let mut crossings = Crossings::default();
        let mut filled = figures.filter(|figure| figure.paint != Paint::Line);
        filled.try_for_each(|figure| crossings.count(&self.on_grid(figure)))
    }

    pub(super) fn add_clip(&mut self, clip: &Clip) -> Result<(), String> {
        let mut parts = Vec::new();
        for figure in &clip.figures {
            let Paint::Fill(rule) = figure.paint else { continue };
            let part = PolygonSet::fill(self.on_grid(figure), rule, &mut NoTrace);
            parts.push(self.clipped(part, figure.clip));
        }
        let open = self.clipped(union_all(parts, &mut NoTrace), clip.within);
        self.count_corners(open.edges().count())?;
        self.regions.push(ClipRegion::new(open));
        Ok(())
    }

    pub(super) fn add_figure(&mut self, figure: &Figure) -> Result<(), String> {
        let chains = self.on_grid(figure);
        let Some(bounds) = Rect::around(chains.iter().flatten().copied()) else {
            return self.skip(NO_AREA);
        };
        let shows_all = figure.clip.map(|clip| self.regions[clip].shows_all(bounds));
        let clip = figure.clip.filter(|_| shows_all != Some(Some(true)));
        match figure.paint {
            _ if !bounds.meets(self.fit.bounds()) => self.skip(OFF_THE_PAGE),
            _ if shows_all == Some(Some(false)) => self.skip(CLIPPED_AWAY),
            Paint::Line => chains.into_iter().try_for_each(|line| self.add_line(line, clip)),
            _ => self.add_filled(figure, chains, clip),
        }
    }

    pub(super) fn finish(self) -> Vec<Obstacle> {
        if self.repaired > 0 {
            self.warnings.push(format!("repaired {}", CROSSED.counted(self.repaired)));
        }
        self.obstacles
    }

    fn on_grid(&self, figure: &Figure) -> Vec<Vec<Point>> {
        let is_ring = figure.paint != Paint::Line;
        figure.chains.iter().map(|chain| self.fit.corners(chain, is_ring)).collect()
    }

    fn add_line(&mut self, line: Vec<Point>, clip: Option<usize>) -> Result<(), String> {
        let stretches = match clip {
            _ if line.len() < 2 => return self.skip(NO_LENGTH),
            Some(clip) => self.regions[clip].clip_line(&line),
            None => vec![line],
        };
        self.warnings.skip(usize::from(stretches.is_empty()), CLIPPED_AWAY);
        let mut walls = stretches.into_iter().flat_map(|it| Obstacle::new(Shape::Wall(it)));
        walls.try_for_each(|wall| self.push(wall))
    }

    fn add_filled(
        &mut self,
        figure: &Figure,
        rings: Vec<Vec<Point>>,
        clip: Option<usize>,
    ) -> Result<(), String> {
        let outlines: Vec<_> = rings.iter().map(|ring| Outline::new(ring)).collect();
        let flat = outlines.iter().map(|outline| *outline == Err(OutlineError::NoArea));
        let flat: Vec<_> = figure.chains.iter().zip(flat).filter(|it| it.1).collect();
        for (chain, _) in &flat {
            match figure.paint {
                Paint::FillAndLine(_) => self.add_line(self.fit.corners(chain, false), clip)?,
                _ => self.skip(NO_AREA)?,
            }
        }
        if flat.len() == rings.len() {
            return Ok(());
        }
        self.repaired += outlines.iter().filter(|outline| outline.is_err()).count() - flat.len();
        let solid = match figure.paint {
            Paint::Fill(rule) | Paint::FillAndLine(rule) => {
                PolygonSet::fill(&rings, rule, &mut NoTrace)
            }
            _ => outer_less_holes(&rings, &outlines),
        };
        if solid.is_empty() {
            return self.skip(NO_AREA);
        }
        match self.clipped(solid, clip) {
            solid if solid.is_empty() => self.skip(CLIPPED_AWAY),
            solid if self.skips_backdrop && self.fills_the_page(&solid) => self.skip(BACKDROP),
            solid => (solid.polygons().iter().flat_map(Obstacle::from_polygon))
                .try_for_each(|obstacle| self.push(obstacle)),
        }
    }

    fn clipped(&self, solid: PolygonSet, clip: Option<usize>) -> PolygonSet {
        match clip {
            Some(clip) => solid.intersection(self.regions[clip].open(), &mut NoTrace),
            None => solid,
        }
    }

    fn fills_the_page(&self, solid: &PolygonSet) -> bool {
        let page = self.fit.bounds().corners();
        let area = |corners: &[Point]| ring::double_area(corners) as f64;
        let is_large = |corners: &[Point]| area(corners) >= BACKDROP_COVER * area(&page);
        if !solid.rings().any(is_large) {
            return false;
        }
        let page_set = PolygonSet::inside(page);
        let shown = solid.intersection(&page_set, &mut NoTrace);
        matches!(shown.rings().collect::<Vec<_>>()[..], [only] if is_large(only)
            && area(only) >= BACKDROP_CONVEXITY * area(&convex_hull(only, &mut NoTrace)))
    }

    fn count_corners(&mut self, more: usize) -> Result<(), String> {
        self.corners += more;
        limits::check_corners(self.corners).map_err(|cause| cause.to_string())
    }

    fn push(&mut self, obstacle: Obstacle) -> Result<(), String> {
        self.count_corners(obstacle.shape().corners().count())?;
        self.obstacles.push(obstacle);
        Ok(())
    }

    fn skip(&mut self, what: Noun) -> Result<(), String> {
        self.warnings.skip(1, what);
        Ok(())
    }
}

/// Each ring is first filled on its own, so it does not matter which way it winds.
fn outer_less_holes(
    rings: &[Vec<Point>],
    outlines: &[Result<Outline, OutlineError>],
) -> PolygonSet {
    let mut overlay = Overlay::default();
    for (index, (ring, outline)) in rings.iter().zip(outlines).enumerate() {
        let layer = if index == 0 { Layer::Subject } else { Layer::Clip };
        match outline {
            Ok(outline) => overlay.add_ring(layer, outline.corners()),
            Err(_) => {
                let repaired = PolygonSet::inside(ring);
                overlay.add_rings(layer, repaired.rings());
            }
        }
    }
    overlay.only(Layer::Subject, &mut NoTrace)
}
