//! Fleets, against the timed checker and against sampling in time.

use std::f64::consts::SQRT_2;

use wiggle_room::geometry::{Point, Rect};
use wiggle_room::planning::{
    Agent, Blocker, Fleet, FleetError, Method, MotionChecker, NoWay, Obstacle, Party, Planner,
    Pose, Robot, RobotShape, Room, Shape, Stranded, TimedChecker, TimedMotion, Timetable,
    TimetableError, Trip,
};

use crate::support::{at, distance, for_seeds, points};

type Answers = Vec<Result<TimedMotion, Stranded>>;
type Position = (f64, f64);

const DISC: &str = "disc:0.5";
const ELL: &str = "polygon:-0.5,-0.5,0.5,-0.5,0.5,0,0,0,0,0.5,-0.5,0.5";
const DART: &str = "polygon:-0.5,-0.25,0.5,0,-0.5,0.25,-0.25,0";

fn robot(shape: &str) -> Robot {
    Robot::new(shape.parse().unwrap()).unwrap()
}

fn agent(shape: &str, from: Position, to: Position) -> Agent {
    Agent::new(robot(shape), Trip::new(at(from.0, from.1), at(to.0, to.1)))
}

fn block(from: Position, to: Position) -> Obstacle {
    let corners = Rect::new(at(from.0, from.1), at(to.0, to.1)).corners();
    Obstacle::new(Shape::Polygon(corners.into())).unwrap()
}

fn moving(obstacle: Obstacle, moves: &[(f64, Position)], repeats: bool) -> Obstacle {
    let moves = moves.iter().map(|&(time, (x, y))| (time, at(x, y)));
    obstacle.with_timetable(Some(Timetable::new(moves, repeats).unwrap()))
}

fn room(width: f64, height: f64, obstacles: impl IntoIterator<Item = Obstacle>) -> Room {
    Room::new(Rect::new(Point::ORIGIN, at(width, height)), obstacles)
}

/// Just as wide as [`DISC`], and so is its one bay.
fn corridor(bay: f64) -> Room {
    room(12.0, 2.0, [block((0.0, 1.0), (bay, 2.0)), block((bay + 1.0, 1.0), (12.0, 2.0))])
}

/// A corridor with a door that is wide open from second 7 to 9 of every 10.
fn door() -> Room {
    let moves = [(6.0, (0.0, 0.0)), (7.0, (0.0, 1.0)), (9.0, (0.0, 1.0)), (10.0, (0.0, 0.0))];
    room(8.0, 1.0, [moving(block((4.0, 0.0), (4.2, 1.0)), &moves, true)])
}

fn timed(waypoints: &[(f64, Position, f64)]) -> TimedMotion {
    let waypoint = |&(time, (x, y), angle)| (time, Pose::new(at(x, y), angle));
    TimedMotion::new(waypoints.iter().map(waypoint)).unwrap()
}

/// Plans, and asserts all that is promised of the robots that are found.
#[track_caller]
fn sound_plan(fleet: &Fleet) -> Answers {
    let answers = fleet.plan().unwrap();
    let (checker, count) = (fleet.checker(&answers), answers.len() + fleet.fixed.len());
    for (index, (agent, answer)) in fleet.agents.iter().zip(&answers).enumerate() {
        let Ok(motion) = answer else { continue };
        assert_eq!(motion.waypoints()[0], (fleet.start_time, agent.trip.start));
        assert_eq!(motion.end().position, agent.trip.goal);
        let still = MotionChecker::new(&fleet.room.still(), &agent.robot);
        assert_eq!(still.check(&motion.motion()), Ok(()), "{motion:?}");
        for &[(start, from), (end, to)] in motion.waypoints().array_windows() {
            let slide = (distance(from.position, to.position) - 1e-4) / agent.speed;
            let turn = (to.angle - from.angle).abs() / agent.turn_speed;
            assert!(start < end && slide.max(turn) <= end - start + 1e-9, "too fast: {motion:?}");
        }
        assert_eq!(checker.with_moving(index), None, "{motion:?}");
        (0..count).for_each(|other| assert_eq!(checker.between(index, other), None, "{answers:?}"));
        assert_eq!(first_sampled_overlap(fleet, &answers, index), None, "{answers:?}");
    }
    answers
}

