//! Puts the user's own obstacles where their `Transform`s say.

use std::cell::Cell;

use bevy::prelude::*;

use super::hierarchy::{Frame, Hierarchy};
use crate::geometry::position_of;
use crate::planning::{Obstacle, ObstacleError};
use crate::sim::LengthUnit;
use crate::sim::invalid::report;
use crate::sim::schedule::FrameSystems;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Last, place_obstacles.in_set(FrameSystems::Aim));
}

/// It counts as changed only when the room does.
#[derive(Component, Default)]
pub(in crate::sim) struct OwnObstacle {
    /// In the room, and in units. `None` while it is invalid.
    pub(in crate::sim) placed: Option<Obstacle>,
    frame: Option<Frame>,
}

impl OwnObstacle {
    pub(in crate::sim) fn place(
        shape: &Obstacle,
        frame: Frame,
        unit: LengthUnit,
    ) -> Result<Obstacle, ObstacleError> {
        if unit.0 == 1.0 && frame.is_like(Frame::IDENTITY) {
            return Ok(shape.clone());
        }
        let is_in_range = Cell::new(true);
        let shape = shape.shape().map(|corner| {
            let placed = unit.to_point(frame.apply(position_of(corner)));
            placed.inspect_err(|_| is_in_range.set(false)).unwrap_or_default()
        });
        if is_in_range.get() { Obstacle::new(shape) } else { Err(ObstacleError::OutOfRange) }
    }
}

type Placed = (
    Entity,
    Ref<'static, Obstacle>,
    Ref<'static, Transform>,
    Option<&'static ChildOf>,
    &'static mut OwnObstacle,
);

fn place_obstacles(
    mut obstacles: Query<Placed>,
    mut orphans: RemovedComponents<ChildOf>,
    hierarchy: Hierarchy,
    unit: Res<LengthUnit>,
    mut commands: Commands,
) {
    let has_orphans = orphans.read().count() > 0;
    for (entity, shape, transform, child_of, mut own) in &mut obstacles {
        let is_new = shape.is_changed() || own.frame.is_none();
        if !(is_new || transform.is_changed() || child_of.is_some() || has_orphans) {
            continue;
        }
        let frame = hierarchy.above(child_of).child(&transform);
        let before = own.bypass_change_detection().frame.replace(frame);
        if !is_new && before.is_some_and(|before| before.is_like(frame)) {
            continue;
        }
        let placed = OwnObstacle::place(&shape, frame, *unit);
        if let Err(cause) = placed
            && (is_new || own.placed.is_some())
        {
            report::<Obstacle>(
                &mut commands,
                entity,
                format_args!("where its Transform puts it, {cause}"),
            );
        }
        if own.placed.as_ref() != placed.as_ref().ok() {
            own.placed = placed.ok();
        }
    }
}
