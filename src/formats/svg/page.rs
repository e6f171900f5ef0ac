//! The page that the root element sets up.

use glam::DVec2;
use usvg::Tree;
use usvg::roxmltree::Document;

use super::css::length;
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

    /// Whether an attribute of the root has to go: usvg would scale the `viewBox` to the size on screen.
    pub(super) fn overrules(&self, attribute: &str) -> bool {
        matches!(self, Self::ViewBox(_)) && matches!(attribute, "width" | "height")
    }

    /// The page's units in a pixel on the screen, if the file says.
    pub(super) fn pixel(&self, document: &Document) -> Option<f64> {
        let Self::ViewBox(_) = self else { return Some(1.0) };
        let root = document.root_element();
        let view = root.attribute("viewBox")?.parse::<svgtypes::ViewBox>().ok()?;
        Some(view.w / length(root.attribute("width")?, 0.0)?)
            .filter(|it| it.is_normal() && *it > 0.0)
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
