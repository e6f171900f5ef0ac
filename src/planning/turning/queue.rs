//! What the search across the layers has yet to look at, and the best path so far to each.

use std::collections::BTreeSet;

use crate::planning::frontier::Frontier;
use crate::planning::visibility_graph::Node;

/// What waits in the queue. Layers are numbered within one period.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum State {
    Sample { layer: u16, index: u32 },
    Reflex { layer: u16, node: Node },
    Configuration(ConfigurationId),
}

pub(super) type ConfigurationId = u32;

/// The best path so far to a corner or a sample.
#[derive(Clone, Copy)]
pub(super) struct Label {
    pub cost: f64,
    /// Where it came into this layer.
    pub configuration: ConfigurationId,
    pub is_settled: bool,
}

impl Label {
    pub const BLANK: Self = Self { cost: f64::INFINITY, configuration: 0, is_settled: false };
}

pub(super) struct Queue {
    pub open: Frontier<State>,
    /// Nothing that costs this much is of interest.
    pub to_beat: f64,
    /// The layers that a sample in the queue leads to, and that are not built yet.
    pub reached: BTreeSet<u16>,
    is_reached: Vec<bool>,
}

impl Queue {
    pub fn new(layers: usize, to_beat: f64) -> Self {
        Self {
            open: Frontier::new(),
            to_beat,
            reached: BTreeSet::new(),
            is_reached: vec![false; layers],
        }
    }

    pub fn offer(
        &mut self,
        state: State,
        label: &mut Label,
        cost: f64,
        configuration: ConfigurationId,
        rest: f64,
    ) -> bool {
        let is_better = cost < label.cost && !label.is_settled && cost + rest < self.to_beat;
        if is_better {
            *label = Label { cost, configuration, is_settled: false };
            self.open.push(cost + rest, state);
        }
        is_better
    }

    pub fn reach(&mut self, layer: u16) {
        if !std::mem::replace(&mut self.is_reached[usize::from(layer)], true) {
            self.reached.insert(layer);
        }
    }
}

/// The label, unless it was settled before.
pub(super) fn settle(label: &mut Label) -> Option<Label> {
    (!std::mem::replace(&mut label.is_settled, true)).then_some(*label)
}
