//! A virtual display of a test's own, with a mouse and a camera.

use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use image::RgbImage;
use tempfile::TempDir;

pub const GAME: &str = env!("CARGO_BIN_EXE_wiggle-room");

/// Between two looks at the screen, and between the parts of a gesture.
const PAUSE: Duration = Duration::from_millis(400);
/// Enough for minutes. It only keeps a broken game from hanging the test.
const MOST_LOOKS: usize = 300;

/// Ends with its owner, even on a panic.
pub struct Process(pub Child);

impl Drop for Process {
    fn drop(&mut self) {
        _ = self.0.kill();
        _ = self.0.wait();
    }
}

pub struct Desktop {
    game: Option<Process>,
    _server: Process,
    display: String,
    folder: TempDir,
}

impl Desktop {
    pub fn new() -> Self {
        // The server finds a free display number, and prints it when it is ready.
        let mut server = Command::new("Xvfb");
        server.args(["-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp"]);
        // Else it restarts whenever its last client leaves, and turns away a game that is starting.
        server.arg("-noreset");
        let server = server.stdout(Stdio::piped()).stderr(Stdio::null()).spawn();
        let mut server = Process(server.expect("Xvfb is installed"));
        let mut number = String::new();
        BufReader::new(server.0.stdout.as_mut().unwrap()).read_line(&mut number).unwrap();
        assert!(!number.is_empty(), "Xvfb did not start");
        let (display, folder) = (format!(":{}", number.trim()), TempDir::new().unwrap());
        Self { game: None, _server: server, display, folder }
    }

    /// A program that will run on this display.
    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.env("DISPLAY", &self.display).env("WINIT_X11_SCALE_FACTOR", "1");
        command.env_remove("WAYLAND_DISPLAY").env_remove("WAYLAND_SOCKET");
        command.env("XDG_CONFIG_HOME", self.folder.path().join("config"));
        command.env("XDG_DATA_HOME", self.folder.path().join("data"));
        // With a server named, the game tries no sound card. None listens here unless a test starts it.
        command.env("PULSE_SERVER", format!("unix:{}", self.sound_socket().display()));
        command
    }

    pub fn sound_socket(&self) -> PathBuf {
        self.folder.path().join("pulse")
    }

    /// Where the game keeps what it remembers.
    pub fn data_folder(&self) -> PathBuf {
        self.folder.path().join("data/wiggle-room")
    }

    /// Starts the game, after killing any that runs.
    pub fn start(&mut self, arguments: &[&str]) {
        self.game = None;
        self.game = Some(Process(self.command(GAME).args(arguments).spawn().unwrap()));
    }

    /// Saves a file under this name, and plays it.
    pub fn play(&mut self, name: &str, text: &str) {
        let path = self.folder.path().join(name);
        std::fs::write(&path, text).unwrap();
        self.start(&["play", path.to_str().unwrap()]);
    }

    pub fn click(&self, place: [f64; 2]) {
        self.move_to(place);
        self.xdotool(&["click", "1"]);
    }

    pub fn drag(&self, from: [f64; 2], to: [f64; 2]) {
        self.drag_through(&[from, [from[0].midpoint(to[0]), from[1].midpoint(to[1])], to]);
    }

    pub fn drag_through(&self, places: &[[f64; 2]]) {
        self.move_to(places[0]);
        self.xdotool(&["mousedown", "1"]);
        places[1..].iter().for_each(|&place| self.move_to(place));
        self.xdotool(&["mouseup", "1"]);
    }

    /// Holds a key down until the screen shows what is expected.
    pub fn hold(&mut self, key: &str, what: &str, is_shown: impl Fn(&Picture) -> bool) {
        self.focus();
        self.xdotool(&["keydown", key]);
        self.wait_for(what, is_shown);
        self.xdotool(&["keyup", key]);
    }

    pub fn press(&self, key: &str) {
        self.focus();
        self.xdotool(&["key", key]);
    }

    pub fn write(&self, text: &str) {
        self.focus();
        self.xdotool(&["type", "--delay", "100", text]);
    }

    /// There is no window manager to give it the keyboard.
    fn focus(&self) {
        self.xdotool(&["search", "--onlyvisible", "--name", "Wiggle", "windowfocus"]);
    }

    /// Looks at the screen until it shows what is expected.
    pub fn wait_for(&mut self, what: &str, is_shown: impl Fn(&Picture) -> bool) -> Picture {
        for _ in 0..MOST_LOOKS {
            let exit = self.game.as_mut().unwrap().0.try_wait().unwrap();
            assert_eq!(exit, None, "the game ended before it showed {what}");
            let picture = self.picture();
            if is_shown(&picture) {
                return picture;
            }
            sleep(PAUSE);
        }
        let evidence = concat!(env!("CARGO_TARGET_TMPDIR"), "/window.png");
        self.picture().0.save(evidence).unwrap();
        panic!("the window never showed {what}: see {evidence}");
    }

    pub fn move_to(&self, place: [f64; 2]) {
        let [x, y] = place.map(|coordinate| coordinate.round().to_string());
        self.xdotool(&["mousemove", &x, &y]);
    }

    fn xdotool(&self, action: &[&str]) {
        let status = self.command("xdotool").args(action).status();
        assert!(status.expect("xdotool is installed").success());
        sleep(PAUSE);
    }

    pub fn picture(&self) -> Picture {
        let shot =
            self.command("import").args(["-window", "root", "-depth", "8", "ppm:-"]).output();
        let shot = shot.expect("ImageMagick is installed").stdout;
        Picture(image::load_from_memory(&shot).unwrap().into_rgb8())
    }
}

pub struct Picture(RgbImage);

impl Picture {
    pub fn at(&self, [x, y]: [f64; 2]) -> [u8; 3] {
        self.0.get_pixel(x as u32, y as u32).0
    }

    /// The middle of the patches of a colour between two corners. Thin lines do not count.
    pub fn middle_of(&self, colour: [u8; 3], [min, max]: [[f64; 2]; 2]) -> Option<[f64; 2]> {
        let range = |axis: usize| (min[axis] as u32..max[axis] as u32).map(f64::from);
        let is_in_patch = |&[x, y]: &[f64; 2]| {
            let around = [[x - 2.0, y], [x + 2.0, y], [x, y - 2.0], [x, y + 2.0], [x, y]];
            around.into_iter().all(|place| self.at(place) == colour)
        };
        let places = range(0).flat_map(|x| range(1).map(move |y| [x, y]));
        let patch: Vec<[f64; 2]> = places.filter(is_in_patch).collect();
        let mean = |axis: usize| patch.iter().map(|it| it[axis]).sum::<f64>() / patch.len() as f64;
        (!patch.is_empty()).then(|| [mean(0), mean(1)])
    }
}
