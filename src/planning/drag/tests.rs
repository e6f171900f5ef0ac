//! Random drags through the hard cases and through finely sampled rooms.

use std::f64::consts::TAU;

use fastrand::Rng;

use super::*;
use crate::formats::load_level;
use crate::geometry::{Point, Rect, Segment, TICKS_PER_UNIT, ring};
use crate::level::campaign;
use crate::planning::{Motion, Obstacle, Planner, Pose, Robot, RobotShape, Room, Shape};

fn at(x: f64, y: f64) -> Point {
    Point::from_units(x, y).unwrap()
}

fn block(min: Point, max: Point) -> Obstacle {
    Obstacle::new(Shape::Polygon(Rect::new(min, max).corners().into())).unwrap()
}

fn wavy(random: &mut Rng, middle: [f64; 2], radius: f64, corners: u32) -> Vec<Point> {
    let (lobes, phase) = (f64::from(random.u8(2..7)), random.f64() * TAU);
    let corner = |nth| {
        let angle = TAU * f64::from(nth) / f64::from(corners);
        let reach = radius * (1.0 + 0.3 * (lobes * angle + phase).sin());
        at(middle[0] + reach * angle.cos(), middle[1] + reach * angle.sin())
    };
    (0..corners).map(corner).collect()
}

/// Each with a name, and a pose at which the robot fits.
fn scenes() -> Vec<(String, Planner, Pose)> {
    let cases = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases")).unwrap();
    let mut paths: Vec<_> = cases
        .map(|it| it.unwrap().path())
        .filter(|it| it.extension() == Some("ron".as_ref()))
        .collect();
    paths.sort();
    let cases = paths.iter().map(|path| load_level(path).unwrap().content);
    let levels = campaign().iter().flat_map(|it| &it.levels).map(|it| it.level.clone());
    let mut scenes: Vec<_> = cases
        .chain(levels)
        .map(|it| {
            (
                it.name.clone(),
                Planner::new(it.room(), it.robots[0].robot.clone()),
                it.robots[0].trip.start,
            )
        })
        .collect();
    for seed in 0..6 {
        let random = &mut Rng::with_seed(seed);
        let blob = |nth: u8| {
            let middle = [
                4.0 + 4.0 * f64::from(nth % 3) + random.f64(),
                3.0 + 4.0 * f64::from(nth / 3) + random.f64(),
            ];
            Obstacle::new(Shape::Polygon(wavy(random, middle, 1.2, 120))).unwrap()
        };
        let room = Room::new(Rect::new(at(0.0, 0.0), at(16.0, 11.0)), (0..6).map(blob));
        let shape = if seed % 2 == 0 {
            RobotShape::Disc(0.4)
        } else {
            RobotShape::Polygon(wavy(random, [0.0; 2], 0.4, 24))
        };
        scenes.push((
            format!("wavy {seed}"),
            Planner::new(room, Robot::new(shape).unwrap()),
            at(1.0, 1.0).into(),
        ));
    }
    scenes.retain(|(_, planner, start)| planner.space(start.angle).contains(start.position));
    assert!(scenes.len() > 50);
    scenes
}

/// Jumps across the room and beyond it, small steps, and the very vertices of free space.
fn random_target(random: &mut Rng, planner: &Planner, angle: f64, from: Point) -> Point {
    let (min, max) =
        (planner.room().bounds().min().to_ticks(), planner.room().bounds().max().to_ticks());
    let mut noise = || glam::DVec2::new(random.f64(), random.f64()) - 0.5;
    let (far, near) = (
        min.midpoint(max) + noise() * 1.2 * (max - min),
        from.to_ticks() + noise() * 0.05 * (max - min),
    );
    let vertices: Vec<Point> = planner.space(angle).free().rings().flatten().copied().collect();
    match random.u8(0..5) {
        0 => vertices[random.usize(..vertices.len())],
        1 => Point::nearest(near).unwrap_or(from),
        2 => Point::nearest(far.with_x(from.to_ticks().x)).unwrap_or(from),
        _ => Point::nearest(far).unwrap_or(from),
    }
}

/// The homotopy class of a path, as the reduced word of its crossings with a ray up from each hole.
fn signature(path: &[Point], holes: &[glam::DVec2]) -> Vec<(usize, bool)> {
    let mut word = Vec::new();
    for ends in path.windows(2) {
        let [from, to] = [ends[0], ends[1]].map(Point::to_ticks);
        let crossing = |(index, hole): (usize, &glam::DVec2)| {
            let t = (hole.x - from.x) / (to.x - from.x);
            (0.0 < t && t < 1.0 && from.lerp(to, t).y > hole.y).then_some((t, index))
        };
        let mut crossings: Vec<_> = holes.iter().enumerate().filter_map(crossing).collect();
        crossings.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (_, index) in crossings {
            if word.pop_if(|last| *last == (index, from.x > to.x)).is_none() {
                word.push((index, from.x < to.x));
            }
        }
    }
    word
}

