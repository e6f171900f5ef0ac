//! Cutting a polygon into triangles, and telling whether a point is in it.

use std::collections::BTreeMap;

use glam::DVec2;

use super::sweep_line::QUEUE_SHOWN;
use super::{Method, Solved, Steps, Told};
use crate::geometry::{Point, Segment, Step, Triangulation, is_inside, ring};
use crate::lessons::board::Board;
use crate::lessons::figure::{Figure, Placed};
use crate::lessons::input::{Entry, Input, InputKind, Question};
use crate::lessons::mark::Role;
use crate::lessons::outcome::Outcome;
use crate::lessons::recording::Display;
use crate::lessons::words::counted;

pub(super) const METHODS: &[Method] = &[
    Method::new("triangulation", InputKind::OnePolygon, triangulate, triangulating),
    Method::new("inside-test", InputKind::OnePolygon, test, testing).asking(Question::Point),
];

fn triangulate(input: &Input, steps: &mut Steps) -> Solved {
    let [area] = input.operands(Entry::area)?;
    let mesh = Triangulation::new(&area, steps);
    Ok(Outcome::of(mesh.triangles().map(|triangle| Figure::outline(&mesh.corners(triangle)))))
}

/// A polygon with no area is still its border, so the rings are taken as they are.
fn rings(entry: &Entry) -> Result<Vec<Vec<Point>>, crate::level::TextError> {
    let area = entry.area()?;
    Ok(match &entry.shapes[..] {
        [only] => only.rings.clone(),
        _ => area.into_rings(),
    })
}

fn test(input: &Input, steps: &mut Steps) -> Solved {
    let [rings] = input.operands(rings)?;
    Ok(Outcome::Verdict(is_inside(rings, input.asked(Question::Point)?.from, steps)))
}

/// What a corner does to the gap that the sweep line has open there.
fn effect((arriving, leaving): (Segment, Segment)) -> &'static str {
    let (corner, is_convex) = (arriving.to, arriving.side_of(leaving.to).is_ge());
    match (arriving.from < corner, leaving.to < corner, is_convex) {
        (false, false, true) => "opens a new piece",
        (false, false, false) => "splits a piece, so it must be joined to the last corner in that",
        (true, true, true) => "closes a piece",
        (true, true, false) => {
            "merges two pieces, so the next corner between them will be joined to it"
        }
        (true, false, _) => "lengthens the lower side of a piece",
        (false, true, _) => "lengthens the upper side of a piece",
    }
}

