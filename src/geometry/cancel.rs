//! Cooperative cancellation. Long loops call [`checkpoint`], which unwinds to [`Cancel::run`] once the
//! token is cancelled. So no algorithm has a partial result to return, and none can be cached.
//! Work that is too large for memory stops in the same way, at [`check_size`].

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// A cancellation token. Clones share it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Cancel(Arc<AtomicBool>);

/// The payload of the unwinding. It is no panic, and no hook sees it.
struct Cancelled;

/// The payload of the unwinding from work that has outgrown its limit.
struct Outgrown;

/// What can stop some work. Its tasks on other threads inherit it.
#[derive(Clone, Default)]
pub(super) struct Scope {
    token: Option<Cancel>,
    /// The most edges that one structure may have.
    limit: Option<usize>,
}

thread_local! {
    /// That of the work that this thread is doing.
    static CURRENT: RefCell<Scope> = const { RefCell::new(Scope { token: None, limit: None }) };
}

#[cfg_attr(
    not(any(feature = "sim", test)),
    allow(dead_code, reason = "only the ECS world cancels")
)]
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
        unless::<Cancelled, _>(Scope { token: Some(self.clone()), limit: None }, work)
    }

    fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// Abandons this thread's work if it has been cancelled. Shared state must be whole here.
#[inline]
pub(crate) fn checkpoint() {
    if cfg!(panic = "unwind")
        && CURRENT.with_borrow(|it| it.token.as_ref().is_some_and(Cancel::is_cancelled))
    {
        resume_unwind(Box::new(Cancelled));
    }
}

/// The result of some work, or `None` if it would build something of more than `limit` edges. Where
/// panics abort, there is no limit.
pub(crate) fn bounded<T>(limit: usize, work: impl FnOnce() -> T) -> Option<T> {
    unless::<Outgrown, _>(Scope { limit: Some(limit), ..CURRENT.with_borrow(Scope::clone) }, work)
}

/// A [`checkpoint`] that also abandons [`bounded`] work, if so many edges are past its limit.
#[inline]
pub(crate) fn check_size(edges: usize) {
    checkpoint();
    if cfg!(panic = "unwind") && CURRENT.with_borrow(|it| it.limit.is_some_and(|it| edges > it)) {
        resume_unwind(Box::new(Outgrown));
    }
}

fn unless<Payload: 'static, T>(scope: Scope, work: impl FnOnce() -> T) -> Option<T> {
    match catch_unwind(AssertUnwindSafe(|| with_scope(scope, |_| work()))) {
        Ok(value) => Some(value),
        Err(payload) if payload.is::<Payload>() => None,
        Err(payload) => resume_unwind(payload),
    }
}

/// Does some work in another scope, and tells it the one that it displaces.
pub(super) fn with_scope<T>(scope: Scope, work: impl FnOnce(&Scope) -> T) -> T {
    struct Restore(Scope);
    impl Drop for Restore {
        fn drop(&mut self) {
            CURRENT.set(std::mem::take(&mut self.0));
        }
    }
    let displaced = Restore(CURRENT.replace(scope));
    work(&displaced.0)
}
