//! Undo and redo, without limit.

#[derive(Debug)]
pub(crate) struct History<T> {
    /// Every version, from the first. Those after `now` have been undone.
    versions: Vec<T>,
    now: usize,
    /// While a drag goes on, the version at which it began.
    drag_from: Option<usize>,
}

impl<T: PartialEq> History<T> {
    pub(crate) fn new(first: T) -> Self {
        Self { versions: vec![first], now: 0, drag_from: None }
    }

    pub(crate) fn current(&self) -> &T {
        &self.versions[self.now]
    }

    /// Says whether that was a change.
    pub(crate) fn set(&mut self, version: T) -> bool {
        if version == *self.current() {
            return false;
        }
        self.versions.truncate(self.drag_from.unwrap_or(self.now) + 1);
        // A drag that comes back to where it began leaves no step.
        if self.versions.last() != Some(&version) {
            self.versions.push(version);
        }
        self.now = self.versions.len() - 1;
        true
    }

    pub(crate) fn begin_drag(&mut self) {
        self.drag_from = Some(self.now);
    }

    pub(crate) fn end_drag(&mut self) {
        self.drag_from = None;
    }

    pub(crate) fn can_undo(&self) -> bool {
        self.now > 0
    }

    pub(crate) fn can_redo(&self) -> bool {
        self.now + 1 < self.versions.len()
    }

    /// Goes back or forward by a version, and says whether there was one.
    pub(crate) fn step(&mut self, by: isize) -> bool {
        self.end_drag();
        let to = self.now.checked_add_signed(by).filter(|&to| to < self.versions.len());
        self.now = to.unwrap_or(self.now);
        to.is_some()
    }
}
