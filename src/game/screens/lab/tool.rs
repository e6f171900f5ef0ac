//! The pointer on the plane: it drags, adds and removes input.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Color32, CursorIcon};

use super::lesson_state::LessonState;
use super::player::Player;
use super::schedule::LabSystems;
use crate::game::base::{ScopedState, Screen, colour, point_at, size};
use crate::game::draw::Canvas;
use crate::game::ui::{Gui, Pointer, View};
use crate::geometry::{Point, TICKS_PER_UNIT, position_of};
use crate::lessons::{Handle, InputKind};

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<InputTool>(Screen::Lesson);
    app.add_systems(EguiPrimaryContextPass, (reach, edit).chain().in_set(LabSystems::Edit));
    app.add_systems(EguiPrimaryContextPass, paint_handles.in_set(LabSystems::PaintHandles));
}

/// With more corners than this, only the one under the pointer is marked.
const MOST_MARKED: usize = 120;

#[derive(Component, Default)]
struct InputTool {
    /// What is under the pointer, or in its grip.
    thing: Option<Thing>,
}

#[derive(Clone, Copy)]
enum Thing {
    Corner(Handle),
    /// One of its corners, and from there to where it is held.
    Polygon(Handle, DVec2),
    /// Where a drag over the empty plane began.
    Floor(Point),
}

/// The spacing of a round grid of about the size of a handle, on which ties are easy to make.
fn grid(view: &View) -> f64 {
    let least = view.units(size::GRIP);
    let power = 10_f64.powf(least.log10().floor());
    let mut spacings = [1.0, 2.5, 5.0].into_iter().map(|it| it * power);
    spacings.find(|&it| it >= least).unwrap_or(10.0 * power)
}

fn snapped(position: DVec2, pointer: &Pointer, view: &View) -> Point {
    point_at(if pointer.is_precise {
        position
    } else {
        (position / grid(view)).round() * grid(view)
    })
}

fn reach(
    state: Res<LessonState>,
    player: Res<Player>,
    pointer: Res<Pointer>,
    view: Res<View>,
    mut tool: Single<&mut InputTool>,
) {
    if pointer.dragged_to.is_some() && pointer.grabbed.is_none() && !state.is_fresh {
        return;
    }
    // A click is meant as an answer then.
    if player.question().is_some() {
        return tool.thing = None;
    }
    let is_following = state.query_follows && player.is_at_result();
    tool.thing = pointer.focus().map(|position| {
        // A query that follows the pointer would always be in the way.
        let gaps = state
            .input
            .handles()
            .filter(|(handle, _)| !(is_following && handle.is_of_query()))
            .map(|(handle, corner)| (handle, view.points(position_of(corner).distance(position))));
        // Of corners that coincide the last, which may be the query.
        let nearest =
            gaps.filter(|&(_, gap)| gap <= 1.5 * size::GRIP).max_by(|a, b| b.1.total_cmp(&a.1));
        match (nearest, state.input.polygon_at(point_at(position))) {
            (Some((handle, _)), _) => Thing::Corner(handle),
            (None, Some((handle, corner))) => {
                Thing::Polygon(handle, position - position_of(corner))
            }
            (None, None) => Thing::Floor(snapped(position, &pointer, &view)),
        }
    });
}

/// After an edit the result is shown, and follows the drag.
fn edit(
    (pointer, view, gui): (Res<Pointer>, Res<View>, Res<Gui>),
    mut tool: Single<&mut InputTool>,
    mut state: ResMut<LessonState>,
    mut player: ResMut<Player>,
) {
    let (Some(thing), input_kind) = (tool.thing, state.lesson.input_kind()) else { return };
    let snap = |position| snapped(position, &pointer, &view);
    match (thing, pointer.dragged_to, pointer.clicked) {
        (Thing::Corner(handle), Some(position), _) => {
            state.input.move_corner(input_kind, handle, snap(position))
        }
        (Thing::Polygon(handle, grip), Some(position), _) => {
            state.input.move_shape(handle, snap(position - grip))
        }
        (Thing::Floor(from), Some(position), _)
            if pointer.has_dropped && snap(position) != from =>
        {
            state.input.add_between(
                input_kind,
                from,
                snap(position),
                gui.context.input(|it| it.modifiers.shift),
            );
        }
        (Thing::Corner(handle), ..) if pointer.right_clicked.is_some() => {
            state.input.remove(input_kind, handle);
            tool.thing = None;
        }
        (Thing::Corner(handle), ..)
            if input_kind == InputKind::RaisedPoints && pointer.twisted != 0.0 =>
        {
            let height = state.input.height_mut(handle);
            let raised = f64::from(*height) / TICKS_PER_UNIT + pointer.twisted * grid(&view);
            *height = point_at(DVec2::splat(raised)).x();
        }
        (Thing::Polygon(..) | Thing::Floor(_), _, Some(position)) => {
            state.input.add_at(input_kind, snap(position))
        }
        _ => return,
    }
    player.go_to(usize::MAX);
}

fn paint_handles(
    state: Res<LessonState>,
    tool: Single<&InputTool>,
    pointer: Res<Pointer>,
    canvas: Canvas,
) {
    let is_marked =
        !state.lesson.input_kind().is_points() && state.input.handles().nth(MOST_MARKED).is_none();
    for (handle, corner) in state.input.handles() {
        if matches!(tool.thing, Some(Thing::Corner(touched)) if touched == handle) {
            canvas.dot(
                position_of(corner),
                size::GRIP + size::LINE,
                Color32::TRANSPARENT,
                (size::LINE, colour::TEXT),
            );
        } else if is_marked {
            canvas.dot(
                position_of(corner),
                size::RING,
                colour::TEXT,
                (size::THIN_LINE, colour::FLOOR),
            );
        }
    }
    let icon = match (tool.thing, pointer.dragged_to) {
        (None, _) => return,
        (Some(Thing::Floor(from)), to) => {
            canvas.dashed([position_of(from)].into_iter().chain(to), (size::LINE, colour::TEXT));
            CursorIcon::Crosshair
        }
        (_, Some(_)) => CursorIcon::Grabbing,
        (_, None) => CursorIcon::Grab,
    };
    canvas.painter().ctx().set_cursor_icon(icon);
}
