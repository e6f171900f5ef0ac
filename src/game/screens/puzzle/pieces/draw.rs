//! Draws crates and pieces, each on an entity of its own, and where the crates stood.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::{Items, PieceTool};
use crate::game::base::{ScopedState, Screen, colour, size};
use crate::game::draw::{Canvas, Depth, Graphic, GraphicOf, LocalFrame, Similarity, handles};
use crate::game::scene::props;
use crate::game::screens::puzzle::feedback::Feedback;
use crate::game::screens::puzzle::schedule::{PuzzleSystems, is_under_way};
use crate::game::screens::puzzle::win::Outcome;
use crate::game::ui::View;
use crate::level::{Answer, Miss};
use crate::planning::Pose;
use crate::sim::Attempt;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(spawn_pieces).add_to_screen::<Homes>(Screen::Puzzle);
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

fn spawn_pieces(_: On<Add, Items>, items: Single<&Items>, mut commands: Commands) {
    commands.spawn_batch(
        (0..items.len()).map(|index| (PieceIndex(index), DespawnOnExit(Screen::Puzzle))),
    );
}

fn draw_pieces(
    mut pieces: Query<(&PieceIndex, &mut Graphic, &mut LocalFrame)>,
    items: Single<&Items>,
    feedback: Feedback,
    view: Res<View>,
) {
    for (&PieceIndex(index), mut graphic, mut frame) in &mut pieces {
        let (graphic, item) = (graphic.clear(), &items[index]);
        let Some(pose) = item.pose else { continue };
        *frame = Similarity::from(pose).into();
        graphic.layer.1 = (index % usize::from(u8::MAX)) as u8;
        let is_at_fault = matches!(feedback.told(), Some(Miss::Overlaps(piece, _) | Miss::Trespasses(piece, _)) if piece == index);
        let palette = if is_at_fault { colour::AT_FAULT } else { colour::TIMBER };
        props::draw_piece(graphic, &view, &item.footprint, palette, item.home.is_some());
    }
}

fn draw_homes(items: Single<&Items>, mut graphic: GraphicOf<Homes>) {
    let (graphic, faint) = (graphic.clear(), colour::TIMBER.edge.gamma_multiply(0.6));
    for item in items.iter().filter(|item| item.pose != item.home) {
        let Some((home, pose)) = item.home.zip(item.pose) else { continue };
        let border = |pose: Pose| item.footprint.border(pose.into());
        graphic.dashed(border(home), (size::THIN_LINE, faint));
        // The cost is the mean length of these lines.
        let shifts = border(home).zip(border(pose)).skip(1).map(<[_; 2]>::from);
        graphic.lines(shifts, (size::THIN_LINE, faint.gamma_multiply(0.6)));
    }
}

fn draw_best(items: Single<&Items>, outcome: Single<&Outcome>, mut graphic: GraphicOf<BestPieces>) {
    let graphic = graphic.clear();
    let Some(Answer::Pieces(placed)) = outcome.shown_best() else { return };
    for best in placed {
        items[best.piece].footprint.draw_ghost(graphic, best.pose.into(), colour::BEST);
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
    let Some((index, Some(pose))) = carried.or(touched).filter(|_| !is_under_way(&attempt)) else {
        return;
    };
    let border = || items[index].footprint.border(pose.into());
    if carried.is_some() {
        graphic.fill(border(), colour::TIMBER.edge.gamma_multiply(0.5));
    }
    graphic.line(border(), (size::LINE, colour::TEXT));
    handles::set_grab_cursor(&canvas, carried.is_some() || tool.grip.is_some());
}
