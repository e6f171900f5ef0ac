//! Values that threads share.

use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

/// The value, built on first use and outside the lock. A build that waits for the thread pool may be
/// handed another task that wants the same value, and inside the lock that would wait for ever.
pub(crate) fn get_or_build<T>(cell: &OnceLock<T>, build: impl FnOnce() -> T) -> &T {
    cell.get().unwrap_or_else(|| {
        let value = build();
        cell.get_or_init(|| value)
    })
}

/// A panic under the lock has been reported already, and what we keep there stays whole.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
