//! What the game plays, recorded from a sound server of the test's own.

use std::f32::consts::PI;
use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Stdio;
use std::thread::sleep;
use std::time::Duration;

use tempfile::TempDir;
use wiggle_room::level::campaign;

use crate::ROBOT;
use crate::desktop::{Desktop, GAME, Picture, Process};
use crate::places::stage_of;

const RATE: usize = 48_000;
/// Sound is judged a twentieth of a second at a time.
const WINDOW: usize = RATE / 20;
/// It only keeps a broken game from hanging the test.
const MOST_WAITS: usize = 600;

/// A null sink at the desktop's socket, and a recorder on its monitor.
struct Recorder {
    _processes: [Process; 2],
    file: PathBuf,
    _home: TempDir,
}

impl Recorder {
    fn on(desktop: &Desktop) -> Self {
        let (home, socket) = (TempDir::new().unwrap(), desktop.sound_socket());
        let command = |program| {
            let mut command = desktop.command(program);
            for folder in ["HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"] {
                command.env(folder, home.path());
            }
            command.env("DBUS_SESSION_BUS_ADDRESS", "disabled:").stderr(Stdio::null());
            command
        };
        let mut server = command("pulseaudio");
        server.args(["-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no"]);
        server.args(["--realtime=no", "--high-priority=no"]);
        server.arg(format!("--load=module-null-sink sink_name=null rate={RATE} norewinds=1"));
        let listen = "--load=module-native-protocol-unix auth-anonymous=1";
        server.arg(format!("{listen} socket={}", socket.display()));
        let server = Process(server.spawn().expect("pulseaudio is installed"));
        wait_until("the sound server", || socket.exists().then_some(()));

        let (mut parec, file) = (command("parec"), home.path().join("recording"));
        parec.args([
            "--device=null.monitor",
            "--format=s16le",
            "--channels=2",
            "--latency-msec=50",
        ]);
        parec.arg(format!("--rate={RATE}")).stdout(File::create(&file).unwrap());
        let parec = Process(parec.spawn().expect("parec is installed"));
        let recorder = Self { _processes: [parec, server], file, _home: home };
        recorder.listen_for(1);
        recorder
    }

    /// All so far, with full scale as 1.
    fn frames(&self) -> Vec<[f32; 2]> {
        let sample = |bytes| f32::from(i16::from_le_bytes(bytes)) / 32768.0;
        let bytes = fs::read(&self.file).unwrap();
        bytes.as_chunks().0.iter().map(|&[a, b, c, d]| [sample([a, b]), sample([c, d])]).collect()
    }

    /// The next so many seconds of the recording.
    fn listen_for(&self, seconds: usize) -> Vec<[f32; 2]> {
        let start = self.frames().len();
        wait_until("more sound", || {
            Some(self.frames().get(start..start + seconds * RATE)?.to_vec())
        })
    }
}

fn wait_until<T>(what: &str, found: impl Fn() -> Option<T>) -> T {
    let after_a_pause = |_| {
        sleep(Duration::from_millis(200));
        found()
    };
    (0..MOST_WAITS).find_map(after_a_pause).unwrap_or_else(|| panic!("{what} never came"))
}

#[derive(Clone, Copy, PartialEq)]
enum Sound {
    Noise,
    Notes,
}

/// By its spectral flatness: notes have their power at a few frequencies, and noise at all. A bump
/// is neither, since it is too low.
fn classify(window: &[[f32; 2]]) -> Option<Sound> {
    let hann = |nth: usize| (PI * nth as f32 / WINDOW as f32).sin().powi(2);
    let samples = window.iter().enumerate().map(|(nth, [left, right])| (left + right) * hann(nth));
    let samples: Vec<f32> = samples.collect();
    let goertzel = |hertz: u16| {
        let factor = 2.0 * (2.0 * PI * f32::from(hertz) / RATE as f32).cos();
        let (a, b) = samples.iter().fold((0.0, 0.0), |(a, b), it| (it + factor * a - b, a));
        a * a + b * b - factor * a * b
    };
    let powers: Vec<f32> = (300..2000).step_by(20).map(goertzel).collect();
    let mean =
        |of: fn(f32) -> f32| powers.iter().map(|&it| of(it)).sum::<f32>() / powers.len() as f32;
    let crossings = samples.windows(2).filter(|it| it[0] < 0.0 && it[1] >= 0.0).count();
    match mean(f32::ln).exp() / mean(|it| it) {
        _ if mean(|it| it) < 0.5 || crossings * RATE / WINDOW < 230 => None,
        ..0.03 => Some(Sound::Notes),
        0.15.. => Some(Sound::Noise),
        _ => None,
    }
}

/// In how many windows it is heard.
fn count(frames: &[[f32; 2]], sound: Sound) -> usize {
    frames.chunks_exact(WINDOW).filter(|window| classify(window) == Some(sound)).count()
}

fn peak(frames: &[[f32; 2]]) -> f32 {
    frames.as_flattened().iter().fold(0.0, |peak, it| it.abs().max(peak))
}

