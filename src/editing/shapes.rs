//! Puts new things into a level, and takes things out.

use std::collections::BTreeSet;

use super::primitives::extent_of;
use super::refusal::require;
use super::{Edited, Item, Refusal, Work, kinds};
use crate::geometry::{Point, Rect};
use crate::level::{Draft, DraftRobot, Level};
use crate::planning::{RobotShape, Shape, Trip, limits};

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

    /// It is adapted to the kind of puzzle.
    pub(crate) fn add_robot(&mut self, shape: RobotShape, start: Point, goal: Point) -> Edited {
        let mut robot = DraftRobot {
            shape,
            turn_steps: None,
            trip: Trip::new(start, goal),
            speed: None,
            turn_speed: None,
            material: None,
        };
        if let Some(kind) = self.draft.kind() {
            (kinds::spec(kind).adapt_robot)(&mut robot);
        }
        self.selection = vec![Item::Robot(self.push_robot(robot)?)];
        Ok(())
    }

    pub(super) fn push_robot(&mut self, robot: DraftRobot) -> Result<usize, Refusal> {
        require(self.draft.robots.len() < limits::ROBOTS, "A level has at most 1,000 robots.")?;
        self.draft.robots.push(robot);
        Ok(self.draft.robots.len() - 1)
    }

    /// A robot and its goal go together.
    pub(crate) fn delete(&mut self) -> Edited {
        let stays = self.selection.iter().all(|item| item.is_area()) && !self.selection.is_empty();
        require(!stays, "The bounds and the zones can be moved, but not deleted.")?;
        let whole = |item: Item| item.robot().map_or(item, Item::Robot);
        let doomed: BTreeSet<Item> = self.selection.drain(..).map(whole).collect();
        let mut positions = (0..).map(Item::Obstacle);
        self.draft.obstacles.retain(|_| positions.next().is_none_or(|it| !doomed.contains(&it)));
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
                self.draft.reshape_obstacle(index, vec![outer.clone()]);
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
