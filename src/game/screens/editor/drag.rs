//! What a drag with the Select tool does to the level.

use std::sync::Arc;

use bevy::math::DVec2;

use crate::editing::{Corner, Edited, Index, Item, Snapped, Snapping, Transform, Work};
use crate::game::base::{exactly, point_at};
use crate::geometry::position_of;

pub(super) struct Drag {
    pub kind: DragKind,
    /// Each frame of the drag starts from this, so no rounding builds up.
    pub before: Work,
    /// Of that version.
    pub index: Arc<Index>,
    pub from: DVec2,
    pub snapped: Option<Snapped>,
    /// The measure of the drag so far.
    pub label: String,
}

#[derive(Clone, Copy)]
pub(super) enum DragKind {
    /// A frame is being drawn round what to select.
    Nothing,
    /// The selection, by this place of it.
    Body(DVec2),
    Corner(Corner, DVec2),
    Stretch(DVec2),
    Knob,
}

impl Drag {
    pub fn follow(
        &mut self,
        work: &mut Work,
        to: DVec2,
        snapping: Snapping,
        reach: f64,
        is_free: bool,
    ) -> Edited {
        *work = self.before.clone();
        let mut moving = work.selection.clone();
        moving.sort();
        let (draft, offset) = (&self.before.draft, to - self.from);
        // A robot whose middle is on a corner is in the wall.
        let to_corners = snapping.to_corners && !moving.iter().all(|item| item.robot().is_some());
        let snapping = Snapping { to_corners, ..snapping };
        let mut snap = |snapping: Snapping, anchor: DVec2, moving: &[Item], held| {
            let snap_targets = self.index.snap_targets(anchor + offset, reach, moving, held);
            let snapped = snapping.snap(anchor + offset, Some(anchor), snap_targets, reach);
            self.snapped.insert(snapped).position
        };
        let pair = |it: DVec2, sign| format!("{}{sign}{}", exactly(it.x), exactly(it.y));
        let (Some(extent), Some(pivot)) = (draft.extent(&moving), work.pivot()) else {
            return Ok(());
        };
        match self.kind {
            DragKind::Nothing => Ok(()),
            DragKind::Body(anchor) => {
                let shift = snap(snapping, anchor, &moving, None) - anchor;
                self.label = pair(shift, ", ");
                work.transform(Transform::Shift(shift))
            }
            DragKind::Corner(corner, at) => {
                let position = snap(snapping, at, &[], Some(corner));
                self.label = pair(position, ", ");
                work.move_corner(corner, point_at(position))
            }
            DragKind::Stretch(side) => {
                let (min, max) = (position_of(extent.min()), position_of(extent.max()));
                let [held, about] =
                    [side, -side].map(|it| min.midpoint(max) + it * (max - min) / 2.0);
                let position = snap(Snapping { to_angles: false, ..snapping }, held, &moving, None);
                let mut by = DVec2::select(
                    side.cmpeq(DVec2::ZERO),
                    DVec2::ONE,
                    (position - about) / (held - about),
                );
                if snapping.to_angles {
                    by = DVec2::splat(if side.x == 0.0 { by.y } else { by.x });
                }
                self.label = pair((max - min) * by.abs(), " × ");
                work.transform(Transform::Scale { about, by })
            }
            DragKind::Knob => {
                let step = if is_free { 0.1 } else { Snapping::ANGLE };
                let degrees =
                    ((to - pivot).to_angle() - (self.from - pivot).to_angle()).to_degrees();
                let degrees = (((degrees + 180.0).rem_euclid(360.0) - 180.0) / step).round() * step;
                self.label = format!("{}°", exactly(degrees));
                work.transform(Transform::Turn { about: pivot, degrees })
            }
        }
    }
}
