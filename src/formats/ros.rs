//! ROS occupancy maps: a YAML file that places and explains an image.

use std::io::Cursor;
use std::path::{Path, PathBuf};

use glam::DVec2;
use image::{DynamicImage, ImageDecoder, ImageReader};
use serde::Deserialize;

use super::grid::{Grid, Placement};
use super::{Loaded, text};
use crate::level::{Level, TextError};

const PIXEL_LIMIT: u64 = 100_000_000;
/// The grey that mappers write where they have not looked.
const UNKNOWN_GREY: f64 = 205.0;
/// Finer cells would not outlast rounding to five decimals.
const FINEST_RESOLUTION: f64 = 0.0001;

#[derive(Deserialize)]
struct Description {
    image: String,
    resolution: f64,
    origin: Vec<f64>,
    #[serde(default)]
    negate: Flag,
    free_thresh: f64,
    occupied_thresh: Option<f64>,
    mode: Option<String>,
}

/// Tools write it as a number or as a word.
#[derive(Default, Deserialize)]
#[serde(try_from = "serde_json::Value")]
struct Flag(bool);

impl TryFrom<serde_json::Value> for Flag {
    type Error = String;

    fn try_from(value: serde_json::Value) -> Result<Self, String> {
        match value.to_string().trim_matches('"').to_lowercase().as_str() {
            "0" | "0.0" | "false" | "no" | "off" => Ok(Self(false)),
            "1" | "1.0" | "true" | "yes" | "on" => Ok(Self(true)),
            other => {
                Err(format!("negate is {}: expected 0, 1, false or true", text::quoted(other)))
            }
        }
    }
}

pub(super) fn read(yaml: &str, path: &Path, name: &str) -> Result<Loaded<Level>, TextError> {
    let fault = |(key, cause): (&str, String)| TextError::new(line_of_key(yaml, key), cause);
    let description = parse(yaml)?;
    let placement = description.placement().map_err(fault)?;
    let palette = description.palette().map_err(fault)?;
    let image_path = description.find_image(path);
    let image = decode(&image_path).map_err(|cause| {
        fault(("image", format!("the image {}: {cause}", image_path.display())))
    })?;

    let mut unknown_but_free = 0;
    let mut is_free = Vec::with_capacity(image.width() as usize * image.height() as usize);
    for_each_grey(&image, |grey| {
        let free = grey.is_some_and(|grey| palette.is_free(grey));
        unknown_but_free += usize::from(free && grey == Some(UNKNOWN_GREY));
        is_free.push(free);
    });
    let grid = Grid { width: image.width() as usize, height: image.height() as usize, is_free };
    drop(image);

    let mut loaded = Loaded::from(grid.trace(name, placement)?);
    if unknown_but_free > 0 {
        loaded.warnings.push(format!(
            "free_thresh {} makes grey 205, which mappers write for unknown, free \
             ({unknown_but_free} pixels); at 0.196 it is blocked",
            palette.free_below
        ));
    }
    Ok(loaded)
}

fn parse(yaml: &str) -> Result<Description, TextError> {
    if yaml.trim().is_empty() {
        return Err(TextError::new(None, "the file is empty"));
    }
    serde_saphyr::from_str(yaml).map_err(|error| {
        let line = error.location().map(|location| location.line() as usize);
        TextError::new(line, error.without_snippet())
    })
}

fn line_of_key(yaml: &str, key: &str) -> Option<usize> {
    text::filled_lines(yaml).find(|(_, text)| text.starts_with(key)).map(|(line, _)| line)
}

