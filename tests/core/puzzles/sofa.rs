use wiggle_room::level::{Level, Miss};
use wiggle_room::planning::NoWay;

use super::{DOOR, judge, level, outcome};
use crate::support::at;

fn sofa(turning: &str, goal_zone: &str) -> Level {
    level(
        DOOR,
        &format!("(shape: Polygon([(0, 0), (1, 0), (1, 1), (0, 1)]), start: (2, 2), goal: (16, 5), {turning})"),
        &format!(
            "rules: Sofa(start_zone: (min: (1, 1), max: (7, 9)), goal_zone: {goal_zone}, thinnest: 0.5),
             stars: (one: 2, two: 8, three: 12)"
        ),
    )
}

const WIDE: &str = "(min: (13, 1), max: (19, 9))";

fn shaped(corners: &str) -> Result<u8, Miss> {
    outcome(&sofa("", WIDE), &format!("Outline([{corners}])"))
}

#[test]
fn more_area_earns_more_stars_and_an_exact_fit_counts() {
    assert_eq!(shaped("(1, 1), (7, 1), (7, 3), (1, 3)"), Ok(3));
    assert_eq!(shaped("(1, 1), (1, 3), (5, 3), (5, 1)"), Ok(2));
    assert_eq!(shaped("(1, 1), (2, 1), (2, 2), (1, 2)"), Err(Miss::NoStar));
    assert_eq!(shaped("(1, 1), (7, 1), (7, 3.01), (1, 3.01)"), Err(Miss::NoWay(0, NoWay::NoPath)));
}

#[test]
fn a_sofa_that_may_turn_is_turned() {
    let upright = "Outline([(3, 1), (5, 1), (5, 8), (3, 8)])";
    assert_eq!(outcome(&sofa("", WIDE), upright), Err(Miss::NoWay(0, NoWay::NoPath)));
    let level = sofa("turn_steps: 4", "(min: (12, 4), max: (19, 6))");
    let verdict = judge(&level, upright);
    assert_eq!((verdict.outcome, verdict.runs[0].motion.end().position), (Ok(3), at(15.5, 5.0)));
}

#[test]
fn the_whole_sofa_starts_and_ends_inside_its_zones() {
    assert_eq!(shaped("(1, 4), (17, 4), (7, 6), (1, 6)"), Err(Miss::OutsideZone(at(17.0, 4.0))));
    let small_goal = sofa("", "(min: (14, 1), max: (19, 9))");
    let long = "Outline([(1, 1), (7, 1), (7, 3), (1, 3)])";
    assert_eq!(outcome(&small_goal, long), Err(Miss::NoWay(0, NoWay::NoPath)));
}

#[test]
fn a_sofa_has_no_thin_neck_and_no_thin_limb() {
    let dumbbell = |top: f64| {
        shaped(&format!(
            "(1, 1), (7, 1), (7, 3), (4.1, 3), (4.1, {top}), (3.9, {top}), (3.9, 3), (1, 3)"
        ))
    };
    assert_eq!(dumbbell(1.5), Ok(2));
    assert!(
        matches!(dumbbell(1.45), Err(Miss::TooThin(place)) if (3.9..4.1).contains(&place.to_units()[0]))
    );
    let whisker = "(1, 1), (7, 1), (7, 1.2), (4, 1.2), (4, 3), (1, 3)";
    let hugging_whisker =
        "(1, 1), (7, 1), (7, 2.5), (1.1, 2.5), (1.1, 2.6), (7, 2.6), (7, 2.7), (1, 2.7)";
    for thin in
        [whisker, hugging_whisker, "(1, 1), (7, 1), (7, 1.4), (1, 1.4)", "(1, 1), (7, 1), (1, 2)"]
    {
        assert!(matches!(shaped(thin), Err(Miss::TooThin(_))), "{thin}");
    }
    assert_eq!(shaped("(1, 1), (5, 1), (3, 3)"), Ok(1));
}

#[test]
fn area_is_not_counted_twice_by_an_outline_that_crosses_itself() {
    for tangled in
        ["(1, 1), (7, 3), (7, 1), (1, 3)", "(1, 1), (7, 1), (1, 3), (1, 1), (7, 1), (1, 3)", ""]
    {
        assert!(matches!(shaped(tangled), Err(Miss::BadOutline(_))), "{tangled}");
    }
}
