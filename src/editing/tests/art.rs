//! Art in a level's file, and through edits.

use super::*;
use crate::lessons::Lesson;
use crate::level::art::{Asset, Setting};
use crate::level::{Level, campaign};

const SAMPLE: &str = include_str!("../../../tests/fuzz/samples/level/art.ron");

#[test]
fn a_level_with_art_is_written_as_it_was_read() {
    assert_eq!(Level::from_ron(SAMPLE).unwrap().to_ron(), SAMPLE);
}

#[test]
fn a_fault_in_the_art_is_told_with_its_line() {
    for (good, bad, line, cause) in [
        ("version: 2", "version: 1", 2, "write `version: 2`"),
        ("\"hedge\"", "\"hegde\"", 6, "Did you mean `hedge`?"),
        ("(3, 2)", "(3, NaN)", 27, "limit of 10,000"),
        ("#000000\"", "black\"", 29, "is no colour"),
    ] {
        let error = Level::from_ron(&SAMPLE.replace(good, bad)).unwrap_err();
        assert!(error.line() == Some(line) && error.cause().contains(cause), "{error}");
    }
}

#[test]
fn copies_keep_their_materials_when_they_are_moved_and_the_originals_deleted() {
    let original = Draft::from_ron(SAMPLE).unwrap();
    let mut work = Document::new(original.clone()).work();
    let items = vec![Item::Obstacle(0), Item::Crate(0), Item::Robot(0)];
    work.selection = items.clone();
    work.paste(&Draft::from_ron(&work.excerpt().unwrap().to_ron()).unwrap()).unwrap();
    work.transform(Transform::Shift(DVec2::ONE)).unwrap();
    work.selection = items;
    work.delete().unwrap();
    let draft = &work.draft;
    assert_eq!(draft.obstacles[0].material, None);
    assert_eq!(draft.obstacles[1].material, original.obstacles[0].material);
    assert_eq!(draft.crates()[0].material, original.crates()[0].material);
    assert_eq!(draft.robots[0].material, original.robots[0].material);
    assert_eq!(draft.art, original.art);
}

#[test]
fn every_level_of_the_campaign_has_art_a_reveal_and_a_lesson() {
    for chapter in campaign() {
        let setting = Setting::named(&chapter.setting).unwrap();
        for level in chapter.levels.iter().map(|entry| &entry.level) {
            let (puzzle, name) = (level.puzzle.as_ref().unwrap(), &level.name);
            assert!(level.art.setting == Some(setting) && !level.art.decor.is_empty(), "{name}");
            assert!(level.robots.iter().all(|robot| robot.material.is_some()), "{name}");
            assert!(puzzle.reveal.as_ref().is_some_and(|it| it.chars().count() < 90), "{name}");
            assert!(puzzle.lesson.as_deref().and_then(Lesson::named).is_some(), "{name}");
        }
    }
}
