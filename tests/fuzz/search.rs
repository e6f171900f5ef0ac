//! The search for faults. An input with a new outcome joins the samples, so it leads deeper.

use std::cell::Cell;
use std::collections::{BTreeMap, HashSet};
use std::fs;
use std::panic::{self, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::Once;
use std::time::{Duration, Instant};

use fastrand::Rng;

use crate::checks::Fate;
use crate::mutate::mutated;

/// So many inputs that were accepted, and so many that were refused, are kept to change further.
const POOL: usize = 500;

pub struct Target {
    name: &'static str,
    check: fn(&Path) -> Fate,
    sample_folders: Vec<String>,
    number_share: f64,
    /// The input is written here first, so that it is still there after a crash or a hang.
    folder: PathBuf,
}

#[derive(Clone)]
struct Input {
    extension: String,
    bytes: Vec<u8>,
}

impl Target {
    pub fn new(name: &'static str, check: fn(&Path) -> Fate) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("fuzz").join(name);
        let sample_folders = vec![format!("tests/fuzz/samples/{name}")];
        Self { name, check, sample_folders, number_share: 0.3, folder }
    }

    pub fn with_samples(self, folders: &[&str]) -> Self {
        Self { sample_folders: folders.iter().map(|&it| it.to_owned()).collect(), ..self }
    }

    /// For a target whose work starts where the syntax ends.
    pub fn with_mostly_numbers(self) -> Self {
        Self { number_share: 0.85, ..self }
    }

    /// Tries the samples as they are, and then so many changed ones. Fails if any meets a fault.
    pub fn fuzz(&self, short_run: usize) {
        let setting = |name| std::env::var(name).ok().map(|it| it.parse::<u64>().expect(name));
        let long_run = setting("WIGGLE_FUZZ_SECONDS").map(Duration::from_secs);
        let mut random = Rng::with_seed(setting("WIGGLE_FUZZ_SEED").unwrap_or(0));
        let samples = self.lay_out_samples();
        let (mut accepted, mut refused) = (samples.clone(), samples.clone());
        let (mut outcomes, mut faults) = (HashSet::new(), BTreeMap::new());
        let (mut runs, mut acceptances, mut slowest) = (0, 0, Duration::ZERO);

        let start = Instant::now();
        while long_run.map_or(runs < samples.len() + short_run, |time| start.elapsed() < time) {
            let input = samples.get(runs).cloned().unwrap_or_else(|| {
                let pools = [&samples, &accepted, &accepted, &refused];
                let mut pick = || random.choice(pools).and_then(|it| random.choice(it)).unwrap();
                let (parent, other) = (pick(), pick());
                let bytes = mutated(&parent.bytes, &other.bytes, self.number_share, &mut random);
                Input { bytes, extension: parent.extension.clone() }
            });
            let began = Instant::now();
            let fate = self.run(&input);
            runs += 1;
            if began.elapsed() > slowest {
                slowest = began.elapsed();
                self.write("slowest", &input);
            }
            match fate {
                Ok(fate) => {
                    acceptances += usize::from(fate.is_ok());
                    let is_new = outcomes.insert(gist(&fate));
                    match fate {
                        Ok(_) if is_new || random.u8(..20) == 0 => keep(&mut accepted, input, runs),
                        Err(_) if is_new => keep(&mut refused, input, runs),
                        _ => {}
                    }
                }
                Err(place) if faults.contains_key(&place) => {}
                Err(place) => {
                    let name = format!("fault-{}", faults.len() + 1);
                    let path = self.write(&name, &self.shrunk(input, &place));
                    faults.insert(place, path);
                }
            }
        }
        println!(
            "{}: {runs} inputs, {acceptances} accepted, {} outcomes, the slowest in {slowest:.1?}",
            self.name,
            outcomes.len()
        );
        assert!(faults.is_empty(), "where it panics, and on what: {faults:#?}");
        assert!((samples.len()..runs).contains(&acceptances), "the changes miss the reader");
    }

    /// They are also copied to the target's folder, since one may name another.
    fn lay_out_samples(&self) -> Vec<Input> {
        fs::create_dir_all(&self.folder).unwrap();
        let source = Path::new(env!("CARGO_MANIFEST_DIR"));
        let entries =
            self.sample_folders.iter().flat_map(|it| fs::read_dir(source.join(it)).unwrap());
        let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
        paths.retain(|path| !path.ends_with("expected.csv"));
        paths.sort();
        let lay_out = |path: &PathBuf| {
            let extension = path.extension().unwrap().to_str().unwrap().to_owned();
            let sample = Input { extension, bytes: fs::read(path).unwrap() };
            self.write(path.file_stem().unwrap().to_str().unwrap(), &sample);
            sample
        };
        paths.iter().map(lay_out).collect()
    }

    fn write(&self, name: &str, input: &Input) -> PathBuf {
        let path = self.folder.join(format!("{name}.{}", input.extension));
        // Some file systems flush a file that is overwritten, which would take most of the time.
        fs::remove_file(&path).ok();
        fs::write(&path, &input.bytes).unwrap();
        path
    }

    /// `Err` holds the place in the source of a panic.
    fn run(&self, input: &Input) -> Result<Fate, String> {
        thread_local!(static PLACE: Cell<String> = const { Cell::new(String::new()) });
        static HOOK: Once = Once::new();
        HOOK.call_once(|| {
            let report = panic::take_hook();
            panic::set_hook(Box::new(move |panic| {
                PLACE.set(panic.location().map(ToString::to_string).unwrap_or_default());
                report(panic);
            }));
        });
        let path = self.write("input", input);
        catch_unwind(|| (self.check)(&path)).map_err(|_| PLACE.take())
    }

    /// The input without the pieces that it needs not have to panic at this place.
    fn shrunk(&self, mut input: Input, place: &str) -> Input {
        for size in [512, 128, 64, 32, 16, 8, 4, 2, 1] {
            for start in (0..input.bytes.len()).step_by(size / 4 + 1).rev() {
                let mut shorter = input.clone();
                let length = input.bytes.len();
                shorter.bytes.drain(start.min(length)..(start + size).min(length));
                if self.run(&shorter).is_err_and(|other| other == place) {
                    input = shorter;
                }
            }
        }
        input
    }
}

fn keep(pool: &mut Vec<Input>, input: Input, run: usize) {
    match pool.len() < POOL {
        true => pool.push(input),
        false => pool[run % POOL] = input,
    }
}

/// An outcome without the numbers and the pieces of the file that it quotes.
fn gist(fate: &Fate) -> String {
    let (Ok(words) | Err(words)) = fate;
    let unquoted = words.split(['"', '`', '\'']).step_by(2);
    unquoted.flat_map(str::chars).filter(char::is_ascii_alphabetic).collect()
}
