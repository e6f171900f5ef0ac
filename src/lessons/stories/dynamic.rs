//! The story of a dynamic tree, in three acts: the items go in, a few leave and come back, and the query is
//! answered.

use std::collections::BTreeSet;

use super::graph::{Graph, visit};
use super::{Solved, Steps, Told};
use crate::geometry::{Rect, Segment, Step, TICKS_PER_UNIT, Trace, TracedNode, TreeStep};
use crate::lessons::board::{Board, LayerId};
use crate::lessons::figure::Figure;
use crate::lessons::input::{Input, Question};
use crate::lessons::mark::{Mark, Role};
use crate::lessons::outcome::Outcome;
use crate::lessons::recording::Display;
use crate::lessons::words::{counted, here_are, letter, listed};
use crate::level::TextError;

/// More items are put in all at once, and none is deleted.
const MOST_CHANGED: usize = 40;

/// What the story needs of a tree. An item is a segment, which for a point has no length.
pub(super) trait Dynamic: Default {
    const ARE_ROWS: bool = false;
    /// What a search finds at a node that it enters, skips and takes.
    const REASONS: [&'static str; 3];

    fn of(items: &[Segment]) -> Self;
    fn put_in(&mut self, item: Segment, number: usize, trace: &mut impl Trace);
    fn take_out(&mut self, item: Segment, number: usize, trace: &mut impl Trace);
    fn ask(&self, range: Rect, trace: &mut impl Trace) -> Vec<usize>;
    fn shape(&self) -> Vec<TracedNode>;

    fn range_figure(range: Rect) -> Figure {
        Figure::rect(range)
    }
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

pub(super) fn solve<T: Dynamic>(input: &Input, steps: &mut Steps) -> Solved {
    let (items, range) = read::<T>(input)?;
    let mut found = T::of(&items).ask(range, steps);
    found.sort_unstable();
    Ok(Outcome::of(found.into_iter().map(|number| items[number])))
}

/// The tree grows here item by item, so the steps of the run that gave the result do not fit it.
pub(super) fn tell<T: Dynamic>(input: &Input, _: &[Step], board: &mut Board) -> Told {
    let (items, range) = read::<T>(input)?;
    board.layer([Role::Query.of(T::range_figure(range))]);
    match T::ARE_ROWS {
        true => board.lay_out_curves(items.iter().map(|&item| Role::Input.of(item))),
        false => board.lay_out_points(&input.points(), Role::Input),
    }
    let (graph, present) = (
        Graph::new(board, "Tree on x"),
        board.layer(vec![Role::Input.of(Figure::nothing()); items.len()]),
    );
    let mut story = Story { items: &items, tree: T::default(), graph, present };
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

    if is_changed {
        (0..items.len()).for_each(|number| story.insert(board, number));
        let leavers = (0..items.len()).step_by(2).take(3);
        leavers.clone().for_each(|number| story.remove(board, number));
        leavers.for_each(|number| story.insert(board, number));
    } else {
        story.tree = T::of(&items);
    }
    board.clear(story.present);
    story.search(board, range);
    Ok(())
}

struct Story<'a, T> {
    items: &'a [Segment],
    tree: T,
    graph: Graph,
    /// Each item that is in the tree, in its place.
    present: LayerId,
}

impl<T: Dynamic> Story<'_, T> {
    fn insert(&mut self, board: &mut Board, number: usize) {
        let (item, mut steps) = (self.items[number], Vec::new());
        let before = self.tree.shape();
        self.tree.put_in(item, number, &mut steps);
        self.draw(board, &steps);
        let ends = self.light_change(board, &steps);
        board.replace(self.present, number, Role::Working.of(item));
        board.show(Role::Focus, item);
        let name = self.name(board, number);
        if T::ARE_ROWS {
            board.ask_how_many(
                format!("{name} goes in next. How many nodes will keep it?"),
                item,
                ends,
                1,
            );
        }
        let how = match T::ARE_ROWS {
            true => format!("Its ends become leaves, and it is kept at {}.", counted(ends, "node")),
            false if rebuilt(&steps, &before) > 1 => LOPSIDED.to_owned(),
            false => "It gets a leaf of its own.".to_owned(),
        };
        board.say(format!("{name} is inserted. {how}"));
    }

