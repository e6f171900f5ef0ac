//! The level editor, from an empty room to a file that `check` accepts.

use std::fs;
use std::path::Path;
use std::process::Command;

use wiggle_room::level::Level;

use crate::desktop::{Desktop, GAME, Picture};
use crate::places::{FIRST_STAR, NEXT, hall};
use crate::puzzles::has_robot_at;
use crate::{OBSTACLE, ROBOT};

const FLOOR: [u8; 3] = [0x11, 0x1c, 0x30];
const INK: [u8; 3] = [0x3b, 0x2a, 0x3a];
const PAPER: [u8; 3] = [0xf8, 0xed, 0xdc];
const PANEL: [u8; 3] = [0x16, 0x23, 0x3b];

const RECTANGLE_TOOL: [f64; 2] = [32.0, 191.0];
const HOLE_TOOL: [f64; 2] = [32.0, 323.0];
const ROBOT_TOOL: [f64; 2] = [32.0, 367.0];
const PUZZLE_TAB: [f64; 2] = [1122.0, 303.0];
const ROUTE: [f64; 2] = [1057.0, 344.0];
const SAVE: [f64; 2] = [990.0, 678.0];

const PLAYTEST: [f64; 2] = [1225.0, 668.0];
const STORE: [f64; 2] = [455.0, 586.0];
const RECOVER: [f64; 2] = [412.0, 400.0];
const OPEN: [f64; 2] = [1003.0, 52.0];
const FIRST_FILE: [f64; 2] = [430.0, 226.0];
const OPEN_CHOSEN: [f64; 2] = [1007.0, 580.0];
/// On the button under a message of one to three lines.
const OK: [f64; 2] = [420.0, 408.0];

/// Where a place of a new room is in the editor.
fn pixel(x: f64, y: f64) -> [f64; 2] {
    [86.0 + 40.0 * x, 600.0 - 40.0 * y]
}

fn edit(desktop: &mut Desktop, file: &Path) {
    desktop.start(&["edit", file.to_str().unwrap()]);
}

fn is_editor(picture: &Picture) -> bool {
    let polygon_tool = [18.0, 147.0];
    picture.at(polygon_tool) == PANEL
}

fn is_solid(picture: &Picture, x: f64, y: f64) -> bool {
    picture.at(pixel(x + 0.1, y + 0.1)) == OBSTACLE
}

fn draw_a_block(desktop: &mut Desktop) {
    desktop.wait_for("an empty room", |it| is_editor(it) && it.at(pixel(10.1, 6.1)) == FLOOR);
    desktop.click(RECTANGLE_TOOL);
    desktop.drag(pixel(9.0, 0.0), pixel(11.0, 12.0));
    desktop.wait_for("a block across the room", |it| is_solid(it, 10.0, 6.0));
}

fn save(desktop: &mut Desktop, file: &Path) -> Level {
    desktop.click(SAVE);
    desktop.wait_for("that it has saved", |_| file.exists());
    Level::from_ron(&fs::read_to_string(file).unwrap()).unwrap()
}

#[test]
#[ignore = "needs a virtual display"]
fn a_puzzle_that_is_built_by_mouse_playtested_and_saved_passes_the_check() {
    let (mut desktop, folder) = (Desktop::new(), tempfile::tempdir().unwrap());
    let file = folder.path().join("door.ron");
    edit(&mut desktop, &file);
    draw_a_block(&mut desktop);
    desktop.click(HOLE_TOOL);
    desktop.drag(pixel(8.0, 7.0), pixel(12.0, 10.0));
    desktop.wait_for("a door", |it| !is_solid(it, 10.0, 8.5) && is_solid(it, 10.0, 11.0));
    desktop.click(ROBOT_TOOL);
    desktop.click(pixel(3.0, 3.0));
    desktop.click(pixel(17.0, 3.0));
    desktop.click(PUZZLE_TAB);
    desktop.click(ROUTE);

    desktop.click(PLAYTEST);
    desktop.wait_for("the playtest", |it| has_robot_at(it, hall(3.0, 3.0)) && !is_editor(it));
    for (x, y) in [(8.0, 8.0), (12.0, 8.0), (17.0, 3.0)] {
        desktop.click(hall(x, y));
    }
    desktop.wait_for("the first star of a win", |it| it.at(FIRST_STAR) == ROBOT);
    desktop.click(NEXT);
    desktop.wait_for("the offer to store it", |it| is_editor(it) && it.at(STORE) == ROBOT);
    desktop.click(STORE);

    let level = save(&mut desktop, &file);
    assert_eq!((level.obstacles.len(), level.robots.len()), (2, 1));
    let check = Command::new(GAME).args(["check", "--json"]).arg(&file).output().unwrap();
    let report: serde_json::Value = serde_json::from_slice(&check.stdout).unwrap();
    assert!(check.status.success(), "{report}");
    assert_eq!(report["kind"], "route");
    let drawn_length = 2.0 * 50_f64.sqrt() + 4.0;
    assert!((report["score"].as_f64().unwrap() - drawn_length).abs() < 0.001, "{report}");
}

