//! Work on the async pool, in which only the newest question counts.

use std::sync::Arc;

use bevy::platform::time::Instant;
use bevy::prelude::*;
use bevy::tasks::futures::check_ready;
use bevy::tasks::{AsyncComputeTaskPool, Task};

use super::Workshop;
use crate::planning::Cancel;

/// Answers questions of the type `Q`, one at a time.
///
/// A new question waits for the running one, in the place of any that was waiting before it. So a
/// drag keeps getting answers, and a burst of changes costs two computations at most. Dropping the
/// job cancels its work.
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
    Pool(Task<Option<A>>, CancelOnDrop),
    /// Whoever waits for the answer does the work. All apps of a process share the pools, so to
    /// block a thread of one on another could stall them all.
    Caller(Work<A>),
}

struct CancelOnDrop(Cancel);

impl Drop for CancelOnDrop {
    fn drop(&mut self) {
        self.0.cancel();
    }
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

    /// As [`ask`](Self::ask), but a new question cancels the work on the last.
    pub(super) fn ask_instead(
        &mut self,
        workshop: &Workshop,
        question: Q,
        work: impl FnOnce() -> A + Send + Sync + 'static,
    ) -> bool {
        self.running.take_if(|running| running.question != question);
        self.ask(workshop, question, work)
    }

    pub(super) fn is_running(&self) -> bool {
        self.running.is_some()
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
            Worker::Pool(mut task, cancel) => {
                let Some(answer) = check_ready(&mut task) else {
                    let worker = Worker::Pool(task, cancel);
                    self.running = Some(Running { question, worker, _ticket });
                    return None;
                };
                answer.expect("only dropped work is cancelled")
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
                false => {
                    let cancel = Cancel::default();
                    let token = cancel.clone();
                    let task = AsyncComputeTaskPool::get().spawn(async move { token.run(work) });
                    Worker::Pool(task, CancelOnDrop(cancel))
                }
            };
            self.running = Some(Running { question, worker, _ticket: workshop.new_ticket() });
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc;

    use bevy::tasks::TaskPool;

    use super::*;
    use crate::geometry::checkpoint;

    #[test]
    fn a_question_asked_instead_stops_work_that_would_never_end() {
        AsyncComputeTaskPool::get_or_init(TaskPool::new);
        let (workshop, mut job) = (Workshop::new(false), Job::default());
        let (sender, receiver) = mpsc::sync_channel(1);
        job.ask(&workshop, 1, move || {
            sender.send(()).unwrap();
            loop {
                checkpoint();
            }
        });
        receiver.recv().unwrap();
        job.ask_instead(&workshop, 2, || "second");
        assert!(receiver.recv().is_err(), "the unwinding drops the sender");
        let answer = std::iter::repeat_with(|| job.answer(&workshop)).flatten().next();
        assert_eq!((answer, workshop.is_busy()), (Some("second"), false));
    }
}
