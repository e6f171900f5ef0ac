//! What can be taken hold of on the selection: corners, the middles of sides, a frame and a knob.

use bevy::math::DVec2;
use bevy_egui::egui::{self, Align2, Stroke, StrokeKind};
use egui_phosphor::regular as icon;

use crate::editing::{Corner, Document, Item};
use crate::game::base::{colour, font, size, size_of};
use crate::game::draw::Canvas;
use crate::game::draw::handles::{paint_corner, paint_new_corner};
use crate::game::ui::View;
use crate::geometry::position_of;

/// With more corners than this on the stage, they would only hide the shape.
const MOST_CORNERS: usize = 300;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Handle {
    Corner(Corner),
    /// The corner that a drag would add.
    Middle(Corner),
    /// Which side of the frame it moves on each axis: -1, 1, or with 0 neither.
    Stretch(DVec2),
    Knob,
}

#[derive(Default)]
pub(super) struct Handles {
    /// From the bottom up.
    all: Vec<(Handle, DVec2)>,
    frame: Option<[DVec2; 2]>,
}

impl Handles {
    pub fn of(document: &Document, view: &View, stage: egui::Rect) -> Self {
        let (draft, selection) = (document.draft(), document.selection());
        let Some(extent) = draft.extent(selection) else { return Self::default() };
        let (middle, size) = (position_of(extent.centre()), size_of(extent));
        let reach = size / 2.0 + view.units(size::FRAME_GAP);
        let mut handles = Self { all: Vec::new(), frame: Some([middle - reach, middle + reach]) };

        let (can_stretch, can_turn) = match *selection {
            [Item::Goal(robot)] => (false, draft.robots[robot].trip.goal_angle.is_some()),
            _ => (true, !selection.iter().any(|item| item.is_area())),
        };
        let sides =
            [-1.0, 0.0, 1.0].into_iter().flat_map(|x| [-1.0, 0.0, 1.0].map(|y| DVec2::new(x, y)));
        // A flat selection, such as an upright wall, stretches along itself only.
        let is_useful = |side: &DVec2| {
            *side != DVec2::ZERO && (0..2).all(|axis| side[axis] == 0.0 || size[axis] > 0.0)
        };
        let stretch = |side: DVec2| (Handle::Stretch(side), middle + side * reach);
        handles.all.extend(sides.filter(is_useful).filter(|_| can_stretch).map(stretch));

        let is_on_stage = |position: DVec2| stage.contains(view.on_screen(position));
        let arm = reach + view.units(size::KNOB_ARM);
        let knobs = [DVec2::Y, DVec2::X, DVec2::NEG_Y, DVec2::NEG_X].map(|way| middle + way * arm);
        let is_clear = |&knob: &DVec2| stage.shrink(size::TURN_KNOB).contains(view.on_screen(knob));
        let knob = knobs.into_iter().find(is_clear).filter(|_| can_turn);
        handles.all.extend(knob.map(|knob| (Handle::Knob, knob)));

        if let [item] = *selection
            && view.points(size.max_element()) > size::SHORT_SIDE
        {
            let corners = draft
                .corners(item)
                .into_iter()
                .map(|(it, at)| (Handle::Corner(it), position_of(at)));
            let corners: Vec<_> = corners.filter(|&(_, at)| is_on_stage(at)).collect();
            let middles = draft.gaps(item).into_iter().filter_map(|(corner, side)| {
                let [from, to] = [side.from, side.to].map(position_of);
                let is_long = view.points(from.distance(to)) > 2.0 * size::SHORT_SIDE;
                (is_long && is_on_stage(from.midpoint(to)))
                    .then(|| (Handle::Middle(corner), from.midpoint(to)))
            });
            if corners.len() <= MOST_CORNERS {
                handles.all.extend(middles.chain(corners));
            }
        }
        handles
    }

    /// The nearest within reach, and where it is.
    pub fn at(&self, position: DVec2, view: &View) -> Option<(Handle, DVec2)> {
        let off = |&(_, at): &(Handle, DVec2)| view.points(at.distance(position));
        let grip = |handle| if handle == Handle::Knob { size::TURN_KNOB } else { size::GRIP };
        let near = self.all.iter().copied().filter(|it| off(it) <= grip(it.0));
        near.min_by(|a, b| off(a).total_cmp(&off(b)))
    }

    pub fn paint(&self, canvas: &Canvas, is_lit: impl Fn(Handle) -> bool) {
        let (painter, colour) = (canvas.painter(), colour::SELECTION);
        if let Some([min, max]) = self.frame {
            let ring = [min, min.with_x(max.x), max, min.with_y(max.y), min];
            canvas.dashed(ring, (size::HAIRLINE, colour.gamma_multiply(0.6)));
        }
        for &(handle, position) in &self.all {
            let (middle, is_lit) = (canvas.view.on_screen(position), is_lit(handle));
            match handle {
                Handle::Corner(_) => paint_corner(canvas, position, colour, is_lit),
                Handle::Middle(_) if is_lit => paint_new_corner(canvas, position),
                Handle::Middle(_) => {
                    canvas.dot(position, size::DOT, colour, (size::LINE, colour::BACKDROP))
                }
                Handle::Stretch(_) => {
                    let square =
                        egui::Rect::from_center_size(middle, egui::Vec2::splat(size::MARK));
                    let fill = if is_lit { colour::TEXT } else { colour::BACKDROP };
                    painter.rect(square, 1.0, fill, (size::THIN_LINE, colour), StrokeKind::Middle);
                }
                Handle::Knob => {
                    let fill = colour::lit(colour::TURN, if is_lit { 3.0 } else { 0.0 });
                    canvas.dot(position, size::TURN_KNOB - size::RING, fill, Stroke::NONE);
                    let sign = icon::ARROWS_CLOCKWISE;
                    painter.text(
                        middle,
                        Align2::CENTER_CENTER,
                        sign,
                        font::caption(),
                        colour::BACKDROP,
                    );
                }
            }
        }
    }
}
