//! Fork and join on rayon's pool, with the caller's cancellation token and limit.
//!
//! A thread that waits for the pool steals other tasks, which must not inherit them. So
//! `geometry` and `planning` reach the pool only through this file.

use rayon::prelude::*;

use super::cancel::{Scope, checkpoint, with_scope};

/// The results of two tasks, which may run at once.
pub(crate) fn join<A: Send, B: Send>(
    a: impl FnOnce() -> A + Send,
    b: impl FnOnce() -> B + Send,
) -> (A, B) {
    with_scope(Scope::default(), |scope| rayon::join(|| task(scope, a), || task(scope, b)))
}

/// The result for each item, in order.
pub(crate) fn map<'a, T: Sync, R: Send>(
    items: &'a [T],
    work: impl Fn(&'a T) -> R + Sync,
) -> Vec<R> {
    with_scope(Scope::default(), |scope| {
        items.par_iter().map(|item| task(scope, || work(item))).collect()
    })
}

fn task<T>(scope: &Scope, work: impl FnOnce() -> T) -> T {
    with_scope(scope.clone(), |_| {
        checkpoint();
        work()
    })
}
