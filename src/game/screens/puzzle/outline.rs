//! An answer that is an outline: the player drags the robot's corners.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::feedback::RejectedEdit;
use super::schedule::PuzzleSystems;
use super::snap::StagePointer;
use super::win::Outcome;
use crate::game::base::{ScopedState, Screen, closed, colour, point_at, size};
use crate::game::draw::handles::{self, Part};
use crate::game::draw::{Canvas, Depth, Graphic, GraphicOf};
use crate::game::scene::RobotView;
use crate::geometry::{Outline, Point, place_of};
use crate::level::{Answer, Edit, Miss, Rules, Sofa};
use crate::planning::Pose;
use crate::sim::{Attempt, Command, Phase, Play};

pub(super) fn plugin(app: &mut App) {
    let is_in_use = any_with_component::<OutlineTool>;
    app.add_to_screen::<Outlines>(Screen::Puzzle);
    app.add_systems(Update, keep_in_outline.run_if(is_in_use).in_set(PuzzleSystems::Style));
    let systems = (
        reshape.in_set(PuzzleSystems::Edit),
        draw_outlines.in_set(PuzzleSystems::Draw),
        paint_handles.in_set(PuzzleSystems::PaintHandles),
    );
    app.add_systems(EguiPrimaryContextPass, systems.run_if(is_in_use));
}

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Answer, 0))]
struct Outlines;

#[derive(Component, Default)]
pub(super) struct OutlineTool {
    /// What is under the pointer, or in its grip.
    part: Option<Part>,
    is_held: bool,
}

fn sofa_of(attempt: &Attempt) -> Option<(&Sofa, &[Point])> {
    match (&attempt.puzzle().rules, attempt.answer()) {
        (Rules::Sofa(sofa), Answer::Outline(corners)) => Some((sofa, corners)),
        _ => None,
    }
}

/// The pivot moves with each change of shape. Eased to it, the sofa would wobble in its outline.
fn keep_in_outline(attempt: Res<Attempt>, mut robot: Single<(&Pose, &mut RobotView)>) {
    if attempt.phase() == Phase::Editing {
        robot.1.transform = (*robot.0).into();
    }
}

fn reshape(
    attempt: Res<Attempt>,
    input: StagePointer,
    mut tool: Single<&mut OutlineTool>,
    mut rejected: Single<&mut RejectedEdit>,
    mut commands: MessageWriter<Command>,
) {
    let Some((sofa, corners)) = sofa_of(&attempt) else { return };
    let (pointer, border) = (&input.pointer, closed(corners).collect::<Vec<_>>());
    if tool.is_held && pointer.dragged_to.is_none() {
        tool.is_held = false;
        commands.write(Command::Play(Play::Release));
    }
    if !tool.is_held {
        tool.part = pointer.focus().and_then(|position| Part::at(&border, position, input.grip()));
        tool.is_held = tool.part.is_some() && pointer.grabbed.is_some();
        commands.write_batch(tool.is_held.then_some(Command::Play(Play::Grab)));
    }

    let [min, max] = [sofa.start_zone.min(), sofa.start_zone.max()].map(place_of);
    let in_zone = |position: DVec2| {
        let snapped = place_of(input.snap().to_grid(position, None));
        point_at(snapped.clamp(min, max))
    };
    let dragged_to = pointer.dragged_to.filter(|_| tool.is_held);
    let edit = match (tool.part, dragged_to, pointer.clicked) {
        (Some(Part::Corner(at)), Some(position), _) => Edit::MoveCorner(at, in_zone(position)),
        (Some(Part::Corner(at)), ..) if pointer.right_clicked.is_some() => Edit::Remove(at),
        (Some(Part::Side(at, _)), Some(position), _)
        | (Some(Part::Side(at, _)), _, Some(position)) => {
            Edit::InsertCorner(at + 1, in_zone(position))
        }
        _ => return,
    };
    // An outline that crosses itself is no sofa, and there would be nothing to show of it.
    let Some(Answer::Outline(edited)) = attempt.answer().edited(edit) else { return };
    let fault = Outline::new(&edited).err();
    rejected.set(fault.map(|fault| Miss::BadOutline(fault.into())));
    if fault.is_none() && edited != corners {
        commands.write(Command::Play(Play::Edit(edit)));
        if let Edit::InsertCorner(at, _) = edit {
            tool.part = Some(Part::Corner(at));
        }
    }
}

/// The outline stays in the start zone when the sofa has driven off.
fn draw_outlines(
    attempt: Res<Attempt>,
    outcome: Single<&Outcome>,
    mut graphic: GraphicOf<Outlines>,
) {
    let graphic = graphic.clear();
    let Some((_, corners)) = sofa_of(&attempt) else { return };
    graphic.line(closed(corners), (size::BOLD_LINE, colour::ROBOT));
    if let Some(Answer::Outline(best)) = outcome.shown_best() {
        graphic.dashed(closed(best), (size::BOLD_LINE, colour::BEST));
    }
}

fn paint_handles(attempt: Res<Attempt>, tool: Single<&OutlineTool>, canvas: Canvas) {
    let Some((_, corners)) = sofa_of(&attempt) else { return };
    for (index, &corner) in corners.iter().enumerate() {
        let is_lit = tool.part == Some(Part::Corner(index));
        handles::paint_corner(&canvas, place_of(corner), colour::AMBER.edge, is_lit);
    }
    if let Some(Part::Side(_, position)) = tool.part {
        handles::paint_new_corner(&canvas, position);
    }
    if tool.part.is_some() {
        handles::set_grab_cursor(&canvas, tool.is_held);
    }
}
