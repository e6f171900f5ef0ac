//! A figure, with what it is to the algorithm.

use super::figure::Figure;

/// What a figure is to the algorithm. Each role has one look in every lesson.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Input,
    /// Of two operands, the first and the second.
    Red,
    Blue,
    Query,
    /// A sweep line, a slab or a construction.
    Guide,
    /// What the algorithm holds for now.
    Working,
    /// What this step is about.
    Focus,
    /// What this step throws out.
    Dropped,
    /// What is, or will be, part of the result.
    Kept,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Mark {
    pub figure: Figure,
    pub role: Role,
    /// Its label on the plane, or its entry in a list.
    pub text: String,
    /// For a mark of an inset: what it stands for in the main plane.
    pub twin: Option<Figure>,
    /// For a node of a graph: the places on its shelf of those below it, from the left.
    pub children: Vec<usize>,
}

impl Role {
    pub fn of(self, figure: impl Into<Figure>) -> Mark {
        Mark {
            figure: figure.into(),
            role: self,
            text: String::new(),
            twin: None,
            children: Vec::new(),
        }
    }
}

impl Mark {
    pub fn named(self, text: impl Into<String>) -> Self {
        Self { text: text.into(), ..self }
    }

    pub fn leading_to(self, children: impl IntoIterator<Item = usize>) -> Self {
        Self { children: children.into_iter().collect(), ..self }
    }

    pub fn standing_for(self, twin: Figure) -> Self {
        Self { twin: Some(twin), ..self }
    }
}
