//! Questions about convex polygons.

use super::halfplanes::{Slabs, region};
use super::{Method, Solved, Steps, Told};
use crate::geometry::{ConvexRegion, Hull, Point, Segment, Step};
use crate::lessons::board::Board;
use crate::lessons::figure::Figure;
use crate::lessons::input::{Entry, Input, InputKind, Question};
use crate::lessons::mark::Role;
use crate::lessons::outcome::Outcome;
use crate::lessons::recording::Display;
use crate::lessons::words::counted;
use crate::level::TextError;

pub(super) const METHODS: &[Method] = &[
    Method::new("convex-intersection", InputKind::TwoConvex, intersect, intersecting),
    Method::new("convex-hierarchy", InputKind::OneConvex, refine, refining)
        .asking(Question::PointOrLine),
    Method::new("convex-overlap", InputKind::TwoConvex, overlap, overlapping),
];

fn intersect(input: &Input, steps: &mut Steps) -> Solved {
    let [a, b] = input.operands(Entry::convex)?.map(|hull| ConvexRegion::of_hull(&hull));
    region(input, &a.intersection(&b, steps))
}

fn refine(input: &Input, steps: &mut Steps) -> Solved {
    let ([hull], query) = (input.operands(Entry::convex)?, input.asked(Question::PointOrLine)?);
    if query.from == query.to {
        return Ok(Outcome::Verdict(hull.contains(query.from, steps)));
    }
    Ok(Outcome::of([match hull.chord(query, steps) {
        Some([from, to]) if from == to => Figure::point(from),
        chord => Figure::path(chord.into_iter().flatten()),
    }]))
}

fn overlap(input: &Input, steps: &mut Steps) -> Solved {
    let [a, b] = input.operands(Entry::convex)?;
    Ok(Outcome::Verdict(a.overlaps(&b, steps)))
}

fn lay_out_two(input: &Input, board: &mut Board) -> Result<[Hull; 2], TextError> {
    let hulls: [Hull; 2] = input.operands(Entry::convex)?;
    for (hull, role) in hulls.iter().zip([Role::Red, Role::Blue]) {
        board.layer([role.of(Figure::outline(hull.corners()))]);
        board.lay_out_points(hull.corners(), role);
    }
    Ok(hulls)
}

fn intersecting(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    lay_out_two(input, board)?;
    let slabs = Slabs::new(board, &Board::edge_name);
    board.say("Each polygon lies above a floor and below a ceiling. Find the higher floor, then the lower ceiling.");
    (0..steps.len()).for_each(|index| slabs.tell(board, &steps[index..]));
    Ok(())
}

fn refining(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let ([hull], query) = (input.operands(Entry::convex)?, input.asked(Question::PointOrLine)?);
    let corners = hull.corners();
    let level = |stride| corners.iter().copied().step_by(stride).collect::<Vec<Point>>();
    let strides = (0..corners.len().next_power_of_two().ilog2()).rev().map(|power| 1 << power);
    let entry = |stride| {
        Role::Guide
            .of(Figure::outline(&level(stride)))
            .named(counted(level(stride).len(), "corner"))
    };
    board.layer([Role::Input.of(Figure::outline(corners))]);
    let (levels, path) =
        (board.titled_layer("Levels, from the coarsest", Display::List), board.layer([]));
    board.set(levels, strides.clone().map(entry));
    board.lay_out_points(corners, Role::Input);
    let is_point = query.from == query.to;
    board.layer([Role::Query.of(if is_point { query.from.into() } else { Figure::line(query) })]);
    strides.for_each(|stride| board.show(Role::Guide, Figure::outline(&level(stride))));
    board.say("Each level keeps every second corner of the next finer one. Start at the coarsest.");

    let mut searches = 0;
    for &step in steps {
        match step {
            Step::Extreme { stride, corner } => {
                searches += usize::from(level(stride).len() == 2);
                board.show(Role::Working, Figure::outline(&level(stride)));
                board.show(Role::Focus, corner);
                let (side, name) =
                    (if searches == 1 { "one" } else { "the other" }, board.name(corner));
                board.say(format!("On this level {name} lies farthest to {side} side. Only the last best and its neighbours could."));
            }
            Step::Refine(edge, corner) => {
                let sides = [Segment::new(edge.from, corner), Segment::new(corner, edge.to)];
                board.push(
                    path,
                    Role::Working.of(Figure::outline(&crate::geometry::ring::without_repeats(&[
                        edge.from, corner, edge.to,
                    ]))),
                );
                let goes_on = |side: &Segment| match is_point {
                    true => side.side_of(query.from).is_lt(),
                    false => query.side_of(side.to) != query.side_of(edge.from),
                };
                let next = sides.into_iter().find(goes_on);
                if let Some(right) = sides.iter().position(goes_on).filter(|_| edge.from != edge.to)
                {
                    let prompt = format!(
                        "The next level adds {}. At which edge will the search go on?",
                        board.name(corner)
                    );
                    let names = sides.map(|side| board.edge_name(side));
                    board.ask_which(prompt, Figure::group(sides), names, right);
                }
                next.into_iter().for_each(|side| board.show(Role::Focus, side));
                let (name, next) = (board.name(corner), next.map(|side| board.edge_name(side)));
                board.say(match next {
                    Some(next) if is_point => format!("Add {name}. The point lies beyond {next}, so only the corners behind that edge matter."),
                    Some(next) => format!("Refine {} by {name}. The line crosses {next}, so go on there.", board.edge_name(edge)),
                    None if edge.from == edge.to => format!("The point lies on the line of {}, which decides it.", board.edge_name(sides[0])),
                    None => format!("Add {name}. The point lies in the triangle that this adds, so it is inside."),
                });
            }
            _ => {}
        }
    }
    Ok(())
}

