//! Sweeps that find where segments and arcs meet, and the faces between them.

use super::sweep_line::{Curve, SweepStory};
use super::{Method, Solved, Steps, Told};
use crate::geometry::{
    Meeting, NoTrace, Segment, Step, Subdivision, arc_intersections, orthogonal_intersections,
    red_blue_intersections, segment_intersections,
};
use crate::lessons::board::Board;
use crate::lessons::figure::{Figure, Placed};
use crate::lessons::input::{Entry, Input, InputKind};
use crate::lessons::mark::Role;
use crate::lessons::outcome::Outcome;
use crate::lessons::recording::Display;
use crate::lessons::words::{brief, counted, letter};

pub(super) const METHODS: &[Method] = &[
    Method::new(
        "segment-intersections",
        InputKind::Segments,
        |it, steps| points(segment_intersections(&it.segments()?, steps)),
        segments,
    ),
    Method::new("red-blue-intersections", InputKind::RedAndBlue, cross_colours, colours),
    Method::new("orthogonal-intersections", InputKind::AxisSegments, cross_axes, axes),
    Method::new("arc-intersections", InputKind::Arcs, cross_arcs, arcs),
    Method::new("subdivision", InputKind::Segments, subdivide, subdividing),
];

fn points(meetings: Vec<Meeting>) -> Solved {
    Ok(Outcome::of(meetings.iter().map(|meeting| Figure::point(meeting.point))))
}

fn cross_colours(input: &Input, steps: &mut Steps) -> Solved {
    let [red, blue] = input.operands(Entry::segments)?;
    points(red_blue_intersections(&red, &blue, steps))
}

fn cross_axes(input: &Input, steps: &mut Steps) -> Solved {
    let points = orthogonal_intersections(&input.segments()?, steps).map_err(|slanted| {
        let owners = input
            .entries
            .iter()
            .flat_map(|entry| vec![entry; entry.segments().map_or(0, |it| it.len())]);
        owners.collect::<Vec<_>>()[slanted.0].fault("a segment is neither horizontal nor vertical")
    });
    Ok(Outcome::of(points?))
}

fn cross_arcs(input: &Input, steps: &mut Steps) -> Solved {
    Ok(Outcome::of(
        arc_intersections(&input.arcs(), steps).iter().map(|meeting| Figure::point(meeting.place)),
    ))
}

fn subdivide(input: &Input, steps: &mut Steps) -> Solved {
    Ok(Outcome::of(faces(&Subdivision::new(&input.segments()?, steps))))
}

fn faces(plane: &Subdivision) -> Vec<Figure> {
    plane.bounded_faces().map(|rings| Figure::region(rings.iter().map(Vec::as_slice))).collect()
}

fn lay_out(board: &mut Board, segments: &[Segment], role_of: impl Fn(usize) -> Role) -> SweepStory {
    board.lay_out_curves(segments.iter().enumerate().map(|(index, &it)| role_of(index).of(it)));
    let curve = |(index, segment): (usize, &Segment)| {
        let Segment { from, to } = segment.rightward();
        let role = if role_of(index) == Role::Input { Role::Working } else { role_of(index) };
        Curve { name: letter(index), figure: (*segment).into(), role, ends: [from, to] }
    };
    SweepStory::new(board, segments.iter().enumerate().map(curve).collect())
}

fn segments(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let mut sweep = lay_out(board, &input.segments()?, |_| Role::Input);
    board.say("The queue holds each start (+) and end (−), from left to right. The line stops only there.");
    sweep.tell(board, steps, |_, _| String::new());
    Ok(())
}

fn colours(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let [red, blue] = input.operands(Entry::segments)?;
    let mut sweep = lay_out(board, &[&red[..], &blue].concat(), |it| {
        if it < red.len() { Role::Red } else { Role::Blue }
    });
    board.say("Both colours are swept together. Only where red meets blue is a point reported.");
    sweep.tell(board, steps, |_, _| String::new());
    Ok(())
}

fn axes(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    board.layer(input.segments()?.into_iter().map(|segment| Role::Input.of(segment)));
    let (rows, found) =
        (board.titled_layer("Heights, from the top", Display::Both), board.layer([]));
    board.say("Segments on one line are joined first. Then a line sweeps from left to right.");
    let mut heights: Vec<i32> = Vec::new();
    for event in steps.chunk_by(|_, next| matches!(next, Step::Meeting(_))) {
        let hits = event
            .iter()
            .filter_map(|step| if let Step::Meeting(point) = *step { Some(point) } else { None });
        hits.clone().for_each(|point| board.push(found, Role::Kept.of(point)));
        let (Step::RowStarts(run) | Step::RowEnds(run) | Step::RangeQuery(run)) = event[0] else {
            board.say(format!(
                "Joining finds {} where segments on one line touch or overlap.",
                counted(hits.count(), "point")
            ));
            continue;
        };
        let (position, [from, to]) = (
            heights.partition_point(|&y| y > run.from.y()),
            [run.from, run.to].map(Placed::position),
        );
        let (x, caption) = match event[0] {
            Step::RowStarts(_) => {
                heights.insert(position, run.from.y());
                board.splice(
                    rows,
                    position..position,
                    [Role::Working.of(run).named(format!("y = {}", brief(from.y)))],
                );
                (
                    from.x,
                    format!(
                        "A horizontal segment starts, so its height {} joins the tree.",
                        brief(from.y)
                    ),
                )
            }
            Step::RowEnds(_) => {
                heights.remove(position);
                board.splice(rows, position..position + 1, []);
                (
                    to.x,
                    format!(
                        "A horizontal segment ends, so its height {} leaves the tree.",
                        brief(from.y)
                    ),
                )
            }
            _ => {
                let prompt =
                    "This vertical segment is next. How many meetings will the tree report?";
                board.ask_how_many(prompt, run, hits.clone().count(), 0);
                let (low, high, count) =
                    (brief(from.y), brief(to.y), counted(hits.count(), "meeting"));
                (
                    from.x,
                    format!(
                        "A vertical segment asks the tree for the heights from {low} to {high}: {count}."
                    ),
                )
            }
        };
        board.show(Role::Guide, Figure::vertical(x));
        board.show(Role::Focus, run);
        board.say(caption);
    }
    Ok(())
}

