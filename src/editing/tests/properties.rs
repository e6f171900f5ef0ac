//! What holds for any sequence of edits.

use fastrand::Rng;

use super::*;
use crate::formats::{load_draft, save_text};
use crate::level::{
    Answer, Hint, Kind, Lens, Move, PieceShape, Thresholds, campaign, tidy_comment,
};

const EDITS: usize = 40;

fn for_seeds(count: u64, property: impl Fn(&mut Rng, u64)) {
    let effort = std::env::var("WIGGLE_TEST_EFFORT").map_or(1, |times| times.parse().unwrap());
    (0..count * effort).for_each(|seed| property(&mut Rng::with_seed(seed), seed));
}

/// Mostly on a coarse grid, where things touch, and now and then anywhere at all.
fn some_place(random: &mut Rng) -> DVec2 {
    match random.u8(..20) {
        0 => DVec2::new(random.f64(), random.f64()) * 10_000.0 - 5_000.0,
        1..4 => DVec2::new(random.f64(), random.f64()) * 12.0,
        _ => DVec2::new(random.u8(..=12).into(), random.u8(..=12).into()),
    }
}

fn some_point(random: &mut Rng) -> Point {
    point(some_place(random)).unwrap()
}

/// It may cross itself.
fn some_outline(random: &mut Rng) -> Vec<Point> {
    match random.bool() {
        true => Rect::new(some_point(random), some_point(random)).corners().into(),
        false => (0..random.usize(3..7)).map(|_| some_point(random)).collect(),
    }
}

fn some_text(random: &mut Rng) -> String {
    let parts = ["a", " ", "\"", "\\", "\n", "//", "/*", "*/", "é", "🤖", "\t", "\0", "r#\"", ")"];
    (0..random.usize(..8)).map(|_| random.choice(parts).unwrap()).collect()
}

fn some_corner(random: &mut Rng, work: &Work) -> Result<Corner, Refusal> {
    let corners: Vec<_> = work.selection.iter().flat_map(|&it| work.draft.corners(it)).collect();
    random.choice(corners).map(|(corner, _)| corner).ok_or(Refusal::Because("no corners"))
}

fn some_edit(random: &mut Rng, work: &mut Work) -> Edited {
    let items: Vec<_> = work.draft.items().chain([Item::Bounds]).collect();
    let wanted = random.usize(1..4);
    work.selection = random.choose_multiple(items, wanted);
    let (about, spot) = (some_place(random), some_point(random));
    match random.u8(..24) {
        0 | 1 => work.add_obstacle(Shape::Polygon(some_outline(random))),
        2 => work.add_obstacle(Shape::Wall(some_outline(random))),
        3 => work.add_obstacle(Shape::Polygon(circle_corners(about, 1.5, random.u32(3..30))?)),
        4 => work.add_robot(RobotShape::Disc(random.f64()), spot, some_point(random)),
        5 => work.add_crate(&some_outline(random)),
        6 => work.cut_hole(&some_outline(random)),
        7 => work.transform(Transform::Shift(about - 6.0)),
        8 => work.transform(Transform::Turn { about, degrees: random.f64() * 720.0 - 360.0 }),
        9 => work.transform(Transform::Scale { about, by: some_place(random) / 4.0 - 1.0 }),
        10 => work.move_corner(some_corner(random, work)?, spot),
        11 => work.add_corner(some_corner(random, work)?, spot),
        12 => work.remove_corner(some_corner(random, work)?),
        13 => work.combine(Operation::Unite),
        14 => work.combine(random.choice([Operation::Subtract, Operation::Intersect]).unwrap()),
        15 => work.duplicate(),
        16 => work.delete(),
        17 => work.recast(random.choice([Role::Robot, Role::Crate, Role::Piece]).unwrap()),
        18 => work.draft.add_piece(PieceShape::Wall(random.f64())),
        19 => work.fit_bounds(),
        20 => {
            let kind = random.choice(Kind::ALL).copied();
            work.draft.set_kind(kind.filter(|_| random.u8(..8) > 0), &some_text(random))
        }
        21 if !work.draft.robots.is_empty() => work.redraw_robot(0, &some_outline(random)),
        22 => {
            let moves = Answer::Moves(vec![Move::Slide(spot), Move::Turn(random.i32(-9..9))]);
            let stars = Thresholds::new(Some(random.f64()), random.f64() * 1e20, 1e-9);
            work.draft.store_solution(moves, Some(stars));
            Ok(())
        }
        _ => {
            work.fill_holes();
            work.draft.name = some_text(random);
            work.draft.comment = tidy_comment(&some_text(random));
            if let Some(puzzle) = &mut work.draft.puzzle {
                puzzle.brief = Some(some_text(random));
                puzzle.reveal = Some(some_text(random));
                puzzle.lesson = Some(some_text(random));
                puzzle.hints.push(Hint { text: some_text(random), lens: Some(Lens::Islands) });
            }
            Ok(())
        }
    }
}

