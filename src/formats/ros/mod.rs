//! ROS occupancy maps: a YAML file that places and explains an image.

mod image;
mod keys;

use std::path::Path;

use glam::DVec2;

use super::drawing::redraw;
use super::grid::{Grid, Placement};
use super::source::Source;
use super::{Loaded, text};
use crate::level::{Level, TextError, suggestion};
use keys::Keys;

/// The grey that mappers write where they have not looked.
const UNKNOWN_GREY: f64 = 205.0;
/// Finer cells would not outlast rounding to five decimals.
const FINEST_RESOLUTION: f64 = 0.0001;

pub(super) fn read(source: &Source) -> Result<Loaded<Level>, TextError> {
    redraw(read_map(source.text, source.path, &source.name())?, source.options)
}

fn read_map(yaml: &str, path: &Path, name: &str) -> Result<Loaded<Level>, TextError> {
    let keys = Keys::parse(yaml)?;
    let image_path = image::find(&keys.required("image", Keys::text)?, path);
    let (placement, palette) = (placement(&keys)?, Palette::of(&keys)?);
    let image = image::decode(&image_path).map_err(|cause| {
        keys.fault("image", format!("the image {}: {cause}", image_path.display()))
    })?;

    let mut unknown_but_free = 0;
    let mut is_free = Vec::with_capacity(image.width() as usize * image.height() as usize);
    image::for_each_grey(&image, |grey| {
        let free = grey.is_some_and(|grey| palette.is_free(grey));
        unknown_but_free += usize::from(free && grey == Some(UNKNOWN_GREY));
        is_free.push(free);
    });
    let grid = Grid { width: image.width() as usize, height: image.height() as usize, is_free };
    drop(image);

    let mut warnings = keys.warnings();
    if unknown_but_free > 0 {
        warnings.push(format!(
            "free_thresh {} makes grey 205, which mappers write for unknown, free \
             ({unknown_but_free} pixels); at 0.196 it is blocked",
            palette.free_below
        ));
    }
    Ok(Loaded { content: grid.trace(name, placement)?, warnings })
}

fn placement(keys: &Keys) -> Result<Placement, TextError> {
    let resolution = keys.required("resolution", Keys::number)?;
    if resolution < FINEST_RESOLUTION {
        let cause = format!("the resolution is {resolution:?}: it must be at least 0.0001");
        return Err(keys.fault("resolution", cause));
    }
    let [x, y, yaw] = keys.required("origin", Keys::pose)?;
    Ok(Placement { origin: DVec2::new(x, y), step: DVec2::from_angle(yaw) * resolution })
}

/// What the greys of an image mean.
struct Palette {
    shades: Shades,
    free_below: f64,
}

enum Shades {
    BlackIsOccupied,
    WhiteIsOccupied,
    Percent,
}

impl Palette {
    fn of(keys: &Keys) -> Result<Self, TextError> {
        let free_below = keys.required("free_thresh", Keys::number)?;
        let most = keys.number("occupied_thresh")?.unwrap_or(1.0).min(1.0);
        if !(0.0..=most).contains(&free_below) {
            let cause = format!(
                "free_thresh is {free_below:?}: it must lie from 0 to occupied_thresh, {most:?}"
            );
            return Err(keys.fault("free_thresh", cause));
        }
        let is_negated = keys.flag("negate")?.unwrap_or_default();
        let shades = match keys.text("mode")?.map(|mode| mode.to_lowercase()).as_deref() {
            None | Some("trinary" | "scale") if is_negated => Shades::WhiteIsOccupied,
            None | Some("trinary" | "scale") => Shades::BlackIsOccupied,
            Some("raw") => Shades::Percent,
            Some(other) => {
                let (mode, hint) =
                    (text::quoted(other), suggestion(other, &["trinary", "scale", "raw"]));
                let cause = format!("the mode is {mode}: expected trinary, scale or raw{hint}");
                return Err(keys.fault("mode", cause));
            }
        };
        Ok(Self { shades, free_below })
    }

    fn is_free(&self, grey: f64) -> bool {
        let occupancy = match self.shades {
            Shades::BlackIsOccupied => (255.0 - grey) / 255.0,
            Shades::WhiteIsOccupied => grey / 255.0,
            Shades::Percent => grey / 100.0,
        };
        occupancy < self.free_below
    }
}
