//! The message by which any screen reaches the editor.

use std::path::PathBuf;

use bevy::prelude::*;

use crate::game::state::Navigate;

/// What any screen may ask of the editor.
#[derive(Message, Clone, Debug)]
pub(crate) enum Request {
    New,
    Browse,
    Open(PathBuf),
    Save,
    /// Asks where.
    SaveAs,
    SaveTo(PathBuf),
    Menu,
    Shortcuts,
    Leave(Navigate),
    /// Ends the game.
    Quit,
    /// One of the others, now that the designer has given the unsaved work up.
    Anyway(Box<Request>),
}
