use std::f64::consts::TAU;
use std::sync::Arc;

use fastrand::Rng;

use crate::geometry::{NoTrace, Point, PolygonSet, Rect, minkowski_sum};
use crate::planning::{
    ConfigurationSpace, Method, Motion, Obstacle, Planner, Robot, RobotShape, Room, Shape, Trip,
};

fn at(x: f64, y: f64) -> Point {
    Point::from_units(x, y).unwrap()
}

fn corners(positions: &[(f64, f64)]) -> Vec<Point> {
    positions.iter().map(|&(x, y)| at(x, y)).collect()
}

fn room(size: (f64, f64), walls: &[&[(f64, f64)]]) -> Room {
    let walls = walls.iter().map(|wall| Obstacle::new(Shape::Wall(corners(wall))).unwrap());
    Room::new(Rect::new(Point::ORIGIN, at(size.0, size.1)), walls)
}

fn planner(room: &Room, shape: RobotShape) -> Planner {
    Planner::new(room.clone(), Robot::new(shape).unwrap())
}

/// A disc and a square, each one unit across.
fn unit_robots(room: &Room) -> [Planner; 2] {
    [RobotShape::Disc(0.5), RobotShape::rectangle(1.0, 1.0).unwrap()].map(|it| planner(room, it))
}

fn safest(planner: &Planner, from: (f64, f64), to: (f64, f64)) -> Motion {
    let trip = Trip::new(at(from.0, from.1), at(to.0, to.1));
    let motion = planner.plan(trip, Method::Safest).unwrap();
    assert_eq!(planner.checker().check(&motion), Ok(()));
    motion
}

/// The height at which a motion first crosses a vertical line.
fn height_at(motion: &Motion, x: f64) -> f64 {
    let mut moves = motion.moves().map(|(a, b)| (a.position.to_units(), b.position.to_units()));
    let (a, b) = moves.find(|(a, b)| a[0] < x && x <= b[0]).unwrap();
    a[1] + (b[1] - a[1]) * (x - a[0]) / (b[0] - a[0])
}

/// A wall across the middle, with doors at heights 1 to 2.2, 5 to 8 and 15 to 18.
fn three_doors() -> Room {
    let wall = |from, to| [(10.0, from), (10.0, to)];
    room((20.0, 20.0), &[&wall(0.0, 1.0), &wall(2.2, 5.0), &wall(8.0, 15.0), &wall(18.0, 20.0)])
}

#[test]
fn of_the_widest_doors_the_nearer_is_taken() {
    for planner in unit_robots(&three_doors()) {
        for (y, door) in [(2.0, 6.5), (18.0, 16.5)] {
            let motion = safest(&planner, (4.0, y), (16.0, y));
            assert!((height_at(&motion, 10.0) - door).abs() < 0.001);
        }
    }
}

#[test]
fn ends_that_are_wedged_into_corners_leave_the_rest_careful() {
    for planner in unit_robots(&three_doors()) {
        let motion = safest(&planner, (0.5, 0.5), (19.5, 0.5));
        assert!((height_at(&motion, 10.0) - 6.5).abs() < 0.001);
    }
}

#[test]
fn a_short_step_in_a_corner_does_not_visit_the_middle_of_the_room() {
    for planner in unit_robots(&room((20.0, 20.0), &[])) {
        assert!(safest(&planner, (1.0, 1.0), (2.0, 2.0)).length() < 1.42);
        assert_eq!(safest(&planner, (1.0, 3.0), (1.0, 3.0)).length(), 0.0);
    }
}

#[test]
fn an_end_on_the_contour_of_the_space_still_takes_the_widest_door() {
    let [_, square] = unit_robots(&three_doors());
    let space = square.space(0.0);
    for outside in [at(-1.0, -1.0), at(-1.0, 2.0), at(9.9, 3.0)] {
        let [x, y] = space.nearest_free(outside).unwrap().to_units();
        assert!((height_at(&safest(&square, (x, y), (16.0, 2.0)), 10.0) - 6.5).abs() < 0.001);
    }
}

#[test]
fn a_needle_keeps_its_very_tip_as_far_from_the_door_post_as_its_base() {
    let needle = RobotShape::Polygon(corners(&[(-0.01, -1.0), (0.01, -1.0), (0.0, 1.0)]));
    let planner = planner(&three_doors(), needle);
    let motion = safest(&planner, (4.0, 4.0), (16.0, 4.0));
    assert!((planner.checker().clearance(&motion) - 0.5).abs() < 0.0001);
}

