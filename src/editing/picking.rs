//! What lies under the pointer, and what becomes selected.

use glam::DVec2;

use super::index::square;
use super::refusal::point;
use super::{Index, Item, Snapping, Work};
use crate::geometry::{Point, Rect, Segment, nearest_between, position_of, ring};
use crate::level::Draft;

/// The nearest place on a side.
fn nearest_on(side: Segment, to: DVec2) -> DVec2 {
    nearest_between(position_of(side.from), position_of(side.to), to)
}

impl Index {
    /// The topmost item that covers a place, or else one whose line is within `grip` of it. Walls
    /// and the like have only their lines, so for them that counts as covering.
    pub(crate) fn item_at(&self, at: DVec2, grip: f64) -> Option<Item> {
        let (draft, spot) = (&self.draft, point(at).ok()?);
        let mut brushed = None;
        for item in self.items_meeting(square(at, grip)).rev() {
            let lines = draft.lines(item);
            let is_thin = item.is_area() || draft.is_wall(item);
            let is_in = |line: &[Point]| ring::winding_number(line, spot) != Some(0);
            if !is_thin && is_in(&lines[0]) && !lines[1..].iter().any(|hole| is_in(hole)) {
                return Some(item);
            }
            if lines.iter().any(|line| draft.passes(item, line, at, grip)) {
                if is_thin {
                    return Some(item);
                }
                brushed = brushed.or(Some(item));
            }
        }
        let is_on_bounds = draft.passes(Item::Bounds, &draft.bounds.corners(), at, grip);
        brushed.or(is_on_bounds.then_some(Item::Bounds))
    }

    /// The items that lie wholly in a rectangle.
    pub(crate) fn items_within(&self, frame: Rect) -> Vec<Item> {
        let is_within = |extent: Rect| frame.union(extent) == frame;
        self.items_meeting(frame)
            .filter(|&item| self.draft.extent(&[item]).is_some_and(is_within))
            .collect()
    }
}

impl Draft {
    fn passes(&self, item: Item, line: &[Point], at: DVec2, grip: f64) -> bool {
        self.sides(item, line).any(|side| nearest_on(side, at).distance_squared(at) <= grip * grip)
    }

    /// The place of an item that snaps when it is dragged from `grip`: a robot's reference point, or
    /// the nearest corner of anything else. One on the grid comes first, so a circle stays on it.
    pub(crate) fn anchor(&self, item: Item, grip: DVec2, snapping: Snapping) -> DVec2 {
        if let Some(pose) = self.pose(item).filter(|_| item.robot().is_some()) {
            return position_of(pose.position);
        }
        let lines = self.lines(item);
        let corners = lines.iter().flat_map(|line| line.iter().copied()).map(position_of);
        let is_off_grid = |it: &DVec2| it.map(|coordinate| snapping.length(coordinate)) != *it;
        let by_distance = |a: &DVec2, b: &DVec2| a.distance(grip).total_cmp(&b.distance(grip));
        corners
            .min_by(|a, b| is_off_grid(a).cmp(&is_off_grid(b)).then(by_distance(a, b)))
            .unwrap_or(grip)
    }
}

impl Work {
    /// The places of the selected obstacles in their list.
    pub(crate) fn selected_obstacles(&self) -> Vec<usize> {
        let index = |item: &Item| if let Item::Obstacle(it) = *item { Some(it) } else { None };
        self.selection.iter().filter_map(index).collect()
    }
}
