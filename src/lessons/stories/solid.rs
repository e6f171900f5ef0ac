//! Hulls in space.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use glam::DVec3;

use super::{Method, Solved, Told};
use crate::geometry::{Hull3, Point, Point3, SolidStep, Step, orient};
use crate::lessons::board::{Board, LayerId};
use crate::lessons::figure::Figure;
use crate::lessons::input::{Input, InputKind};
use crate::lessons::mark::{Mark, Role};
use crate::lessons::outcome::Outcome;
use crate::lessons::recording::Display;
use crate::lessons::words::{counted, here_are};

pub(super) const METHODS: &[Method] = &[
    Method::new(
        "hull3-incremental",
        InputKind::RaisedPoints,
        |it, steps| hull(&Hull3::by_insertion(&it.raised_points()?, steps)),
        tell,
    ),
    Method::new(
        "hull3-divide",
        InputKind::RaisedPoints,
        |it, steps| hull(&Hull3::by_halving(&it.raised_points()?, steps)),
        tell,
    ),
];

fn hull(hull: &Hull3) -> Solved {
    let solid = |corners: &[_]| Figure::solid(corners.iter().copied().map(Point3::to_units));
    Ok(match hull.triangles() {
        [] if hull.corners().is_empty() => Outcome::Figures(Vec::new()),
        [] => Outcome::of([solid(hull.corners())]),
        triangles => Outcome::of(triangles.iter().map(|corners| solid(corners))),
    })
}

fn tell(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let mut points = input.raised_points()?;
    points.sort_unstable();
    points.dedup();
    let positions = points.iter().map(|it| (it.foot, it.to_units().into())).collect();
    let mut model = Model::new(board, positions, None);
    board.say(format!(
        "{} The plane shows them from above, and the picture beside it can be turned.",
        here_are(points.len(), "point")
    ));
    model.tell(board, steps);
    Ok(())
}

/// A hull in the making, in space and as its shadow on the plane.
pub(super) struct Model {
    /// The different points, in order, each with its foot.
    points: Vec<(Point, DVec3)>,
    /// Whether the plane shows the underside, and not the top.
    from_below: bool,
    shadows: LayerId,
    space: LayerId,
    /// The place of each face among the shadows. In space the points and the scenery come before them.
    faces: HashMap<[usize; 3], usize>,
}

impl Model {
    /// With a bowl to lie on, the points are seen from below.
    pub fn new(board: &mut Board, points: Vec<(Point, DVec3)>, bowl: Option<Figure>) -> Self {
        let shadows = board.layer([]);
        board.lay_out_points(&Vec::from_iter(points.iter().map(|it| it.0)), Role::Input);
        let (space, from_below) = (board.titled_layer("In space", Display::Space), bowl.is_some());
        let dot = |(nth, &(foot, position)): (usize, &(Point, DVec3))| {
            let label = board.label(&[foot]);
            let label = if label.is_empty() { label } else { label + &primes(&points, nth) };
            Role::Input.of(Figure::solid([position])).named(label).standing_for(foot.into())
        };
        let marks: Vec<Mark> =
            points.iter().enumerate().map(dot).chain(bowl.map(|it| Role::Guide.of(it))).collect();
        board.set(space, marks);
        Self { points, from_below, shadows, space, faces: HashMap::new() }
    }

    pub fn tell(&mut self, board: &mut Board, steps: &[Step]) {
        let is_add = |step: &Step| matches!(step, Step::Solid(SolidStep::Add(_)));
        let is_remove = |step: &Step| matches!(step, Step::Solid(SolidStep::Remove(_)));
        let mut runs = steps
            .chunk_by(|a, b| (is_add(a) && is_add(b)) || (is_remove(a) && is_remove(b)))
            .peekable();
        let mut last = None;
        while let Some(run) = runs.next() {
            let faces = || {
                run.iter().filter_map(|step| match *step {
                    Step::Solid(SolidStep::Add(face) | SolidStep::Remove(face)) => Some(face),
                    _ => None,
                })
            };
            match run[0] {
                Step::Merge { start, middle, end } => {
                    self.show_points(board, Role::Red, start..middle);
                    self.show_points(board, Role::Blue, middle..end);
                    board.say(format!(
                        "The hulls of {} and of {} are merged.",
                        counted(middle - start, "red point"),
                        counted(end - middle, "blue one")
                    ));
                }
                Step::Solid(SolidStep::Bridge(ends)) => {
                    board.show(Role::Focus, Figure::solid(ends.map(|it| self.points[it].1)));
                    board.say(format!("Seen from above, {} bridges them at the front. So it is an edge of the new hull.", self.name(board, &ends)));
                }
                Step::Solid(SolidStep::Insert(point)) => {
                    last = Some(point);
                    if runs.peek().is_none_or(|next| !is_remove(&next[0])) {
                        self.ask_faces_seen(board, point, 0);
                        self.show_points(board, Role::Dropped, point..point + 1);
                        board.say(format!(
                            "{} sees no face, so it lies inside.",
                            self.name(board, &[point])
                        ));
                    }
                }
                Step::Solid(SolidStep::Remove(_)) => {
                    last.into_iter().for_each(|point| self.ask_faces_seen(board, point, run.len()));
                    faces().for_each(|face| self.remove(board, face));
                    last.into_iter()
                        .for_each(|point| self.show_points(board, Role::Focus, point..point + 1));
                    board.say(match last {
                        Some(point) => format!("{} sees {}. What it sees must go.", self.name(board, &[point]), counted(run.len(), "face")),
                        None => format!("A plane rolls round both hulls from the bridge. Its band will hide {}.", counted(run.len(), "face")),
                    });
                }
                _ => self.tell_additions(board, &Vec::from_iter(faces()), last),
            }
        }
    }

