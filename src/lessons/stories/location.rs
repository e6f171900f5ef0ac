//! Three ways to find the face that holds a point. The story of the slabs is told here.

use super::location_steps::{lay_out, own_steps, tell_comparison};
use super::{Method, Solved, Steps, Told, kirkpatrick, trapezoids};
use crate::geometry::{
    LocationStep, NoTrace, PlanarMap, Point, Segment, SlabMap, Step, Trace, TrapezoidMap,
    TriangleHierarchy,
};
use crate::lessons::board::Board;
use crate::lessons::figure::{Figure, Placed};
use crate::lessons::input::{Input, InputKind, Question};
use crate::lessons::mark::{Mark, Role};
use crate::lessons::outcome::Outcome;
use crate::lessons::recording::Display;
use crate::lessons::words::counted;
use crate::level::TextError;

pub(super) const METHODS: &[Method] = &[
    Method::new("locate-slabs", InputKind::Faces, by_slabs, tell_slabs).asking(Question::Point),
    Method::new("locate-trapezoids", InputKind::Faces, by_trapezoids, trapezoids::tell)
        .asking(Question::Point),
    Method::new("locate-kirkpatrick", InputKind::Faces, by_hierarchy, kirkpatrick::tell)
        .asking(Question::Point),
];

/// They take 400 MB.
const MOST_SLAB_ENTRIES: usize = 100_000_000;

fn by_slabs(input: &Input, steps: &mut Steps) -> Solved {
    answer(input, |map, query| Ok(slabs(map, steps)?.locate(query, steps)))
}

fn by_trapezoids(input: &Input, steps: &mut Steps) -> Solved {
    answer(input, |map, query| Ok(TrapezoidMap::new(map, steps).locate(query, steps)))
}

fn by_hierarchy(input: &Input, steps: &mut Steps) -> Solved {
    answer(input, |map, query| Ok(TriangleHierarchy::new(map, steps).locate(query, steps)))
}

fn slabs(map: PlanarMap, trace: &mut impl Trace) -> Result<SlabMap, TextError> {
    SlabMap::new(map, MOST_SLAB_ENTRIES, trace).map_err(|fault| TextError::new(None, fault))
}

fn answer(
    input: &Input,
    locate: impl FnOnce(PlanarMap, Point) -> Result<Option<usize>, TextError>,
) -> Solved {
    let (query, (faces, map)) = (input.asked(Question::Point)?.from, input.faces()?);
    // A polygon that crosses itself is filled as several.
    let piece = locate(map, query)?
        .and_then(|face| faces[face].polygons().iter().find(|it| it.contains(query)));
    Ok(Outcome::of([piece.map_or(Figure::outline(&[Point::ORIGIN; 0]), Figure::from)]))
}

fn tell_slabs(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let (walls, focus) = (board.layer([]), board.layer([]));
    let list = board.titled_layer("The slab, upward", Display::List);
    let slabs = slabs(
        lay_out(input, board, "A wall through each corner cuts it into slabs.")?,
        &mut NoTrace,
    )?;
    let corners = slabs.map().corners();
    let wall = |corner: Option<&Point>, far: f64| corner.map_or(far, |it| it.position().x);
    // All that lies between the corners before and at the end of a run.
    let band = |[low, high]: [usize; 2]| {
        Figure::Slab([
            wall(corners.get(low.wrapping_sub(1)), f64::NEG_INFINITY),
            wall(corners.get(high), f64::INFINITY),
        ])
    };
    let entries = |board: &Board, edges: &[Segment]| -> Vec<Mark> {
        edges.iter().map(|&edge| board.edge_entry(Role::Working, edge)).collect()
    };

    let (mut listed, mut left) = (0, [0, corners.len()]);
    for step in own_steps(steps) {
        match step {
            LocationStep::Slab(corner) => {
                let edges: Vec<Segment> = slabs.edges_after(listed).collect();
                listed += 1;
                let prompt = "How many edges will the next slab list?";
                board.ask_how_many(prompt, band([listed; 2]), edges.len(), 0);
                board.push(walls, Role::Guide.of(Figure::vertical(corner.position().x)));
                board.set(list, entries(board, &edges));
                board.show(Role::Working, band([listed; 2]));
                board.show(Role::Working, Figure::group(edges.iter().copied()));
                board.say(format!(
                    "The slab after {} lists {}, from the bottom up.",
                    board.name(corner),
                    counted(edges.len(), "edge")
                ));
                continue;
            }
            LocationStep::Corner { node, side, .. } => {
                left = if side.is_gt() { [node + 1, left[1]] } else { [left[0], node] };
                board.set(focus, side.is_ne().then(|| Role::Working.of(band(left))));
                let is_found = left[0] == left[1] && left[0] > 0 && side.is_ne();
                let edges =
                    if is_found { slabs.edges_after(left[0] - 1).collect() } else { Vec::new() };
                board.set(list, entries(board, &edges));
            }
            LocationStep::Edge { node, .. } => board.recast(list, node, Role::Focus),
            _ => {}
        }
        tell_comparison(board, step);
    }
    Ok(())
}
