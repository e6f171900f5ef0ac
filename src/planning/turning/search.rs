//! A* across the layers. Within a layer it follows tangents from corner to corner, as the shortest
//! path does. It changes layer at a [`Spot`], or where it has just turned.

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use super::itinerary::{Itinerary, Turn};
use super::layers::{Layers, Steps};
use super::queue::{Label, Queue, StandId, State, settle};
use super::spots::{Spot, Spots, patch};
use crate::geometry::{Eye, NoTrace, Point, Sight, parallel};
use crate::planning::ConfigurationSpace;
use crate::planning::corner_graph::Node;
use crate::planning::path::length_of;

/// The turns of a cheap motion, if there is any motion.
pub(super) fn find(layers: &Layers) -> Option<Itinerary> {
    let (start, goal) = (layers.trip.start.position, layers.trip.goal);
    if layers.planner.robot().symmetry() == 0 {
        // A disc turns as well here as anywhere.
        let at_once =
            Itinerary::new(layers.goal_steps().next().map(|to| Turn { place: start, to }));
        return at_once.is_possible(layers).then_some(at_once);
    }
    let without_turns = layers.slides(0).shortest_path(start, goal, &mut NoTrace).ok();
    let without_turns = without_turns.filter(|_| layers.steps_left(0) == 0);
    let to_beat = without_turns.as_deref().map_or(f64::INFINITY, length_of);
    let cheapest_turn = layers.cost_of_stop() + layers.cost_of_steps(1);
    let may_pay = layers.period > 1 && start.distance(goal) + cheapest_turn < to_beat;
    let with_turns = may_pay.then(|| Search::new(layers, to_beat).run()).flatten();
    with_turns.or(without_turns.map(|_| Itinerary::default()))
}

/// The robot at the start, or after one step of a turn.
#[derive(Clone, Copy)]
struct Stand {
    turn: Turn,
    cost: f64,
    previous: Option<StandId>,
}

struct Layer {
    space: Arc<ConfigurationSpace>,
    spots: Spots,
    corner_labels: Vec<Label>,
    spot_labels: Vec<Label>,
}

impl Layer {
    fn new(layers: &Layers, step: Steps) -> Self {
        let (space, spots) = (layers.slides(step), Spots::new(layers, step));
        let corner_labels = vec![Label::BLANK; space.corner_graph().node_count()];
        Self { space, corner_labels, spot_labels: vec![Label::BLANK; spots.all.len()], spots }
    }
}

