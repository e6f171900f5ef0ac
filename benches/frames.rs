//! The real window on a virtual display: how soon the title shows, and how long our systems take in
//! a frame while the pointer drags from the robot's start in each level. The baseline is the same in the sandbox.
//!
//! It needs what the window tests need. Words after `--` choose levels by their files' names.

#[cfg(target_os = "linux")]
#[allow(dead_code)]
#[path = "../tests/window/desktop.rs"]
mod desktop;

#[cfg(target_os = "linux")]
#[allow(dead_code)]
#[path = "../tests/window/places.rs"]
mod places;

#[cfg(not(target_os = "linux"))]
fn main() {
    panic!("this benchmark needs Xvfb, and so Linux");
}

#[cfg(target_os = "linux")]
fn main() {
    linux::main();
}

#[cfg(target_os = "linux")]
mod linux {
    use std::fs::{self, File};
    use std::time::{Duration, Instant};

    use wiggle_room::level::campaign;

    use super::desktop::{Desktop, GAME, Process};
    use super::places::{STAGE, room};

    const ROBOT: [u8; 3] = [0xff, 0xb0, 0x20];

    pub fn main() {
        let desktop = Desktop::new();
        let starts: Vec<String> = (0..3).map(|_| format!("{:.2}", title(&desktop))).collect();
        println!("The title shows after {} s.\n", starts.join(", "));
        let [baseline, _] = frame_times(&desktop, "levels/sandbox.ron", None);
        println!(
            "| Level | Median, ms | Nine in ten, ms | Times the sandbox's {baseline:.2} ms |\n|---|--:|--:|--:|"
        );
        let words: Vec<String> =
            std::env::args().skip(1).filter(|it| !it.starts_with('-')).collect();
        for entry in campaign().iter().flat_map(|chapter| &chapter.levels) {
            if words.is_empty() || words.iter().any(|word| entry.file.contains(word)) {
                let (bounds, [x, y]) =
                    (entry.level.bounds, entry.level.robots[0].trip.start.position.to_units());
                let start = room(bounds.min().to_units(), bounds.max().to_units())(x, y);
                let [median, slow] = frame_times(&desktop, &entry.file, Some(start));
                println!(
                    "| {} | {median:.2} | {slow:.2} | {:.1} |",
                    entry.level.name,
                    median / baseline
                );
            }
        }
    }

    /// Up to the start of the first look at the screen that finds a robot.
    fn wait_for_robot(desktop: &Desktop) -> (Instant, [f64; 2]) {
        let look = |_| {
            std::thread::sleep(Duration::from_millis(50));
            Some((Instant::now(), desktop.picture().middle_of(ROBOT, STAGE)?))
        };
        (0..300).find_map(look).expect("the window shows a robot")
    }

    fn title(desktop: &Desktop) -> f64 {
        let start = Instant::now();
        let _game = Process(desktop.command(GAME).spawn().unwrap());
        (wait_for_robot(desktop).0 - start).as_secs_f64()
    }

    fn frame_times(desktop: &Desktop, level: &str, start: Option<[f64; 2]>) -> [f64; 2] {
        let (log, mut game) = (tempfile::NamedTempFile::new().unwrap(), desktop.command(GAME));
        game.args(["play", level])
            .current_dir(env!("CARGO_MANIFEST_DIR"))
            .env("WIGGLE_FRAME_TIMES", "1");
        let _game = Process(game.stderr(File::create(&log).unwrap()).spawn().unwrap());
        let is_drawing = |_| {
            desktop.move_to([640.0, 20.0]);
            fs::read_to_string(&log).unwrap().matches("frame:").count() > 4
        };
        assert!((0..100).any(is_drawing), "{level} is never drawn");
        let [x, y] = start.unwrap_or_else(|| wait_for_robot(desktop).1);
        desktop.move_to([x, y]);
        let before = fs::read_to_string(&log).unwrap().lines().count();
        let circle = (0..14)
            .map(|nth| f64::from(nth).sin_cos())
            .map(|(sin, cos)| [x + 90.0 * sin, y + 90.0 * (1.0 - cos)]);
        desktop.drag_through(&Vec::from_iter(circle));
        let said = fs::read_to_string(&log).unwrap();
        let time = |line: &str| line.strip_prefix("frame: ")?.split(' ').next()?.parse().ok();
        let mut times: Vec<f64> = said.lines().skip(before).filter_map(time).collect();
        times.sort_by(f64::total_cmp);
        [times[times.len() / 2], times[times.len() * 9 / 10]]
    }
}
