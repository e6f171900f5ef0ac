//! Sofa in the editor.

use glam::DVec2;

use super::spec::{PlannersAnswer, Spec};
use crate::editing::primitives::extent_of;
use crate::editing::refusal::point;
use crate::editing::stars::at_least;
use crate::editing::{Item, Refusal};
use crate::geometry::{Rect, position_of};
use crate::level::{Draft, DraftRobot, Rules, Sofa, Thresholds};
use crate::planning::RobotShape;

pub(super) const SPEC: Spec = Spec {
    first_rules: |draft| {
        draft.first_zones().map(|[start, goal]| Rules::Sofa(Sofa::new(start, goal, 0.25)))
    },
    adapt_robot: square_a_disc,
    thresholds: |best, idle| {
        let [one, two, three] = [0.3, 0.7, 0.93].map(|t| at_least(idle, best, t));
        Thresholds::new(Some(one), two, three)
    },
    planners_answer: PlannersAnswer::None,
    role: None,
};

fn square_a_disc(robot: &mut DraftRobot) {
    if let RobotShape::Disc(radius) = robot.shape
        && let Ok(square) = RobotShape::rectangle(2.0 * radius, 2.0 * radius)
    {
        robot.shape = square;
    }
}

impl Draft {
    /// A Sofa has a zone in the place of a goal.
    pub(crate) fn has_goals(&self) -> bool {
        !matches!(self.rules(), Some(Rules::Sofa(_)))
    }

    /// Round the first robot's start and goal with room to grow, or else at either end of the room.
    fn first_zones(&self) -> Result<[Rect; 2], Refusal> {
        let (min, max) = (position_of(self.bounds.min()), position_of(self.bounds.max()));
        let zone = |item: Item, t: f64| {
            let around = self.has(item).then(|| self.extent(&[item])).flatten();
            let middle = min + (max - min) * DVec2::new(t, 0.5);
            let (low, high) = around
                .map_or((middle, middle), |it| (position_of(it.min()), position_of(it.max())));
            let zone = Rect::new(point((low - 1.0).floor())?, point((high + 1.0).ceil())?);
            let inside =
                zone.intersection(self.bounds).filter(|it| extent_of(&it.corners()).is_ok());
            Ok::<_, Refusal>(inside.unwrap_or(zone))
        };
        Ok([zone(Item::Robot(0), 0.2)?, zone(Item::Goal(0), 0.8)?])
    }
}
