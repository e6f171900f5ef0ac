//! Point location in free space: the cell of the pointer or the driving robot, and the tests that found it.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Stroke, vec2};

use super::built::Built;
use super::locators::{Locator, Search};
use super::{Legend, Lens, Lenses};
use crate::game::GameSystems;
use crate::game::draw::{Canvas, Ink, Sheet, Sheets};
use crate::game::gui::Pointer;
use crate::game::pacing::Pace;
use crate::game::scene::Actor;
use crate::game::theme::{colour, size};
use crate::game::units::point_at;
use crate::planning::ConfigurationSpace;
use crate::sim::{Clock, CurrentRoom, Derived, Selected, Status};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Locators>();
    app.add_systems(Update, sketch_maps.in_set(GameSystems::Sketch));
    app.add_systems(EguiPrimaryContextPass, paint_search.in_set(GameSystems::PaintMeasures));
}

const KINDS: [(Lens, Sheet); 3] = [
    (Lens::Trapezoids, Sheet::Trapezoids),
    (Lens::Slabs, Sheet::Slabs),
    (Lens::Kirkpatrick, Sheet::Kirkpatrick),
];

/// Each, or why there is none.
#[derive(Resource, Default)]
struct Locators([Built<u64, Result<Locator, String>>; 3]);

fn sketch_maps(
    mut locators: ResMut<Locators>,
    (derived, room, lenses): (Res<Derived<ConfigurationSpace>>, Res<CurrentRoom>, Res<Lenses>),
    mut sheets: ResMut<Sheets>,
    mut pace: ResMut<Pace>,
) {
    for (built, (lens, sheet)) in locators.0.iter_mut().zip(KINDS) {
        let (opacity, space, frame) =
            (lenses.opacity(lens), derived.latest().cloned(), room.bounds());
        let key = (opacity > 0.0 && space.is_some()).then_some(derived.builds());
        built.update(&mut pace, key, move || {
            Locator::new(lens, space.map(|it| it.free().clone()).unwrap_or_default())
        });
        let Some((key, locator)) = built.latest.clone() else { continue };
        let ink = Ink::line(colour::on_floor(Legend::of(lens).tint, 0.45), size::HAIRLINE);
        sheets.draw(sheet, ink.faded(opacity), key, move |sketch| {
            Result::iter(&locator).for_each(|locator| locator.sketch(sketch, frame));
        });
    }
}

fn paint_search(
    (locators, lenses, room): (Res<Locators>, Res<Lenses>, Res<CurrentRoom>),
    robot: Option<Single<&Actor, With<Selected>>>,
    (pointer, clock): (Res<Pointer>, Res<Clock>),
    canvas: Canvas,
) {
    let is_driving =
        !clock.is_paused() && robot.as_ref().is_some_and(|actor| actor.status == Status::Driving);
    let place = pointer.hover.filter(|_| !is_driving).or(robot.map(|actor| actor.stance.place));
    let Some(place) = place else { return };
    let shown = locators
        .0
        .iter()
        .zip(KINDS)
        .filter_map(|(built, kind)| Some((&built.latest.as_ref()?.1, kind.0)));
    for (row, (locator, lens)) in shown.enumerate() {
        let Legend { name, tint, .. } = Legend::of(lens);
        let ink = tint.gamma_multiply(lenses.opacity(lens) as f32);
        let outcome = match &**locator {
            Err(why) => why.clone(),
            Ok(locator) => {
                let Search { path, tests, cell, is_free } =
                    locator.search(point_at(place), room.bounds());
                // The later a test, the stronger its line.
                for (nth, line) in path.iter().enumerate() {
                    let strength = 0.35 + 0.65 * (nth + 1) as f32 / path.len() as f32;
                    canvas.line(line.iter().copied(), (size::LINE, ink.gamma_multiply(strength)));
                }
                canvas.fill_convex(&cell, ink.gamma_multiply(0.35));
                canvas.line(cell.iter().chain(cell.first()).copied(), (size::BOLD_LINE, ink));
                canvas.dot(place, 2.5, colour::TEXT, Stroke::NONE);
                format!("{}, in {tests} tests", if is_free { "free" } else { "blocked" })
            }
        };
        canvas.label(
            place,
            vec2(0.0, size::ROW * (1.5 + 0.8 * row as f32)),
            &format!("{name}: {outcome}"),
            ink,
        );
    }
}
