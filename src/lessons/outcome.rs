//! What an algorithm gives, as WKT and as the last frame of its story.

use glam::{DVec2, DVec3};

use super::board::Board;
use super::cells;
use super::figure::Figure;
use super::mark::Role;
use super::words::{brief, counted, listed};
use crate::geometry::{ConvexRegion, Rect};

pub(super) enum Outcome {
    /// Points, paths and regions.
    Figures(Vec<Figure>),
    /// They share out the plane, round the box of the input.
    Cells(Vec<ConvexRegion>, Option<Rect>),
    /// Printed as 1 or 0.
    Verdict(bool),
    Number(f64),
}

impl Outcome {
    pub fn of(figures: impl IntoIterator<Item = impl Into<Figure>>) -> Self {
        Self::Figures(figures.into_iter().map(Into::into).collect())
    }

    pub fn lines(&self) -> Vec<String> {
        match self {
            Self::Figures(figures) => figures.iter().map(wkt).collect(),
            Self::Cells(cells, extent) => {
                cells::in_one_box(cells, *extent).iter().map(wkt).collect()
            }
            Self::Verdict(is_so) => vec![u8::from(*is_so).to_string()],
            Self::Number(number) => vec![decimal(*number)],
        }
    }

    pub fn tell(&self, board: &mut Board, is_cut_short: bool) {
        let result = match self {
            Self::Figures(figures) => {
                figures.iter().for_each(|figure| board.show(Role::Kept, figure.clone()));
                format!("The result is {}.", summary(figures))
            }
            Self::Cells(cells, extent) => {
                cells.iter().for_each(|cell| board.show(Role::Kept, cells::clipped(cell, *extent)));
                format!("The result is {}.", counted(cells.len(), "cell"))
            }
            Self::Verdict(is_so) => format!("The answer is {}.", if *is_so { "yes" } else { "no" }),
            Self::Number(number) => format!("The result is {}.", brief(*number)),
        };
        board.say(match is_cut_short {
            false => format!("Done. {result}"),
            true => format!("The rest is too long to show. {result}"),
        });
    }
}

fn summary(figures: &[Figure]) -> String {
    let figures: Vec<&Figure> = figures.iter().filter(|it| !it.positions().is_empty()).collect();
    let noun = |figure: &Figure| match figure {
        Figure::Point(_) => "point",
        Figure::Region(region) if matches!(&region.rings[..], [only] if only.len() == 3) => {
            "triangle"
        }
        Figure::Region(_) => "polygon",
        Figure::Solid(corners) => match corners.len() {
            1 => "point",
            2 => "line",
            3 => "triangle",
            _ => "polygon",
        },
        _ => "line",
    };
    match figures[..] {
        [Figure::Point(DVec2 { x, y })] => format!("the point ({}, {})", brief(*x), brief(*y)),
        [Figure::Region(region)] => {
            let holes = (region.rings.len() > 1).then(|| counted(region.rings.len() - 1, "hole"));
            let corners = counted(region.rings.iter().map(Vec::len).sum(), "corner");
            format!("a polygon with {}", listed([corners].into_iter().chain(holes)))
        }
        _ => listed(["polygon", "triangle", "line", "point"].into_iter().filter_map(|kind| {
            let count = figures.iter().filter(|it| noun(it) == kind).count();
            (count > 0).then(|| counted(count, kind))
        })),
    }
}

fn wkt(figure: &Figure) -> String {
    let bracketed = |kind: &str, parts: Vec<String>| match parts.is_empty() {
        true => format!("{kind} EMPTY"),
        false => format!("{kind} ({})", parts.join(", ")),
    };
    match figure {
        Figure::Point(position) => bracketed("POINT", vec![coordinates(position)]),
        Figure::Region(region) => {
            let closed = |ring: &Vec<DVec2>| {
                format!(
                    "({})",
                    ring.iter().chain(ring.first()).map(coordinates).collect::<Vec<_>>().join(", ")
                )
            };
            bracketed("POLYGON", region.rings.iter().map(closed).collect())
        }
        Figure::Solid(corners) => {
            let spelled = |corner: &DVec3| corner.to_array().map(decimal).join(" ");
            let list: Vec<String> = corners.iter().map(spelled).collect();
            match &list[..] {
                [_] => bracketed("POINT Z", list),
                [first, _, _, ..] => format!("POLYGON Z (({}, {first}))", list.join(", ")),
                _ => bracketed("LINESTRING Z", list),
            }
        }
        Figure::Group(figures) => {
            bracketed("GEOMETRYCOLLECTION", figures.iter().map(wkt).collect())
        }
        line => bracketed("LINESTRING", line.positions().iter().map(coordinates).collect()),
    }
}

fn coordinates(position: &DVec2) -> String {
    position.to_array().map(decimal).join(" ")
}

/// A crossing lies between ticks, so it gets more decimals than they have.
fn decimal(number: f64) -> String {
    let digits = format!("{number:.9}");
    let digits = digits.trim_end_matches('0').trim_end_matches('.');
    if digits == "-0" { "0" } else { digits }.to_owned()
}
