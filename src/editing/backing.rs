//! What a document knows of its file.

use std::path::PathBuf;
use std::sync::Arc;

use crate::level::Draft;

/// Tells one state of a file from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stamp(pub u64);

#[derive(Debug)]
pub(super) struct Backing {
    /// Where a save goes. A map or a drawing is never written to, so it is only the `source`.
    pub path: Option<PathBuf>,
    pub source: Option<PathBuf>,
    /// What can be had again without saving. `None` once the file is gone or spoilt.
    pub kept: Option<Arc<Draft>>,
    pub stamp: Option<Stamp>,
}

impl Backing {
    pub(super) fn new(first: Arc<Draft>) -> Self {
        Self { path: None, source: None, kept: Some(first), stamp: None }
    }
}
