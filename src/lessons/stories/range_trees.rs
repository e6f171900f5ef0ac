//! The trees that take inserts and deletes, and the area of rectangles.
//!
//! Each story has three acts: the items go in, the query is answered, and what it found is deleted.

use super::graph::{Graph, visit};
use super::{Method, Solved, Steps, Told, rectangles};
use crate::geometry::{
    Point, PrioritySearchTree, RangeTree, Rect, Row, Segment, SegmentTree, Step, TICKS_PER_UNIT,
    Trace, TreeStep, Twig,
};
use crate::lessons::board::{Board, counted, here_are, letter, listed};
use crate::lessons::figure::{Figure, Mark, Role};
use crate::lessons::input::{Diet, Input, Question};
use crate::lessons::outcome::Outcome;
use crate::lessons::recording::Display;
use crate::level::TextError;

pub(super) const METHODS: &[Method] = &[
    Method::new("range-tree", Diet::Points, solve::<RangeTree<2>>, tell::<RangeTree<2>>)
        .asking(Question::Box),
    Method::new(
        "priority-search-tree",
        Diet::Points,
        solve::<PrioritySearchTree>,
        tell::<PrioritySearchTree>,
    )
    .asking(Question::Box),
    Method::new("segment-tree", Diet::Rows, solve::<SegmentTree>, tell::<SegmentTree>)
        .asking(Question::Vertical),
    Method::new("rectangle-area", Diet::Rectangles, rectangles::solve, rectangles::tell),
];

/// More items are put in all at once, and none is deleted.
const MOST_CHANGED: usize = 40;

/// What the story needs of a tree. An item is a segment, which for a point has no length.
trait Dynamic: Default {
    const ARE_ROWS: bool = false;
    /// What a search finds at a node that it enters, skips and takes.
    const REASONS: [&'static str; 3];

    fn of(items: &[Segment]) -> Self;
    fn put_in(&mut self, item: Segment, number: usize, trace: &mut impl Trace);
    fn take_out(&mut self, item: Segment, number: usize, trace: &mut impl Trace);
    fn ask(&self, range: Rect, trace: &mut impl Trace) -> Vec<usize>;
    fn shape(&self) -> Vec<Twig>;

    fn range_figure(range: Rect) -> Figure {
        Figure::rect(range)
    }
}

impl Dynamic for RangeTree<2> {
    const REASONS: [&'static str; 3] = [
        "The x of this node's points reach beyond the range, so the search goes down.",
        "The x of this node's points all miss the range.",
        "The x of this node's points all lie in the range. Its own tree on y does the rest.",
    ];

    fn of(items: &[Segment]) -> Self {
        Self::new(items.iter().map(|item| coordinates(item.from)))
    }

    fn put_in(&mut self, item: Segment, number: usize, trace: &mut impl Trace) {
        self.insert(coordinates(item.from), number, trace);
    }

    fn take_out(&mut self, item: Segment, number: usize, trace: &mut impl Trace) {
        self.remove(coordinates(item.from), number, trace);
    }

    fn ask(&self, range: Rect, trace: &mut impl Trace) -> Vec<usize> {
        self.in_box(coordinates(range.min()), coordinates(range.max()), trace)
    }

    fn shape(&self) -> Vec<Twig> {
        self.twigs()
    }
}

impl Dynamic for PrioritySearchTree {
    const REASONS: [&'static str; 3] = [
        "This node reaches into the range of x, and its point, the highest left there, is high enough.",
        "This node lies beside the range, or has no point left that is high enough.",
        "",
    ];

    fn of(items: &[Segment]) -> Self {
        Self::new(items.iter().map(|item| item.from))
    }

    fn put_in(&mut self, item: Segment, number: usize, trace: &mut impl Trace) {
        self.insert(item.from, number, trace);
    }

    fn take_out(&mut self, item: Segment, number: usize, trace: &mut impl Trace) {
        self.remove(item.from, number, trace);
    }

