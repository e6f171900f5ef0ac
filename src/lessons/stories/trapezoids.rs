//! The trapezoidal map, beside its search graph.

use super::Told;
use super::graph::Graph;
use super::location_steps::{lay_out, own_steps, tell_comparison};
use crate::geometry::{
    EdgeIndex, LocationStep, NoTrace, Point, Rect, SearchNode, Step, TrapezoidMap,
};
use crate::lessons::board::Board;
use crate::lessons::figure::{Figure, Placed, grid_point};
use crate::lessons::input::Input;
use crate::lessons::mark::{Mark, Role};
use crate::lessons::words::counted;

/// Of a map with more edges, only the finished graph is shown.
const MOST_REPLAYED: usize = 60;

pub(super) fn tell(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let (walls, inserted, mut graph) =
        (board.layer([]), board.layer([]), Graph::new(board, "Search graph"));
    let map = lay_out(input, board, "The edges go in one by one, in random order.")?;
    let is_replayed = map.edge_count() <= MOST_REPLAYED;
    let map = TrapezoidMap::new(map, &mut NoTrace);
    let picture = Picture { index: map.index(), frame: frame_round(input) };
    let mut draw = |board: &mut Board, nodes: &[SearchNode], met: Vec<usize>| {
        board.set(walls, [Role::Guide.of(picture.walls(nodes))]);
        graph.draw(board, (0..nodes.len()).collect(), met.clone(), |board, node| {
            picture.mark(board, nodes[node])
        });
        met.into_iter().for_each(|node| _ = graph.light(board, node, Role::Focus));
    };

    if is_replayed {
        let mut before = Vec::new();
        picture.index.replay(|edge, nodes| {
            let crossed =
                (0..before.len().max(1)).filter(|&it| before.get(it) != nodes.get(it)).count();
            let changed: Vec<usize> =
                (0..nodes.len()).filter(|&it| before.get(it) != nodes.get(it)).collect();
            let leaves = changed.iter().filter(|&&it| matches!(nodes[it], SearchNode::Leaf(_)));
            let pieces: Vec<Figure> =
                leaves.map(|&it| picture.mark(board, nodes[it]).figure).collect();
            let caption = format!(
                "{} crosses {}. In the graph, new tests lead to the {} pieces.",
                board.edge_name(edge),
                counted(crossed, "trapezoid"),
                pieces.len()
            );
            let prompt = format!(
                "{} goes in next. How many trapezoids will it cross?",
                board.edge_name(edge)
            );
            board.ask_how_many(prompt, edge, crossed, 1);
            draw(board, nodes, changed);
            board.push(inserted, Role::Working.of(edge));
            board.show(Role::Blue, Figure::group(pieces));
            board.show(Role::Focus, edge);
            board.say(caption);
            before = nodes.to_vec();
        });
    }

    let nodes = picture.index.nodes();
    let path = own_steps(steps).filter_map(|step| match step {
        LocationStep::Corner { node, .. }
        | LocationStep::Edge { node, .. }
        | LocationStep::Trapezoid(node) => Some((node, step)),
        _ => None,
    });
    board.clear(inserted);
    board.set(walls, [Role::Guide.of(picture.walls(nodes))]);
    let met = path.clone().flat_map(|(node, _)| children(nodes[node]).into_iter().chain([node]));
    graph.draw(board, (0..nodes.len()).collect(), met, |board, node| {
        picture.mark(board, nodes[node])
    });
    board.say(format!(
        "There are {}, and the graph has {}. The query starts at its root.",
        counted(map.trapezoid_count(), "trapezoid"),
        counted(nodes.len(), "node")
    ));
    for (node, step) in path {
        graph.pass(board, node, Role::Focus);
        if let LocationStep::Trapezoid(_) = step {
            board.say("It ends in this trapezoid, whose lower edge knows the face above it.");
        }
        tell_comparison(board, step);
    }
    Ok(())
}

struct Picture<'a> {
    index: &'a EdgeIndex,
    frame: Rect,
}

impl Picture<'_> {
    fn mark(&self, board: &Board, node: SearchNode) -> Mark {
        let mark = match node {
            SearchNode::Corner(corner, _) => {
                let corner = self.index.corner(corner as usize);
                Role::Input.of(corner).named(board.label(&[corner]))
            }
            SearchNode::Edge(edge, _) => {
                let edge = self.index.edge(edge as usize);
                Role::Input.of(edge).named(board.label(&[edge.from, edge.to]))
            }
            SearchNode::Leaf(trapezoid) => {
                Role::Guide.of(Figure::outline(&self.index.outline(trapezoid, self.frame)))
            }
        };
        mark.leading_to(children(node))
    }

    fn walls(&self, nodes: &[SearchNode]) -> Figure {
        Figure::group(self.index.walls(nodes, self.frame).map(Figure::path))
    }
}

fn children(node: SearchNode) -> Vec<usize> {
    match node {
        SearchNode::Corner(_, next) | SearchNode::Edge(_, next) => {
            next.map(|it| it as usize).into()
        }
        SearchNode::Leaf(_) => Vec::new(),
    }
}

fn frame_round(input: &Input) -> Rect {
    let bounds = input.bounds().unwrap_or(Rect::new(Point::ORIGIN, Point::ORIGIN));
    let [min, max] = [bounds.min(), bounds.max()].map(Placed::position);
    let margin = (max - min).max_element() / 16.0;
    Rect::new(grid_point(min - margin), grid_point(max + margin))
}