fn arcs(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let arcs = input.arcs();
    board.lay_out_curves(arcs.iter().map(|&arc| Role::Input.of(Figure::arc(arc))));
    board.say("An arc may turn back in x, and a sweep line would then cross it twice.");
    let pieces = steps.iter().filter_map(|step| match *step {
        Step::ArcPiece { arc, ends, half } => Some((arc, ends, half)),
        _ => None,
    });
    let pieces: Vec<_> = pieces.collect();
    let mut curves = Vec::new();
    for siblings in pieces.chunk_by(|a, b| a.0 == b.0) {
        for (&(arc, ends, half), primes) in siblings.iter().zip(["", "′", "″"]) {
            let figure = Figure::part_of_arc(
                arcs[arc],
                if half.is_gt() { [ends[1], ends[0]] } else { ends },
            );
            curves.push(Curve {
                name: format!("{}{primes}", letter(arc)),
                figure,
                role: Role::Working,
                ends,
            });
        }
    }
    curves.iter().flat_map(|curve| curve.ends).for_each(|end| board.show(Role::Focus, end));
    let count = counted(curves.len(), "piece");
    let mut sweep = SweepStory::new(board, curves);
    board.say(format!(
        "So cut each at its circle's leftmost and rightmost points. That gives {count}."
    ));
    sweep.tell(board, steps, |_, _| String::new());
    Ok(())
}

fn subdividing(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let segments = input.segments()?;
    let plane = Subdivision::new(&segments, &mut NoTrace);
    let (faces, edges) = (faces(&plane), board.layer([]));
    let mut sweep = lay_out(board, &segments, |_| Role::Input);
    let named = board.titled_layer("Faces", Display::Both);
    board.say("Each stop of the sweep makes a vertex, and finishes the edges that reach it.");

    // The last stop finishes edges, and the first cycle is walked right after.
    let last_stop = steps.iter().rposition(|step| matches!(step, Step::SweepTo(_))).unwrap_or(0);
    let arrives = |step: &&Step| !matches!((step, steps[last_stop]), (Step::Edge(edge), Step::SweepTo(end)) if edge.to != end);
    let (swept, walked) =
        steps.split_at(last_stop + steps[last_stop..].iter().take_while(arrives).count());
    let edges_in = |steps: &[Step]| -> Vec<Segment> {
        steps
            .iter()
            .filter_map(|step| if let Step::Edge(edge) = *step { Some(edge) } else { None })
            .collect()
    };
    sweep.tell(board, swept, |board, steps| {
        let finished = edges_in(steps);
        finished.iter().for_each(|&edge| {
            board.push(
                edges,
                Role::Kept.of(Figure::group([
                    edge.into(),
                    Figure::from(edge.from),
                    edge.to.into(),
                ])),
            )
        });
        if finished.is_empty() {
            String::new()
        } else {
            format!(" The vertex finishes {}.", counted(finished.len(), "edge"))
        }
    });
    for cycle in walked.split_inclusive(|step| matches!(step, Step::Cycle { .. })) {
        let Some(&Step::Cycle { face, is_outer }) = cycle.last() else { continue };
        edges_in(cycle).into_iter().for_each(|edge| board.show(Role::Focus, Figure::arrow(edge)));
        if is_outer {
            board.push(
                named,
                Role::Working.of(faces[face - 1].clone()).named(format!("face {face}")),
            );
        }
        board.say(match (is_outer, face) {
            (true, _) => format!("Keeping left at each vertex leads round this cycle. It is the border of face {face}."),
            (false, 0) => "This cycle runs round the outside of a part with nothing round it: a hole in the outer face.".to_owned(),
            (false, _) => format!("This cycle runs round the outside of a part. The edge below it says: a hole in face {face}."),
        });
    }
    let (v, e, f, c) =
        (plane.vertices().len(), plane.edge_count(), plane.face_count(), plane.component_count());
    board.say(format!(
        "Euler checks it: vertices − edges + faces = parts + 1, here {v} − {e} + {f} = {c} + 1."
    ));
    Ok(())
}
