//! The shortest slide at one angle, in the whole space or by [refinement](super::refinement).

use super::path::length_of;
use super::refinement::{Problem, Relaxation};
use super::{NoWay, Planner};
use crate::geometry::{NoTrace, Point};

pub(super) struct ShortestSlide {
    pub angle: f64,
    pub ends: [Point; 2],
}

impl ShortestSlide {
    pub fn plan(&self, planner: &Planner) -> Result<Vec<Point>, NoWay> {
        match planner.prefers_corridors(self.angle).then(|| Relaxation::new(planner)).flatten() {
            Some(relaxation) => {
                let fits = |end: usize| relaxation.fits(self.ends[end], [self.angle]).then_some(());
                fits(0).ok_or(NoWay::StartBlocked)?;
                fits(1).ok_or(NoWay::GoalBlocked)?;
                self.refined(&relaxation, None)
            }
            None => self.in_space_of(planner),
        }
    }

    /// For ends at which the robot fits, and perhaps a path between them.
    pub fn refined(
        &self,
        relaxation: &Relaxation,
        known: Option<Vec<Point>>,
    ) -> Result<Vec<Point>, NoWay> {
        let known = known.map(with_length);
        Ok(relaxation.refine(self, self.ends, relaxation.lower_bound(self.ends)?, known)?.0)
    }

    pub fn in_space_of(&self, planner: &Planner) -> Result<Vec<Point>, NoWay> {
        planner.space(self.angle).shortest_path(self.ends[0], self.ends[1], &mut NoTrace)
    }
}

impl Problem for ShortestSlide {
    type Answer = Vec<Point>;
    const SUBOPTIMALITY: f64 = 1.0;

    fn solve(&self, local: &Planner, _: f64) -> Option<(Vec<Point>, f64)> {
        self.in_space_of(local).ok().map(with_length)
    }

    fn is_shut_in(&self, local: &Planner, end: usize) -> bool {
        let space = local.space(self.angle);
        let [own, other] = [end, 1 - end].map(|end| space.component(self.ends[end]));
        let leads_out = |own: usize| {
            local.corridor().is_some_and(|it| it.leads_out(&space.free().polygons()[own]))
        };
        own != other && own.is_some_and(|own| !leads_out(own))
    }
}

fn with_length(path: Vec<Point>) -> (Vec<Point>, f64) {
    let length = length_of(&path);
    (path, length)
}
