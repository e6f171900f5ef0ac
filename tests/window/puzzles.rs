//! Puzzles are won by the mouse alone, and by the keys alone.

use wiggle_room::level::campaign;

use crate::desktop::{Desktop, Picture};
use crate::{OBSTACLE, ROBOT, pixel};

const PANEL: [u8; 3] = [0x16, 0x23, 0x3b];

const CONTROL: [u8; 3] = [0x24, 0x33, 0x54];
const HINT: [f64; 2] = [1012.0, 678.0];
const STAGE: [[f64; 2]; 2] = [[52.0, 84.0], [972.0, 636.0]];
const ALL_LEVELS_ON_TITLE: [f64; 2] = [1122.0, 335.0];
const ALL_LEVELS_IN_RESULTS: [f64; 2] = [1122.0, 306.0];
const GO: [f64; 2] = [1120.0, 664.0];
const TRAY: [f64; 2] = [1070.0, 256.0];
const THIRD_STAR_IN_RESULTS: [f64; 2] = [1177.0, 150.0];
/// Just inside the left edge of the map's first column of cards.
const FIRST_CARDS: f64 = 256.0;

/// Where the first level of a chapter is shown.
pub fn stage_of(chapter: usize) -> impl Fn(f64, f64) -> [f64; 2] {
    let bounds = campaign()[chapter].levels[0].level.bounds;
    let ([left, bottom], [right, top]) = (bounds.min().to_units(), bounds.max().to_units());
    let [min, max] = STAGE;
    let scale = ((max[0] - min[0]) / (right - left)).min((max[1] - min[1]) / (top - bottom));
    move |x, y| {
        let offset = [x - left.midpoint(right), bottom.midpoint(top) - y];
        [0, 1].map(|axis| min[axis].midpoint(max[axis]) + offset[axis] * scale)
    }
}

/// The top right and the bottom right of each chapter's first card.
fn first_cards(map: &Picture) -> Vec<[[f64; 2]; 2]> {
    let is_card = |x: f64, y: f64| map.at([x, y]) == PANEL;
    let rows: Vec<f64> = (0..720).map(f64::from).filter(|&y| is_card(FIRST_CARDS, y)).collect();
    let corners = |rows: &[f64]| {
        let (top, bottom) = (rows[0], rows[rows.len() - 1]);
        let columns = (FIRST_CARDS as u32..1280).map(f64::from);
        let right = columns.take_while(|&x| is_card(x, top + 2.0)).last().unwrap_or(FIRST_CARDS);
        [[right, top], [right, bottom]]
    };
    rows.chunk_by(|above, below| above + 1.0 == *below).map(corners).collect()
}

fn stars_on_first_cards(map: &Picture) -> Vec<usize> {
    let count = |[[right, top], [_, bottom]]: [[f64; 2]; 2]| {
        let middle = top.midpoint(bottom) - 8.5;
        [-17.0, 0.0, 17.0]
            .iter()
            .filter(|&down| map.at([right - 13.0, middle + down]) == ROBOT)
            .count()
    };
    first_cards(map).into_iter().take(campaign().len()).map(count).collect()
}

fn open_the_map(desktop: &mut Desktop) {
    desktop.start(&[]);
    desktop.wait_for("the title", |picture| picture.middle_of(ROBOT, STAGE).is_some());
    desktop.click(ALL_LEVELS_ON_TITLE);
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
        let map = desktop.wait_for("the map", |picture| stars_on_first_cards(picture) == stars);
        let [[_, top], [_, bottom]] = first_cards(&map)[chapter];
        desktop.click([FIRST_CARDS + 40.0, top.midpoint(bottom)]);
        desktop.wait_for("the puzzle", |picture| {
            picture.at(HINT) == CONTROL && picture.middle_of(OBSTACLE, STAGE).is_some()
        });
        solve(&desktop, chapter);
        if !["Route", "Careful", "Piano"].contains(&campaign()[chapter].title.as_str()) {
            desktop.click(GO);
        }
        desktop.wait_for("three stars", |picture| picture.at(THIRD_STAR_IN_RESULTS) == ROBOT);
        desktop.click(ALL_LEVELS_IN_RESULTS);
        stars[chapter] = 3;
    }
    open_the_map(&mut desktop);
    desktop.wait_for("the stars of before", |picture| stars_on_first_cards(picture) == [3; 6]);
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
    // Between an eye and the glow of a contact.
    let has_body_at = |x, y| move |picture: &Picture| picture.at(pixel(x + 0.3, y + 0.38)) == ROBOT;
    desktop.wait_for("the robot at its start", has_body_at(3.0, 2.0));
    desktop.hold("Up", "the robot at the top", has_body_at(3.0, 11.4));
    desktop.hold("Right", "the robot in the corner", has_body_at(19.4, 11.4));
    desktop.hold("Down", "three stars", |picture| picture.at(THIRD_STAR_IN_RESULTS) == ROBOT);
}

#[test]
#[ignore = "needs a virtual display"]
fn a_level_is_won_by_waypoints() {
    let mut desktop = Desktop::new();
    desktop.play("block.ron", ROUND_THE_BLOCK);
    desktop.wait_for("the robot", |picture| picture.middle_of(ROBOT, STAGE).is_some());
    for (x, y) in [(7.0, 10.0), (13.0, 10.0), (19.4, 2.0)] {
        desktop.click(pixel(x, y));
    }
    desktop.wait_for("three stars", |picture| picture.at(THIRD_STAR_IN_RESULTS) == ROBOT);
}
