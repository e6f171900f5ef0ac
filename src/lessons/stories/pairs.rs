//! The nearest and the farthest pair of points.

use super::{Method, Solved, Told};
use crate::geometry::{
    NoTrace, PairStep, Point, Segment, Step, closest_pair, convex_hull, diameter, sorted_distinct,
};
use crate::lessons::board::Board;
use crate::lessons::figure::{Figure, Placed};
use crate::lessons::input::{Input, InputKind};
use crate::lessons::mark::Role;
use crate::lessons::outcome::Outcome;
use crate::lessons::recording::Display;
use crate::lessons::words::{brief, here_are};

pub(super) const METHODS: &[Method] = &[
    Method::new(
        "closest-pair",
        InputKind::Points,
        |it, steps| pair(closest_pair(&it.points(), steps)),
        |it, steps, board| tell(it, steps, board, false),
    ),
    Method::new(
        "diameter",
        InputKind::Points,
        |it, steps| pair(diameter(&it.points(), steps)),
        |it, steps, board| tell(it, steps, board, true),
    ),
];

fn pair(found: Option<Segment>) -> Solved {
    Ok(Outcome::of([Figure::path(found.into_iter().flat_map(|it| [it.from, it.to]))]))
}

fn length(pair: Segment) -> f64 {
    pair.from.position().distance(pair.to.position())
}

fn tell(input: &Input, steps: &[Step], board: &mut Board, is_farthest: bool) -> Told {
    let points = input.points();
    let hull = if is_farthest { convex_hull(&points, &mut NoTrace) } else { Vec::new() };
    board.layer(is_farthest.then(|| Role::Input.of(Figure::outline(&hull))));
    let tool = board.layer([]);
    board.lay_out_points(&sorted_distinct(&points), Role::Input);
    let record = board.titled_layer("Best so far", Display::Both);
    let (plan, better) = match is_farthest {
        true => ("The farthest two are corners of their hull.", "longer"),
        false => ("They are halved by x, down to single points.", "shorter"),
    };
    board.say(format!("{} {plan}", here_are(points.len(), "point")));

    let mut best = None;
    for step in steps {
        let &Step::Pair(step) = step else { continue };
        if let (PairStep::Reject(pair) | PairStep::Best(pair), Some(_)) = (step, best) {
            let prompt = format!("Is {} {better} than the best so far?", board.edge_name(pair));
            board.ask_whether(prompt, pair, matches!(step, PairStep::Best(_)));
        }
        let caption = match step {
            PairStep::Strip { ends, middle } => {
                let ([left, right], x) = (ends.map(|it| it.position().x), middle.position().x);
                let reach = best.map_or(f64::INFINITY, length);
                let strip = Figure::Slab([left.max(x - reach), right.min(x + reach)]);
                let walls = [left, x, right].map(|x| Role::Guide.of(Figure::vertical(x)));
                board.set(tool, walls.into_iter().chain([Role::Working.of(strip)]));
                let [first, last] = ends.map(|it| board.name(it));
                match best {
                    None => format!(
                        "The points {first} and {last} are the first two halves to be joined."
                    ),
                    Some(_) => format!(
                        "The halves from {first} to {last} are joined. Only points within {} of their border can do better.",
                        brief(reach)
                    ),
                }
            }
            PairStep::Calipers(edge, far) => {
                let prompt = format!(
                    "One jaw moves on to {}. Where will the other rest?",
                    board.edge_name(edge)
                );
                // A corner that is as far as the right one is no wrong answer.
                let is_nearer = |it: &Point| edge.direction().cross(*it - far) != 0;
                board.ask_where(prompt, edge, far, hull.iter().copied().filter(is_nearer));
                let parallel = Figure::Line([
                    far.position(),
                    far.position() + edge.to.position() - edge.from.position(),
                ]);
                let jaws =
                    [Figure::line(edge), parallel].into_iter().filter(|_| edge.from != edge.to);
                board.set(tool, jaws.map(|jaw| Role::Working.of(jaw)));
                format!(
                    "One jaw lies along {}. The other rolls on until it rests on {}.",
                    board.edge_name(edge),
                    board.name(far)
                )
            }
            PairStep::Reject(pair) => {
                board.show(Role::Dropped, pair);
                format!(
                    "{} is {} long, and no {better} than the best.",
                    board.edge_name(pair),
                    brief(length(pair))
                )
            }
            PairStep::Best(pair) => {
                best = Some(pair);
                let name = board.edge_name(pair);
                board.set(
                    record,
                    [Role::Kept.of(pair).named(format!("{name}: {}", brief(length(pair))))],
                );
                board.show(Role::Focus, pair);
                format!("{name} is {} long: the best so far.", brief(length(pair)))
            }
        };
        board.say(caption);
    }
    board.clear(tool);
    Ok(())
}