/// The key that is at fault, and why.
type KeyFault = (&'static str, String);

impl Description {
    fn placement(&self) -> Result<Placement, KeyFault> {
        if !(FINEST_RESOLUTION..f64::INFINITY).contains(&self.resolution) {
            let cause =
                format!("the resolution is {}: it must be at least 0.0001", self.resolution);
            return Err(("resolution", cause));
        }
        let (origin, yaw) = match self.origin[..] {
            [x, y] => (DVec2::new(x, y), 0.0),
            [x, y, yaw] if yaw.is_finite() => (DVec2::new(x, y), yaw),
            _ => {
                return Err((
                    "origin",
                    "the origin must be three finite numbers: [x, y, yaw]".to_owned(),
                ));
            }
        };
        Ok(Placement { origin, step: DVec2::from_angle(yaw) * self.resolution })
    }

    fn palette(&self) -> Result<Palette, KeyFault> {
        let (free_below, most) = (self.free_thresh, self.occupied_thresh.unwrap_or(1.0).min(1.0));
        if !(0.0..=most).contains(&free_below) {
            let cause = format!(
                "free_thresh is {free_below}: it must lie from 0 to occupied_thresh, {most}"
            );
            return Err(("free_thresh", cause));
        }
        let shades = match self.mode.as_deref().map(str::to_lowercase).as_deref() {
            None | Some("trinary" | "scale") if self.negate.0 => Shades::WhiteIsOccupied,
            None | Some("trinary" | "scale") => Shades::BlackIsOccupied,
            Some("raw") => Shades::Percent,
            Some(other) => {
                let cause =
                    format!("the mode is {}: expected trinary, scale or raw", text::quoted(other));
                return Err(("mode", cause));
            }
        };
        Ok(Palette { shades, free_below })
    }

    /// Where the file says, or else beside it: a map that was copied from another computer often
    /// names a folder of that one.
    fn find_image(&self, yaml_path: &Path) -> PathBuf {
        let folder = yaml_path.parent().unwrap_or(Path::new(""));
        let named = folder.join(&self.image);
        let beside = folder.join(self.image.rsplit(['/', '\\']).next().unwrap_or_default());
        if !named.exists() && beside.is_file() { beside } else { named }
    }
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
    fn is_free(&self, grey: f64) -> bool {
        let occupancy = match self.shades {
            Shades::BlackIsOccupied => (255.0 - grey) / 255.0,
            Shades::WhiteIsOccupied => grey / 255.0,
            Shades::Percent => grey / 100.0,
        };
        occupancy < self.free_below
    }
}

fn decode(path: &Path) -> Result<DynamicImage, String> {
    let bytes = text::read_bytes(path)?;
    let unreadable =
        |error: image::ImageError| format!("it is not a whole PGM or PNG file ({error})");
    let mut reader =
        ImageReader::new(Cursor::new(bytes)).with_guessed_format().map_err(|e| e.to_string())?;
    reader.no_limits();
    let decoder = reader.into_decoder().map_err(unreadable)?;
    let (width, height) = decoder.dimensions();
    match u64::from(width) * u64::from(height) {
        0 => Err("it has no pixels".to_owned()),
        1..=PIXEL_LIMIT => DynamicImage::from_decoder(decoder).map_err(unreadable),
        _ => Err(format!("it has {width}×{height} pixels, and the limit is 100 million")),
    }
}

/// Visits the pixels row by row with the mean of their colours, from 0 to 255, or with `None` where
/// they are at all transparent.
fn for_each_grey(image: &DynamicImage, mut visit: impl FnMut(Option<f64>)) {
    let colour = image.color();
    let depth = usize::from(colour.bytes_per_pixel() / colour.channel_count());
    let level = |sample: &[u8]| match *sample {
        [first, second] => f64::from(u16::from_ne_bytes([first, second])) / 257.0,
        _ => f64::from(sample[0]),
    };
    let colours = if colour.has_color() { 3 } else { 1 };
    for pixel in image.as_bytes().chunks_exact(colour.bytes_per_pixel().into()) {
        let (samples, alpha) = pixel.split_at(colours * depth);
        let is_opaque = alpha.iter().all(|&byte| byte == u8::MAX);
        visit(is_opaque.then(|| samples.chunks(depth).map(level).sum::<f64>() / colours as f64));
    }
}
