//! The built-in levels: each can be won with three stars, and none by the first answer that comes to
//! mind.

use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::path::Path;

use wiggle_room::geometry::Point;
use wiggle_room::level::{Answer, CampaignLevel, Kind, Level, Miss, Move, Puzzle, campaign};
use wiggle_room::planning::{Method, Planner, Robot, RobotShape};

use Lazy::{Shortest, Straight, WayOfADot, Written};

fn entries() -> impl Iterator<Item = &'static CampaignLevel> {
    campaign().iter().flat_map(|chapter| &chapter.levels)
}

fn puzzle(entry: &CampaignLevel) -> &Puzzle {
    entry.level.puzzle.as_ref().unwrap_or_else(|| panic!("{} has no puzzle", entry.file))
}

fn id(entry: &CampaignLevel) -> &str {
    puzzle(entry).id.as_deref().unwrap_or_else(|| panic!("{} has no id", entry.file))
}

#[test]
fn there_are_at_least_36_levels_and_six_of_each_kind() {
    assert!(entries().count() >= 36);
    for kind in [Kind::Route, Kind::Careful, Kind::Piano, Kind::Clear, Kind::Sieve, Kind::Sofa] {
        let count = entries().filter(|entry| puzzle(entry).kind() == kind).count();
        assert!(count >= 6, "only {count} {kind} levels");
    }
}

#[test]
fn no_two_levels_share_an_id_or_a_name() {
    let (mut ids, mut names) = (HashSet::new(), HashSet::new());
    for entry in entries() {
        assert!(ids.insert(id(entry)), "{} repeats an id", entry.file);
        assert!(names.insert(&entry.level.name), "{} repeats a name", entry.file);
    }
}

#[test]
fn every_level_states_its_idea_and_has_a_short_brief_and_a_few_hints() {
    for entry @ CampaignLevel { file, .. } in entries() {
        let text = fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(file)).unwrap();
        let idea = text.lines().map_while(|line| line.strip_prefix("//"));
        assert!(idea.flat_map(str::split_whitespace).count() >= 10, "{file} states no idea");
        let Puzzle { brief, hints, .. } = puzzle(entry);
        let brief_length = brief.as_ref().map_or(0, |brief| brief.chars().count());
        assert!((1..70).contains(&brief_length), "{file} has a brief of {brief_length} characters");
        assert!((1..=3).contains(&hints.len()), "{file} has {} hints", hints.len());
    }
}

#[test]
fn every_level_passes_its_audit_with_three_stars() {
    for entry in entries() {
        let audit = entry.level.audit();
        assert_eq!((audit.flaw, audit.stars), (None, 3), "{}", entry.file);
    }
}

#[test]
fn every_reference_solution_lies_on_the_grid_that_a_mouse_can_hit() {
    let is_on_grid = |point: &Point| point.to_units().iter().all(|units| units % 0.25 == 0.0);
    for entry in entries() {
        let fits = match puzzle(entry).solution.as_ref().unwrap() {
            Answer::Moves(moves) => {
                let mission = &entry.level.robots[0];
                let motion = Move::motion(moves, &mission.robot, mission.trip.start);
                motion.poses().iter().all(|at| is_on_grid(&at.position) && at.angle % 15.0 == 0.0)
            }
            Answer::Pieces(placed) => placed
                .iter()
                .all(|one| is_on_grid(&one.pose.position) && one.pose.angle % 15.0 == 0.0),
            Answer::Outline(corners) => corners.iter().all(is_on_grid),
            other => panic!("{} has an unknown kind of answer: {other:?}", entry.file),
        };
        assert!(fits, "{}", entry.file);
    }
}

#[test]
fn the_table_of_lazy_answers_names_every_level_and_no_other() {
    let listed: BTreeSet<_> = LAZY_ANSWERS.iter().map(|&(id, _)| id).collect();
    let built_in: BTreeSet<_> = entries().map(id).collect();
    let unmatched: Vec<_> = listed.symmetric_difference(&built_in).collect();
    assert!(unmatched.is_empty(), "{unmatched:?}");
}

#[test]
fn no_lazy_answer_earns_three_stars() {
    for entry in entries() {
        for (name, lazy) in LAZY_ANSWERS.iter().filter(|&&(name, _)| name == id(entry)) {
            let outcome = puzzle(entry).judge(&entry.level, &lazy.answer(&entry.level)).outcome;
            // Any other miss means that the answer is mistyped, and proves nothing about the level.
            let is_beaten_fairly = matches!(
                outcome,
                Ok(1 | 2)
                    | Err(Miss::Collides(..)
                        | Miss::NoWay(..)
                        | Miss::GetsThrough(_)
                        | Miss::NoStar)
            );
            assert!(is_beaten_fairly, "{name}: {lazy:?} gives {outcome:?}");
        }
    }
}

