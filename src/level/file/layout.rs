//! Lays RON out as a person would: on one line where that fits, and else an item to a line.

use crate::geometry::{Point, Rect};
use crate::planning::Pose;

const WIDTH: usize = 100;
const INDENT: &str = "    ";

/// A value, or a field with its name.
pub(in crate::level) enum Node {
    Word(String),
    Group { open: String, items: Vec<Node>, close: String, flow: Flow },
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::level) enum Flow {
    /// An item to a line, so that a change to one is a change of one line.
    Lines,
    /// The same, unless all fit on one line.
    Fit,
    /// As many to a line as fit.
    Fill,
}

impl Node {
    pub(in crate::level) fn word(text: impl ToString) -> Self {
        Self::Word(text.to_string())
    }

    pub(in crate::level) fn list(flow: Flow, items: impl IntoIterator<Item = Self>) -> Self {
        let items = items.into_iter().collect();
        Self::Group { open: "[".to_owned(), items, close: "]".to_owned(), flow }
    }

    pub(in crate::level) fn record(
        name: &str,
        flow: Flow,
        fields: impl IntoIterator<Item = Self>,
    ) -> Self {
        let items = fields.into_iter().collect();
        Self::Group { open: format!("{name}("), items, close: ")".to_owned(), flow }
    }

    pub(in crate::level) fn points(points: &[Point]) -> Self {
        Self::list(Flow::Fill, points.iter().map(Self::word))
    }

    pub(in crate::level) fn named(self, name: &str) -> Self {
        self.between(&format!("{name}: "), "")
    }

    /// As the only content of a variant, or with no name of a record. The brackets share its lines.
    pub(in crate::level) fn inside(self, name: &str) -> Self {
        self.between(&format!("{name}("), ")")
    }

    fn between(self, before: &str, after: &str) -> Self {
        match self {
            Self::Word(word) => Self::Word(format!("{before}{word}{after}")),
            Self::Group { open, items, close, flow } => {
                Self::Group { open: format!("{before}{open}"), items, close: close + after, flow }
            }
        }
    }

    /// Continues the last line of `text`, which is indented so deep.
    pub(in crate::level) fn write(&self, text: &mut String, depth: usize) {
        let room = WIDTH.saturating_sub(depth * INDENT.len() + ",".len());
        let (open, items, close, flow) = match (self.on_one_line(room), self) {
            (Some(line), _) => return text.push_str(&line),
            (None, Self::Word(word)) => return text.push_str(word),
            (None, Self::Group { open, items, close, flow }) => (open, items, close, *flow),
        };
        let start_line = |text: &mut String, depth| {
            text.push('\n');
            text.push_str(&INDENT.repeat(depth));
            text.len() - depth * INDENT.len()
        };
        text.push_str(open);
        let mut line_start = None;
        for item in items {
            let fits = |start: usize, word: &str| text.len() - start + word.len() + 2 <= WIDTH;
            match (item, line_start) {
                (Self::Word(word), Some(start)) if flow == Flow::Fill && fits(start, word) => {
                    text.push(' ');
                }
                _ => line_start = Some(start_line(text, depth + 1)),
            }
            item.write(text, depth + 1);
            text.push(',');
        }
        start_line(text, depth);
        text.push_str(close);
    }

    fn on_one_line(&self, room: usize) -> Option<String> {
        let line = match self {
            Self::Word(word) => word.clone(),
            Self::Group { items, flow: Flow::Lines, .. } if !items.is_empty() => return None,
            Self::Group { items, .. } if items.len() > room => return None,
            Self::Group { open, items, close, .. } => {
                let items: Option<Vec<_>> =
                    items.iter().map(|item| item.on_one_line(room)).collect();
                format!("{open}{}{close}", items?.join(", "))
            }
        };
        (line.len() <= room).then_some(line)
    }
}

/// Adding zero takes the sign off a negative zero.
pub(in crate::level) fn number(value: f64) -> Node {
    Node::word(value + 0.0)
}

pub(in crate::level) fn angle(name: &str, degrees: f64) -> Option<Node> {
    (degrees != 0.0).then(|| number(degrees).named(name))
}

pub(in crate::level) fn area(area: Rect) -> Node {
    Node::word(format!("(min: {}, max: {})", area.min(), area.max()))
}

pub(in crate::level) fn posed(what: Node, pose: Pose, last: Option<Node>) -> Node {
    let fields = [what, Node::word(pose.position).named("at")];
    Node::record("", Flow::Fit, fields.into_iter().chain(angle("angle", pose.angle)).chain(last))
}
