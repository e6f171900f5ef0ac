//! Point location: which face holds a point?
