//! The pointer on an outline: it drags corners, bends sides and shaves parts off.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::super::instruction::Instruction;
use super::operations::{bend, mirrored, shave};
use crate::game::base::{closed, point_at, within};
use crate::game::draw::handles::Part;
use crate::game::scene::RobotView;
use crate::game::screens::puzzle::feedback::RejectedEdit;
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::game::screens::puzzle::snap::StagePointer;
use crate::geometry::{Outline, Point, Segment, position_of};
use crate::level::{Answer, Edit, Miss, Rules, Sofa};
use crate::planning::Pose;
use crate::sim::{Attempt, Command, Phase, Play};

pub(super) fn plugin(app: &mut App) {
    let is_in_use = any_with_component::<OutlineTool>;
    app.add_systems(
        Update,
        (keep_in_outline, instruct).run_if(is_in_use).in_set(PuzzleSystems::Style),
    );
    app.add_systems(EguiPrimaryContextPass, reshape.in_set(PuzzleSystems::Edit));
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Mode {
    #[default]
    Corners,
    Bend,
    Knife,
}

impl Mode {
    pub fn instruction(self) -> &'static str {
        match self {
            Self::Corners => "Drag a corner or a side. A right-click removes a corner.",
            Self::Bend => "Drag a side into an arc.",
            Self::Knife => "Drag a line across it. The smaller part falls off.",
        }
    }
}

#[derive(Component, Default)]
pub(crate) struct OutlineTool {
    pub(super) mode: Mode,
    /// Whatever is done on one side of the start zone is done on the other too.
    pub(super) mirrors: bool,
    /// Whether it did in the frame before.
    has_mirrored: bool,
    /// What is under the pointer.
    pub(super) part: Option<Part>,
    pub(super) drag: Option<Drag>,
}

pub(super) struct Drag {
    /// Each frame starts from this, so a drag that is taken back leaves nothing behind.
    before: Vec<Point>,
    pub from: DVec2,
    pub to: DVec2,
}

pub(super) fn sofa_of(attempt: &Attempt) -> Option<(&Sofa, &[Point])> {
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
    let (pointer, zone, mirrors) = (&input.pointer, sofa.start_zone, tool.mirrors);
    // An outline that is lopsided would get a notch where its halves meet.
    if std::mem::replace(&mut tool.has_mirrored, mirrors) != mirrors
        && mirrors
        && let Some(even) =
            mirrored(corners, zone, zone.min()).or_else(|| mirrored(corners, zone, zone.max()))
    {
        commands.write(Command::Play(Play::Adopt(Answer::Outline(even))));
    }
    if tool.drag.take_if(|_| pointer.dragged_to.is_none()).is_some() {
        commands.write(Command::Play(Play::Release));
    }
    if tool.drag.is_none() {
        let border: Vec<_> = closed(corners).collect();
        let focus = pointer.focus().filter(|_| tool.mode != Mode::Knife);
        tool.part = focus.and_then(|position| Part::at(&border, position, input.grip()));
        let from = pointer.grabbed.filter(|_| tool.part.is_some() || tool.mode == Mode::Knife);
        tool.drag = from.map(|from| Drag { before: corners.to_vec(), from, to: from });
        commands.write_batch(from.map(|_| Command::Play(Play::Grab)));
    }
    if let Some((drag, to)) = tool.drag.as_mut().zip(pointer.dragged_to) {
        drag.to = to;
    }

    let snapped = |position| input.snap().to_grid(position, None);
    let in_zone = |position| point_at(within(zone, position_of(snapped(position))));
    let edit = |before: &[Point], edit| match Answer::Outline(before.to_vec()).edited(edit) {
        Some(Answer::Outline(edited)) => Some(edited),
        _ => None,
    };
    let (edited, focus) = match (&tool.drag, tool.part) {
        (Some(Drag { before, from, to }), part) => {
            let edited = match (tool.mode, part) {
                (Mode::Knife, _) | (_, None) => {
                    shave(before, Segment::new(snapped(*from), snapped(*to)))
                }
                (Mode::Bend, Some(Part::Side(at, _))) => Some(bend(before, at, in_zone(*to), zone)),
                (_, Some(Part::Side(at, _))) => {
                    edit(before, Edit::InsertCorner(at + 1, in_zone(*to)))
                }
                (_, Some(Part::Corner(at))) => edit(before, Edit::MoveCorner(at, in_zone(*to))),
            };
            (
                edited.or_else(|| Some(before.clone())),
                if tool.mode == Mode::Knife { from.midpoint(*to) } else { *from },
            )
        }
        (None, Some(Part::Corner(at))) if let Some(position) = pointer.right_clicked => {
            (edit(corners, Edit::Remove(at)), position)
        }
        (None, Some(Part::Side(at, _))) if let Some(position) = pointer.clicked => {
            (edit(corners, Edit::InsertCorner(at + 1, in_zone(position))), position)
        }
        _ => return,
    };
    let Some(mut edited) = edited else { return };
    // An outline that crosses itself is no sofa, and there would be nothing to show of it.
    let fault = Outline::new(&edited).err();
    rejected.set(fault.map(|fault| Miss::BadOutline(fault.into())));
    if fault.is_none() && tool.mirrors {
        edited = mirrored(&edited, zone, point_at(focus)).unwrap_or(edited);
    }
    if fault.is_none() && edited != corners {
        commands.write(Command::Play(Play::Adopt(Answer::Outline(edited))));
    }
}

fn instruct(tool: Single<(&OutlineTool, &mut Instruction)>) {
    let (tool, mut instruction) = tool.into_inner();
    instruction.0 = tool.mode.instruction();
}
