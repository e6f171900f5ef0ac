//! Finds the hot pixels that each segment passes through.
//!
//! That is a local matter, so the plane is halved, along pixel borders, into cells that hold a few
//! segments each. Where subdivision does not help, as in a bundle of long close segments, the cell
//! falls back on the plane sweep for its crossings, and on a kd-tree of its h hot pixels, which costs a
//! segment O(√h) at worst.

use std::convert::Infallible;
use std::ops::ControlFlow;

use super::band_index::BandIndex;
use super::fragment::Subsegment;
use super::pixel::{is_cut_at, line_meets_block};
use crate::geometry::sweep::for_each_meeting;
use crate::geometry::{NoTrace, Point, Rect, Segment, check_size, parallel, sorted_distinct};

/// Up to so many segments, testing all pairs beats the sweep.
const FEW_FOR_PAIRS: usize = 256;
/// So few hot pixels are each tested against every segment.
const FEW_PIXELS: usize = 64;
/// Subdivision stops before the average segment lies in more cells than this.
const COPIES_ALLOWED: f64 = 16.0;
/// A smaller cell is not worth a second thread.
const PARALLEL_FROM: usize = 2048;

/// A hot pixel that a segment passes through between its ends.
pub(super) struct Cut {
    pub(super) segment: u32,
    pub(super) at: Point,
}

/// A rightward segment and its index in the input.
type Numbered<S> = (S, u32);

/// Each cut once. The segments must point rightward.
pub(super) fn find_cuts<S: Subsegment>(segments: impl Iterator<Item = S>) -> Vec<Cut> {
    let segments: Vec<Numbered<S>> = segments.zip(0..).collect();
    let mut cuts = Vec::new();
    if let Some(pixels) =
        segments.iter().map(|(segment, _)| segment.chord().bounds()).reduce(Rect::union)
    {
        Cell { pixels, segments }.find_cuts(COPIES_ALLOWED, &mut cuts);
    }
    cuts
}

/// A block of pixels, given by their centres, and the segments that meet it.
struct Cell<S> {
    pixels: Rect,
    segments: Vec<Numbered<S>>,
}

impl<S: Subsegment> Cell<S> {
    fn find_cuts(self, copies_allowed: f64, cuts: &mut Vec<Cut>) {
        check_size(cuts.len());
        let count = self.segments.len();
        if count <= BandIndex::CAPACITY {
            return self.sift(cuts);
        }
        if copies_allowed < 1.0 || self.pixels.min == self.pixels.max {
            return cut_at_pixels(&mut self.hot_pixels(), &self.segments, cuts);
        }
        let [low, high] = self.into_halves();
        let copies = (low.segments.len() + high.segments.len()) as f64 / count as f64;
        let copies_allowed = copies_allowed / copies;
        if count < PARALLEL_FROM {
            low.find_cuts(copies_allowed, cuts);
            high.find_cuts(copies_allowed, cuts);
        } else {
            let mut high_cuts = Vec::new();
            parallel::join(
                || low.find_cuts(copies_allowed, cuts),
                || high.find_cuts(copies_allowed, &mut high_cuts),
            );
            cuts.append(&mut high_cuts);
        }
    }

    fn into_halves(self) -> [Self; 2] {
        let (mut low, mut high) = (self.pixels, self.pixels);
        let middle = self.pixels.centre();
        if self.pixels.is_wider_than_tall() {
            (low.max.x, high.min.x) = (middle.x, middle.x + 1);
        } else {
            (low.max.y, high.min.y) = (middle.y, middle.y + 1);
        }
        // Each segment is written to both lists and counted only where it belongs, to save branches.
        let (mut in_low, mut in_high) = (self.segments.clone(), self.segments);
        let (mut low_count, mut high_count) = (0, 0);
        for index in 0..in_low.len() {
            let numbered @ (segment, _) = in_low[index];
            let (mut is_low, mut is_high) =
                (low.meets(segment.chord().bounds()), high.meets(segment.chord().bounds()));
            if is_low & is_high {
                (is_low, is_high) = (
                    line_meets_block(segment.ursegment(), low),
                    line_meets_block(segment.ursegment(), high),
                );
            }
            (in_low[low_count], in_high[high_count]) = (numbered, numbered);
            low_count += usize::from(is_low);
            high_count += usize::from(is_high);
        }
        in_low.truncate(low_count);
        in_high.truncate(high_count);
        [Self { pixels: low, segments: in_low }, Self { pixels: high, segments: in_high }]
    }

    /// For as many segments as a bands holds.
    fn sift(&self, cuts: &mut Vec<Cut>) {
        let segments = &self.segments[..];
        let bands = BandIndex::new(
            self.pixels,
            segments.iter().map(|(segment, _)| segment.chord().bounds()),
        );
        let mut hot = self.ends();
        for (index, &(a, _)) in segments.iter().enumerate() {
            for (b, _) in bands.near(a.chord().bounds(), index + 1).map(|other| segments[other]) {
                hot.extend(a.crossing(b).filter(|&pixel| self.pixels.contains(pixel)));
            }
        }
        for at in sorted_distinct(&hot) {
            for (segment, index) in bands.near(Rect::new(at, at), 0).map(|index| segments[index]) {
                if is_cut_at(segment, at) {
                    cuts.push(Cut { segment: index, at });
                }
            }
        }
    }

