//! What each figure covers on the grid: filled by its rule, repaired, clipped or skipped.

use super::clip::ClipRegion;
use super::erase::{Erasers, Work};
use super::fit::Fit;
use super::{Cap, Clip, Drawing, Figure, Join, Noun, Paint, Polyline, Stroke, Warnings};
use crate::geometry::{
    FillRule, Layer, NoTrace, Outline, OutlineError, Overlay, Point, PolygonSet, Rect, union_all,
};
use crate::level::Crossings;
use crate::planning::limits;

const OFF_THE_PAGE: Noun = Noun("shape beside the page", "shapes beside the page");
const CLIPPED_AWAY: Noun = Noun("shape that is clipped away", "shapes that are clipped away");
const NO_AREA: Noun = Noun("outline with no area", "outlines with no area");
const NO_LENGTH: Noun = Noun("line with no length", "lines with no length");
const CROSSED: Noun = Noun("outline that crosses itself", "outlines that cross themselves");

#[derive(Default)]
pub(super) struct Region {
    pub(super) solid: PolygonSet,
    /// Each with whether it runs round some of its own shape's fill.
    pub(super) lines: Vec<(Vec<Point>, bool)>,
}

impl Region {
    pub(super) fn corners(&self) -> impl Iterator<Item = Point> {
        self.solid.rings().chain(self.lines.iter().map(|(line, _)| &line[..])).flatten().copied()
    }

    pub(super) fn bounds(&self) -> Option<Rect> {
        Rect::around(self.corners())
    }
}

pub(super) struct RegionBuilder<'a> {
    fit: &'a Fit,
    /// One for each clip so far.
    clips: Vec<ClipRegion>,
    crossings: Crossings,
    corners: usize,
    repaired: usize,
    pub(super) work: Work,
}

impl<'a> RegionBuilder<'a> {
    pub(super) fn new(fit: &'a Fit) -> Self {
        let (clips, crossings, work) = Default::default();
        Self { fit, clips, crossings, corners: 0, repaired: 0, work }
    }

    /// One for each figure.
    pub(super) fn build(&mut self, drawing: &mut Drawing) -> Result<Vec<Region>, String> {
        // Comes before anything is built, so that a refusal need not wait for the figures that fit.
        let in_clips = drawing.clips.iter().flat_map(|clip| &clip.figures).map(|it| &it.0);
        for figure in in_clips.chain(&drawing.figures).filter(|it| it.paint != Paint::Line) {
            self.crossings.count(&self.on_grid(figure))?;
        }
        drawing.clips.iter().try_for_each(|clip| self.add_clip(clip))?;
        let mut regions = Vec::with_capacity(drawing.figures.len());
        for figure in &drawing.figures {
            // A shape's faults are told once, and for its fill.
            let is_second = figure.is_stroke() && figure.partner().is_some();
            let warnings = if is_second { &mut Warnings::default() } else { &mut drawing.warnings };
            let region = self.region(figure, warnings);
            self.count_corners(region.lines.iter().filter(|it| !it.1).map(|it| it.0.len()).sum())?;
            self.count_corners(region.solid.edges().count())?;
            regions.push(region);
        }
        if self.repaired > 0 {
            drawing.warnings.push(format!("repaired {}", CROSSED.counted(self.repaired)));
        }
        Ok(regions)
    }

    /// What a thin stroke covers at its true width.
    pub(super) fn painted_area(&mut self, figure: &Figure) -> Result<PolygonSet, String> {
        let width = figure.look.and_then(|look| look.width).unwrap_or_default();
        let stroke = Stroke { width, cap: Cap::Butt, join: Join::Bevel, tolerance: width / 8.0 };
        let mut rings = Vec::new();
        for chain in figure.chains.iter().filter(|_| width > 0.0) {
            let (is_smooth, is_closed) = (vec![false; chain.len()], chain.first() == chain.last());
            let line = Polyline { vertices: chain.clone(), is_smooth, is_closed };
            let outline = stroke.outline(&line, &mut |more| self.count_corners(more))?;
            rings.extend(outline.iter().map(|ring| self.fit.corners(ring, true)));
        }
        self.crossings.count(&rings)?;
        Ok(self.clipped(PolygonSet::fill(rings, FillRule::NonZero, &mut NoTrace), figure.clip))
    }

