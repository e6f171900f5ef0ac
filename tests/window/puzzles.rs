//! Puzzles are won by the mouse alone, and by the keys alone.

use wiggle_room::level::campaign;

use crate::desktop::{Desktop, Picture};
use crate::places::*;
use crate::{GROWN, ROBOT};

fn open_the_map(desktop: &mut Desktop) {
    desktop.start(&[]);
    desktop.wait_for("the title", |picture| picture.middle_of(ROBOT, STAGE).is_some());
    desktop.click(ALL_LEVELS_ON_TITLE);
}

/// For each chapter whose first level is open, the stars under that.
fn stars_on_the_map(map: &Picture) -> Vec<usize> {
    let is_marker = |&[x, y]: &[f64; 2]| {
        [-18.0, 18.0].iter().all(|side| map.at([x + side, y]).iter().all(|&it| it < 170))
    };
    let count = |[x, y]: [f64; 2]| {
        [-14.8, 0.0, 14.8].iter().filter(|&along| map.at([x + along, y + 22.5]) == ROBOT).count()
    };
    (0..campaign().len()).map(first_marker).filter(is_marker).map(count).collect()
}

fn has_three_stars(picture: &Picture) -> bool {
    picture.at(THIRD_STAR) == ROBOT && picture.at(NEXT) == ROBOT
}

fn solve(desktop: &Desktop, chapter: usize) {
    let at = stage_of(chapter);
    let drag_through = |places: &[(f64, f64)]| {
        desktop.drag_through(&Vec::from_iter(places.iter().map(|&(x, y)| at(x, y))))
    };
    match campaign()[chapter].title.as_str() {
        // It slides along the block, and the goal pulls it in.
        "Route" => drag_through(&[
            (2.0, 2.0),
            (2.6, 2.7),
            (4.75, 5.1),
            (6.0, 4.9),
            (9.4, 5.0),
            (12.1, 2.1),
        ]),
        // A little off the middle, as a hand would be.
        "Careful" => drag_through(&[(2.5, 2.5), (4.5, 5.1), (9.5, 4.9), (11.5, 2.5)]),
        "Clear the way" => desktop.drag(at(7.0, 4.0), at(7.0, 4.5)),
        "Piano" => {
            // By the knob beyond the plank's end.
            desktop.drag(at(3.0, 6.4), at(5.4, 4.0));
            desktop.drag(at(3.0, 4.0), at(11.0, 4.0));
            desktop.drag(at(13.4, 4.0), at(11.0, 6.4));
        }
        "Sieve" => desktop.drag(TRAY, at(7.0, 4.0)),
        "Sofa" => {
            for (x, to_x) in [(2.5, 1.0), (4.5, 6.0)] {
                desktop.drag(at(x, 3.25), at(to_x, 2.5));
                desktop.drag(at(x, 4.75), at(to_x, 5.5));
            }
        }
        other => panic!("no gestures are known for the chapter {other}"),
    }
}

#[test]
#[ignore = "needs a virtual display"]
fn a_level_of_each_kind_is_won_by_dragging_and_its_stars_outlast_a_restart() {
    let mut desktop = Desktop::new();
    open_the_map(&mut desktop);
    let mut stars = vec![0; campaign().len()];
    for chapter in 0..stars.len() {
        desktop.wait_for("the map", |picture| stars_on_the_map(picture) == stars);
        desktop.click(first_marker(chapter));
        desktop.wait_for("the puzzle", |picture| stars_on_the_map(picture).len() < 2);
        solve(&desktop, chapter);
        if !["Route", "Careful", "Piano"].contains(&campaign()[chapter].title.as_str()) {
            desktop.click(GO);
            // Next appears where Go was, and would light up under the pointer.
            desktop.move_to([640.0, 20.0]);
        }
        desktop.wait_for("three stars", has_three_stars);
        desktop.click(ALL_LEVELS_IN_RESULTS);
        stars[chapter] = 3;
    }
    open_the_map(&mut desktop);
    desktop.wait_for("the stars of before", |picture| stars_on_the_map(picture) == [3; 6]);
}

