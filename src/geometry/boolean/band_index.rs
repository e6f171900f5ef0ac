//! Says in constant time which of a few boxes may meet another.
//!
//! A frame is cut into bands both ways. Each band knows, a bit for each box, which boxes have started by
//! its end and which have not ended before its start.

use crate::geometry::{Point, Rect};

const BANDS: usize = 32;

pub(super) struct BandIndex {
    frame: Rect,
    /// A band is two to the power of this wide.
    shift: u32,
    /// For x and for y.
    started: [[u64; BANDS]; 2],
    unended: [[u64; BANDS]; 2],
}

impl BandIndex {
    pub(super) const CAPACITY: usize = u64::BITS as usize;

    /// Boxes may reach past the frame, but it only tells them apart within it.
    pub(super) fn new(frame: Rect, boxes: impl Iterator<Item = Rect>) -> Self {
        let size = frame.max - frame.min;
        let shift = (size.x.max(size.y) / BANDS as i64).checked_ilog2().map_or(0, |log| log + 1);
        let mut bands = Self { frame, shift, started: [[0; BANDS]; 2], unended: [[0; BANDS]; 2] };
        for (index, bounds) in boxes.enumerate() {
            let (first, last) = (bands.bands_of(bounds.min), bands.bands_of(bounds.max));
            for axis in 0..2 {
                bands.started[axis][first[axis]] |= 1 << index;
                bands.unended[axis][last[axis]] |= 1 << index;
            }
        }
        for axis in 0..2 {
            for band in 1..BANDS {
                bands.started[axis][band] |= bands.started[axis][band - 1];
                bands.unended[axis][BANDS - 1 - band] |= bands.unended[axis][BANDS - band];
            }
        }
        bands
    }

    /// The indices, from `first` on, of all boxes that meet this one, and of some that come near it.
    pub(super) fn near(&self, bounds: Rect, first: usize) -> impl Iterator<Item = usize> {
        let (low, high) = (self.bands_of(bounds.min), self.bands_of(bounds.max));
        let along = |axis: usize| self.started[axis][high[axis]] & self.unended[axis][low[axis]];
        let mut found = along(0) & along(1) & u64::MAX.unbounded_shl(first as u32);
        std::iter::from_fn(move || {
            let index = (found != 0).then(|| found.trailing_zeros() as usize)?;
            found &= found - 1;
            Some(index)
        })
    }

    fn bands_of(&self, point: Point) -> [usize; 2] {
        let offset = point - self.frame.min;
        let band = |offset: i64| (offset >> self.shift).clamp(0, BANDS as i64 - 1) as usize;
        [band(offset.x), band(offset.y)]
    }
}
