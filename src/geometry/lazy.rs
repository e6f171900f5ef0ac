//! Values that are built on first use, by work that may go to other threads.

use std::sync::OnceLock;

/// Builds outside the lock. A build that waits for the thread pool may be handed another task that
/// wants the same value, and inside the lock that would wait for ever.
pub(crate) fn get_or_build<T>(cell: &OnceLock<T>, build: impl FnOnce() -> T) -> &T {
    cell.get().unwrap_or_else(|| {
        let value = build();
        cell.get_or_init(|| value)
    })
}
