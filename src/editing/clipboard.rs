//! Copies and pastes. What is copied is the text of a level, so it can go to another window or a file.

use std::collections::BTreeSet;

use super::refusal::require;
use super::{Edited, Item, Refusal, Work};
use crate::level::{Draft, Puzzle, Rules, Thresholds};

impl Work {
    /// A level with only the selected obstacles, crates and robots, if there are any.
    pub(crate) fn excerpt(&self) -> Option<Draft> {
        let whole = |&item: &Item| item.robot().map_or(item, Item::Robot);
        let (mut excerpt, mut crates) = (Draft::new("", self.draft.bounds), Vec::new());
        for item in self.selection.iter().map(whole).collect::<BTreeSet<_>>() {
            match item {
                Item::Obstacle(index) => {
                    excerpt.obstacles.push(self.draft.obstacles[index].clone())
                }
                Item::Crate(index) => crates.push(self.draft.crates()[index].clone()),
                Item::Robot(index) => excerpt.robots.push(self.draft.robots[index].clone()),
                _ => {}
            }
        }
        if !crates.is_empty() {
            excerpt.puzzle = Some(Puzzle::new(Rules::Clear(crates), Thresholds::UNSET));
        }
        let is_empty = excerpt.items().next().is_none();
        (!is_empty).then_some(excerpt)
    }

    /// Adds the obstacles, crates and robots of another level where they are, and selects them.
    pub(crate) fn paste(&mut self, excerpt: &Draft) -> Edited {
        let first = self.draft.obstacles.len();
        self.draft.obstacles.extend(excerpt.obstacles.iter().cloned());
        self.selection = (first..self.draft.obstacles.len()).map(Item::Obstacle).collect();
        for one in excerpt.crates() {
            let item = self.push_crate(one.clone())?;
            self.selection.push(item);
        }
        for robot in &excerpt.robots {
            let index = self.push_robot(robot.clone())?;
            self.selection.extend([Item::Goal(index), Item::Robot(index)]);
        }
        require(!self.selection.is_empty(), "There is nothing to paste.")
    }

    /// The copy lies on the original, and is selected.
    pub(crate) fn duplicate(&mut self) -> Edited {
        self.paste(&self.excerpt().ok_or(Refusal::Because("Select something to duplicate."))?)
    }
}
