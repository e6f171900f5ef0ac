//! What a story draws and writes on. Whatever it does there becomes a [`Recording`].

use std::collections::HashMap;
use std::ops::{Index, Range};

use super::figure::{Figure, Placed};
use super::mark::{Mark, Role};
use super::prediction::{LAST_ASKED, Prediction, thin_out};
use super::recording::{Change, Display, Frame, Layer, Recording};
use super::words::{letter, spelled};
use crate::geometry::{Point, Segment};

/// With more of them, labels would hide the picture.
const MOST_LABELS: usize = 52;

#[derive(Clone, Copy)]
pub(super) struct LayerId(usize);

#[derive(Default)]
pub(super) struct Board {
    layers: Vec<Layer>,
    frames: Vec<Frame>,
    /// The frame that the next caption will end.
    open: Frame,
    names: HashMap<Point, String>,
}

impl Board {
    /// Shelves are drawn and listed in the order in which they are made.
    pub fn titled_layer(&mut self, title: &'static str, display: Display) -> LayerId {
        self.layers.push(Layer { title, display, marks: Vec::new() });
        LayerId(self.layers.len() - 1)
    }

    /// A shelf that is only drawn, with some marks to begin with.
    pub fn layer(&mut self, marks: impl IntoIterator<Item = Mark>) -> LayerId {
        let layer = self.titled_layer("", Display::Plane);
        self.set(layer, marks);
        layer
    }

    /// Draws the points, and if they are few gives each a capital letter for the captions.
    pub fn lay_out_points(&mut self, points: &[Point], role: Role) {
        let is_few = self.names.len() + points.len() <= MOST_LABELS;
        let mut marks = Vec::new();
        for &point in points {
            let name = is_few.then(|| letter(self.names.len()).to_uppercase());
            let name = name.filter(|_| !self.names.contains_key(&point));
            self.names.extend(name.clone().map(|name| (point, name)));
            marks.push(role.of(point).named(name.unwrap_or_default()));
        }
        self.layer(marks);
    }

    /// Draws the marks, and if they are few labels each with the [`letter`] of its place.
    pub fn lay_out_curves(&mut self, marks: impl IntoIterator<Item = Mark>) {
        let marks: Vec<Mark> = marks.into_iter().collect();
        let is_few = marks.len() <= MOST_LABELS;
        let label =
            |(index, mark): (usize, Mark)| if is_few { mark.named(letter(index)) } else { mark };
        self.layer(marks.into_iter().enumerate().map(label));
    }

    /// Its letter, or else its coordinates.
    pub fn name(&self, point: Point) -> String {
        self.names.get(&point).cloned().unwrap_or_else(|| spelled(point))
    }

    pub fn edge_name(&self, Segment { from, to }: Segment) -> String {
        self.joined_name(&[from, to])
    }

    /// "ABC" for a triangle.
    pub fn joined_name(&self, points: &[Point]) -> String {
        let joint = if points.iter().all(|it| self.names.contains_key(it)) { "" } else { "–" };
        points.iter().map(|&point| self.name(point)).collect::<Vec<_>>().join(joint)
    }

    /// Short enough for a node of a graph: its letters, or else nothing.
    pub fn label(&self, points: &[Point]) -> String {
        let letters: Option<String> = points.iter().map(|it| self.names.get(it).cloned()).collect();
        letters.filter(|letters| letters.len() <= 3).unwrap_or_default()
    }

    /// A point as an entry of a list.
    pub fn entry(&self, role: Role, point: Point) -> Mark {
        role.of(point).named(self.name(point))
    }

    pub fn edge_entry(&self, role: Role, edge: Segment) -> Mark {
        role.of(edge).named(self.edge_name(edge))
    }

    pub fn splice(
        &mut self,
        layer: LayerId,
        old: Range<usize>,
        new: impl IntoIterator<Item = Mark>,
    ) {
        let change = Change { layer: layer.0, old, new: new.into_iter().collect() };
        change.apply(&mut self.layers);
        self.open.changes.push(change);
    }

    pub fn push(&mut self, layer: LayerId, mark: Mark) {
        let end = self[layer].len();
        self.splice(layer, end..end, [mark]);
    }

