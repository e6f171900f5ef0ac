//! From an image to a drawing in pixels.

use glam::DVec2;
use image::DynamicImage;

use super::smoothing::smoothed;
use super::{opening, threshold};
use crate::formats::drawing::{Drawing, Extent, Paint};
use crate::formats::grid::{Grid, Placement};
use crate::formats::source::{Content, Source};
use crate::formats::{LoadOptions, image_file};
use crate::geometry::{Point, TICKS_PER_UNIT, position_of};
use crate::level::TextError;
use crate::planning::limits::COORDINATE;

/// World units in a pixel while it is traced: a whole number of ticks, and small enough for a long
/// image to fit the range.
const PIXEL: f64 = 1.0 / 32.0;
/// With more than this fraction dark, the paper is dark and the ink light.
const DARK_PAPER: f64 = 2.0 / 3.0;

/// The pixels of a picture of a plan. In the file's coordinates, it reaches from (0, 0) at the top
/// left to its width and height.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Underlay {
    /// In pixels.
    pub width: u32,
    /// In pixels.
    pub height: u32,
    /// Red, green, blue and alpha, row by row from the top.
    pub rgba: Vec<u8>,
}

pub(in crate::formats) fn underlay(bytes: &[u8]) -> Result<Underlay, TextError> {
    let image = decode(bytes)?.into_rgba8();
    Ok(Underlay { width: image.width(), height: image.height(), rgba: image.into_raw() })
}

pub(in crate::formats) fn read(source: &Source) -> Result<Content, TextError> {
    let image = decode(source.bytes)?;
    let (width, height) = (image.width() as usize, image.height() as usize);
    if width.max(height) as f64 * PIXEL > COORDINATE {
        return Err(TextError::new(
            None,
            "a side of the image is past the limit of 160,000 pixels",
        ));
    }
    let (greys, mut drawing) = (threshold::greys(&image), Drawing::default());
    drop(image);
    let is_free =
        walls(greys, width, source.options, &mut drawing).into_iter().map(|it| !it).collect();
    let placement = Placement { origin: DVec2::ZERO, step: DVec2::X * PIXEL };
    let traced = Grid { width, height, is_free }.trace("", placement).map_err(|fault| {
        TextError::new(None, format!("{}: a larger --least-wall drops specks", fault.cause()))
    })?;

    let size = DVec2::new(width as f64, height as f64);
    let in_file = |&corner: &Point| {
        let position = position_of(corner) / PIXEL;
        DVec2::new(position.x, size.y - position.y)
    };
    let shapes = || traced.obstacles.iter().map(|obstacle| obstacle.shape());
    let mut rings =
        smoothed(shapes().flat_map(|shape| shape.lines()), PIXEL * TICKS_PER_UNIT).into_iter();
    for shape in shapes() {
        let rings = rings
            .by_ref()
            .take(shape.lines().count())
            .map(|ring| ring.iter().map(in_file).collect());
        drawing
            .add(Paint::Polygon, rings.collect(), Default::default())
            .map_err(|it| TextError::new(None, it))?;
    }
    drawing.page = Some(Extent { min: DVec2::ZERO, max: size });
    drawing.mirror();
    Ok(Content::Drawing(drawing))
}

fn decode(bytes: &[u8]) -> Result<DynamicImage, TextError> {
    match image_file::decode(bytes) {
        _ if bytes.is_empty() => Err(TextError::new(None, "the file is empty")),
        Ok((mut image, orientation)) => {
            image.apply_orientation(orientation);
            Ok(image)
        }
        Err(cause) => Err(TextError::new(None, format!("the image cannot be read: {cause}"))),
    }
}

/// For each pixel, whether it is a wall.
fn walls(greys: Vec<u8>, width: usize, options: LoadOptions, drawing: &mut Drawing) -> Vec<bool> {
    let level = options.threshold.unwrap_or_else(|| threshold::otsu(&greys));
    let dark = greys.iter().filter(|&&grey| grey <= level).count();
    let is_light = options.has_light_ink.unwrap_or(dark as f64 > DARK_PAPER * greys.len() as f64);
    let ink: Vec<bool> = greys.into_iter().map(|grey| (grey > level) == is_light).collect();
    let least =
        options.least_wall.map_or_else(|| threshold::least_wall(&ink, width), |it| it as usize);
    let opened = (least > 1).then(|| opening::open(&ink, width, least));

    let count = |pixels: &[bool]| pixels.iter().filter(|&&it| it).count();
    let dropped = opened.as_ref().map_or(0, |opened| count(&ink) - count(opened));
    drawing.tracing = Some((level, least as u32));
    let shade = if is_light { "light" } else { "dark" };
    drawing.warnings.push(format!(
        "traced with --ink {shade} --threshold {level} --least-wall {least}, which drops {:.1}% of the ink \
         as too thin. A unit is a pixel, times --scale. For a ROS map, open its .yaml file instead",
        100.0 * dropped as f64 / count(&ink).max(1) as f64
    ));
    opened.unwrap_or(ink)
}
