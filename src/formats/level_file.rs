//! Our own level files.

use super::source::{Content, Source};
use super::text;
use crate::level::{Level, TextError};

pub(super) fn read(source: &Source) -> Result<Content, TextError> {
    Level::from_ron(&text::decode(source.bytes)).map(Content::Level)
}
