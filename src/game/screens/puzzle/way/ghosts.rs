//! The robot where it is not, as large as the slider has it.

use bevy::ecs::system::SystemParam;
use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::egui::Color32;

use crate::game::draw::{Graphic, Similarity};
use crate::game::scene::{Footprint, Inflation};
use crate::planning::Pose;

#[derive(SystemParam)]
pub(crate) struct Ghosts<'w, 's> {
    footprint: Single<'w, 's, &'static Footprint>,
    inflation: Single<'w, 's, &'static Inflation>,
}

impl Ghosts<'_, '_> {
    pub fn border(&self, pose: Pose) -> impl Iterator<Item = DVec2> {
        self.footprint.border(self.transform(pose))
    }

    /// The lowest corner.
    pub fn bottom(&self, pose: Pose) -> DVec2 {
        self.border(pose).min_by(|a, b| a.y.total_cmp(&b.y)).unwrap_or_default()
    }

    pub fn draw(&self, graphic: &mut Graphic, pose: Pose, colour: Color32) {
        self.footprint.draw_ghost(graphic, self.transform(pose), colour);
    }

    fn transform(&self, pose: Pose) -> Similarity {
        Similarity::from(pose).scaled(self.inflation.robot_scale(true))
    }
}
