//! Replays are decoded, and compared with what they should show.

use gif::{ColorOutput, DecodeOptions, Repeat};

use super::film::{MOST_BYTES, gif};
use super::stage::Stage;
use super::timeline::Timeline;
use crate::level::{Answer, Kind, Level, campaign};

/// Each frame as a viewer shows it, with its delay.
fn decoded(bytes: &[u8]) -> Vec<(Vec<u8>, u16)> {
    let mut options = DecodeOptions::new();
    options.set_color_output(ColorOutput::RGBA);
    let mut decoder = options.read_info(bytes).unwrap();
    let width = usize::from(decoder.width());
    let (mut screen, mut frames) = (vec![0; 4 * width * usize::from(decoder.height())], Vec::new());
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        for (nth, pixel) in frame.buffer.chunks(4).enumerate().filter(|(_, pixel)| pixel[3] > 0) {
            let [left, top, wide] = [frame.left, frame.top, frame.width].map(usize::from);
            screen[4 * ((top + nth / wide) * width + left + nth % wide)..][..4]
                .copy_from_slice(pixel);
        }
        frames.push((screen.clone(), frame.delay));
    }
    assert_eq!(decoder.repeat(), Repeat::Infinite);
    frames
}

fn pixels_that_differ(a: &[u8], b: &[u8]) -> usize {
    assert_eq!(a.len(), b.len());
    let differs = |(a, b): &(&[u8], &[u8])| (0..4).any(|it| a[it].abs_diff(b[it]) > 48);
    a.chunks(4).zip(b.chunks(4)).filter(differs).count()
}

fn solution(level: &Level) -> &Answer {
    level.puzzle.as_ref().unwrap().solution.as_ref().unwrap()
}

fn first_of(kind: Kind) -> &'static Level {
    let mut levels = campaign().iter().flat_map(|chapter| &chapter.levels).map(|it| &it.level);
    levels.find(|level| level.puzzle.as_ref().unwrap().kind() == kind).unwrap()
}

#[test]
fn each_kind_has_a_small_looping_replay_that_ends_on_the_win() {
    for &kind in Kind::ALL {
        let level = first_of(kind);
        let bytes = gif(level, solution(level)).unwrap();
        assert!(bytes.len() < MOST_BYTES, "{kind}");
        let frames = decoded(&bytes);
        let [(first, _), .., (_, delay), (last, hold)] = &frames[..] else { panic!("{kind}") };
        assert!(frames.len() > 30 && *hold > 20 * delay, "{kind}");
        let timeline = Timeline::of(level, solution(level)).unwrap();
        let stage = Stage::new(level, &timeline, 800).unwrap();
        assert!(pixels_that_differ(first, stage.frame(0.0).data()) < 50, "{kind}");
        assert!(pixels_that_differ(last, stage.frame(timeline.seconds()).data()) < 50, "{kind}");
        assert!(pixels_that_differ(first, last) > 1000, "{kind}");
    }
}

#[test]
fn pieces_settle_where_the_answer_has_them_and_robots_end_where_their_motions_do() {
    for level in [Kind::Clear, Kind::Sieve].map(first_of) {
        let Answer::Pieces(placed) = solution(level) else { panic!("it places pieces") };
        let timeline = Timeline::of(level, solution(level)).unwrap();
        let at = |second| timeline.piece_at(&timeline.pieces[0], second);
        assert_eq!(at(timeline.seconds()), Some((placed[0].pose, 0.0)));
        assert_ne!(at(0.0), at(timeline.seconds()));
        for run in &timeline.runs {
            assert_eq!(timeline.way_until(run, 0.3).0.last(), Some(&run.motion.start()));
            assert_eq!(timeline.way_until(run, timeline.seconds()).0, run.motion.poses());
        }
    }
}

#[test]
fn only_a_win_has_a_replay() {
    let level = first_of(Kind::Route);
    assert!(gif(level, &Answer::Moves(Vec::new())).unwrap_err().contains("only a win"));
    let sandbox = Level::new("", level.bounds);
    assert!(gif(&sandbox, solution(level)).unwrap_err().contains("only a puzzle"));
}

#[test]
fn a_huge_load_that_spins_and_changes_every_pixel_still_makes_a_small_file() {
    let level = Level::from_ron(
        r#"(version: 2, bounds: (min: (0, 0), max: (12, 12)),
            robots: [(shape: Polygon([(-4, -4), (4, -4), (4, 4), (-4, 4)]), start: (6, 6),
                goal: (6, 6), turn_steps: 4, material: "bookshelf")],
            puzzle: (rules: Piano, stars: (two: 2, three: 1), solution: Moves([Turn(12)])))"#,
    )
    .unwrap();
    let bytes = gif(&level, solution(&level)).unwrap();
    assert!(bytes.len() < MOST_BYTES && decoded(&bytes).len() > 30);
}
