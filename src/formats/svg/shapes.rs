//! The walk over usvg's tree that collects what can be seen, with y still pointing down.

use std::collections::HashMap;

use glam::{DAffine2, DVec2};
use usvg::{
    BlendMode, ClipPath, Group, Mask, MaskType, Node, Opacity, PaintOrder, Path, Pattern, Tree,
};

use super::FLOOR_ID;
use super::curves::{Flattener, affine, check_range, exact};
use super::elements::{Element, Elements};
use super::paint::{self, Premultiplied};
use crate::formats::Selector;
use crate::formats::drawing::{
    Clip, Drawing, Extent, Figure, LabelId, Look, Paint, luma, to_bytes,
};
use crate::geometry::FillRule;

/// How far a curve's pieces may stray from it, as a fraction of the page's longer side.
const CURVE_TOLERANCE: f64 = 1.0 / 50_000.0;
/// The same within a pattern, as a fraction of its tile.
const TILE_TOLERANCE: f64 = 1.0 / 200.0;
/// A stroke that is no wider than this fraction of the page's longer side is a line.
const THIN_STROKE: f64 = 1.0 / 500.0;
/// So many pixels a page is taken to have on the screen if it gives no size.
const SCREEN: f64 = 1000.0;
/// A paint with this much alpha hides what lies beneath it.
const OPAQUE: f64 = 0.99;
/// A mask that lets less than this through hides.
const FAINTEST: f64 = 0.02;

pub(super) struct Walker<'a> {
    drawing: &'a mut Drawing,
    elements: &'a Elements,
    /// The bounds, if this is a picture of a level.
    pub(super) floor: Option<Extent>,
    /// How many shapes are not hidden.
    pub(super) shown: usize,
    corner: DVec2,
    across: f64,
    pixel: f64,
    /// Plots clip each of their many shapes by the same path. With each, whether it is translucent.
    clips: HashMap<ClipKey, (usize, bool)>,
    patterns: HashMap<*const Pattern, Premultiplied>,
}

/// A clip path or a mask, the bits of its transform, and the clip that it lies within.
type ClipKey = (*const Group, [u64; 6], Option<usize>);

/// What figures are collected for.
#[derive(Clone, Copy, PartialEq)]
enum Target {
    Page,
    ClipPath,
    Mask,
    Pattern,
}

/// What a group hands down.
#[derive(Clone, Copy)]
struct Context {
    target: Target,
    transform: DAffine2,
    clip: Option<usize>,
    label: LabelId,
    alpha: f64,
    hides_from: usize,
}

impl Context {
    fn new(target: Target, transform: DAffine2) -> Self {
        Self { target, transform, clip: None, label: LabelId::default(), alpha: 1.0, hides_from: 0 }
    }

    fn key(&self, root: &Group) -> ClipKey {
        (std::ptr::from_ref(root), self.transform.to_cols_array().map(f64::to_bits), self.clip)
    }
}

impl<'a> Walker<'a> {
    /// `pixel` is the page's units in a pixel on the screen, if the file says.
    pub(super) fn new(
        drawing: &'a mut Drawing,
        elements: &'a Elements,
        tree: &Tree,
        page: Option<Extent>,
        pixel: Option<f64>,
    ) -> Self {
        let drawn = || {
            let bounds = tree.root().abs_bounding_box()?;
            Some(f64::from(bounds.width().max(bounds.height())))
        };
        let across = page.map(|page| page.size().max_element()).or_else(drawn).unwrap_or(1.0);
        let (corner, pixel) =
            (page.map_or(DVec2::ZERO, |page| page.min), pixel.unwrap_or(across / SCREEN));
        let (clips, patterns) = Default::default();
        Self { drawing, elements, floor: None, shown: 0, corner, across, pixel, clips, patterns }
    }

    pub(super) fn walk(&mut self, tree: &Tree) -> Result<(), String> {
        // usvg has moved the page's corner to the origin.
        let context = Context::new(Target::Page, DAffine2::from_translation(self.corner));
        self.drawing.figures = self.collect(tree.root(), context)?;
        Ok(())
    }

    fn collect(&mut self, root: &Group, context: Context) -> Result<Vec<Figure>, String> {
        let mut figures = Vec::new();
        self.group(root, context, &mut figures).map(|()| figures)
    }

    fn group(
        &mut self,
        group: &Group,
        mut context: Context,
        figures: &mut Vec<Figure>,
    ) -> Result<(), String> {
        if group.opacity() == Opacity::ZERO {
            return Ok(());
        }
        context.transform *= affine(group.transform());
        if let Some(element) = self.elements.get(group.id()) {
            context.label = element.label;
            context.transform *= own_box_transform(element, group).unwrap_or_default();
        }
        if let Some(clip) = group.clip_path() {
            context.clip = Some(self.clip(clip, context)?);
        }
        let mut is_translucent =
            group.opacity() != Opacity::ONE || group.blend_mode() != BlendMode::Normal;
        if let Some(mask) = group.mask() {
            let (clip, is_grey) = self.mask(mask, context)?;
            (context.clip, is_translucent) = (Some(clip), is_translucent || is_grey);
        }
        if is_translucent {
            context.hides_from = figures.len();
        }
        context.alpha *= f64::from(group.opacity().get());
        for child in group.children() {
            match child {
                Node::Group(inner) => self.group(inner, context, figures)?,
                Node::Path(path) if path.is_visible() => self.shape(path, context, figures)?,
                _ => {}
            }
        }
        Ok(())
    }