#[test]
fn the_narrowest_place_is_the_door_and_not_an_end_that_touches() {
    let [disc, _] = unit_robots(&three_doors());
    let door = disc.roadmap(0.0).narrowest(&safest(&disc, (0.5, 0.5), (19.5, 3.0))).unwrap();
    let [x, y] = door.centre();
    assert!((x - 10.0).hypot(y - 6.5) < 0.001 && (door.radius() - 1.5).abs() < 0.001);
}

#[test]
fn passages_close_one_by_one_on_one_roadmap_as_the_disc_grows() {
    let room = three_doors();
    let [small, large] = [0.1, 2.0].map(|radius| planner(&room, RobotShape::Disc(radius)));
    let roadmap = small.roadmap(0.0);
    assert!(Arc::ptr_eq(&roadmap, &large.roadmap(0.0)));

    let open_doors = |radius: f64| {
        let positions: Vec<_> = roadmap.edges(radius).flat_map(|edge| edge.polyline()).collect();
        assert!(positions.iter().all(|position| position.radius() > radius - 0.001));
        let is_open =
            |y: &f64| positions.iter().any(|it| it.centre.distance(at(10.0, *y).to_ticks()) < 1.0);
        [1.6, 6.5, 16.5].into_iter().filter(is_open).count()
    };
    assert_eq!([0.0, 0.6, 0.601, 1.5, 1.501].map(open_doors), [3, 3, 2, 2, 0]);

    // A branch into a corner is cut short, not dropped.
    let mut ends = roadmap.edges(1.0).flat_map(|edge| edge.ends());
    assert!(ends.any(|end| end.centre.distance(at(1.0, 1.0).to_ticks()) < 20.0));
}

#[test]
fn a_room_with_no_free_space_has_an_empty_roadmap() {
    let cover = Shape::Polygon(Rect::new(at(-1.0, -1.0), at(5.0, 5.0)).corners().to_vec());
    let covered = Room::new(Rect::new(Point::ORIGIN, at(4.0, 4.0)), Obstacle::new(cover));
    for roadmap in [covered.roadmap(), room((4.0, 0.0), &[]).roadmap()] {
        assert_eq!((roadmap.edges(0.0).count(), roadmap.circle_at(at(2.0, 2.0))), (0, None));
    }
}

/// Half of the seeds keep to a grid of half units, where fits are exact and corners touch.
struct Scene {
    random: Rng,
    on_grid: bool,
}

impl Scene {
    fn new(seed: u64) -> Self {
        Self { random: Rng::with_seed(seed), on_grid: seed.is_multiple_of(2) }
    }

    fn number(&mut self, low: f64, high: f64) -> f64 {
        let number = low + (high - low) * self.random.f64();
        if self.on_grid { (2.0 * number).round() / 2.0 } else { number }
    }

    fn point(&mut self) -> Point {
        at(self.number(-0.5, 12.5), self.number(-0.5, 12.5))
    }

    fn room(&mut self) -> Room {
        let count = self.random.usize(..14);
        let obstacle = |_| {
            let first = self.point();
            let [b, c] = [(); 2]
                .map(|()| first + at(self.number(-4.0, 4.0), self.number(-4.0, 4.0)).to_vector());
            Obstacle::new(match self.random.u8(..3) {
                0 => Shape::Wall(vec![b, first, c]),
                1 => Shape::Polygon(vec![first, b, c]),
                _ => Shape::Polygon(Rect::new(first, b).corners().to_vec()),
            })
        };
        Room::new(Rect::new(Point::ORIGIN, at(12.0, 12.0)), (0..count).flat_map(obstacle))
    }

    fn robot(&mut self) -> RobotShape {
        let (a, b) = (self.number(0.3, 1.2), self.number(0.3, 1.2));
        let ell = [(0.0, 0.0), (a, 0.0), (a, 0.25), (0.25, 0.25), (0.25, b), (0.0, b)];
        match self.random.u8(..4) {
            0 => RobotShape::rectangle(a, b).unwrap(),
            1 => RobotShape::Polygon(corners(&ell)),
            _ => RobotShape::Disc(a / 2.0),
        }
    }
}

