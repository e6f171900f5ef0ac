//! Adds, moves and removes the corners of obstacles, and of robots and crates that are polygons.

use super::refusal::{point, require};
use super::{Edited, Item, Refusal, Work};
use crate::geometry::{Point, Rotation, Segment, position_of};
use crate::level::{Draft, DraftObstacle, Piece, PieceShape};
use crate::planning::{RobotShape, Shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Corner {
    pub item: Item,
    /// The outline is 0, and the holes follow.
    pub line: usize,
    pub index: usize,
}

impl Draft {
    /// The corners of an item that can be changed one by one, and where they are.
    pub(crate) fn corners(&self, item: Item) -> Vec<(Corner, Point)> {
        let mut corners = Vec::new();
        for (line, points) in self.lines(item).iter().enumerate().filter(|_| self.has_corners(item))
        {
            let named = |(index, &at): (usize, &Point)| (Corner { item, line, index }, at);
            corners.extend(points.iter().enumerate().map(named));
        }
        corners
    }

    pub(crate) fn corner(&self, Corner { item, line, index }: Corner) -> Option<Point> {
        self.has(item).then(|| self.lines(item).get(line)?.get(index).copied())?
    }

    /// The sides between those corners, each with the corner that would be added on it.
    pub(crate) fn gaps(&self, item: Item) -> Vec<(Corner, Segment)> {
        let mut gaps = Vec::new();
        for (line, points) in self.lines(item).iter().enumerate().filter(|_| self.has_corners(item))
        {
            let named = |(index, side)| (Corner { item, line, index }, side);
            gaps.extend((1..).zip(self.sides(item, points)).map(named));
        }
        gaps
    }

    fn has_corners(&self, item: Item) -> bool {
        matches!(item, Item::Obstacle(_)) || self.own_outline(item).is_some()
    }

    /// A wall stays a wall. A solid is a region if it has holes.
    pub(super) fn reshape_obstacle(&mut self, index: usize, mut lines: Vec<Vec<Point>>) {
        let outer = lines.remove(0);
        let shape = match self.obstacles[index].shape() {
            Shape::Wall(_) => Shape::Wall(outer),
            _ if lines.is_empty() => Shape::Polygon(outer),
            _ => Shape::Region { outer, holes: lines },
        };
        self.obstacles[index] = DraftObstacle::from(shape).in_place_of(&self.obstacles[index]);
    }

    /// Round its reference point, at angle 0.
    fn own_outline(&self, item: Item) -> Option<&Vec<Point>> {
        match item {
            Item::Robot(index) => match &self.robots[index].shape {
                RobotShape::Polygon(corners) => Some(corners),
                RobotShape::Disc(_) => None,
            },
            Item::Crate(index) => match self.crates()[index].piece.shape() {
                PieceShape::Polygon(corners) => Some(corners),
                _ => None,
            },
            _ => None,
        }
    }

    /// A point of the room as an item counts it.
    fn own_point(&self, item: Item, at: Point) -> Result<Point, Refusal> {
        let Some(pose) = self.pose(item) else { return Ok(at) };
        point(Rotation::by_degrees(-pose.angle).apply(position_of(at) - position_of(pose.position)))
    }

    fn change_lines(
        &mut self,
        item: Item,
        change: impl FnOnce(&mut Vec<Vec<Point>>) -> Edited,
    ) -> Edited {
        let mut lines = match (item, self.own_outline(item)) {
            (Item::Obstacle(_), _) => self.lines(item).iter().map(|line| line.to_vec()).collect(),
            (_, Some(outline)) => vec![outline.clone()],
            _ => return Err(Refusal::Because("That has no corners of its own.")),
        };
        change(&mut lines)?;
        match item {
            Item::Obstacle(index) => self.reshape_obstacle(index, lines),
            Item::Robot(index) => self.robots[index].shape = RobotShape::Polygon(lines.remove(0)),
            Item::Crate(index) => {
                self.crates_mut()?[index].piece = Piece::new(PieceShape::Polygon(lines.remove(0)))?;
            }
            _ => {}
        }
        Ok(())
    }
}

impl Work {
    pub(crate) fn move_corner(
        &mut self,
        Corner { item, line, index }: Corner,
        to: Point,
    ) -> Edited {
        let to = self.draft.own_point(item, to)?;
        self.draft.change_lines(item, |lines| {
            lines[line][index] = to;
            Ok(())
        })
    }

    /// Before the corner that has this number now.
    pub(crate) fn add_corner(&mut self, Corner { item, line, index }: Corner, at: Point) -> Edited {
        let at = self.draft.own_point(item, at)?;
        self.draft.change_lines(item, |lines| {
            lines[line].insert(index, at);
            Ok(())
        })
    }

    /// A hole goes with the third of its last corners.
    pub(crate) fn remove_corner(&mut self, Corner { item, line, index }: Corner) -> Edited {
        let fewest = if self.draft.is_wall(item) { 2 } else { 3 };
        self.draft.change_lines(item, |lines| {
            if lines[line].len() > fewest {
                lines[line].remove(index);
            } else {
                require(line > 0, "It cannot do with fewer corners.")?;
                lines.remove(line);
            }
            Ok(())
        })
    }

    /// Gives a robot an outline that was drawn in the room. It keeps its reference point if that lies
    /// in the box round the outline, and else moves to the middle of it.
    pub(crate) fn redraw_robot(&mut self, index: usize, outline: &[Point]) -> Edited {
        let extent = super::primitives::extent_of(outline)?;
        let start = &mut self.draft.robots[index].trip.start.position;
        if !extent.contains(*start) {
            *start = extent.centre();
        }
        let own = outline.iter().map(|&at| self.draft.own_point(Item::Robot(index), at));
        self.draft.robots[index].shape = RobotShape::Polygon(own.collect::<Result<_, _>>()?);
        self.selection = vec![Item::Robot(index)];
        Ok(())
    }
}
