//! Divides the window. The stage gets what the panels leave.

use bevy::prelude::*;
use bevy_egui::egui::{self, Rangef, Rect};

use crate::game::base::{GameSystems, Screen, size};
use crate::game::state::Settings;

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Layout::of(size::WINDOW, 1.0, Screen::Starting));
    app.init_resource::<WideSide>();
    app.add_systems(Update, divide_window.in_set(GameSystems::Prepare));
}

/// The share of a larger window's growth that goes to the panels.
const GROWTH: f32 = 0.7;
/// Of the width that a lesson's plane and a picture beside it have together.
const PICTURE_SHARE: f32 = 0.43;

/// Beyond this, the controls below the stage would not fit.
const LARGEST_SCALE: f32 = 1.25;

/// Whether the lesson has a picture beside its plane.
#[derive(Resource, Default)]
pub(crate) struct WideSide(pub bool);

/// What a screen with a room has beside it.
#[derive(Component, Clone, Copy, Default)]
pub(crate) struct Columns {
    /// How far the side has slid in, from 0 to 1.
    pub side: f32,
    pub has_toolbox: bool,
}

/// The parts of the window, in egui's points.
#[derive(Resource)]
pub(crate) struct Layout {
    /// The window's logical pixels in a point.
    pub zoom: f32,
    /// Where the world is shown.
    pub stage: Rect,
    /// What a room that is shown whole leaves free on each side of the stage.
    pub margin: f32,
    /// Above the stage.
    pub header: Rect,
    /// Above the side, for the way out of a screen.
    pub corner: Rect,
    /// To the left of the stage, for a lesson's explanation or a puzzle's toolbox.
    pub aside: Rect,
    /// Beside the stage, for cards.
    pub side: Rect,
    /// A row of controls below the stage.
    pub footer: Rect,
    /// The same row below the side, for the main buttons.
    pub actions: Rect,
}

impl Layout {
    fn of(window: Vec2, ui_scale: f32, screen: Screen) -> Self {
        let ratio = (window / size::WINDOW).min_element().max(0.25);
        let zoom = ratio.min(1.0 + (ratio - 1.0) * GROWTH) * ui_scale.min(LARGEST_SCALE);
        let Vec2 { x: width, y: height } =
            (window / zoom).round().max(size::WINDOW / LARGEST_SCALE);

        let (left, side, margin) = match screen {
            Screen::Editor => (size::TOOLBAR, size::WIDE_SIDE, size::STAGE_MARGIN),
            _ => (size::LEFT_MARGIN, size::SIDE, 0.0),
        };
        let right = width - size::RIGHT_MARGIN;
        let side = Rangef::new(right - side, right);
        let main = Rangef::new(left, side.min - size::GUTTER);
        let middle = Rangef::new(size::HEADER, height - size::FOOTER);
        let bottom = Rangef::point(height - size::FOOTER / 2.0).expand(size::BUTTON / 2.0);
        Self {
            zoom,
            margin,
            stage: Rect::from_x_y_ranges(main, middle),
            header: Rect::from_x_y_ranges(main, 0.0..=size::HEADER),
            corner: Rect::from_x_y_ranges(
                side,
                size::HEADER - size::CARD_GAP - size::BUTTON..=size::HEADER - size::CARD_GAP,
            ),
            aside: Rect::NOTHING,
            side: Rect::from_x_y_ranges(side, middle),
            footer: Rect::from_x_y_ranges(main, bottom),
            actions: Rect::from_x_y_ranges(side, bottom),
        }
    }

    /// The room fills the window, between two slim bands.
    fn for_room(self, columns: Columns) -> Self {
        let (width, height) =
            (self.side.right() + size::RIGHT_MARGIN, self.stage.bottom() + size::FOOTER);
        let across = Rangef::new(size::RIGHT_MARGIN, width - size::RIGHT_MARGIN);
        let middle = Rangef::new(size::HUD + size::SLOT_GAP, height - size::HUD);
        let left = if columns.has_toolbox { size::TOOLBOX } else { across.min };
        let side = egui::lerp(width..=across.max - size::RESULTS, columns.side);
        let right =
            egui::lerp(width - left..=across.max - size::RESULTS - size::GUTTER, columns.side);
        let footer = Rangef::point(height - size::HUD / 2.0).expand(size::BUTTON / 2.0);
        let corner = Rect::from_center_size(
            egui::pos2(across.max - size::BUTTON / 2.0, size::HUD / 2.0 + size::DOT),
            egui::Vec2::splat(size::BUTTON),
        );
        Self {
            stage: Rect::from_x_y_ranges(left..=right, middle),
            header: Rect::from_x_y_ranges(
                across.min..=corner.left() - size::GUTTER / 2.0,
                0.0..=size::HEADER,
            ),
            corner,
            aside: Rect::from_x_y_ranges(size::GAP..=left - size::GAP, middle),
            side: Rect::from_x_y_ranges(side..=side + size::RESULTS, middle),
            footer: Rect::from_x_y_ranges(across, footer),
            ..self
        }
    }

    /// The stage gives up a column to the explanation, and everything a line to the caption.
    fn for_lesson(mut self, is_side_wide: bool) -> Self {
        if is_side_wide {
            let shared = self.side.right() - self.stage.left() - size::DIALOG;
            self.side.set_left((self.side.right() - PICTURE_SHARE * shared).round());
        }
        let shorter = |rect: Rect| rect.with_max_y(rect.bottom() - size::CAPTION);
        let (aside, stage) =
            shorter(self.stage).split_left_right_at_x(self.stage.left() + size::DIALOG);
        let stage = stage
            .with_min_x(aside.right() + size::CARD_GAP)
            .with_max_x(self.side.left() - size::CARD_GAP);
        Self { aside, stage, side: shorter(self.side), ..self }
    }
}

fn divide_window(
    window: Single<&Window>,
    settings: Res<Settings>,
    screen: Res<State<Screen>>,
    (side, columns): (Res<WideSide>, Option<Single<&Columns>>),
    mut layout: ResMut<Layout>,
) {
    let usual = Layout::of(window.size(), settings.ui_scale, **screen);
    *layout = match columns {
        Some(columns) => usual.for_room(**columns),
        None if *screen == Screen::Lesson => usual.for_lesson(side.0),
        None => usual,
    };
}
