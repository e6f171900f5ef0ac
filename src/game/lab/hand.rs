//! The pointer on the plane: it drags, adds and removes input.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Color32, CursorIcon};

use super::player::Player;
use super::{LabSystems, Study};
use crate::game::draw::Canvas;
use crate::game::gui::{Gui, Pointer};
use crate::game::theme::{colour, size};
use crate::game::units::point_at;
use crate::game::view::View;
use crate::geometry::{Point, TICKS_PER_UNIT, place_of};
use crate::lessons::{Diet, Handle};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Hand>();
    app.add_systems(EguiPrimaryContextPass, (reach, edit).chain().in_set(LabSystems::Edit));
    app.add_systems(EguiPrimaryContextPass, paint_handles.in_set(LabSystems::PaintHandles));
}

/// With more corners than this, only the one under the pointer is marked.
const MOST_MARKED: usize = 120;

#[derive(Resource, Default)]
struct Hand {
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

fn snapped(place: DVec2, pointer: &Pointer, view: &View) -> Point {
    point_at(if pointer.is_precise { place } else { (place / grid(view)).round() * grid(view) })
}

fn reach(
    study: Res<Study>,
    player: Res<Player>,
    pointer: Res<Pointer>,
    view: Res<View>,
    mut hand: ResMut<Hand>,
) {
    if pointer.dragged_to.is_some() && pointer.grabbed.is_none() && !study.is_fresh {
        return;
    }
    let is_following = study.query_follows && player.is_at_result();
    hand.thing = pointer.focus().map(|place| {
        // A query that follows the pointer would always be in the way.
        let gaps = study
            .input
            .handles()
            .filter(|(handle, _)| !(is_following && handle.is_of_query()))
            .map(|(handle, corner)| (handle, view.points(place_of(corner).distance(place))));
        // Of corners that coincide the last, which may be the query.
        let nearest =
            gaps.filter(|&(_, gap)| gap <= 1.5 * size::GRIP).max_by(|a, b| b.1.total_cmp(&a.1));
        match (nearest, study.input.polygon_at(point_at(place))) {
            (Some((handle, _)), _) => Thing::Corner(handle),
            (None, Some((handle, corner))) => Thing::Polygon(handle, place - place_of(corner)),
            (None, None) => Thing::Floor(snapped(place, &pointer, &view)),
        }
    });
}

/// After an edit the result is shown, and follows the drag.
fn edit(
    (pointer, view, gui): (Res<Pointer>, Res<View>, Res<Gui>),
    mut hand: ResMut<Hand>,
    mut study: ResMut<Study>,
    mut player: ResMut<Player>,
) {
    let (Some(thing), diet) = (hand.thing, study.lesson.diet()) else { return };
    let snap = |place| snapped(place, &pointer, &view);
    match (thing, pointer.dragged_to, pointer.clicked) {
        (Thing::Corner(handle), Some(place), _) => {
            study.input.move_corner(diet, handle, snap(place))
        }
        (Thing::Polygon(handle, grip), Some(place), _) => {
            study.input.move_shape(handle, snap(place - grip))
        }
        (Thing::Floor(from), Some(place), _) if pointer.has_dropped && snap(place) != from => {
            study.input.add_between(
                diet,
                from,
                snap(place),
                gui.context.input(|it| it.modifiers.shift),
            );
        }
        (Thing::Corner(handle), ..) if pointer.right_clicked.is_some() => {
            study.input.remove(diet, handle);
            hand.thing = None;
        }
        (Thing::Corner(handle), ..) if diet == Diet::RaisedPoints && pointer.twisted != 0.0 => {
            let height = study.input.height_mut(handle);
            let raised = f64::from(*height) / TICKS_PER_UNIT + pointer.twisted * grid(&view);
            *height = point_at(DVec2::splat(raised)).x();
        }
        (Thing::Polygon(..) | Thing::Floor(_), _, Some(place)) => {
            study.input.add_at(diet, snap(place))
        }
        _ => return,
    }
    player.go_to(usize::MAX);
}

fn paint_handles(study: Res<Study>, hand: Res<Hand>, pointer: Res<Pointer>, canvas: Canvas) {
    let is_marked =
        !study.lesson.diet().is_points() && study.input.handles().nth(MOST_MARKED).is_none();
    for (handle, corner) in study.input.handles() {
        if matches!(hand.thing, Some(Thing::Corner(touched)) if touched == handle) {
            canvas.dot(
                place_of(corner),
                size::GRIP + size::LINE,
                Color32::TRANSPARENT,
                (size::LINE, colour::TEXT),
            );
        } else if is_marked {
            canvas.dot(
                place_of(corner),
                size::RING,
                colour::TEXT,
                (size::THIN_LINE, colour::FLOOR),
            );
        }
    }
    let icon = match (hand.thing, pointer.dragged_to) {
        (None, _) => return,
        (Some(Thing::Floor(from)), to) => {
            canvas.dashed([place_of(from)].into_iter().chain(to), (size::LINE, colour::TEXT));
            CursorIcon::Crosshair
        }
        (_, Some(_)) => CursorIcon::Grabbing,
        (_, None) => CursorIcon::Grab,
    };
    canvas.painter().ctx().set_cursor_icon(icon);
}
