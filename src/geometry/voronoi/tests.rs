use fastrand::Rng;

use super::conflict::NewSegment;
use super::disc::Disc;
use super::sites::SiteId;
use super::*;
use crate::geometry::Segment;
use crate::geometry::{NoTrace, Point, Step};

fn segment([x0, y0, x1, y1]: [i32; 4]) -> Segment {
    Segment::new(Point::new(x0, y0), Point::new(x1, y1))
}

fn mapped(scene: &[Segment], map: impl Fn(Point) -> Point) -> Vec<Segment> {
    scene.iter().map(|segment| Segment::new(map(segment.from), map(segment.to))).collect()
}

fn scaled(scene: &[Segment], factor: i32) -> Vec<Segment> {
    mapped(scene, |point| Point::new(point.x * factor, point.y * factor))
}

fn valid_diagram(scene: &[Segment]) -> Voronoi {
    let diagram = Voronoi::new(scene.iter().copied(), &mut NoTrace);
    let diagram = diagram.unwrap_or_else(|error| panic!("{error} in {scene:?}"));
    assert_eq!(diagram.validate(), Ok(()), "{scene:?}");
    diagram
}

fn collide(a: Segment, b: Segment) -> bool {
    let is_inside = |line: Segment, end| line.contains(end) && end != line.from && end != line.to;
    let holds_an_end = |a, b: Segment| is_inside(a, b.from) || is_inside(a, b.to);
    a.crosses(b) || holds_an_end(a, b) || holds_an_end(b, a)
}

fn is_good_input(scene: &[Segment]) -> bool {
    scene.iter().all(|&a| scene.iter().all(|&b| !collide(a, b)))
}

/// A point, or a segment along an axis, a diagonal or any direction, within `size` of the origin.
fn grid_segment(random: &mut Rng, size: i32, kinds: u8) -> Segment {
    let (x, y) = (random.i32(-size..=size), random.i32(-size..=size));
    let longest = if random.bool() { 2 } else { 2 * size };
    let [step, other] = [(); 2].map(|()| random.i32(-longest..=longest));
    let (right, up) = match random.u8(..kinds) {
        0 => (step, 0),
        1 => (0, step),
        2 => (step, step),
        3 => (step, -step),
        _ => (step, other),
    };
    segment([x, y, (x + right).clamp(-size, size), (y + up).clamp(-size, size)])
}

/// Segments on a small grid, full of shared ends, parallels and sites on one circle.
fn grid_scene(random: &mut Rng, size: i32) -> Vec<Segment> {
    let mut scene: Vec<Segment> = Vec::new();
    let kinds = [2, 4, 6][random.usize(..3)];
    for _ in 0..random.usize(1..40) {
        let new = grid_segment(random, size, kinds);
        if scene.iter().all(|&old| !collide(old, new)) {
            scene.push(new);
        }
    }
    scene
}

/// A grid scene, the same at the edge of the coordinate range, and that with one corner a tick off.
fn scenes_of_seed(seed: u64) -> [Vec<Segment>; 3] {
    let mut random = Rng::with_seed(seed);
    let size = random.i32(1..14);
    let small = grid_scene(&mut random, size);
    let large = scaled(&small, (Point::LIMIT - 1) / size);
    let corner = large[random.usize(..large.len())].from;
    let (right, up) = [(1, 0), (0, 1), (-1, 0), (0, -1)][random.usize(..4)];
    let moved = Point::new(corner.x + right, corner.y + up);
    let nudged = mapped(&large, |point| if point == corner { moved } else { point });
    [small, large, nudged]
}

#[test]
fn grid_scenes_are_valid_when_small_huge_and_a_tick_off() {
    (0..1_000).flat_map(scenes_of_seed).for_each(|scene| drop(valid_diagram(&scene)));
}

#[test]
#[ignore = "takes minutes"]
fn a_hundred_thousand_grid_scenes_are_valid() {
    (0..100_000).flat_map(scenes_of_seed).for_each(|scene| drop(valid_diagram(&scene)));
}

