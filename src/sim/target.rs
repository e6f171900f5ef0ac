//! Where a robot is to go, as a component in the app's lengths.

use bevy::math::DVec2;
use bevy::prelude::*;

use super::invalid::reject;
use super::own::Hierarchy;
use super::schedule::FrameSystems;
use super::{Errand, Goal, LengthUnit};
use crate::geometry::Coordinates;
use crate::planning::limits;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Last, aim_at_targets.in_set(FrameSystems::Aim));
    app.add_observer(rest::<Target>);
}

/// A robot's destination. It plans anew whenever this or the room changes, and rests once this is
/// removed.
#[doc(alias = "destination")]
#[derive(Component, Reflect, Clone, Copy, Debug, PartialEq)]
#[reflect(Component)]
pub struct Target {
    position: DVec2,
    /// If there is one, it is followed instead.
    #[entities]
    entity: Option<Entity>,
    angle: Option<f64>,
    settles_for_nearest: bool,
}

impl Target {
    /// This very position. A robot with no way there stays where it is.
    pub fn at(position: impl Coordinates) -> Self {
        let position = position.coordinates().into();
        Self { position, entity: None, angle: None, settles_for_nearest: false }
    }

    /// This position, or else the nearest that the robot can reach.
    pub fn near(position: impl Coordinates) -> Self {
        Self { settles_for_nearest: true, ..Self::at(position) }
    }

    /// As near as the robot can get to an entity with a `Transform`, wherever that moves. Once that
    /// is despawned, the target is removed.
    pub fn entity(entity: Entity) -> Self {
        Self { entity: Some(entity), ..Self::near(DVec2::ZERO) }
    }

    /// The same, to be reached at this angle in degrees.
    pub fn facing(self, degrees: f64) -> Self {
        Self { angle: Some(degrees), ..self }
    }

    fn goal(self, position: DVec2, unit: LengthUnit) -> Result<Goal, Box<dyn std::error::Error>> {
        let goal = Goal::at(unit.to_point(position)?);
        let angle = self.angle.map(limits::angle).transpose()?;
        Ok(Goal { angle, settles_for_nearest: self.settles_for_nearest, ..goal })
    }
}

fn aim_at_targets(
    mut robots: Query<(Entity, Ref<Target>, &mut Errand)>,
    hierarchy: Hierarchy,
    unit: Res<LengthUnit>,
    mut commands: Commands,
) {
    for (entity, target, mut errand) in &mut robots {
        let position = match target.entity.map(|other| hierarchy.frame(other)) {
            None if !target.is_changed() && !errand.is_changed() => continue,
            None => target.position,
            Some(Some(frame)) => frame.origin(),
            Some(None) => {
                commands.entity(entity).try_remove::<Target>();
                continue;
            }
        };
        match target.goal(position, *unit) {
            Ok(goal) => _ = errand.set_if_neq(Errand::Reach(goal)),
            Err(cause) => reject::<Target>(&mut commands, entity, cause),
        }
    }
}

/// An observer that ends the errand which a component gave.
pub(super) fn rest<C: Component>(on: On<Remove, C>, mut errands: Query<&mut Errand>) {
    if let Ok(mut errand) = errands.get_mut(on.entity) {
        *errand = Errand::Rest;
    }
}
