//! The `art` field of a level file, and the `material` of a solid.

use serde::Deserialize;

use super::layout::{Flow, Node, angle, number};
use super::values::{Angle, Position, points};
use crate::level::Crossings;
use crate::level::art::{Art, Asset, Decor, Floor, Material, Prop, Rgba, Setting};
use crate::planning::Pose;

#[derive(Deserialize)]
#[serde(rename = "Art", deny_unknown_fields)]
pub(super) struct ArtEntry {
    setting: Option<Setting>,
    floor: Option<Floor>,
    frame: Option<Material>,
    obstacles: Option<Material>,
    pieces: Option<Material>,
    #[serde(default)]
    decor: DecorList,
}

impl From<ArtEntry> for Art {
    fn from(ArtEntry { setting, floor, frame, obstacles, pieces, decor }: ArtEntry) -> Self {
        Self { setting, floor, frame, obstacles, pieces, decor: decor.0.into() }
    }
}

#[derive(Default, Deserialize)]
#[serde(try_from = "Vec<DecorEntry>")]
struct DecorList(Vec<Decor>);

impl TryFrom<Vec<DecorEntry>> for DecorList {
    type Error = String;

    fn try_from(entries: Vec<DecorEntry>) -> Result<Self, Self::Error> {
        let decor: Vec<Decor> = entries.into_iter().map(Decor::from).collect();
        let corners: usize = decor.iter().map(|one| one.corners().len()).sum();
        if decor.len() > Decor::LIMIT || corners > Decor::CORNERS {
            return Err("the decor is past the limit of 5,000 items or 100,000 corners".to_owned());
        }
        let rings: Vec<_> =
            decor.iter().map(|one| one.corners().to_vec()).filter(|it| it.len() > 1).collect();
        let counted = Crossings::default().count(&rings);
        counted.map(|()| Self(decor)).map_err(|_| {
            "the decor's lines cross more often than the limit of 2 million".to_owned()
        })
    }
}

#[derive(Deserialize)]
#[serde(rename = "Decor", deny_unknown_fields)]
enum DecorEntry {
    Prop {
        name: Prop,
        at: Position,
        size: (Length, Length),
        #[serde(default)]
        angle: Angle,
    },
    Floor {
        name: Floor,
        corners: Corners<3>,
    },
    Polygon {
        colour: Rgba,
        corners: Corners<3>,
    },
    Line {
        colour: Rgba,
        width: Length,
        corners: Corners<2>,
    },
}

impl From<DecorEntry> for Decor {
    fn from(entry: DecorEntry) -> Self {
        match entry {
            DecorEntry::Prop { name, at, size, angle } => {
                Self::Prop { name, pose: Pose::new(at.0, angle.0), size: [size.0.0, size.1.0] }
            }
            DecorEntry::Floor { name, corners } => Self::Floor { name, corners: points(corners.0) },
            DecorEntry::Polygon { colour, corners } => {
                Self::Polygon { colour, corners: points(corners.0) }
            }
            DecorEntry::Line { colour, width, corners } => {
                Self::Line { colour, width: width.0, corners: points(corners.0) }
            }
        }
    }
}

#[derive(Deserialize)]
#[serde(try_from = "f64")]
struct Length(f64);

impl TryFrom<f64> for Length {
    type Error = String;

    fn try_from(length: f64) -> Result<Self, String> {
        (0.00001..=10_000.0).contains(&length).then_some(Self(length)).ok_or_else(|| {
            format!(
                "a size or width is {length:?}: it must lie from 0.00001 to the limit of 10,000"
            )
        })
    }
}

#[derive(Deserialize)]
#[serde(try_from = "Vec<Position>")]
struct Corners<const LEAST: usize>(Vec<Position>);

impl<const LEAST: usize> TryFrom<Vec<Position>> for Corners<LEAST> {
    type Error = String;

    fn try_from(corners: Vec<Position>) -> Result<Self, String> {
        let is_enough = corners.len() >= LEAST;
        is_enough
            .then_some(Self(corners))
            .ok_or(format!("this decor needs {LEAST} corners or more"))
    }
}

/// A field that holds a name from the library, if there is one.
pub(in crate::level) fn asset(field: &str, asset: Option<impl Asset>) -> Option<Node> {
    Some(Node::word(format!("\"{}\"", asset?.name())).named(field))
}

pub(super) fn write(art: &Art) -> Option<Node> {
    let list = Node::list(Flow::Lines, art.decor.iter().map(decor)).named("decor");
    let fields = [
        asset("setting", art.setting),
        asset("floor", art.floor),
        asset("frame", art.frame),
        asset("obstacles", art.obstacles),
        asset("pieces", art.pieces),
        (!art.decor.is_empty()).then_some(list),
    ];
    (*art != Art::default()).then(|| Node::record("", Flow::Fit, fields.into_iter().flatten()))
}

fn decor(decor: &Decor) -> Node {
    let paint = |colour: &Rgba| Some(Node::word(format!("\"{colour}\"")).named("colour"));
    let corners = || Some(Node::points(decor.corners()).named("corners"));
    let (kind, fields) = match decor {
        Decor::Prop { name, pose, size: [width, height] } => {
            let at = Node::word(pose.position).named("at");
            let size = Node::word(format!("({width}, {height})")).named("size");
            let name = asset("name", Some(*name));
            ("Prop", vec![name, Some(at), Some(size), angle("angle", pose.angle)])
        }
        Decor::Floor { name, .. } => ("Floor", vec![asset("name", Some(*name)), corners()]),
        Decor::Polygon { colour, .. } => ("Polygon", vec![paint(colour), corners()]),
        Decor::Line { colour, width, .. } => {
            ("Line", vec![paint(colour), Some(number(*width).named("width")), corners()])
        }
    };
    Node::record(kind, Flow::Fit, fields.into_iter().flatten())
}
