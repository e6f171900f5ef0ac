//! The things of a level that can be selected.

use std::borrow::Cow;

use super::circle_corners;
use crate::geometry::{Point, Rect, Segment, position_of, ring};
use crate::level::{Draft, DraftRobot, Rules};
use crate::planning::{Pose, RobotShape, Shape};

/// Numbers are places in the level's lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Item {
    Obstacle(usize),
    Crate(usize),
    Goal(usize),
    /// A robot, where it starts.
    Robot(usize),
    /// Of a Sofa.
    Zone(End),
    Bounds,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum End {
    Start,
    Goal,
}

impl Item {
    /// The robot that it belongs to.
    pub fn robot(self) -> Option<usize> {
        if let Self::Robot(index) | Self::Goal(index) = self { Some(index) } else { None }
    }

    /// Whether it is a rectangle that stays upright.
    pub fn is_area(self) -> bool {
        matches!(self, Self::Zone(_) | Self::Bounds)
    }
}

impl Draft {
    /// All but the bounds, from the bottom up.
    pub(crate) fn items(&self) -> impl DoubleEndedIterator<Item = Item> {
        let zones = [End::Start, End::Goal].map(Item::Zone);
        (0..self.obstacles.len())
            .map(Item::Obstacle)
            .chain(zones.into_iter().filter(|&zone| self.area(zone).is_some()))
            .chain((0..self.crates().len()).map(Item::Crate))
            .chain((0..self.robots.len()).map(Item::Goal).filter(|_| self.has_goals()))
            .chain((0..self.robots.len()).map(Item::Robot))
    }

    pub(crate) fn has(&self, item: Item) -> bool {
        match item {
            Item::Obstacle(index) => index < self.obstacles.len(),
            Item::Goal(_) if !self.has_goals() => false,
            _ => self.pose(item).is_some() || self.area(item).is_some(),
        }
    }

    pub(crate) fn rules(&self) -> Option<&Rules> {
        self.puzzle.as_ref().map(|puzzle| &puzzle.rules)
    }

    pub(crate) fn rules_mut(&mut self) -> Option<&mut Rules> {
        self.puzzle.as_mut().map(|puzzle| &mut puzzle.rules)
    }

    /// Of a robot, a goal or a crate. A goal that asks for no angle has the start's.
    pub(crate) fn pose(&self, item: Item) -> Option<Pose> {
        let trip = |index: usize| self.robots.get(index).map(|robot| robot.trip);
        match item {
            Item::Robot(index) => Some(trip(index)?.start),
            Item::Goal(index) => Some(trip(index)?.goal_pose()),
            Item::Crate(index) => Some(self.crates().get(index)?.home),
            _ => None,
        }
    }

    /// Of the bounds or a zone.
    pub(crate) fn area(&self, item: Item) -> Option<Rect> {
        match (item, self.rules()) {
            (Item::Bounds, _) => Some(self.bounds),
            (Item::Zone(End::Start), Some(Rules::Sofa(sofa))) => Some(sofa.start_zone),
            (Item::Zone(End::Goal), Some(Rules::Sofa(sofa))) => Some(sofa.goal_zone),
            _ => None,
        }
    }

    pub(crate) fn set_area(&mut self, item: Item, area: Rect) -> super::Edited {
        let has_area = area.min().x() < area.max().x() && area.min().y() < area.max().y();
        super::refusal::require(has_area, "That needs some width and some height.")?;
        match (item, self.rules_mut()) {
            (Item::Zone(End::Start), Some(Rules::Sofa(sofa))) => sofa.start_zone = area,
            (Item::Zone(End::Goal), Some(Rules::Sofa(sofa))) => sofa.goal_zone = area,
            (Item::Bounds, _) => self.bounds = area,
            _ => {}
        }
        Ok(())
    }

    /// Its outline and then its holes, where they are in the room.
    pub(crate) fn lines(&self, item: Item) -> Vec<Cow<'_, [Point]>> {
        let outline = match (item, self.pose(item)) {
            (Item::Obstacle(index), _) => {
                return self.obstacles[index].shape().lines().map(Cow::from).collect();
            }
            (Item::Crate(index), Some(pose)) => self.crates()[index].piece.corners_at(pose),
            (Item::Robot(index) | Item::Goal(index), Some(pose)) => self.robots[index].at(pose),
            _ => self.area(item).into_iter().flat_map(Rect::corners).collect(),
        };
        vec![outline.into()]
    }

    pub(crate) fn is_wall(&self, item: Item) -> bool {
        matches!(item, Item::Obstacle(it) if matches!(self.obstacles[it].shape(), Shape::Wall(_)))
    }

    /// The sides of one of an item's lines. Each has the number of the corner that it starts at.
    pub(crate) fn sides<'a>(
        &self,
        item: Item,
        line: &'a [Point],
    ) -> impl Iterator<Item = Segment> + use<'a> {
        ring::edges(line).take(line.len().saturating_sub(self.is_wall(item).into()))
    }

    /// The smallest rectangle that holds the items.
    pub(crate) fn extent(&self, items: &[Item]) -> Option<Rect> {
        let of_one = |&item: &Item| {
            let lines = self.lines(item);
            let outline = Rect::around(lines.iter().flat_map(|line| line.iter().copied()));
            outline.or_else(|| Rect::around(self.pose(item).map(|pose| pose.position)))
        };
        items.iter().filter_map(of_one).reduce(Rect::union)
    }
}

impl DraftRobot {
    fn at(&self, pose: Pose) -> Vec<Point> {
        match &self.shape {
            RobotShape::Disc(radius) => {
                circle_corners(position_of(pose.position), *radius, 48).unwrap_or_default()
            }
            RobotShape::Polygon(corners) => pose.carry(corners),
        }
    }
}
