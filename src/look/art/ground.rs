//! All that lies under the solids: the floor, the shadows on it, and the frame round it.

use glam::DVec2;

use super::decor::{on_floor, on_frame};
use super::library::Described;
use super::obstacles::Group;
use super::paths::{closed, shifted};
use super::picture::{Paint, Path, Picture};
use super::region::Region;
use super::style::Style;
use crate::level::art::{Decor, Floor, Material};

/// The frame is taller than what it holds, so its shadow is so many times as long.
pub(super) const FRAME_HEIGHT: f64 = 1.6;

pub(super) fn paint<'a>(
    style: &Style,
    (floor, frame): (Floor, Material),
    decor: &[Decor],
    obstacles: impl Iterator<Item = &'a Group>,
) -> Picture {
    let (offset, shade) = style.shadow();
    let (outer, mut inner) = (style.bounds(style.frame_width()), style.bounds(0.0));
    let mut picture = Picture::default();
    picture.add(Paint::Fill, shade.with_alpha(36), vec![shifted(&outer, offset * FRAME_HEIGHT)]);
    picture.marks.extend(on_floor(style, floor, decor).marks);

    let (mut shadows, mut wall_shadows) = (frame_shadow(style), Vec::new());
    for group in obstacles {
        shadows.extend(group.rings.iter().map(|ring| shifted(ring, offset)));
        wall_shadows.extend(group.walls.iter().map(|wall| shifted(wall, offset * 0.8)));
    }
    picture.add(Paint::Fill, shade, shadows);
    picture.add(Paint::Stroke(style.wall_width()), shade, wall_shadows);

    inner.reverse();
    let (rings, mut painter) = (vec![outer, inner], style.room_painter());
    let region = Region::of(&painter.localise(&rings));
    painter.paint(&region, &frame.spec().layers, 0.0, 0);
    let edges = rings.iter().map(|ring| closed(ring)).collect();
    picture.add(Paint::Fill, frame.spec().colour, rings);
    picture.marks.extend(painter.finish().marks);
    picture.marks.extend(on_frame(style, decor, &region));
    picture.add(Paint::Stroke(style.pen()), style.palette.ink, edges);
    picture
}

/// Along the top and the left of the floor.
fn frame_shadow(style: &Style) -> Vec<Path> {
    let (min, max) = (style.min, style.max);
    let lit = (DVec2::new(min.x, max.y) + style.shadow().0 * FRAME_HEIGHT).clamp(min, max);
    let corners = [
        (min.x, min.y),
        (lit.x, min.y),
        (lit.x, lit.y),
        (max.x, lit.y),
        (max.x, max.y),
        (min.x, max.y),
    ];
    vec![corners.map(DVec2::from).into()]
}