    fn ask(&self, range: Rect, trace: &mut impl Trace) -> Vec<usize> {
        self.above(range.min().x()..=range.max().x(), range.min().y(), trace)
    }

    fn shape(&self) -> Vec<Twig> {
        self.twigs()
    }

    fn range_figure(range: Rect) -> Figure {
        Figure::rect(Rect::new(range.min(), Point::new(range.max().x(), Point::LIMIT)))
    }
}

impl Dynamic for SegmentTree {
    const ARE_ROWS: bool = true;
    const REASONS: [&'static str; 3] = [
        "The query's x lies in this node's stretch, so it passes under or over all that the node keeps.",
        "",
        "",
    ];

    fn of(items: &[Segment]) -> Self {
        Self::new(items.iter().copied().map(row))
    }

    fn put_in(&mut self, item: Segment, number: usize, trace: &mut impl Trace) {
        self.insert(row(item), number, trace);
    }

    fn take_out(&mut self, item: Segment, number: usize, trace: &mut impl Trace) {
        self.remove(row(item), number, trace);
    }

    fn ask(&self, range: Rect, trace: &mut impl Trace) -> Vec<usize> {
        self.stab(range.min().x(), range.min().y()..=range.max().y(), trace)
    }

    fn shape(&self) -> Vec<Twig> {
        self.twigs()
    }
}

fn coordinates(point: Point) -> [i32; 2] {
    [point.x(), point.y()]
}

fn row(Segment { from, to }: Segment) -> Row {
    Row::new([from.x(), to.x()], from.y())
}

fn read<T: Dynamic>(input: &Input) -> Result<(Vec<Segment>, Rect), TextError> {
    Ok(match T::ARE_ROWS {
        true => (input.rows()?, input.asked(Question::Vertical)?.bounds()),
        false => (
            input.points().into_iter().map(|it| Segment::new(it, it)).collect(),
            input.asked_box()?,
        ),
    })
}

fn solve<T: Dynamic>(input: &Input, steps: &mut Steps) -> Solved {
    let (items, range) = read::<T>(input)?;
    let mut found = T::of(&items).ask(range, steps);
    found.sort_unstable();
    Ok(Outcome::of(found.into_iter().map(|number| items[number])))
}

/// The tree grows here item by item, so the steps of the run that gave the result do not fit it.
fn tell<T: Dynamic>(input: &Input, _: &[Step], board: &mut Board) -> Told {
    let (items, range) = read::<T>(input)?;
    board.layer([Role::Query.of(T::range_figure(range))]);
    match T::ARE_ROWS {
        true => board.lay_out_curves(items.iter().map(|&item| Role::Input.of(item))),
        false => board.lay_out_points(&input.points(), Role::Input),
    }
    let mut story =
        Story { items: &items, tree: T::default(), graph: Graph::new(board, "Tree on x") };
    let is_changed = items.len() <= MOST_CHANGED;
    let plan = if is_changed {
        "They go into the tree one by one."
    } else {
        "The tree is built on all of them at once."
    };
    board.say(format!(
        "{} {plan}",
        here_are(items.len(), if T::ARE_ROWS { "segment" } else { "point" })
    ));

    match is_changed {
        true => (0..items.len()).for_each(|number| story.change(board, number, true)),
        false => story.tree = T::of(&items),
    }
    let found = story.search(board, range);
    found.into_iter().filter(|_| is_changed).for_each(|number| story.change(board, number, false));
    story.draw(board, &[]);
    Ok(())
}

struct Story<'a, T> {
    items: &'a [Segment],
    tree: T,
    graph: Graph,
}

