use wiggle_room::level::{Level, Miss};
use wiggle_room::planning::{Blocker, NoWay};

use super::{DOOR, judge, level, outcome};

fn blocked_door() -> Level {
    level(
        DOOR,
        "(shape: Disc(0.75), start: (2, 5), goal: (18, 5))",
        "rules: Clear(crates: [(shape: Box(2, 2), at: (9, 5)), (shape: Box(2, 2), at: (5, 8))]),
         stars: (two: 3, three: 1.5)",
    )
}

fn first_crate_at(place: &str) -> Result<u8, Miss> {
    outcome(&blocked_door(), &format!("Pieces([(piece: 0, at: {place})])"))
}

#[test]
fn less_shifting_earns_more_stars() {
    assert_eq!(["(7.5, 5)", "(7, 5)", "(15, 2)"].map(first_crate_at), [Ok(3), Ok(2), Ok(1)]);
    assert_eq!(first_crate_at("(7.6, 5)"), Err(Miss::NoWay(0, NoWay::NoPath)));
}

#[test]
fn a_turn_costs_too_even_one_that_maps_the_crate_onto_itself() {
    let verdict = judge(&blocked_door(), "Pieces([(piece: 1, at: (5, 8), angle: 90)])");
    assert_eq!(verdict.score, 2.0);
}

#[test]
fn a_crate_cannot_be_hidden_in_a_wall_another_crate_or_outside() {
    let blocker = |place| match first_crate_at(place) {
        Err(Miss::Overlaps(0, hit)) => hit.with,
        other => panic!("{other:?}"),
    };
    let expected = [Blocker::Obstacle(0), Blocker::Obstacle(2), Blocker::Bounds, Blocker::Bounds];
    assert_eq!(["(10, 2)", "(5, 8)", "(5, 0.9)", "(5, -30)"].map(blocker), expected);
}

#[test]
fn a_crate_cannot_bury_the_robot_or_be_moved_twice() {
    assert_eq!(first_crate_at("(2, 5)"), Err(Miss::NoWay(0, NoWay::StartBlocked)));
    for answer in ["(piece: 0, at: (7, 5)), (piece: 0, at: (9, 5))", "(piece: 2, at: (7, 5))"] {
        assert_eq!(outcome(&blocked_door(), &format!("Pieces([{answer}])")), Err(Miss::Unsuited));
    }
}