    pub fn pop(&mut self, layer: LayerId) {
        let end = self[layer].len();
        self.splice(layer, end.saturating_sub(1)..end, []);
    }

    /// Only what differs from before is recorded.
    pub fn set(&mut self, layer: LayerId, marks: impl IntoIterator<Item = Mark>) {
        let (old, mut new) = (&self[layer], marks.into_iter().collect::<Vec<_>>());
        let start = old.iter().zip(&new).take_while(|(a, b)| a == b).count();
        let ends = old[start..].iter().rev().zip(new[start..].iter().rev());
        let kept = ends.take_while(|(a, b)| a == b).count();
        let end = old.len() - kept;
        new.truncate(new.len() - kept);
        self.splice(layer, start..end, new.split_off(start));
    }

    /// One mark takes another role, as a node does when a search reaches it.
    pub fn recast(&mut self, layer: LayerId, position: usize, role: Role) {
        self.replace(layer, position, Mark { role, ..self[layer][position].clone() });
    }

    pub fn replace(&mut self, layer: LayerId, position: usize, mark: Mark) {
        self.splice(layer, position..position + 1, [mark]);
    }

    /// Takes a mark's figure away, and leaves all others in their places.
    pub fn blank(&mut self, layer: LayerId, position: usize) -> Figure {
        let figure = self[layer][position].figure.clone();
        self.replace(layer, position, Role::Input.of(Figure::nothing()));
        figure
    }

    pub fn clear(&mut self, layer: LayerId) {
        self.set(layer, []);
    }

    /// For the next frame alone.
    pub fn show(&mut self, role: Role, figure: impl Into<Figure>) {
        self.open.passing.push(role.of(figure));
    }

    /// Ends a frame.
    pub fn say(&mut self, caption: impl Into<String>) {
        self.frames.push(Frame { caption: caption.into(), ..std::mem::take(&mut self.open) });
    }

    /// Offers a question that the next frame answers. It is asked over the frame before.
    pub fn ask_which(
        &mut self,
        prompt: impl Into<String>,
        subject: impl Into<Figure>,
        answers: impl IntoIterator<Item = impl ToString>,
        right: usize,
    ) {
        let words = answers.into_iter().map(|it| it.to_string()).collect();
        self.offer(|| Prediction::of_words(prompt.into(), subject.into(), words, right));
    }

    pub fn ask_whether(
        &mut self,
        prompt: impl Into<String>,
        subject: impl Into<Figure>,
        is_so: bool,
    ) {
        self.ask_which(prompt, subject, ["Yes", "No"], usize::from(!is_so));
    }

    /// Among three numbers in a row, none below `least`.
    pub fn ask_how_many(
        &mut self,
        prompt: impl Into<String>,
        subject: impl Into<Figure>,
        count: usize,
        least: usize,
    ) {
        let right = (self.frames.len() % 3).min(count.saturating_sub(least));
        self.ask_which(prompt, subject, (count - right..).take(3), right);
    }

    pub fn ask_where(
        &mut self,
        prompt: impl Into<String>,
        subject: impl Into<Figure>,
        right: impl Placed,
        others: impl IntoIterator<Item = impl Placed>,
    ) {
        self.offer(|| {
            Prediction::of_places(prompt.into(), subject.into(), right.position(), others)
        });
    }

    fn offer(&mut self, prediction: impl FnOnce() -> Option<Prediction>) {
        // The first step is there to be watched.
        if (2..=LAST_ASKED).contains(&self.frames.len()) {
            self.open.prediction = prediction();
        }
    }

    pub fn finish(mut self) -> Recording {
        thin_out(&mut Vec::from_iter(self.frames.iter_mut().map(|frame| &mut frame.prediction)));
        self.layers.iter_mut().for_each(|layer| layer.marks.clear());
        Recording { layers: self.layers, frames: self.frames }
    }
}

impl Index<LayerId> for Board {
    type Output = [Mark];

    fn index(&self, layer: LayerId) -> &[Mark] {
        &self.layers[layer.0].marks
    }
}
