//! How each algorithm's time grows from n to 10n, beside what its bound allows.
//!
//! `cargo bench --no-default-features --bench growth [WORD]` runs those whose names hold the word, on one
//! thread. The steps are those that a `Trace` receives, so unlike the time they are the same in every run.

mod diagrams;
mod inputs;
mod location;
mod part_one;
mod solid;
#[path = "../support/mod.rs"]
mod support;
mod trees;

use support::timed;
use wiggle_room::geometry::{Step, Trace};

/// The two sizes take turns, and the quickest round of each counts, so a busy moment spoils neither.
const ROUNDS: usize = 9;

/// A row for a query times so many of them.
const QUERIES: usize = 10_000;

/// The factor by which a bound grows from one n to another.
#[derive(Clone, Copy)]
struct Bound {
    name: &'static str,
    power: f64,
    logarithms: i32,
}

const LOG: Bound = Bound { name: "log n", power: 0.0, logarithms: 1 };
const LINEAR: Bound = Bound { name: "n", power: 1.0, logarithms: 0 };
const N_LOG: Bound = Bound { name: "n log n", power: 1.0, logarithms: 1 };
const N_LOG_2: Bound = Bound { name: "n log² n", power: 1.0, logarithms: 2 };
const ROOT: Bound = Bound { name: "√n", power: 0.5, logarithms: 0 };
const LOG_2: Bound = Bound { name: "log² n", power: 0.0, logarithms: 2 };
const N_LOG_3: Bound = Bound { name: "n log³ n", power: 1.0, logarithms: 3 };
const SQUARE: Bound = Bound { name: "n²", power: 2.0, logarithms: 0 };

impl Bound {
    fn growth(self, n: usize) -> f64 {
        let at = |n: f64| n.powf(self.power) * n.ln().powi(self.logarithms);
        at(10.0 * n as f64) / at(n as f64)
    }
}

#[derive(Default)]
struct Counter(usize);

impl Trace for Counter {
    fn record(&mut self, _: Step) {
        self.0 += 1;
    }
}

struct Table {
    word: String,
}

impl Table {
    /// The input is made before the clock starts. Its output must grow no faster than n.
    fn row<I, O>(
        &self,
        name: &str,
        bound: Bound,
        n: usize,
        input: impl Fn(usize) -> I,
        run: impl Fn(&I, &mut Counter) -> O,
    ) {
        if !name.contains(&self.word) {
            return;
        }
        let inputs = [n, 10 * n].map(input);
        let mut least = [(f64::INFINITY, 0.0); 2];
        for size in (0..ROUNDS).flat_map(|_| [0, 1]) {
            let mut counter = Counter::default();
            let (time, _) = timed(1, || run(&inputs[size], &mut counter));
            least[size] = (time.min(least[size].0), counter.0 as f64);
        }
        let [(time, steps), (later_time, later_steps)] = least;
        let growths =
            [later_time / time, later_steps / steps, bound.growth(n)].map(|it| format!("{it:.1}"));
        println!("| `{name}` | {} | {n} | {time:.2} | {} |", bound.name, growths.join(" | "));
    }
}

fn main() {
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global().unwrap();
    let table = Table {
        word: std::env::args().skip(1).find(|it| !it.starts_with('-')).unwrap_or_default(),
    };
    println!(
        "| Algorithm | Bound | n | ms at n | Time grows | Steps grow | Bound grows |\n|---|---|--:|--:|--:|--:|--:|"
    );
    part_one::rows(&table);
    diagrams::rows(&table);
    location::rows(&table);
    trees::rows(&table);
    solid::rows(&table);
}