#[test]
#[ignore = "needs a virtual display"]
fn an_edit_is_recovered_after_the_editor_is_killed() {
    let (mut desktop, folder) = (Desktop::new(), tempfile::tempdir().unwrap());
    let (file, autosaves) =
        (folder.path().join("lost.ron"), desktop.data_folder().join("autosave"));
    let count = || {
        let files = fs::read_dir(&autosaves).into_iter().flatten().flatten();
        files.filter(|file| file.path().extension() == Some("ron".as_ref())).count()
    };
    edit(&mut desktop, &file);
    draw_a_block(&mut desktop);
    desktop.wait_for("that it has an autosave", |_| count() == 1);

    desktop.start(&[]);
    desktop.wait_for("the offer to recover", |it| {
        [it.at(RECOVER), it.at([385.0, 360.0])] == [INK, PAPER]
    });
    assert!(!file.exists());
    desktop.click(RECOVER);
    desktop.wait_for("the block again", |it| is_editor(it) && is_solid(it, 10.0, 6.0));
    assert_eq!(save(&mut desktop, &file).obstacles.len(), 1);
    desktop.wait_for("that the autosave is gone", |_| count() == 0);
}

#[test]
#[ignore = "needs a virtual display"]
fn a_bad_file_is_refused_and_the_editing_goes_on() {
    let (mut desktop, folder) = (Desktop::new(), tempfile::tempdir().unwrap());
    let (bad, good) = (folder.path().join("deep.wkt"), folder.path().join("good.ron"));
    fs::write(bad, "GEOMETRYCOLLECTION(".repeat(200_000)).unwrap();
    edit(&mut desktop, &good);
    desktop.wait_for("the editor", is_editor);
    desktop.click(OPEN);
    desktop.wait_for("the folder", |it| it.at([700.0, 450.0]) == PANEL);
    desktop.click(FIRST_FILE);
    desktop.click(OPEN_CHOSEN);
    desktop.wait_for("the refusal", |it| it.at(OK) == ROBOT);
    desktop.click(OK);
    draw_a_block(&mut desktop);
    assert_eq!(save(&mut desktop, &good).obstacles.len(), 1);
}

#[test]
#[ignore = "needs a virtual display"]
fn a_plan_gets_its_walls_its_scale_and_its_crop_on_the_import_sheet() {
    let (mut desktop, folder) = (Desktop::new(), tempfile::tempdir().unwrap());
    let plan = folder.path().join("plan.svg");
    let shapes =
        "<rect x='200' width='40' height='300'/><circle cx='100' cy='200' r='50' fill='red'/>";
    fs::write(&plan, format!("<svg viewBox='0 0 433 433'>{shapes}</svg>")).unwrap();
    edit(&mut desktop, &plan);
    // The pane of its walls has a pixel for each of the file's units.
    let at = |x: f64, y: f64| [485.0 + x, 152.0 + y];
    let walls =
        |it: &Picture| [at(220.0, 100.0), at(100.0, 200.0)].map(|place| it.at(place) == INK);
    desktop.wait_for("two walls", |it| walls(it) == [true, true]);
    desktop.click(at(220.0, 100.0));
    desktop.wait_for("one wall", |it| walls(it) == [true, false]);
    desktop.click([321.0, 101.0]);
    desktop.drag(at(220.0, 50.0), at(220.0, 300.0));
    desktop.write("2.5");
    desktop.press("Return");
    desktop.click([383.0, 101.0]);
    desktop.drag(at(20.0, 20.0), at(320.0, 320.0));
    desktop.wait_for("the crop", |it| it.at(at(290.0, 390.0)) == INK);
    desktop.press("Return");
    desktop.wait_for("the editor", is_editor);
    let autosaves = desktop.data_folder().join("autosave");
    let kept = || {
        let mut texts =
            fs::read_dir(&autosaves).ok()?.flatten().flat_map(|it| fs::read_to_string(it.path()));
        texts.find(|it| it.contains("bounds"))
    };
    desktop.wait_for("that it has an autosave", |_| kept().is_some());
    let (text, level) = kept().map(|it| (it.clone(), Level::from_ron(&it).unwrap())).unwrap();
    let size = [0, 1]
        .map(|axis| level.bounds.max().to_units()[axis] - level.bounds.min().to_units()[axis]);
    assert!(size.iter().all(|side| (side - 3.0).abs() < 0.05), "{size:?}");
    assert_eq!(level.obstacles.len(), 1);
    assert!(text.contains("decor") && text.contains("#ff0000"), "{text}");
}
