//! What both a shortcut and a button can do.

use bevy::math::DVec2;

use super::state::Editor;
use crate::editing::Transform;
use crate::game::base::point_at;
use crate::geometry::position_of;

impl Editor {
    pub(super) fn turn(&mut self, degrees: f64) {
        self.edit(|work| {
            work.pivot().map_or(Ok(()), |about| work.transform(Transform::Turn { about, degrees }))
        });
    }

    /// Along an axis.
    pub(super) fn mirror(&mut self, axis: DVec2) {
        let by = DVec2::ONE - 2.0 * axis;
        self.edit(|work| {
            work.pivot().map_or(Ok(()), |about| work.transform(Transform::Scale { about, by }))
        });
    }

    pub(super) fn duplicate(&mut self) {
        let aside = Transform::Shift(self.step_aside());
        self.edit(|work| work.duplicate().and_then(|()| work.transform(aside)));
    }

    pub(super) fn undo(&mut self) {
        if self.drawn.pop().is_none() {
            self.document.undo();
        }
        (self.corner, self.remark) = (None, None);
    }

    pub(super) fn redo(&mut self) {
        self.document.redo();
        (self.corner, self.remark) = (None, None);
    }

    pub(super) fn nudge(&mut self, offset: DVec2) {
        let corner = self.corner;
        self.edit(|work| match corner.zip(corner.and_then(|it| work.draft.corner(it))) {
            Some((corner, at)) => work.move_corner(corner, point_at(position_of(at) + offset)),
            None => work.transform(Transform::Shift(offset)),
        });
    }
}
