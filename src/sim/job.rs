//! Work on the async pool, in which only the newest question counts.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::time::{Duration, Instant};

use bevy::prelude::*;
use bevy::tasks::futures::check_ready;
use bevy::tasks::{AsyncComputeTaskPool, Task};

/// Knows whether any work is under way.
#[derive(Resource, Debug)]
pub struct Workshop {
    waits: bool,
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
        self.tickets().iter().find_map(Weak::upgrade).map(|start| start.elapsed())
    }

    fn new_ticket(&self) -> Arc<Instant> {
        let (ticket, mut tickets) = (Arc::new(Instant::now()), self.tickets());
        tickets.retain(|it| it.strong_count() > 0);
        tickets.push(Arc::downgrade(&ticket));
        ticket
    }

    fn tickets(&self) -> MutexGuard<'_, Vec<Weak<Instant>>> {
        self.tickets.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Answers questions of the type `Q`, one at a time.
///
/// Work cannot be interrupted. So a new question waits for the running one, in the place of any that
/// was waiting before it, and a burst of changes costs two computations at most.
pub(crate) struct Job<Q, A> {
    newest: Option<Q>,
    running: Option<Running<Q, A>>,
    waiting: Option<Work<A>>,
}

type Work<A> = Box<dyn FnOnce() -> A + Send + Sync>;

struct Running<Q, A> {
    question: Q,
    worker: Worker<A>,
    _ticket: Arc<Instant>,
}

enum Worker<A> {
    Pool(Task<A>),
    /// Whoever waits for the answer does the work. All apps of a process share the pools, so to
    /// block a thread of one on another could stall them all.
    Caller(Work<A>),
}

impl<Q, A> Default for Job<Q, A> {
    fn default() -> Self {
        Self { newest: None, running: None, waiting: None }
    }
}

impl<Q: Clone + PartialEq, A: Send + 'static> Job<Q, A> {
    /// Has the work done, unless the question is the same as last time. Says whether it is new.
    pub(crate) fn ask(
        &mut self,
        workshop: &Workshop,
        question: Q,
        work: impl FnOnce() -> A + Send + Sync + 'static,
    ) -> bool {
        if self.newest.as_ref() == Some(&question) {
            return false;
        }
        let is_running = self.running.as_ref().is_some_and(|running| running.question == question);
        self.waiting = if is_running { None } else { Some(Box::new(work)) };
        self.newest = Some(question);
        self.start_waiting(workshop);
        true
    }

    /// The answer to the newest question, once. A stale answer is dropped.
    pub(crate) fn answer(&mut self, workshop: &Workshop) -> Option<A> {
        let (question, answer) = self.any_answer(workshop)?;
        (self.newest == Some(question)).then_some(answer)
    }

    /// The next answer and its question, even if a newer one has been asked since. For pictures,
    /// where late is better than never.
    pub(crate) fn any_answer(&mut self, workshop: &Workshop) -> Option<(Q, A)> {
        let Running { question, worker, _ticket } = self.running.take()?;
        let answer = match worker {
            Worker::Caller(work) => work(),
            Worker::Pool(mut task) => {
                let Some(answer) = check_ready(&mut task) else {
                    self.running = Some(Running { question, worker: Worker::Pool(task), _ticket });
                    return None;
                };
                answer
            }
        };
        self.start_waiting(workshop);
        Some((question, answer))
    }

    fn start_waiting(&mut self, workshop: &Workshop) {
        if self.running.is_none()
            && let (Some(work), Some(question)) = (self.waiting.take(), self.newest.clone())
        {
            let worker = match workshop.waits {
                true => Worker::Caller(work),
                false => Worker::Pool(AsyncComputeTaskPool::get().spawn(async move { work() })),
            };
            self.running = Some(Running { question, worker, _ticket: workshop.new_ticket() });
        }
    }
}

/// Names one state of the world, or of a part of it. No two states share one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Generation(u64);

/// The source of [`Generation`]s.
#[derive(Resource, Default)]
pub(super) struct Generations(u64);

impl Generations {
    pub(super) fn fresh(&mut self) -> Generation {
        self.0 += 1;
        Generation(self.0)
    }
}
