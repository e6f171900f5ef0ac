//! The walk over usvg's tree that collects what can be seen, with y still pointing down.

use std::collections::HashMap;

use glam::{DAffine2, DVec2};
use usvg::{BlendMode, ClipPath, Group, Mask, MaskType, Node, Opacity, Pattern, Tree};

use super::curves::{affine, check_range, exact};
use super::elements::{Element, Elements};
use super::paint::Premultiplied;
use crate::formats::drawing::{Clip, Drawing, Extent, Figure, LabelId, Look, Paint, luma};
use crate::geometry::FillRule;

/// So many pixels a page is taken to have on the screen if it gives no size.
const SCREEN: f64 = 1000.0;
/// A mask that lets less than this through hides.
const FAINTEST: f64 = 0.02;

pub(super) struct Walker<'a> {
    pub(super) drawing: &'a mut Drawing,
    pub(super) elements: &'a Elements,
    /// The bounds, if this is a picture of a level.
    pub(super) floor: Option<Extent>,
    /// How many shapes are not hidden.
    pub(super) shown: usize,
    corner: DVec2,
    pub(super) across: f64,
    pub(super) pixel: f64,
    /// Plots clip each of their many shapes by the same path. With each, whether it is translucent.
    clips: HashMap<ClipKey, (usize, bool)>,
    pub(super) patterns: HashMap<*const Pattern, Premultiplied>,
}

/// A clip path or a mask, the bits of its transform, and the clip that it lies within.
type ClipKey = (*const Group, [u64; 6], Option<usize>);

/// What figures are collected for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Target {
    Page,
    ClipPath,
    Mask,
    Pattern,
}

/// What a group hands down.
#[derive(Clone, Copy)]
pub(super) struct Context {
    pub(super) target: Target,
    pub(super) transform: DAffine2,
    pub(super) clip: Option<usize>,
    pub(super) label: LabelId,
    pub(super) alpha: f64,
    pub(super) hides_from: usize,
}

impl Context {
    pub(super) fn new(target: Target, transform: DAffine2) -> Self {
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

    pub(super) fn collect(
        &mut self,
        root: &Group,
        context: Context,
    ) -> Result<Vec<Figure>, String> {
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
}

fn own_box_transform(element: &Element, group: &Group) -> Option<DAffine2> {
    let (transform, bounds) = (element.transform.as_ref()?, group.bounding_box()?);
    let [corner, size] = [[bounds.x(), bounds.y()], [bounds.width(), bounds.height()]]
        .map(|it| it.map(exact).into());
    transform.matrix(corner, size)
}