/// A point well inside each hole, off the grid and on no other's vertical.
fn holes(planner: &Planner, angle: f64) -> Vec<glam::DVec2> {
    use crate::geometry::{NoTrace, PolygonSet, Triangulation, incircle};
    let space = planner.space(angle);
    let rings = space.free().rings().filter(|it| ring::double_area(it) < 0);
    let inner = |(index, hole): (usize, &[Point])| {
        let mesh = Triangulation::new(&PolygonSet::inside(hole), &mut NoTrace);
        let circles = mesh.triangles().map(|it| incircle(mesh.corners(it).map(Point::to_ticks)));
        let centre = circles.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap().0;
        centre.with_x(centre.x.floor() + 1.0 / (index as f64 + 2.0))
    };
    rings.enumerate().map(inner).collect()
}

/// By brute force over all vertices: at each bend, the boundary juts into the inner side. In a
/// polygon with holes, a path that is locally shortest is the shortest of its class.
fn is_locally_shortest(path: &[Point], planner: &Planner, angle: f64) -> bool {
    let space = planner.space(angle);
    path.windows(3).all(|bend| {
        let (into, out) = (Segment::new(bend[0], bend[1]), Segment::new(bend[1], bend[2]));
        // An end that was rounded may leave a bend of no size.
        let detour =
            bend[0].distance(bend[1]) + bend[1].distance(bend[2]) - bend[0].distance(bend[2]);
        let inner = into.side_of(bend[2]);
        let is_inside =
            |point| into.side_of(point) != inner.reverse() && out.side_of(point) != inner.reverse();
        let mut corners = space.free().rings().flat_map(ring::bends);
        detour < 3.0
            || corners.any(|(before, after)| {
                before.to == bend[1] && (is_inside(before.from) || is_inside(after.to))
            })
    })
}

#[test]
fn a_drag_never_overlaps_and_its_taut_path_is_the_shortest_of_its_class() {
    let mut wound = 0;
    for (seed, (name, planner, start)) in (0..).zip(scenes()) {
        let (random, holes) = (&mut Rng::with_seed(seed), holes(&planner, start.angle));
        let passes = |path: &[Point]| {
            planner
                .checker()
                .check(&Motion::sliding(Pose::new(path[0], start.angle), path.to_vec()))
        };
        let mut trail = Trail::new(planner.space(start.angle), start.position).unwrap();
        let mut driven = vec![trail.position()];
        for step in 0..60 {
            let (from, leeway) = (trail.position(), if random.bool() { 0.25 } else { 0.0 });
            let target = random_target(random, &planner, start.angle, from);
            let moved = [vec![from], trail.pull(target, leeway)].concat();
            assert_eq!(passes(&moved), Ok(()), "{name}, step {step}");
            assert!(
                trail.position().distance(target) <= from.distance(target) + 2.0,
                "{name}, step {step}"
            );
            driven.extend(&moved[1..]);

            let at_rest = trail.position();
            driven.extend(trail.pull(target, leeway));
            assert!(trail.position().distance(at_rest) <= 2.0, "{name} jitters at step {step}");

            let taut = trail.taut();
            assert_eq!(
                (taut[0], taut[taut.len() - 1]),
                (driven[0], trail.position()),
                "{name}, step {step}"
            );
            assert_eq!(signature(&taut, &holes), signature(&driven, &holes), "{name}, step {step}");
            if step % 10 == 9 {
                assert_eq!(passes(&taut), Ok(()), "{name}, step {step}");
                assert!(is_locally_shortest(&taut, &planner, start.angle), "{name}, step {step}");
                wound += usize::from(signature(&taut, &holes).len() > 2);
            }
        }
    }
    assert!(wound > 20, "{wound}");
}

#[test]
fn a_straight_slide_stops_at_the_first_contact() {
    for (seed, (name, planner, start)) in (0..).zip(scenes()) {
        let (random, pose) = (&mut Rng::with_seed(seed), |it| Pose::new(it, start.angle));
        let mut trail = Trail::new(planner.space(start.angle), start.position).unwrap();
        for _ in 0..20 {
            let from = trail.position();
            let target = random_target(random, &planner, start.angle, from);
            trail.slide(target);
            let end = trail.position();
            assert_eq!(planner.checker().first_collision(pose(from), pose(end)), None, "{name}");
            assert!(
                from == target || Segment::new(from, target).distance_to(end.to_ticks()) < 3.0,
                "{name}"
            );
            assert!(
                end == target
                    || !contacts(planner.room(), planner.robot(), pose(end), 0.0).is_empty(),
                "{name}"
            );
        }
    }
}