    /// The index of a clip that lies within that of the context.
    fn clip(&mut self, clip: &ClipPath, context: Context) -> Result<usize, String> {
        if let Some(&(known, _)) = self.clips.get(&context.key(clip.root())) {
            return Ok(known);
        }
        let within = match clip.clip_path() {
            Some(outer) => Some(self.clip(outer, context)?),
            None => context.clip,
        };
        let inner = Context::new(Target::ClipPath, context.transform * affine(clip.transform()));
        let figures = self.collect(clip.root(), inner)?.into_iter().map(|it| (it, true)).collect();
        let index = self.add_clip(Clip { figures, within });
        self.clips.insert(context.key(clip.root()), (index, false));
        Ok(index)
    }

    /// Like a clip, and with whether it lets anything only partly through.
    fn mask(&mut self, mask: &Mask, context: Context) -> Result<(usize, bool), String> {
        if let Some(&known) = self.clips.get(&context.key(mask.root())) {
            return Ok(known);
        }
        let (within, mut is_grey) = match mask.mask() {
            Some(outer) => {
                self.mask(outer, context).map(|(clip, is_grey)| (Some(clip), is_grey))?
            }
            None => (context.clip, false),
        };
        let rect = mask.rect();
        let [left, top, right, bottom] =
            [rect.left(), rect.top(), rect.right(), rect.bottom()].map(exact);
        let corners = [(left, top), (right, top), (right, bottom), (left, bottom)];
        let ring = check_range(vec![
            corners.map(|it| context.transform.transform_point2(it.into())).to_vec(),
        ])?;
        let frame = Figure::new(Paint::Fill(FillRule::NonZero), ring, LabelId::default());
        let within = Some(self.add_clip(Clip { figures: vec![(frame, true)], within }));

        let mut figures = Vec::new();
        for figure in self.collect(mask.root(), Context::new(Target::Mask, context.transform))? {
            let Look { colour, alpha, .. } = figure.look.unwrap_or_default();
            let through = alpha * if mask.kind() == MaskType::Alpha { 1.0 } else { luma(colour) };
            let (shows, hides) =
                (through >= FAINTEST, through < FAINTEST && alpha > 1.0 - FAINTEST);
            is_grey |= !hides && through < 1.0 - FAINTEST;
            figures.extend((shows || hides).then_some((figure, shows)));
        }
        let made = (self.add_clip(Clip { figures, within }), is_grey);
        self.clips.insert(context.key(mask.root()), made);
        Ok(made)
    }

    fn add_clip(&mut self, clip: Clip) -> usize {
        self.drawing.clips.push(clip);
        self.drawing.clips.len() - 1
    }

    /// Adds a figure for the fill and one for the stroke.
    fn shape(
        &mut self,
        path: &Path,
        context: Context,
        figures: &mut Vec<Figure>,
    ) -> Result<(), String> {
        let element = self.elements.get(path.id());
        let mut fill = match path.fill() {
            Some(fill) => self.look(fill.paint(), fill.opacity(), context)?.zip(Some(fill)),
            None => None,
        };
        let stroke = match path.stroke().filter(|_| context.target != Target::ClipPath) {
            Some(stroke) => self.look(stroke.paint(), stroke.opacity(), context)?.zip(Some(stroke)),
            None => None,
        };
        if fill.is_none() && stroke.is_none() {
            return Ok(());
        }
        let tolerance = if context.target == Target::Pattern {
            TILE_TOLERANCE
        } else {
            self.across * CURVE_TOLERANCE
        };
        let flattener = Flattener {
            transform: context.transform,
            tolerance,
            has_arcs: element.is_some_and(|it| it.has_arcs),
        };
        let lines = flattener.flatten(path.data(), &mut |more| self.drawing.count_corners(more))?;
        let chains = check_range(lines.into_iter().map(|line| line.vertices).collect())?;
        self.shown += usize::from(context.target == Target::Page);
        if path.id() == FLOOR_ID {
            self.floor = Extent::around(chains.iter().flatten());
            return Ok(());
        }

        // A `line` has a fill too, though it never shows.
        fill = fill.filter(|_| stroke.is_none() || chains.iter().any(|chain| chain.len() > 2));
        let mut made = Vec::new();
        if let Some((look, fill)) = fill {
            let is_even_odd = fill.rule() == usvg::FillRule::EvenOdd;
            let rule = if is_even_odd { FillRule::EvenOdd } else { FillRule::NonZero };
            made.push((Paint::Fill(rule), chains.clone(), look));
        }
        if let Some((mut look, stroke)) = stroke {
            let is_fixed = element.is_some_and(|it| it.has_fixed_stroke);
            // From the space in which the stroke has its width.
            let pen = if is_fixed {
                DAffine2::from_scale(DVec2::splat(self.pixel))
            } else {
                context.transform
            };
            let width = exact(stroke.width().get()) * paint::stretch(pen);
            look.width = Some(width);
            let is_thin =
                self.drawing.ground.is_none() || width <= self.across * THIN_STROKE * (1.0 + 1e-9);
            if is_thin && context.target == Target::Page {
                made.push((Paint::Line, chains, look));
            } else {
                let transform =
                    if is_fixed { pen.inverse() * context.transform } else { DAffine2::IDENTITY };
                let tolerance = tolerance / paint::stretch(pen);
                let count = &mut |more| self.drawing.count_corners(more);
                // These corners were counted above.
                let lines = Flattener { transform, tolerance, ..flattener }
                    .flatten(path.data(), &mut |_| Ok(()))?;
                let mut rings = paint::outline(lines, stroke, tolerance, count)?;
                rings.iter_mut().flatten().for_each(|it| *it = pen.transform_point2(*it));
                made.push((Paint::Fill(FillRule::NonZero), check_range(rings)?, look));
            }
        }
        if path.paint_order() == PaintOrder::StrokeAndFill {
            made.reverse();
        }
        self.add_figures(made, element.map_or(context.label, |it| it.label), context, figures);
        Ok(())
    }