/// The validity check has a tolerance. This has none.
#[test]
fn no_segment_enters_a_circle_and_every_error_bound_holds() {
    for scene in (0..60).flat_map(scenes_of_seed) {
        let diagram = valid_diagram(&scene);
        for vertex in diagram.graph.vertices() {
            let touched = diagram.graph.sites(vertex);
            let rough = Disc::estimate(&diagram.sites, touched);
            let fine = Disc::precise(&diagram.sites, touched);
            let miss = rough.centre.distance(fine.centre).max((rough.radius - fine.radius).abs());
            assert!(!rough.error.is_finite() || miss <= rough.error + fine.error, "{scene:?}");
            for site in diagram.sites.segment_cells().map(SiteId::of_cell) {
                assert!(!NewSegment::new(&diagram, site).enters_exactly(vertex), "{scene:?}");
            }
        }
    }
}

#[test]
fn scenes_that_trip_a_rounded_sweep_are_valid_at_both_scales() {
    let scenes: [&[[i32; 4]]; 4] = [
        &[[11, 21, 11, 19], [9, 20, 5, 20], [7, 24, 7, 28]],
        &[[8, 23, 8, 22], [6, 18, 10, 18], [12, 19, 15, 19]],
        &[[4, 13, 8, 13], [10, 14, 11, 14], [6, 17, 4, 17], [14, 26, 8, 26]],
        &[[4, 9, 4, 8], [5, 7, 5, 3], [8, 11, 8, 12], [21, 17, 14, 17]],
    ];
    for scene in scenes {
        let scene: Vec<Segment> = scene.iter().copied().map(segment).collect();
        valid_diagram(&scene);
        valid_diagram(&scaled(&scene, 100_000));
    }
}

#[test]
fn slivers_stars_and_round_rooms_are_valid() {
    let far = Point::LIMIT;
    let slivers = (0..9).map(|i| segment([-far, i - far, far, far - 20 + 2 * i]));
    valid_diagram(&slivers.collect::<Vec<_>>());
    for radius in [1e3, 1e6, 1e9] {
        let corner = |i: i32| {
            let angle = f64::from(i % 200) * std::f64::consts::TAU / 200.0;
            Point::nearest(glam::DVec2::from_angle(angle) * radius).unwrap()
        };
        let round: Vec<_> = (0..200).map(|i| Segment::new(corner(i), corner(i + 1))).collect();
        let star: Vec<_> = (0..200).map(|i| Segment::new(Point::ORIGIN, corner(i))).collect();
        valid_diagram(&round);
        valid_diagram(&star);
        valid_diagram(&[round, star].concat());
    }
}

#[test]
fn no_site_and_one_point_have_no_edges() {
    assert_eq!(valid_diagram(&[]).edges().count(), 0);
    assert_eq!(valid_diagram(&[segment([3, 4, 3, 4])]).edges().count(), 0);
}

#[test]
fn two_points_have_one_edge_right_across_the_coordinate_range() {
    let diagram = valid_diagram(&[segment([0, 0, 0, 0]), segment([200_000, 0, 200_000, 0])]);
    let [edge] = diagram.edges().collect::<Vec<_>>()[..] else { panic!("not one edge") };
    assert_eq!((edge.narrowest().centre(), edge.narrowest().radius()), ([1.0, 0.0], 1.0));
    let [start, end] = edge.ends().map(|end| end.centre.y);
    assert!(start.min(end) < -f64::from(Point::LIMIT) && start.max(end) > f64::from(Point::LIMIT));
}

#[test]
fn one_segment_has_a_normal_through_each_end() {
    let diagram = valid_diagram(&[segment([0, 0, 100_000, 0])]);
    let mut narrowest: Vec<_> = diagram.edges().map(|edge| edge.narrowest().centre()).collect();
    narrowest.sort_by(|a, b| a[0].total_cmp(&b[0]));
    assert_eq!(narrowest, [[0.0, 0.0], [1.0, 0.0]]);
}

