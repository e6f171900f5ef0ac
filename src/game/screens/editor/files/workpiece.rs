//! A document on its way into the editor.

use std::path::Path;

use bevy::prelude::*;

use crate::editing::{Document, Reading};
use crate::formats::{self, FileError, Import, LoadOptions};
use crate::game::platform::{imported_document, open_document, open_import};

/// A file that is open for [`edit`](crate::game::edit).
#[derive(Debug)]
pub struct Workpiece(pub(super) Document, pub(super) Option<Reading>);

/// It is taken up in the next frame.
#[derive(Resource, Default)]
pub(super) struct Incoming(pub Option<Workpiece>);

impl Workpiece {
    /// Opens a level, even an invalid one, or a map or a drawing by the options. A `.ron` file that
    /// does not exist yet is an empty room, and is made when that is saved.
    pub fn open(path: impl AsRef<Path>, options: LoadOptions) -> Result<Self, FileError> {
        let path = path.as_ref();
        if formats::is_level_file(path) {
            return Ok(Self(open_document(path, options)?.content, None));
        }
        let mut import = open_import(path)?;
        import.options = options;
        Self::import(import)
    }

    /// A map or a drawing with the choices made so far. The editor opens on its import sheet.
    pub fn import(import: Import) -> Result<Self, FileError> {
        let reading = Reading::of(import)?;
        let document = imported_document(reading.draft(false), reading.import.path());
        Ok(Self(document, Some(reading)))
    }

    pub(crate) fn hand_to_editor(self, world: &mut World) {
        world.insert_resource(Incoming(Some(self)));
    }
}
