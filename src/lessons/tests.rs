//! Every story is told of all kinds of input. What the algorithms give is tested in `tests/core`.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::catalogue::Example;
use super::glossary::{Term, glossary, uses};
use super::input::{Input, InputKind};
use super::prediction::Choices;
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
        if let Some(prediction) = &frame.prediction {
            let count = prediction.choices.count();
            assert!((2..=4).contains(&count) && prediction.right < count, "{prediction:?}");
        }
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

#[test]
fn each_lesson_takes_each_campaign_level_that_has_something_for_it() {
    let levels = campaign().iter().flat_map(|chapter| &chapter.levels).map(|it| &it.level);
    for lesson in catalogue() {
        let inputs: Vec<Input> = levels.clone().filter_map(|it| lesson.input_from(it)).collect();
        assert!(inputs.iter().all(|input| play_through(lesson, input) > 2), "{lesson:?}");
        assert!(10 * inputs.len() >= 9 * levels.clone().count(), "{lesson:?}");
    }
}

/// Whatever a lesson says on its examples, on random input and on a room.
fn texts_of(lesson: &Lesson) -> BTreeSet<String> {
    let mut random = Rng::with_seed(1);
    let examples = [Example::Good, Example::Nasty].map(|it| lesson.example_of(it).clone());
    let random =
        [(); 6].map(|()| Input::random(lesson.input_kind(), lesson.question(), &mut random));
    let room = lesson.input_from(&campaign()[0].levels[0].level);
    let mut texts = BTreeSet::from([lesson.title(), lesson.explanation()].map(str::to_owned));
    for input in examples.into_iter().chain(random).chain(room) {
        let recording = lesson.record_drawing(&input).unwrap();
        texts.extend(recording.layers.iter().map(|layer| layer.title.to_owned()));
        for frame in recording.frames {
            texts.insert(frame.caption);
            let Some(prediction) = frame.prediction else { continue };
            texts.insert(prediction.prompt);
            if let Choices::Words(words) = prediction.choices {
                texts.extend(words);
            }
        }
    }
    texts
}

/// The words of a text that are terms of the glossary, but not among these.
fn undefined<'a>(defined: &[&Term], text: &'a str) -> Vec<&'a str> {
    let own = uses(defined, text);
    let all = uses(&Vec::from_iter(glossary().values()), text).into_iter().map(|it| it.0);
    all.filter(|range| own.iter().all(|it| it.0 != *range)).map(|range| &text[range]).collect()
}

#[test]
fn no_lesson_uses_a_term_before_it_defines_it() {
    let mut faults = Vec::new();
    for lesson in catalogue() {
        let texts = texts_of(lesson);
        let in_texts = texts.iter().flat_map(|text| undefined(&lesson.terms, text));
        let in_meanings = (0..lesson.terms.len())
            .flat_map(|nth| undefined(&lesson.terms[..=nth], &lesson.terms[nth].meaning));
        let words: BTreeSet<&str> = in_texts.chain(in_meanings).collect();
        faults.extend((!words.is_empty()).then(|| format!("{lesson:?}: {words:?}")));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn each_term_is_in_some_lesson_and_each_lesson_has_some() {
    for term in glossary().values() {
        let mut listed = catalogue().iter().flat_map(|lesson| &lesson.terms);
        assert!(listed.any(|&it| std::ptr::eq(it, term)), "{term:?}");
    }
    assert!(catalogue().iter().all(|lesson| !lesson.terms.is_empty()));
}

#[test]
fn terms_are_found_as_whole_words_and_by_their_longest_form() {
    let text = "Sites × a hull’s sweep line, but no website or hullabaloo; vertices.";
    assert_eq!(undefined(&[], text), ["Sites", "hull", "sweep line", "vertices"]);
    assert_eq!(undefined(&[&glossary()["site"]], "a site's hull"), ["hull"]);
}

#[test]
fn each_example_asks_for_a_prediction_now_and_then() {
    for lesson in catalogue() {
        let frames = lesson.record(lesson.example()).unwrap().frames;
        let asked = Vec::from_iter((0..frames.len()).filter(|&it| frames[it].prediction.is_some()));
        assert!(asked.first().is_some_and(|&first| first > 1), "{lesson:?}");
        assert!(asked.is_sorted_by(|a, b| a + 2 < *b), "{lesson:?}: {asked:?}");
    }
}

#[test]
fn a_prediction_has_the_answer_that_the_algorithm_gives() {
    let lesson = Lesson::named("segment-intersections").unwrap();
    let frames = lesson.record(lesson.example()).unwrap().frames;
    let mut places = 0;
    for frame in &frames {
        let Some(prediction) = &frame.prediction else { continue };
        let Choices::Places(choices) = &prediction.choices else { continue };
        let stop = super::words::spelled(choices[prediction.right]);
        assert!(frame.caption.starts_with(&format!("At {stop},")), "{}", frame.caption);
        places += 1;
    }
    assert!(places > 2);

    let lesson = Lesson::named("hull-graham").unwrap();
    let frames = lesson.record(lesson.example()).unwrap().frames;
    let answers = frames.iter().filter_map(|frame| {
        Some((frame.prediction.as_ref()?.right, frame.caption.contains("leaves the stack")))
    });
    assert_eq!(BTreeSet::from_iter(answers), [(0, false), (1, true)].into());
}