#[test]
fn exactly_the_input_that_collides_is_refused() {
    let mut refused = 0;
    for seed in 0..6_000 {
        let mut random = Rng::with_seed(seed);
        let size = random.i32(1..10);
        let mut scene = grid_scene(&mut random, size);
        scene.extend((0..random.usize(1..3)).map(|_| grid_segment(&mut random, size, 6)));
        match Voronoi::new(scene.iter().copied(), &mut NoTrace) {
            Ok(_) => assert!(is_good_input(&scene), "{scene:?}"),
            Err(VoronoiError::Collision(culprit)) => {
                assert!(scene.iter().any(|&other| collide(culprit, other)), "{scene:?}");
                refused += 1;
            }
            Err(error) => panic!("{error}"),
        }
    }
    assert!((2_000..5_500).contains(&refused), "{refused}");
}

#[test]
fn order_direction_repeats_and_tracing_change_nothing() {
    let summary = |diagram: &Voronoi| -> Vec<_> {
        diagram.edges().map(|edge| (edge.sites(), edge.ends())).collect()
    };
    for seed in 0..50 {
        let mut random = Rng::with_seed(seed);
        let scene = grid_scene(&mut random, 6);
        let mut untidy: Vec<_> = scene.iter().map(|it| Segment::new(it.to, it.from)).collect();
        untidy.extend(&scene[..scene.len() / 2]);
        random.shuffle(&mut untidy);
        let mut steps = Vec::new();
        let traced = Voronoi::new(untidy, &mut steps).unwrap();
        assert_eq!(summary(&traced), summary(&valid_diagram(&scene)));

        let inserted = steps.iter().filter(|step| matches!(step, Step::InsertSite(_))).count();
        assert_eq!(inserted + SiteId::FRAME.len(), traced.sites.cell_count());
    }
}

#[test]
fn polylines_keep_the_clearance_of_their_edges() {
    for seed in 0..100 {
        let scene = scaled(&grid_scene(&mut Rng::with_seed(seed), 8), 100_000);
        let clearance = |position: glam::DVec2| {
            scene.iter().map(|site| site.distance_to(position)).fold(f64::MAX, f64::min)
        };
        for edge in valid_diagram(&scene).edges() {
            let polyline = edge.polyline();
            assert_eq!([polyline[0], polyline[polyline.len() - 1]], edge.ends());
            for pair in polyline.windows(2) {
                assert!((clearance(pair[1].centre) - pair[1].radius).abs() < 0.01);
                let middle = clearance(pair[0].centre.midpoint(pair[1].centre));
                assert!(middle > edge.narrowest().radius - 0.01);
                assert!(
                    (middle - pair[0].radius.midpoint(pair[1].radius)).abs() < 0.01 * middle + 0.01
                );
            }
        }
    }
}

#[test]
fn the_check_finds_each_kind_of_damage() {
    let square = [[0, 0, 90, 0], [90, 0, 90, 90], [90, 90, 0, 90], [0, 90, 0, 0]].map(segment);
    let with_post = |x, y| valid_diagram(&[&square[..], &[segment([x, y, x, y])]].concat());
    let sound = with_post(30, 40);
    let is_inner = |&vertex: &VertexId| (5.0..45.0).contains(&sound.circle(vertex).radius);
    let vertex = sound.graph.vertices().find(is_inner).unwrap();

    let mut moved = sound.clone();
    moved.discs[vertex.index()].centre.x += 0.1;
    assert!(matches!(moved.validate(), Err(VoronoiFault::OffItsSites(_))));

    let mut rewired = sound.clone();
    let [first, second, _] = vertex.half_edges();
    rewired.graph.link(first, sound.graph.twin(second).unwrap());
    rewired.graph.link(second, sound.graph.twin(first).unwrap());
    assert_eq!(rewired.validate(), Err(VoronoiFault::Topology));

    // A stretched kite needs its other diagonal, though each circle still touches its own sites.
    let kite = [(0, 0), (50, -10), (100, 0), (50, 10)].map(|(x, y)| segment([x, y, x, y]));
    let mut flipped = valid_diagram(&kite);
    flipped.sites.points[SiteId::FRAME.len()..].iter_mut().for_each(|point| point.y *= 6);
    for vertex in flipped.graph.vertices() {
        flipped.discs[vertex.index()] = Disc::precise(&flipped.sites, flipped.graph.sites(vertex));
    }
    assert!(matches!(flipped.validate(), Err(VoronoiFault::NotEmpty(_))));
}
