//! A* across the layers. Within a layer it follows tangents from corner to corner, as the shortest
//! path does. It changes layer at a [`Sample`], or where it has just turned.

use std::collections::{BTreeSet, HashSet};

use super::flood::Flood;
use super::itinerary::{Itinerary, Turn};
use super::layers::{Layers, Steps};
use super::queue::{ConfigurationId, Label, Queue, State, settle};
use super::samples::{Sample, Samples, cell};
use crate::geometry::{NoTrace, Point, TriangularExpansion, Visible, parallel};
use crate::planning::ConfigurationSpace;
use crate::planning::path::length_of;
use crate::planning::visibility_graph::Node;

/// Shortcutting may yet save about so many reaches of what the search finds.
const SHORTCUTS: f64 = 2.0;

/// The turns of a cheap motion, if there is any motion, unless turning cannot beat a cost.
pub(super) fn find(layers: &Layers, to_beat: f64) -> Option<Itinerary> {
    let (start, goal) = (layers.trip.start.position, layers.trip.goal);
    let without_turns = layers.slides(0).shortest_path(start, goal, &mut NoTrace).ok();
    let without_turns = without_turns.filter(|_| layers.may_end_at(0));
    let to_beat = without_turns
        .as_deref()
        .map_or(f64::INFINITY, length_of)
        .min(to_beat + SHORTCUTS * layers.reach);
    let cheapest_turn =
        layers.cost_of_stop() + layers.cost_of_arc(0, 1).min(layers.cost_of_arc(0, -1));
    let may_pay = layers.period > 1 && start.distance(goal) + cheapest_turn < to_beat;
    let may_pay = may_pay && (without_turns.is_some() || Flood::new(layers).joins_the_ends());
    let with_turns = may_pay.then(|| Search::new(layers, to_beat).run()).flatten();
    with_turns.or(without_turns.map(|_| Itinerary::default()))
}

/// The robot at the start, or after one step of a turn.
#[derive(Clone, Copy)]
struct Configuration {
    turn: Turn,
    cost: f64,
    previous: Option<ConfigurationId>,
}

struct Layer<'a> {
    space: &'a ConfigurationSpace,
    samples: Samples,
    corner_labels: Vec<Label>,
    sample_labels: Vec<Label>,
}

impl<'a> Layer<'a> {
    fn new(layers: &'a Layers, step: Steps) -> Self {
        let (space, samples) = (layers.slides(step), Samples::new(layers, step));
        let corner_labels = vec![Label::BLANK; space.visibility_graph().node_count()];
        Self { space, corner_labels, sample_labels: vec![Label::BLANK; samples.all.len()], samples }
    }
}

struct Search<'a> {
    layers: &'a Layers<'a>,
    built: Vec<Option<Layer<'a>>>,
    queue: Queue,
    configurations: Vec<Configuration>,
    /// The layer, the direction, the component of the turn's space and the cell of each turn made. One
    /// turn stands for all that agree in these, which bounds the search.
    turns_made: HashSet<(u16, Steps, usize, [i32; 2])>,
}

impl<'a> Search<'a> {
    fn new(layers: &'a Layers, to_beat: f64) -> Self {
        let count = layers.period as usize;

        Self {
            layers,
            built: (0..count).map(|_| None).collect(),
            queue: Queue::new(count, to_beat),
            configurations: Vec::new(),
            turns_made: HashSet::new(),
        }
    }

    fn run(mut self) -> Option<Itinerary> {
        let turn = Turn { position: self.layers.trip.start.position, to: 0 };
        self.push_configuration(Configuration { turn, cost: 0.0, previous: None });
        while let Some(state) = self.queue.open.pop() {
            match state {
                State::Configuration(id) => self.expand_configuration(id),
                State::Reflex { layer, node } => {
                    let label = &mut self.layer(layer).corner_labels[node.index()];
                    if let Some(label) = settle(label) {
                        self.look(Viewpoint::Reflex(node), label.cost, label.configuration);
                    }
                }
                State::Sample { layer, index } => {
                    let layer = self.layer(layer);
                    let Sample { position, sign } = layer.samples.all[index as usize];
                    match settle(&mut layer.sample_labels[index as usize]) {
                        Some(label) if sign == 0 => {
                            return Some(self.itinerary_to(label.configuration));
                        }
                        Some(label) => {
                            let cost = label.cost + self.layers.cost_of_stop();
                            self.turn(position, sign, cost, label.configuration);
                        }
                        None => {}
                    }
                }
            }
        }
        None
    }

    fn expand_configuration(&mut self, id: ConfigurationId) {
        let Configuration { turn: Turn { position, to }, cost, previous } =
            self.configurations[id as usize];
        match previous.map(|previous| to - self.configurations[previous as usize].turn.to) {
            Some(sign) if !self.is_first_of_its_kind(position, to, sign) => return,
            Some(sign) => self.turn(position, sign, cost, id),
            None => {
                self.layer(0);
                for sign in [1, -1] {
                    self.turn(position, sign, cost + self.layers.cost_of_stop(), id);
                }
            }
        }
        self.look(Viewpoint::Place(position), cost, id);
    }

