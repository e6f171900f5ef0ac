//! How one grown wall is made: the mirrored robot slides round the obstacle nearest the pointer.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::vec2;

use super::{Lens, Lenses};
use crate::game::GameSystems;
use crate::game::draw::{Canvas, Ink, Sheet, Sheets};
use crate::game::gui::Pointer;
use crate::game::pacing::Pace;
use crate::game::save::Settings;
use crate::game::scene::{Actor, Figure, Stance};
use crate::game::theme::{colour, size};
use crate::game::units::point_at;
use crate::game::view::View;
use crate::geometry::{
    NoTrace, PolygonSet, Segment, Triangulation, nearest_between, overlay_for_sum, place_of,
};
use crate::planning::{Obstacle, Pose};
use crate::sim::{CurrentRoom, Generation, RobotPlanner, Selected, Steps};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Slide>();
    app.add_systems(Update, slide_on.in_set(GameSystems::Animate));
    app.add_systems(Update, sketch_sum.in_set(GameSystems::Sketch));
    app.add_systems(EguiPrimaryContextPass, paint_mirror.in_set(GameSystems::PaintMeasures));
}

/// In points a second.
const SPEED: f32 = 90.0;

#[derive(Resource, Default)]
struct Slide {
    /// Where the pointer last was on the stage, and the room's generation then.
    sought: Option<(DVec2, Generation)>,
    /// The obstacle, and its place in the room's list.
    obstacle: Option<(usize, Obstacle)>,
    /// How far the mirrored robot has come along its edges, in units.
    distance: f64,
}

fn ends(edge: Segment) -> [DVec2; 2] {
    [edge.from, edge.to].map(place_of)
}

/// How far a place is from an obstacle's edges, and how far along them the nearest spot is.
fn approach(obstacle: &Obstacle, place: DVec2) -> (f64, f64) {
    let spots = obstacle.edges().map(ends).scan(0.0, |before, [from, to]| {
        let spot = nearest_between(from, to, place);
        let along = std::mem::replace(before, *before + from.distance(to)) + from.distance(spot);
        Some((spot.distance(place), along))
    });
    spots.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or((f64::INFINITY, 0.0))
}

/// With reduced motion it stays by the pointer.
fn slide_on(
    (room, pointer, view): (Res<CurrentRoom>, Res<Pointer>, Res<View>),
    (lenses, settings, time): (Res<Lenses>, Res<Settings>, Res<Time<Real>>),
    mut slide: ResMut<Slide>,
    mut pace: ResMut<Pace>,
) {
    if lenses.opacity(Lens::Growing) == 0.0 {
        return;
    }
    let place =
        pointer.hover.or(slide.sought.map(|it| it.0)).unwrap_or(place_of(room.bounds().centre()));
    if slide.sought.replace((place, room.generation)) != slide.sought {
        let approaches = room.obstacles().iter().map(|it| approach(it, place)).enumerate();
        let nearest = approaches.min_by(|a, b| a.1.0.total_cmp(&b.1.0));
        if settings.reduced_motion
            || nearest.map(|it| it.0) != slide.obstacle.as_ref().map(|it| it.0)
        {
            slide.distance = nearest.map_or(0.0, |(_, (_, along))| along);
        }
        slide.obstacle = nearest.map(|(index, _)| (index, room.obstacles()[index].clone()));
    }
    if !settings.reduced_motion && slide.obstacle.is_some() {
        slide.distance += view.units(SPEED * time.delta_secs().min(0.1));
        pace.stay_awake();
    }
}

/// Mirrored through its reference point, a shape has made a half turn.
fn mirrored(angle: f64, place: DVec2) -> Stance {
    Stance { place, angle: angle + 180.0, scale: 1.0 }
}

fn sketch_sum(
    robot: Single<(&Figure, &Pose, &Steps, &RobotPlanner), With<Selected>>,
    (slide, lenses): (Res<Slide>, Res<Lenses>),
    mut sheets: ResMut<Sheets>,
) {
    let ((figure, pose, steps, planner), opacity) = (*robot, lenses.opacity(Lens::Growing));
    let Some((index, obstacle)) = slide.obstacle.as_ref().filter(|_| opacity > 0.0).cloned() else {
        return;
    };
    let (angle, figure) = (steps.nearest(pose.angle), figure.clone());
    let ink = Ink::fill(colour::on_floor(colour::BLOCKED, 0.4))
        .with_line(colour::BLOCKED, size::BOLD_LINE);
    let key = (planner.generation, slide.sought.map(|it| it.1), index, angle.to_bits());
    sheets.draw(Sheet::OneGrownWall, ink.faded(opacity), key, move |sketch| {
        let outline: Vec<_> = figure.border(mirrored(angle, DVec2::ZERO)).map(point_at).collect();
        let shape = PolygonSet::inside(outline);
        if let Ok(overlay) = overlay_for_sum(&[obstacle.rings().collect()], &shape, &mut NoTrace) {
            let sum = overlay.subject(&mut NoTrace);
            sketch.fill(&Triangulation::new(&sum, &mut NoTrace));
            sketch.edges(sum.edges());
        }
    });
}

fn paint_mirror(
    robot: Single<(&Figure, &Actor), With<Selected>>,
    slide: Res<Slide>,
    lenses: Res<Lenses>,
    canvas: Canvas,
) {
    let ((figure, actor), opacity) = (*robot, lenses.opacity(Lens::Growing) as f32);
    let Some((_, obstacle)) = slide.obstacle.as_ref().filter(|_| opacity > 0.0) else { return };
    let edges = || obstacle.edges().map(ends);
    let mut left = slide.distance % edges().map(|[from, to]| from.distance(to)).sum::<f64>();
    let place = edges().find_map(|[from, to]| {
        left -= from.distance(to);
        (left <= 0.0).then(|| to.move_towards(from, -left))
    });
    let Some(stance) = place.map(|place| mirrored(actor.stance.angle, place)) else { return };
    let ink = colour::ROBOT.gamma_multiply(opacity);
    figure.paint_ghost(&canvas, stance, ink);
    canvas.label(figure.top(stance), vec2(0.0, -size::LABEL_OFFSET), "mirrored", ink);
}
