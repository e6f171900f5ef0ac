//! Outlines off any coarse grid: finely sampled, wavy, rotated and almost collinear. Their sums have
//! slivers and crossings a tick apart, where rounding is at its weakest.

use std::f64::consts::TAU;
use std::ops::Range;

use glam::DVec2;
use proptest::collection::vec;
use proptest::prelude::*;
use wiggle_room::geometry::{Outline, Point};

use super::at;

/// A valid outline round the origin, with a radius in units and a number of corners in these ranges.
pub fn outline(radius: Range<f64>, corners: Range<usize>) -> BoxedStrategy<Vec<Point>> {
    let unit = prop_oneof![
        4 => wavy(corners.clone()),
        1 => crescent(corners.clone()),
        1 => star(corners.clone()),
        1 => subdivided(corners),
    ];
    (unit, radius, 0.4..1.0, 0.0..TAU)
        .prop_map(|(unit, radius, squash, angle)| {
            let (scale, rotation) = (DVec2::new(1.0, squash) * radius, DVec2::from_angle(angle));
            let corners = unit.into_iter().map(|corner| rotation.rotate(corner * scale));
            corners.map(|corner| at(corner.x, corner.y)).collect::<Vec<_>>()
        })
        .prop_filter("the outline crosses itself", |corners| Outline::new(corners).is_ok())
        .boxed()
}

/// A point within so many units of the origin in x and in y.
pub fn point(extent: f64) -> impl Strategy<Value = Point> + Clone {
    (-extent..extent, -extent..extent).prop_map(|(x, y)| at(x, y))
}

pub fn moved(corners: &[Point], by: Point) -> Vec<Point> {
    corners.iter().map(|&corner| corner + (by - Point::ORIGIN)).collect()
}

fn polar(count: usize, radius: impl Fn(usize, f64) -> f64) -> Vec<DVec2> {
    let corner = |index| {
        let angle = TAU * index as f64 / count as f64;
        DVec2::from_angle(angle) * radius(index, angle)
    };
    (0..count).map(corner).collect()
}

/// A circle with a few harmonics, and perhaps a long chord in place of an arc.
fn wavy(corners: Range<usize>) -> impl Strategy<Value = Vec<DVec2>> {
    let harmonics = vec((2..14_u8, 0.0..0.15, 0.0..TAU), 1..4);
    (corners, harmonics, prop_oneof![Just(0.0), 0.0..0.4]).prop_map(|(count, harmonics, cut)| {
        let wave = |angle: f64, &(frequency, amplitude, phase): &(u8, f64, f64)| {
            amplitude * (f64::from(frequency) * angle + phase).sin()
        };
        let radius = |_, angle| 1.0 + harmonics.iter().map(|it| wave(angle, it)).sum::<f64>();
        polar(count, radius).split_off((cut * count as f64) as usize)
    })
}

/// A C, which does not hold the origin.
fn crescent(corners: Range<usize>) -> impl Strategy<Value = Vec<DVec2>> {
    (corners, 0.3..0.9, 0.5..0.9).prop_map(|(count, inner, turn): (usize, f64, f64)| {
        let arc =
            (0..count / 2).map(|it| DVec2::from_angle(2.0 * TAU * turn * it as f64 / count as f64));
        arc.clone().chain(arc.rev().map(|corner| corner * inner)).collect()
    })
}

fn star(corners: Range<usize>) -> impl Strategy<Value = Vec<DVec2>> {
    (corners, 0.6..1.0).prop_map(|(count, inner)| polar(count, |index, _| [1.0, inner][index % 2]))
}

/// An L with many corners along each side, which rounding leaves up to a tick out of line.
fn subdivided(corners: Range<usize>) -> impl Strategy<Value = Vec<DVec2>> {
    (corners, -0.4..0.4).prop_map(|(count, notch): (usize, f64)| {
        let ell = [(-1., -1.), (1., -1.), (1., notch), (notch, notch), (notch, 1.), (-1., 1.)];
        let (ell, parts) = (ell.map(|it| 0.7 * DVec2::from(it)), count.div_ceil(6));
        let corner = |index: usize| {
            let (side, t) = (index / parts, (index % parts) as f64 / parts as f64);
            ell[side].lerp(ell[(side + 1) % 6], t)
        };
        (0..6 * parts).map(corner).collect()
    })
}
