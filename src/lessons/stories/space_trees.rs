//! Trees that cut the plane: kd-trees, quadtrees and binary space partitions.

use super::graph::{Graph, key, met_by, visit};
use super::{Method, Solved, Steps, Told};
use crate::geometry::{NoTrace, NodeName, Point, PointTree, Rect, Step, TICKS_PER_UNIT, TreeStep};
use crate::lessons::board::Board;
use crate::lessons::figure::{Figure, Placed};
use crate::lessons::input::{Input, InputKind, Question, Search};
use crate::lessons::mark::Role;
use crate::lessons::outcome::Outcome;
use crate::lessons::recording::Display;
use crate::lessons::words::{counted, here_are, listed};

pub(super) const METHODS: &[Method] = &[
    Method::new(
        "kd-tree",
        InputKind::Points,
        |it, steps| solve(it, &PointTree::kd(&it.points(), steps), steps),
        |it, steps, board| {
            tell(
                it,
                steps,
                board,
                &PointTree::kd(&it.points(), &mut NoTrace),
                "halved at their median, by x and by y in turn",
            )
        },
    )
    .asking(Question::BoxOrPoint),
    Method::new(
        "quadtree",
        InputKind::Points,
        |it, steps| solve(it, &PointTree::quad(&it.points(), steps), steps),
        |it, steps, board| {
            tell(
                it,
                steps,
                board,
                &PointTree::quad(&it.points(), &mut NoTrace),
                "shared out among the quarters of their cell",
            )
        },
    )
    .asking(Question::BoxOrPoint),
    Method::new(
        "bsp-tree",
        InputKind::Points,
        |it, steps| solve(it, &PointTree::bsp(&it.points(), steps), steps),
        |it, steps, board| {
            tell(
                it,
                steps,
                board,
                &PointTree::bsp(&it.points(), &mut NoTrace),
                "halved by a line across the way that they spread",
            )
        },
    )
    .asking(Question::BoxOrPoint),
];

fn solve(input: &Input, tree: &PointTree, steps: &mut Steps) -> Solved {
    let (points, search) = (input.points(), input.asked_search()?);
    let mut found = match search {
        Search::Box(range) => tree.in_box(range, steps),
        Search::Nearest(centre, k) => tree.nearest(centre, k, steps),
        Search::Within(centre, radius) => tree.within(centre, radius, steps),
    };
    if !matches!(search, Search::Nearest(..)) {
        found.sort_unstable();
    }
    Ok(Outcome::of(found.into_iter().map(|number| points[number])))
}

fn tell(input: &Input, steps: &[Step], board: &mut Board, tree: &PointTree, how: &str) -> Told {
    let (points, search) = (input.points(), input.asked_search()?);
    let cells = Rect::around(points.iter().copied()).map_or(Vec::new(), |frame| tree.cells(frame));
    let (cuts, reach) = (
        board.layer(cells.first().map(|it| Role::Input.of(Figure::border(&it.corners)))),
        board.layer([]),
    );
    board.lay_out_points(&points, Role::Input);
    board.layer([Role::Query.of(match search {
        Search::Box(range) => Figure::rect(range),
        Search::Nearest(centre, _) => centre.into(),
        Search::Within(centre, radius) => Figure::group([
            centre.into(),
            Figure::circle(centre, f64::from(radius) / TICKS_PER_UNIT),
        ]),
    })]);
    let (mut graph, kept) = (Graph::new(board, "Tree"), board.titled_layer("Found", Display::Both));
    let points_in =
        |node: usize| Vec::from_iter(tree.numbers_in(NodeName(node as u64)).map(|it| points[it]));
    graph.draw(board, (0..cells.len()).collect(), met_by(steps), |board, node| {
        let (cell, own) = (&cells[node], points_in(node));
        let label =
            if cell.children.is_empty() { board.label(&own) } else { own.len().to_string() };
        let role = if node == 0 { Role::Input } else { Role::Guide };
        role.of(Figure::outline(&cell.corners)).named(label).leading_to(cell.children.clone())
    });
    board.say(format!(
        "{} Their cell is cut until no part has more than two.",
        here_are(points.len(), "point")
    ));

    let mut found: Vec<Point> = Vec::new();
    for &step in steps.iter().filter(|_| !cells.is_empty()) {
        if let Some((node, role)) = visit(step) {
            // A search for the nearest takes no node whole.
            let count = if let Search::Nearest(..) = search { 2 } else { 3 };
            graph.ask(board, node, role, &[Role::Working, Role::Dropped, Role::Kept][..count]);
            graph.pass(board, node, role);
            let skipped = (role == Role::Dropped).then(|| Rect::around(points_in(node))).flatten();
            skipped.into_iter().for_each(|bounds| board.show(Role::Focus, Figure::rect(bounds)));
        }
        let Step::Tree(step) = step else { continue };
        let caption = match step {
            TreeStep::Cut(name) => {
                for child in cells[key(name)].children.clone() {
                    board.push(cuts, Role::Input.of(Figure::border(&cells[child].corners)));
                    graph.light(board, child, Role::Input);
                    board.show(Role::Focus, Figure::outline(&cells[child].corners));
                }
                format!("These {} points are {how}.", points_in(key(name)).len())
            }
            TreeStep::Enter(name) if cells[key(name)].children.is_empty() => {
                "This leaf may hold a point that is wanted.".to_owned()
            }
            TreeStep::Enter(_) => {
                "This cell may hold points that are wanted, so the search goes into it.".to_owned()
            }
            TreeStep::Skip(name) => match (points_in(key(name)).len(), search) {
                (0, _) => "This cell is empty.".to_owned(),
                (count, Search::Nearest(..)) => format!(
                    "The box round the {} here is farther than the best so far.",
                    counted(count, "point")
                ),
                (count, _) => format!(
                    "The range does not reach the box round the {} here.",
                    counted(count, "point")
                ),
            },
            TreeStep::Take(name) => {
                let all = points_in(key(name));
                found.extend(&all);
                format!(
                    "The range holds all of this node: {}.",
                    listed(all.into_iter().map(|it| board.name(it)))
                )
            }
            TreeStep::Accept(number) => {
                found.push(points[number]);
                board.show(Role::Focus, points[number]);
                let why = if let Search::Nearest(..) = search {
                    "is among the nearest so far"
                } else {
                    "lies in the range"
                };
                format!("{} {why}.", board.name(points[number]))
            }
            TreeStep::Reject(number) => {
                board.show(Role::Dropped, points[number]);
                format!(
                    "{} {}.",
                    board.name(points[number]),
                    if let Search::Box(_) = search { "lies outside" } else { "is too far" }
                )
            }
            _ => continue,
        };
        if let Search::Nearest(centre, k) = search {
            found.sort_by_key(|it| it.squared_distance(centre));
            found.truncate(k);
            let radius =
                found.get(k.saturating_sub(1)).map(|it| it.position().distance(centre.position()));
            board.set(reach, radius.map(|radius| Role::Guide.of(Figure::circle(centre, radius))));
        }
        if matches!(step, TreeStep::Take(_) | TreeStep::Accept(_)) {
            board.set(kept, Vec::from_iter(found.iter().map(|&it| board.entry(Role::Kept, it))));
        }
        board.say(caption);
    }
    Ok(())
}
