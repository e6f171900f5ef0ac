//! Paints pictures into pixels.

use glam::{DAffine2, DVec2};
use tiny_skia::{
    Color, FillRule, LineCap, LineJoin, PathBuilder, Pixmap, Stroke, StrokeDash, Transform,
};

use super::{Mark, Paint, Picture, Rgba};

#[derive(Clone)]
pub(crate) struct Raster {
    pub pixels: Pixmap,
    /// From units to pixels. It is applied in `f64`, since a small room may lie far from the origin.
    view: DAffine2,
}

impl Raster {
    /// Shows a rectangle of the world, with so many pixels along its longer side.
    pub fn new(
        min: DVec2,
        max: DVec2,
        side: u32,
        Rgba([red, green, blue, _]): Rgba,
    ) -> Option<Self> {
        let scale = f64::from(side) / (max - min).max_element();
        let size = ((max - min) * scale).round().max(DVec2::ONE).as_uvec2();
        let mut pixels = Pixmap::new(size.x, size.y)?;
        pixels.fill(Color::from_rgba8(red, green, blue, u8::MAX));
        let view = DAffine2::from_scale(DVec2::new(scale, -scale))
            * DAffine2::from_translation(-DVec2::new(min.x, max.y));
        Some(Self { pixels, view })
    }

    pub fn paint(&mut self, picture: &Picture, place: DAffine2) {
        picture.marks.iter().for_each(|mark| self.mark(mark, place, false));
    }

    pub fn mark(&mut self, mark: &Mark, place: DAffine2, is_dashed: bool) {
        let Mark { paint, colour: Rgba([red, green, blue, alpha]), paths } =
            mark.transformed(self.view * place);
        let mut builder = PathBuilder::new();
        for path in &paths {
            for (index, point) in path.iter().map(|point| point.as_vec2()).enumerate() {
                let add = if index == 0 { PathBuilder::move_to } else { PathBuilder::line_to };
                add(&mut builder, point.x, point.y);
            }
        }
        let Some(path) = builder.finish() else { return };
        let (mut brush, still) = (tiny_skia::Paint::default(), Transform::identity());
        brush.set_color_rgba8(red, green, blue, alpha);
        match paint {
            Paint::Fill => self.pixels.fill_path(&path, &brush, FillRule::Winding, still, None),
            Paint::Stroke(width) => {
                let (width, line_cap, line_join) = (width as f32, LineCap::Round, LineJoin::Round);
                let dash =
                    StrokeDash::new(vec![3.0 * width, 2.6 * width], 0.0).filter(|_| is_dashed);
                let stroke = Stroke { width, line_cap, line_join, dash, ..Stroke::default() };
                self.pixels.stroke_path(&path, &brush, &stroke, still, None);
            }
        }
    }
}
