//! SVG in. usvg resolves styles, units and references; here its paths become figures.
//!
//! A unit is one of the root's `viewBox`, or a pixel if it has none.

mod arcs;
mod curves;
mod effects;
mod expansion;
mod names;
mod page;
mod read;
mod relative;
mod shapes;
mod style_sheet;
mod xml;

pub(super) use names::{DECOR_CLASS, FLOOR_ID, SVG_NAMESPACE};
pub(super) use read::read;
