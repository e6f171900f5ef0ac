//! Search trees over one version of a level, so that picking and snapping look only near the pointer.

use std::sync::{Arc, OnceLock};

use glam::DVec2;

use super::Item;
use crate::geometry::{Extents, NoTrace, Point, PointTree, Rect, TICKS_PER_UNIT};
use crate::level::Draft;

/// Each tree is built when it is first asked.
#[derive(Debug)]
pub(crate) struct Index {
    pub(super) draft: Arc<Draft>,
    items: OnceLock<(Vec<Item>, Extents)>,
    corners: OnceLock<(Vec<(Point, Item)>, PointTree)>,
}

impl Index {
    pub fn new(draft: Arc<Draft>) -> Self {
        Self { draft, items: OnceLock::new(), corners: OnceLock::new() }
    }

    /// The items whose boxes meet a range, from the bottom of the pile up.
    pub(super) fn items_meeting(&self, range: Rect) -> impl DoubleEndedIterator<Item = Item> {
        let (items, extents) = self.items.get_or_init(|| {
            let with_extent = |item| Some((item, self.draft.extent(&[item])?));
            let (items, boxes) = self.draft.items().filter_map(with_extent).unzip();
            (items, Extents::new(boxes))
        });
        extents.meeting(range).into_iter().map(|position| items[position])
    }

    /// The corners of the bounds, the obstacles and the crates in the square round a place.
    pub(super) fn corners_near(
        &self,
        at: DVec2,
        reach: f64,
    ) -> impl Iterator<Item = (Point, Item)> {
        let (corners, tree) = self.corner_tree();
        tree.in_box(square(at, reach), &mut NoTrace).into_iter().map(|position| corners[position])
    }

    /// Builds the tree of corners now. On a large map that takes longer than a frame.
    pub fn prepare(&self) {
        self.corner_tree();
    }

    fn corner_tree(&self) -> &(Vec<(Point, Item)>, PointTree) {
        self.corners.get_or_init(|| {
            let pulls = |item: &Item| matches!(item, Item::Obstacle(_) | Item::Crate(_));
            let mut corners = Vec::new();
            for item in [Item::Bounds].into_iter().chain(self.draft.items().filter(pulls)) {
                corners.extend(
                    self.draft
                        .lines(item)
                        .iter()
                        .flat_map(|line| line.iter())
                        .map(|&it| (it, item)),
                );
            }
            let tree = PointTree::kd(&Vec::from_iter(corners.iter().map(|it| it.0)), &mut NoTrace);
            (corners, tree)
        })
    }
}

/// All within `reach` of a place, as far as the grid goes.
pub(super) fn square(at: DVec2, reach: f64) -> Rect {
    let limit = DVec2::splat(Point::LIMIT.into());
    let corner = |side: f64| ((at + side * reach) * TICKS_PER_UNIT + side).clamp(-limit, limit);
    let [min, max] = [-1.0, 1.0].map(|side| Point::nearest(corner(side)).unwrap_or_default());
    Rect::new(min, max)
}
