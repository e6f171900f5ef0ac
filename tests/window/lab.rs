//! The lab, on input from a file.

use crate::desktop::Desktop;

const KEPT: [u8; 3] = [0x7e, 0xe7, 0x87];
const PLANE: [[f64; 2]; 2] = [[370.0, 90.0], [986.0, 604.0]];
const TO_THE_START: [f64; 2] = [71.0, 678.0];
const TO_THE_RESULT: [f64; 2] = [203.0, 678.0];
const MIDDLE: [f64; 2] = [678.0, 347.0];

#[test]
#[ignore = "needs a virtual display"]
fn the_result_follows_a_drag_and_scrubbing_back_takes_it_away() {
    let mut desktop = Desktop::new();
    let folder = tempfile::TempDir::new().unwrap();
    let file = folder.path().join("cross.wkt");
    std::fs::write(&file, "LINESTRING (0 0, 10 10)\nLINESTRING (0 10, 10 0)\n").unwrap();
    desktop.start(&["lab", "segment-intersections", file.to_str().unwrap()]);
    let is_near = |found: Option<[f64; 2]>, [x, y]: [f64; 2]| {
        found.is_some_and(|it| (it[0] - x).hypot(it[1] - y) < 4.0)
    };
    desktop.wait_for("the lesson", |picture| picture.at([1110.0, 664.0]) == crate::ROBOT);

    desktop.click(TO_THE_RESULT);
    desktop.wait_for("the crossing", |picture| is_near(picture.middle_of(KEPT, PLANE), MIDDLE));
    // The input is 10 high, and has a margin of 9% above and below.
    let at = |x: f64, y: f64| {
        [MIDDLE[0] + (x - 5.0) * 526.0 / 11.8, MIDDLE[1] - (y - 5.0) * 526.0 / 11.8]
    };
    desktop.drag(at(10.0, 10.0), at(10.0, 2.5));
    desktop.wait_for("the crossing in its new place", |it| {
        is_near(it.middle_of(KEPT, PLANE), at(8.0, 2.0))
    });
    desktop.click(TO_THE_START);
    desktop.wait_for("the bare input", |picture| picture.middle_of(KEPT, PLANE).is_none());
}

#[test]
#[ignore = "needs a virtual display"]
fn the_query_of_a_tree_follows_the_pointer() {
    let mut desktop = Desktop::new();
    let folder = tempfile::TempDir::new().unwrap();
    let file = folder.path().join("ends.wkt");
    std::fs::write(&file, "MULTIPOINT (0 0, 10 0)\n").unwrap();
    desktop.start(&["lab", "kd-tree", file.to_str().unwrap(), "--query", "POINT (1 0)"]);
    desktop.wait_for("the lesson", |picture| picture.at([1110.0, 664.0]) == crate::ROBOT);
    let halves = [[[370.0, 90.0], [600.0, 604.0]], [[610.0, 90.0], [840.0, 604.0]]];

    desktop.click(TO_THE_RESULT);
    desktop.wait_for("the left point", |it| {
        halves.map(|half| it.middle_of(KEPT, half).is_some()) == [true, false]
    });
    desktop.move_to([750.0, 250.0]);
    desktop.wait_for("the right point", |it| {
        halves.map(|half| it.middle_of(KEPT, half).is_some()) == [false, true]
    });
}
