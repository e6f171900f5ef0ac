//! A fixed tree of bounding boxes, packed along the Hilbert curve (Kamel and Faloutsos 1993).
//! O(n log n) to build. A query takes O(log n) where few boxes overlap.

use std::ops::Range;

use super::ordering::sort_in_parallel;
use super::{Rect, hilbert_index};

const FAN_OUT: usize = 8;

#[derive(Clone, Debug)]
pub(crate) struct BoxTree<T> {
    items: Vec<T>,
    /// The items' boxes, then a box round each `FAN_OUT` of those, and so on up to a few.
    levels: Vec<Vec<Rect>>,
}

impl<T: Copy + Send + Sync> BoxTree<T> {
    pub(crate) fn new(
        items: impl IntoIterator<Item = T>,
        bounds: impl Fn(T) -> Rect + Sync,
    ) -> Self {
        let items: Vec<T> = items.into_iter().collect();
        let Some(all) = items.iter().map(|&item| bounds(item)).reduce(Rect::union) else {
            return Self { items, levels: vec![Vec::new()] };
        };
        let key = |(index, &item)| (hilbert_index(bounds(item).centre(), all), index as u32);
        let mut order: Vec<(u32, u32)> = items.iter().enumerate().map(key).collect();
        sort_in_parallel(&mut order, |&(along, index)| i64::from(along) << 31 | i64::from(index));
        let items: Vec<T> = order.into_iter().map(|(_, index)| items[index as usize]).collect();

        let mut levels: Vec<Vec<Rect>> = vec![items.iter().map(|&item| bounds(item)).collect()];
        while let Some(top) = levels.last().filter(|top| top.len() > FAN_OUT) {
            let around = |boxes: &[Rect]| boxes.iter().copied().reduce(Rect::union);
            levels.push(top.chunks(FAN_OUT).filter_map(around).collect());
        }
        Self { items, levels }
    }

    /// The items whose boxes pass a test, which must also pass every box around such a box.
    pub(crate) fn search(&self, is_wanted: impl Fn(Rect) -> bool) -> impl Iterator<Item = T> {
        let top = self.levels.len() - 1;
        let mut open = vec![(top, self.children(top, 0))];
        std::iter::from_fn(move || {
            loop {
                let (level, nodes) = open.last_mut()?;
                let level = *level;
                match nodes.find(|&node| is_wanted(self.levels[level][node])) {
                    Some(node) if level == 0 => return Some(self.items[node]),
                    Some(node) => open.push((level - 1, self.children(level - 1, node))),
                    None => drop(open.pop()),
                }
            }
        })
    }

    /// Whether an item whose box meets the rectangle passes a test.
    pub(crate) fn any(&self, rect: Rect, mut test: impl FnMut(T) -> bool) -> bool {
        self.any_under(self.levels.len() - 1, 0, rect, &mut test)
    }

    fn any_under(
        &self,
        level: usize,
        parent: usize,
        rect: Rect,
        test: &mut impl FnMut(T) -> bool,
    ) -> bool {
        let mut met = self.children(level, parent).filter(|&it| self.levels[level][it].meets(rect));
        met.any(|node| match level {
            0 => test(self.items[node]),
            _ => self.any_under(level - 1, node, rect, test),
        })
    }

    /// The item with the least distance below `limit`, and that distance. `at_least` must not
    /// exceed the distance of any item in the box. `distance` is told the least so far, and need not
    /// be exact from there up.
    pub(crate) fn nearest(
        &self,
        limit: f64,
        at_least: impl Fn(Rect) -> f64,
        distance: impl Fn(T, f64) -> f64,
    ) -> Option<(T, f64)> {
        let (mut nearest, mut limit) = (None, limit);
        let mut open = vec![(f64::NEG_INFINITY, self.levels.len(), 0)];
        while let Some((bound, level, node)) = open.pop() {
            if bound >= limit {
                continue;
            }
            if level == 0 {
                let found = distance(self.items[node], limit);
                if found < limit {
                    (nearest, limit) = (Some((self.items[node], found)), found);
                }
                continue;
            }
            let (first, level) = (open.len(), level - 1);
            let children = self.children(level, node);
            let bounded = children.map(|child| (at_least(self.levels[level][child]), level, child));
            open.extend(bounded.filter(|child| child.0 < limit));
            open[first..].sort_by(|a, b| b.0.total_cmp(&a.0));
        }
        nearest
    }

    /// The nodes of a level that lie under one node of the level above.
    fn children(&self, level: usize, parent: usize) -> Range<usize> {
        parent * FAN_OUT..self.levels[level].len().min((parent + 1) * FAN_OUT)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Point;

    #[test]
    fn queries_agree_with_a_plain_list() {
        let mut random = fastrand::Rng::with_seed(3);
        let mut rect = || {
            let (x, y) = (random.i32(-50..50), random.i32(-50..50));
            Rect::new(Point::new(x, y), Point::new(x + random.i32(0..9), y + random.i32(0..9)))
        };
        for count in [0, 1, 2, 8, 9, 64, 65, 700] {
            let rects: Vec<Rect> = (0..count).map(|_| rect()).collect();
            let tree = BoxTree::new(0..count, |index| rects[index]);
            for query in (0..50).map(|_| rect()) {
                let mut found: Vec<usize> = tree.search(|other| other.meets(query)).collect();
                found.sort_unstable();
                assert!(
                    found.into_iter().eq((0..count).filter(|&index| rects[index].meets(query)))
                );

                let distance = |other: Rect| other.distance_to(query.min.to_ticks());
                let nearest =
                    tree.nearest(f64::INFINITY, distance, |index, _| distance(rects[index]));
                let expected = rects.iter().copied().map(distance).reduce(f64::min);
                assert_eq!(nearest.map(|(_, distance)| distance), expected);
            }
        }
    }
}
