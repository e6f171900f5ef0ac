//! Draws crates and pieces, each on an entity of its own, and where the crates stood.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::super::schedule::is_editable;
use super::{Items, PieceTool};
use crate::game::base::{ScopedState, Screen, Theme, colour, size};
use crate::game::draw::{
    Canvas, Depth, Graphic, GraphicOf, Layer, LocalFrame, Similarity, handles,
};
use crate::game::scene::{RoomArt, props};
use crate::game::screens::puzzle::feedback::Feedback;
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::game::screens::puzzle::win::Outcome;
use crate::game::ui::View;
use crate::level::{Answer, Miss};
use crate::planning::Pose;
use crate::sim::Attempt;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, spawn_pieces.in_set(PuzzleSystems::Follow));
    app.add_to_screen::<Homes>(Screen::Puzzle);
    app.add_to_screen::<BestPieces>(Screen::Puzzle).add_to_screen::<Highlight>(Screen::Puzzle);
    let draw = (draw_homes, draw_pieces, draw_best, draw_highlight);
    app.add_systems(EguiPrimaryContextPass, draw.in_set(PuzzleSystems::Draw));
}

/// Its index in [`Items`].
#[derive(Component)]
#[require(Graphic::at(Depth::Answer, 0), LocalFrame)]
struct PieceIndex(usize);

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Zones, 1))]
struct Homes;

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Answer, u8::MAX))]
struct BestPieces;

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Marks, 2))]
struct Highlight;

fn spawn_pieces(
    items: Single<&Items, Added<Items>>,
    art: Single<&RoomArt>,
    mut commands: Commands,
) {
    for (index, item) in items.iter().enumerate() {
        let mut entity = commands.spawn((PieceIndex(index), DespawnOnExit(Screen::Puzzle)));
        art.dress_piece(&mut entity, index, &item.footprint.outline, layer_of(index, 0));
    }
}

/// Each piece has two layers: its art, and what is drawn over that.
fn layer_of(index: usize, nth: u8) -> Layer {
    Layer(Depth::Answer, (index % 127 * 2) as u8 + nth)
}

fn draw_pieces(
    mut pieces: Query<(&PieceIndex, &mut Graphic, &mut LocalFrame, &mut Visibility)>,
    items: Single<&Items>,
    feedback: Feedback,
    (view, theme): (Res<View>, Res<Theme>),
) {
    for (&PieceIndex(index), mut graphic, mut frame, mut visibility) in &mut pieces {
        let (graphic, item) = (graphic.clear(), &items[index]);
        visibility.set_if_neq(if item.pose.is_some() {
            Visibility::Inherited
        } else {
            Visibility::Hidden
        });
        let Some(pose) = item.pose else { continue };
        (*frame, graphic.layer) = (Similarity::from(pose).into(), layer_of(index, 1));
        let is_at_fault = matches!(feedback.told(), Some(Miss::Overlaps(piece, _) | Miss::Trespasses(piece, _)) if piece == index);
        let (colour::Palette { body, edge }, opacity) = match is_at_fault {
            true => (colour::AT_FAULT, theme.blueprint.max(0.6)),
            false => (colour::TIMBER, theme.blueprint),
        };
        let palette = colour::Palette {
            body: body.gamma_multiply(opacity),
            edge: edge.gamma_multiply(opacity),
        };
        props::draw_piece(graphic, &view, &item.footprint, palette, item.home.is_some());
    }
}

fn draw_homes(items: Single<&Items>, theme: Res<Theme>, mut graphic: GraphicOf<Homes>) {
    let (graphic, faint) = (graphic.clear(), theme.timber.gamma_multiply(0.85));
    for item in items.iter().filter(|item| item.pose != item.home) {
        let Some((home, pose)) = item.home.zip(item.pose) else { continue };
        let border = |pose: Pose| item.footprint.border(pose.into());
        graphic.dashed(border(home), (size::THIN_LINE, faint));
        // The cost is the mean length of these lines.
        let shifts = border(home).zip(border(pose)).skip(1).map(<[_; 2]>::from);
        graphic.lines(shifts, (size::THIN_LINE, faint.gamma_multiply(0.6)));
    }
}

fn draw_best(
    items: Single<&Items>,
    outcome: Single<&Outcome>,
    theme: Res<Theme>,
    mut graphic: GraphicOf<BestPieces>,
) {
    let graphic = graphic.clear();
    let Some(Answer::Pieces(placed)) = outcome.shown_best() else { return };
    for best in placed {
        items[best.piece].footprint.draw_ghost(graphic, best.pose.into(), theme.best);
    }
}

fn draw_highlight(
    pieces: Single<(&Items, &PieceTool)>,
    attempt: Res<Attempt>,
    canvas: Canvas,
    mut graphic: GraphicOf<Highlight>,
) {
    let (graphic, (items, tool)) = (graphic.clear(), *pieces);
    let touched = tool.touched.map(|index| (index, items[index].pose));
    let carried = tool.carried.map(|carried| (carried.piece, carried.pose));
    let Some((index, Some(pose))) = carried.or(touched).filter(|_| is_editable(Some(attempt)))
    else {
        return;
    };
    let border = || items[index].footprint.border(pose.into());
    if carried.is_some() {
        graphic.fill(border(), canvas.theme.timber.gamma_multiply(0.5));
    }
    graphic.line(border(), (size::DOT, canvas.theme.trail));
    handles::set_grab_cursor(&canvas, carried.is_some() || tool.grip.is_some());
}
