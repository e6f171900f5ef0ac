//! The editor's documents on disk.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::Path;

use crate::editing::{Document, FileChange, Stamp};
use crate::formats::{self, FileError, Import, LoadOptions, Loaded};
use crate::level::Draft;

/// Opens a level, valid or not, or any map or drawing. A level that is not there yet starts empty.
pub(crate) fn open_document(
    path: &Path,
    options: LoadOptions,
) -> Result<Loaded<Document>, FileError> {
    let whole_path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    if !formats::is_level_file(path) {
        let Loaded { content, warnings } = formats::load_level_with(path, options)?;
        return Ok(Loaded { content: imported_document((&content).into(), path), warnings });
    }
    let stamp = stamp_of(path);
    let draft = match path.try_exists() {
        Ok(false) => {
            let name = path.file_stem().unwrap_or_default().to_string_lossy();
            Draft::new(&name, Document::default().draft().bounds)
        }
        _ => read_draft(path)?,
    };
    Ok(Document::of_file(draft, whole_path, stamp).into())
}

pub(crate) fn read_draft(path: &Path) -> Result<Draft, FileError> {
    formats::load_draft(path)
}

/// After a failure, the file and the document are both as before.
pub(crate) fn save_document(document: &mut Document, path: &Path) -> Result<(), FileError> {
    formats::save_text(path, &document.draft().to_ron())?;
    document.mark_saved(path, stamp_of(path));
    Ok(())
}

/// Looks whether another program has written the document's file.
pub(crate) fn sync_document(document: &mut Document) -> Option<FileChange> {
    let path = document.path()?.to_owned();
    document.follow_file(stamp_of(&path), || read_draft(&path))
}

/// `None` if there is no such file.
pub(super) fn stamp_of(path: &Path) -> Option<Stamp> {
    let facts = path.metadata().ok()?;
    let hasher = BuildHasherDefault::<DefaultHasher>::default();
    Some(Stamp(hasher.hash_one((facts.modified().ok(), facts.len()))))
}

pub(crate) fn open_import(path: &Path) -> Result<Import, FileError> {
    Import::open(path)
}

pub(crate) fn imported_document(draft: Draft, source: &Path) -> Document {
    Document::imported(draft, std::path::absolute(source).unwrap_or_else(|_| source.to_owned()))
}