    fn remove(&mut self, board: &mut Board, number: usize) {
        let (item, mut steps) = (self.items[number], Vec::new());
        let before = self.tree.shape();
        // The steps of a removal name nodes of the tree as it was.
        self.draw(board, &[]);
        self.tree.take_out(item, number, &mut steps);
        let ends = self.light_change(board, &steps);
        board.blank(self.present, number);
        board.show(Role::Dropped, item);
        let how = match T::ARE_ROWS {
            true => {
                format!("It leaves {}, and then its ends leave the tree.", counted(ends, "node"))
            }
            false if rebuilt(&steps, &before) > 3 => LOPSIDED.to_owned(),
            false => "The leaf beside its own moves up.".to_owned(),
        };
        board.say(format!("{} is deleted. {how}", self.name(board, number)));
    }

    /// Lights the way of a change, and counts the nodes at which it ends.
    fn light_change(&self, board: &mut Board, steps: &[Step]) -> usize {
        let (passed, ends): (Vec<_>, Vec<_>) =
            steps.iter().copied().filter_map(visit).partition(|it| it.1 == Role::Working);
        passed.iter().for_each(|&(node, role)| _ = self.graph.light(board, node, role));
        for &(node, _) in &ends {
            let figure = self.graph.light(board, node, Role::Focus);
            board.show(Role::Guide, figure);
        }
        ends.len()
    }

    fn search(&mut self, board: &mut Board, range: Rect) {
        let (kept, mut steps) = (board.titled_layer("Found", Display::Both), Vec::new());
        self.tree.ask(range, &mut steps);
        self.draw(board, &steps);
        for run in steps.chunk_by(|_, &next| visit(next).is_none()) {
            let Some((node, role)) = visit(run[0]) else { continue };
            let roles = [Role::Working, Role::Dropped, Role::Kept].into_iter().zip(T::REASONS);
            let choices = Vec::from_iter(roles.filter(|it| !it.1.is_empty()).map(|it| it.0));
            self.graph.ask(board, node, role, &choices);
            self.graph.pass(board, node, role);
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
    }

    fn draw(&mut self, board: &mut Board, steps: &[Step]) {
        let traced_nodes = self.tree.shape();
        // A leaf of a segment tree reaches on to the next one.
        let starts = Vec::from_iter(
            traced_nodes
                .iter()
                .filter(|_| T::ARE_ROWS)
                .map(|it| it.span[0])
                .collect::<BTreeSet<_>>(),
        );
        let items = self.items;
        let mark = |board: &Board, traced: &TracedNode| -> Mark {
            let [left, right] = traced.span;
            let right =
                starts.get(starts.partition_point(|&it| it <= right)).copied().unwrap_or(right);
            let held = Figure::group(traced.items.iter().map(|&number| items[number]));
            let band = Figure::Slab([left, right].map(|x| f64::from(x) / TICKS_PER_UNIT));
            let label = match traced.items[..] {
                [] => String::new(),
                [only] if !T::ARE_ROWS => board.label(&[items[only].from]),
                [_] | [_, _] if T::ARE_ROWS => traced.items.iter().copied().map(letter).collect(),
                _ => traced.items.len().to_string(),
            };
            Role::Input.of(Figure::group([band, held])).named(label)
        };
        self.graph.draw_twigs(board, &traced_nodes, steps, mark);
    }

    fn name(&self, board: &Board, number: usize) -> String {
        if T::ARE_ROWS { letter(number) } else { board.name(self.items[number].from) }
    }
}

const LOPSIDED: &str = "That leaves the amber node lopsided, so all below it is built anew.";

/// How many nodes the subtree had that a change built anew.
fn rebuilt(steps: &[Step], before: &[TracedNode]) -> usize {
    let Some(&Step::Tree(TreeStep::Rebuild(top))) = steps.last() else { return 0 };
    before.iter().filter(|traced| traced.name.is_within(top)).count()
}
