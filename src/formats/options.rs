//! What may be done to a map or a drawing as it is read.

use crate::level::TextError;

/// How [`load_level_with`](super::load_level_with) reads a map or a drawing.
///
/// ```
/// let mut in_millimetres = wiggle_room::formats::LoadOptions::default();
/// in_millimetres.scale = 0.001;
/// assert_eq!(in_millimetres.simplify, 0.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct LoadOptions {
    /// World units for one unit of the file. Above 0, and 1 by default.
    pub scale: f64,
    /// How far, in world units, an outline may move so as to have fewer corners. 0 by default.
    pub simplify: f64,
}

impl Default for LoadOptions {
    fn default() -> Self {
        Self { scale: 1.0, simplify: 0.0 }
    }
}

impl LoadOptions {
    pub(super) fn check(self) -> Result<(), TextError> {
        let Self { scale, simplify } = self;
        let cause = if !(scale.is_finite() && scale > 0.0) {
            format!("the scale is {scale:?}: it must be a finite number above 0")
        } else if !(simplify.is_finite() && simplify >= 0.0) {
            format!("the distance to simplify by is {simplify:?}: it must be finite, and 0 or more")
        } else {
            return Ok(());
        };
        Err(TextError::new(None, cause))
    }
}
