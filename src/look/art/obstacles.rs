//! The art of what stands still.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::library::Described;
use super::paths::{circle, closed};
use super::picture::{Paint, Path, Picture};
use super::region::{Region, path_of};
use super::solid::grain;
use super::style::Style;
use crate::geometry::{FillRule, NoTrace, Point, PolygonSet, Rect};
use crate::level::art::Material;
use crate::planning::Obstacle;

/// Past this many corners, obstacles are neither united nor patterned.
const MOST_CORNERS: usize = 4000;
/// Past this many points of pattern, the remaining obstacles are plain.
const MOST_POINTS: usize = 20_000;

/// The obstacles of one material, as far as they lie in the bounds.
#[derive(Default)]
pub(super) struct Group {
    pub rings: Vec<Path>,
    pub walls: Vec<Path>,
    /// The rings of each connected part, with a seed that a move does not change.
    parts: Vec<(Vec<Path>, u64)>,
}

pub(super) fn groups(
    style: &Style,
    bounds: Rect,
    obstacles: &[(Obstacle, Material)],
) -> BTreeMap<Material, Group> {
    let corners: usize = obstacles.iter().map(|it| it.0.shape().corners().count()).sum();
    let is_plain = corners > MOST_CORNERS;
    let room = PolygonSet::inside(bounds.corners());
    let near_room = Region::of(&[style.bounds(style.pen() / 8.0)]);
    let covered = |solids: &[(usize, &Obstacle)]| {
        let rings = solids.iter().flat_map(|solid| solid.1.rings());
        PolygonSet::fill(rings, FillRule::NonZero, &mut NoTrace).intersection(&room, &mut NoTrace)
    };
    let mut groups: BTreeMap<Material, Group> = BTreeMap::new();
    let mut to_unite: BTreeMap<Material, Vec<_>> = BTreeMap::new();
    for (index, (obstacle, material)) in obstacles.iter().enumerate() {
        let group = groups.entry(*material).or_default();
        let is_within = bounds.union(obstacle.bounds()) == bounds;
        let lines = || obstacle.shape().lines().map(path_of);
        match (obstacle.is_wall(), is_within) {
            (true, true) => group.walls.extend(lines()),
            (true, false) => group.walls.extend(lines().flat_map(|it| near_room.clip_line(&it))),
            _ if !is_plain => to_unite.entry(*material).or_default().push((index, obstacle)),
            (false, true) => group.rings.extend(obstacle.rings().map(path_of)),
            (false, false) => {
                group.rings.extend(covered(&[(index, obstacle)]).rings().map(path_of))
            }
        }
    }
    for (material, solids) in to_unite {
        let corners =
            solids.iter().flat_map(|&(nth, it)| it.shape().corners().map(move |at| (at, nth)));
        let owners: FxHashMap<Point, usize> = corners.collect();
        let group = groups.entry(material).or_default();
        for part in covered(&solids).polygons() {
            let owner = part.outer().iter().filter_map(|corner| owners.get(corner)).min();
            group.rings.extend(part.rings().map(path_of));
            group
                .parts
                .push((part.rings().map(path_of).collect(), owner.map_or(0, |&it| it as u64)));
        }
    }
    groups
}

pub(super) fn paint(style: &Style, groups: BTreeMap<Material, Group>) -> Picture {
    let (mut picture, mut outlines, ink) = (Picture::default(), Vec::new(), style.palette.ink);
    for (material, Group { walls, .. }) in &groups {
        let is_a_dot = |wall: &Path| wall.iter().all(|point| Some(point) == wall.first());
        let (dots, walls): (Vec<_>, Vec<_>) = walls.iter().cloned().partition(is_a_dot);
        let dot = |dot: &Path| Some(circle(*dot.first()?, style.wall_width() / 2.0, 12));
        picture.add(Paint::Fill, ink, dots.iter().filter_map(dot).collect());
        picture.add(Paint::Stroke(style.wall_width()), ink, walls.clone());
        picture.add(Paint::Stroke(0.9 * style.pen()), material.spec().colour, walls);
    }
    let mut spent = 0;
    for (material, Group { rings, parts, .. }) in groups {
        let (material, mut painter) = (material.spec(), style.room_painter());
        for (rings, seed) in parts {
            if spent + painter.point_count < MOST_POINTS {
                let region = Region::of(&painter.localise(&rings));
                painter.paint(&region, &material.layers, grain(material, &region), seed);
            }
        }
        spent += painter.point_count;
        outlines.extend(rings.iter().map(|ring| closed(ring)));
        picture.add(Paint::Fill, material.colour, rings);
        picture.marks.extend(painter.finish().marks);
    }
    picture.add(Paint::Stroke(style.pen()), ink, outlines);
    picture
}
