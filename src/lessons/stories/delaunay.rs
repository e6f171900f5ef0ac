//! Delaunay triangulations, by flips and by lifting.

use std::f64::consts::TAU;
use std::ops::Range;

use glam::DVec2;

use super::graph::Graph;
use super::solid::Model;
use super::{Method, Solved, Told};
use crate::geometry::{
    DiagramStep, Point, Rect, Segment, Step, delaunay_by_insertion, delaunay_by_lifting,
    sorted_distinct,
};
use crate::lessons::board::{Board, LayerId};
use crate::lessons::figure::{Figure, Placed};
use crate::lessons::input::{Input, InputKind};
use crate::lessons::mark::Role;
use crate::lessons::outcome::Outcome;
use crate::lessons::words::{counted, here_are};

pub(super) const METHODS: &[Method] = &[
    Method::new(
        "delaunay-incremental",
        InputKind::Points,
        |it, steps| triangles(&delaunay_by_insertion(&it.points(), steps)),
        inserting,
    ),
    Method::new(
        "delaunay-lifting",
        InputKind::Points,
        |it, steps| triangles(&delaunay_by_lifting(&it.points(), steps)),
        lifting,
    ),
];

fn triangles(all: &[[Point; 3]]) -> Solved {
    Ok(Outcome::of(all.iter().map(|corners| Figure::outline(corners))))
}

/// The triangles of a run of flips, by their numbers. A corner that is missing lies far out.
pub(super) struct Triangles {
    all: Vec<Vec<Point>>,
    layer: LayerId,
}

impl Triangles {
    pub fn new(board: &mut Board) -> Self {
        Self { all: Vec::new(), layer: board.layer([]) }
    }

    /// Follows a step that adds or removes one.
    pub fn follow(&mut self, board: &mut Board, step: DiagramStep) {
        match step {
            DiagramStep::Add(corners) => {
                let corners: Vec<Point> = corners.into_iter().flatten().collect();
                board.push(self.layer, Role::Working.of(Figure::border(&corners)));
                self.all.push(corners);
            }
            DiagramStep::Remove(triangle) => _ = board.blank(self.layer, triangle),
            _ => {}
        }
    }

    /// Shows the circle of a triangle and the edge at stake, and gives their names.
    pub fn show_test(
        &self,
        board: &mut Board,
        triangle: usize,
        (edge, point): (Segment, Point),
        flips: bool,
    ) -> Option<[String; 2]> {
        let corners: [Point; 3] = self.all[triangle][..].try_into().ok()?;
        let [circle, name] = [&corners[..], &[point]].map(|it| board.joined_name(it));
        let prompt = format!(
            "Picture the circle through {circle}. With {name} there, will {} stay?",
            board.edge_name(edge)
        );
        board.ask_whether(prompt, Figure::group([Figure::outline(&corners), point.into()]), !flips);
        board.show(Role::Guide, Figure::outline(&corners));
        board.show(Role::Blue, Figure::circle_through(corners));
        board.show(if flips { Role::Dropped } else { Role::Kept }, edge);
        Some([circle, board.edge_name(edge)])
    }
}

