//! SVG in. `normalise` resolves styles and copies, usvg units and viewports, and `walk` makes
//! figures of its paths.
//!
//! A unit is one of the root's `viewBox`, or a pixel if it has none.

mod arcs;
mod copies;
mod css;
mod curves;
mod effects;
mod elements;
mod expansion;
mod names;
mod normalise;
mod page;
mod paint;
mod read;
mod relative;
mod shapes;
mod style;
mod style_cost;
mod verbatim;
mod walk;
mod xml;

pub(super) use names::{DECOR_CLASS, FLOOR_ID, SVG_NAMESPACE};
pub(super) use read::read;
