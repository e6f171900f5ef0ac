//! Fork and join on rayon's pool, with the caller's cancellation token.
//!
//! A thread that waits for the pool steals other tasks, which must not inherit its token. So
//! `geometry` and `planning` reach the pool only through this file.

use rayon::prelude::*;

use super::cancel::{Cancel, checkpoint, with_token};

/// The results of two tasks, which may run at once.
pub(crate) fn join<A: Send, B: Send>(
    a: impl FnOnce() -> A + Send,
    b: impl FnOnce() -> B + Send,
) -> (A, B) {
    with_token(None, |token| rayon::join(|| task(token, a), || task(token, b)))
}

/// The result for each item, in order.
pub(crate) fn map<'a, T: Sync, R: Send>(
    items: &'a [T],
    work: impl Fn(&'a T) -> R + Sync,
) -> Vec<R> {
    with_token(None, |token| items.par_iter().map(|item| task(token, || work(item))).collect())
}

fn task<T>(token: &Option<Cancel>, work: impl FnOnce() -> T) -> T {
    with_token(token.clone(), |_| {
        checkpoint();
        work()
    })
}
