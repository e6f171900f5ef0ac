//! Puts new things into a level, and takes things out.

use std::collections::BTreeSet;

use glam::DVec2;

use super::{Edited, Item, Refusal, Work, point, require};
use crate::geometry::{Point, Rect, Rotation};
use crate::level::{Crate, Draft, DraftRobot, Level, Puzzle, Rules};
use crate::planning::{RobotShape, Shape, Trip, limits};

/// The steps of a robot that is made to turn.
pub(crate) const USUAL_TURN_STEPS: u32 = 24;

/// A regular polygon with its corners on a circle.
pub(crate) fn circle_corners(
    middle: DVec2,
    radius: f64,
    sides: u32,
) -> Result<Vec<Point>, Refusal> {
    let turn = |nth| Rotation::by_degrees(360.0 * f64::from(nth) / f64::from(sides));
    (0..sides).map(|nth| point(middle + turn(nth).apply(DVec2::X) * radius)).collect()
}

/// The box round an outline, unless that is flat.
pub(super) fn extent_of(outline: &[Point]) -> Result<Rect, Refusal> {
    let is_solid = |it: &Rect| it.min().x() < it.max().x() && it.min().y() < it.max().y();
    let extent = Rect::around(outline.iter().copied()).filter(is_solid);
    extent.ok_or(Refusal::Because("That needs some width and some height."))
}

impl Draft {
    /// An empty room.
    pub(crate) fn new(name: &str, bounds: Rect) -> Self {
        (&Level::new(name, bounds)).into()
    }
}

impl Work {
    pub(crate) fn add_obstacle(&mut self, shape: Shape) -> Edited {
        if let Shape::Polygon(outline) = &shape {
            extent_of(outline)?;
        }
        self.selection = vec![Item::Obstacle(self.draft.obstacles.len())];
        self.draft.obstacles.push(shape.into());
        Ok(())
    }

    /// It turns if the puzzle needs that.
    pub(crate) fn add_robot(&mut self, shape: RobotShape, start: Point, goal: Point) -> Edited {
        let turn_steps = (self.draft.rules() == Some(&Rules::Piano)).then_some(USUAL_TURN_STEPS);
        let robot =
            self.push_robot(DraftRobot { shape, turn_steps, trip: Trip::new(start, goal) })?;
        self.selection = vec![Item::Robot(robot)];
        Ok(())
    }

    pub(super) fn push_robot(&mut self, robot: DraftRobot) -> Result<usize, Refusal> {
        require(self.draft.robots.len() < limits::ROBOTS, "A level has at most 16 robots.")?;
        self.draft.robots.push(robot);
        Ok(self.draft.robots.len() - 1)
    }

    pub(super) fn push_crate(&mut self, new: Crate) -> Result<Item, Refusal> {
        let crates = self.draft.crates_mut()?;
        require(crates.len() < Puzzle::PIECES, "A puzzle has at most 32 crates.")?;
        crates.push(new);
        Ok(Item::Crate(crates.len() - 1))
    }

    /// A robot and its goal go together.
    pub(crate) fn delete(&mut self) -> Edited {
        let stays = self.selection.iter().all(|item| item.is_area()) && !self.selection.is_empty();
        require(!stays, "The bounds and the zones can be moved, but not deleted.")?;
        let whole = |item: Item| item.robot().map_or(item, Item::Robot);
        let doomed: BTreeSet<Item> = self.selection.drain(..).map(whole).collect();
        let mut places = (0..).map(Item::Obstacle);
        self.draft.obstacles.retain(|_| places.next().is_none_or(|it| !doomed.contains(&it)));
        for &item in doomed.iter().rev() {
            match item {
                Item::Crate(index) => self.draft.remove_piece(index),
                Item::Robot(index) => self.draft.remove_robot(index),
                _ => {}
            }
        }
        Ok(())
    }

    pub(crate) fn fill_holes(&mut self) {
        for index in self.selected_obstacles() {
            if let Shape::Region { outer, .. } = self.draft.obstacles[index].shape() {
                self.draft.obstacles[index] = Shape::Polygon(outer.clone()).into();
            }
        }
    }

    /// Makes the bounds the smallest that hold everything.
    pub(crate) fn fit_bounds(&mut self) -> Edited {
        let extent = self.draft.extent(&self.draft.items().collect::<Vec<_>>());
        let extent = extent.and_then(|extent| extent.intersection(limits::world()));
        self.draft.set_area(Item::Bounds, extent.ok_or(Refusal::Because("The room is empty."))?)
    }
}