struct Search<'a> {
    layers: &'a Layers<'a>,
    built: Vec<Option<Layer>>,
    queue: Queue,
    stands: Vec<Stand>,
    /// The layer, the way, the component of the turn's space and the patch of each turn made. One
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
            stands: Vec::new(),
            turns_made: HashSet::new(),
        }
    }

    fn run(mut self) -> Option<Itinerary> {
        let turn = Turn { place: self.layers.trip.start.position, to: 0 };
        self.push_stand(Stand { turn, cost: 0.0, previous: None });
        while let Some(state) = self.queue.open.pop() {
            match state {
                State::Stand(id) => self.leave_stand(id),
                State::Corner { layer, node } => {
                    let label = &mut self.layer(layer).corner_labels[node.index()];
                    if let Some(label) = settle(label) {
                        self.look(Viewpoint::Corner(node), label.cost, label.stand);
                    }
                }
                State::Spot { layer, index } => {
                    let layer = self.layer(layer);
                    let Spot { place, way } = layer.spots.all[index as usize];
                    match settle(&mut layer.spot_labels[index as usize]) {
                        Some(label) if way == 0 => return Some(self.itinerary_to(label.stand)),
                        Some(label) => {
                            let cost = label.cost + self.layers.cost_of_stop();
                            self.turn(place, way, cost, label.stand);
                        }
                        None => {}
                    }
                }
            }
        }
        None
    }

    fn leave_stand(&mut self, id: StandId) {
        let Stand { turn: Turn { place, to }, cost, previous } = self.stands[id as usize];
        match previous.map(|previous| to - self.stands[previous as usize].turn.to) {
            Some(way) if !self.is_first_of_its_kind(place, to, way) => return,
            Some(way) => self.turn(place, way, cost, id),
            None => {
                self.layer(0);
                for way in [1, -1] {
                    self.turn(place, way, cost + self.layers.cost_of_stop(), id);
                }
            }
        }
        self.look(Viewpoint::Place(place), cost, id);
    }

    /// Whether a turn to this step is free here, and none like it has been made. Notes it as made.
    fn is_first_of_its_kind(&mut self, place: Point, to: Steps, way: Steps) -> bool {
        let (layer, patch) = (layer_of(self.layers, to), patch(place, self.layers));
        let component = self.layers.turns(to - way, to).component(place);
        let is_first =
            component.is_some_and(|part| self.turns_made.insert((layer, way, part, patch)));
        if is_first {
            self.layer(layer);
        }
        is_first
    }

    /// Queues one step of a turn. Whether it is free is asked only when its time comes.
    fn turn(&mut self, place: Point, way: Steps, cost: f64, from: StandId) {
        let turn = Turn { place, to: self.stands[from as usize].turn.to + way };
        let cost = cost + self.layers.cost_of_steps(way);
        self.push_stand(Stand { turn, cost, previous: Some(from) });
    }

    fn push_stand(&mut self, stand: Stand) {
        let estimate = stand.cost + at_least(self.layers, stand.turn.place, stand.turn.to);
        if estimate < self.queue.to_beat {
            self.queue.open.push(estimate, State::Stand(self.stands.len() as StandId));
            self.stands.push(stand);
        }
    }

    /// Offers the corners and the spots that a slide from here can reach in a straight line.
    fn look(&mut self, from: Viewpoint, cost: f64, stand: StandId) {
        let Self { layers, queue, .. } = self;
        let step = self.stands[stand as usize].turn.to;
        let layer = layer_of(layers, step);
        let Some(Layer { space, spots, corner_labels, spot_labels }) =
            &mut self.built[usize::from(layer)]
        else {
            return;
        };
        let graph = space.corner_graph();
        let mut see = |eye: Point, sight: Sight| {
            let (triangle, rays) = match sight {
                Sight::Around(triangle) => (triangle, None),
                Sight::Triangle(triangle, rays) => (triangle, Some(rays)),
                Sight::Vertex(vertex) => {
                    for link in graph.links_to(eye, vertex) {
                        let (state, label) = (
                            State::Corner { layer, node: link.to },
                            &mut corner_labels[link.to.index()],
                        );
                        let rest = at_least(layers, link.end, step);
                        queue.offer(state, label, cost + eye.distance(link.end), stand, rest);
                    }
                    return;
                }
            };
            for &(index, place) in spots.within(triangle) {
                let (way, label) =
                    (spots.all[index as usize].way, &mut spot_labels[index as usize]);
                if label.is_settled || rays.is_some_and(|rays| !rays.contains(place - eye)) {
                    continue;
                }
                let turning =
                    f64::from(way.abs()) * layers.cost_of_stop() + layers.cost_of_steps(way);
                let rest = turning + at_least(layers, place, step + way);
                if queue.offer(
                    State::Spot { layer, index },
                    label,
                    cost + eye.distance(place),
                    stand,
                    rest,
                ) {
                    queue.reach(layer_of(layers, step + way));
                }
            }
        };
        let mut eye = Eye::new(space.triangulation());
        match from {
            Viewpoint::Corner(node) => {
                graph.look_from(node, &mut eye, |sight| see(graph.point(node), sight))
            }
            Viewpoint::Place(place) => {
                let Some(place) = space.locate(place) else { return };
                eye.look_round(place.point, place.triangle, |sight| see(place.point, sight));
            }
        }
    }

    /// Builds the layer if need be, and beside it the others that the search has reached.
    fn layer(&mut self, layer: u16) -> &mut Layer {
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
                || parallel::map(&turns, |&step| drop(layers.turns(step, step + 1))),
                || parallel::map(&wanted, |&layer| drop(layers.slides(layer.into()))),
            );
            let built = parallel::map(&wanted, |&layer| Layer::new(layers, layer.into()));
            for (layer, built) in wanted.into_iter().zip(built) {
                self.built[usize::from(layer)] = Some(built);
            }
        }
        self.built[usize::from(layer)].as_mut().expect("the layer has just been built")
    }

    fn itinerary_to(&self, last: StandId) -> Itinerary {
        let ids = std::iter::successors(Some(last), |&id| self.stands[id as usize].previous);
        let turns: Vec<Turn> = ids.map(|id| self.stands[id as usize].turn).collect();
        Itinerary::new(turns.into_iter().rev())
    }
}

enum Viewpoint {
    Corner(Node),
    Place(Point),
}

fn layer_of(layers: &Layers, step: Steps) -> u16 {
    step.rem_euclid(layers.period) as u16
}

/// Never more than the cost from here to the end of the trip.
fn at_least(layers: &Layers, place: Point, step: Steps) -> f64 {
    place.distance(layers.trip.goal) + layers.cost_of_steps(layers.steps_left(step))
}
