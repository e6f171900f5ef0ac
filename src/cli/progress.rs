//! A line on the terminal that says that long work goes on.

use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// Shorter work shows nothing.
const DELAY: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(120);

/// Shown on standard error if that is a terminal, and wiped when it is dropped.
pub(super) struct Progress {
    bar: ProgressBar,
    /// It ticks until its sender goes.
    clock: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Progress {
    /// Does work of unknown length, which must print nothing.
    pub(super) fn during<T>(what: &'static str, work: impl FnOnce() -> T) -> T {
        let _shown = Self::new(what, None);
        work()
    }

    /// With a count, it has a bar.
    pub(super) fn new(what: &'static str, count: Option<usize>) -> Self {
        let template = match count {
            Some(_) => "{spinner} {msg} {bar:30} {human_pos} of {human_len}, {elapsed}",
            None => "{spinner} {msg}, {elapsed}",
        };
        let style = ProgressStyle::with_template(template).expect("the templates are valid");
        let bar =
            ProgressBar::with_draw_target(count.map(|it| it as u64), ProgressDrawTarget::hidden());
        let bar = bar.with_style(style).with_message(what);
        let ((sender, stop), shown) = (mpsc::channel(), bar.clone());
        let tick = move || {
            let goes_on_for = |time| stop.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
            if goes_on_for(DELAY) {
                shown.set_draw_target(ProgressDrawTarget::stderr());
                while goes_on_for(TICK) {
                    shown.tick();
                }
            }
        };
        Self { bar, clock: thread::Builder::new().spawn(tick).ok().map(|clock| (sender, clock)) }
    }

    pub(super) fn increment(&self) {
        self.bar.inc(1);
    }

    /// For work in stages, each with a count of its own.
    pub(super) fn set(&self, what: &'static str, done: usize, count: usize) {
        self.bar.set_message(what);
        self.bar.set_length(count as u64);
        self.bar.set_position(done as u64);
    }

    /// Takes the line away while something else is printed.
    pub(super) fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        self.bar.suspend(print)
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some((sender, clock)) = self.clock.take() {
            drop(sender);
            _ = clock.join();
        }
        self.bar.finish_and_clear();
    }
}
