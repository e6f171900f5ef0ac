//! Makes the planner's types components, and reflects them. By hand, because the layers that define
//! them know nothing of Bevy.

use bevy::ecs::component::{Mutable, StorageType};
use bevy::prelude::*;
use bevy::reflect::{impl_reflect, impl_reflect_opaque};

use crate::geometry::Point;
use crate::planning::{NoWay, Obstacle, Pose, Robot};

pub(super) fn plugin(app: &mut App) {
    app.register_type::<Obstacle>().register_type::<Robot>().register_type::<Pose>();
}

macro_rules! components {
    ($($name:ty),*) => {$(
        impl Component for $name {
            const STORAGE_TYPE: StorageType = StorageType::Table;
            type Mutability = Mutable;
        }
    )*};
}

components!(Obstacle, Robot, Pose);

// Opaque, so that reflection cannot make one that is not valid.
impl_reflect_opaque!((in wiggle_room::geometry) Point(Clone, Debug, PartialEq, Serialize, Deserialize));
impl_reflect_opaque!((in wiggle_room::planning) NoWay(Clone, Debug, PartialEq, Serialize, Deserialize));
impl_reflect_opaque!((in wiggle_room::planning) Obstacle(Component, Clone, Debug, PartialEq, Serialize, Deserialize));
impl_reflect_opaque!((in wiggle_room::planning) Robot(Component, Clone, Debug, PartialEq, Serialize, Deserialize));

impl_reflect!(
    #[reflect(Component, Clone, Debug, PartialEq, Default)]
    #[type_path = "wiggle_room::planning"]
    struct Pose {
        position: Point,
        angle: f64,
    }
);
