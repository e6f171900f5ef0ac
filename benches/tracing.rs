//! What the `Trace` parameter costs: each algorithm beside a copy of it that has none.
//!
//! `cargo bench --no-default-features --bench tracing`
//!
//! These two are the hardest cases: they report a step in their innermost loops, which do little else.

mod support;

use std::hint::black_box;

use support::timed;
use wiggle_room::geometry::{NoTrace, Point, Step, convex_hull, hull_by_wrapping, orient};

/// The variants take turns, and the quickest round of each counts.
const ROUNDS: usize = 60;

fn main() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut points: Vec<Point> =
        (0..200_000).map(|_| Point::new(random.i32(..) >> 3, random.i32(..) >> 3)).collect();
    println!(
        "| Algorithm | No parameter, ms | `NoTrace`, ms | Ratio | Recording, ms |\n|---|--:|--:|--:|--:|"
    );
    let few = &points[..20_000];
    row(
        "Gift wrapping",
        few,
        [
            bare_wrapping,
            |it| hull_by_wrapping(it, &mut NoTrace),
            |it| hull_by_wrapping(it, black_box(&mut Vec::<Step>::new())),
        ],
    );
    // Sorted already, so that sorting hides nothing.
    points.sort_unstable();
    row(
        "Graham's scan",
        &points,
        [
            bare_scan,
            |it| convex_hull(it, &mut NoTrace),
            |it| convex_hull(it, black_box(&mut Vec::<Step>::new())),
        ],
    );
}

type Method = fn(&[Point]) -> Vec<Point>;

fn row(name: &str, points: &[Point], variants: [Method; 3]) {
    let mut times = [f64::INFINITY; 3];
    for _ in 0..ROUNDS {
        let runs = variants.map(|variant| timed(1, || variant(black_box(points))));
        assert!(runs.iter().all(|run| run.1 == runs[0].1));
        times.iter_mut().zip(runs).for_each(|(least, (time, _))| *least = least.min(time));
    }
    let [bare, silent, recording] = times;
    println!("| {name} | {bare:.2} | {silent:.2} | {:.2} | {recording:.2} |", silent / bare);
}

fn bare_scan(points: &[Point]) -> Vec<Point> {
    fn chain(points: impl Iterator<Item = Point>) -> Vec<Point> {
        let mut chain = Vec::new();
        for point in points {
            while matches!(chain[..], [.., before, last] if orient(before, last, point).is_le()) {
                chain.pop();
            }
            chain.push(point);
        }
        chain.pop();
        chain
    }
    let mut sorted = points.to_vec();
    sorted.sort_unstable_by_key(|point| (i64::from(point.x()) << 32) + i64::from(point.y()));
    sorted.dedup();
    [chain(sorted.iter().copied()), chain(sorted.iter().rev().copied())].concat()
}

fn bare_wrapping(points: &[Point]) -> Vec<Point> {
    let lowest = points.iter().copied().min_by_key(|point| (point.y(), point.x()));
    let next = |&corner: &Point| {
        let others = points.iter().copied().filter(|&point| point != corner);
        let rightmost = others.reduce(|best, point| {
            let side = orient(corner, best, point);
            if side.is_lt() || side.is_eq() && (corner < best) == (best < point) {
                point
            } else {
                best
            }
        });
        rightmost.filter(|&point| Some(point) != lowest)
    };
    let mut hull: Vec<Point> = std::iter::successors(lowest, next).collect();
    let least = (0..hull.len()).min_by_key(|&index| hull[index]).unwrap_or(0);
    hull.rotate_left(least);
    hull
}
