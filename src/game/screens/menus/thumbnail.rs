//! A level in miniature, in its art.

use std::sync::OnceLock;

use bevy::math::{DAffine2, DVec2};
use bevy_egui::egui::{
    self, Align2, Color32, ColorImage, Painter, Rect, TextureHandle, TextureOptions,
};

use crate::game::scene::Footprint;
use crate::geometry::position_of;
use crate::level::{Level, Rules};
use crate::look::art::{Raster, Scenery};
use crate::planning::Pose;

/// The pixels along its longer side.
const SIDE: u32 = 400;

pub(super) struct Thumbnail {
    image: ColorImage,
    texture: OnceLock<TextureHandle>,
}

impl Thumbnail {
    pub(super) fn of(level: &Level) -> Option<Self> {
        let (scenery, bounds) = (Scenery::of(level), level.bounds);
        let margin = DVec2::splat(scenery.margin() / 3.0);
        let mut raster = Raster::new(
            position_of(bounds.min()) - margin,
            position_of(bounds.max()) + margin,
            SIDE,
            scenery.palette().wall,
        )?;
        raster.paint(&scenery.ground(), DAffine2::IDENTITY);
        raster.paint(&scenery.obstacles(), DAffine2::IDENTITY);
        let at = |pose: Pose| {
            DAffine2::from_angle_translation(pose.angle.to_radians(), position_of(pose.position))
        };
        if let Some(Rules::Clear(crates)) = level.puzzle.as_ref().map(|puzzle| &puzzle.rules) {
            for (index, one) in crates.iter().enumerate() {
                raster.paint(
                    &scenery.piece(index, &Footprint::of_piece(&one.piece).outline).body,
                    at(one.home),
                );
            }
        }
        for (index, mission) in level.robots.iter().enumerate() {
            raster.paint(
                &scenery.robot(index, &Footprint::of(mission.robot.shape()).outline).body,
                at(mission.trip.start),
            );
        }
        let size = [raster.pixels.width(), raster.pixels.height()].map(|it| it as usize);
        Some(Self {
            image: ColorImage::from_rgba_premultiplied(size, raster.pixels.data()),
            texture: OnceLock::new(),
        })
    }

    /// As large as fits into the frame.
    pub(super) fn paint(&self, painter: &Painter, frame: Rect) {
        let upload =
            || painter.ctx().load_texture("thumbnail", self.image.clone(), TextureOptions::LINEAR);
        let texture = self.texture.get_or_init(upload);
        let size = texture.size_vec2() * (frame.size() / texture.size_vec2()).min_elem();
        let whole = Rect::from_min_max(egui::Pos2::ZERO, egui::pos2(1.0, 1.0));
        painter.image(
            texture.id(),
            Align2::CENTER_CENTER.align_size_within_rect(size, frame),
            whole,
            Color32::WHITE,
        );
    }
}
