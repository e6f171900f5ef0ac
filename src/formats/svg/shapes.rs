//! The figures that one shape comes to: its fill and its stroke.

use glam::{DAffine2, DVec2};
use usvg::{Opacity, PaintOrder, Path, Pattern};

use super::FLOOR_ID;
use super::curves::{Flattener, check_range, exact};
use super::paint::{self, Premultiplied};
use super::walk::{Context, Target, Walker};
use crate::formats::Selector;
use crate::formats::drawing::{Extent, Figure, LabelId, Look, Paint, to_bytes};
use crate::geometry::FillRule;

/// How far a curve's pieces may stray from it, as a fraction of the page's longer side.
const CURVE_TOLERANCE: f64 = 1.0 / 50_000.0;
/// The same within a pattern, as a fraction of its tile.
const TILE_TOLERANCE: f64 = 1.0 / 200.0;
/// A stroke that is no wider than this fraction of the page's longer side is a line.
const THIN_STROKE: f64 = 1.0 / 500.0;
/// A paint with this much alpha hides what lies beneath it.
const OPAQUE: f64 = 0.99;

impl Walker<'_> {
    /// Adds a figure for the fill and one for the stroke.
    pub(super) fn shape(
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
