//! Files out. A file is replaced in one step, so a failure or a crash leaves the old one whole.

use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::FileError;
use crate::level::TextError;

/// As many as Linux follows.
const LINK_LIMIT: usize = 40;

/// Writes a file as UTF-8, or says why not and leaves it as it was. Its folder must exist. A link is
/// followed, and a file that is there keeps its permissions.
pub fn save_text(path: impl AsRef<Path>, text: &str) -> Result<(), FileError> {
    let path = path.as_ref();
    replace(path, text).map_err(|error| {
        let why = match error.kind() {
            ErrorKind::NotFound | ErrorKind::NotADirectory => "its folder does not exist",
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded => "the disk is full",
            ErrorKind::IsADirectory => "it is a folder",
            ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => {
                "it or its folder is read-only"
            }
            ErrorKind::Other => &error.to_string(),
            _ => &error.kind().to_string(),
        };
        FileError::new(path, TextError::new(None, format!("the file cannot be saved: {why}")))
    })
}

fn replace(path: &Path, text: &str) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    match &old {
        // A pipe or a device must stay what it is.
        Some(old) if !old.is_file() => return write_to_stream(path, text),
        Some(old) if old.permissions().readonly() => return Err(ErrorKind::PermissionDenied.into()),
        _ => {}
    }
    let target = follow_links(path)?;
    let folder = target.parent().ok_or(ErrorKind::IsADirectory)?;
    // Opened as any new file is, since a temporary file would be its owner's alone.
    let mut draft = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
    draft.write_all(text.as_bytes())?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.as_file().sync_all()?;
    draft.persist(target)?;
    Ok(())
}

/// Unlike `fs::canonicalize`, it also follows a link to a file that is not there yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut target = std::path::absolute(path)?;
    for _ in 0..LINK_LIMIT {
        let Ok(next) = fs::read_link(&target) else { return Ok(target) };
        target.pop();
        target.push(next);
    }
    Err(io::Error::other("its links go round in a circle"))
}

fn write_to_stream(path: &Path, text: &str) -> io::Result<()> {
    match fs::write(path, text) {
        // The reader, such as `head`, has all that it wants.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        written => written,
    }
}
