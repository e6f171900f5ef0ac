//! Exact plane geometry. It knows nothing of robots.
//!
//! Coordinates are whole ticks of 0.00001 units ([`Point`]), and no decision rests on an epsilon.

mod point;
mod predicates;
mod rect;
mod segment;
mod trace;

pub use point::{OutOfRange, Point, TICKS_PER_UNIT, Vector};
pub use predicates::{in_circle, orient};
pub use rect::Rect;
pub use segment::Segment;
pub use trace::{NoTrace, Step, Trace};
