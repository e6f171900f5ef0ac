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
    /// By how many world units the bounds are widened on every side. 0 by default.
    pub margin: f64,
    /// Two opposite corners of the bounds, in the file's own coordinates.
    pub crop: Option<[[f64; 2]; 2]>,
    /// Whether the caller works in the file's own coordinates. Queries are then read in those.
    pub uses_file_frame: bool,
    /// For SVG: every fill is solid, and every stroke a line with no thickness.
    pub ignores_paint: bool,
    /// For GeoJSON and WKT: what the coordinates are, whatever the file says.
    pub units: Option<Units>,
    /// For an image: the lightest grey, from 0 to 255, that counts as dark.
    pub threshold: Option<u8>,
    /// For an image: ink that is thinner than so many pixels is dropped.
    pub least_wall: Option<u32>,
    /// For an image: whether the walls are the light pixels or the dark ones.
    pub has_light_ink: Option<bool>,
}

/// What the coordinates of GeoJSON or WKT are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Units {
    /// They are kept as they stand.
    Metres,
    /// Longitude and latitude, which are projected to metres.
    Degrees,
}

impl Default for LoadOptions {
    fn default() -> Self {
        Self {
            scale: 1.0,
            simplify: 0.0,
            margin: 0.0,
            crop: None,
            uses_file_frame: false,
            ignores_paint: false,
            units: None,
            threshold: None,
            least_wall: None,
            has_light_ink: None,
        }
    }
}

impl LoadOptions {
    pub(super) fn check(self) -> Result<(), TextError> {
        let Self { scale, simplify, margin, .. } = self;
        let is_area = |[a, b]: [[f64; 2]; 2]| (0..2).all(|axis| (a[axis] - b[axis]).is_normal());
        let cause = if !(scale.is_finite() && scale > 0.0) {
            format!("the scale is {scale:?}: it must be a finite number above 0")
        } else if !(simplify.is_finite() && simplify >= 0.0) {
            format!("the distance to simplify by is {simplify:?}: it must be finite, and 0 or more")
        } else if !(margin.is_finite() && margin >= 0.0) {
            format!("the margin is {margin:?}: it must be finite, and 0 or more")
        } else if !self.crop.is_none_or(is_area) {
            "the corners to crop to must be finite, and differ in both x and y".to_owned()
        } else {
            return Ok(());
        };
        Err(TextError::new(None, cause))
    }

    /// Whether any of those that hold for every map and drawing is set.
    pub(super) fn reshapes(self) -> bool {
        self.scale != 1.0 || self.simplify != 0.0 || self.margin != 0.0 || self.crop.is_some()
    }

    /// The flags of those that are set and that only some formats heed.
    pub(super) fn special_flags(self) -> impl Iterator<Item = &'static str> {
        let all = [
            ("--paint", self.ignores_paint),
            ("--units", self.units.is_some()),
            ("--threshold", self.threshold.is_some()),
            ("--least-wall", self.least_wall.is_some()),
            ("--ink", self.has_light_ink.is_some()),
        ];
        all.into_iter().filter_map(|(flag, is_set)| is_set.then_some(flag))
    }
}