/// What a player tries who has not seen a level's idea.
#[derive(Debug)]
enum Lazy {
    /// One slide to the goal.
    Straight,
    /// The robot's shortest way.
    Shortest,
    /// The shortest way if the robot had no size.
    WayOfADot,
    /// An answer as a level file has it.
    Written(&'static str),
}

impl Lazy {
    fn answer(&self, level: &Level) -> Answer {
        let mission = &level.robots[0];
        let shortest_for = |robot: Robot| {
            let planner = Planner::new(level.room(), robot);
            let motion = planner.plan(mission.trip, Method::Shortest).unwrap();
            Answer::Moves(motion.moves().map(|(_, to)| Move::Slide(to.position)).collect())
        };
        match self {
            Straight => Answer::Moves(vec![Move::Slide(mission.trip.goal)]),
            Shortest => shortest_for(mission.robot.clone()),
            WayOfADot => shortest_for(Robot::new(RobotShape::Disc(0.01)).unwrap()),
            Written(text) => ron::from_str(text).unwrap(),
        }
    }
}

/// By the level's id. The comment at the top of each level says why these fail.
const LAZY_ANSWERS: &[(&str, Lazy)] = &[
    // Route
    ("mind-your-elbows", Straight),
    ("mind-your-elbows", WayOfADot),
    ("giraffe", Straight),
    ("giraffe", WayOfADot),
    ("giraffe", Written("Moves([Slide(4.25, 0.75), Slide(14.5, 0.75), Slide(17.5, 5)])")),
    ("against-the-grain", Straight),
    ("against-the-grain", WayOfADot),
    ("seagull", Straight),
    ("seagull", WayOfADot),
    ("inside-out", Straight),
    ("thin-air", Straight),
    ("thin-air", WayOfADot),
    // Careful
    ("one-egg", Shortest),
    ("grand-avenue", Shortest),
    ("full-tray", Shortest),
    ("full-tray", Straight),
    ("glass-chair", Shortest),
    ("stone-circle", Shortest),
    ("crescent-moon", Shortest),
    // Clear
    ("just-enough", Written("Pieces([(piece: 0, at: (5, 6.5))])")),
    ("three-nudges", Written("Pieces([(piece: 0, at: (7, 2))])")),
    (
        "weightless",
        Written(
            "Pieces([(piece: 1, at: (4.5, 8.75)), (piece: 2, at: (8, 8.75)),
             (piece: 3, at: (11.5, 8.75)), (piece: 4, at: (15.75, 4.5))])",
        ),
    ),
    ("ajar", Written("Pieces([(piece: 0, at: (6.25, 3.75))])")),
    ("over-the-fence", Written("Pieces([(piece: 0, at: (11.5, 1.75))])")),
    ("two-spires", Written("Pieces([(piece: 0, at: (12.75, 2))])")),
    (
        "tumblers",
        Written(
            "Pieces([(piece: 3, at: (7, 8.75)), (piece: 4, at: (12, 8.75)),
             (piece: 1, at: (10, 6.75)), (piece: 0, at: (10, 3.25))])",
        ),
    ),
    // Piano
    ("end-first", Straight),
    ("end-first", Written("Moves([Slide(4, 4), Turn(-6), Slide(10, 4), Turn(6), Slide(11, 4)])")),
    ("long-way-round", Written("Moves([Turn(-6), Slide(14, 5), Turn(-6)])")),
    ("long-way-round", Written("Moves([Turn(6), Slide(14, 5), Turn(6)])")),
    ("long-way-round", Written("Moves([Turn(6), Slide(16, 5), Turn(6), Slide(14, 5)])")),
    ("three-point-turn", Written("Moves([Slide(3.75, 3.25), Turn(12), Slide(2.25, 3)])")),
    (
        "three-point-turn",
        Written(
            "Moves([Slide(18, 2.75), Turn(3), Slide(18.25, 2.25), Turn(2), Slide(18, 2.25),
             Turn(2), Slide(17, 2.75), Turn(5), Slide(2.25, 3)])",
        ),
    ),
    ("orchard", Written("Moves([Slide(8, 4), Turn(12), Slide(16.25, 8)])")),
    (
        "orchard",
        Written(
            "Moves([Slide(4.75, 4.25), Turn(2), Slide(7.5, 5.5), Turn(6), Slide(5.75, 8.25),
             Turn(4), Slide(16.25, 8)])",
        ),
    ),
    ("curved-needle", Written("Moves([Turn(-5), Slide(8, 2.5), Slide(15, 5.25)])")),
    (
        "curved-needle",
        Written(
            "Moves([Slide(10.5, 6), Turn(-6), Slide(10.25, 6), Turn(-5), Slide(10.5, 6),
             Turn(-6), Slide(15, 5.25)])",
        ),
    ),
    ("legs-first", Written("Moves([Slide(3.5, 6), Slide(14.5, 6), Slide(14.5, 3)])")),
    (
        "legs-first",
        Written(
            "Moves([Turn(4), Slide(7.5, 4.75), Turn(-2), Slide(9, 4.5), Turn(-4),
             Slide(10.5, 4.75), Turn(-2), Slide(14.5, 3), Turn(4)])",
        ),
    ),
    // Sieve
    ("cat-flap", Written("Pieces([(piece: 0, at: (7, 3.5)), (piece: 1, at: (7, 4.5))])")),
    ("two-birds", Written("Pieces([(piece: 0, at: (8.25, 5.25))])")),
    ("two-birds", Written("Pieces([(piece: 0, at: (8.25, 5.25)), (piece: 1, at: (10.5, 7.5))])")),
    ("switchback", Written("Pieces([(piece: 0, at: (12.5, 9.5))])")),
    ("switchback", Written("Pieces([(piece: 0, at: (12.5, 3.75))])")),
    ("goldilocks", Written("Pieces([(piece: 0, at: (10.5, 6.5), angle: 90)])")),
    ("goldilocks", Written("Pieces([(piece: 0, at: (10.5, 6.5))])")),
    ("twins", Written("Pieces([(piece: 0, at: (11.5, 4.5))])")),
    ("twins", Written("Pieces([(piece: 0, at: (9.5, 3.25))])")),
    ("wolf-and-sheep", Written("Pieces([(piece: 0, at: (7, 1))])")),
    ("wolf-and-sheep", Written("Pieces([(piece: 0, at: (10, 4))])")),
    // Sofa
    ("room-to-grow", Written("Outline([(2, 2.5), (5, 2.5), (5, 5.5), (2, 5.5)])")),
    ("room-to-grow", Written("Outline([(1, 1.5), (6, 1.5), (6, 6.5), (1, 6.5)])")),
    ("door-and-hatch", Written("Outline([(2, 5), (4, 5), (4, 7), (2, 7)])")),
    ("door-and-hatch", Written("Outline([(1.5, 5), (6.5, 5), (6.5, 7), (1.5, 7)])")),
    (
        "comb",
        Written(
            "Outline([(8, 6), (1, 6), (1, 12), (8, 12), (8, 11.25), (4.75, 11.25),
             (4.25, 10.75), (4.75, 10.25), (6.75, 10.25), (6.5, 10), (7, 9.5), (8, 9.5),
             (8, 9), (2.5, 9), (2, 8.5), (2.5, 8), (8, 8), (8, 7.5), (4, 7.5), (3.5, 7),
             (4, 6.5), (8, 6.5)])",
        ),
    ),
    (
        "comb",
        Written(
            "Outline([(8, 12), (8, 6), (1, 6), (1, 12), (2, 12), (2, 8.5), (2.5, 8), (3, 8.5),
             (3, 12), (3.5, 12), (3.5, 7), (4, 6.5), (4.5, 7), (4.5, 10.5), (4.75, 10.25),
             (5, 10.5), (5, 8.5), (5.5, 8), (6, 8.5), (6, 12), (6.5, 12), (6.5, 10), (7, 9.5),
             (7.5, 10), (7.5, 12)])",
        ),
    ),
    (
        "about-face",
        Written(
            "Outline([(0.5, 4), (6.5, 4), (6.5, 5.25), (4, 5.25), (4, 6.75), (6.5, 6.75),
             (6.5, 8), (0.5, 8), (0.5, 6.75), (3, 6.75), (3, 5.25), (0.5, 5.25)])",
        ),
    ),
    (
        "about-face",
        Written(
            "Outline([(0.5, 4), (6.5, 4), (6.5, 8), (0.5, 8), (0.5, 6.75), (3, 6.75),
             (3, 5.25), (0.5, 5.25)])",
        ),
    ),
    ("horseshoe", Written("Outline([(1, 5), (7, 5), (7, 6.75), (1, 6.75)])")),
    (
        "horseshoe",
        Written("Outline([(1, 3.5), (2.25, 3.5), (7, 8.25), (7, 9.5), (6, 9.5), (1, 4.5)])"),
    ),
    (
        "horseshoe",
        Written("Outline([(1, 3.5), (1, 8.5), (2, 9.5), (7, 9.5), (7, 8), (2.5, 8), (2.5, 3.5)])"),
    ),
    ("moving-sofa", Written("Outline([(4.5, 9.25), (7.75, 9.25), (7.75, 12.25), (4.5, 12.25)])")),
    (
        "moving-sofa",
        Written(
            "Outline([(6.75, 12.25), (8.5, 11.25), (9.5, 10), (9.75, 9.25), (2.25, 9.25),
             (2.5, 10), (3.5, 11.25), (5.25, 12.25)])",
        ),
    ),
];