/// The robot with a margin all round. A polygon's falls short by a 5,000th at most.
fn grown(shape: &RobotShape, margin: f64) -> Robot {
    let fill = |ring: &[Point]| PolygonSet::inside(ring);
    let shape = match shape {
        RobotShape::Disc(radius) => RobotShape::Disc(radius + margin),
        RobotShape::Polygon(outline) => {
            let angles = (0..160).map(|step| f64::from(step) * TAU / 160.0);
            let round: Vec<_> = angles.map(|it| at(margin * it.cos(), margin * it.sin())).collect();
            let sum = minkowski_sum(&fill(outline), &fill(&round), &mut NoTrace).unwrap();
            RobotShape::Polygon(sum.polygons()[0].outer().to_vec())
        }
    };
    Robot::new(shape).unwrap()
}

/// Returns how many of the trips could be made.
fn check_trips(seed: u64) -> usize {
    let mut scene = Scene::new(seed);
    let planner = planner(&scene.room(), scene.robot());
    let mut found = 0;
    for _ in 0..12 {
        let (from, to) = (scene.point(), scene.point());
        let [safest, shortest] =
            [Method::Safest, Method::Shortest].map(|it| planner.plan(Trip::new(from, to), it));
        assert_eq!(safest.as_ref().err(), shortest.as_ref().err(), "seed {seed}");
        let Ok(motion) = safest else { continue };
        found += 1;
        assert_eq!((motion.start().position, motion.end().position), (from, to), "seed {seed}");
        assert_eq!(planner.checker().check(&motion), Ok(()), "seed {seed}");

        let margin = planner.checker().clearance(&motion) + 0.002;
        let space =
            ConfigurationSpace::new(planner.room(), &grown(planner.robot().shape(), margin), 0.0);
        let is_connected = space.component(from).is_some_and(|it| space.component(to) == Some(it));
        assert!(!is_connected, "seed {seed}: {from} to {to} has a way with a gap of {margin}");
    }
    found
}

#[test]
fn no_way_has_a_wider_gap_than_the_safest() {
    assert!((0..60).map(check_trips).sum::<usize>() > 100);
}

#[test]
#[ignore = "takes minutes"]
fn no_way_has_a_wider_gap_than_the_safest_in_many_more_rooms() {
    assert!((60..4_000).map(check_trips).sum::<usize>() > 6_000);
}

#[test]
fn free_circles_agree_with_the_checker_and_grow_on_the_way_to_the_roadmap() {
    const SPECK: f64 = 0.005;
    for seed in 0..200 {
        let mut scene = Scene::new(seed);
        let speck = planner(&scene.room(), RobotShape::Disc(SPECK));
        let gap_at = |point: Point| speck.checker().clearance(&Motion::new(point.into(), []));
        let roadmap = speck.roadmap(0.0);
        assert_eq!(roadmap.diagram().validate(), Ok(()), "seed {seed}");
        for position in roadmap.edges(0.01).flat_map(|edge| edge.polyline()) {
            let centre = Point::nearest(position.centre).unwrap();
            assert!(
                (gap_at(centre) + SPECK - position.radius()).abs() < 3e-5,
                "seed {seed} at {centre}"
            );
        }
        for point in (0..100).map(|_| scene.point()) {
            let radius = roadmap.circle_at(point).map_or(0.0, |circle| circle.radius());
            assert!(
                (radius.max(SPECK) - SPECK - gap_at(point)).abs() < 2e-5,
                "seed {seed} at {point}"
            );

            let Some(retraction) = roadmap.retract(point.to_ticks()) else { continue };
            let (from, to) = (retraction.from, retraction.edge.at(retraction.along));
            let miss = to.radius - from.radius - from.centre.distance(to.centre);
            assert!(miss.abs() < 0.01, "seed {seed} at {point}");
        }
    }
}

/// Crossings are rounded to the grid, which here is as coarse as the obstacles.
#[test]
fn a_tangle_a_few_ticks_wide_has_a_valid_roadmap() {
    for seed in 0..300 {
        let mut random = Rng::with_seed(seed);
        let size = random.i32(4..60);
        let obstacle = |index: u32| {
            let corners = (0..3).map(|_| Point::new(random.i32(-2..size), random.i32(-2..size)));
            Obstacle::new([Shape::Wall, Shape::Polygon][usize::from(index > 5)](corners.collect()))
        };
        let bounds = Rect::new(Point::ORIGIN, Point::new(size, size));
        let room = Room::new(bounds, (0..9).flat_map(obstacle));
        assert_eq!(room.roadmap().diagram().validate(), Ok(()), "seed {seed}");
    }
}
