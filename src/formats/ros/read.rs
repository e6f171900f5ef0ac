//! The rules are those of Nav2's map server.

use glam::DVec2;

use super::image;
use super::keys::Keys;
use crate::formats::grid::{Grid, Placement};
use crate::formats::source::{Content, Map, Source};
use crate::formats::{Loaded, text};
use crate::level::{TextError, suggestion};
use crate::planning::limits;

/// The grey that mappers write where they have not looked.
const UNKNOWN_GREY: f64 = 205.0;
/// Finer cells would not outlast rounding to five decimals.
const FINEST_RESOLUTION: f64 = 0.0001;

pub(in crate::formats) fn read(source: &Source) -> Result<Content, TextError> {
    let yaml = source.text()?;
    let keys = Keys::parse(&yaml)?;
    let (image_name, mut warnings) = (keys.required("image", Keys::text)?, keys.warnings());
    if !source.is_on_disk {
        return Err(keys.fault(
            "image",
            "the image is another file, so a ROS map must be opened from its folder",
        ));
    }
    let image_path = image::find(&image_name, source.path);
    let (mut placement, palette) = (placement(&keys, &mut warnings)?, Palette::of(&keys)?);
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

    if unknown_but_free > 0 {
        warnings.push(format!(
            "free_thresh {} makes grey 205, which mappers write for unknown, free \
             ({unknown_but_free} pixels); at 0.196 it is blocked",
            palette.free_up_to
        ));
    }
    // A map that lies too far out is traced at the origin, and then moved as a drawing is.
    let size = DVec2::new(grid.width as f64, grid.height as f64);
    let corners = [DVec2::ZERO, DVec2::X, DVec2::ONE, DVec2::Y]
        .map(|it| placement.origin + placement.step.rotate(it * size));
    let is_in_range = corners.iter().all(|it| limits::point(it.x, it.y).is_ok());
    let offset = if is_in_range { DVec2::ZERO } else { corners[0].midpoint(corners[2]).round() };
    placement.origin -= offset;
    let content = Map { level: grid.trace(&source.name(), placement)?, offset, is_in_cells: false };
    Ok(Content::Map(Loaded { content, warnings }))
}

fn placement(keys: &Keys, warnings: &mut Vec<String>) -> Result<Placement, TextError> {
    let resolution = keys.required("resolution", Keys::number)?;
    if resolution < FINEST_RESOLUTION {
        let cause = format!("the resolution is {resolution:?}: it must be at least 0.0001");
        return Err(keys.fault("resolution", cause));
    }
    let [x, y, mut yaw] = keys.required("origin", Keys::pose)?;
    if yaw.is_nan() {
        warnings.push(
            "the origin's yaw is not a number, as the map saver may write it, and counts as 0"
                .to_owned(),
        );
        yaw = 0.0;
    } else if yaw != 0.0 {
        warnings.push(format!("turned by the origin's yaw of {yaw} radians, which Nav2's costmap ignores: with a yaw of 0, the map lies as that sees it"));
    }
    Ok(Placement { origin: DVec2::new(x, y), step: DVec2::from_angle(yaw) * resolution })
}

/// What the greys of an image mean.
struct Palette {
    shades: Shades,
    free_up_to: f64,
    occupied_from: f64,
}

enum Shades {
    BlackIsOccupied,
    WhiteIsOccupied,
    Percent,
}

impl Palette {
    fn of(keys: &Keys) -> Result<Self, TextError> {
        let free_up_to = keys.required("free_thresh", Keys::number)?;
        let most = keys.number("occupied_thresh")?.unwrap_or(1.0).min(1.0);
        if !(0.0..=most).contains(&free_up_to) {
            let cause = format!(
                "free_thresh is {free_up_to:?}: it must lie from 0 to occupied_thresh, {most:?}"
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
        Ok(Self { shades, free_up_to, occupied_from: most })
    }

    fn is_free(&self, grey: f64) -> bool {
        let occupancy = match self.shades {
            Shades::BlackIsOccupied => (255.0 - grey) / 255.0,
            Shades::WhiteIsOccupied => grey / 255.0,
            Shades::Percent => grey / 100.0,
        };
        occupancy <= self.free_up_to && occupancy < self.occupied_from
    }
}