    /// A run holds a cone, or else a band and the small hulls that are made after it.
    fn tell_additions(&mut self, board: &mut Board, faces: &[[usize; 3]], tip: Option<usize>) {
        let touch = |a: &[usize; 3], b: &[usize; 3]| a.iter().any(|corner| b.contains(corner));
        for group in faces.chunk_by(touch) {
            let corners: BTreeSet<usize> = group.iter().flatten().copied().collect();
            let is_closed = group.len() == 2 * corners.len() - 4 && corners.len() < 6;
            if tip.is_none() && !is_closed {
                for &face in group {
                    let hinge = Figure::solid([face[0], face[1]].map(|it| self.points[it].1));
                    let prompt = format!(
                        "The plane rolls over {}. Which point will it touch?",
                        self.name(board, &face[..2])
                    );
                    let feet = face.map(|it| self.points[it].0);
                    let others = corners.iter().map(|&it| self.points[it].0);
                    board.ask_where(prompt, hinge, feet[2], others.filter(|it| !feet.contains(it)));
                    self.add(board, face);
                    board.say(format!(
                        "The plane rolls over {} until it touches {}.",
                        self.name(board, &face[..2]),
                        self.name(board, &face[2..])
                    ));
                }
                continue;
            }
            group.iter().for_each(|&face| self.add(board, face));
            board.say(match tip {
                Some(tip) => format!(
                    "A cone of {} joins {} to the rim of the hole.",
                    counted(group.len(), "face"),
                    self.name(board, &[tip])
                ),
                None => {
                    format!("{} are few enough to try every face.", counted(corners.len(), "point"))
                }
            });
        }
    }

    fn ask_faces_seen(&self, board: &mut Board, point: usize, count: usize) {
        let prompt =
            format!("{} comes next. How many faces can it see?", self.name(board, &[point]));
        board.ask_how_many(prompt, Figure::solid([self.points[point].1]), count, 0);
    }

    fn add(&mut self, board: &mut Board, face: [usize; 3]) {
        let [a, b, c] = face.map(|it| self.points[it].0);
        let is_seen = orient(a, b, c).is_lt() == self.from_below;
        self.faces.insert(face, board[self.shadows].len());
        board.push(
            self.shadows,
            Role::Working.of(Figure::border(&[a, b, c][..if is_seen { 3 } else { 0 }])),
        );
        let solid = Figure::solid(face.map(|it| self.points[it].1));
        // The lid of a bowl would hide what matters.
        let is_lid = self.from_below && !is_seen;
        board.push(
            self.space,
            Role::Working.of(if is_lid { Figure::nothing() } else { solid.clone() }),
        );
        board.show(if is_lid { Role::Guide } else { Role::Focus }, solid);
    }

    fn remove(&mut self, board: &mut Board, face: [usize; 3]) {
        let Some(position) = self.faces.remove(&face) else { return };
        board.blank(self.shadows, position);
        board.blank(self.space, position + board[self.space].len() - board[self.shadows].len());
        board.show(Role::Dropped, Figure::solid(face.map(|it| self.points[it].1)));
    }

    fn show_points(&self, board: &mut Board, role: Role, run: Range<usize>) {
        board.show(role, Figure::group(self.points[run].iter().map(|it| Figure::solid([it.1]))));
    }

    fn name(&self, board: &Board, corners: &[usize]) -> String {
        corners
            .iter()
            .map(|&it| board.name(self.points[it].0) + &primes(&self.points, it))
            .collect()
    }
}

/// Points above each other share a letter, and each has one prime more than the one below.
fn primes(points: &[(Point, DVec3)], nth: usize) -> String {
    "'".repeat(points[..nth].iter().rev().take_while(|it| it.0 == points[nth].0).count())
}
