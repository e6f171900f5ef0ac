//! A tree or a DAG beside the plane, whose nodes light up as a search passes.

use std::collections::{HashMap, HashSet};

use crate::geometry::{NodeName, Step, TracedNode, TreeStep};
use crate::lessons::board::{Board, LayerId};
use crate::lessons::figure::Figure;
use crate::lessons::mark::{Mark, Role};
use crate::lessons::recording::Display;

/// Of a larger graph, only the nodes that the search meets are drawn.
const MOST_NODES: usize = 250;

pub(super) struct Graph {
    layer: LayerId,
    /// On the plane: what the nodes on a query's path stand for.
    trail: LayerId,
    /// Where each node that is drawn lies on the shelf.
    positions: HashMap<usize, usize>,
}

impl Graph {
    pub fn new(board: &mut Board, title: &'static str) -> Self {
        Self {
            trail: board.layer([]),
            layer: board.titled_layer(title, Display::Graph),
            positions: HashMap::new(),
        }
    }

    /// A mark names its children as the nodes are named. `met` is what must be seen in any case.
    pub fn draw(
        &mut self,
        board: &mut Board,
        nodes: Vec<usize>,
        met: impl IntoIterator<Item = usize>,
        mark: impl Fn(&Board, usize) -> Mark,
    ) {
        let met: HashSet<usize> = met.into_iter().collect();
        let is_small = nodes.len() <= MOST_NODES;
        let drawn: Vec<usize> =
            nodes.into_iter().filter(|it| is_small || met.contains(it)).collect();
        self.positions = drawn.iter().copied().zip(0..).collect();
        let placed = |node| {
            let mark = mark(board, node);
            let children: Vec<usize> =
                mark.children.iter().filter_map(|it| self.positions.get(it).copied()).collect();
            mark.leading_to(children)
        };
        let marks: Vec<Mark> = drawn.into_iter().map(placed).collect();
        board.set(self.layer, marks);
    }

    /// A binary tree, with the nodes that some steps name.
    pub fn draw_twigs(
        &mut self,
        board: &mut Board,
        traced_nodes: &[TracedNode],
        steps: &[Step],
        mark: impl Fn(&Board, &TracedNode) -> Mark,
    ) {
        let by_name: HashMap<usize, &TracedNode> =
            traced_nodes.iter().map(|it| (key(it.name), it)).collect();
        let names = traced_nodes.iter().map(|traced| key(traced.name)).collect();
        self.draw(board, names, met_by(steps), |board, name| {
            mark(board, by_name[&name])
                .leading_to([0, 1].map(|side| key(by_name[&name].name.child(side))))
        });
    }

    /// Lights a node that a query meets, and shows it on the plane. Unless it is a dead end, a trace stays.
    pub fn pass(&self, board: &mut Board, node: usize, role: Role) {
        let figure = self.light(board, node, role);
        if role != Role::Dropped {
            let is_thin = figure.is_point() || matches!(figure, Figure::Path(_));
            board.push(
                self.trail,
                if is_thin { Role::Working } else { Role::Guide }.of(figure.clone()),
            );
        }
        board.show(role, figure);
    }

    /// Asks what a search will do at a node. `role` is what it does, and `choices` what it can do.
    pub fn ask(&self, board: &mut Board, node: usize, role: Role, choices: &[Role]) {
        let words = choices.iter().map(|choice| match choice {
            Role::Working => "Go into it",
            Role::Dropped => "Pass it by",
            _ => "Take it all",
        });
        let right = choices.iter().position(|&it| it == role).filter(|_| choices.len() > 1);
        if let (Some(&position), Some(right)) = (self.positions.get(&node), right) {
            let part = board[self.layer][position].figure.clone();
            board.ask_which(
                "The search comes to the node for this part. What will it do?",
                part,
                words,
                right,
            );
        }
    }

    /// Returns what the node stands for.
    pub fn light(&self, board: &mut Board, node: usize, role: Role) -> Figure {
        let Some(&position) = self.positions.get(&node) else { return Figure::nothing() };
        board.recast(self.layer, position, role);
        board[self.layer][position].figure.clone()
    }
}

pub(super) fn key(name: NodeName) -> usize {
    name.0 as usize
}

/// The node that a step of a tree names, and the role that it takes.
pub(super) fn visit(step: Step) -> Option<(usize, Role)> {
    match step {
        Step::Tree(TreeStep::Enter(name)) => Some((key(name), Role::Working)),
        Step::Tree(TreeStep::Take(name)) => Some((key(name), Role::Kept)),
        Step::Tree(TreeStep::Skip(name) | TreeStep::Rebuild(name)) => {
            Some((key(name), Role::Dropped))
        }
        _ => None,
    }
}

pub(super) fn met_by(steps: &[Step]) -> impl Iterator<Item = usize> {
    steps.iter().filter_map(|&step| Some(visit(step)?.0))
}
