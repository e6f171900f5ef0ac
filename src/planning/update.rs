//! The configuration space after an edit, from the one before it.
//!
//! Free space changes only within the grown boxes of the obstacles that came or went. The edges that
//! meet those boxes are found again from the obstacles near them, and take the place of the old ones.
//! They are whole edges, never cut at a box, so no error builds up over many edits.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::body::Body;
use super::space::free_space;
use super::{ConfigurationSpace, Obstacle, Room};
use crate::geometry::{BorderChange, BoxTree, Rect, Segment, TriangleId};

/// With more obstacles that came or went, a new space is about as quick.
const MOST_CHANGES: usize = 32;
/// So too with more edges to replace than this, if they are a good part of all.
const FEW_EDGES: usize = 1000;
/// In ticks. Rounding lets an obstacle bend an edge that it does not quite meet.
const ROUNDING: i32 = 8;

impl ConfigurationSpace {
    /// The space of the same body in another room. `None` if the rooms differ too much, or if the new
    /// edges were rounded otherwise than the old and do not join them.
    pub(super) fn updated(
        self: Arc<Self>,
        [before, after]: [&Room; 2],
        body: &Body,
    ) -> Option<Arc<Self>> {
        let changed = changed_obstacles(before, after)?;
        if changed.is_empty() {
            return Some(self);
        }
        let reach = body.0.bounds()?.mirrored().widened(ROUNDING);
        let grown = |obstacle: &Obstacle| obstacle.bounds().plus(reach);
        let areas: Vec<Rect> = changed.into_iter().map(grown).collect();
        let mesh = self.triangulation();
        let near = mesh.triangles_meeting(&areas).into_iter().flat_map(TriangleId::edges);
        let walls = near.filter(|&edge| mesh.twin(edge).is_none()).map(|edge| mesh.segment(edge));
        let old = edges_meeting(walls, &areas);
        if old.len() > FEW_EDGES.max(self.triangulation().vertex_count() / 4) {
            return None;
        }

        let wanted = old.iter().map(|edge| edge.bounds()).chain(areas.clone());
        let wanted = BoxTree::new(wanted, |bounds| bounds);
        let is_near = |&obstacle: &&Obstacle| wanted.any(grown(obstacle), |_| true);
        let near = after.obstacles().iter().filter(is_near);
        let nearby = free_space(&Room::new(after.bounds(), near.cloned()), body)?;
        let new = edges_meeting(nearby.edges(), &areas);

        let change =
            BorderChange { removed: only_in(&old, &new), added: only_in(&new, &old), areas };
        if change.removed.is_empty() && change.added.is_empty() {
            return Some(self);
        }
        self.patched(&change).map(Arc::new)
    }
}

/// Those that are in only one of the rooms, unless they are too many or the bounds differ.
fn changed_obstacles<'a>(before: &'a Room, after: &'a Room) -> Option<Vec<&'a Obstacle>> {
    let (mut old, mut new, mut changed) = (before.obstacles(), after.obstacles(), Vec::new());
    while changed.len() <= MOST_CHANGES && before.bounds() == after.bounds() {
        match (old, new) {
            ([], []) => return Some(changed),
            ([a, ..], [b, ..]) if a == b => (old, new) = (&old[1..], &new[1..]),
            ([gone, rest @ ..], _) if !new.iter().take(MOST_CHANGES).any(|it| it == gone) => {
                changed.push(gone);
                old = rest;
            }
            _ => changed.push(new.split_off_first()?),
        }
    }
    None
}

fn edges_meeting(edges: impl Iterator<Item = Segment>, areas: &[Rect]) -> Vec<Segment> {
    edges.filter(|edge| areas.iter().any(|&area| edge.meets(area))).collect()
}

fn only_in(edges: &[Segment], others: &[Segment]) -> Vec<Segment> {
    let others: FxHashSet<&Segment> = others.iter().collect();
    edges.iter().filter(|edge| !others.contains(edge)).copied().collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Point;
    use crate::planning::{Robot, Shape};

    /// A planner falls back on a new space in silence, so its answers would not show it.
    #[test]
    fn nearly_every_edit_is_patched_and_gives_the_very_outlines_of_a_new_space() {
        for shape in ["box:0.6x0.6", "disc:0.3"] {
            let robot = Robot::new(shape.parse().unwrap()).unwrap();
            let mut random = fastrand::Rng::with_seed(9);
            let mut point = |reach: i32| Point::new(random.i32(0..reach), random.i32(0..reach));
            let mut triangle = || {
                let offset = point(2_000_000).to_vector();
                Obstacle::new(Shape::Polygon([(); 3].map(|()| point(300_000) + offset).into()))
                    .unwrap()
            };
            let bounds = Rect::new(Point::ORIGIN, Point::new(2_000_000, 2_000_000));
            let mut obstacles: Vec<Obstacle> = (0..40).map(|_| triangle()).collect();
            let mut room = Room::new(bounds, obstacles.clone());
            let (mut space, mut patched) =
                (Arc::new(ConfigurationSpace::new(&room, &robot, 0.0)), 0);
            for edit in 0..100 {
                obstacles[edit * 7 % 40] = triangle();
                let before = std::mem::replace(&mut room, Room::new(bounds, obstacles.clone()));
                let fresh = Arc::new(ConfigurationSpace::new(&room, &robot, 0.0));
                let updated = space.updated([&before, &room], robot.body());
                patched +=
                    usize::from(updated.as_ref().is_some_and(|it| it.free() == fresh.free()));
                space = updated.unwrap_or(fresh);
            }
            assert!(patched >= 95, "{patched} of 100 for {shape}");
        }
    }
}
