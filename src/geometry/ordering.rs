//! The orders in which algorithms take their input: sorted, shuffled, or along a curve.

use super::{Point, Rect, parallel};

/// Fewer items are not worth a second thread.
const PARALLEL_FROM: usize = 8192;

/// The standard sort, shared out between threads, on each of which it is quicker than rayon's own.
/// Equal keys end up in an order that is arbitrary, but the same on any number of threads.
pub(super) fn sort_in_parallel<T: Send>(
    items: &mut [T],
    key: impl Fn(&T) -> i64 + Send + Sync + Copy,
) {
    if items.len() < PARALLEL_FROM {
        return items.sort_unstable_by_key(key);
    }
    let (low, _, high) = items.select_nth_unstable_by_key(items.len() / 2, key);
    parallel::join(|| sort_in_parallel(low, key), || sort_in_parallel(high, key));
}

/// Each point once, from left to right.
pub(crate) fn sorted_distinct(points: &[Point]) -> Vec<Point> {
    let mut keys: Vec<i64> = points.iter().map(|point| point.sort_key()).collect();
    keys.sort_unstable();
    keys.dedup();
    keys.into_iter().map(Point::from_sort_key).collect()
}

/// The numbers below a count, in an order that is random but the same on every run.
pub(super) fn shuffled(count: usize) -> Vec<u32> {
    let mut order: Vec<u32> = (0..count as u32).collect();
    fastrand::Rng::with_seed(count as u64).shuffle(&mut order);
    order
}

/// How far along a Hilbert curve through `all` the point lies.
pub(crate) fn hilbert_index(point: Point, all: Rect) -> u32 {
    let (offset, size) = (point - all.min, all.max - all.min);
    let shift = (i64::BITS - size.x.max(size.y).leading_zeros()).saturating_sub(16);
    let (mut x, mut y) = ((offset.x >> shift) as u32, (offset.y >> shift) as u32);
    let mut index = 0;
    for bit in (0..16).rev() {
        let (right, upper) = ((x >> bit) & 1, (y >> bit) & 1);
        index = (index << 2) | ((3 * right) ^ upper);
        // The curve is mirrored in each lower quarter, so that it starts and ends beside the next.
        let mirror = right.wrapping_neg();
        (x, y) = if upper == 0 { (y ^ mirror, x ^ mirror) } else { (x, y) };
    }
    index
}