fn door(width: f64) -> Planner {
    let walls = [
        block(at(4.0, 0.0), at(6.0, 5.0 - width / 2.0)),
        block(at(4.0, 5.0 + width / 2.0), at(6.0, 10.0)),
    ];
    let robot = Robot::new(RobotShape::rectangle(1.0, 1.0).unwrap()).unwrap();
    Planner::new(Room::new(Rect::new(at(0.0, 0.0), at(10.0, 10.0)), walls), robot)
}

#[test]
fn an_exact_fit_is_entered_from_nearby_but_not_found_from_afar() {
    let ends_at = |width, y| {
        let mut trail = Trail::new(door(width).space(0.0), at(2.0, y)).unwrap();
        trail.pull(at(8.0, y), 0.25);
        trail.position()
    };
    for y in [4.8, 5.0, 5.13] {
        assert_eq!(ends_at(1.0, y), at(8.0, y));
        assert!(ends_at(0.99, y).to_units()[0] < 3.501);
    }
    assert!(ends_at(1.0, 5.3).to_units()[0] < 3.501);
}

#[test]
fn a_smoothed_path_is_free_and_ends_where_the_robot_is() {
    for (seed, (name, planner, start)) in (0..).zip(scenes()).step_by(3) {
        let smoothing = if seed % 2 == 0 { Smoothing::AsDriven } else { Smoothing::ForClearance };
        let mut trail = Trail::new(planner.space(start.angle), start.position).unwrap();
        let wobble = planner.room().bounds().min().distance(planner.room().bounds().max())
            / TICKS_PER_UNIT
            / 100.0;
        let (mut path, random) = (
            SmoothPath::new(smoothing, &Motion::new(start, []), wobble),
            &mut Rng::with_seed(seed),
        );
        for _ in 0..6 {
            let target = random_target(random, &planner, start.angle, trail.position());
            trail
                .pull(target, wobble)
                .into_iter()
                .for_each(|it| path.extend(it, planner.checker()));
            let motion = Motion::sliding(start, path.waypoints());
            assert_eq!(planner.checker().check(&motion), Ok(()), "{name}");
            assert!(motion.end().position.distance(trail.position()) <= 8.0, "{name}");
        }
    }
}

#[test]
fn smoothing_forgives_a_wobble_and_a_bump_that_is_taken_back_but_not_a_bad_line() {
    let (planner, start) = (door(2.0), Pose::from(at(2.0, 5.0)));
    let gap = |points: &[(f64, f64)]| {
        let mut path = SmoothPath::new(Smoothing::ForClearance, &Motion::new(start, []), 0.2);
        points.iter().for_each(|&(x, y)| path.extend(at(x, y), planner.checker()));
        planner.checker().clearance(&Motion::sliding(start, path.waypoints()))
    };
    assert!(gap(&[(3.0, 5.1), (4.5, 5.15), (5.5, 4.88), (8.0, 5.0)]) > 0.49);
    assert!(gap(&[(3.5, 7.0), (2.1, 5.1), (8.0, 5.0)]) > 0.49);
    assert!(gap(&[(2.0, 5.45), (8.0, 5.45)]) < 0.3);
}

#[test]
fn only_an_exact_fit_is_marked_as_one_and_along_its_whole_length() {
    let longest = |width| {
        door(width)
            .space(0.0)
            .exact_fits()
            .iter()
            .map(|it| it.from.distance(it.to))
            .reduce(f64::max)
    };
    assert!((longest(1.0).unwrap() / TICKS_PER_UNIT - 3.0).abs() < 0.01);
    assert_eq!([longest(0.99), longest(1.01)], [None; 2]);
}

#[test]
fn an_exact_fit_of_a_disc_is_marked_along_the_shorter_of_two_walls_wherever_that_stands() {
    for (left, right) in [(6.0, 8.0), (6.25, 7.75), (7.0, 9.5)] {
        let walls = [block(at(6.0, 0.0), at(8.0, 2.0)), block(at(left, 3.5), at(right, 8.0))];
        let room = Room::new(Rect::new(at(0.0, 0.0), at(14.0, 8.0)), walls);
        let fits =
            Planner::new(room, Robot::new(RobotShape::Disc(0.75)).unwrap()).space(0.0).exact_fits();
        let is_marked = |x: f64| {
            fits.iter().any(|it| it.distance_to(at(x, 2.75).to_ticks()) < 0.002 * TICKS_PER_UNIT)
        };
        assert!(
            (0..=10).all(|nth| is_marked(left + (right.min(8.0) - left) * f64::from(nth) / 10.0)),
            "{left}"
        );
        assert!(!is_marked(left - 0.2) && !is_marked(right.min(8.0) + 0.2), "{left}");
    }
}
