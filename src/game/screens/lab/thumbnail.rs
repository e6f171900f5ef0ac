//! A lesson's picture in the menu: a step of its example, over its result.

use bevy::math::DVec2;
use bevy_egui::egui::{Painter, Rect};

use super::inset::Inset;
use super::look::Look;
use crate::game::base::{colour, size};
use crate::geometry::position_of;
use crate::lessons::{Display, Lesson, Mark, Playhead, Role};

/// How far into the story the step is.
const STEP: f32 = 0.6;

pub(super) struct Thumbnail {
    result: Vec<Mark>,
    step: Vec<Mark>,
    /// The lower left and the upper right corner of the example.
    extent: [DVec2; 2],
}

impl Thumbnail {
    pub fn of(lesson: &Lesson) -> Option<Self> {
        let story = lesson.record_drawing(lesson.example()).ok()?;
        let (mut playhead, frame) = (Playhead::default(), STEP * story.frames.len() as f32);
        playhead.seek(&story, frame as usize);
        let on_plane = playhead
            .layers
            .into_iter()
            .filter(|it| matches!(it.display, Display::Plane | Display::Both));
        let passing = story.frames[frame as usize].passing.clone();
        let extent = lesson.extent(lesson.example())?;
        Some(Self {
            result: story.frames.last()?.passing.clone(),
            step: on_plane.flat_map(|layer| layer.marks).chain(passing).collect(),
            extent: [extent.min(), extent.max()].map(position_of),
        })
    }

    pub fn paint(&self, painter: &Painter, rect: Rect) {
        let inset =
            Inset::undistorted(painter.with_clip_rect(rect), rect.shrink(size::GAP), self.extent);
        let small = |role: Role| {
            let look = Look::of(role);
            Look { width: 0.8 * look.width, dot: 0.5 * look.dot, ..look }
        };
        // One region has to stand out from the input, where many would only tint the whole.
        let fill = if self.result.len() > 2 { 0.15 } else { 0.6 };
        let faint = Look { colour: colour::on_floor(colour::GOAL, 0.6), fill, ..small(Role::Kept) };
        let result = self.result.iter().map(|mark| (mark, faint));
        let marks = result.chain(self.step.iter().map(|mark| (mark, small(mark.role))));
        marks.clone().for_each(|(mark, look)| inset.lines(&mark.figure, look));
        marks.for_each(|(mark, look)| inset.dots(&mark.figure, look));
    }
}