    fn add_figures(
        &mut self,
        made: Vec<(Paint, Vec<Vec<DVec2>>, Look)>,
        group: LabelId,
        context: Context,
        figures: &mut Vec<Figure>,
    ) {
        let (first, is_pair, labels) = (figures.len(), made.len() == 2, &mut self.drawing.labels);
        let shape = (context.target == Target::Page).then(|| labels.add_shape(group));
        let mut last = None;
        for (nth, (paint, chains, mut look)) in made.into_iter().enumerate() {
            look.partner = is_pair.then(|| first + 1 - nth);
            let colour = to_bytes(look.colour);
            let label = match (shape, last) {
                (_, Some((same, label))) if same == colour => label,
                (Some(shape), _) => labels.add(shape, [Selector::of_colour(colour)]),
                (None, _) => LabelId::default(),
            };
            last = Some((colour, label));
            let label = shape.map_or(label, |_| labels.add(label, selectors_of_kind(paint, look)));
            figures.push(Figure { chains, paint, clip: context.clip, label, look: Some(look) });
        }
    }

    /// `None` if the paint does not show.
    fn look(
        &mut self,
        paint: &usvg::Paint,
        opacity: Opacity,
        context: Context,
    ) -> Result<Option<Look>, String> {
        let is_pattern = matches!(paint, usvg::Paint::Pattern(_));
        let mean = match paint {
            usvg::Paint::Color(colour) => paint::plain(*colour),
            usvg::Paint::LinearGradient(gradient) => paint::mean_of_stops(gradient.stops()),
            usvg::Paint::RadialGradient(gradient) => paint::mean_of_stops(gradient.stops()),
            usvg::Paint::Pattern(_) if self.drawing.ground.is_none() => Premultiplied::W,
            usvg::Paint::Pattern(pattern) => self.mean_of(pattern)?,
        };
        let own_alpha = mean.w * f64::from(opacity.get());
        let (colour, alpha) = (paint::straight(mean), own_alpha * context.alpha);
        let hides_from = (own_alpha >= OPAQUE).then_some(context.hides_from);
        let shows = opacity != Opacity::ZERO && (alpha > 0.0 || is_pattern);
        Ok(shows.then_some(Look { colour, alpha, is_pattern, hides_from, ..Look::default() }))
    }

    fn mean_of(&mut self, pattern: &Pattern) -> Result<Premultiplied, String> {
        if let Some(&known) = self.patterns.get(&std::ptr::from_ref(pattern)) {
            return Ok(known);
        }
        let size = DVec2::from([pattern.rect().width(), pattern.rect().height()].map(exact));
        let context = Context::new(Target::Pattern, DAffine2::from_scale(size.recip()));
        let mean = paint::mean_of_tile(&self.collect(pattern.root(), context)?);
        self.patterns.insert(std::ptr::from_ref(pattern), mean);
        Ok(mean)
    }
}

/// In a plan of one colour, walls and door swings differ only in how they are painted.
fn selectors_of_kind(paint: Paint, look: Look) -> impl Iterator<Item = Selector> {
    let kind = match look.width {
        None => "fill",
        Some(_) if paint == Paint::Line => "line",
        Some(_) => "stroke",
    };
    let rounded = look.width.and_then(|width| format!("{width:.1e}").parse::<f64>().ok());
    let by_width = rounded.map(|width| Selector::new("width", &width.to_string()));
    std::iter::once(Selector::new("paint", kind)).chain(by_width)
}

fn own_box_transform(element: &Element, group: &Group) -> Option<DAffine2> {
    let (transform, bounds) = (element.transform.as_ref()?, group.bounding_box()?);
    let [corner, size] = [[bounds.x(), bounds.y()], [bounds.width(), bounds.height()]]
        .map(|it| it.map(exact).into());
    transform.matrix(corner, size)
}
