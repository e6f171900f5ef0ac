//! The rows of the table, and how both sides are timed.

use crate::support::{median, on_one_thread, timed};

/// The sides take turns so often, so that a busy spell of the machine slows both.
const ROUNDS: usize = 5;
/// In each turn, a side runs for about so many milliseconds, and at least once.
const TURN: f64 = 100.0;

/// In milliseconds.
#[derive(Clone, Copy)]
pub struct Times {
    pub peer: f64,
    pub one_thread: f64,
    pub all_threads: f64,
}

impl Times {
    /// Times both sides, and gives their answers too.
    pub fn of<A: Send, B>(ours: impl Fn() -> A + Sync, theirs: impl Fn() -> B) -> (Self, A, B) {
        let round = |_| Self {
            peer: turn(&theirs),
            one_thread: on_one_thread(|| turn(&ours)),
            all_threads: turn(&ours),
        };
        (Self::median((0..ROUNDS).map(round)), ours(), theirs())
    }

    pub fn median(rounds: impl Iterator<Item = Self>) -> Self {
        Self::combine(rounds, median)
    }

    pub fn geometric_mean(rows: impl Iterator<Item = Self>) -> Self {
        Self::combine(rows, |times| times.iter().product::<f64>().powf(1.0 / times.len() as f64))
    }

    pub fn print(self, work: &str, peer: &str) {
        let [theirs, one, all] = [self.peer, self.one_thread, self.all_threads].map(three_digits);
        let [by_one, by_all] = [self.one_thread, self.all_threads].map(|ours| self.peer / ours);
        println!("| {work} | {peer} | {theirs} | {one} | {by_one:.1} | {all} | {by_all:.1} |");
    }

    fn combine(all: impl Iterator<Item = Self>, summary: fn(Vec<f64>) -> f64) -> Self {
        let all: Vec<Self> = all.collect();
        let column = |time: fn(&Self) -> f64| summary(all.iter().map(time).collect());
        Self {
            peer: column(|it| it.peer),
            one_thread: column(|it| it.one_thread),
            all_threads: column(|it| it.all_threads),
        }
    }
}

pub fn print_head() {
    let threads = rayon::current_num_threads();
    println!(
        "| Work | Peer | Its ms | Ours, 1 thread | Times as fast | {threads} threads | Times as fast |"
    );
    println!("|---|---|--:|--:|--:|--:|--:|");
}

fn turn<T>(work: impl Fn() -> T) -> f64 {
    let (first, _) = timed(1, &work);
    match (TURN / first) as usize {
        0 | 1 => first,
        runs => timed(runs, work).0,
    }
}

fn three_digits(time: f64) -> String {
    format!("{time:.*}", (2.0 - time.log10().floor()).max(0.0) as usize)
}
