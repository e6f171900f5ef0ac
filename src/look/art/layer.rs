//! The steps by which a material or a floor is painted. docs/art.md describes each.

use serde::Deserialize;

use super::drawing::Drawing;
use crate::level::art::Rgba;

#[derive(Deserialize)]
pub(super) enum Layer {
    Fill(Rgba),
    /// So deep, along the boundary.
    Band(Rgba, f64),
    /// A thin line on the boundary.
    Edge(Rgba, f64),
    /// What a shift by x and y would uncover: a lit or a shaded side.
    Rim(Rgba, f64, f64),
    /// Later layers keep this far from the boundary.
    Inset(f64),
    /// Later layers keep off that rim.
    Trim(f64, f64),
    /// Its insets and trims end with it.
    Group(Vec<Layer>),
    Courses(Courses),
    Scatter(Scatter),
    Row(Row),
    Border(Border),
    Fit(Fit),
}

/// Planks, tiles, bricks or stripes.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Courses {
    pub size: (f64, f64),
    pub angle: f64,
    /// How far each course is shifted against the last, in lengths of a cell.
    pub stagger: f64,
    pub colours: Vec<Rgba>,
    /// The colours take turns, and are not drawn by lot.
    pub alternate: bool,
    pub joint: Option<(Rgba, f64)>,
    pub gap: f64,
    pub round: f64,
}

/// A drawing on a staggered grid.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Scatter {
    pub step: f64,
    pub size: f64,
    pub jitter: f64,
    pub spin: f64,
    /// Copies that the boundary would cut are left out.
    pub whole: bool,
    /// Each copy's first figure takes one of these colours.
    pub tints: Vec<Rgba>,
    pub drawing: Drawing,
}

/// A drawing side by side along the medial axis, from one side to the other.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Row {
    pub step: f64,
    /// Where the outline is wider, the row stands along both sides and is half as deep as this.
    pub widest: f64,
    pub jitter: f64,
    pub tints: Vec<Rgba>,
    pub drawing: Drawing,
}

/// A drawing at even steps along the boundary, with its top inwards.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Border {
    pub step: f64,
    pub size: f64,
    pub inset: f64,
    pub drawing: Drawing,
}

/// One drawing, stretched over the bounding box.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Fit {
    /// Its left, bottom, right and top. Without it, from -1 to 1.
    pub view: Option<(f64, f64, f64, f64)>,
    /// It keeps its proportions, and is at most so large.
    pub size: Option<f64>,
    pub spin: f64,
    /// Where the eyes go: x, y and half their width.
    pub face: Option<(f64, f64, f64)>,
    pub drawing: Drawing,
}
