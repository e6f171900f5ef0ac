//! Obstacles with fewer corners.

use crate::geometry::{Point, TICKS_PER_UNIT, simplify};
use crate::planning::{Obstacle, Shape};

/// No outline moves by more than `tolerance` units. All are simplified together, so that none
/// comes to cross another.
pub(super) fn simplified(obstacles: &[Obstacle], tolerance: f64) -> Vec<Obstacle> {
    let chains = obstacles.iter().flat_map(|obstacle| {
        let closing = usize::from(!obstacle.is_wall());
        obstacle.shape().lines().map(move |chain| [chain, &chain[..closing]].concat())
    });
    let mut chains = simplify(&chains.collect::<Vec<_>>(), tolerance * TICKS_PER_UNIT).into_iter();
    let mut next = |closing: usize| -> Vec<Point> {
        let mut chain = chains.next().expect("each chain comes back");
        chain.truncate(chain.len() - closing);
        chain
    };
    let simpler = |obstacle: &Obstacle| {
        let shape = match obstacle.shape() {
            Shape::Wall(_) => Shape::Wall(next(0)),
            Shape::Polygon(_) => Shape::Polygon(next(1)),
            Shape::Region { holes, .. } => {
                Shape::Region { outer: next(1), holes: holes.iter().map(|_| next(1)).collect() }
            }
        };
        Obstacle::new(shape).unwrap_or_else(|_| obstacle.clone())
    };
    obstacles.iter().map(simpler).collect()
}
