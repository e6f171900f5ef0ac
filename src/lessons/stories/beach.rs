//! Fortune's sweep: the beach line, the edges that its joints trace, and the circles ahead.

use std::collections::HashMap;

use glam::DVec2;

use crate::geometry::{Arc, DiagramStep, Point, Rect};
use crate::lessons::arc_figure::centre_of;
use crate::lessons::board::{Board, LayerId};
use crate::lessons::figure::{Figure, Placed};
use crate::lessons::mark::Role;
use crate::lessons::recording::Display;

/// The whole beach line is drawn with about so many sides.
const SIDES: usize = 240;

pub(super) struct Beach {
    /// The site of each arc, from the bottom.
    arcs: Vec<Point>,
    /// Where each joint, between a lower and an upper site, set out.
    origins: HashMap<[Point; 2], DVec2>,
    /// In the order in which the sweep line will leave them.
    circles: Vec<(f64, [Point; 3])>,
    /// Nothing is drawn beyond these corners.
    limits: [DVec2; 2],
    x: f64,
    /// That of the last site.
    last_x: f64,
    edges: LayerId,
    front: LayerId,
    queue: LayerId,
}

impl Beach {
    pub fn new(board: &mut Board, extent: Option<Rect>) -> Self {
        let [min, max] =
            extent.map_or([DVec2::ZERO; 2], |it| [it.min(), it.max()].map(Placed::position));
        let margin = 2.0 * (max - min).max_element().max(1.0);
        Self {
            arcs: Vec::new(),
            origins: HashMap::new(),
            circles: Vec::new(),
            limits: [min - margin, max + margin],
            x: 0.0,
            last_x: max.x,
            edges: board.layer([]),
            front: board.layer([]),
            queue: board.titled_layer("Circles ahead", Display::Both),
        }
    }

    /// One frame for each step.
    pub fn tell(&mut self, board: &mut Board, step: DiagramStep) {
        let ends = matches!(step, DiagramStep::ArcEnds(_));
        // Once the last site is passed, arcs can only vanish.
        let is_open = self.x < self.last_x && !self.circles.is_empty();
        if is_open && (ends || matches!(step, DiagramStep::ArcStarts { .. })) {
            let prompt = "Which will the sweep line do first: reach a site, or leave a circle?";
            board.ask_which(
                prompt,
                Figure::nothing(),
                ["Reach a site", "Leave a circle"],
                ends.into(),
            );
        }
        let caption = match step {
            DiagramStep::ArcStarts { site, behind, below } => {
                self.start_arc(board, site, behind, below)
            }
            DiagramStep::CircleAhead(sites) => {
                let (x, name) = (exit_of(sites), board.joined_name(&sites));
                let position = self.circles.partition_point(|it| it.0 <= x);
                self.circles.insert(position, (x, sites));
                board.splice(
                    self.queue,
                    position..position,
                    [Role::Guide.of(Figure::circle_through(sites)).named(&name)],
                );
                board.show(Role::Focus, Figure::circle_through(sites));
                format!(
                    "The joints of {}'s arc draw together. They will meet when the line leaves the circle {name}.",
                    board.name(sites[1])
                )
            }
            DiagramStep::FalseAlarm(sites) => {
                self.forget(board, sites, Role::Dropped);
                format!(
                    "The arcs of {} are no longer side by side, so their circle was a false alarm.",
                    board.joined_name(&sites)
                )
            }
            DiagramStep::ArcEnds(sites) => self.end_arc(board, sites),
            _ => return,
        };
        board.say(caption);
    }

    pub fn finish(&self, board: &mut Board) {
        [self.front, self.edges].into_iter().for_each(|layer| board.clear(layer));
    }

    fn start_arc(
        &mut self,
        board: &mut Board,
        site: Point,
        behind: Option<Point>,
        below: Option<Point>,
    ) -> String {
        self.x = site.position().x;
        let name = board.name(site);
        let position =
            below.and_then(|below| self.position_of(&[below, behind?])).map_or(0, |it| it + 1);
        let caption = match behind {
            Some(split) if split.x() < site.x() => {
                self.arcs.splice(position + 1..position + 1, [site, split]);
                let origin = self.on_arc(split, site.position().y);
                self.origins.extend([[split, site], [site, split]].map(|joint| (joint, origin)));
                format!(
                    "The line reaches {name}. Its arc starts as a ray, and splits that of {}.",
                    board.name(split)
                )
            }
            _ => {
                let origin = |lower: Point| {
                    DVec2::new(self.limits[0].x, lower.position().midpoint(site.position()).y)
                };
                self.origins.extend(behind.map(|lower| ([lower, site], origin(lower))));
                self.arcs.push(site);
                format!("The line reaches {name}. Nothing lies behind it yet, so its arc is a ray.")
            }
        };
        self.draw(board);
        board.show(Role::Focus, site);
        caption
    }

