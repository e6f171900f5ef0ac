//! How parts of a drawing are chosen, and what they become.

use std::fmt;
use std::str::FromStr;

/// In bytes, for its name and for its value.
pub(super) const LONGEST_PROPERTY: usize = 200;

/// `KEY=VALUE`: the parts of a drawing that have a layer, id, class, colour or property.
///
/// ```
/// use wiggle_room::formats::Selector;
///
/// let doors: Selector = "layer=Doors".parse()?;
/// assert_eq!((doors.key(), doors.value()), ("layer", "Doors"));
/// # Ok::<(), wiggle_room::formats::SelectorError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Selector {
    key: String,
    value: String,
}

/// A text that is no [`Selector`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("expected KEY=VALUE, such as layer=Doors: `import FILE --parts` lists those of a file")]
#[non_exhaustive]
pub struct SelectorError;

/// What a part of a drawing becomes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// An obstacle.
    Wall,
    /// Free space, which also clears the walls that are drawn before it.
    Floor,
    /// Nothing that a robot feels.
    Decor,
}

impl Selector {
    /// Spaces round the key and the value do not count.
    pub fn new(key: &str, value: &str) -> Self {
        Self { key: key.trim().to_owned(), value: value.trim().to_owned() }
    }

    /// What stands before the `=`.
    pub fn key(&self) -> &str {
        &self.key
    }

    /// What stands after the `=`.
    pub fn value(&self) -> &str {
        &self.value
    }

    /// As one word for a shell, in quotes if it needs them.
    pub fn to_argument(&self) -> String {
        let text = self.to_string();
        match text.chars().all(|it| it.is_alphanumeric() || "=#_-.:/+@".contains(it))
            && !text.starts_with('#')
        {
            true => text,
            false => format!("'{}'", text.replace('\'', r"'\''")),
        }
    }

    /// A longer text is a description, and no way to choose a feature.
    pub(super) fn of_property(key: &str, value: &str) -> Option<Self> {
        (key.len().max(value.len()) <= LONGEST_PROPERTY).then(|| Self::new(key, value))
    }

    pub(super) fn of_colour([red, green, blue]: [u8; 3]) -> Self {
        Self::new("colour", &format!("#{red:02x}{green:02x}{blue:02x}"))
    }

    /// The usual spelling of one such as `color=Red`.
    pub(super) fn as_colour(&self) -> Option<Self> {
        let is_colour = ["colour", "color"].iter().any(|it| self.key.eq_ignore_ascii_case(it));
        let colour = self.value.parse::<svgtypes::Color>().ok().filter(|_| is_colour)?;
        Some(Self::of_colour([colour.red, colour.green, colour.blue]))
    }
}

impl FromStr for Selector {
    type Err = SelectorError;

    fn from_str(text: &str) -> Result<Self, SelectorError> {
        let pair = text.split_once('=').filter(|(key, _)| !key.trim().is_empty());
        pair.map(|(key, value)| Self::new(key, value)).ok_or(SelectorError)
    }
}

impl fmt::Display for Selector {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}={}", self.key, self.value)
    }
}
