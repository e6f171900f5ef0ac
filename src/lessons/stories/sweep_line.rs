//! Tells of the sweep over curves, with its queue and its status, for every lesson that is built on it.

use std::collections::{BTreeMap, BTreeSet};

use crate::geometry::{Point, Step};
use crate::lessons::board::{Board, LayerId};
use crate::lessons::figure::{Figure, Placed};
use crate::lessons::mark::Role;
use crate::lessons::recording::Display;
use crate::lessons::words::{counted, listed, spelled};

/// A list shows so many events that lie ahead.
pub(super) const QUEUE_SHOWN: usize = 40;

pub(super) struct Curve {
    pub name: String,
    pub figure: Figure,
    /// While it is on the sweep line.
    pub role: Role,
    /// The left one first.
    pub ends: [Point; 2],
}

pub(super) struct SweepStory {
    curves: Vec<Curve>,
    /// What happens at each end that lies ahead.
    ends: BTreeMap<Point, Vec<String>>,
    crossings: BTreeSet<(Point, [usize; 2])>,
    /// From top to bottom, as it is listed.
    status: Vec<usize>,
    layers: Shelves,
}

struct Shelves {
    line: LayerId,
    status: LayerId,
    queue: LayerId,
    ahead: LayerId,
    found: LayerId,
}

impl SweepStory {
    pub fn new(board: &mut Board, curves: Vec<Curve>) -> Self {
        let mut ends: BTreeMap<Point, Vec<String>> = BTreeMap::new();
        for Curve { name, ends: [left, right], .. } in &curves {
            ends.entry(*left).or_default().push(format!("+{name}"));
            ends.entry(*right).or_default().push(format!("−{name}"));
        }
        let layers = Shelves {
            line: board.layer([]),
            status: board.titled_layer("Status, from the top", Display::Both),
            queue: board.titled_layer("Event queue", Display::List),
            ahead: board.layer([]),
            found: board.layer([]),
        };
        let story = Self { curves, ends, crossings: BTreeSet::new(), status: Vec::new(), layers };
        story.show_queue(board);
        story
    }

    /// Tells of each event. `also` may draw what else happens in one, and returns a sentence on it.
    pub fn tell(
        &mut self,
        board: &mut Board,
        steps: &[Step],
        also: impl Fn(&mut Board, &[Step]) -> String,
    ) {
        for event in steps.chunk_by(|_, next| !matches!(next, Step::SweepTo(_))) {
            if let [Step::SweepTo(point), rest @ ..] = event {
                let more = also(board, rest);
                self.tell_event(board, *point, rest, &more);
            }
        }
        board.clear(self.layers.line);
    }

    fn tell_event(&mut self, board: &mut Board, point: Point, steps: &[Step], more: &str) {
        let ahead = self.ends.keys().copied().chain(self.crossings.iter().map(|it| it.0));
        let later = ahead.filter(|it| it.x() > point.x());
        board.ask_where("Where will the sweep line stop next?", Figure::nothing(), point, later);
        self.ends.remove(&point);
        board.set(self.layers.line, [Role::Guide.of(Figure::vertical(point.position().x))]);
        let (mut left, mut joined, mut ahead, mut is_meeting) =
            (Vec::new(), Vec::new(), Vec::new(), false);
        for &step in steps {
            match step {
                Step::SweepRemove(curve) => {
                    let position = self.position_of(Some(curve));
                    self.status.remove(position);
                    board.splice(self.layers.status, position..position + 1, []);
                    left.push(curve);
                }
                Step::SweepInsert { curve, above } => {
                    let (position, Curve { name, figure, role, .. }) =
                        (self.position_of(above), &self.curves[curve]);
                    self.status.insert(position, curve);
                    board.splice(
                        self.layers.status,
                        position..position,
                        [role.of(figure.clone()).named(name)],
                    );
                    joined.push(curve);
                }
                Step::ForgetCrossing(lower) => self.crossings.retain(|(_, pair)| pair[0] != lower),
                Step::CrossingAhead { near, pair } => ahead.push((near, pair)),
                Step::Meeting(_) => is_meeting = true,
                _ => {}
            }
        }
        if is_meeting {
            board.push(self.layers.found, Role::Kept.of(point));
        }
        board.show(Role::Focus, point);
        self.show_queue(board);
        let verdict = if is_meeting { " That is a meeting." } else { "" };
        board.say(format!(
            "At {}, {}.{verdict}{more}",
            spelled(point),
            self.happenings(&left, &joined)
        ));

        for (near, pair) in ahead {
            self.crossings.insert((near, pair));
            self.show_queue(board);
            pair.into_iter()
                .for_each(|curve| board.show(Role::Focus, self.curves[curve].figure.clone()));
            board.show(Role::Focus, near);
            let (names, position) = (self.names(pair), spelled(near));
            board.say(format!(
                "{names} are neighbours now, and meet ahead. So {position} joins the queue."
            ));
        }
    }

    fn happenings(&self, left: &[usize], joined: &[usize]) -> String {
        let among = |these: &[usize], others: &[usize], is_in: bool| -> Vec<usize> {
            these.iter().copied().filter(|curve| others.contains(curve) == is_in).collect()
        };
        let clauses = [
            (
                among(left, joined, false),
                ["ends and leaves the status", "end and leave the status"],
            ),
            (
                among(left, joined, true),
                ["passes through", "pass through and are put in order again"],
            ),
            (
                among(joined, left, false),
                ["starts and joins the status", "start and join the status"],
            ),
        ];
        let clauses: Vec<_> =
            clauses.into_iter().filter(|(curves, _)| !curves.is_empty()).collect();
        let spell = |(curves, verbs): &(Vec<usize>, [&str; 2])| {
            let verb = verbs[usize::from(curves.len() > 1)];
            // Where several things happen, a line has no room for what follows from each.
            let verb =
                verb.split_once(" and ").filter(|_| clauses.len() > 1).map_or(verb, |it| it.0);
            format!("{} {verb}", self.names(curves.iter().copied()))
        };
        let clauses: Vec<String> = clauses.iter().map(spell).collect();
        if clauses.is_empty() { "there is a lone point".to_owned() } else { clauses.join("; ") }
    }

    fn names(&self, curves: impl IntoIterator<Item = usize>) -> String {
        listed(curves.into_iter().map(|curve| self.curves[curve].name.clone()))
    }

    /// `None` is below them all.
    fn position_of(&self, curve: Option<usize>) -> usize {
        self.status.iter().position(|&other| Some(other) == curve).unwrap_or(self.status.len())
    }

    fn show_queue(&self, board: &mut Board) {
        let summed_up =
            |all: &[String]| if all.len() > 4 { counted(all.len(), "end") } else { all.join(" ") };
        let ends = self.ends.iter().map(|(&point, all)| (point, Role::Input, summed_up(all)));
        let crossings = self.crossings.iter().map(|&(point, pair)| {
            (point, Role::Focus, pair.map(|curve| self.curves[curve].name.as_str()).join("×"))
        });
        let mut events: Vec<_> =
            ends.take(QUEUE_SHOWN).chain(crossings.take(QUEUE_SHOWN)).collect();
        events.sort_by_key(|event| event.0);
        events.truncate(QUEUE_SHOWN);
        board.set(
            self.layers.queue,
            events.into_iter().map(|(point, role, text)| role.of(point).named(text)),
        );
        board.set(
            self.layers.ahead,
            self.crossings.iter().take(QUEUE_SHOWN).map(|it| Role::Guide.of(it.0)),
        );
    }
}