    fn add_clip(&mut self, clip: &Clip) -> Result<(), String> {
        let mut solids = Vec::new();
        for (figure, shows) in &clip.figures {
            let Paint::Fill(rule) = figure.paint else { continue };
            let solid = PolygonSet::fill(self.on_grid(figure), rule, &mut NoTrace);
            solids.push((self.clipped(solid, figure.clip), *shows));
        }
        let hiding = solids.iter().enumerate().filter(|(_, (_, shows))| !shows);
        let erasers = Erasers::new(hiding.map(|(index, (solid, _))| (solid, 0..index)));
        let showing = solids.iter().enumerate().filter(|(_, (_, shows))| *shows);
        let shown =
            showing.map(|(index, (solid, _))| erasers.erase_solid(solid, index, &self.work));
        let shown: Vec<PolygonSet> = shown.collect::<Result<_, _>>()?;
        // They are united, so where they cross each other counts too.
        if shown.len() > 1 {
            let rings = shown.iter().flat_map(PolygonSet::rings).map(<[Point]>::to_vec);
            self.crossings.count(&rings.collect::<Vec<_>>())?;
        }
        let open = self.clipped(union_all(shown, &mut NoTrace), clip.within);
        self.count_corners(open.edges().count())?;
        self.clips.push(ClipRegion::new(&open));
        Ok(())
    }

    fn region(&mut self, figure: &Figure, warnings: &mut Warnings) -> Region {
        let chains = self.on_grid(figure);
        let Some(bounds) = Rect::around(chains.iter().flatten().copied()) else {
            warnings.skip(1, NO_AREA);
            return Region::default();
        };
        let shows_all = figure.clip.map(|clip| self.clips[clip].shows_all(bounds));
        let clip = figure.clip.filter(|_| shows_all != Some(Some(true)));
        let mut region = Region::default();
        match figure.paint {
            _ if !bounds.meets(self.fit.bounds()) => warnings.skip(1, OFF_THE_PAGE),
            _ if shows_all == Some(Some(false)) => warnings.skip(1, CLIPPED_AWAY),
            Paint::Line => {
                for (line, chain) in chains.into_iter().zip(&figure.chains) {
                    let encloses = figure.partner().is_some()
                        && Outline::new(&self.fit.corners(chain, true))
                            != Err(OutlineError::NoArea);
                    let stretches = self.stretches(line, clip, warnings);
                    region.lines.extend(stretches.into_iter().map(|it| (it, encloses)));
                }
            }
            _ => region.solid = self.solid(figure, &chains, clip, warnings),
        }
        region
    }

    fn on_grid(&self, figure: &Figure) -> Vec<Vec<Point>> {
        let is_ring = figure.paint != Paint::Line;
        figure.chains.iter().map(|chain| self.fit.corners(chain, is_ring)).collect()
    }

    fn stretches(
        &self,
        line: Vec<Point>,
        clip: Option<usize>,
        warnings: &mut Warnings,
    ) -> Vec<Vec<Point>> {
        if line.len() < 2 {
            warnings.skip(1, NO_LENGTH);
            return Vec::new();
        }
        let stretches = match clip {
            Some(clip) => self.clips[clip].clip_line(&line),
            None => vec![line],
        };
        warnings.skip(usize::from(stretches.is_empty()), CLIPPED_AWAY);
        stretches
    }

    fn solid(
        &mut self,
        figure: &Figure,
        rings: &[Vec<Point>],
        clip: Option<usize>,
        warnings: &mut Warnings,
    ) -> PolygonSet {
        // A stroke's outline crosses itself by design.
        let checked = if figure.is_stroke() { &[] } else { rings };
        let outlines: Vec<_> = checked.iter().map(|ring| Outline::new(ring)).collect();
        let flat = outlines.iter().filter(|&outline| *outline == Err(OutlineError::NoArea)).count();
        warnings.skip(if figure.partner().is_some() { 0 } else { flat }, NO_AREA);
        if flat == rings.len() {
            return PolygonSet::default();
        }
        self.repaired += outlines.iter().filter(|outline| outline.is_err()).count() - flat;
        let solid = match figure.paint {
            Paint::Fill(rule) => PolygonSet::fill(rings, rule, &mut NoTrace),
            _ => outer_less_holes(rings, &outlines),
        };
        let cause = if solid.is_empty() { NO_AREA } else { CLIPPED_AWAY };
        let solid = self.clipped(solid, clip);
        warnings.skip(usize::from(solid.is_empty()), cause);
        solid
    }

    fn clipped(&self, solid: PolygonSet, clip: Option<usize>) -> PolygonSet {
        match clip {
            Some(clip) => self.clips[clip].clip_solid(&solid),
            None => solid,
        }
    }

    fn count_corners(&mut self, more: usize) -> Result<(), String> {
        self.corners += more;
        limits::check_corners(self.corners).map_err(|cause| cause.to_string())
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
