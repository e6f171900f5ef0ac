//! The levels that are built in: a folder of `levels/` for each chapter, in the order of their names.

use std::sync::LazyLock;

use include_dir::{Dir, include_dir};
use serde::Deserialize;

use super::{Lens, Level, file};

static LEVELS: Dir = include_dir!("$CARGO_MANIFEST_DIR/levels");
const CHAPTERS: &str = include_str!("../../assets/chapters.ron");

/// Some levels of the campaign that belong together.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Chapter {
    /// Its name.
    pub title: String,
    /// What it is about, in a sentence.
    pub blurb: String,
    /// The lenses that the player has from here on.
    pub lenses: Vec<Lens>,
    /// Its levels, from the easiest.
    pub levels: Vec<CampaignLevel>,
    /// Its setting in the art library.
    #[cfg_attr(not(feature = "game"), allow(dead_code))]
    pub(crate) setting: String,
    /// Where it takes place, as players read it.
    #[cfg_attr(not(feature = "game"), allow(dead_code))]
    pub(crate) place: String,
    /// What is said when it is finished.
    #[cfg_attr(not(feature = "game"), allow(dead_code))]
    pub(crate) ending: String,
}

/// A level of the campaign. It has a puzzle, with an id and a solution that earns three stars.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CampaignLevel {
    /// Its path in the source, such as `levels/1-route/1-first.ron`.
    pub file: String,
    /// The level.
    pub level: Level,
}

#[derive(Deserialize)]
#[serde(rename = "Chapter", deny_unknown_fields)]
struct ChapterEntry {
    folder: String,
    title: String,
    blurb: String,
    lenses: Vec<Lens>,
    setting: String,
    place: String,
    ending: String,
}

/// What is said when the whole campaign is finished.
#[cfg_attr(not(feature = "game"), allow(dead_code))]
pub(crate) fn finale() -> &'static str {
    "Everything is where it belongs, and hardly a wall is scratched. \
     Every room had a maze hidden in it, and you found the way through them all."
}

/// The chapters, in the order of play.
pub fn campaign() -> &'static [Chapter] {
    static CAMPAIGN: LazyLock<Vec<Chapter>> = LazyLock::new(|| {
        let chapters: Vec<ChapterEntry> =
            file::parse(CHAPTERS).expect("the tests read the chapters");
        let fill = |ChapterEntry { folder, title, blurb, lenses, setting, place, ending }| {
            Chapter { title, blurb, lenses, setting, place, ending, levels: levels_in(&folder) }
        };
        chapters.into_iter().map(fill).collect()
    });
    &CAMPAIGN
}

fn levels_in(folder: &str) -> Vec<CampaignLevel> {
    let read = |source: &include_dir::File| {
        let name = source.path().file_name().unwrap_or_default().display();
        let level = Level::from_ron(source.contents_utf8().unwrap_or_default());
        let level =
            level.unwrap_or_else(|error| panic!("the built-in level {name} is bad: {error}"));
        CampaignLevel { file: format!("levels/{folder}/{name}"), level }
    };
    let mut levels: Vec<_> =
        LEVELS.get_dir(folder).into_iter().flat_map(Dir::files).map(read).collect();
    levels.sort_by(|a, b| a.file.cmp(&b.file));
    levels
}
