//! One colour for a paint, and the outline of a stroke.

use glam::{DAffine2, DVec2, DVec3, DVec4, Vec4Swizzles};
use usvg::{LineCap, LineJoin, Stop};

use super::curves::exact;
use crate::formats::drawing::{Cap, Figure, Join, Paint, Polyline, Stroke};
use crate::geometry::FillRule;

/// So many points of a pattern's tile are looked at.
const SAMPLES: usize = 512;
/// The plastic number, whose powers spread points evenly over a square (the R2 sequence).
const PLASTIC: f64 = 1.324_717_957_244_746;

/// Red, green and blue, each multiplied by alpha, and alpha.
pub(super) type Premultiplied = DVec4;

pub(super) fn plain(colour: usvg::Color) -> Premultiplied {
    (DVec3::from([colour.red, colour.green, colour.blue].map(f64::from)) / 255.0).extend(1.0)
}

pub(super) fn mean_of_stops(stops: &[Stop]) -> Premultiplied {
    let colours = stops.iter().map(|stop| plain(stop.color()) * f64::from(stop.opacity().get()));
    colours.sum::<DVec4>() / stops.len().max(1) as f64
}

/// Of the square from 0 to 1, with figures that are all fills.
pub(super) fn mean_of_tile(figures: &[Figure]) -> Premultiplied {
    let sample = |nth: usize| {
        let point =
            (DVec2::new(1.0 / PLASTIC, 1.0 / (PLASTIC * PLASTIC)) * nth as f64 + 0.5).fract();
        let looks = figures.iter().filter(|it| covers(it, point)).filter_map(|it| it.look);
        looks.fold(DVec4::ZERO, |below, look| below.lerp(look.colour.extend(1.0), look.alpha))
    };
    (0..SAMPLES).map(sample).sum::<DVec4>() / SAMPLES as f64
}

pub(super) fn straight(colour: Premultiplied) -> DVec3 {
    if colour.w > 0.0 { colour.xyz() / colour.w } else { DVec3::ZERO }
}

fn covers(figure: &Figure, point: DVec2) -> bool {
    let edges = figure.chains.iter().flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
    let crossing = |(&from, &to): (&DVec2, &DVec2)| {
        let rise = i32::from(from.y <= point.y) - i32::from(to.y <= point.y);
        if f64::from(rise) * (to - from).perp_dot(point - from) > 0.0 { rise } else { 0 }
    };
    let winding: i32 = edges.map(crossing).sum();
    if figure.paint == Paint::Fill(FillRule::EvenOdd) { winding % 2 != 0 } else { winding != 0 }
}

/// The most that a transform lengthens anything: its larger singular value.
pub(super) fn stretch(transform: DAffine2) -> f64 {
    let [a, b, c, d] = transform.matrix2.to_cols_array();
    ((a + d).hypot(b - c) + (a - d).hypot(b + c)) / 2.0
}

/// The rings of a stroke along some lines, with its dashes, caps and joins.
pub(super) fn outline(
    lines: Vec<Polyline>,
    style: &usvg::Stroke,
    tolerance: f64,
    count: &mut dyn FnMut(usize) -> Result<(), String>,
) -> Result<Vec<Vec<DVec2>>, String> {
    let cap = match style.linecap() {
        LineCap::Butt => Cap::Butt,
        LineCap::Round => Cap::Round,
        LineCap::Square => Cap::Square,
    };
    let limit = exact(style.miterlimit().get());
    let join = match style.linejoin() {
        LineJoin::Round => Join::Round,
        LineJoin::Bevel => Join::Bevel,
        miter => Join::Miter { limit, is_clipped: miter == LineJoin::MiterClip },
    };
    let stroke = Stroke { width: exact(style.width().get()), cap, join, tolerance };
    let pattern: Vec<f64> =
        style.dasharray().unwrap_or_default().iter().copied().map(exact).collect();
    let mut rings = Vec::new();
    for line in lines {
        let dashes = match pattern.iter().sum::<f64>().is_normal() {
            true => {
                count(pattern.len())?;
                line.dashes(&pattern, exact(style.dashoffset()), count)?
            }
            false => vec![line],
        };
        for dash in &dashes {
            rings.extend(stroke.outline(dash, count)?);
        }
    }
    Ok(rings)
}
