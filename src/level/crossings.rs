//! Outlines of n corners may cross n² times, so crossings are counted before they are built.

use std::ops::ControlFlow;

use crate::geometry::{NoTrace, Point, Segment, for_each_meeting, ring};
use crate::planning::{Obstacle, Shape, limits};

/// So few edges cannot cross often.
const FEW_EDGES: usize = 16;

/// The corners that crossings have added to a level so far.
#[derive(Default)]
pub(crate) struct Crossings(usize);

impl Crossings {
    pub(crate) fn count_in(&mut self, shape: &Shape) -> Result<(), String> {
        match shape {
            Shape::Wall(_) => Ok(()),
            Shape::Polygon(outer) => self.count([outer]),
            Shape::Region { outer, holes } => self.count(holes.iter().chain([outer])),
        }
    }

    /// The obstacle, unless the shape is not valid or takes the count past the limit.
    pub(crate) fn build(&mut self, shape: Shape) -> Result<Obstacle, String> {
        self.count_in(&shape)?;
        Obstacle::new(shape).map_err(|cause| cause.to_string())
    }

    /// Adds one for each place where an edge of these rings is met between its ends, and stops at
    /// the limit.
    pub(crate) fn count<'a>(
        &mut self,
        rings: impl IntoIterator<Item = &'a Vec<Point>>,
    ) -> Result<(), String> {
        let edges: Vec<Segment> = rings.into_iter().flat_map(|it| ring::edges(it)).collect();
        if edges.len() <= FEW_EDGES {
            return Ok(());
        }
        let counted = for_each_meeting(&edges, &mut NoTrace, |point, met| {
            let passes = |&&edge: &&usize| !point.is_end_of(edges[edge]);
            self.0 += met.iter().filter(passes).count();
            limits::check_corners(self.0).map_or_else(ControlFlow::Break, ControlFlow::Continue)
        });
        counted.break_value().map_or(Ok(()), |cause| Err(format!("with their crossings, {cause}")))
    }
}
