//! The sweep of a Boolean operation, which every story of one tells.

use crate::geometry::{Point, Segment, Step, sorted_distinct};
use crate::lessons::board::{Board, LayerId};
use crate::lessons::figure::{Figure, Placed};
use crate::lessons::mark::Role;
use crate::lessons::recording::Display;
use crate::lessons::words::counted;

/// Tells of the sweep that keeps or drops each edge by who covers its two sides.
pub(super) struct Covering {
    pub kept: LayerId,
    status: LayerId,
    /// The edges on the sweep line, with who covers the gap above each.
    crossed: Vec<(Segment, &'static str)>,
    /// For a gap that nobody covers, the first alone, the second alone, and both.
    words: [&'static str; 4],
    /// What is being made.
    result: &'static str,
}

impl Covering {
    pub const RED_AND_BLUE: [&str; 4] = ["nothing", "only red", "only blue", "both"];

    pub fn new(board: &mut Board, words: [&'static str; 4], result: &'static str) -> Self {
        let status = board.titled_layer("Status: gap above each edge", Display::List);
        Self { kept: board.layer([]), status, crossed: Vec::new(), words, result }
    }

    pub fn tell(&mut self, board: &mut Board, steps: &[Step]) {
        let cuts: Vec<Point> = steps
            .iter()
            .filter_map(|it| if let Step::Meeting(cut) = *it { Some(cut) } else { None })
            .collect();
        let cuts = sorted_distinct(&cuts);
        if !cuts.is_empty() {
            cuts.iter().for_each(|&cut| board.show(Role::Focus, cut));
            board.say(format!(
                "Cut the edges where they meet, at {}. Each piece is then kept or dropped whole.",
                counted(cuts.len(), "point")
            ));
        }
        let mut gaps = [self.words[0]; 2];
        for &step in steps {
            match step {
                Step::SweepTo(point) => self.crossed.retain(|(edge, _)| edge.to != point),
                Step::Gaps(sides) => {
                    gaps = sides.map(|[first, second]| {
                        self.words[usize::from(first) + 2 * usize::from(second)]
                    })
                }
                Step::KeepEdge(edge) | Step::DropEdge(edge) => {
                    self.decide(board, edge, gaps, matches!(step, Step::KeepEdge(_)))
                }
                _ => {}
            }
        }
        self.crossed.clear();
        board.clear(self.status);
    }

    fn decide(
        &mut self,
        board: &mut Board,
        edge: Segment,
        [below, above]: [&'static str; 2],
        is_kept: bool,
    ) {
        board.ask_whether(
            format!("Is this edge on the border of the {}?", self.result),
            edge,
            is_kept,
        );
        let position = self.crossed.partition_point(|(other, _)| other.side_of(edge.from).is_lt());
        self.crossed.insert(position, (edge, above));
        board.set(
            self.status,
            self.crossed.iter().map(|&(edge, gap)| Role::Working.of(edge).named(gap)),
        );
        board.show(Role::Guide, Figure::vertical(edge.from.position().x));
        board.show(if is_kept { Role::Focus } else { Role::Dropped }, edge);
        if is_kept {
            board.push(self.kept, Role::Kept.of(edge));
        }
        let sides = if edge.from.x() == edge.to.x() {
            ["To the right of", "to the left"]
        } else {
            ["Below", "above it"]
        };
        let verdict = if is_kept {
            format!("Just one side is in the {}, so the edge stays", self.result)
        } else {
            format!("The {} does not end here, so the edge goes", self.result)
        };
        board.say(format!(
            "{} this edge is {below}, and {} {above}. {verdict}.",
            sides[0], sides[1]
        ));
    }
}