fn has_robot_at(picture: &Picture, x: f64, y: f64) -> bool {
    let at = stage_of(0);
    picture.middle_of(ROBOT, [at(x - 0.8, y + 0.8), at(x + 0.8, y - 0.8)]).is_some()
}

fn open_the_first_level(desktop: &mut Desktop, effects: f32, music: f32) {
    let settings = format!("(effects_volume: {effects:?}, music_volume: {music:?})");
    let save = format!("(version: 1, settings: {settings}, progress: (reached: [], solved: {{}}))");
    fs::create_dir_all(desktop.data_folder()).unwrap();
    fs::write(desktop.data_folder().join("save.ron"), save).unwrap();
    desktop.play("first.ron", &campaign()[0].levels[0].level.to_ron());
    desktop.wait_for("the robot at its start", |picture| has_robot_at(picture, 2.0, 2.0));
}

/// The robot is pressed against the block, and pulled up its side and along its top.
fn drag_along_the_block(desktop: &mut Desktop) {
    let side = [1.0, 1.6, 2.2, 2.8, 3.4, 4.0].map(|y| (5.1, y));
    let top = [5.6, 6.2, 6.8, 7.4, 8.0].map(|x| (x, 4.8));
    let way = [&[(2.0, 2.0), (2.6, 1.6)], &side[..], &[(4.7, 5.2)], &top].concat();
    desktop.drag_through(&Vec::from_iter(way.into_iter().map(|(x, y)| stage_of(0)(x, y))));
    desktop.wait_for("the robot on the block", |picture| has_robot_at(picture, 8.0, 5.0));
}

fn drag_to_the_goal(desktop: &Desktop) {
    let way = [(8.0, 5.0), (8.6, 5.4), (9.6, 5.3), (12.1, 2.1)];
    desktop.drag_through(&way.map(|(x, y)| stage_of(0)(x, y)));
    let has_won = |save: String| save.contains("stars:").then_some(());
    wait_until("the win", || {
        has_won(fs::read_to_string(desktop.data_folder().join("save.ron")).ok()?)
    });
}

#[test]
#[ignore = "needs a virtual display"]
fn a_scrape_and_then_a_win_are_heard_and_nothing_clips() {
    let mut desktop = Desktop::new();
    let recorder = Recorder::on(&desktop);
    open_the_first_level(&mut desktop, 1.0, 0.0);
    drag_along_the_block(&mut desktop);
    recorder.listen_for(2);
    let scraping = recorder.frames();
    assert!(count(&scraping, Sound::Noise) >= 10, "{}", count(&scraping, Sound::Noise));
    assert!(count(&scraping, Sound::Notes) < 5, "{}", count(&scraping, Sound::Notes));

    drag_to_the_goal(&desktop);
    let notes = || count(&recorder.frames()[scraping.len()..], Sound::Notes);
    wait_until("the sound of a win", || (notes() >= 12).then_some(()));
    recorder.listen_for(2);
    assert!(peak(&recorder.frames()) < 0.96);
}

#[test]
#[ignore = "needs a virtual display"]
fn at_volume_0_the_same_play_is_silent() {
    let mut desktop = Desktop::new();
    let recorder = Recorder::on(&desktop);
    open_the_first_level(&mut desktop, 0.0, 0.0);
    drag_along_the_block(&mut desktop);
    drag_to_the_goal(&desktop);
    recorder.listen_for(2);
    assert_eq!(peak(&recorder.frames()), 0.0);
}

#[test]
#[ignore = "needs a virtual display"]
fn the_music_goes_on_while_the_window_is_left_alone() {
    let mut desktop = Desktop::new();
    let recorder = Recorder::on(&desktop);
    open_the_first_level(&mut desktop, 0.0, 1.0);
    wait_until("the music", || (peak(&recorder.frames()) > 0.02).then_some(()));
    let music = recorder.listen_for(10);
    assert!(music.chunks(RATE).all(|second| (0.01..0.5).contains(&peak(second))));
    assert!(count(&music, Sound::Notes) > 10 * count(&music, Sound::Noise));
}

#[test]
#[ignore = "needs a virtual display"]
fn with_no_sound_device_the_game_runs_and_says_nothing() {
    let desktop = Desktop::new();
    let folder = TempDir::new().unwrap();
    let log = folder.path().join("stderr");
    let mut game = desktop.command(GAME);
    // The graphics driver complains if it has no such folder.
    game.env("XDG_RUNTIME_DIR", folder.path()).env("WIGGLE_FRAME_TIMES", "1");
    let _game = Process(game.arg("lab").stderr(File::create(&log).unwrap()).spawn().unwrap());
    let said = wait_until("forty frames", || {
        [100.0, 200.0].into_iter().for_each(|x| desktop.move_to([x, 300.0]));
        fs::read_to_string(&log).ok().filter(|it| it.lines().count() > 40 && it.ends_with('\n'))
    });
    assert_eq!(said.lines().filter(|it| !it.starts_with("frame:")).collect::<Vec<_>>(), [""; 0]);
}