impl<T: Dynamic> Story<'_, T> {
    fn change(&mut self, board: &mut Board, number: usize, is_insert: bool) {
        let (item, mut steps) = (self.items[number], Vec::new());
        // A row's steps name the nodes that hold it, and on a removal those are in the old tree.
        let is_old_tree_shown = T::ARE_ROWS && !is_insert;
        if is_old_tree_shown {
            self.draw(board, &[]);
        }
        if is_insert {
            self.tree.put_in(item, number, &mut steps)
        } else {
            self.tree.take_out(item, number, &mut steps)
        }
        if !is_old_tree_shown {
            self.draw(board, &steps);
        }
        let mut ends = 0;
        for (node, role) in steps.iter().copied().filter_map(visit) {
            let figure = self.graph.light(
                board,
                node,
                if role == Role::Working { role } else { Role::Focus },
            );
            if role != Role::Working {
                board.show(Role::Guide, figure);
                ends += 1;
            }
        }
        board.show(if is_insert { Role::Focus } else { Role::Dropped }, item);
        let what = format!(
            "{} is {}.",
            self.name(board, number),
            if is_insert { "inserted" } else { "deleted" }
        );
        board.say(match (T::ARE_ROWS, ends) {
            (true, _) if is_insert => format!("{what} Its ends become leaves, and it is kept at the {} that make it up.", counted(ends, "node")),
            (true, _) => format!("{what} It leaves its {}, and then its ends leave the tree.", counted(ends, "node")),
            (false, 0) => what,
            (false, _) => format!("{what} On the way to its leaf, the first node that would be lopsided is built anew."),
        });
    }

    fn search(&mut self, board: &mut Board, range: Rect) -> Vec<usize> {
        let (kept, mut steps) = (board.shelf("Found", Display::Both), Vec::new());
        let found = self.tree.ask(range, &mut steps);
        self.draw(board, &steps);
        for run in steps.chunk_by(|_, &next| visit(next).is_none()) {
            let Some((node, role)) = visit(run[0]) else { continue };
            let figure = self.graph.light(board, node, role);
            board.show(role, figure);
            let mut names = Vec::new();
            for step in run {
                if let &Step::Tree(TreeStep::Accept(number)) = step {
                    names.push(self.name(board, number));
                    board.push(
                        kept,
                        Role::Kept.of(self.items[number]).named(self.name(board, number)),
                    );
                }
            }
            let reason = T::REASONS
                [[Role::Working, Role::Dropped].iter().position(|&it| it == role).unwrap_or(2)];
            board.say(if names.is_empty() {
                reason.to_owned()
            } else {
                format!("{reason} Found: {}.", listed(names))
            });
        }
        found
    }

    fn draw(&mut self, board: &mut Board, steps: &[Step]) {
        let twigs = self.tree.shape();
        // A leaf of a segment tree reaches on to the next one.
        let starts = Vec::from_iter(
            twigs
                .iter()
                .filter(|_| T::ARE_ROWS)
                .map(|it| it.span[0])
                .collect::<std::collections::BTreeSet<_>>(),
        );
        let items = self.items;
        let mark = |board: &Board, twig: &Twig| -> Mark {
            let [left, right] = twig.span;
            let right =
                starts.get(starts.partition_point(|&it| it <= right)).copied().unwrap_or(right);
            let held = Figure::group(twig.items.iter().map(|&number| items[number]));
            let band = Figure::Slab([left, right].map(|x| f64::from(x) / TICKS_PER_UNIT));
            let label = match twig.items[..] {
                [] => String::new(),
                [only] if !T::ARE_ROWS => board.label(&[items[only].from]),
                [_] | [_, _] if T::ARE_ROWS => twig.items.iter().copied().map(letter).collect(),
                _ => twig.items.len().to_string(),
            };
            Role::Input.of(Figure::group([band, held])).named(label)
        };
        self.graph.draw_twigs(board, &twigs, steps, mark);
    }

    fn name(&self, board: &Board, number: usize) -> String {
        if T::ARE_ROWS { letter(number) } else { board.name(self.items[number].from) }
    }
}