    /// Those within the cell.
    fn ends(&self) -> Vec<Point> {
        let mut ends = Vec::with_capacity(3 * self.segments.len());
        for segment in self.segments.iter().map(|(segment, _)| segment.chord()) {
            ends.extend(
                [segment.from, segment.to].into_iter().filter(|&end| self.pixels.contains(end)),
            );
        }
        ends
    }

    fn hot_pixels(&self) -> Vec<Point> {
        let mut hot = self.ends();
        self.for_each_crossing(|crossing| {
            // Each crossing cuts two edges.
            check_size(2 * hot.len());
            hot.extend(Some(crossing).filter(|&pixel| self.pixels.contains(pixel)));
        });
        sorted_distinct(&hot)
    }

    /// May also visit other pixels where ursegments meet. More hot pixels do no harm.
    fn for_each_crossing(&self, mut visit: impl FnMut(Point)) {
        if self.segments.len() > FEW_FOR_PAIRS {
            let mut segments: Vec<Segment> =
                self.segments.iter().map(|(segment, _)| segment.ursegment()).collect();
            segments.sort_unstable();
            segments.dedup();
            let ControlFlow::<Infallible>::Continue(()) =
                for_each_meeting(&segments, &mut NoTrace, |point, _| {
                    visit(point.rounded());
                    ControlFlow::Continue(())
                });
            return;
        }
        for (index, &(a, _)) in self.segments.iter().enumerate() {
            let bounds = a.chord().bounds();
            let near =
                self.segments[..index].iter().filter(|(b, _)| bounds.meets(b.chord().bounds()));
            near.filter_map(|&(b, _)| a.crossing(b)).for_each(&mut visit);
        }
    }
}

fn cut_at_pixels<S: Subsegment>(hot: &mut [Point], segments: &[Numbered<S>], cuts: &mut Vec<Cut>) {
    check_size(cuts.len());
    if hot.len() <= FEW_PIXELS {
        for &(segment, index) in segments {
            let met = hot.iter().filter(|&&at| is_cut_at(segment, at));
            cuts.extend(met.map(|&at| Cut { segment: index, at }));
        }
    } else if let Some(pixels) = Rect::around(hot.iter().copied()) {
        let segments = segments_meeting(pixels, segments);
        let (middle, by_x) = (hot.len() / 2, pixels.is_wider_than_tall());
        hot.select_nth_unstable_by_key(middle, |pixel| if by_x { pixel.x } else { pixel.y });
        let (low, high) = hot.split_at_mut(middle);
        cut_at_pixels(low, &segments, cuts);
        cut_at_pixels(high, &segments, cuts);
    }
}

fn segments_meeting<S: Subsegment>(pixels: Rect, segments: &[Numbered<S>]) -> Vec<Numbered<S>> {
    let mut meeting = Vec::with_capacity(segments.len());
    let meets = |&&(it, _): &&Numbered<S>| {
        it.chord().bounds().meets(pixels) && line_meets_block(it.ursegment(), pixels)
    };
    meeting.extend(segments.iter().filter(meets));
    meeting
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::ExactPoint;

    /// Subdivision, the sweep and all pairs are three ways to one answer.
    #[test]
    fn cells_find_the_cuts_that_all_pairs_find() {
        let mut random = fastrand::Rng::with_seed(2);
        for (count, extent) in [(40, 6), (300, 12), (300, 1000), (280, Point::LIMIT)] {
            let mut point = || Point::new(random.i32(-extent..extent), random.i32(-extent..extent));
            let segments = (0..count).map(|_| Segment::new(point(), point()).rightward());
            let segments: Vec<_> = segments.filter(|segment| segment.from != segment.to).collect();

            let pairs = segments.iter().flat_map(|&a| segments.iter().map(move |&b| (a, b)));
            let crossings = pairs.filter_map(|(a, b)| Some(ExactPoint::crossing(a, b)?.rounded()));
            let mut hot: Vec<_> =
                crossings.chain(segments.iter().flat_map(|s| [s.from, s.to])).collect();
            hot.sort_unstable();
            hot.dedup();
            let numbered: Vec<_> = segments.iter().copied().zip(0..).collect();
            let mut expected = Vec::new();
            hot.chunks_mut(FEW_PIXELS).for_each(|few| cut_at_pixels(few, &numbered, &mut expected));

            let mut swept = Vec::new();
            let pixels = Rect::new(Point::new(-extent, -extent), Point::new(extent, extent));
            Cell { pixels, segments: numbered }.find_cuts(0.0, &mut swept);
            let [expected, swept, halved] =
                [expected, swept, find_cuts(segments.into_iter())].map(|cuts| {
                    let mut cuts: Vec<_> = cuts.iter().map(|cut| (cut.segment, cut.at)).collect();
                    cuts.sort_unstable();
                    cuts
                });
            assert!(!expected.is_empty() && swept == expected && halved == expected);
        }
    }
}
