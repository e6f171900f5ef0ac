//! The sweep that measures a union of rectangles.

use std::collections::{BTreeSet, HashMap};

use super::graph::{Graph, key, visit};
use super::{Solved, Steps, Told};
use crate::geometry::{
    NodeName, Point, Rect, Segment, Step, TICKS_PER_UNIT, TracedNode, TreeStep, rectangle_area,
};
use crate::lessons::board::Board;
use crate::lessons::figure::{Figure, Placed};
use crate::lessons::input::Input;
use crate::lessons::mark::Role;
use crate::lessons::outcome::Outcome;
use crate::lessons::words::{brief, counted, here_are};

/// With more heights, the tree is not drawn.
const MOST_HEIGHTS: usize = 64;

pub(super) fn solve(input: &Input, steps: &mut Steps) -> Solved {
    Ok(Outcome::Number(rectangle_area(&input.rectangles()?, steps)))
}

pub(super) fn tell(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let boxes = input.rectangles()?;
    board.layer(boxes.iter().map(|&it| Role::Input.of(Figure::rect(it))));
    let (swept, mut graph) = (board.layer([]), Graph::new(board, "Tree on y, from the bottom"));
    let heights: BTreeSet<i32> = boxes.iter().flat_map(|it| [it.min().y(), it.max().y()]).collect();
    let mut traced_nodes = Vec::new();
    if (2..=MOST_HEIGHTS).contains(&heights.len()) {
        grow(NodeName::ROOT, &Vec::from_iter(heights), &mut traced_nodes);
    }
    let [left, right] = input.bounds().map_or([0; 2], |it| [it.min().x(), it.max().x()]);
    let mut draw = |board: &mut Board, counts: &HashMap<usize, i32>, steps: &[Step]| {
        graph.draw_twigs(
            board,
            &traced_nodes,
            steps,
            |_, &TracedNode { name, span: [bottom, top], .. }| {
                let band =
                    Figure::rect(Rect::new(Point::new(left, bottom), Point::new(right, top)));
                let count = counts.get(&key(name)).filter(|&&count| count > 0);
                Role::Input.of(band).named(count.map(i32::to_string).unwrap_or_default())
            },
        );
        steps
            .iter()
            .copied()
            .filter_map(visit)
            .for_each(|(node, role)| _ = graph.light(board, node, role));
    };
    let (mut counts, mut open) = (HashMap::new(), Vec::<[i32; 2]>::new());
    draw(board, &counts, &[]);
    board.say(format!(
        "{} A tree on their heights says how much of the sweep line is covered.",
        here_are(boxes.len(), "rectangle")
    ));

    let (mut area, mut covered, mut x) = (0.0, 0.0, left);
    for run in steps.split_inclusive(|step| matches!(step, Step::Tree(TreeStep::Covered(_)))) {
        let [Step::Tree(TreeStep::Side { side, opens }), .., Step::Tree(TreeStep::Covered(ticks))] =
            *run
        else {
            continue;
        };
        for [bottom, top] in merged(&open).into_iter().filter(|_| x < side.from.x()) {
            board.push(
                swept,
                Role::Kept.of(Figure::rect(Rect::new(
                    Point::new(x, bottom),
                    Point::new(side.from.x(), top),
                ))),
            );
        }
        let change = (ticks as f64 / TICKS_PER_UNIT).total_cmp(&covered);
        let prompt = "The sweep line comes to this side. How much of the line is covered after it?";
        board.ask_which(prompt, side, ["Less", "As much", "More"], (change as i8 + 1) as usize);
        area += covered * f64::from(side.from.x() - x) / TICKS_PER_UNIT;
        (covered, x) = (ticks as f64 / TICKS_PER_UNIT, side.from.x());

        let span = [side.from.y(), side.to.y()];
        match open.binary_search(&span) {
            Ok(position) if !opens => _ = open.remove(position),
            Ok(position) | Err(position) => open.insert(position, span),
        }
        let taken =
            Vec::from_iter(run.iter().copied().filter_map(visit).filter(|it| it.1 == Role::Kept));
        taken.iter().for_each(|it| *counts.entry(it.0).or_default() += if opens { 1 } else { -1 });
        draw(board, &counts, run);
        board.show(Role::Guide, Figure::vertical(side.from.position().x));
        let stretches = merged(&open)
            .into_iter()
            .map(|[a, b]| Segment::new(Point::new(x, a), Point::new(x, b)));
        board.show(Role::Working, Figure::group(stretches));
        board.show(if opens { Role::Focus } else { Role::Dropped }, side);
        let what = if opens { "starts, and is counted in" } else { "ends, and is counted out" };
        board.say(format!(
            "The area so far is {}. A rectangle {what} at {}. Now {} of the line is covered.",
            brief(area),
            counted(taken.len(), "node"),
            brief(covered)
        ));
    }
    draw(board, &counts, &[]);
    Ok(())
}

/// The nodes over some heights, as the sweep has them.
fn grow(name: NodeName, heights: &[i32], traced_nodes: &mut Vec<TracedNode>) {
    traced_nodes.push(TracedNode {
        name,
        span: [heights[0], heights[heights.len() - 1]],
        items: Vec::new(),
    });
    if heights.len() > 2 {
        grow(name.child(0), &heights[..=heights.len() / 2], traced_nodes);
        grow(name.child(1), &heights[heights.len() / 2..], traced_nodes);
    }
}

/// Sorted spans, with those that meet made one.
fn merged(spans: &[[i32; 2]]) -> Vec<[i32; 2]> {
    let mut spans = spans.to_vec();
    spans.dedup_by(|next, last| {
        let meets = next[0] <= last[1];
        last[1] = if meets { last[1].max(next[1]) } else { last[1] };
        meets
    });
    spans
}
