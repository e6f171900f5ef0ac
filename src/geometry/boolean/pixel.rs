//! Where a rightward segment meets pixels. A pixel is the square of positions that round to one grid point.

use super::fragment::Subsegment;
use crate::geometry::{Point, Rect, Segment};

pub(super) fn is_cut_at(part: impl Subsegment, pixel: Point) -> bool {
    let segment = part.chord();
    // One branch in all, since it is seldom taken and each of the parts often is.
    line_meets_pixel(part.ursegment(), pixel)
        & segment.bounds().contains(pixel)
        & (pixel.sort_key() != segment.from.sort_key())
        & (pixel.sort_key() != segment.to.sort_key())
}

/// Whether the line of a rightward segment meets a block of pixels, all of its border included.
pub(super) fn line_meets_block(segment: Segment, pixels: Rect) -> bool {
    let [lower_left, lower_right, upper_right, upper_left] = pixels.corners();
    let (lowest, highest) = match segment.from.y < segment.to.y {
        true => (lower_right, upper_left),
        false => (lower_left, upper_right),
    };
    let reach = pixel_reach(segment);
    height_above(segment, lowest) <= reach && height_above(segment, highest) >= -reach
}

/// Halves round up, so of its four corners a pixel owns only the lower left.
fn line_meets_pixel(segment: Segment, centre: Point) -> bool {
    let (height, reach) = (height_above(segment, centre), pixel_reach(segment));
    (height.abs() < reach) | ((height == reach) & (segment.to.y < segment.from.y))
}

/// How far a point lies above the segment's line, times twice the segment's length.
fn height_above(segment: Segment, point: Point) -> i64 {
    2 * segment.direction().cross(point - segment.from)
}

/// How far a pixel reaches across the segment's line from its centre, on the same scale.
fn pixel_reach(segment: Segment) -> i64 {
    let along = segment.direction();
    along.x + along.y.abs()
}
