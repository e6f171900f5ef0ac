//! The walls, as the slider from robot to point inflates them.
//!
//! A wall that is inflated by a fraction t is its Minkowski sum with t times the mirrored robot. For a
//! convex piece of the robot, that is the wall itself, a parallelogram on each edge and a fan at each
//! convex corner, and which corner of the piece goes where does not depend on t. So one mesh serves
//! every t, and the graphics card moves its corners. The parts are opaque, so overlaps do not show.

use bevy::math::DVec2;
use bevy::prelude::*;

use super::obstacles::solids;
use super::{Footprint, Inflation, RobotView};
use crate::game::base::{GameSystems, colour, size};
use crate::game::draw::{Depth, Layer, LayerMaterial, MeshBuilder, MeshLayers, Vertex};
use crate::geometry::{Point, Segment, position_of, ring};
use crate::planning::Room;
use crate::sim::{RobotPlanner, Selected, Steps};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, draw_walls.in_set(GameSystems::BuildMeshes));
}

/// The most edges, times pieces of the robot, that are worth a mesh. Beyond, its hull stands in.
const MOST_PARTS: usize = 1_000_000;

fn draw_walls(
    robot: Single<(&RobotPlanner, &Steps, &RobotView, &Footprint), With<Selected>>,
    inflation: Single<&Inflation>,
    mut layers: Single<&mut MeshLayers>,
) {
    let (planner, steps, shown, footprint) = *robot;
    if inflation.shown() == 0.0 {
        return;
    }
    // Half of the line lies under the fill.
    let width = size::LINE * (1.0 + (inflation.shown() as f32 * 10.0).min(1.0));
    let material = LayerMaterial::fill(colour::GROWN).with_line(colour::GROWN_EDGE, width);
    let (room, footprint, angle) =
        (planner.room().clone(), footprint.clone(), steps.nearest(shown.transform.angle));
    let key = (planner.generation, angle.to_bits());
    layers.draw(
        Layer(Depth::InflatedWalls, 0),
        material.inflated(inflation.shown()),
        key,
        move |builder| {
            draw_sum(&room, &mirrored_pieces(&room, &footprint, angle), builder);
        },
    );
}

fn mirrored_pieces(room: &Room, footprint: &Footprint, angle: f64) -> Vec<Vec<DVec2>> {
    let edges: usize = room.solids().flatten().map(<[Point]>::len).sum();
    let is_too_much = edges * footprint.pieces.len() > MOST_PARTS;
    let pieces = if is_too_much { &[footprint.hull()] } else { &footprint.pieces[..] };
    let mirror = -DVec2::from_angle(angle.to_radians());
    pieces.iter().map(|piece| piece.iter().map(|&corner| mirror.rotate(corner)).collect()).collect()
}

fn draw_sum(room: &Room, pieces: &[Vec<DVec2>], builder: &mut MeshBuilder) {
    let mut frame = room.bounds().corners();
    frame.reverse();
    let rings: Vec<&[Point]> = room.solids().flatten().chain([&frame[..]]).collect();
    let fronts: Vec<Vec<[Vertex; 2]>> = pieces
        .iter()
        .map(|piece| rings.iter().flat_map(|ring| front(ring, piece)).collect())
        .collect();

    fronts.iter().flatten().for_each(|&stretch| builder.line(stretch));
    let solids = solids(room);
    for (piece, front) in pieces.iter().zip(&fronts) {
        // A place within the piece, since the reference point need not be one.
        let growth = piece.iter().sum::<DVec2>() / piece.len() as f64;
        let behind = |vertex: Vertex| Vertex { growth, ..vertex };
        for triangle in solids.triangles() {
            builder.triangle(solids.corners(triangle).map(|corner| behind(corner.into())));
        }
        for &[from, to] in front {
            builder.quad([behind(from), from, to, behind(to)]);
        }
        // What lies outside the bounds moves too, and more of it has to follow.
        for edge in ring::edges(&frame) {
            let [from, to] = [edge.from, edge.to].map(|end| behind(end.into()));
            let along = heading(edge) * growth.length();
            let moved = |vertex: Vertex, by: DVec2| Vertex { growth: growth + by, ..vertex };
            let (from_side, to_side) = (moved(from, -along), moved(to, along));
            let outside = [moved(to, along + along.perp()), moved(from, along.perp() - along)];
            builder.quad([from_side, to_side, outside[0], outside[1]]);
        }
    }
    fronts.iter().flatten().for_each(|&stretch| builder.seam(stretch));
}

/// The outer side of a ring's sum with a convex piece: each edge pushed out by the corner of the
/// piece that reaches farthest, and round each convex corner the piece's sides in between.
fn front(ring: &[Point], piece: &[DVec2]) -> Vec<[Vertex; 2]> {
    let farthest = |edge: Segment| {
        let outward = -heading(edge).perp();
        let reach = |&corner: &usize| piece[corner].dot(outward);
        (0..piece.len()).max_by(|a, b| reach(a).total_cmp(&reach(b))).unwrap_or(0)
    };
    let vertex = |point: Point, corner: usize| Vertex { growth: piece[corner], ..point.into() };
    let edges: Vec<(Segment, usize)> = ring::edges(ring).map(|it| (it, farthest(it))).collect();
    let mut stretches = Vec::new();
    for (&(edge, mut corner), &(next, last)) in edges.iter().zip(edges.iter().cycle().skip(1)) {
        stretches.push([vertex(edge.from, corner), vertex(edge.to, corner)]);
        while corner != last && edge.side_of(next.to).is_ge() {
            let following = (corner + 1) % piece.len();
            stretches.push([vertex(edge.to, corner), vertex(edge.to, following)]);
            corner = following;
        }
    }
    stretches
}

fn heading(edge: Segment) -> DVec2 {
    (position_of(edge.to) - position_of(edge.from)).normalize_or_zero()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::load_level;
    use crate::game::base::{point_at, size_of};
    use crate::planning::ConfigurationSpace;

    #[test]
    fn fully_inflated_walls_cover_what_the_configuration_space_does_not() {
        let mut random = fastrand::Rng::with_seed(1);
        for name in [
            "hook-round-post",
            "inside-pocket",
            "lopsided-robot",
            "reference-outside",
            "untidy-outlines",
            "walls-cross-and-overlap",
        ] {
            let path = format!("{}/tests/cases/{name}.ron", env!("CARGO_MANIFEST_DIR"));
            let level = load_level(path).unwrap().content;
            let (room, robot) = (level.room(), &level.robots[0].robot);
            for angle in [0.0, 105.0] {
                let mut builder = MeshBuilder::default();
                let pieces = mirrored_pieces(&room, &Footprint::of(robot.shape()), angle);
                draw_sum(&room, &pieces, &mut builder);
                let space = ConfigurationSpace::new(&room, robot, angle);
                let is_wrong = |_: &u32| {
                    let t = DVec2::new(random.f64(), random.f64());
                    let position = position_of(level.bounds.min()) + t * size_of(level.bounds);
                    builder.covers_when_inflated(position) == space.contains(point_at(position))
                };
                // A few may fall between the drawn outline and the planner's, which is smaller.
                let wrong = (0..2000).filter(is_wrong).count();
                assert!(wrong <= 6, "{name} at {angle}°: {wrong} places are wrong");
            }
        }
    }
}
