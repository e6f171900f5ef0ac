//! The story of one run, as frames that each change a few marks.

use std::ops::Range;

use super::mark::Mark;
use super::prediction::Prediction;

/// Where the marks of a shelf are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Display {
    /// On the plane, with their labels.
    Plane,
    /// As entries beside the plane. Pointing at one lights up its figure.
    List,
    /// As entries, and on the plane without labels.
    Both,
    /// On a small plane of their own, which is fitted to their points and paths.
    Inset,
    /// As the nodes of a tree or a DAG, from the top down. A mark's text is its label, of up to three
    /// letters, and its figure lights up under the pointer. An edge lights up if a search has
    /// been at both its ends. A node with no edge and no text is not drawn.
    Graph,
    /// [`Solid`](super::figure::Figure::Solid)s, seen from a side that the player chooses. Passing
    /// solids are shown there too.
    Space,
}

impl Display {
    /// Whether it needs more room beside the plane than a list.
    pub fn is_picture(self) -> bool {
        matches!(self, Self::Inset | Self::Graph | Self::Space)
    }
}

/// Marks in an order, such as the input, a stack or a queue.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Layer {
    pub title: &'static str,
    pub display: Display,
    pub marks: Vec<Mark>,
}

/// Some marks of a shelf give way to others.
#[derive(Clone, Debug)]
pub(super) struct Change {
    pub(super) layer: usize,
    pub(super) old: Range<usize>,
    pub(super) new: Vec<Mark>,
}

impl Change {
    pub(super) fn apply(&self, layers: &mut [Layer]) {
        layers[self.layer].marks.splice(self.old.clone(), self.new.iter().cloned());
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Frame {
    /// What is decided, and why.
    pub caption: String,
    /// Shown in this frame alone, over all others.
    pub passing: Vec<Mark>,
    /// What the player may be asked before this frame is shown.
    pub prediction: Option<Prediction>,
    pub(super) changes: Vec<Change>,
}

#[derive(Debug)]
pub(crate) struct Recording {
    /// With no marks yet.
    pub(super) layers: Vec<Layer>,
    /// At least two: the input, and the result.
    pub frames: Vec<Frame>,
}

/// The shelves at one frame of a recording.
#[derive(Default)]
pub(crate) struct Playhead {
    pub layers: Vec<Layer>,
    /// How many frames have been applied.
    played: usize,
}

impl Playhead {
    /// Going back starts over, which even for a long recording is quicker than drawing it.
    pub fn seek(&mut self, recording: &Recording, frame: usize) {
        if self.played == 0 || self.played > frame + 1 {
            *self = Self { layers: recording.layers.clone(), played: 0 };
        }
        for frame in &recording.frames[self.played..=frame] {
            frame.changes.iter().for_each(|change| change.apply(&mut self.layers));
        }
        self.played = frame + 1;
    }
}
