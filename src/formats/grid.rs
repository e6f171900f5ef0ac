//! A grid of free and blocked cells as a level.

use crate::level::{Level, TextError};
pub(super) use crate::planning::grid::{Grid, Placement};

impl Grid {
    pub(super) fn trace(&self, name: &str, placement: Placement) -> Result<Level, TextError> {
        let (bounds, obstacles) =
            self.outlines(placement).map_err(|it| TextError::new(None, it))?;
        Ok(Level { obstacles, ..Level::new(name, bounds) })
    }
}