/// Takes everything else for still obstacles, at each of many instants.
fn first_sampled_overlap(fleet: &Fleet, answers: &Answers, index: usize) -> Option<f64> {
    let pose = |index: usize, time| {
        answers[index].as_ref().map_or(fleet.agents[index].trip.start, |it| it.pose_at(time))
    };
    let last = answers.iter().flatten().map(TimedMotion::arrival).fold(0.0, f64::max) + 10.0;
    let times =
        (0..200).map(|it| fleet.start_time + (last - fleet.start_time) * f64::from(it) / 200.0);
    times.into_iter().find(|&time| {
        let (own, here) = (&fleet.agents[index].robot, pose(index, time));
        let others = (0..answers.len()).filter(|&it| it != index);
        let others = others.map(|it| (&fleet.agents[it].robot, pose(it, time)));
        let near = others
            .filter(|(it, pose)| distance(pose.position, here.position) < it.reach() + own.reach());
        let bodies = near.map(|(robot, pose)| {
            let corners = match robot.shape() {
                RobotShape::Polygon(corners) => corners.clone(),
                _ => Vec::from_iter((0..32).map(|it| {
                    let (y, x) = (f64::from(it) * 11.25).to_radians().sin_cos();
                    at(x * robot.reach(), y * robot.reach())
                })),
            };
            Obstacle::new(Shape::Polygon(pose.carry(&corners))).unwrap()
        });
        let shifted =
            fleet.room.obstacles().iter().filter_map(|it| {
                it.translated(it.timetable()?.shift_at(time) - Point::ORIGIN).ok()
            });
        let now = Room::new(fleet.room.bounds(), bodies.chain(shifted));
        !now.obstacles().is_empty() && MotionChecker::new(&now, own).check_pose(here).is_err()
    })
}

#[track_caller]
fn arrivals(room: Room, agents: impl IntoIterator<Item = Agent>) -> Vec<f64> {
    let answers = sound_plan(&Fleet::new(room, agents));
    answers.iter().map(|answer| answer.as_ref().unwrap().arrival()).collect()
}

/// On a grid of whole units, where robots of one unit fit exactly.
fn random_fleet(random: &mut fastrand::Rng) -> Fleet {
    let mut cells = Vec::from_iter((0..48).map(|it| (f64::from(it % 8), f64::from(it / 8))));
    random.shuffle(&mut cells);
    let (solid, free) = cells.split_at(random.usize(..10));
    let mut obstacles =
        Vec::from_iter(solid.iter().map(|&(x, y)| block((x, y), (x + 1.0, y + 1.0))));
    for &(x, y) in &free[..random.usize(..3)] {
        let corners = points(&[(x, y), (x + 1.0, y), (x + 0.5, y + 0.25), (x, y + 1.0)]);
        let shape = if random.bool() { Shape::Wall(corners) } else { Shape::Polygon(corners) };
        let shift = (f64::from(random.i8(-1..=1)), f64::from(random.i8(-2..=2)));
        let moves = [(1.0, (0.0, 0.0)), (3.0, shift), (6.0, shift), (8.0, (0.0, 0.0))];
        let repeats = random.bool();
        obstacles.push(moving(
            Obstacle::new(shape).unwrap(),
            &moves[..3 + usize::from(repeats)],
            repeats,
        ));
    }
    let count = random.usize(2..7);
    let agents = free[2..].chunks(2).take(count).map(|ends| {
        let shape = random.choice([DISC, "disc:0.3", "box:1x1", "box:1x0.4", ELL, DART]).unwrap();
        let [from, to] = [0, 1].map(|it| (ends[it].0 + 0.5, ends[it].1 + 0.5));
        let mut agent = agent(shape, from, to);
        agent.speed = random.choice([0.5, 1.0, 1.0, 3.0]).unwrap();
        if random.u8(..3) == 0 {
            agent.robot = agent.robot.with_turn_steps(Some(4)).unwrap();
            agent.trip.goal_angle = random.choice([None, Some(90.0), Some(180.0)]).unwrap();
        }
        agent
    });
    Fleet::new(room(8.0, 6.0, obstacles), agents)
}