/// An empty room, or a level of the campaign.
fn some_document(random: &mut Rng) -> Document {
    let levels: Vec<_> = campaign().iter().flat_map(|chapter| &chapter.levels).collect();
    let level = random.choice(levels).filter(|_| random.bool());
    level.map_or_else(Document::default, |it| Document::new((&it.level).into()))
}

#[test]
fn any_edits_undone_restore_the_level_and_redone_restore_the_edits() {
    for_seeds(150, |random, seed| {
        let mut document = some_document(random);
        let mut versions = vec![document.draft().to_ron()];
        for gesture in 0..EDITS as u64 {
            document.set_gesture(Some(gesture));
            for _ in 0..random.usize(1..3) {
                let before = document.draft().clone();
                if document.edit(|work| some_edit(random, work)).is_err() {
                    assert_eq!(document.draft(), &before, "seed {seed}");
                }
            }
            versions.push(document.draft().to_ron());
        }
        versions.dedup();
        assert!(versions.len() > 5, "seed {seed} edits too little to tell");
        for version in versions.iter().rev().skip(1) {
            document.undo();
            assert_eq!(&document.draft().to_ron(), version, "seed {seed}");
        }
        assert!(!document.can_undo() && !document.is_modified(), "seed {seed}");
        for version in &versions[1..] {
            document.redo();
            assert_eq!(&document.draft().to_ron(), version, "seed {seed}");
        }
        assert!(!document.can_redo(), "seed {seed}");
    });
}

#[test]
fn a_hundred_thousand_edits_undos_and_redos_leave_a_level_that_can_be_read() {
    for_seeds(1000, |random, seed| {
        let mut document = some_document(random);
        for _ in 0..100 {
            match random.u8(..10) {
                0..3 => document.undo(),
                3 => document.redo(),
                4 => document.set_gesture(random.bool().then(|| random.u64(..))),
                _ => _ = document.edit(|work| some_edit(random, work)),
            }
        }
        let read = Draft::from_ron(&document.draft().to_ron());
        assert_eq!(read.as_ref(), Ok(&**document.draft()), "seed {seed}");
    });
}

#[test]
fn saving_and_loading_changes_nothing_and_saving_again_gives_the_same_bytes() {
    let folder = tempfile::tempdir().unwrap();
    let [first, second] = ["first.ron", "second.ron"].map(|name| folder.path().join(name));
    for_seeds(150, |random, seed| {
        let mut document = some_document(random);
        for _ in 0..EDITS {
            _ = document.edit(|work| some_edit(random, work));
            let read = Draft::from_ron(&document.draft().to_ron());
            assert_eq!(read.as_ref(), Ok(&**document.draft()), "seed {seed}");
        }
        save_text(&first, &document.draft().to_ron()).unwrap();
        let loaded = load_draft(&first).unwrap();
        assert_eq!(&loaded, &**document.draft(), "seed {seed}");
        save_text(&second, &loaded.to_ron()).unwrap();
        assert_eq!(std::fs::read(&first).unwrap(), std::fs::read(&second).unwrap(), "seed {seed}");
    });
}

#[test]
fn a_level_that_check_refuses_has_a_grave_problem() {
    for_seeds(150, |random, seed| {
        let mut document = some_document(random);
        for _ in 0..random.usize(..10) {
            _ = document.edit(|work| some_edit(random, work));
        }
        let is_accepted = document.draft().check().is_ok_and(|it| it.audit().flaw.is_none());
        let problems = Analysis::of(document.draft()).problems;
        assert!(is_accepted || problems.iter().any(|it| it.is_grave), "seed {seed}");
    });
}
