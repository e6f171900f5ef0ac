//! A document on its way into the editor.

use std::path::Path;

use bevy::prelude::*;

use crate::editing::Document;
use crate::formats::{FileError, LoadOptions, Loaded};
use crate::game::platform::open_document;

/// A file that is open for [`edit`](crate::game::edit).
#[derive(Debug)]
pub struct Workpiece(pub(super) Loaded<Document>, pub(super) LoadOptions);

/// It is taken up in the next frame.
#[derive(Resource, Default)]
pub(super) struct Incoming(pub Option<Workpiece>);

impl Workpiece {
    /// Opens a level, even an invalid one, or a map or a drawing by the options. A `.ron` file that
    /// does not exist yet is an empty room, and is made when that is saved.
    pub fn open(path: impl AsRef<Path>, options: LoadOptions) -> Result<Self, FileError> {
        Ok(Self(open_document(path.as_ref(), options)?, options))
    }

    pub(crate) fn hand_to_editor(self, world: &mut World) {
        world.insert_resource(Incoming(Some(self)));
    }
}
