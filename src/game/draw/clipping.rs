//! Clips and dashes polylines. Close up, the part out of sight could be millions of dashes long.

use bevy::math::DVec2;

use crate::game::base::size;

/// A part of a polyline, and the length of that line before it.
pub(super) type Stretch = (f64, [DVec2; 2]);

/// The parts within a box, which is given by its least and greatest corner.
pub(super) fn clip_polyline(points: &[DVec2], bounds: [DVec2; 2]) -> Vec<Stretch> {
    let (mut before, mut stretches) = (0.0, Vec::new());
    for (&from, &to) in points.iter().zip(points.iter().skip(1)) {
        let length = from.distance(to);
        if let Some(ts) = clip_segment(bounds, from, to) {
            stretches.push((before + ts[0] * length, ts.map(|t| from.lerp(to, t))));
        }
        before += length;
    }
    stretches
}

/// In points.
pub(super) fn dashes(stretches: &[Stretch]) -> Vec<[DVec2; 2]> {
    let dash = f64::from(size::DASH);
    let (period, mut dashes) = (1.8 * dash, Vec::new());
    for &(before, [from, to]) in stretches {
        let (length, along) = (from.distance(to), (to - from).normalize_or_zero());
        let starts = (0..).map(|nth| f64::from(nth) * period - before % period);
        for start in starts.take_while(|&start| start < length) {
            let ends = [start.max(0.0), (start + dash).min(length)];
            dashes.extend((ends[0] < ends[1]).then(|| ends.map(|end| from + along * end)));
        }
    }
    dashes
}

/// The parameters at which a segment enters and leaves a box (Liang and Barsky 1984).
fn clip_segment(bounds: [DVec2; 2], from: DVec2, to: DVec2) -> Option<[f64; 2]> {
    let (mut enters, mut leaves) = (0.0_f64, 1.0_f64);
    for axis in 0..2 {
        // Infinite if the segment runs across this axis, which comes out right.
        let [a, b] = bounds.map(|side| (side - from)[axis] / (to - from)[axis]);
        (enters, leaves) = (enters.max(a.min(b)), leaves.min(a.max(b)));
    }
    (enters < leaves).then_some([enters, leaves])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn clipping_drops_dashes_but_moves_none() {
        let line = [DVec2::new(-900.0, 0.0), DVec2::new(900.0, 0.0)];
        let within = |half: f64| dashes(&clip_polyline(&line, [-half, half].map(DVec2::splat)));
        let (all, few) = (within(1000.0), within(44.0));
        assert_eq!((all.len(), few.len()), (200, 10));
        assert!(few.iter().all(|dash| all.iter().any(|it| it[1].distance(dash[1]) < 1e-9)));
    }
}
