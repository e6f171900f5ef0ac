//! From moving one of 1,000 obstacles to the new free space, and a route from corner to corner.
//!
//! The peers cannot grow obstacles, so they are handed the grown ones. i_overlay takes those from the
//! bounds, and polyanya meshes the largest part of what is left.

use i_overlay::core::fill_rule::FillRule as TheirFill;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::single::SingleFloatOverlay;
use wiggle_room::geometry::{
    ConvexPolygon, FillRule, NoTrace, Point, PolygonSet, Rect, minkowski_sum,
};
use wiggle_room::planning::{Method, Obstacle, Planner, Room, Trip};

use crate::support::navmesh::{self, Ring};
use crate::support::scatter::{LOOSE, Scatter};
use crate::support::{BOX, at, on_one_thread, robot, timed_once};
use crate::table::Times;
use crate::union::area;

const EDITS: usize = 200;
const ROUNDS: usize = 3;
/// Of the box that the planner moves.
const HALF_SIDE: f64 = 0.2998;

/// What a side finds after an edit: the free area, and the route's length.
type Answer = (f64, f64);

pub fn compare() {
    let first = Scatter::new(1000, LOOSE).room();
    let (ends, rooms) = (far_corners(&first), edited(&first));
    let round = |_| {
        let (peer, theirs) = their_answers(&first, &rooms, ends);
        let (one_thread, alone) = on_one_thread(|| our_answers(&first, &rooms, ends));
        let (all_threads, together) = our_answers(&first, &rooms, ends);
        assert_eq!(alone, together);
        for (ours, theirs) in alone.into_iter().zip(theirs) {
            let agree = (ours.0 / theirs.0 - 1.0).abs() < 1e-6 && navmesh::agree(ours.1, theirs.1);
            assert!(agree, "{ours:?}, not {theirs:?}");
        }
        [0, 1].map(|nth| Times { peer, one_thread: one_thread[nth], all_threads: all_threads[nth] })
    };
    let rounds = Vec::from_iter((0..ROUNDS).map(round));
    let works =
        ["Moving one of 1,000 obstacles (at least 20, aim 50)", "The same, and its outlines"];
    for (nth, work) in works.into_iter().enumerate() {
        Times::median(rounds.iter().map(|times| times[nth])).print(work, "i_overlay, polyanya");
    }
}

/// The mean time of an edit, so that one which needs a whole new space counts too: up to the
/// route, and up to the outlines, which are traced only for those who ask.
fn our_answers(
    first: &Room,
    rooms: &[(usize, Room)],
    [from, to]: [Point; 2],
) -> ([f64; 2], Vec<Answer>) {
    let mut planner = Planner::new(first.clone(), robot(BOX));
    planner.space(0.0);
    let answer = |(_, room): &(usize, Room)| {
        let (time, motion) = timed_once(|| {
            planner = planner.with_room(room.clone());
            planner.plan(Trip::new(from, to), Method::Shortest).unwrap()
        });
        let space = planner.space(0.0);
        let (tracing, free) = timed_once(|| space.free());
        ([time, time + tracing], (free.area(), motion.length()))
    };
    let (times, answers): (Vec<[f64; 2]>, _) = rooms.iter().map(answer).unzip();
    ([0, 1].map(|nth| times.iter().map(|it| it[nth] / EDITS as f64).sum()), answers)
}

fn their_answers(first: &Room, rooms: &[(usize, Room)], ends: [Point; 2]) -> (f64, Vec<Answer>) {
    let [low, high] = [HALF_SIDE, first.bounds().max().to_units()[0] - HALF_SIDE];
    let frame: Ring = vec![[low, low], [high, low], [high, high], [low, high]];
    let mut walls: Vec<Vec<Ring>> = first.obstacles().iter().map(grown).collect();
    let answer = |(moved, room): &(usize, Room)| {
        walls[*moved] = grown(&room.obstacles()[*moved]);
        let (time, (free, length)) = timed_once(|| {
            let free = frame.overlay(&walls, OverlayRule::Difference, TheirFill::NonZero);
            let largest = free.iter().max_by_key(|rings| rings.len()).unwrap();
            let length = navmesh::length(&navmesh::mesh(largest), ends).unwrap();
            (free, length)
        });
        (time / EDITS as f64, (free.iter().flatten().map(area).sum::<f64>(), length))
    };
    let (times, answers): (Vec<f64>, _) = rooms.iter().map(answer).unzip();
    (times.into_iter().sum(), answers)
}

/// Each room has one obstacle moved by up to a unit each way, and names it. None is near a corner.
fn edited(first: &Room) -> Vec<(usize, Room)> {
    let mut random = fastrand::Rng::with_seed(1000);
    let mut obstacles = first.obstacles().to_vec();
    let side = first.bounds().max().to_units()[0];
    let edit = || {
        let moved = random.usize(..obstacles.len());
        let [x, y] = obstacles[moved].bounds().min().to_units();
        if !(20.0..2.0 * side - 20.0).contains(&(x + y)) {
            return None;
        }
        let offset = at([(); 2].map(|()| 2.0 * random.f64() - 1.0)) - Point::ORIGIN;
        obstacles[moved] = obstacles[moved].translated(offset).unwrap();
        Some((moved, Room::new(first.bounds(), obstacles.iter().cloned())))
    };
    std::iter::repeat_with(edit).flatten().take(EDITS).collect()
}

/// Places with room round them, since polyanya has no exact test for a place on an edge.
fn far_corners(room: &Room) -> [Point; 2] {
    let space = Planner::new(room.clone(), robot("box:0.8x0.8")).space(0.0);
    let largest = space.free().polygons().iter().max_by_key(|it| it.holes().len()).unwrap();
    let corners = [room.bounds().min(), room.bounds().max()];
    corners.map(|corner| space.nearest_reachable(largest.outer()[1], corner).unwrap())
}

fn grown(obstacle: &Obstacle) -> Vec<Ring> {
    let corners: Vec<Point> = obstacle.shape().corners().collect();
    let solid = PolygonSet::fill([corners], FillRule::NonZero, &mut NoTrace);
    let body = Rect::new(at([-HALF_SIDE; 2]), at([HALF_SIDE; 2])).corners();
    let body = ConvexPolygon::around(&body).unwrap().into();
    navmesh::rings_of(&minkowski_sum(&solid, &body, &mut NoTrace).unwrap().polygons()[0])
}
