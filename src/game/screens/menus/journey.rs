//! Where the chapters and their levels lie on the map, and how far the player has come.

use std::ops::Range;

use bevy::math::DVec2;
use bevy::prelude::*;

use crate::game::base::{Screen, of_art, point_at};
use crate::game::draw::{Artwork, Depth, Layer, LocalFrame};
use crate::game::scene::Morph;
use crate::game::state::{CampaignIndex, Progress};
use crate::geometry::Rect;
use crate::level::{Level, campaign};
use crate::look::art::{palette_of, vignette};
use crate::sim::Command;

/// The size of a chapter's picture, in units.
pub(super) const PICTURE: DVec2 = DVec2::new(10.0, 7.0);
/// From one picture to the next. Above each there is room for its name.
const PITCH: DVec2 = DVec2::new(11.3, 8.45);
const COLUMNS: usize = 3;

/// The map's paper is that of the first chapter.
pub(super) fn look() -> Morph {
    Morph::new(palette_of(&campaign()[0].setting))
}

fn rows() -> usize {
    campaign().len().div_ceil(COLUMNS)
}

/// The road runs to the right, and in the next row back.
fn runs_back(chapter: usize) -> bool {
    chapter / COLUMNS % 2 == 1
}

/// The lower left corner of a chapter's picture.
pub(super) fn corner_of(chapter: usize) -> DVec2 {
    let column =
        if runs_back(chapter) { COLUMNS - 1 - chapter % COLUMNS } else { chapter % COLUMNS };
    DVec2::new(column as f64, (rows() - 1 - chapter / COLUMNS) as f64) * PITCH
}

pub(super) fn position_of_level(entry: CampaignIndex) -> DVec2 {
    let along = (entry.index as f64 + 0.6) / (entry.chapter().levels.len() as f64 + 0.2);
    let x = if runs_back(entry.chapter) { 1.0 - along } else { along };
    let y = if (entry.index + entry.chapter).is_multiple_of(2) { 0.40 } else { 0.60 };
    corner_of(entry.chapter) + DVec2::new(x, y) * PICTURE
}

/// Loads a world that is empty but for the pictures of some chapters, for as long as the screen lasts.
pub(super) fn show_chapters(
    chapters: Range<usize>,
    screen: Screen,
    entities: &mut Commands,
) -> Command {
    let corners = || chapters.clone().map(corner_of);
    let [min, max] =
        [DVec2::min, DVec2::max].map(|pick| corners().reduce(pick).unwrap_or_default());
    for chapter in chapters.clone() {
        let setting = &campaign()[chapter].setting;
        let artwork = Artwork::new(
            vignette(setting),
            Layer(Depth::Ground, 0),
            DVec2::ZERO,
            of_art(palette_of(setting).floor),
        );
        entities.spawn((
            artwork,
            LocalFrame { position: corner_of(chapter), angle: 0.0 },
            DespawnOnExit(screen),
        ));
    }
    let margin =
        if chapters.len() > 1 { DVec2::new(1.0, PITCH.y - PICTURE.y) } else { DVec2::splat(0.2) };
    let bounds = Rect::new(point_at(min - margin.with_y(0.2)), point_at(max + PICTURE + margin));
    Command::Load(Level::new("", bounds))
}

/// The road from a level to the next: a cubic Bézier curve that leaves and arrives level.
pub(super) fn road(from: CampaignIndex, to: CampaignIndex) -> impl Iterator<Item = DVec2> {
    let [start, end] = [from, to].map(position_of_level);
    let reach = if runs_back(from.chapter) == runs_back(to.chapter) {
        0.45 * (end.x - start.x).abs()
    } else {
        2.2
    };
    let heading =
        |entry: CampaignIndex| DVec2::X * if runs_back(entry.chapter) { -reach } else { reach };
    let controls = [start, start + heading(from), end - heading(to), end];
    (0..=24).map(|nth| f64::from(nth) / 24.0).map(move |t| {
        let [a, b, c] = [0, 1, 2].map(|nth| controls[nth].lerp(controls[nth + 1], t));
        a.lerp(b, t).lerp(b.lerp(c, t), t)
    })
}

/// Where the player left off: the first level without a star from the farthest one reached, or else
/// any without.
pub(super) fn next_to_play(progress: &Progress) -> Option<CampaignIndex> {
    let entries: Vec<CampaignIndex> = CampaignIndex::all().collect();
    let farthest =
        entries.iter().rposition(|entry| progress.has_reached(entry.level())).unwrap_or(0);
    entries[farthest..]
        .iter()
        .chain(&entries)
        .copied()
        .find(|entry| progress.stars(entry.level()) == 0)
}

/// The stars earned in some levels, and how many there are.
pub(super) fn tally(
    progress: &Progress,
    entries: impl Iterator<Item = CampaignIndex>,
) -> (u32, u32) {
    entries.fold((0, 0), |(earned, all), entry| {
        (earned + u32::from(progress.stars(entry.level())), all + 3)
    })
}