    fn end_arc(&mut self, board: &mut Board, sites @ [lower, middle, upper]: [Point; 3]) -> String {
        self.x = self.x.max(exit_of(sites));
        let vertex = centre(sites);
        self.position_of(&sites)
            .into_iter()
            .for_each(|position| _ = self.arcs.remove(position + 1));
        for joint in [[lower, middle], [middle, upper]] {
            let origin = self.origins.remove(&joint).unwrap_or(vertex);
            board.push(self.edges, Role::Kept.of(Figure::path([origin, vertex])));
        }
        self.origins.insert([lower, upper], vertex);
        self.forget(board, sites, Role::Blue);
        self.draw(board);
        board.show(Role::Focus, Figure::point(vertex));
        let [circle, name] = [&sites[..], &[middle]].map(|it| board.joined_name(it));
        format!(
            "The line leaves the circle {circle}. The arc of {name} is gone, and two edges meet at the centre."
        )
    }

    fn forget(&mut self, board: &mut Board, sites: [Point; 3], role: Role) {
        if let Some(position) = self.circles.iter().position(|it| it.1 == sites) {
            self.circles.remove(position);
            board.splice(self.queue, position..position + 1, []);
        }
        board.show(role, Figure::circle_through(sites));
    }

    fn position_of(&self, run: &[Point]) -> Option<usize> {
        self.arcs.windows(run.len()).position(|it| it == run)
    }

    fn draw(&self, board: &mut Board) {
        let joints: Vec<DVec2> = self.arcs.windows(2).map(|it| self.joint(it[0], it[1])).collect();
        let [bottom, top] = self.limits.map(|it| it.y);
        let sides = (SIDES / self.arcs.len().max(1)).max(2);
        let mut line = Vec::new();
        for (nth, &site) in self.arcs.iter().enumerate() {
            let [from, to] = [(nth.wrapping_sub(1), bottom), (nth, top)]
                .map(|(it, end)| joints.get(it).map_or(end, |it| it.y).clamp(bottom, top));
            if site.position().x >= self.x {
                let root = joints.get(nth).or(joints.last()).map_or(self.limits[0].x, |it| it.x);
                line.extend([root, self.x, root].map(|x| DVec2::new(x, site.position().y)));
            } else if from < to {
                line.extend(
                    (0..=sides)
                        .map(|it| self.on_arc(site, from + (to - from) * it as f64 / sides as f64)),
                );
            }
        }
        let growing =
            self.arcs.windows(2).zip(joints).filter_map(|(sites, joint)| {
                Some(Figure::path([*self.origins.get(sites)?, joint]))
            });
        let marks = [
            Role::Kept.of(Figure::group(growing)),
            Role::Query.of(Figure::vertical(self.x)),
            Role::Working.of(Figure::path(line)),
        ];
        board.set(self.front, marks);
    }

    /// As far from the site as from the sweep line.
    fn on_arc(&self, site: Point, y: f64) -> DVec2 {
        let site = site.position();
        let x = site.x.midpoint(self.x) - (y - site.y).powi(2) / (2.0 * (self.x - site.x));
        DVec2::new(if x.is_finite() { x } else { self.limits[0].x }, y)
    }

    fn joint(&self, lower: Point, upper: Point) -> DVec2 {
        let (a, b) = (lower.position(), upper.position());
        let (lag_a, lag_b) = ((self.x - a.x).max(0.0), (self.x - b.x).max(0.0));
        let root = (lag_a * lag_b).sqrt() * a.distance(b);
        let y = match lower.x() == upper.x() {
            true => a.y.midpoint(b.y),
            false => (a.y * lag_b - b.y * lag_a + root) / (lag_b - lag_a),
        };
        self.on_arc(lower.min(upper), y)
    }
}

fn centre([a, b, c]: [Point; 3]) -> DVec2 {
    centre_of(Arc::new(a, b, c)).unwrap_or_default()
}

/// The x at which the sweep line leaves the circle.
fn exit_of(sites: [Point; 3]) -> f64 {
    centre(sites).x + centre(sites).distance(sites[0].position())
}