    /// Whether a turn to this step is free here, and none like it has been made. Notes it as made.
    fn is_first_of_its_kind(&mut self, position: Point, to: Steps, sign: Steps) -> bool {
        let (layer, cell) = (layer_of(self.layers, to), cell(position, self.layers));
        let component = self.layers.turns(to - sign, to).component(position);
        let is_first =
            component.is_some_and(|part| self.turns_made.insert((layer, sign, part, cell)));
        if is_first {
            self.layer(layer);
        }
        is_first
    }

    /// Queues one step of a turn. Whether it is free is asked only when its time comes.
    fn turn(&mut self, position: Point, sign: Steps, cost: f64, from: ConfigurationId) {
        let turn = Turn { position, to: self.configurations[from as usize].turn.to + sign };
        let cost = cost + self.layers.cost_of_arc(turn.to - sign, turn.to);
        self.push_configuration(Configuration { turn, cost, previous: Some(from) });
    }

    fn push_configuration(&mut self, configuration: Configuration) {
        let estimate = configuration.cost
            + at_least(self.layers, configuration.turn.position, configuration.turn.to);
        if estimate < self.queue.to_beat {
            self.queue
                .open
                .push(estimate, State::Configuration(self.configurations.len() as ConfigurationId));
            self.configurations.push(configuration);
        }
    }

    /// Offers the corners and the samples that a slide from here can reach in a straight line.
    fn look(&mut self, from: Viewpoint, cost: f64, configuration: ConfigurationId) {
        let Self { layers, queue, .. } = self;
        let step = self.configurations[configuration as usize].turn.to;
        let layer = layer_of(layers, step);
        let Some(Layer { space, samples, corner_labels, sample_labels }) =
            &mut self.built[usize::from(layer)]
        else {
            return;
        };
        let graph = space.visibility_graph();
        let mut see = |origin: Point, visible: Visible| {
            let (triangle, rays) = match visible {
                Visible::Around(triangle) => (triangle, None),
                Visible::Triangle(triangle, rays) => (triangle, Some(rays)),
                Visible::Vertex(vertex) => {
                    for link in graph.links_to(origin, vertex) {
                        let (state, label) = (
                            State::Reflex { layer, node: link.to },
                            &mut corner_labels[link.to.index()],
                        );
                        let rest = at_least(layers, link.end, step);
                        queue.offer(
                            state,
                            label,
                            cost + origin.distance(link.end),
                            configuration,
                            rest,
                        );
                    }
                    return;
                }
            };
            for &(index, position) in samples.within(triangle) {
                let (sign, label) =
                    (samples.all[index as usize].sign, &mut sample_labels[index as usize]);
                if label.is_settled || rays.is_some_and(|rays| !rays.contains(position - origin)) {
                    continue;
                }
                let turning = f64::from(sign.abs()) * layers.cost_of_stop()
                    + layers.cost_of_arc(step, step + sign);
                let rest = turning + at_least(layers, position, step + sign);
                if queue.offer(
                    State::Sample { layer, index },
                    label,
                    cost + origin.distance(position),
                    configuration,
                    rest,
                ) {
                    queue.reach(layer_of(layers, step + sign));
                }
            }
        };
        let mut expansion = TriangularExpansion::new(space.triangulation());
        match from {
            Viewpoint::Reflex(node) => {
                graph.look_from(node, &mut expansion, |visible| see(graph.point(node), visible))
            }
            Viewpoint::Place(position) => {
                let Some(position) = space.locate(position) else { return };
                expansion.look_round(position.point, position.triangle, |visible| {
                    see(position.point, visible)
                });
            }
        }
    }

    /// Builds the layer if need be, and beside it the others that the search has reached.
    fn layer(&mut self, layer: u16) -> &mut Layer<'a> {
        let layers = self.layers;
        if self.built[usize::from(layer)].is_none() {
            self.queue.reach(layer);
            let wanted: Vec<u16> = std::mem::take(&mut self.queue.reached).into_iter().collect();
            let turns: BTreeSet<Steps> = wanted
                .iter()
                .flat_map(|&layer| {
                    [0, -1].map(|back| layer_of(layers, Steps::from(layer) + back).into())
                })
                .collect();
            let turns = Vec::from_iter(turns);
            parallel::join(
                || parallel::map(&turns, |&step| layers.turns(step, step + 1)),
                || parallel::map(&wanted, |&layer| layers.slides(layer.into())),
            );
            let built = parallel::map(&wanted, |&layer| Layer::new(layers, layer.into()));
            for (layer, built) in wanted.into_iter().zip(built) {
                self.built[usize::from(layer)] = Some(built);
            }
        }
        self.built[usize::from(layer)].as_mut().expect("the layer has just been built")
    }

    fn itinerary_to(&self, last: ConfigurationId) -> Itinerary {
        let ids =
            std::iter::successors(Some(last), |&id| self.configurations[id as usize].previous);
        let turns: Vec<Turn> = ids.map(|id| self.configurations[id as usize].turn).collect();
        Itinerary::new(turns.into_iter().rev())
    }
}

enum Viewpoint {
    Reflex(Node),
    Place(Point),
}

fn layer_of(layers: &Layers, step: Steps) -> u16 {
    step.rem_euclid(layers.period) as u16
}

/// Never more than the cost from here to the end of the trip.
fn at_least(layers: &Layers, position: Point, step: Steps) -> f64 {
    position.distance(layers.trip.goal) + layers.cost_to_end(step)
}
