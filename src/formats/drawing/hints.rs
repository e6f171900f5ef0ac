//! What was guessed about floors, or may need the user's choice, told with the flag that changes it.

use super::choice::{Assignment, Choice};
use super::floors::{Floors, Reading, RegionIndex, area};
use super::regions::Region;
use super::{Drawing, Noun};
use crate::formats::{Role, Selector};
use crate::geometry::Rect;

const MOST_NAMED: usize = 40;
/// The properties by which indoor maps tell their storeys apart.
const STOREY_KEYS: [&str; 8] =
    ["level", "level_id", "levelid", "floor", "floor_id", "storey", "ordinal", "tags.level"];
/// Values of OpenStreetMap's `indoor` that people walk on.
const WALKED_ON: [&str; 4] = ["corridor", "area", "room", "level"];
/// The fraction of the extent from which a polygon that holds others is worth a warning.
const LARGE: f64 = 1.0 / 8.0;

pub(super) fn tell_of_paint(drawing: &mut Drawing, floors: &Floors, assignments: &[Assignment]) {
    let read_as = |wanted| {
        let all = drawing.figures.iter().zip(&floors.readings).zip(assignments);
        let floors = all.filter(|(_, it)| it.role == Role::Floor && it.is_by_paint).map(|it| it.0);
        floors.filter(|it| *it.1 == wanted).map(|it| it.0.label).collect::<Vec<_>>()
    };
    let (ground, guessed) = (read_as(Reading::Ground), read_as(Reading::GuessedFloor));
    if !ground.is_empty() {
        drawing.warnings.push(format!(
            "read {} in the ground's colour, {}, as floor: with --paint ignore, any colour is solid",
            Noun("fill or stroke", "fills or strokes").counted(ground.len()),
            floors.ground_selector().value(),
        ));
    }
    if !guessed.is_empty() {
        let counts = drawing.labels.shapes_by_selector();
        let name = |&label| {
            let colour =
                drawing.labels.selectors_of(label).into_iter().find(|it| it.key() == "colour");
            let colour = colour.map(|it| format!(" ({it})")).unwrap_or_default();
            Some(drawing.labels.name_of(label, &counts)?.to_argument() + &colour)
        };
        let mut names: Vec<String> = guessed.iter().take(MOST_NAMED).filter_map(name).collect();
        names.extend(
            (guessed.len() > MOST_NAMED).then(|| format!("{} more", guessed.len() - MOST_NAMED)),
        );
        drawing.warnings.push(format!(
            "read as floor, for being pale under other shapes or a sparse pattern: {}. \
             --only or --wall makes such a part solid",
            names.join(", ")
        ));
    }
}

/// For features with properties, which have no paint to go by.
pub(super) fn tell_of_properties(
    drawing: &mut Drawing,
    regions: &[Region],
    assignments: &[Assignment],
    choice: Choice,
    page: Rect,
) {
    let offered: Vec<Selector> = drawing.labels.counts().into_iter().map(|it| it.0).collect();
    let is_wall =
        |index: &usize| assignments[*index].role == Role::Wall && assignments[*index].is_by_paint;
    let is_chosen_by = |key: &str| {
        choice.only.iter().chain(choice.roles.iter().map(|it| &it.0)).any(|it| it.key() == key)
    };
    let is_storey = |key: &str| STOREY_KEYS.iter().any(|it| key.eq_ignore_ascii_case(it));
    let mut by_key = offered.chunk_by(|a, b| a.key() == b.key());
    if let Some(storeys) =
        by_key.find(|it| it.len() > 1 && is_storey(it[0].key()) && !is_chosen_by(it[0].key()))
    {
        let examples: Vec<_> =
            storeys.iter().take(3).map(|it| format!("--only {}", it.to_argument())).collect();
        drawing.warnings.push(format!(
            "the storeys lie on top of each other: choose one, as with {}",
            examples.join(" or ")
        ));
    }
    if offered.is_empty() {
        return;
    }

    let is_walked_on =
        |it: &Selector| it.key().ends_with("indoor") && WALKED_ON.contains(&it.value());
    let matches = drawing
        .labels
        .last_matches(offered.iter().filter(|it| is_walked_on(it)))
        .unwrap_or_default();
    let solids = || (0..regions.len()).filter(is_wall).filter(|&it| !regions[it].solid.is_empty());
    let kinds: std::collections::BTreeSet<usize> =
        solids().filter_map(|it| *matches.get(drawing.figures[it].label.index())?).collect();
    let walked_on =
        offered.iter().filter(|it| is_walked_on(it)).enumerate().filter(|it| kinds.contains(&it.0));
    let mut floors: Vec<Selector> = walked_on.map(|it| it.1.clone()).take(MOST_NAMED).collect();
    let mut large = solids()
        .filter(|&it| regions[it].solid.area() >= LARGE * area(page))
        .take(MOST_NAMED)
        .peekable();
    if floors.is_empty() && large.peek().is_some() {
        let (index, counts) = (RegionIndex::new(regions), drawing.labels.shapes_by_selector());
        let holders = large.filter(|&it| index.holds_any(it, index.within(it).filter(is_wall)));
        floors.extend(
            holders.filter_map(|it| drawing.labels.name_of(drawing.figures[it].label, &counts)),
        );
    }
    if !floors.is_empty() {
        let flags: Vec<_> =
            floors.iter().map(|it| format!("--skip {}", it.to_argument())).collect();
        drawing.warnings.push(format!(
            "every polygon is solid, though some look like floor: {} would leave those out",
            flags.join(" ")
        ));
    }
}
