//! The floor and what lies flat on it. All of it is kept pale, so none of it looks solid.

use glam::{DAffine2, DVec2};

use super::drawing::{Drawing, PropSpec, placed};
use super::library::Described;
use super::paths::counter_clockwise;
use super::picture::{Mark, Paint, Path, Picture};
use super::region::{Region, path_of};
use super::style::Style;
use crate::geometry::position_of;
use crate::level::art::{Decor, Floor, Rgba};

/// The greatest contrast that decor has with the floor.
pub(super) const PALE: f64 = 1.6;
/// Past either of these, the remaining decor is left out.
const MOST_MARKS: usize = 400;
const MOST_POINTS: usize = 120_000;

/// The colour, faded into the floor's as far as it must be.
fn paled(colour: Rgba, floor: Rgba) -> Rgba {
    let faded = |step| colour.mix(floor.with_alpha(colour.0[3]), f64::from(step) / 32.0);
    (0..32).map(faded).find(|faded| faded.contrast(floor) <= PALE).unwrap_or(floor)
}

/// Neighbours in the list that are painted alike share their marks.
fn is_alike(a: &Decor, b: &Decor) -> bool {
    match (a, b) {
        (Decor::Prop { name: a, .. }, Decor::Prop { name: b, .. }) => a == b,
        (Decor::Floor { name: a, .. }, Decor::Floor { name: b, .. }) => a == b,
        (Decor::Polygon { colour: a, .. }, Decor::Polygon { colour: b, .. }) => a == b,
        (Decor::Line { colour: a, width: v, .. }, Decor::Line { colour: b, width: w, .. }) => {
            (a, v) == (b, w)
        }
        _ => false,
    }
}

pub(super) fn on_floor(style: &Style, floor: Floor, decor: &[Decor]) -> Picture {
    let localise = |paths: &[Path]| style.room_painter().localise(paths);
    let room = Region::of(&localise(&[style.bounds(0.0)]));
    let mut picture = floor_in(style, floor, &room);
    for run in decor.chunk_by(is_alike) {
        if picture.marks.len() > MOST_MARKS || picture.point_count() > MOST_POINTS {
            break;
        }
        let paths = localise(&run.iter().map(|one| path_of(one.corners())).collect::<Vec<_>>());
        let flat = |paint, colour, paths| {
            let mut painter = style.room_painter();
            painter.clip(&room, 0, Mark { paint, colour, paths });
            painter.finish()
        };
        let painted = match run[0] {
            Decor::Prop { .. } => props_in(style, run, &room, |prop| &prop.drawing),
            Decor::Floor { name, .. } => {
                let rings: Vec<_> = paths.into_iter().map(counter_clockwise).collect();
                floor_in(style, name, &room.intersection(&rings))
            }
            Decor::Polygon { colour, .. } => flat(Paint::Fill, colour, paths),
            Decor::Line { colour, width, .. } => {
                flat(Paint::Stroke(width / style.unit), colour, paths)
            }
        };
        picture.marks.extend(painted.marks);
    }
    for mark in &mut picture.marks {
        mark.colour = paled(mark.colour, style.palette.floor);
    }
    picture
}

/// The frame is given in the library's units.
pub(super) fn on_frame(style: &Style, decor: &[Decor], frame: &Region) -> Vec<Mark> {
    let runs = decor.chunk_by(is_alike).take(MOST_MARKS);
    runs.flat_map(|run| props_in(style, run, frame, |prop| &prop.on_frame).marks).collect()
}

fn floor_in(style: &Style, floor: Floor, region: &Region) -> Picture {
    let (floor, mut painter, mut base) = (floor.spec(), style.room_painter(), Picture::default());
    painter.paint(region, &floor.layers, 0.0, 1);
    base.add(Paint::Fill, floor.colour, region.rings());
    let mut picture = base.transformed(style.units_at(style.min));
    picture.marks.extend(painter.finish().marks);
    picture
}

fn props_in(
    style: &Style,
    run: &[Decor],
    region: &Region,
    part: fn(&PropSpec) -> &Drawing,
) -> Picture {
    let Some(Decor::Prop { name, .. }) = run.first() else { return Picture::default() };
    let (drawing, to_library) = (part(name.spec()), style.units_at(style.min).inverse());
    let copy = |decor: &Decor| -> Option<DAffine2> {
        let &Decor::Prop { pose, size, .. } = decor else { return None };
        Some(to_library * placed(position_of(pose.position), DVec2::from(size) / 2.0, pose.angle))
    };
    let affordable = 4 * MOST_POINTS / drawing.0.point_count().max(1);
    let copies: Vec<_> = run.iter().filter_map(copy).take(affordable).collect();
    let mut painter = style.room_painter();
    painter.stamp(region, drawing, &copies, &[]);
    painter.finish()
}
