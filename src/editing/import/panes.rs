//! Pictures of a file and of what it has become, over the same bounds.

use glam::DVec2;
use image::RgbaImage;
use image::imageops::{self, FilterType};

use super::Reading;
use crate::formats::{Part, Role};
use crate::geometry::{Point, Rect, position_of};
use crate::look::art::{Mark, Paint, Picture, Raster, Rgba};
use tiny_skia::{FilterQuality, IntSize, Pixmap, PixmapPaint, Transform};

/// The pixels along the longer side.
const SIDE: u32 = 1400;
const PAPER: Rgba = Rgba([255; 4]);
const WALL: Rgba = Rgba([0x3b, 0x2a, 0x3a, 255]);
const FLOOR: Rgba = Rgba([0xf8, 0xed, 0xdc, 255]);
const DECOR: Rgba = Rgba([0xc9, 0xa8, 0x7c, 255]);

/// Opaque pixels that cover a rectangle of the world, row by row from the top.
#[derive(Clone, Debug)]
pub(crate) struct Pane {
    pub bounds: Rect,
    pub size: [u32; 2],
    pub rgba: Vec<u8>,
}

fn open(line: &[Point]) -> Vec<DVec2> {
    line.iter().copied().map(position_of).collect()
}

fn closed(ring: &[Point]) -> Vec<DVec2> {
    ring.iter().chain(ring.first()).copied().map(position_of).collect()
}

impl Reading {
    /// The file as its author sees it, less any text, and then the walls that it has become.
    pub fn panes(&self) -> [Pane; 2] {
        let bounds = self.imported.level.bounds;
        let [min, max] = [bounds.min(), bounds.max()].map(position_of);
        let pixel = (max - min).max_element() / f64::from(SIDE);
        let paint = |picture: Picture, ground| {
            let mut raster = Raster::new(min, max, SIDE, ground)
                .expect("it has a pixel each way, and at most `SIDE`");
            raster.paint(&picture, glam::DAffine2::IDENTITY);
            raster.pixels
        };
        let result = paint(self.result(pixel), FLOOR);
        let size = [result.width(), result.height()];
        let original = match self.photograph(size) {
            Some(pixels) => pixels,
            None if self.imported.parts().is_empty() => result.clone(),
            None => paint(self.original(pixel), PAPER),
        };
        [original, result].map(|pixels| Pane { bounds, size, rgba: pixels.take() })
    }

    fn original(&self, pixel: f64) -> Picture {
        let marks = |part: &Part| {
            let colour = part.colour().map_or(DECOR, Rgba);
            let edges = part.solid().rings().filter(|_| part.colour().is_none()).map(closed);
            let lines = part.lines().iter().map(|it| open(it)).chain(edges).collect();
            [
                Mark {
                    paint: Paint::Fill,
                    colour,
                    paths: part.solid().rings().map(closed).collect(),
                },
                Mark {
                    paint: Paint::Stroke(2.0 * pixel),
                    colour: part.colour().map_or(WALL, Rgba),
                    paths: lines,
                },
            ]
        };
        Picture { marks: self.imported.parts().iter().flat_map(marks).collect() }
    }

    fn result(&self, pixel: f64) -> Picture {
        let decor = self.imported.parts().iter().filter(|part| part.role() == Role::Decor);
        let outlines = |part: &Part| {
            Vec::from_iter(
                part.solid().rings().map(closed).chain(part.lines().iter().map(|it| open(it))),
            )
        };
        let walls = Vec::from_iter(
            self.imported.level.obstacles.iter().flat_map(|it| it.rings().map(closed)),
        );
        let marks = vec![
            Mark {
                paint: Paint::Stroke(2.5 * pixel),
                colour: DECOR,
                paths: decor.flat_map(outlines).collect(),
            },
            Mark { paint: Paint::Fill, colour: WALL, paths: walls.clone() },
            Mark { paint: Paint::Stroke(2.5 * pixel), colour: WALL, paths: walls },
        ];
        Picture { marks }
    }

    /// Of a PNG or a JPEG, the part within the bounds.
    fn photograph(&self, [width, height]: [u32; 2]) -> Option<Pixmap> {
        let (image, bounds) = (self.import.underlay().ok()?, self.imported.level.bounds);
        let [left, _] = self.imported.frame.to_file(bounds.min());
        let [right, top] = self.imported.frame.to_file(bounds.max());
        let (origin, scale) = (DVec2::new(left, top), f64::from(width) / (right - left));
        let whole = RgbaImage::from_raw(image.width, image.height, image.rgba)?;
        // Averaged down first, or thin lines would fall between the samples.
        let shrunk = [image.width, image.height]
            .map(|side| (f64::from(side) * scale.min(1.0)).ceil() as u32);
        let mut pixels = imageops::resize(&whole, shrunk[0], shrunk[1], FilterType::Triangle);
        for pixel in pixels.pixels_mut() {
            let alpha = u32::from(pixel[3]);
            pixel.0 = pixel.0.map(|it| ((u32::from(it) * alpha) / 255 + 255 - alpha) as u8);
            pixel[3] = u8::MAX;
        }
        let source = Pixmap::from_vec(pixels.into_raw(), IntSize::from_wh(shrunk[0], shrunk[1])?)?;
        let stretch = scale * DVec2::new(image.width.into(), image.height.into())
            / DVec2::new(shrunk[0].into(), shrunk[1].into());
        let (stretch, shift) = (stretch.as_vec2(), (-origin * scale).as_vec2());
        let mut pane = Pixmap::new(width, height)?;
        pane.fill(tiny_skia::Color::WHITE);
        let paint = PixmapPaint { quality: FilterQuality::Bilinear, ..Default::default() };
        pane.draw_pixmap(
            0,
            0,
            source.as_ref(),
            &paint,
            Transform::from_row(stretch.x, 0.0, 0.0, stretch.y, shift.x, shift.y),
            None,
        );
        Some(pane)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::Import;

    #[test]
    fn both_panes_show_a_wall_where_the_level_has_it_also_after_a_crop() {
        let svg =
            b"<svg viewBox='0 0 200 100'><rect x='120' width='20' height='50'/></svg>".to_vec();
        let is_wall = |x, y| (120..140).contains(&x) && y < 50;
        let mut png = std::io::Cursor::new(Vec::new());
        let image = RgbaImage::from_fn(200, 100, |x, y| {
            image::Rgba([0, 0, 0, if is_wall(x, y) { 255 } else { 0 }])
        });
        image.write_to(&mut png, image::ImageFormat::Png).unwrap();
        for (name, bytes) in [("wall.svg", svg), ("wall.png", png.into_inner())] {
            let mut import = Import::from_bytes(name, bytes);
            (import.options.crop, import.options.scale) =
                (Some([[100.0, 20.0], [200.0, 100.0]]), 0.1);
            for Pane { size: [width, height], rgba, .. } in Reading::of(import).unwrap().panes() {
                assert_eq!((width, height), (1400, 1120));
                for (x, y) in [(110, 30), (130, 30), (130, 60), (150, 30)] {
                    let red = rgba[4 * (14 * (y - 20) * width + 14 * (x - 100)) as usize];
                    assert_eq!(red < 128, is_wall(x, y), "{name} at {x}, {y}");
                }
            }
        }
    }
}
