//! Unites, subtracts and intersects obstacles, and cuts holes into them.

use super::refusal::require;
use super::{Edited, Item, Refusal, Work};
use crate::geometry::{FillRule, NoTrace, Point, Polygon, PolygonSet, Rect, stretches_where};
use crate::level::DraftObstacle;
use crate::planning::{Obstacle, Shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operation {
    Unite,
    /// The others from the one that was selected first, which may be a wall.
    Subtract,
    Intersect,
}

impl Work {
    /// The result takes the place of the selected obstacles, and the material and timetable of the first.
    pub(crate) fn combine(&mut self, operation: Operation) -> Edited {
        let chosen = self.selected_obstacles();
        require(chosen.len() > 1, "Select two obstacles or more.")?;
        let first = &self.draft.obstacles[chosen[0]];
        let all = || chosen.iter().map(|&index| &self.draft.obstacles[index]);
        let parts = match operation {
            Operation::Unite => obstacles_of(&covered(all())?)?,
            Operation::Subtract => {
                without(first, &covered(all().skip(1))?)?.unwrap_or_else(|| vec![first.clone()])
            }
            Operation::Intersect => {
                obstacles_of(&all().skip(1).try_fold(covered([first])?, |common, next| {
                    covered([next]).map(|it| common.intersection(&it, &mut NoTrace))
                })?)?
            }
        };
        require(!parts.is_empty(), "Nothing would be left.")?;
        let first = first.clone();
        self.selection.retain(|item| matches!(item, Item::Obstacle(_)));
        self.delete()?;
        let at = chosen.into_iter().min().unwrap_or_default();
        self.selection = (at..at + parts.len()).map(Item::Obstacle).collect();
        self.draft.obstacles.splice(at..at, parts.into_iter().map(|part| part.in_place_of(&first)));
        Ok(())
    }

    /// Takes an outline out of every valid obstacle that it overlaps, walls too.
    pub(crate) fn cut_hole(&mut self, outline: &[Point]) -> Edited {
        let extent = super::primitives::extent_of(outline)?;
        let hole = PolygonSet::inside(outline);
        self.selection.clear();
        let mut has_cut = false;
        for obstacle in std::mem::take(&mut self.draft.obstacles) {
            let is_near =
                Rect::around(obstacle.shape().corners()).is_some_and(|it| it.meets(extent));
            let is_open_to_it = is_near && obstacle.check().is_ok();
            let parts = if is_open_to_it { without(&obstacle, &hole)? } else { None };
            has_cut |= parts.is_some();
            let parts = parts.unwrap_or_else(|| vec![obstacle.clone()]);
            self.draft.obstacles.extend(parts.into_iter().map(|part| part.in_place_of(&obstacle)));
        }
        require(has_cut, "Draw a hole over an obstacle or a wall.")
    }
}

fn covered<'a>(solids: impl IntoIterator<Item = &'a DraftObstacle>) -> Result<PolygonSet, Refusal> {
    let checked: Result<Vec<_>, _> = solids.into_iter().map(DraftObstacle::check).collect();
    let solids = checked.map_err(|_| Refusal::Because("Mend the red outline first."))?;
    require(!solids.iter().any(Obstacle::is_wall), "A wall has no area to do that with.")?;
    Ok(PolygonSet::fill(solids.iter().flat_map(Obstacle::rings), FillRule::NonZero, &mut NoTrace))
}

fn obstacles_of(area: &PolygonSet) -> Result<Vec<DraftObstacle>, Refusal> {
    let one = |polygon: &Polygon| Obstacle::from_polygon(polygon).map_err(|_| Refusal::OutOfRange);
    area.polygons().iter().map(|polygon| Ok(one(polygon)?.into())).collect()
}

/// What is left of an obstacle, or `None` if that is all of it.
fn without(
    whole: &DraftObstacle,
    hole: &PolygonSet,
) -> Result<Option<Vec<DraftObstacle>>, Refusal> {
    if let Shape::Wall(line) = whole.shape() {
        let stretches = stretches_outside(line, hole);
        let wall = |stretch| Shape::Wall(stretch).into();
        return Ok(stretches.map(|stretches| stretches.into_iter().map(wall).collect()));
    }
    let whole = covered([whole])?;
    match whole.intersection(hole, &mut NoTrace).is_empty() {
        true => Ok(None),
        false => obstacles_of(&whole.difference(hole, &mut NoTrace)).map(Some),
    }
}

/// The parts of a line that are neither in an area nor on its edge, or `None` if that is all of it.
fn stretches_outside(line: &[Point], area: &PolygonSet) -> Option<Vec<Vec<Point>>> {
    let mut is_cut = false;
    let is_outside = |middle| {
        let is_inside = area.contains(middle);
        is_cut |= is_inside;
        !is_inside
    };
    let stretches = stretches_where(line, |_| area.edges(), is_outside);
    is_cut.then_some(stretches)
}
