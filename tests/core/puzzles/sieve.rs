use wiggle_room::level::{Level, Miss};
use wiggle_room::planning::NoWay;

use super::{DOOR, judge, level, outcome};
use crate::support::at;

fn sieve() -> Level {
    level(
        DOOR,
        "(shape: Disc(0.3), start: (2, 2), goal: (18, 2)), (shape: Disc(0.9), start: (2, 7), goal: (18, 7))",
        "rules: Sieve(pieces: [Peg(0.2), Peg(0.2), Wall(2)], stop: [1], keep_out: 1), stars: (two: 2, three: 1)",
    )
}

fn with(pieces: &str) -> Result<u8, Miss> {
    outcome(&sieve(), &format!("Pieces([{pieces}])"))
}

#[test]
fn fewer_pieces_earn_more_stars() {
    assert_eq!(with("(piece: 0, at: (10, 5))"), Ok(3));
    assert_eq!(with("(piece: 0, at: (10, 5)), (piece: 2, at: (5, 5))"), Ok(2));
}

#[test]
fn the_unwanted_robot_drives_through_the_hole_that_is_left() {
    let verdict = judge(&sieve(), "Pieces([(piece: 0, at: (7, 5))])");
    assert_eq!(verdict.outcome, Err(Miss::GetsThrough(1)));
    assert_eq!(verdict.runs[1].motion.end().position, at(18.0, 7.0));
}

#[test]
fn the_wanted_robot_must_still_get_through() {
    assert_eq!(with("(piece: 2, at: (10, 5), angle: 90)"), Err(Miss::NoWay(0, NoWay::NoPath)));
}

#[test]
fn a_start_or_a_goal_cannot_be_buried_or_fenced_in() {
    assert_eq!(with("(piece: 0, at: (2, 7))"), Err(Miss::Trespasses(0, at(2.0, 7.0))));
    assert_eq!(with("(piece: 2, at: (18, 5.1))"), Err(Miss::Trespasses(2, at(18.0, 7.0))));
    assert_eq!(with("(piece: 2, at: (18, 5.05))"), Err(Miss::GetsThrough(1)));
}

#[test]
fn a_robot_that_does_not_fit_at_its_goal_is_not_stopped() {
    let mut level = sieve();
    level.robots[1].trip.goal = at(10.0, 9.0);
    assert_eq!(outcome(&level, "Pieces([])"), Err(Miss::NoWay(1, NoWay::GoalBlocked)));
}

#[test]
fn a_piece_is_used_once_and_cannot_be_shortened_by_sinking_it() {
    assert_eq!(with("(piece: 0, at: (10, 5)), (piece: 0, at: (7, 5))"), Err(Miss::Unsuited));
    assert!(matches!(with("(piece: 2, at: (10, 4), angle: 90)"), Err(Miss::Overlaps(2, _))));
    assert!(matches!(
        with("(piece: 2, at: (7, 5)), (piece: 1, at: (7, 5))"),
        Err(Miss::Overlaps(1, _))
    ));
}
