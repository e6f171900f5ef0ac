//! Pulls the pointer to the places that matter, so that a good answer needs no steady hand.

use std::sync::Arc;

use bevy::ecs::system::SystemParam;
use bevy::math::DVec2;
use bevy::prelude::*;

use crate::game::base::{point_at, size};
use crate::game::ui::{Pointer, View};
use crate::geometry::{NoTrace, Point, PointTree, position_of, ring};
use crate::planning::ConfigurationSpace;

/// The spacing of the grid, in units.
const GRID: f64 = 0.25;
/// A corner counts as so much nearer than it is, when it vies with a point of the grid.
const CORNER_BIAS: f64 = 0.4;
/// The grown walls of a disc are round, and made of bends of less than so many degrees.
const LEAST_BEND: f64 = 8.0;

/// How far places pull, in units. That is a fixed length on the screen, so zooming in frees the pointer.
#[derive(Clone, Copy)]
pub(super) struct Snap(f64);

#[derive(SystemParam)]
pub(super) struct StagePointer<'w> {
    pub pointer: Res<'w, Pointer>,
    pub view: Res<'w, View>,
}

impl StagePointer<'_> {
    pub fn snap(&self) -> Snap {
        Snap(if self.pointer.is_precise { 0.0 } else { self.view.units(size::SNAP) })
    }

    /// How near the pointer must come to a handle, in units.
    pub fn grip(&self) -> f64 {
        self.view.units(size::GRIP)
    }
}

impl Snap {
    /// The lines through `origin` count as grid lines, so a move from off the grid can be square.
    pub fn to_grid(self, position: DVec2, origin: Option<Point>) -> Point {
        let along = |axis: usize| {
            let off = |line: &f64| (line - position[axis]).abs();
            let lines = origin.map(|origin| position_of(origin)[axis]).into_iter();
            let lines = lines.chain([(position[axis] / GRID).round() * GRID]);
            let nearest = lines.min_by(|a, b| off(a).total_cmp(&off(b)));
            nearest.filter(|line| off(line) <= self.0).unwrap_or(position[axis])
        };
        point_at(DVec2::new(along(0), along(1)))
    }

    /// The end of a slide: the goal, a corner of the grown walls, or else a point of the grid.
    pub fn to_waypoint(
        self,
        position: DVec2,
        [from, goal]: [Point; 2],
        walls: Option<&GrownWalls>,
    ) -> Point {
        let off = |point: Point| position_of(point).distance(position);
        if off(goal) <= self.0 {
            return goal;
        }
        let on_grid = self.to_grid(position, Some(from));
        let Some(GrownWalls { space, corners, tree }) = walls else { return on_grid };
        let rival = Self(GRID).to_grid(position, Some(from));
        let rival = if space.contains(rival) { off(rival) } else { f64::INFINITY };
        let corner =
            tree.nearest(point_at(position), 1, &mut NoTrace).first().map(|&it| corners[it]);
        corner.filter(|&it| off(it) <= self.0 && CORNER_BIAS * off(it) < rival).unwrap_or(on_grid)
    }
}

/// The robot's space at one angle, and its sharp corners.
pub(super) struct GrownWalls {
    space: Arc<ConfigurationSpace>,
    corners: Vec<Point>,
    tree: PointTree,
}

impl GrownWalls {
    pub fn new(space: Arc<ConfigurationSpace>) -> Self {
        let corners: Vec<Point> = sharp_corners(&space).collect();
        Self { tree: PointTree::kd(&corners, &mut NoTrace), space, corners }
    }
}

fn sharp_corners(space: &ConfigurationSpace) -> impl Iterator<Item = Point> {
    space.free().rings().flat_map(ring::bends).filter_map(|(before, after)| {
        let [into, out] = [before, after].map(|edge| position_of(edge.to) - position_of(edge.from));
        (into.angle_to(out).abs().to_degrees() >= LEAST_BEND).then_some(before.to)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::level::{Answer, Kind, Level, Move, Placement, Rules, campaign};
    use crate::planning::Pose;

    /// As in the smallest window that the panels are laid out for.
    fn snap_in(level: &Level) -> Snap {
        let room = crate::game::base::size_of(level.bounds);
        Snap(f64::from(size::SNAP) * (room / DVec2::new(920.0, 552.0)).max_element())
    }

    /// The answer of a player who aims at each place of the solution, and misses by a point.
    fn by_hand(level: &Level) -> Answer {
        let (puzzle, snap, mission) =
            (level.puzzle.as_ref().unwrap(), snap_in(level), &level.robots[0]);
        let aim =
            |point| position_of(point) + DVec2::new(0.8, -0.6) * snap.0 / f64::from(size::SNAP);
        match puzzle.solution.clone().unwrap() {
            Answer::Moves(moves) => {
                let redo = |pose: &mut Pose, next| {
                    let space = ConfigurationSpace::new(&level.room(), &mission.robot, pose.angle);
                    let walls = GrownWalls::new(space.into());
                    let walls = Some(&walls).filter(|_| puzzle.kind() != Kind::Careful);
                    let ends = [pose.position, mission.trip.goal];
                    let next = match next {
                        Move::Slide(to) => Move::Slide(snap.to_waypoint(aim(to), ends, walls)),
                        turn => turn,
                    };
                    *pose = next.apply(&mission.robot, *pose);
                    Some(next)
                };
                Answer::Moves(moves.into_iter().scan(mission.trip.start, redo).collect())
            }
            Answer::Pieces(placed) => {
                let redo = |Placement { piece, pose }| {
                    let home = match &puzzle.rules {
                        Rules::Clear(crates) => Some(crates[piece].home.position),
                        _ => None,
                    };
                    let position = snap.to_grid(aim(pose.position), home);
                    Placement::new(piece, Pose { position, ..pose })
                };
                Answer::Pieces(placed.into_iter().map(redo).collect())
            }
            Answer::Outline(corners) => {
                Answer::Outline(corners.into_iter().map(|it| snap.to_grid(aim(it), None)).collect())
            }
        }
    }

    #[test]
    fn every_level_of_the_campaign_gives_three_stars_to_an_unsteady_hand() {
        let levels: Vec<_> = campaign().iter().flat_map(|chapter| &chapter.levels).collect();
        assert!(!levels.is_empty());
        let stars =
            |level: &Level| level.puzzle.as_ref().unwrap().judge(level, &by_hand(level)).stars();
        let too_fine: Vec<_> =
            levels.iter().filter(|it| stars(&it.level) < 3).map(|it| &it.file).collect();
        assert!(too_fine.is_empty(), "{too_fine:?}");
    }

    #[test]
    fn close_up_the_pointer_is_free_between_the_lines_of_the_grid() {
        let snapped = Snap(0.02).to_grid(DVec2::new(1.01, 1.1), None);
        assert_eq!(snapped, point_at(DVec2::new(1.0, 1.1)));
    }
}