fn triangulating(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let [area] = input.operands(Entry::area)?;
    let bends: BTreeMap<Point, _> =
        area.rings().flat_map(ring::bends).map(|it| (it.0.to, it)).collect();
    board.layer([Role::Input.of(&area)]);
    let (status, queue) = (
        board.titled_layer("Status, from the top", Display::Both),
        board.titled_layer("Event queue", Display::List),
    );
    let (cuts, line) = (board.layer([]), board.layer([]));
    board.lay_out_points(&bends.keys().copied().collect::<Vec<_>>(), Role::Input);
    board.set(
        queue,
        bends.keys().take(QUEUE_SHOWN).map(|&it| board.entry(Role::Input, it)).collect::<Vec<_>>(),
    );
    board.say(
        "A line sweeps the corners from left to right. Each gap on it is the open end of a piece.",
    );
    let mut leaving: BTreeMap<Point, Vec<Segment>> = BTreeMap::new();
    area.edges()
        .map(Segment::rightward)
        .for_each(|edge| leaving.entry(edge.from).or_default().push(edge));
    let mut crossed: Vec<Segment> = Vec::new();
    for &step in steps {
        match step {
            Step::SweepTo(corner) => {
                let (arriving, onward) = bends[&corner];
                board.ask_which(
                    format!("The sweep line comes to {}. Will it have more open pieces after it, or fewer?", board.name(corner)),
                    corner,
                    ["More", "As many", "Fewer"],
                    usize::from(arriving.from < corner) + usize::from(onward.to < corner),
                );
                crossed.retain(|edge| edge.to != corner);
                for edge in leaving.remove(&corner).unwrap_or_default() {
                    let is_above = |other: &Segment| {
                        other.side_of(edge.from).then(other.side_of(edge.to)).is_lt()
                    };
                    crossed.insert(crossed.partition_point(is_above), edge);
                }
                board.set(
                    status,
                    crossed
                        .iter()
                        .map(|&it| board.edge_entry(Role::Working, it))
                        .collect::<Vec<_>>(),
                );
                let ahead = bends.range(corner..).skip(1).take(QUEUE_SHOWN);
                board.set(
                    queue,
                    ahead.map(|(&it, _)| board.entry(Role::Input, it)).collect::<Vec<_>>(),
                );
                board.set(line, [Role::Guide.of(Figure::vertical(corner.position().x))]);
                board.show(Role::Focus, corner);
                board.say(format!("{} {}.", board.name(corner), effect(bends[&corner])));
            }
            Step::Diagonal(cut) => {
                board.push(cuts, Role::Blue.of(cut));
                board.show(Role::Focus, cut);
                board.say(format!(
                    "Cut along {}. No piece is then crossed twice by the sweep line.",
                    board.edge_name(cut)
                ));
            }
            Step::Triangle(corners) => {
                board.push(cuts, Role::Kept.of(Figure::outline(&corners)));
                board.show(Role::Focus, Figure::outline(&corners));
                let [a, b, c] = corners.map(|corner| board.name(corner));
                board.say(format!("{a}, {b} and {c} see each other within their piece, so their triangle is cut off."));
            }
            _ => {}
        }
    }
    board.clear(line);
    Ok(())
}

fn testing(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let ([rings], point) = (input.operands(rings)?, input.asked(Question::Point)?.from);
    board.layer([Role::Input.of(Figure::region(rings.iter().map(Vec::as_slice)))]);
    board.lay_out_points(&rings.concat(), Role::Input);
    let crossed = board.titled_layer("Edges crossed", Display::Both);
    let end = DVec2::new(
        input.bounds().map_or(0.0, |it| it.max().position().x) + 0.5,
        point.position().y,
    );
    board.layer([Role::Query.of(Figure::Arrow([point.position(), end])), Role::Query.of(point)]);
    board.say("Send a ray to the right. Each edge that it crosses takes it in or out, and it ends outside.");
    for &step in steps {
        let Step::Ray { edge, crosses } = step else { continue };
        board.show(Role::Focus, edge);
        let (name, heights) =
            (board.edge_name(edge), [edge.from, edge.to].map(|end| end.y().cmp(&point.y())));
        let note = if heights.iter().any(|it| it.is_eq()) {
            " An end on the ray counts as below it."
        } else {
            ""
        };
        if edge.contains(point) {
            board.say(format!("The point lies on {name}, and the border counts as inside."));
            return Ok(());
        }
        board.ask_whether(format!("Does {name} count as crossing the ray?"), edge, crosses);
        if crosses {
            board.push(crossed, board.edge_entry(Role::Working, edge));
            board
                .say(format!("{name} crosses the ray. That makes {}.{note}", board[crossed].len()));
        } else if heights[0].is_gt() == heights[1].is_gt() {
            board.say(format!(
                "Both ends of {name} lie {} the ray.{note}",
                if heights[0].is_gt() { "above" } else { "below" }
            ));
        } else {
            board.say(format!("{name} passes to the left of the point, where there is no ray."));
        }
    }
    let count = board[crossed].len();
    let verdict = if count % 2 == 1 {
        "odd, so the point is inside"
    } else {
        "even, so the point is outside"
    };
    board.say(format!("The ray has {}. That is {verdict}.", counted(count, "crossing")));
    Ok(())
}
