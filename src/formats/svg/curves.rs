//! Paths become chains of straight pieces, in double precision.

use glam::{DAffine2, DVec2};
use usvg::Transform;
use usvg::tiny_skia_path::{Path, PathSegment, Point};

use crate::formats::drawing::Polyline;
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

#[derive(Clone, Copy)]
pub(super) struct Flattener {
    pub(super) transform: DAffine2,
    /// How far a line may stray from the path once that is transformed.
    pub(super) tolerance: f64,
    /// usvg has made cubics of arcs, which bulge by up to 0.027% of the radius.
    pub(super) has_arcs: bool,
}

impl Flattener {
    /// One line for each subpath. `count` is told of corners before they are made, and may refuse them.
    pub(super) fn flatten(
        self,
        path: &Path,
        count: &mut dyn FnMut(usize) -> Result<(), String>,
    ) -> Result<Vec<Polyline>, String> {
        let position =
            |it: Point| self.transform.transform_point2(DVec2::new(exact(it.x), exact(it.y)));
        let (mut lines, mut line) = (Vec::new(), Polyline::default());
        for segment in path.segments() {
            let from = line.vertices.last().copied().unwrap_or_default();
            let controls = match segment {
                PathSegment::MoveTo(to) => {
                    lines.push(std::mem::take(&mut line));
                    line.push(position(to), false);
                    count(1)?;
                    continue;
                }
                PathSegment::Close => {
                    line.push(line.vertices.first().copied().unwrap_or_default(), false);
                    line.is_closed = true;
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
            let pieces = pieces(controls, self.tolerance);
            count(pieces)?;
            let conic = Conic::under(controls).filter(|_| self.has_arcs);
            for t in (1..pieces).map(|nth| nth as f64 / pieces as f64) {
                line.push(
                    conic.as_ref().map_or_else(|| on_cubic(controls, t), |it| it.at(t)),
                    true,
                );
            }
            line.push(controls[3], false);
        }
        lines.push(line);
        lines.retain(|line| line.vertices.len() > 1);
        Ok(lines)
    }
}

pub(super) fn check_range(chains: Vec<Vec<DVec2>>) -> Result<Vec<Vec<DVec2>>, String> {
    match chains.iter().flatten().all(|position| position.is_finite()) {
        true => Ok(chains),
        false => Err("a transform takes a shape out of the range of numbers".to_owned()),
    }
}

/// An arc of an ellipse, as a rational quadratic Bézier curve.
struct Conic {
    controls: [DVec2; 3],
    weight: f64,
}

impl Conic {
    /// The arc that a cubic stands for. For an angle θ, its inner controls lie (1 − tan²(θ/4)) × 2/3
    /// of the way to where the tangents meet, under any affine transform.
    fn under([a, b, c, d]: [DVec2; 4]) -> Option<Self> {
        let (out, back, chord) = (b - a, c - d, d - a);
        let [first, second] = [back, out].map(|other| out.perp_dot(back) / chord.perp_dot(other));
        let squared_tangent = 1.0 - 1.5 * first;
        let is_arc = (first - second).abs() < 1e-3 && (0.0..0.18).contains(&squared_tangent);
        let weight = (1.0 - squared_tangent) / (1.0 + squared_tangent);
        is_arc.then(|| Self { controls: [a, a + out / first, d], weight })
    }

    fn at(&self, t: f64) -> DVec2 {
        let weights = [(1.0 - t) * (1.0 - t), 2.0 * t * (1.0 - t) * self.weight, t * t];
        let sum: DVec2 = self.controls.iter().zip(weights).map(|(control, it)| control * it).sum();
        sum / weights.iter().sum::<f64>()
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
