//! What an edit works on.

use super::Item;
use crate::level::Draft;

/// A level, and what is selected in it, in the order in which it was picked.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Work {
    pub draft: Draft,
    pub selection: Vec<Item>,
}
