//! The names that the reader and our own pictures agree on.

pub(in crate::formats) const SVG_NAMESPACE: &str = "http://www.w3.org/2000/svg";
/// The class of what our own pictures show besides the obstacles.
pub(in crate::formats) const DECOR_CLASS: &str = "wiggle-room-decor";
/// The id of the rectangle that, in our own pictures, stands for the bounds.
pub(in crate::formats) const FLOOR_ID: &str = "wiggle-room-floor";
