//! Draws the outline, its handles, and where it is getting too thin.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{CursorIcon, vec2};

use super::tool::{Mode, OutlineTool, sofa_of};
use crate::game::base::{CachedTask, Redraw, ScopedState, Screen, circle, closed, colour, size};
use crate::game::draw::handles::{self, Part};
use crate::game::draw::{Canvas, Depth, Graphic, GraphicOf};
use crate::game::screens::puzzle::feedback::Feedback;
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::game::screens::puzzle::win::Outcome;
use crate::game::ui::Pointer;
use crate::geometry::{Point, PolygonSet, position_of};
use crate::level::{Answer, Miss, Sofa};
use crate::sim::Attempt;

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<Outlines>(Screen::Puzzle).add_to_screen::<ThinPart>(Screen::Puzzle);
    let handles = (paint_guides, paint_handles, paint_thin_part).chain();
    let systems =
        (draw_outlines.in_set(PuzzleSystems::Draw), handles.in_set(PuzzleSystems::PaintHandles));
    app.add_systems(EguiPrimaryContextPass, systems.run_if(any_with_component::<OutlineTool>));
}

/// A part gets a warning once it is thinner than so many times the limit.
const WARNING: f64 = 1.5;

#[derive(Component, Default, Deref, DerefMut)]
struct ThinPart(CachedTask<Option<Point>>);

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Answer, 0))]
struct Outlines;

/// The outline stays in the start zone when the sofa has driven off.
fn draw_outlines(
    attempt: Res<Attempt>,
    outcome: Single<&Outcome>,
    canvas: Canvas,
    mut graphic: GraphicOf<Outlines>,
) {
    let graphic = graphic.clear();
    let Some((_, corners)) = sofa_of(&attempt) else { return };
    graphic.line(closed(corners), (size::LINE, canvas.theme.trail.gamma_multiply(0.6)));
    if let Some(Answer::Outline(best)) = outcome.shown_best() {
        graphic.dashed(closed(best), (size::BOLD_LINE, canvas.theme.best));
    }
}

fn paint_guides(
    attempt: Res<Attempt>,
    tool: Single<&OutlineTool>,
    pointer: Res<Pointer>,
    canvas: Canvas,
) {
    let Some((sofa, _)) = sofa_of(&attempt) else { return };
    if tool.mirrors {
        let [min, middle, max] =
            [sofa.start_zone.min(), sofa.start_zone.centre(), sofa.start_zone.max()]
                .map(position_of);
        canvas.dashed(
            [middle.with_y(min.y), middle.with_y(max.y)],
            (size::THIN_LINE, canvas.theme.text),
        );
    }
    if tool.mode == Mode::Knife && pointer.over_stage.is_some() {
        canvas.painter().ctx().set_cursor_icon(CursorIcon::Crosshair);
        tool.drag
            .iter()
            .for_each(|drag| canvas.line([drag.from, drag.to], (size::RING, canvas.theme.text)));
    }
}

fn paint_handles(attempt: Res<Attempt>, tool: Single<&OutlineTool>, canvas: Canvas) {
    let Some((_, corners)) = sofa_of(&attempt) else { return };
    let (part, position) = (tool.part.filter(|_| tool.drag.is_none()), |index: usize| {
        position_of(corners[index % corners.len()])
    });
    for index in (0..corners.len()).filter(|_| tool.mode != Mode::Knife) {
        let is_lit = part == Some(Part::Corner(index));
        let is_crowded =
            |other: DVec2| canvas.view.points(other.distance(position(index))) < size::SHORT_SIDE;
        // Along an arc, full handles would hide the shape.
        if !is_lit && [1, corners.len() - 1].into_iter().all(|it| is_crowded(position(index + it)))
        {
            canvas.dot(position(index), size::RING, canvas.theme.plate, (1.0, canvas.theme.text));
        } else {
            handles::paint_corner(&canvas, position(index), canvas.theme.text, is_lit);
        }
    }
    if let Some(Part::Side(_, position)) = part {
        handles::paint_new_corner(&canvas, position);
    }
    if tool.part.is_some() {
        handles::set_grab_cursor(&canvas, tool.drag.is_some());
    }
}

/// Shows the disc that must fit, where it is about to stop fitting.
fn paint_thin_part(
    attempt: Res<Attempt>,
    feedback: Feedback,
    mut task: Single<&mut ThinPart>,
    mut redraw: ResMut<Redraw>,
    canvas: Canvas,
) {
    let Some((sofa, corners)) = sofa_of(&attempt) else { return };
    let (stricter, outline) =
        (Sofa::new(sofa.start_zone, sofa.goal_zone, WARNING * sofa.thinnest), corners.to_vec());
    let find = move || stricter.thin_place(&outline, &PolygonSet::inside(&outline));
    let Some(&Some(spot)) = task.get(&mut redraw, corners, find) else { return };
    if !matches!(feedback.told(), Some(Miss::TooThin(_))) {
        let (spot, radius) = (position_of(spot), sofa.thinnest / 2.0);
        canvas.line(circle(spot, radius), (2.0 * size::BOLD_LINE, colour::EYE));
        canvas.line(circle(spot, radius), (size::RING, colour::TOO_BIG));
        canvas.label(
            spot - DVec2::Y * radius,
            vec2(0.0, size::TIGHT_ROW),
            "no thinner than this disc",
            canvas.theme.text,
        );
    }
}
