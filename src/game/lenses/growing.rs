//! How one grown wall is made: the mirrored robot slides round the obstacle nearest the pointer.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::vec2;

use super::Legend;
use super::switches::{LensSystems, Lenses};
use crate::game::base::{GameSystems, Redraw, ScopedState, colour, point_at, size};
use crate::game::draw::{
    Canvas, Depth, Graphic, GraphicOf, Layer, LayerMaterial, MeshLayers, Similarity,
};
use crate::game::scene::{Footprint, RobotView};
use crate::game::state::Settings;
use crate::game::ui::{Pointer, View};
use crate::geometry::{
    NoTrace, PolygonSet, Segment, Triangulation, nearest_between, overlay_for_sum, position_of,
};
use crate::level::Lens;
use crate::planning::{Obstacle, Pose};
use crate::sim::{CurrentRoom, Generation, RobotPlanner, Selected, Steps};

pub(super) fn plugin(app: &mut App) {
    app.add_to_level::<Slide>();
    app.add_systems(Update, slide_on.in_set(GameSystems::Animate).in_set(LensSystems));
    app.add_systems(Update, draw_sum.in_set(GameSystems::BuildMeshes).in_set(LensSystems));
    app.add_systems(
        EguiPrimaryContextPass,
        draw_mirror.in_set(GameSystems::PaintMeasures).in_set(LensSystems),
    );
}

pub(super) const LEGEND: Legend = Legend::new(
    "One wall grows",
    colour::ROBOT,
    "The mirrored robot slides round the obstacle nearest the pointer, and covers its grown wall.",
)
.on_page("Inner workings");

/// In points a second.
const SPEED: f32 = 90.0;

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Marks, 3))]
struct Slide {
    /// Where the pointer last was on the stage, and the room's generation then.
    sought: Option<(DVec2, Generation)>,
    /// The obstacle, and its index in the room's list.
    obstacle: Option<(usize, Obstacle)>,
    /// How far the mirrored robot has come along its edges, in units.
    distance: f64,
}

fn ends(edge: Segment) -> [DVec2; 2] {
    [edge.from, edge.to].map(position_of)
}

/// How far a place is from an obstacle's edges, and how far along them the nearest spot is.
fn approach(obstacle: &Obstacle, position: DVec2) -> (f64, f64) {
    let spots = obstacle.edges().map(ends).scan(0.0, |before, [from, to]| {
        let spot = nearest_between(from, to, position);
        let along = std::mem::replace(before, *before + from.distance(to)) + from.distance(spot);
        Some((spot.distance(position), along))
    });
    spots.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or((f64::INFINITY, 0.0))
}

/// With reduced motion it stays by the pointer.
fn slide_on(
    (room, pointer, view): (Res<CurrentRoom>, Res<Pointer>, Res<View>),
    (lenses, settings, time): (Single<&Lenses>, Res<Settings>, Res<Time<Real>>),
    mut slide: Single<&mut Slide>,
    mut redraw: ResMut<Redraw>,
) {
    if lenses.opacity(Lens::Growing) == 0.0 {
        return;
    }
    let position = pointer
        .hover
        .or(slide.sought.map(|it| it.0))
        .unwrap_or(position_of(room.bounds().centre()));
    if slide.sought.replace((position, room.generation)) != slide.sought {
        let approaches = room.obstacles().iter().map(|it| approach(it, position)).enumerate();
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
        redraw.request();
    }
}

/// Mirrored through its reference point, a shape has made a half turn.
fn mirrored(angle: f64, position: DVec2) -> Similarity {
    Similarity { position, angle: angle + 180.0, scale: 1.0 }
}

fn draw_sum(
    robot: Single<(&Footprint, &Pose, &Steps, &RobotPlanner), With<Selected>>,
    (slide, lenses): (Single<&Slide>, Single<&Lenses>),
    mut layers: Single<&mut MeshLayers>,
) {
    let ((footprint, pose, steps, planner), opacity) = (*robot, lenses.opacity(Lens::Growing));
    let Some((index, obstacle)) = slide.obstacle.as_ref().filter(|_| opacity > 0.0).cloned() else {
        return;
    };
    let (angle, footprint) = (steps.nearest(pose.angle), footprint.clone());
    let material = LayerMaterial::fill(colour::on_floor(colour::GROWN_EDGE, 0.45))
        .with_line(colour::GROWN_EDGE, size::BOLD_LINE);
    let key = (planner.generation, slide.sought.map(|it| it.1), index, angle.to_bits());
    layers.draw(
        Layer::of_lens(Lens::Growing, Depth::Tints, 0),
        material.faded(opacity),
        key,
        move |builder| {
            let outline: Vec<_> =
                footprint.border(mirrored(angle, DVec2::ZERO)).map(point_at).collect();
            let shape = PolygonSet::inside(outline);
            if let Ok(overlay) =
                overlay_for_sum(&[obstacle.rings().collect()], &shape, &mut NoTrace)
            {
                let sum = overlay.subject(&mut NoTrace);
                builder.fill(&Triangulation::new(&sum, &mut NoTrace));
                builder.edges(sum.edges());
            }
        },
    );
}

fn draw_mirror(
    robot: Single<(&Footprint, &RobotView), With<Selected>>,
    slide: Single<&Slide>,
    lenses: Single<&Lenses>,
    canvas: Canvas,
    mut graphic: GraphicOf<Slide>,
) {
    let graphic = graphic.clear();
    let ((footprint, shown), opacity) = (*robot, lenses.opacity(Lens::Growing) as f32);
    let Some((_, obstacle)) = slide.obstacle.as_ref().filter(|_| opacity > 0.0) else { return };
    let edges = || obstacle.edges().map(ends);
    let mut left = slide.distance % edges().map(|[from, to]| from.distance(to)).sum::<f64>();
    let position = edges().find_map(|[from, to]| {
        left -= from.distance(to);
        (left <= 0.0).then(|| to.move_towards(from, -left))
    });
    let Some(transform) = position.map(|position| mirrored(shown.transform.angle, position)) else {
        return;
    };
    let colour = colour::ROBOT.gamma_multiply(opacity);
    footprint.draw_ghost(graphic, transform, colour);
    canvas.label(footprint.top(transform), vec2(0.0, -size::LABEL_OFFSET), "mirrored", colour);
}
