//! Cooperative cancellation. Long loops call [`checkpoint`], which unwinds to [`Cancel::run`] once the
//! token is cancelled. So no algorithm has a partial result to return, and none can be cached.

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// A cancellation token. Clones share it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Cancel(Arc<AtomicBool>);

/// The payload of the unwinding. It is no panic, and no hook sees it.
struct Cancelled;

thread_local! {
    /// The token of the work that this thread is doing.
    static CURRENT: RefCell<Option<Cancel>> = const { RefCell::new(None) };
}

#[cfg_attr(not(test), allow(dead_code, reason = "only the ECS world cancels"))]
impl Cancel {
    /// Returns at once. The work stops at its next checkpoint.
    pub(crate) fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// The result of some work, or `None` if it was cut short. Where panics abort, as in a browser,
    /// work that has begun runs to its end.
    pub(crate) fn run<T>(&self, work: impl FnOnce() -> T) -> Option<T> {
        if self.is_cancelled() {
            return None;
        }
        match catch_unwind(AssertUnwindSafe(|| with_token(Some(self.clone()), |_| work()))) {
            Ok(value) => Some(value),
            Err(payload) if payload.is::<Cancelled>() => None,
            Err(payload) => resume_unwind(payload),
        }
    }

    fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// Abandons this thread's work if it has been cancelled. Shared state must be whole here.
#[inline]
pub(crate) fn checkpoint() {
    if cfg!(panic = "unwind")
        && CURRENT.with_borrow(|it| it.as_ref().is_some_and(Cancel::is_cancelled))
    {
        resume_unwind(Box::new(Cancelled));
    }
}

/// Does some work under another token, and tells it the one that it displaces.
pub(super) fn with_token<T>(token: Option<Cancel>, work: impl FnOnce(&Option<Cancel>) -> T) -> T {
    struct Restore(Option<Cancel>);
    impl Drop for Restore {
        fn drop(&mut self) {
            CURRENT.set(self.0.take());
        }
    }
    let displaced = Restore(CURRENT.replace(token));
    work(&displaced.0)
}