const ROUND_THE_BLOCK: &str = "(version: 1, bounds: (min: (0, 0), max: (20, 12)),
    obstacles: [(shape: Polygon([(9, 0), (11, 0), (11, 8), (9, 8)]))],
    robots: [(shape: Disc(0.6), start: (3, 2), goal: (19.4, 2))],
    puzzle: (rules: Route, stars: (two: 60, three: 50)))";

#[test]
#[ignore = "needs a virtual display"]
fn a_level_is_won_by_keys_alone() {
    let mut desktop = Desktop::new();
    desktop.play("block.ron", ROUND_THE_BLOCK);
    let has_body_at = |x, y| move |picture: &Picture| has_robot_at(picture, hall(x, y));
    desktop.wait_for("the robot at its start", has_body_at(3.0, 2.0));
    desktop.hold("Up", "the robot at the top", has_body_at(3.0, 11.4));
    desktop.hold("Right", "the robot in the corner", has_body_at(19.4, 11.4));
    desktop.hold("Down", "three stars", has_three_stars);
}

#[test]
#[ignore = "needs a virtual display"]
fn a_level_is_won_by_waypoints() {
    let mut desktop = Desktop::new();
    desktop.play("block.ron", ROUND_THE_BLOCK);
    desktop.wait_for("the robot", |picture| picture.middle_of(ROBOT, STAGE).is_some());
    for (x, y) in [(7.0, 10.0), (13.0, 10.0), (19.4, 2.0)] {
        desktop.click(hall(x, y));
    }
    desktop.wait_for("three stars", has_three_stars);
}

/// The little robot that carries a round load stands in its middle.
pub fn has_robot_at(picture: &Picture, [x, y]: [f64; 2]) -> bool {
    picture.middle_of(ROBOT, STAGE).is_some_and(|it| (it[0] - x).hypot(it[1] - y) < 10.0)
}

#[test]
#[ignore = "needs a virtual display"]
fn tab_turns_the_room_into_configuration_space_and_back() {
    let mut desktop = Desktop::new();
    desktop.play("block.ron", ROUND_THE_BLOCK);
    let is_the_room = |it: &Picture| {
        has_robot_at(it, hall(3.0, 2.0)) && it.at([5.0, 5.0]).iter().all(|&it| it > 200)
    };
    desktop.wait_for("the room", is_the_room);
    desktop.press("Tab");
    // The side has slid in, and the room is 908 pixels wide.
    let at = |x: f64, y: f64| [40.0 + 45.4 * x, 363.0 + 45.4 * (6.0 - y)];
    desktop.wait_for("walls that have swollen by the radius", |it| {
        [8.5, 8.3].map(|x| it.at(at(x, 4.5)) == GROWN) == [true, false]
    });
    desktop.press("Tab");
    desktop.wait_for("the room again", is_the_room);
}

#[test]
#[ignore = "needs a virtual display"]
fn a_win_is_saved_as_a_gif_and_explained_in_the_lab() {
    let mut desktop = Desktop::new();
    desktop.play("block.ron", ROUND_THE_BLOCK);
    desktop.wait_for("the robot", |picture| has_robot_at(picture, hall(3.0, 2.0)));
    desktop.drag_through(
        &[(3.0, 2.0), (7.0, 10.0), (13.0, 10.0), (19.4, 2.0)].map(|(x, y)| hall(x, y)),
    );
    desktop.wait_for("three stars", has_three_stars);
    desktop.click(SAVE_THE_REPLAY);
    let file = desktop.data_folder().join("replays/level.gif");
    desktop.wait_for("that it has saved the replay", |_| file.exists());
    let bytes = std::fs::read(&file).unwrap();
    assert!(bytes.starts_with(b"GIF89a") && bytes.len() < 3_000_000);
    desktop.click(WHY);
    desktop.wait_for("the lesson", |picture| {
        picture.at(THIRD_STAR) != ROBOT && picture.at([5.0, 5.0]).iter().all(|&it| it < 50)
    });
    desktop.press("Escape");
    desktop.wait_for("the room again", |picture| picture.at([5.0, 5.0]).iter().all(|&it| it > 200));
}
