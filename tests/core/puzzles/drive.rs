use wiggle_room::level::{Level, Miss};

use super::{DOOR, judge, level, outcome};
use crate::support::{at, distance};

const DISC: &str = "(shape: Disc(0.5), start: (2, 2), goal: (18, 2))";

fn route() -> Level {
    level(DOOR, DISC, "rules: Route, stars: (two: 20, three: 17)")
}

#[test]
fn a_shorter_route_earns_more_stars() {
    let through = |y| outcome(&route(), &format!("Moves([Slide(10, {y}), Slide(18, 2)])"));
    assert_eq!([through(4.6), through(5.4)], [Ok(3), Ok(2)]);
    assert_eq!(outcome(&route(), "Moves([Slide(2, 5), Slide(18, 5), Slide(18, 2)])"), Ok(1));
}

#[test]
fn a_route_that_collides_is_driven_up_to_the_spot() {
    let verdict = judge(&route(), "Moves([Slide(4, 2), Slide(18, 2)])");
    assert!(matches!(verdict.outcome, Err(Miss::Collides(1, hit)) if hit.spot == at(10.0, 2.0)));
    assert!(distance(verdict.runs[0].motion.end().position, at(9.5, 2.0)) < 0.002);
    assert_eq!((verdict.score, verdict.runs[0].arrives), (16.0, false));
}

#[test]
fn a_route_must_go_all_the_way_and_may_not_turn() {
    assert_eq!(outcome(&route(), "Moves([Slide(10, 5), Slide(17.99, 2)])"), Err(Miss::FallsShort));
    assert_eq!(
        outcome(&route(), "Moves([Turn(1), Slide(10, 5), Slide(18, 2)])"),
        Err(Miss::Unsuited)
    );
    assert_eq!(outcome(&route(), "Pieces([])"), Err(Miss::Unsuited));
}

#[test]
fn careful_scores_the_least_gap_and_the_planners_answer_is_the_best() {
    let level = level(DOOR, DISC, "rules: Careful, stars: (one: 0.05, two: 0.3, three: 0.498)");
    let through =
        |y| outcome(&level, &format!("Moves([Slide(8, {y}), Slide(12, {y}), Slide(18, 2)])"));
    assert_eq!([5.0, 5.2, 5.4, 5.5].map(through), [Ok(3), Ok(2), Ok(1), Err(Miss::NoStar)]);
    let puzzle = level.puzzle.as_ref().unwrap();
    assert_eq!(puzzle.judge(&level, &puzzle.best_answer(&level).unwrap()).outcome, Ok(3));
}

#[test]
fn piano_counts_moves_and_minds_every_angle_of_a_turn() {
    let plank = "(shape: Polygon([(-0.2, -2), (0.2, -2), (0.2, 2), (-0.2, 2)]), start: (3, 5), goal: (17, 5),
                  turn_steps: 8, goal_angle: 90)";
    let level = level(DOOR, plank, "rules: Piano, stars: (two: 3, three: 2)");
    assert_eq!(outcome(&level, "Moves([Turn(-6), Turn(0), Slide(17, 5), Slide(17, 5)])"), Ok(3));
    assert_eq!(outcome(&level, "Moves([Turn(1), Turn(1), Slide(17, 5)])"), Ok(2));
    assert_eq!(outcome(&level, "Moves([Turn(-2), Slide(17, 5)])"), Err(Miss::WrongAngle));
    let spin_in_door = "Moves([Turn(2), Slide(10, 5), Turn(8), Slide(17, 5)])";
    assert!(matches!(outcome(&level, spin_in_door), Err(Miss::Collides(2, _))));
}