fn overlapping(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let hulls = lay_out_two(input, board)?;
    let chains = board.titled_layer("Chains that are left", Display::Both);
    board.say(match steps {
        [] => "One lies wholly to the left of the other, so they cannot meet.",
        _ => "They share some x. So they meet, unless one lies wholly above the other.",
    });
    let (mut round, mut before) = (0, None::<[Segment; 2]>);
    for &step in steps {
        let [lower, upper] = [["red", "blue"], ["blue", "red"]][round % 2];
        match step {
            Step::Chains(spans) => {
                let corners = [0, 1].map(|nth| stretch(&hulls[(round + nth) % 2], spans[nth]));
                let entry = |nth: usize| {
                    Role::Working.of(Figure::path(corners[nth].iter().copied())).named(format!(
                        "{}, {}",
                        [lower, upper][nth],
                        counted(corners[nth].len() - 1, "edge")
                    ))
                };
                board.set(chains, [0, 1].map(entry));
                corners
                    .iter()
                    .filter(|it| it.len() == 1)
                    .for_each(|it| board.show(Role::Working, it[0]));
                let cut_off = |(nth, old): (usize, Segment)| match spans[nth] {
                    new if new.from != old.from => Some((nth, Segment::new(old.from, new.from))),
                    new => (new.to != old.to).then_some((nth, Segment::new(new.to, old.to))),
                };
                if let Some((nth, gone)) =
                    before.into_iter().flatten().enumerate().find_map(cut_off)
                {
                    board.show(
                        Role::Dropped,
                        Figure::path(stretch(&hulls[(round + nth) % 2], gone)),
                    );
                    let [from, to] = [gone.from, gone.to].map(|end| board.name(end));
                    board.say(format!("The stretch from {from} to {to} is nowhere both parallel to the other chain and across from it. So it goes."));
                }
                let is_last = corners[0].len() + corners[1].len() <= 3;
                let dips = spans[0].side_of(spans[1].from).is_ge()
                    && spans[1].side_of(spans[0].from).is_ge();
                match (is_last, dips) {
                    (true, true) => board.say(format!("Here {lower}'s underside is not above {upper}'s top, so {lower} is not wholly above.")),
                    (true, false) => board.say(format!("Even here {lower}'s underside is above {upper}'s top, so a line parts them.")),
                    _ if before.is_none() => board.say(format!("Is {lower} wholly above? Look where its underside comes lowest against {upper}'s top.")),
                    _ => {}
                }
                (round, before) = (round + usize::from(is_last), (!is_last).then_some(spans));
            }
            Step::Compare(edges) => {
                edges.into_iter().for_each(|edge| board.show(Role::Focus, edge));
                let is_flatter = edges[0].direction().cross(edges[1].direction()) <= 0;
                let ([a, b], way) = (
                    edges.map(|it| board.edge_name(it)),
                    if is_flatter { "no more" } else { "more" },
                );
                if edges[0].direction().cross(edges[1].direction()) != 0 {
                    let prompt =
                        "The middle edges are compared next. From left to right, which rises more?";
                    board.ask_which(prompt, Figure::group(edges), [&a, &b], is_flatter.into());
                }
                board.say(format!("There the chains are across from each other and parallel. Of their middle edges, {a} rises {way} than {b}."));
            }
            _ => {}
        }
    }
    Ok(())
}

/// A hull's corners counter-clockwise, from one end of a segment to the other.
fn stretch(hull: &Hull, span: Segment) -> Vec<Point> {
    let onward =
        hull.corners().iter().chain(hull.corners()).copied().skip_while(|&it| it != span.from);
    onward.take_while(|&it| it != span.to).chain([span.to]).collect()
}
