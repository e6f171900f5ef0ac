//! Teaches two things by having the player do them: dragging the robot, and shrinking it to a point.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align2, Ui, vec2};

use crate::game::base::{Screen, colour, font, size};
use crate::game::draw::Canvas;
use crate::game::scene::{Footprint, Inflation, RobotView};
use crate::game::state::{CampaignIndex, Navigation, Progress};
use crate::game::ui::Pointer;
use super::schedule::PuzzleSystems;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Puzzle), begin.in_set(PuzzleSystems::Open));
    app.add_systems(Update, advance.in_set(PuzzleSystems::Follow));
    app.add_systems(EguiPrimaryContextPass, point_at_robot.in_set(PuzzleSystems::PaintNotes));
}

#[derive(Component, Clone, Copy, PartialEq)]
pub(crate) enum Tutorial {
    /// The campaign's first level shows nothing but the room and the score.
    FirstDrag,
    /// In its second, the robot waits until it has been seen as a point.
    RobotToPoint,
    /// That has just been done.
    SeenAsPoint,
    None,
}

impl Tutorial {
    pub fn holds_the_robot(self) -> bool {
        self == Self::RobotToPoint
    }

    /// It stands in the place of the kind's instruction.
    pub fn sentence(self) -> Option<&'static str> {
        match self {
            Self::RobotToPoint => Some("First, see the room as the giraffe feels it."),
            Self::SeenAsPoint => {
                Some("It is the same puzzle. Drag the dot to the goal, or go back with Tab.")
            }
            Self::FirstDrag => Some("Drag the robot to its outline, by the shortest way you can."),
            Self::None => None,
        }
    }
}

fn begin(navigation: Res<Navigation>, progress: Res<Progress>, mut commands: Commands) {
    let unsolved = navigation.level.filter(|it| progress.stars(it.level()) == 0);
    let tutorial = match CampaignIndex::all().position(|it| Some(it) == unsolved) {
        Some(0) => Tutorial::FirstDrag,
        Some(1) => Tutorial::RobotToPoint,
        _ => Tutorial::None,
    };
    commands.spawn((tutorial, DespawnOnExit(Screen::Puzzle)));
}

fn advance(mut tutorial: Single<&mut Tutorial>, inflation: Single<&Inflation>) {
    match **tutorial {
        Tutorial::RobotToPoint if inflation.shown() > 0.8 => **tutorial = Tutorial::SeenAsPoint,
        Tutorial::SeenAsPoint if inflation.shown() == 0.0 => **tutorial = Tutorial::None,
        _ => {}
    }
}

fn point_at_robot(
    tutorial: Single<&Tutorial>,
    robot: Single<(&Footprint, &RobotView)>,
    pointer: Res<Pointer>,
    canvas: Canvas,
) {
    let (footprint, shown) = *robot;
    let words = match **tutorial {
        Tutorial::FirstDrag if shown.way().is_none_or(|way| way.length() == 0.0) => {
            format!("{}  Drag me", egui_phosphor::regular::HAND_GRABBING)
        }
        Tutorial::RobotToPoint if pointer.over_stage.is_some() => "Press Tab first".to_owned(),
        _ => return,
    };
    canvas.label(
        footprint.top(shown.transform),
        vec2(0.0, -size::TIGHT_ROW),
        &words,
        canvas.theme.text,
    );
}

/// Rings a control, and says above it what to do.
pub(super) fn point_at_control(ui: &Ui, control: egui::Rect, text: &str) {
    let (painter, ring) = (ui.painter(), control.expand(size::DOT));
    painter.rect_stroke(
        ring,
        ring.height() / 2.0,
        (size::DOT, colour::ROBOT),
        egui::StrokeKind::Outside,
    );
    let words = painter.layout_no_wrap(text.to_owned(), font::button(), colour::INK);
    let plate = Align2::CENTER_BOTTOM
        .anchor_size(ring.center_top() - vec2(0.0, size::GAP), words.size() + vec2(20.0, 12.0));
    painter.rect_filled(plate, size::CORNER, colour::ROBOT);
    let tip =
        [vec2(-7.0, -1.0), vec2(7.0, -1.0), vec2(0.0, 7.0)].map(|it| plate.center_bottom() + it);
    painter.add(egui::Shape::convex_polygon(tip.into(), colour::ROBOT, egui::Stroke::NONE));
    painter.galley(plate.center() - words.size() / 2.0, words, colour::INK);
}
