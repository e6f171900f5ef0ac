//! Every story is told of all kinds of input. What the algorithms give is tested in `tests/core`.

use fastrand::Rng;

use super::catalogue::Example;
use super::input::{Input, InputKind};
use super::recording::{Layer, Playhead};
use super::{Lesson, catalogue};
use crate::geometry::Point;
use crate::level::campaign;

/// What fits the line below the plane.
const LONGEST_CAPTION: usize = 135;

/// Returns the number of frames.
fn play_through(lesson: &Lesson, input: &Input) -> usize {
    let recording = lesson
        .record_drawing(input)
        .unwrap_or_else(|fault| panic!("{lesson:?}: {fault} in {input:?}"));
    let (mut forward, mut jumping) = (Playhead::default(), Playhead::default());
    let last = recording.frames.len() - 1;
    jumping.seek(&recording, last);
    for (index, frame) in recording.frames.iter().enumerate() {
        let caption = &frame.caption;
        assert!(caption.ends_with('.') && !caption.contains("NaN"), "{lesson:?}: {caption}");
        forward.seek(&recording, index);
        for Layer { marks, .. } in &forward.layers {
            assert!(
                marks.iter().flat_map(|it| &it.children).all(|&it| it < marks.len()),
                "{lesson:?}"
            );
        }
        if index == last / 2 {
            jumping.seek(&recording, index);
            assert_eq!(forward.layers, jumping.layers, "{lesson:?}");
        }
    }
    recording.frames.len()
}

#[test]
fn each_lesson_has_examples_with_a_story_and_short_captions() {
    for lesson in catalogue() {
        for example in [Example::Good, Example::Nasty].map(|it| lesson.example_of(it)) {
            assert!(play_through(lesson, example) > 3, "{lesson:?}");
            for frame in lesson.record(example).unwrap().frames {
                assert!(frame.caption.chars().count() <= LONGEST_CAPTION, "{}", frame.caption);
            }
        }
    }
}

#[test]
fn each_lesson_takes_random_input_and_whatever_a_mouse_makes_of_it() {
    for lesson in catalogue() {
        let (input_kind, mut random) = (lesson.input_kind(), Rng::with_seed(7));
        for _ in 0..6 {
            let mut input = Input::random(input_kind, lesson.question(), &mut random);
            // On so coarse a grid, and with more taken away than added, it ends up degenerate or empty.
            for _ in 0..40 {
                play_through(lesson, &input);
                let [from, to] = [(); 2]
                    .map(|()| Point::new(random.i32(0..4) * 300_000, random.i32(0..4) * 300_000));
                let handle = random.choice(input.handles().map(|it| it.0).collect::<Vec<_>>());
                match (random.u8(0..9), handle) {
                    (0..3, Some(handle)) => input.move_corner(input_kind, handle, to),
                    (3..7, Some(handle)) => input.remove(input_kind, handle),
                    (7, _) => input.add_at(input_kind, to),
                    _ => input.add_between(input_kind, from, to, random.bool()),
                }
            }
        }
    }
}

#[test]
fn each_lesson_takes_no_input_and_a_level_of_each_chapter() {
    for lesson in catalogue() {
        let input_kind: InputKind = lesson.input_kind();
        assert!(
            play_through(lesson, &Input { entries: Vec::new(), ..lesson.example().clone() }) >= 2
        );
        for chapter in campaign() {
            play_through(
                lesson,
                &input_kind.digest(&input_kind.extract(&chapter.levels[0].level, 1000)),
            );
        }
    }
}
