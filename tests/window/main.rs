//! The real binary in a real window, on a virtual display.
//!
//! These tests need Xvfb, xdotool, ImageMagick, PulseAudio and a Vulkan driver, so they run only when
//! asked for: `cargo test --test window -- --ignored --test-threads 1`.

#![cfg(target_os = "linux")]

mod desktop;
mod editor;
mod lab;
mod places;
mod puzzles;
mod sound;

use std::process::{Command, Output};

use desktop::{Desktop, GAME, Picture};

const ROBOT: [u8; 3] = [0xff, 0xb0, 0x20];
const GROWN: [u8; 3] = [0x27, 0x40, 0x6b];
const OBSTACLE: [u8; 3] = [0x3a, 0x4a, 0x66];

/// It has the stage's proportions, so that [`pixel`] is simple.
const HALL: &str = "(version: 1, bounds: (min: (0, 0), max: (20, 12)),
    obstacles: [(shape: Polygon([(9, 4), (11, 4), (11, 8), (9, 8)]))],
    robots: [(shape: Disc(0.6), start: (3, 6), goal: (3, 2))])";

/// Where a place of the hall is in the window.
fn pixel(x: f64, y: f64) -> [f64; 2] {
    [52.0 + 46.0 * x, 636.0 - 46.0 * y]
}

/// Whether the middle of all that has a colour is at a place of the hall.
fn is_at(picture: &Picture, colour: [u8; 3], x: f64, y: f64) -> bool {
    let [x, y] = pixel(x, y);
    let middle = picture.middle_of(colour, [pixel(0.0, 12.0), pixel(20.0, 0.0)]);
    middle.is_some_and(|middle| (middle[0] - x).hypot(middle[1] - y) < 6.0)
}

fn in_the_hall() -> Desktop {
    let mut desktop = Desktop::new();
    desktop.play("hall.ron", HALL);
    desktop.wait_for("the robot at its start", |picture| is_at(picture, ROBOT, 3.0, 6.0));
    desktop
}

fn assert_is_refused(output: &Output, cause: &str) {
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(2), "{message}");
    assert!(message.contains(cause) && message.contains("`simulate`"), "{message}");
    assert!(!message.contains("panicked"), "{message}");
}

#[test]
#[ignore = "needs a virtual display"]
fn a_click_sends_the_robot_as_near_as_it_can_get() {
    let mut desktop = in_the_hall();
    desktop.click(pixel(17.0, 9.0));
    desktop.wait_for("the robot at the click", |picture| is_at(picture, ROBOT, 17.0, 9.0));
    desktop.click(pixel(9.3, 6.0));
    desktop.wait_for("the robot beside the crate", |picture| is_at(picture, ROBOT, 8.4, 6.0));
}

#[test]
#[ignore = "needs a virtual display"]
fn an_obstacle_follows_a_drag_and_the_walls_swell_to_meet_a_point() {
    let mut desktop = in_the_hall();
    desktop.drag(pixel(9.5, 5.0), pixel(14.5, 6.0));
    let is_solid = |picture: &Picture, x, y| picture.at(pixel(x, y)) == GROWN;
    desktop.wait_for("the crate in its new place", |it| is_at(it, OBSTACLE, 15.0, 7.0));

    desktop.drag([110.0, 678.0], [400.0, 678.0]);
    desktop.wait_for("walls that have swollen by the robot's radius", |it| {
        is_solid(it, 16.5, 7.5) && !is_solid(it, 16.7, 7.5) && is_solid(it, 8.5, 0.5)
    });
}

#[test]
#[ignore = "needs a virtual display"]
fn a_bare_map_gets_a_robot() {
    let mut desktop = Desktop::new();
    let rows = format!("{}\n", ".".repeat(20)).repeat(12);
    desktop.play("bare.map", &format!("type octile\nheight 12\nwidth 20\nmap\n{rows}"));
    let stage = [pixel(0.0, 12.0), pixel(20.0, 0.0)];
    desktop.wait_for("a robot", |picture| picture.middle_of(ROBOT, stage).is_some());
    desktop.click(pixel(10.0, 6.0));
    desktop.wait_for("the robot at the click", |picture| is_at(picture, ROBOT, 10.0, 6.0));
}

#[test]
#[ignore = "needs a virtual display"]
fn a_missing_graphics_driver_is_named() {
    let desktop = Desktop::new();
    let mut game = desktop.command(GAME);
    game.env("VK_DRIVER_FILES", "none.json").env("VK_ICD_FILENAMES", "none.json");
    assert_is_refused(&game.output().unwrap(), "mesa-vulkan-drivers");
}

#[test]
fn with_no_display_a_message_points_to_the_windowless_commands() {
    let mut game = Command::new(GAME);
    game.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY").env_remove("WAYLAND_SOCKET");
    assert_is_refused(&game.output().unwrap(), "no display");
}
