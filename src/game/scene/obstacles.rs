//! The obstacles: in an ordinary room each has its own shapes, and on a map they share a mesh.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy::render::renderer::RenderAdapterInfo;
use bevy_egui::egui::Color32;
use wgpu_types::DeviceType;

use super::Inflation;
use crate::game::base::{GameSystems, ScopedState, closed, colour, size};
use crate::game::draw::{Depth, Graphic, Layer, LayerMaterial, LocalFrame, MeshLayers};
use crate::geometry::{NoTrace, Point, Triangulation, position_of};
use crate::planning::{Obstacle, Room, corner_count};
use crate::sim::{Attempt, CurrentRoom};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<ObstacleStyle>().add_to_level::<UnionOutline>();
    let draw = (choose_style, choose_msaa, draw_obstacles, draw_union_outline, draw_map).chain();
    app.add_systems(Update, draw.in_set(GameSystems::BuildMeshes));
}

/// Beyond either of these, a zoom would have too much to tessellate in a frame.
const MOST_OBSTACLES: usize = 256;
const MOST_CORNERS: usize = 4000;

#[derive(Resource, Default, PartialEq)]
struct ObstacleStyle {
    is_map: bool,
    /// A puzzle's walls cannot be taken apart, so no seam shows where they touch.
    has_seams: bool,
    fill: Color32,
    edge: Color32,
}

/// The outline of a puzzle's walls, once it is known.
#[derive(Component, Default)]
#[require(Graphic::at(Depth::Obstacles, 1))]
struct UnionOutline(Option<Vec<Vec<DVec2>>>);

/// What the obstacles cover, in triangles.
pub(super) fn solids(room: &Room) -> Triangulation {
    Triangulation::new(&room.overlay().subject(&mut NoTrace), &mut NoTrace)
}

fn choose_style(
    (room, attempt): (Res<CurrentRoom>, Option<Res<Attempt>>),
    inflation: Option<Single<&Inflation>>,
    mut style: ResMut<ObstacleStyle>,
) {
    let obstacles = room.obstacles();
    // Inside the inflated walls, the real ones stand out.
    let t = inflation.map_or(0.0, |it| (2.0 * it.shown() as f32).min(1.0));
    style.set_if_neq(ObstacleStyle {
        is_map: obstacles.len() > MOST_OBSTACLES || corner_count(obstacles) > MOST_CORNERS,
        has_seams: attempt.is_none(),
        fill: colour::OBSTACLE.lerp_to_gamma(colour::KERNEL, t),
        edge: colour::OBSTACLE_EDGE.lerp_to_gamma(colour::KERNEL, t),
    });
}

/// Lyon's edges need MSAA, but with no graphics card that nearly doubles the cost of drawing a map.
fn choose_msaa(
    style: Res<ObstacleStyle>,
    adapter: If<Res<RenderAdapterInfo>>,
    mut msaa: Single<&mut Msaa>,
) {
    let is_too_slow = style.is_map && adapter.device_type == DeviceType::Cpu;
    msaa.set_if_neq(if is_too_slow { Msaa::Off } else { Msaa::Sample4 });
}

fn draw_obstacles(
    all: Query<(Entity, &Obstacle)>,
    changed: Query<(Entity, &Obstacle), Changed<Obstacle>>,
    drawn: Query<Entity, (With<Obstacle>, With<Graphic>)>,
    style: Res<ObstacleStyle>,
    mut commands: Commands,
) {
    if style.is_map {
        let cleared = drawn.iter().filter(|_| style.is_changed());
        return cleared.for_each(|entity| _ = commands.entity(entity).insert(Graphic::default()));
    }
    let stale: Vec<_> =
        if style.is_changed() { all.iter().collect() } else { changed.iter().collect() };
    for (entity, obstacle) in stale {
        // Subtracted on the grid, so that a moved obstacle has exactly the same shapes.
        let origin = obstacle.bounds().min();
        let local = move |&corner: &Point| position_of(Point::ORIGIN + (corner - origin));
        let rings = || obstacle.rings().map(|ring| ring.iter().chain(ring.first()).map(local));
        let mut graphic = Graphic::at(Depth::Obstacles, 0);
        if obstacle.is_wall() {
            // It has no fill to be seen by, so its line is bolder.
            graphic.layer.1 = 2;
            graphic.line(
                obstacle.shape().corners().map(|it| local(&it)),
                (2.0 * size::LINE, style.edge),
            );
        } else {
            graphic.fill_rings(rings(), style.fill);
            graphic.lines(rings().filter(|_| style.has_seams), (size::LINE, style.edge));
        }
        commands
            .entity(entity)
            .insert((graphic, LocalFrame { position: position_of(origin), angle: 0.0 }));
    }
}

/// Crates and pieces have outlines of their own.
fn draw_union_outline(
    outline: Single<(&mut UnionOutline, &mut Graphic)>,
    attempt: If<Res<Attempt>>,
    style: Res<ObstacleStyle>,
) {
    let (mut outline, mut graphic) = outline.into_inner();
    if style.is_map {
        graphic.clear();
    } else if style.is_changed() || outline.0.is_none() {
        let rings = outline.0.get_or_insert_with(|| {
            let union = attempt.level().room().overlay().subject(&mut NoTrace);
            union.rings().map(|ring| closed(ring).collect()).collect()
        });
        graphic.clear().lines(rings.iter().cloned(), (size::LINE, style.edge));
    }
}

fn draw_map(
    room: Res<CurrentRoom>,
    style: Res<ObstacleStyle>,
    mut layers: Single<&mut MeshLayers>,
) {
    let ObstacleStyle { is_map: true, has_seams, fill, edge } = *style else { return };
    let material = LayerMaterial::fill(fill).with_line(edge, size::LINE);
    let (key, [with_solids, with_walls]) = (room.generation, [(); 2].map(|()| Room::clone(&room)));
    layers.draw(Layer(Depth::Obstacles, 0), material, (key, has_seams), move |builder| {
        let mesh = solids(&with_solids);
        builder.fill(&mesh);
        match has_seams {
            true => builder.edges(with_solids.obstacles().iter().flat_map(Obstacle::edges)),
            false => builder.edges(mesh.boundary().map(|edge| mesh.segment(edge))),
        }
    });
    let material = LayerMaterial::line(edge, 2.0 * size::LINE);
    layers.draw(Layer(Depth::Obstacles, 2), material, key, move |builder| {
        let walls = with_walls.obstacles().iter().filter(|obstacle| obstacle.is_wall());
        builder.edges(walls.flat_map(Obstacle::edges));
    });
}
