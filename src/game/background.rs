//! Work that only a picture needs, done off the main thread.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::pacing::Pace;
use crate::sim::{Job, Workshop};

/// Makes a value anew whenever its key changes. The key is whatever the value depends on.
pub(super) struct Background<T> {
    job: Job<u64, T>,
    /// Not the world's, since nothing there has to wait for a picture.
    workshop: Workshop,
}

impl<T> Default for Background<T> {
    fn default() -> Self {
        Self { job: Job::default(), workshop: Workshop::new(false) }
    }
}

impl<T: Send + 'static> Background<T> {
    /// Has the work done, unless the key is the same as last time. Says whether it is new.
    pub(super) fn ask(
        &mut self,
        key: impl Hash,
        work: impl FnOnce() -> T + Send + Sync + 'static,
    ) -> bool {
        let mut hasher = DefaultHasher::new();
        key.hash(&mut hasher);
        self.job.ask(&self.workshop, hasher.finish(), work)
    }

    /// A value that has just been finished. It may be for an earlier key: late is better than never.
    pub(super) fn take(&mut self, pace: &mut Pace) -> Option<T> {
        let answer = self.job.any_answer(&self.workshop);
        if answer.is_some() {
            pace.stay_awake();
        }
        pace.wait_for(&self.workshop);
        answer.map(|(_, value)| value)
    }
}

/// The last value of a [`Background`]. A system keeps it in a `Local`.
pub(super) struct Remembered<T> {
    background: Background<T>,
    value: Option<T>,
}

impl<T> Default for Remembered<T> {
    fn default() -> Self {
        Self { background: Background::default(), value: None }
    }
}

impl<T: Send + 'static> Remembered<T> {
    pub(super) fn get(
        &mut self,
        pace: &mut Pace,
        key: impl Hash,
        work: impl FnOnce() -> T + Send + Sync + 'static,
    ) -> Option<&T> {
        if self.background.ask(key, work) {
            pace.stay_awake();
        }
        self.value = self.background.take(pace).or(self.value.take());
        self.value.as_ref()
    }
}
