//! Each method, joined to its words and examples.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::LazyLock;

use serde::Deserialize;

use super::board::Board;
use super::figure::{Figure, grid_point};
use super::glossary::{Term, glossary};
use super::input::{Entry, Input, InputKind, Question, Shape};
use super::recording::Recording;
use super::stories::{Method, PARTS, Steps};
use crate::geometry::Rect;
use crate::level::{Level, TextError};

/// The most steps that a recording tells of.
const MOST_STEPS: usize = 20_000;

/// With more corners, a level's story could not be followed.
const MOST_CORNERS: usize = 1500;

/// An algorithm as the lab has it.
pub struct Lesson {
    method: &'static Method,
    words: Words,
    pub(crate) part: &'static str,
    pub(crate) family: String,
    /// Each after those that its meaning uses.
    pub(crate) terms: Vec<&'static Term>,
    /// The good one, and the nasty one.
    examples: [Input; 2],
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Example {
    Good,
    /// Collinear, repeated, vertical and touching.
    Nasty,
}

/// A file of `assets/lessons`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct FamilyFile {
    title: String,
    lessons: BTreeMap<String, Words>,
    /// Lines of WKT. One that starts with `?` is the query, or else `? k 3` or `? radius 2.5`.
    examples: BTreeMap<String, Vec<String>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Words {
    title: String,
    bound: String,
    explanation: String,
    /// Keys of the glossary.
    terms: Vec<String>,
    good: String,
    nasty: String,
}

/// All lessons, family by family.
pub fn catalogue() -> &'static [Lesson] {
    static LESSONS: LazyLock<Vec<Lesson>> = LazyLock::new(|| {
        let families =
            PARTS.iter().flat_map(|&(part, families)| families.iter().map(move |it| (part, it)));
        families.flat_map(|(part, &(text, methods))| family(part, text, methods)).collect()
    });
    &LESSONS
}

fn family(part: &'static str, text: &str, methods: &'static [Method]) -> Vec<Lesson> {
    let mut file: FamilyFile = ron::from_str(text).expect("the lessons' files are valid");
    let example = |lines: &[String]| {
        let (query, lines): (Vec<&str>, Vec<&str>) =
            lines.iter().map(String::as_str).partition(|it| it.starts_with('?'));
        let input = Input::from_wkt(&lines.join("\n"));
        let ask = |input: Input, query: &str| match query.split_once(' ') {
            Some(("k", k)) => Ok(input.with_k(k.parse().expect("k is a count"))),
            Some(("radius", radius)) => input.with_radius(radius.parse().expect("it is a number")),
            _ => input.with_query(query),
        };
        let asked = query.iter().fold(input, |input, query| ask(input?, query[1..].trim()));
        asked.expect("the examples are valid")
    };
    let lesson = |method: &'static Method| {
        let words = file.lessons.remove(method.name).expect("each method has its words");
        let examples = [&words.good, &words.nasty].map(|name| example(&file.examples[name]));
        let terms = words.terms.iter().map(|key| &glossary()[key]).collect();
        Lesson { method, words, terms, part, family: file.title.clone(), examples }
    };
    methods.iter().map(lesson).collect()
}

impl Lesson {
    /// The lesson that `wiggle-room lab` knows by this name.
    pub fn named(name: &str) -> Option<&'static Self> {
        catalogue().iter().find(|lesson| lesson.name() == name)
    }

    /// Such as `hull-graham`.
    pub fn name(&self) -> &'static str {
        self.method.name
    }

    /// For people.
    pub fn title(&self) -> &str {
        &self.words.title
    }

    /// The time that it takes, for input of size n and output of size k or s.
    pub fn bound(&self) -> &str {
        &self.words.bound
    }

    /// Its idea, in a few sentences.
    pub fn explanation(&self) -> &str {
        &self.words.explanation
    }

    /// Input on which it shows its idea well.
    pub fn example(&self) -> &Input {
        self.example_of(Example::Good)
    }

    /// The result: a WKT geometry or a number on each line. It fails if the input is not of its kind.
    pub fn answer(&self, input: &Input) -> Result<Vec<String>, TextError> {
        input.check_reach(self.question())?;
        Ok((self.method.solve)(input, &mut Steps::keeping(0))?.lines())
    }

    /// In the [`catalogue`].
    pub(crate) fn index(&self) -> usize {
        catalogue().iter().position(|it| it.name() == self.name()).unwrap_or(0)
    }

    pub(crate) fn example_of(&self, example: Example) -> &Input {
        &self.examples[example as usize]
    }

    pub(crate) fn input_kind(&self) -> InputKind {
        self.method.input_kind
    }

    pub(crate) fn question(&self) -> Question {
        self.method.question
    }

    /// What a level has for it, unless that is too little to take a step on.
    pub(crate) fn input_from(&self, level: &Level) -> Option<Input> {
        let mut input = self.input_kind().digest(&self.input_kind().extract(level, MOST_CORNERS));
        input.fit_query(self.question());
        let mut steps = Steps::keeping(0);
        (self.method.solve)(&input, &mut steps).ok()?;
        let has_operands = input.entries.iter().all(|entry| !entry.shapes.is_empty());
        (steps.count > 0 && has_operands && input.points().len() > 2).then_some(input)
    }

    /// The part of the plane that its story needs.
    pub(crate) fn extent(&self, input: &Input) -> Option<Rect> {
        let entry_box = |entry: &Entry| Rect::around(entry.shapes.iter().flat_map(Shape::corners));
        let beyond = match (self.input_kind(), &input.entries[..]) {
            (InputKind::Summands, [a, b]) => {
                entry_box(a).zip(entry_box(b)).map_or(Vec::new(), |(a, b)| {
                    vec![a.min() + b.min().to_vector(), a.max() + b.max().to_vector()]
                })
            }
            (InputKind::Arcs, _) => input
                .arcs()
                .into_iter()
                .flat_map(|arc| Figure::arc(arc).positions())
                .map(grid_point)
                .collect(),
            _ => Vec::new(),
        };
        input.bounds().into_iter().chain(Rect::around(beyond)).reduce(Rect::union)
    }

    /// Of the nearest input that it takes, since a mouse may drag a corner anywhere.
    pub(crate) fn record_drawing(&self, drawing: &Input) -> Result<Recording, TextError> {
        let mut input = self.input_kind().digest(drawing);
        input.fit_query(self.question());
        self.record(&input)
            .or_else(|fault| self.record(&self.input_kind().untangle(&input).ok_or(fault)?))
    }

    /// Whether it draws more than lists beside the plane.
    pub(crate) fn has_side_picture(&self) -> bool {
        let story = self.record(self.example());
        story.is_ok_and(|story| story.layers.iter().any(|layer| layer.display.is_picture()))
    }

    pub(super) fn record(&self, input: &Input) -> Result<Recording, TextError> {
        let (mut steps, mut board) = (Steps::keeping(MOST_STEPS), Board::default());
        let outcome = (self.method.solve)(input, &mut steps)?;
        (self.method.tell)(input, &steps.kept, &mut board)?;
        outcome.tell(&mut board, steps.count > steps.kept.len());
        Ok(board.finish())
    }
}

impl fmt::Debug for Lesson {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Lesson").field(&self.name()).finish()
    }
}
