//! The walk over usvg's tree that collects what can be seen.

use std::collections::HashMap;

use glam::{DAffine2, DVec2};
use usvg::{ClipPath, Group, Node, Opacity, Path, Tree};

use super::FLOOR_ID;
use super::curves::{affine, flatten};
use crate::formats::drawing::{Clip, Drawing, Extent, Figure, Paint};
use crate::geometry::FillRule;

/// How far a curve's pieces may stray from it, as a fraction of the page's longer side.
const CURVE_TOLERANCE: f64 = 1.0 / 50_000.0;

/// With y still pointing down.
pub(super) struct Traced {
    pub(super) drawing: Drawing,
    /// The bounds, if this is a picture of a level.
    pub(super) floor: Option<Extent>,
    /// How many shapes are not hidden.
    pub(super) shown: usize,
    tolerance: f64,
    /// Plots clip each of their many shapes by the same path.
    clips: HashMap<ClipKey, usize>,
}

/// A clip path, the bits of its transform, and the clip that it lies within.
type ClipKey = (*const ClipPath, [u64; 6], Option<usize>);

/// What a group hands down.
#[derive(Clone, Copy)]
struct Context {
    transform: DAffine2,
    clip: Option<usize>,
    /// In a clip path, colours do not matter.
    is_clip: bool,
}

pub(super) fn trace(tree: &Tree, page: Option<Extent>) -> Result<Traced, String> {
    let drawn = || {
        let bounds = tree.root().abs_bounding_box()?;
        Some(f64::from(bounds.width().max(bounds.height())))
    };
    let across = page.map(|page| page.size().max_element()).or_else(drawn).unwrap_or(1.0);
    let tolerance = across * CURVE_TOLERANCE;
    let mut traced = Traced {
        drawing: Drawing::default(),
        floor: None,
        shown: 0,
        tolerance,
        clips: HashMap::new(),
    };

    // usvg has moved the page's corner to the origin.
    let transform = DAffine2::from_translation(page.map_or(DVec2::ZERO, |page| page.min));
    let mut figures = Vec::new();
    traced.group(tree.root(), Context { transform, clip: None, is_clip: false }, &mut figures)?;
    traced.drawing.figures = figures;
    Ok(traced)
}

impl Traced {
    fn group(
        &mut self,
        group: &Group,
        outer: Context,
        figures: &mut Vec<Figure>,
    ) -> Result<(), String> {
        if group.opacity() == Opacity::ZERO {
            return Ok(());
        }
        let mut context =
            Context { transform: outer.transform * affine(group.transform()), ..outer };
        if let Some(clip) = group.clip_path() {
            context.clip = Some(self.clip(clip, context)?);
        }
        for child in group.children() {
            match child {
                Node::Group(inner) => self.group(inner, context, figures)?,
                Node::Path(path) => figures.extend(self.figure(path, context)?),
                Node::Image(_) | Node::Text(_) => {}
            }
        }
        Ok(())
    }

    /// The index of a clip that lies within that of the context.
    fn clip(&mut self, clip: &ClipPath, context: Context) -> Result<usize, String> {
        let bits = context.transform.to_cols_array().map(f64::to_bits);
        let key = (std::ptr::from_ref(clip), bits, context.clip);
        if let Some(&known) = self.clips.get(&key) {
            return Ok(known);
        }
        let within = match clip.clip_path() {
            Some(outer) => Some(self.clip(outer, context)?),
            None => context.clip,
        };
        let transform = context.transform * affine(clip.transform());
        let mut figures = Vec::new();
        self.group(clip.root(), Context { transform, clip: None, is_clip: true }, &mut figures)?;
        let index = self.drawing.clips.len();
        self.drawing.clips.push(Clip { figures, within });
        self.clips.insert(key, index);
        Ok(index)
    }

    fn figure(&mut self, path: &Path, context: Context) -> Result<Option<Figure>, String> {
        let fill =
            path.fill().filter(|fill| context.is_clip || shows(fill.paint(), fill.opacity()));
        let has_line = path.stroke().is_some_and(|line| shows(line.paint(), line.opacity()));
        let rule = fill.map(|fill| match fill.rule() {
            usvg::FillRule::NonZero => FillRule::NonZero,
            usvg::FillRule::EvenOdd => FillRule::EvenOdd,
        });
        let paint = match (rule, has_line && !context.is_clip) {
            _ if !path.is_visible() => return Ok(None),
            (None, false) => return Ok(None),
            (None, true) => Paint::Line,
            (Some(rule), false) => Paint::Fill(rule),
            (Some(rule), true) => Paint::FillAndLine(rule),
        };
        let count = |more| self.drawing.count_corners(more);
        let chains = flatten(path.data(), context.transform, self.tolerance, count)?;
        self.shown += usize::from(!context.is_clip);
        if path.id() == FLOOR_ID {
            self.floor = Extent::around(chains.iter().flatten());
            return Ok(None);
        }
        Ok(Some(Figure { chains, paint, clip: context.clip }))
    }
}

fn shows(paint: &usvg::Paint, opacity: Opacity) -> bool {
    let any_shows = |stops: &[usvg::Stop]| stops.iter().any(|it| it.opacity() != Opacity::ZERO);
    opacity != Opacity::ZERO
        && match paint {
            usvg::Paint::LinearGradient(gradient) => any_shows(gradient.stops()),
            usvg::Paint::RadialGradient(gradient) => any_shows(gradient.stops()),
            usvg::Paint::Color(_) | usvg::Paint::Pattern(_) => true,
        }
}
