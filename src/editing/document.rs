//! The level that is being edited, with every version that it has had.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::backing::Backing;
use super::refusal::require;
use super::{Edited, Index, Item, Work};
use crate::geometry::{Point, Rect};
use crate::history::History;
use crate::level::Draft;
use crate::planning::limits;

#[derive(Debug)]
pub(crate) struct Document {
    history: History<Arc<Draft>>,
    selection: Vec<Item>,
    revision: u64,
    index: Arc<Index>,
    /// What the edits that are now being made one step have in common.
    gesture: Option<u64>,
    pub(super) backing: Backing,
}

/// No two states of any documents share one.
fn fresh_revision() -> u64 {
    static LAST: AtomicU64 = AtomicU64::new(0);
    LAST.fetch_add(1, Ordering::Relaxed) + 1
}

impl Default for Document {
    /// An empty room of the stage's shape.
    fn default() -> Self {
        Self::new(Draft::new(
            "Untitled",
            Rect::new(Point::ORIGIN, Point::new(2_000_000, 1_200_000)),
        ))
    }
}

impl Document {
    /// With no file, and nothing to save yet.
    pub fn new(draft: Draft) -> Self {
        let draft = Arc::new(draft);
        let backing = Backing::new(Arc::clone(&draft));
        let index = Arc::new(Index::new(Arc::clone(&draft)));
        let (history, revision) = (History::new(draft), fresh_revision());
        Self { history, selection: Vec::new(), revision, index, gesture: None, backing }
    }

    pub fn draft(&self) -> &Arc<Draft> {
        self.history.current()
    }

    /// Of the draft as it is now.
    pub fn index(&self) -> &Arc<Index> {
        &self.index
    }

    /// Changes whenever the draft does.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn selection(&self) -> &[Item] {
        &self.selection
    }

    /// What the draft lacks is left out.
    pub fn select(&mut self, items: impl IntoIterator<Item = Item>) {
        self.selection = items.into_iter().filter(|&item| self.draft().has(item)).collect();
    }

    /// A copy to try things on.
    pub fn work(&self) -> Work {
        Work { draft: Draft::clone(self.draft()), selection: self.selection.clone() }
    }

    /// An edit that is refused changes nothing.
    pub fn edit(&mut self, edit: impl FnOnce(&mut Work) -> Edited) -> Edited {
        let mut work = self.work();
        edit(&mut work)?;
        // A file may come with too many, and its designer must be able to remove some.
        let corners = work.draft.corner_count();
        let is_allowed =
            limits::check_corners(corners).is_ok() || corners <= self.draft().corner_count();
        require(is_allowed, "The obstacles would have more corners than the limit of 2 million.")?;
        self.replace(Arc::new(work.draft));
        self.select(work.selection);
        Ok(())
    }

    /// As one more step, which can be undone.
    pub(super) fn replace(&mut self, draft: Arc<Draft>) {
        self.change(|history| history.set(draft));
    }

    /// Edits are one step for as long as they have the same gesture, such as one drag.
    pub fn set_gesture(&mut self, gesture: Option<u64>) {
        if std::mem::replace(&mut self.gesture, gesture) != gesture {
            match gesture {
                Some(_) => self.history.begin_drag(),
                None => self.history.end_drag(),
            }
        }
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub fn undo(&mut self) {
        self.change(|history| history.step(-1));
    }

    pub fn redo(&mut self) {
        self.change(|history| history.step(1));
    }

    fn change(&mut self, has_changed: impl FnOnce(&mut History<Arc<Draft>>) -> bool) {
        let counts =
            |it: &Draft| (it.obstacles.len(), it.robots.len(), it.crates().len(), it.kind());
        let before = counts(self.draft());
        if has_changed(&mut self.history) {
            self.revision = fresh_revision();
            self.index = Arc::new(Index::new(Arc::clone(self.draft())));
        }
        // Where things have come or gone, the same numbers may mean others.
        if counts(self.draft()) != before {
            self.selection.clear();
        }
    }
}