fn inserting(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let points = sorted_distinct(&input.points());
    let mut triangles = Triangles::new(board);
    board.lay_out_points(&points, Role::Input);
    let (mut graph, newest) = (Graph::new(board, "History"), board.layer([]));
    board.say(format!("{} They come in random order.", here_are(points.len(), "different point")));

    let steps: Vec<DiagramStep> = steps
        .iter()
        .filter_map(|it| if let Step::Diagram(it) = *it { Some(it) } else { None })
        .collect();
    let is_change = |it: &DiagramStep| matches!(it, DiagramStep::Add(_) | DiagramStep::Remove(_));
    let is_descent =
        |it: &DiagramStep| matches!(it, DiagramStep::Insert(_) | DiagramStep::Descend(_));
    let (mut heirs, mut point) = (Vec::<Range<usize>>::new(), Point::ORIGIN);
    for run in
        steps.chunk_by(|a, b| (is_change(a) && is_change(b)) || (is_descent(a) && is_descent(b)))
    {
        let caption = match run[0] {
            DiagramStep::Insert(new) => {
                point = new;
                board.set(newest, [Role::Focus.of(point)]);
                let path: Vec<usize> = run
                    .iter()
                    .filter_map(
                        |it| if let DiagramStep::Descend(it) = *it { Some(it) } else { None },
                    )
                    .collect();
                graph.draw(board, (0..heirs.len()).collect(), path.clone(), |board, node| {
                    let corners = &triangles.all[node];
                    Role::Input
                        .of(Figure::outline(corners))
                        .named(board.label(corners))
                        .leading_to(heirs[node].clone())
                });
                for (nth, &node) in path.iter().enumerate() {
                    let is_last = nth + 1 == path.len();
                    let figure =
                        graph.light(board, node, if is_last { Role::Focus } else { Role::Working });
                    board.show(if is_last { Role::Focus } else { Role::Guide }, figure);
                }
                let home = path.last().map_or(&[][..], |&it| &triangles.all[it]);
                let position = if home.len() == 3 { "into" } else { "beyond the hull's edge" };
                format!(
                    "{} is next. The history leads it, by {}, {position} {}.",
                    board.name(point),
                    counted(path.len(), "step"),
                    board.joined_name(home)
                )
            }
            DiagramStep::Test { triangle, edge, flips } => {
                let own = board.name(point);
                match edge
                    .and_then(|edge| triangles.show_test(board, triangle, (edge, point), flips))
                {
                    Some([circle, edge]) if flips => format!(
                        "{own} lies inside the circle of {circle}, so the edge {edge} must be flipped."
                    ),
                    Some([circle, edge]) => format!(
                        "{own} is not inside the circle of {circle}, so the edge {edge} stays."
                    ),
                    None if flips => {
                        board.show(Role::Dropped, Figure::outline(&triangles.all[triangle]));
                        format!(
                            "{} is no longer an edge of the hull, now that {own} is there.",
                            board.joined_name(&triangles.all[triangle])
                        )
                    }
                    None => continue,
                }
            }
            _ => {
                let first = triangles.all.len();
                run.iter().for_each(|&step| triangles.follow(board, step));
                heirs.resize(triangles.all.len(), 0..0);
                let mut gone = 0;
                for step in run {
                    if let &DiagramStep::Remove(triangle) = step {
                        (heirs[triangle], gone) = (first..triangles.all.len(), gone + 1);
                    }
                }
                triangles.all[first..]
                    .iter()
                    .for_each(|it| board.show(Role::Focus, Figure::outline(it)));
                match gone {
                    0 => "The first three that do not lie on a line make a triangle.".to_owned(),
                    1 => format!(
                        "{} is joined to the corners round it. The edges across from it are tested next.",
                        board.name(point)
                    ),
                    _ => format!(
                        "The other diagonal takes its place, and ends at {}.",
                        board.name(point)
                    ),
                }
            }
        };
        board.say(caption);
    }
    board.clear(newest);
    Ok(())
}

fn lifting(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let points = sorted_distinct(&input.points());
    // Any such bowl gives the same hull, and one round the middle is the easiest to see.
    let middle =
        Rect::around(points.iter().copied()).map_or(DVec2::ZERO, |it| it.centre().position());
    let lifted = |position: DVec2| position.extend(position.distance_squared(middle));
    let radius = points.iter().map(|it| it.position().distance(middle)).fold(1.0, f64::max);
    let on_bowl = |turn: u32, ring: u32| {
        lifted(
            middle
                + DVec2::from_angle(TAU * f64::from(turn) / 32.0) * radius * f64::from(ring) / 8.0,
        )
    };
    let rim = (0..32).map(|turn| [on_bowl(turn, 8), on_bowl(turn + 1, 8)]);
    let ribs = (0..32)
        .step_by(4)
        .flat_map(|turn| (0..8).map(move |ring| [on_bowl(turn, ring), on_bowl(turn, ring + 1)]));
    let bowl = Figure::group(rim.chain(ribs).map(Figure::solid));

    let mut model = Model::new(
        board,
        points.iter().map(|&it| (it, lifted(it.position()))).collect(),
        Some(bowl),
    );
    board.say(format!(
        "{} Each is lifted onto a bowl. The plane shows the underside of their hull.",
        here_are(points.len(), "different point")
    ));
    model.tell(board, steps);
    Ok(())
}
