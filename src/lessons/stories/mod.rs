//! For each lesson, the call of its algorithm and the telling of its steps.
//!
//! A new lesson is a [`Method`] in its family's list, and its words in the family's file.

mod arrangement;
mod beach;
mod booleans;
mod convex;
mod covering;
mod crossings;
mod delaunay;
mod dynamic;
mod graph;
mod halfplanes;
mod hulls;
mod kirkpatrick;
mod location;
mod minkowski;
mod pairs;
mod polygons;
mod range_trees;
mod rectangles;
mod solid;
mod space_trees;
mod sweep_line;
mod trapezoids;
mod voronoi;
mod voronoi_orders;
mod voronoi_segments;

use super::board::Board;
use super::input::{Diet, Input, Question};
use super::outcome::Outcome;
use crate::geometry::{Step, Trace};
use crate::level::TextError;

/// The text of its file, and its methods.
type Family = (&'static str, &'static [Method]);

/// The two halves of the course, each with its title.
pub(super) const PARTS: [(&str, &[Family]); 2] =
    [("Hulls and sweeps", HULLS_AND_SWEEPS), ("Diagrams and trees", DIAGRAMS_AND_TREES)];

const HULLS_AND_SWEEPS: &[Family] = &[
    (include_str!("../../../assets/lessons/hulls.ron"), hulls::METHODS),
    (include_str!("../../../assets/lessons/halfplanes.ron"), halfplanes::METHODS),
    (include_str!("../../../assets/lessons/convex.ron"), convex::METHODS),
    (include_str!("../../../assets/lessons/crossings.ron"), crossings::METHODS),
    (include_str!("../../../assets/lessons/booleans.ron"), booleans::METHODS),
    (include_str!("../../../assets/lessons/polygons.ron"), polygons::METHODS),
];

const DIAGRAMS_AND_TREES: &[Family] = &[
    (include_str!("../../../assets/lessons/voronoi.ron"), voronoi::METHODS),
    (include_str!("../../../assets/lessons/delaunay.ron"), delaunay::METHODS),
    (include_str!("../../../assets/lessons/location.ron"), location::METHODS),
    (include_str!("../../../assets/lessons/space_trees.ron"), space_trees::METHODS),
    (include_str!("../../../assets/lessons/range_trees.ron"), range_trees::METHODS),
    (include_str!("../../../assets/lessons/pairs.ron"), pairs::METHODS),
    (include_str!("../../../assets/lessons/solid.ron"), solid::METHODS),
    (include_str!("../../../assets/lessons/arrangement.ron"), arrangement::METHODS),
];

type Solved = Result<Outcome, TextError>;
type Told = Result<(), TextError>;

pub(super) struct Method {
    pub name: &'static str,
    pub diet: Diet,
    pub question: Question,
    pub solve: fn(&Input, &mut Steps) -> Solved,
    /// Says at least one thing, about the input. The steps may be only the first of many.
    pub tell: fn(&Input, &[Step], &mut Board) -> Told,
}

impl Method {
    const fn new(
        name: &'static str,
        diet: Diet,
        solve: fn(&Input, &mut Steps) -> Solved,
        tell: fn(&Input, &[Step], &mut Board) -> Told,
    ) -> Self {
        Self { name, diet, question: Question::None, solve, tell }
    }

    const fn asking(self, question: Question) -> Self {
        Self { question, ..self }
    }
}

/// The one recorder: it counts all steps, and keeps the first.
pub(super) struct Steps {
    pub kept: Vec<Step>,
    pub count: usize,
    most: usize,
}

impl Steps {
    pub fn keeping(most: usize) -> Self {
        Self { kept: Vec::new(), count: 0, most }
    }
}

impl Trace for Steps {
    fn record(&mut self, step: Step) {
        self.count += 1;
        self.kept.extend((self.count <= self.most).then_some(step));
    }
}
