use wiggle_room::level::{Answer, Flaw, Lens, Level, Miss};

use super::{DOOR, level, text};

const DISC: &str = "(shape: Disc(0.5), start: (2, 5), goal: (18, 5))";
const STARS: &str = "stars: (two: 20, three: 17)";

#[test]
fn a_puzzles_words_are_read() {
    let words = r#"id: "door", brief: "Mind the gap.", withheld: [GrownWalls],
                   hints: [(text: "Look."), (text: "Look again.", lens: GrownWalls)]"#;
    let puzzle = level(DOOR, DISC, &format!("rules: Route, {STARS}, {words}")).puzzle.unwrap();
    assert_eq!(
        (puzzle.id.as_deref(), puzzle.brief.as_deref()),
        (Some("door"), Some("Mind the gap."))
    );
    assert_eq!(
        (puzzle.hints[1].lens, puzzle.withheld),
        (Some(Lens::GrownWalls), vec![Lens::GrownWalls])
    );
}

#[test]
fn a_puzzle_that_makes_no_sense_is_refused_with_its_line() {
    let hints = format!("hints: [{}]", "(text: \"?\"),".repeat(4));
    for (robots, puzzle, cause) in [
        ("", format!("rules: Route, {STARS}"), "needs a robot"),
        (DISC, format!("rules: Piano, {STARS}"), "needs turn_steps"),
        (DISC, format!("rules: Careful, {STARS}"), "at least the score"),
        (DISC, "rules: Route, stars: (two: NaN, three: 1)".to_owned(), "finite"),
        (DISC, format!("rules: Route, {STARS}, {hints}"), "limit of 3"),
        (DISC, format!("rules: Route, {STARS}, prize: 1"), "prize"),
        (DISC, format!("rules: Clear(crates: []), {STARS}"), "crates or pieces"),
        (
            DISC,
            format!("rules: Sieve(pieces: [Peg(1)], stop: [1], keep_out: 1), {STARS}"),
            "robots 0 to 0",
        ),
        (
            DISC,
            format!("rules: Sieve(pieces: [Peg(-1)], stop: [0], keep_out: 1), {STARS}"),
            "0.01 to 1,000",
        ),
        (DISC, format!("rules: Route, {STARS}, solution: Moves([Slide(1, inf)])"), "finite"),
    ] {
        let error = Level::from_ron(&text(DOOR, robots, &puzzle)).unwrap_err();
        assert!(error.line() == Some(4) && error.cause().contains(cause), "{error}");
    }
}

#[test]
fn an_answer_is_written_as_it_is_read() {
    for text in [
        "Moves([Slide(1e-5,-2.5),Turn(-3)])",
        "Pieces([(piece:1,at:(3.1,4.0),angle:22.5)])",
        "Outline([(0.0,0.0),(4999.99999,0.3)])",
    ] {
        let answer: Answer = ron::from_str(text).unwrap();
        assert_eq!(ron::to_string(&answer).unwrap(), text);
    }
}

#[test]
fn an_audit_finds_each_flaw() {
    let flaw = |puzzle: &str| level(DOOR, DISC, &format!("{puzzle}, {STARS}")).audit().flaw;
    assert_eq!(flaw("rules: Route, solution: Moves([Slide(18, 5)])"), None);
    assert_eq!(flaw("rules: Route"), Some(Flaw::NoSolution));
    assert_eq!(
        flaw("rules: Route, solution: Moves([])"),
        Some(Flaw::SolutionLoses(Miss::FallsShort))
    );
    let one_crate =
        |at| format!("rules: Clear(crates: [(shape: Box(1, 1), at: {at})]), solution: Pieces([])");
    assert_eq!(flaw(&one_crate("(5, 8)")), Some(Flaw::SolvedByNothing));
    assert!(matches!(flaw(&one_crate("(10, 8)")), Some(Flaw::BadStart(_))));
}

/// These files never change: every later version must open them.
#[test]
fn a_level_of_each_kind_in_version_1_opens_whole() {
    for kind in ["route", "careful", "clear", "piano", "sieve", "sofa"] {
        let path = format!("{}/tests/fixtures/levels-1/{kind}.ron", env!("CARGO_MANIFEST_DIR"));
        let level = wiggle_room::formats::load_level(path).unwrap().content;
        let puzzle = level.puzzle.as_ref().unwrap();
        assert!(puzzle.kind().to_string().starts_with(kind) && !puzzle.hints.is_empty());
        assert_eq!(level.audit().stars, 3, "{kind}");
    }
}
