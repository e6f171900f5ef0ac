//! The walls, as the slider from robot to point swells them.
//!
//! A wall that has swollen by a share t is its Minkowski sum with t times the mirrored robot. For a
//! convex piece of the robot, that is the wall itself, a parallelogram on each edge and a fan at each
//! convex corner, and which corner of the piece goes where does not depend on t. So one sketch serves
//! every t, and the graphics card moves its corners. The parts are opaque, so overlaps do not show.

use bevy::math::DVec2;
use bevy::prelude::*;

use super::Figure;
use super::obstacles::solids;
use super::swelling::Swelling;
use crate::game::GameSystems;
use crate::game::draw::{Ink, Sheet, Sheets, Sketch, Spot};
use crate::game::theme::{colour, size};
use crate::geometry::{Point, Segment, place_of, ring};
use crate::planning::{Pose, Room};
use crate::sim::{RobotPlanner, Selected, Steps};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, sketch_walls.in_set(GameSystems::Sketch));
}

/// The most edges, times pieces of the robot, that are worth a mesh. Beyond, its hull stands in.
const MOST_PARTS: usize = 1_000_000;

fn sketch_walls(
    robot: Single<(&RobotPlanner, &Steps, &Pose, &Figure), With<Selected>>,
    swelling: Res<Swelling>,
    mut sheets: ResMut<Sheets>,
) {
    let (planner, steps, pose, figure) = *robot;
    if swelling.shown() == 0.0 {
        return;
    }
    // Half of the line lies under the fill.
    let width = size::LINE * (1.0 + (swelling.shown() as f32 * 10.0).min(1.0));
    let ink = Ink::fill(colour::OBSTACLE).with_line(colour::OBSTACLE_EDGE, width);
    let (room, figure, angle) = (planner.room().clone(), figure.clone(), steps.nearest(pose.angle));
    let key = (planner.generation, angle.to_bits());
    sheets.draw(Sheet::SwollenWalls, ink.swollen(swelling.shown()), key, move |sketch| {
        sketch_sum(&room, &mirrored_pieces(&room, &figure, angle), sketch);
    });
}

fn mirrored_pieces(room: &Room, figure: &Figure, angle: f64) -> Vec<Vec<DVec2>> {
    let edges: usize = room.solids().flatten().map(<[Point]>::len).sum();
    let is_too_much = edges * figure.pieces.len() > MOST_PARTS;
    let pieces = if is_too_much { &[figure.hull()] } else { &figure.pieces[..] };
    let mirror = -DVec2::from_angle(angle.to_radians());
    pieces.iter().map(|piece| piece.iter().map(|&corner| mirror.rotate(corner)).collect()).collect()
}

fn sketch_sum(room: &Room, pieces: &[Vec<DVec2>], sketch: &mut Sketch) {
    let mut frame = room.bounds().corners();
    frame.reverse();
    let rings: Vec<&[Point]> = room.solids().flatten().chain([&frame[..]]).collect();
    let fronts: Vec<Vec<[Spot; 2]>> = pieces
        .iter()
        .map(|piece| rings.iter().flat_map(|ring| front(ring, piece)).collect())
        .collect();

    fronts.iter().flatten().for_each(|&stretch| sketch.line(stretch));
    let solids = solids(room);
    for (piece, front) in pieces.iter().zip(&fronts) {
        // A place within the piece, since the reference point need not be one.
        let growth = piece.iter().sum::<DVec2>() / piece.len() as f64;
        let behind = |spot: Spot| Spot { growth, ..spot };
        for triangle in solids.triangles() {
            sketch.triangle(solids.corners(triangle).map(|corner| behind(corner.into())));
        }
        for &[from, to] in front {
            sketch.quad([behind(from), from, to, behind(to)]);
        }
        // What lies outside the bounds moves too, and more of it has to follow.
        for edge in ring::edges(&frame) {
            let [from, to] = [edge.from, edge.to].map(|end| behind(end.into()));
            let along = heading(edge) * growth.length();
            let moved = |spot: Spot, by: DVec2| Spot { growth: growth + by, ..spot };
            let (from_side, to_side) = (moved(from, -along), moved(to, along));
            let outside = [moved(to, along + along.perp()), moved(from, along.perp() - along)];
            sketch.quad([from_side, to_side, outside[0], outside[1]]);
        }
    }
    fronts.iter().flatten().for_each(|&stretch| sketch.seam(stretch));
}

/// The outer side of a ring's sum with a convex piece: each edge pushed out by the corner of the
/// piece that reaches farthest, and round each convex corner the piece's sides in between.
fn front(ring: &[Point], piece: &[DVec2]) -> Vec<[Spot; 2]> {
    let farthest = |edge: Segment| {
        let outward = -heading(edge).perp();
        let reach = |&corner: &usize| piece[corner].dot(outward);
        (0..piece.len()).max_by(|a, b| reach(a).total_cmp(&reach(b))).unwrap_or(0)
    };
    let spot = |point: Point, corner: usize| Spot { growth: piece[corner], ..point.into() };
    let edges: Vec<(Segment, usize)> = ring::edges(ring).map(|it| (it, farthest(it))).collect();
    let mut stretches = Vec::new();
    for (&(edge, mut corner), &(next, last)) in edges.iter().zip(edges.iter().cycle().skip(1)) {
        stretches.push([spot(edge.from, corner), spot(edge.to, corner)]);
        while corner != last && edge.side_of(next.to).is_ge() {
            let following = (corner + 1) % piece.len();
            stretches.push([spot(edge.to, corner), spot(edge.to, following)]);
            corner = following;
        }
    }
    stretches
}

fn heading(edge: Segment) -> DVec2 {
    (place_of(edge.to) - place_of(edge.from)).normalize_or_zero()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::load_level;
    use crate::game::units::{point_at, size_of};
    use crate::planning::ConfigurationSpace;

    #[test]
    fn fully_swollen_walls_cover_what_the_configuration_space_does_not() {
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
                let mut sketch = Sketch::default();
                let pieces = mirrored_pieces(&room, &Figure::of(robot.shape()), angle);
                sketch_sum(&room, &pieces, &mut sketch);
                let space = ConfigurationSpace::new(&room, robot, angle);
                let is_wrong = |_: &u32| {
                    let share = DVec2::new(random.f64(), random.f64());
                    let place = place_of(level.bounds.min()) + share * size_of(level.bounds);
                    sketch.covers_when_swollen(place) == space.contains(point_at(place))
                };
                // A few may fall between the drawn outline and the planner's, which is smaller.
                let wrong = (0..2000).filter(is_wrong).count();
                assert!(wrong <= 6, "{name} at {angle}°: {wrong} places are wrong");
            }
        }
    }
}
