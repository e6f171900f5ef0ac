//! The table of methods. The enum and the list of its variants are made from it.

use super::{contour, safest, shortest};
use crate::geometry::Point;
use crate::planning::{NoWay, Planner};

/// The waypoints, both ends included, of a slide at one angle.
type Slide = fn(&Planner, f64, Point, Point) -> Result<Vec<Point>, NoWay>;

pub(in crate::planning) struct Row {
    name: &'static str,
    summary: &'static str,
    pub slide: Slide,
    /// Its turns are moved away from the walls, and a batch builds no landmarks for it.
    pub maximises_clearance: bool,
}

macro_rules! methods {
    ($($(#[$attribute:meta])* $variant:ident => $row:expr,)*) => {
        /// How the path is chosen. All methods agree on whether there is one.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
        #[non_exhaustive]
        pub enum Method {
            $($(#[$attribute])* $variant,)*
        }

        impl Method {
            /// Every method, the default first.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub(in crate::planning) fn row(self) -> Row {
                match self {
                    $(Self::$variant => $row,)*
                }
            }
        }
    };
}

methods! {
    /// The shortest path, at any angle.
    #[default]
    Shortest => Row {
        name: "shortest",
        summary: "The shortest way",
        slide: shortest::slide,
        maximises_clearance: false,
    },
    /// The widest (bottleneck) path, along the [`Roadmap`](crate::planning::Roadmap).
    #[doc(alias = "widest path")]
    Safest => Row {
        name: "safest",
        summary: "The way that keeps the greatest gap to everything",
        slide: safest::slide,
        maximises_clearance: true,
    },
    /// Wall following: straight for the goal, and along the contour of whatever is in the way.
    #[doc(alias = "Bug2")]
    Contour => Row {
        name: "contour",
        summary: "Straight for the goal, and along the contour of what is in the way",
        slide: contour::slide,
        maximises_clearance: false,
    },
}

impl Method {
    /// As `--method` spells it.
    pub fn name(self) -> &'static str {
        self.row().name
    }

    /// What it does, in a line.
    pub fn summary(self) -> &'static str {
        self.row().summary
    }
}