#[test]
fn every_plan_for_a_random_fleet_is_safe_and_most_robots_arrive() {
    let (mut found, mut possible) = (0, 0);
    for_seeds(24, |random| {
        let fleet = random_fleet(random);
        for (agent, answer) in fleet.agents.iter().zip(sound_plan(&fleet)) {
            let planner = Planner::new(fleet.room.still(), agent.robot.clone());
            match (planner.plan(agent.trip, Method::Shortest), &answer) {
                (Err(why), _) => assert_eq!(answer, Err(Stranded::NoWay(why))),
                (Ok(_), answer) => {
                    assert!(!matches!(answer, Err(Stranded::NoWay(_))));
                    (found, possible) = (found + usize::from(answer.is_ok()), possible + 1);
                }
            }
        }
    });
    assert!(10 * found > 8 * possible, "only {found} of {possible} arrive");
}

#[test]
fn the_checker_finds_each_overlap_that_sampling_finds_and_no_later() {
    let mut overlaps = 0;
    for_seeds(24, |random| {
        let fleet = random_fleet(random);
        let reckless = |Agent { trip, .. }: &Agent| {
            let turned = Pose::new(trip.start.position, f64::from(random.i16(-200..200)));
            let waypoints =
                [(0.0, trip.start), (1.0, turned), (6.0, Pose::new(trip.goal, turned.angle))];
            Ok(TimedMotion::new(waypoints).unwrap())
        };
        let answers = Vec::from_iter(fleet.agents.iter().map(reckless));
        let first = fleet.checker(&answers).first_conflict();
        for sampled in
            (0..answers.len()).filter_map(|it| first_sampled_overlap(&fleet, &answers, it))
        {
            assert!(first.is_some_and(|it| it.time <= sampled + 1e-3), "{first:?}, but {sampled}");
            overlaps += 1;
        }
    });
    assert!(overlaps > 24);
}

#[test]
fn the_checker_gives_the_first_instant_and_both_parties() {
    let (disc, bar) = (robot(DISC), robot("box:4x0.02"));
    let first = |room: &Room, robots: &[(&Robot, TimedMotion)]| {
        let conflict = TimedChecker::new(room, robots.to_vec()).first_conflict()?;
        Some(((conflict.time * 100.0).round() / 100.0, conflict.robot, conflict.with))
    };
    let (open, rightward) =
        (room(8.0, 8.0, []), timed(&[(0.0, (1.0, 0.5), 0.0), (6.0, (7.0, 0.5), 0.0)]));
    let leftward = |y| timed(&[(0.0, (7.0, y), 0.0), (6.0, (1.0, y), 0.0)]);
    let head_on = [(&disc, rightward.clone()), (&disc, leftward(0.5))];
    assert_eq!(first(&open, &head_on), Some((2.5, 0, Party::Robot(1))));
    assert_eq!(first(&open, &[(&disc, rightward.clone()), (&disc, leftward(1.5))]), None);

    // The bar's side comes within 0.5 of the disc's middle at an angle of 60°.
    let turning = (&bar, timed(&[(0.0, (4.0, 4.0), 0.0), (1.8, (4.0, 4.0), 180.0)]));
    let beside = (&disc, timed(&[(0.0, (4.0, 5.02), 0.0)]));
    assert_eq!(first(&open, &[turning, beside]), Some((0.6, 0, Party::Robot(1))));

    let obstacle = |index| Party::Room(Blocker::Obstacle(index));
    assert_eq!(first(&door(), &head_on[..1]), Some((2.5, 0, obstacle(0))));
    let stays_under_it = timed(&[(27.0, (3.0, 0.5), 0.0), (28.0, (4.1, 0.5), 0.0)]);
    assert_eq!(first(&door(), &[(&disc, stays_under_it)]), Some((29.0, 0, obstacle(0))));
    let walled = room(8.0, 1.0, [door().obstacles()[0].clone(), block((2.5, 0.0), (3.0, 1.0))]);
    assert_eq!(first(&walled, &head_on[..1]), Some((1.0, 0, obstacle(1))));
}

