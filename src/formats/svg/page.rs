//! The page that the root element sets up.

use glam::DVec2;
use usvg::Tree;
use usvg::roxmltree::Document;

use super::curves::exact;
use crate::formats::drawing::Extent;

pub(super) enum Page {
    /// The `viewBox`, by its upper left corner.
    ViewBox(DVec2),
    /// The width and the height, in pixels.
    Pixels,
    /// As large as whatever shows it.
    Unbounded,
}

impl Page {
    pub(super) fn of(document: &Document) -> Self {
        let root = document.root_element();
        let is_length = |name| {
            let value = root.attribute(name).map(str::trim);
            value
                .is_some_and(|it| !it.ends_with('%') && it.contains(|it: char| it.is_ascii_digit()))
        };
        let has_size = is_length("width") && is_length("height");
        let is_stretched = root.attribute("preserveAspectRatio").map(str::trim) == Some("none");
        let words = root.attribute("viewBox").unwrap_or_default().split([',', ' ', '\t', '\n']);
        let numbers: Vec<f32> =
            words.filter(|it| !it.is_empty()).map_while(|it| it.parse().ok()).collect();
        match numbers[..] {
            _ if has_size && is_stretched => Self::Pixels,
            [x, y, width, height, ..] if width > 0.0 && height > 0.0 && (x + y).is_finite() => {
                Self::ViewBox(DVec2::new(exact(x), exact(y)))
            }
            _ if has_size => Self::Pixels,
            _ => Self::Unbounded,
        }
    }

    pub(super) fn is_given(&self) -> bool {
        !matches!(self, Self::Unbounded)
    }

    /// The text without the size on screen, to which usvg would scale the `viewBox`. `None` if it
    /// needs no change.
    pub(super) fn in_user_units(&self, document: &Document) -> Option<String> {
        let Self::ViewBox(_) = self else { return None };
        let mut text = None;
        for attribute in document.root_element().attributes().rev() {
            if matches!(attribute.name(), "width" | "height") {
                let text = text.get_or_insert_with(|| document.input_text().to_owned());
                text.replace_range(attribute.range(), "");
            }
        }
        text
    }

    pub(super) fn extent(&self, tree: &Tree) -> Option<Extent> {
        let min = match *self {
            Self::ViewBox(corner) => corner,
            Self::Pixels => DVec2::ZERO,
            Self::Unbounded => return None,
        };
        let size = DVec2::new(exact(tree.size().width()), exact(tree.size().height()));
        Some(Extent { min, max: min + size })
    }
}
