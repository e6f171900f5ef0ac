//! Audio cues. Screens say what happens, and `scene::sound` decides how it sounds.

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_message::<Cue>().init_resource::<Ambience>();
}

/// Something that is heard once.
#[derive(Message, Clone, Copy, Debug, PartialEq)]
pub(crate) enum Cue {
    /// A robot meets a wall, with a force from 0 to 1.
    Bump(f32),
    /// Something falls into place: a piece, an exact fit, the goal.
    Snap,
    /// A robot pushes where it jams.
    Strain,
    /// A fragile load breaks.
    Crack,
    /// The room turns into its blueprint, or back.
    Morph,
    Win,
    /// The first, second or third star lands: 0, 1 or 2.
    Star(u8),
    Badge,
    /// The best known answer is beaten, or a chapter ends.
    Fanfare,
}

/// What is heard for as long as it lasts.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Ambience {
    /// How fast a robot slides along a wall, from 0 to 1.
    pub scrape: f32,
    /// The chapter whose music plays. With none, the title's does.
    pub chapter: Option<usize>,
}