#[test]
fn two_robots_swap_through_a_corridor_wherever_its_one_bay_is() {
    for (shape, bay) in [(DISC, 2.0), (DISC, 5.5), (DISC, 9.0), ("box:1x1", 5.5)] {
        let ends = [(0.5, 0.5), (11.5, 0.5)];
        let times = arrivals(
            corridor(bay),
            [agent(shape, ends[0], ends[1]), agent(shape, ends[1], ends[0])],
        );
        assert!(times.iter().sum::<f64>() < 33.0, "{times:?} with the bay at {bay}");
    }
}

#[test]
fn two_robots_swap_where_the_bay_lies_behind_one_of_them() {
    let ends = [(5.5, 0.5), (8.5, 0.5)];
    let times =
        arrivals(corridor(2.0), [agent(DISC, ends[0], ends[1]), agent(DISC, ends[1], ends[0])]);
    assert!(times.iter().all(|&time| time > 3.0), "{times:?}");
}

#[test]
fn a_robot_leaves_its_goal_to_let_another_by() {
    let agents = [agent(DISC, (5.5, 0.5), (5.5, 0.5)), agent(DISC, (0.5, 0.5), (11.5, 0.5))];
    let times = arrivals(corridor(3.0), agents);
    assert!(times[0] > 5.0 && times[1] < 13.0, "{times:?}");
}

#[test]
fn four_robots_get_over_a_crossing() {
    let corners = [(0.0, 0.0), (0.0, 5.0), (5.0, 0.0), (5.0, 5.0)];
    let crossing = room(9.0, 9.0, corners.map(|(x, y)| block((x, y), (x + 4.0, y + 4.0))));
    let ends = [(0.5, 4.5), (4.5, 0.5), (8.5, 4.5), (4.5, 8.5)];
    let times = arrivals(crossing, (0..4).map(|it| agent(DISC, ends[it], ends[(it + 2) % 4])));
    assert!(times.iter().sum::<f64>() < 64.0, "{times:?}");
}

#[test]
fn a_robot_waits_for_a_door_however_late_it_starts() {
    for (start, opening) in [(0.0, 7.0), (8.0, 17.0), (100_000.0, 100_007.0)] {
        let mut fleet = Fleet::new(door(), [agent(DISC, (0.5, 0.5), (7.5, 0.5))]);
        fleet.start_time = start;
        let arrival = sound_plan(&fleet)[0].as_ref().unwrap().arrival();
        // Its middle passes the door's corner at the opening, and its front a little before.
        assert!((3.49..3.51 + (SQRT_2 - 1.0) / 2.0).contains(&(arrival - opening)), "{arrival}");
    }
}

#[test]
fn a_robot_with_no_way_stays_and_the_others_keep_clear() {
    let swap = [agent(DISC, (0.5, 0.5), (5.5, 0.5)), agent(DISC, (7.5, 0.5), (2.5, 0.5))];
    let answers = sound_plan(&Fleet::new(room(8.0, 1.0, []), swap));
    assert_eq!(answers.iter().filter(|it| **it == Err(Stranded::NotFound)).count(), 1);

    let agents = [agent(DISC, (4.0, 2.0), (20.0, 2.0)), agent(DISC, (1.0, 2.0), (7.0, 2.0))];
    let answers = sound_plan(&Fleet::new(room(8.0, 4.0, []), agents));
    assert_eq!(answers[0], Err(Stranded::NoWay(NoWay::GoalBlocked)));
    assert!((6.3..6.6).contains(&answers[1].as_ref().unwrap().arrival()), "{answers:?}");

    let under_the_door = Fleet::new(door(), [agent(DISC, (0.5, 0.5), (4.1, 0.5))]);
    assert_eq!(sound_plan(&under_the_door), [Err(Stranded::NotFound)]);
}

