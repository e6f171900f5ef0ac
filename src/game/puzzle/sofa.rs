//! Sofa: the player drags the corners of the robot's outline.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::handles::{self, Part};
use super::snap::Sight;
use super::trouble::Objection;
use super::win::Outcome;
use super::{PuzzleSystems, kind_is, reset};
use crate::game::draw::Canvas;
use crate::game::scene::{Actor, props};
use crate::game::theme::{colour, size};
use crate::game::units::{closed, point_at};
use crate::geometry::{Outline, Point, place_of};
use crate::level::{Answer, Edit, Kind, Miss, Rules, Sofa};
use crate::planning::Pose;
use crate::sim::{Attempt, Command, Phase, Play};

pub(super) fn plugin(app: &mut App) {
    let is_sofa = kind_is(&[Kind::Sofa]);
    app.init_resource::<Hand>();
    app.add_systems(Update, reset::<Hand>.in_set(PuzzleSystems::Open));
    app.add_systems(Update, keep_in_outline.run_if(is_sofa).in_set(PuzzleSystems::Direct));
    let systems = (
        reshape.in_set(PuzzleSystems::Edit),
        paint_zones.in_set(PuzzleSystems::PaintFloor),
        paint_outlines.in_set(PuzzleSystems::PaintAnswer),
        paint_handles.in_set(PuzzleSystems::PaintHandles),
    );
    app.add_systems(EguiPrimaryContextPass, systems.run_if(is_sofa));
}

#[derive(Resource, Default)]
struct Hand {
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
fn keep_in_outline(attempt: Res<Attempt>, mut robot: Single<(&Pose, &mut Actor)>) {
    if attempt.phase() == Phase::Editing {
        robot.1.stance = (*robot.0).into();
    }
}

fn reshape(
    attempt: Res<Attempt>,
    sight: Sight,
    mut hand: ResMut<Hand>,
    mut objection: ResMut<Objection>,
    mut commands: MessageWriter<Command>,
) {
    let Some((sofa, corners)) = sofa_of(&attempt) else { return };
    let (pointer, border) = (&sight.pointer, closed(corners).collect::<Vec<_>>());
    if hand.is_held && pointer.dragged_to.is_none() {
        hand.is_held = false;
        commands.write(Command::Play(Play::Release));
    }
    if !hand.is_held {
        hand.part = pointer.focus().and_then(|place| Part::at(&border, place, sight.grip()));
        hand.is_held = hand.part.is_some() && pointer.grabbed.is_some();
        commands.write_batch(hand.is_held.then_some(Command::Play(Play::Grab)));
    }

    let [min, max] = [sofa.start_zone.min(), sofa.start_zone.max()].map(place_of);
    let in_zone = |place: DVec2| {
        let snapped = place_of(sight.snap().to_grid(place, None));
        point_at(snapped.clamp(min, max))
    };
    let dragged_to = pointer.dragged_to.filter(|_| hand.is_held);
    let edit = match (hand.part, dragged_to, pointer.clicked) {
        (Some(Part::Corner(at)), Some(place), _) => Edit::MoveCorner(at, in_zone(place)),
        (Some(Part::Corner(at)), ..) if pointer.right_clicked.is_some() => Edit::Remove(at),
        (Some(Part::Side(at, _)), Some(place), _) | (Some(Part::Side(at, _)), _, Some(place)) => {
            Edit::InsertCorner(at + 1, in_zone(place))
        }
        _ => return,
    };
    // An outline that crosses itself is no sofa, and there would be nothing to show of it.
    let Some(Answer::Outline(edited)) = attempt.answer().edited(edit) else { return };
    let fault = Outline::new(&edited).err();
    objection.set(fault.map(|fault| Miss::BadOutline(fault.into())));
    if fault.is_none() && edited != corners {
        commands.write(Command::Play(Play::Edit(edit)));
        if let Edit::InsertCorner(at, _) = edit {
            hand.part = Some(Part::Corner(at));
        }
    }
}

fn paint_zones(attempt: Res<Attempt>, canvas: Canvas) {
    let Some((sofa, _)) = sofa_of(&attempt) else { return };
    props::paint_zones(&canvas, sofa);
}

/// The outline stays in the start zone when the sofa has driven off.
fn paint_outlines(attempt: Res<Attempt>, outcome: Res<Outcome>, canvas: Canvas) {
    let Some((_, corners)) = sofa_of(&attempt) else { return };
    canvas.line(closed(corners), (size::BOLD_LINE, colour::ROBOT));
    if let Some(Answer::Outline(best)) = outcome.shown_best() {
        canvas.dashed(closed(best), (size::BOLD_LINE, colour::BEST));
    }
}

fn paint_handles(attempt: Res<Attempt>, hand: Res<Hand>, canvas: Canvas) {
    let Some((_, corners)) = sofa_of(&attempt) else { return };
    for (index, &corner) in corners.iter().enumerate() {
        let is_lit = hand.part == Some(Part::Corner(index));
        handles::paint_corner(&canvas, place_of(corner), colour::AMBER.edge, is_lit);
    }
    if let Some(Part::Side(_, place)) = hand.part {
        handles::paint_new_corner(&canvas, place);
    }
    if hand.part.is_some() {
        handles::show_hand(&canvas, hand.is_held);
    }
}
