//! Work that only a picture needs, done off the main thread.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::redraw::Redraw;
use crate::sim::{Job, Workshop};

/// Makes a value anew whenever its key changes. The key is whatever the value depends on.
pub(crate) struct KeyedTask<T> {
    job: Job<u64, T>,
    /// Not the world's, since nothing there has to wait for a picture.
    workshop: Workshop,
}

impl<T> Default for KeyedTask<T> {
    fn default() -> Self {
        Self { job: Job::default(), workshop: Workshop::new(false) }
    }
}

impl<T: Send + 'static> KeyedTask<T> {
    /// Has the work done, unless the key is the same as last time. Says whether it is new.
    pub(crate) fn ask(
        &mut self,
        key: impl Hash,
        work: impl FnOnce() -> T + Send + Sync + 'static,
    ) -> bool {
        let mut hasher = DefaultHasher::new();
        key.hash(&mut hasher);
        self.job.ask(&self.workshop, hasher.finish(), work)
    }

    /// A value that has just been finished. It may be for an earlier key: late is better than never.
    pub(crate) fn take(&mut self, redraw: &mut Redraw) -> Option<T> {
        let answer = self.job.any_answer(&self.workshop);
        if answer.is_some() {
            redraw.request();
        }
        redraw.wait_for(&self.workshop);
        answer.map(|(_, value)| value)
    }
}

/// A [`KeyedTask`] that keeps its last value.
pub(crate) struct CachedTask<T> {
    background: KeyedTask<T>,
    value: Option<T>,
}

impl<T> Default for CachedTask<T> {
    fn default() -> Self {
        Self { background: KeyedTask::default(), value: None }
    }
}

impl<T: Send + 'static> CachedTask<T> {
    pub(crate) fn get(
        &mut self,
        redraw: &mut Redraw,
        key: impl Hash,
        work: impl FnOnce() -> T + Send + Sync + 'static,
    ) -> Option<&T> {
        if self.background.ask(key, work) {
            redraw.request();
        }
        self.value = self.background.take(redraw).or(self.value.take());
        self.value.as_ref()
    }
}
