//! Paths become chains of straight pieces, in double precision.

use glam::{DAffine2, DVec2};
use usvg::Transform;
use usvg::tiny_skia_path::{Path, PathSegment, Point};

use crate::geometry::nearest_between;

/// A curve that reaches far past the page needs no more pieces than this.
const MOST_PIECES: f64 = 256.0;

/// The decimal that was most likely written, of those that usvg reads as this number.
pub(super) fn exact(number: f32) -> f64 {
    let wide = f64::from(number);
    let rounded = [1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7].map(|it| (wide * it).round() / it);
    rounded.into_iter().find(|&decimal| decimal as f32 == number).unwrap_or(wide)
}

pub(super) fn affine(Transform { sx, ky, kx, sy, tx, ty }: Transform) -> DAffine2 {
    DAffine2::from_cols_array(&[sx, ky, kx, sy, tx, ty].map(exact))
}

/// One chain for each subpath, within `tolerance` of it once it is transformed. `count` is told of
/// corners before they are made, and may refuse them.
pub(super) fn flatten(
    path: &Path,
    transform: DAffine2,
    tolerance: f64,
    mut count: impl FnMut(usize) -> Result<(), String>,
) -> Result<Vec<Vec<DVec2>>, String> {
    let position = |it: Point| transform.transform_point2(DVec2::new(exact(it.x), exact(it.y)));
    let (mut chains, mut chain) = (Vec::new(), Vec::<DVec2>::new());
    for segment in path.segments() {
        let from = chain.last().copied().unwrap_or_default();
        let controls = match segment {
            PathSegment::MoveTo(to) => {
                chains.push(std::mem::replace(&mut chain, vec![position(to)]));
                count(1)?;
                continue;
            }
            PathSegment::Close => {
                chain.extend(chain.first().copied());
                continue;
            }
            PathSegment::LineTo(to) => [from, from, position(to), position(to)],
            PathSegment::QuadTo(control, to) => {
                let towards_control = |end: DVec2| end.lerp(position(control), 2.0 / 3.0);
                [from, towards_control(from), towards_control(position(to)), position(to)]
            }
            PathSegment::CubicTo(first, second, to) => {
                [from, position(first), position(second), position(to)]
            }
        };
        let pieces = pieces(controls, tolerance);
        count(pieces)?;
        chain.extend((1..pieces).map(|nth| on_cubic(controls, nth as f64 / pieces as f64)));
        chain.push(controls[3]);
    }
    chains.push(chain);
    chains.retain(|chain| chain.len() > 1);
    match chains.iter().flatten().all(|position| position.is_finite()) {
        true => Ok(chains),
        false => Err("a transform takes a shape out of the range of numbers".to_owned()),
    }
}

/// By Wang's formula, unless the controls lie along the chord.
fn pieces([a, b, c, d]: [DVec2; 4], tolerance: f64) -> usize {
    let is_on_chord = |it: DVec2| nearest_between(a, d, it).distance(it) <= tolerance;
    if is_on_chord(b) && is_on_chord(c) {
        return 1;
    }
    let bend = (a - 2.0 * b + c).length().max((b - 2.0 * c + d).length());
    (0.75 * bend / tolerance).sqrt().ceil().clamp(1.0, MOST_PIECES) as usize
}

fn on_cubic([a, b, c, d]: [DVec2; 4], t: f64) -> DVec2 {
    let [ab, bc, cd] = [a.lerp(b, t), b.lerp(c, t), c.lerp(d, t)];
    ab.lerp(bc, t).lerp(bc.lerp(cd, t), t)
}
