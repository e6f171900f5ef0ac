//! The SVG reader turns a panic of its parser into an error. Whether that panic is printed is up to
//! the program, which owns the process's hook.

use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc;

use super::output::tell;

/// Prints a panic only if it escapes from the work, and then puts the hook back.
pub(super) fn hiding_caught_panics<T>(work: impl FnOnce() -> T) -> T {
    let (sender, reports) = mpsc::channel();
    let hook = panic::take_hook();
    panic::set_hook(Box::new(move |panic| _ = sender.send(panic.to_string())));
    let done = panic::catch_unwind(AssertUnwindSafe(work));
    panic::set_hook(hook);
    done.unwrap_or_else(|payload| {
        reports.try_iter().for_each(tell);
        panic::resume_unwind(payload)
    })
}