#[test]
fn a_robot_is_planned_again_from_any_instant_around_the_others() {
    let ends = [(0.5, 0.5), (11.5, 0.5)];
    let fleet =
        Fleet::new(corridor(2.0), [agent(DISC, ends[0], ends[1]), agent(DISC, ends[1], ends[0])]);
    let motions = Vec::from_iter(fleet.plan().unwrap().into_iter().flatten());
    for (index, time) in (0..40).map(|it| (it % 2, 0.37 * it as f64)) {
        let mut again = Fleet::new(fleet.room.clone(), [fleet.agents[index].clone()]);
        (again.agents[0].trip.start, again.start_time) = (motions[index].pose_at(time), time);
        again.fixed.push((robot(DISC), motions[1 - index].clone()));
        let arrival = sound_plan(&again)[0].as_ref().map(TimedMotion::arrival).map_err(|it| *it);
        assert!(
            arrival.is_ok_and(|it| it < motions[index].arrival().max(time) + 0.5),
            "{arrival:?} from {time}"
        );
    }
}

#[test]
fn the_blocked_intervals_of_a_pose_follow_the_timetable() {
    let poses = [at(4.1, 0.5).into(), at(1.0, 0.5).into()];
    let blocked =
        Fleet::new(door(), []).blocked_intervals(&robot(DISC), &poses, 1.0..20.0).unwrap();
    let rounded = Vec::from_iter(
        blocked[0].iter().map(|it| [it.start, it.end].map(|it| (it * 100.0).round() / 100.0)),
    );
    assert_eq!((&rounded[..], blocked[1].len()), (&[[1.0, 7.0], [9.0, 17.0], [19.0, 20.0]][..], 0));
}

#[test]
fn a_plan_is_the_same_on_any_number_of_threads() {
    for_seeds(3, |random| {
        let fleet = random_fleet(random);
        let on = |threads| {
            rayon::ThreadPoolBuilder::new()
                .num_threads(threads)
                .build()
                .unwrap()
                .install(|| fleet.plan())
        };
        assert_eq!(on(1), on(3));
    });
}

#[test]
fn ends_may_touch_but_not_overlap() {
    let plan = |start, goal| {
        let agents = [
            agent(DISC, (6.0, 6.0), (6.0, 6.0)),
            agent("box:1x1", (1.0, 1.0), (1.0, 4.0)),
            agent(DISC, start, goal),
        ];
        Fleet::new(room(8.0, 8.0, []), agents).plan().map(|it| it.iter().flatten().count())
    };
    assert_eq!(plan((2.0, 1.0), (2.0, 4.0)), Ok(3));
    assert_eq!(plan((1.99, 1.0), (2.0, 4.0)), Err(FleetError::StartsOverlap(1, 2)));
    assert_eq!(plan((2.0, 1.0), (6.0, 6.0)), Err(FleetError::GoalsOverlap(0, 2)));
}

#[test]
fn a_timetable_may_not_run_backwards_or_jump() {
    let fault = |moves: &[(f64, f64)], repeats| {
        Timetable::new(moves.iter().map(|&(time, x)| (time, at(x, 0.0))), repeats).err()
    };
    assert_eq!(fault(&[(0.0, 0.0), (2.0, 1.0)], false), None);
    assert_eq!(fault(&[(2.0, 1.0), (2.0, 0.0)], false), Some(TimetableError::Backwards(1)));
    assert_eq!(fault(&[(2.0, 1.0)], true), Some(TimetableError::RepeatsWithJump(0)));
    assert_eq!(fault(&[(0.0, 1.0)], false), Some(TimetableError::StartsWithJump));
    assert_eq!(fault(&[(f64::NAN, 1.0)], false), Some(TimetableError::Time(0)));
}
