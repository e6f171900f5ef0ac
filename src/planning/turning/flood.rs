//! Breadth-first search through the components of the layers. It decides what can be reached, at a
//! small part of the cost of finding a cheap motion there.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::layers::{Layers, Steps};
use crate::geometry::{Point, parallel};
use crate::planning::ConfigurationSpace;

/// A step within one period, and a component of its space.
pub(super) type Component = (Steps, usize);

#[derive(Clone, Copy)]
pub(super) struct Flood<'a> {
    layers: &'a Layers<'a>,
    is_relaxed: bool,
}

impl<'a> Flood<'a> {
    /// What it reaches, the robot can reach.
    pub fn new(layers: &'a Layers<'a>) -> Self {
        Self { layers, is_relaxed: false }
    }

    /// What it does not reach, the robot cannot, even by the steps that have no layer. Each of its
    /// spaces stands for all steps from one layer to the next, and the layers join them.
    pub fn relaxed(layers: &'a Layers<'a>) -> Option<Self> {
        let has_bodies = layers.period > 1 && layers.has_relaxed_spaces();
        has_bodies.then_some(Self { layers, is_relaxed: true })
    }

    pub fn joins_the_ends(self) -> bool {
        self.reached_from(0).any(|component| self.holds_end(component, 1))
    }

    /// Whether from the start (0) or the goal (1) it reaches the other, or the end of the corridor.
    pub fn escapes_from(self, end: usize) -> bool {
        let corridor = self.layers.planner.corridor();
        let mut reached = self.reached_from(end).peekable();
        reached.peek().is_none()
            || reached.any(|component @ (step, index)| {
                let polygon = &self.space(step).free().polygons()[index];
                self.holds_end(component, 1 - end)
                    || corridor.is_some_and(|it| it.leads_out(polygon))
            })
    }

    /// All that it reaches from the start (0) or the goal (1). A layer is built only when the
    /// components before it have been asked for.
    pub fn reached_from(self, end: usize) -> impl Iterator<Item = Component> {
        let (period, point) = (self.layers.period, self.point(end));
        let steps = (0..period).filter(move |&step| self.is_step_of(end, step));
        let mut sources = steps.filter_map(move |it| Some((it, self.space(it).component(point)?)));
        let mut transitions: Vec<Option<Vec<[usize; 2]>>> = vec![None; period as usize];
        let (mut seen, mut open) = (FxHashSet::default(), VecDeque::new());
        let mut last: Option<Component> = None;
        std::iter::from_fn(move || {
            if let Some((step, index)) = last.filter(|_| period > 1) {
                let before = (step - 1).rem_euclid(period);
                let known = |lower: Steps| {
                    transitions[lower as usize].is_none().then(|| self.transitions(lower))
                };
                let (up, down) = parallel::join(|| known(step), || known(before));
                for (lower, new, own, next) in [(step, up, 0, step + 1), (before, down, 1, before)]
                {
                    let pairs = transitions[lower as usize].get_or_insert(new.unwrap_or_default());
                    let reached = pairs.iter().filter(|pair| pair[own] == index);
                    let reached = reached.map(|pair| (next % period, pair[1 - own]));
                    open.extend(reached.filter(|&component| seen.insert(component)));
                }
            }
            last = open.pop_front().or_else(|| sources.find(|&component| seen.insert(component)));
            last
        })
    }

    fn point(self, end: usize) -> Point {
        [self.layers.trip.start.position, self.layers.trip.goal][end]
    }

    fn is_step_of(self, end: usize, step: Steps) -> bool {
        if end == 0 { step == 0 } else { self.layers.may_end_at(step) }
    }

    fn holds_end(self, (step, index): Component, end: usize) -> bool {
        self.is_step_of(end, step) && self.space(step).component(self.point(end)) == Some(index)
    }

    fn space(self, step: Steps) -> &'a ConfigurationSpace {
        match self.is_relaxed {
            true => self.layers.relaxed(step),
            false => self.layers.slides(step),
        }
    }

    /// The pairs of a component at a step and one at the next that are joined.
    fn transitions(self, step: Steps) -> Vec<[usize; 2]> {
        let between = match self.is_relaxed {
            true => self.layers.slides(step + 1),
            false => self.layers.turns(step, step + 1),
        };
        let (here, next) = (self.space(step), self.space(step + 1));
        let points = between.free().polygons().iter().map(|polygon| polygon.outer()[0]);
        points.filter_map(|point| Some([here.component(point)?, next.component(point)?])).collect()
    }
}
