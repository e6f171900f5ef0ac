//! Keeps count of the work that is under way.

use bevy::platform::time::Instant;
use std::sync::{Arc, Mutex, Weak};
use std::time::Duration;

use bevy::prelude::*;

use crate::threads::lock;

/// The task tracker: it knows whether any work is under way.
#[doc(alias = "TaskTracker")]
#[derive(Resource, Debug)]
pub struct Workshop {
    pub(super) waits: bool,
    /// When each job began. The job owns that, so one whose entity is despawned stops counting by itself.
    tickets: Mutex<Vec<Weak<Instant>>>,
}

impl Workshop {
    pub(crate) fn new(waits: bool) -> Self {
        Self { waits, tickets: Mutex::default() }
    }

    /// Whether something has been asked for that has not been taken in yet.
    pub fn is_busy(&self) -> bool {
        self.busy_for().is_some()
    }

    /// How long the oldest job has been running.
    pub(crate) fn busy_for(&self) -> Option<Duration> {
        let mut tickets = lock(&self.tickets);
        let done = tickets.iter().take_while(|it| it.strong_count() == 0).count();
        tickets.drain(..done);
        tickets.iter().find_map(Weak::upgrade).map(|start| start.elapsed())
    }

    pub(super) fn new_ticket(&self) -> Arc<Instant> {
        let (ticket, mut tickets) = (Arc::new(Instant::now()), lock(&self.tickets));
        // Only when it would have to grow, or a thousand jobs would take a million steps.
        if tickets.len() == tickets.capacity() {
            tickets.retain(|it| it.strong_count() > 0);
        }
        tickets.push(Arc::downgrade(&ticket));
        ticket
    }
}
