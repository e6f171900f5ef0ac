//! The segment Voronoi diagram of a room's contour.
//!
//! boostvoronoi is no oracle, so ours must pass its own exact check, and have as many cells.

use boostvoronoi::prelude::Builder;
use wiggle_room::geometry::{NoTrace, Segment, Site, Voronoi};
use wiggle_room::planning::Room;

use crate::support::real_map;
use crate::support::scatter::{DENSE, Scatter};
use crate::table::Times;

const MAPS: [(&str, &str); 7] = [
    ("Berlin_0_256", "movingai/Berlin_0_256.map"),
    ("brc202d", "movingai/brc202d.map"),
    ("Aurora", "movingai/Aurora.map"),
    ("random512-10-0", "movingai/random512-10-0.map"),
    ("depot", "ros/nav2/depot.yaml"),
    ("stata_basement", "ros/mit_racecar/stata_basement.yaml"),
    ("willow", "ros/willow/willow-2010-02-18-0.10.yaml"),
];

pub fn compare() {
    for (count, name) in [(100, "100"), (1_000, "1,000"), (10_000, "10,000")] {
        compare_in(&format!("{name} 13-gons"), &Scatter::new(count, DENSE).room());
    }
    for (name, map) in MAPS {
        compare_in(name, &real_map(map).room());
    }
}

fn compare_in(name: &str, room: &Room) {
    let segments = contour(room);
    let rows: Vec<[i32; 4]> =
        segments.iter().map(|it| [it.from.x(), it.from.y(), it.to.x(), it.to.y()]).collect();
    let (times, ours, theirs) = Times::of(
        || Voronoi::new(segments.iter().copied(), &mut NoTrace).unwrap(),
        || Builder::<i32>::default().with_segments(rows.iter()).unwrap().build().unwrap(),
    );
    ours.validate().unwrap();
    assert_eq!(ours.sites().count(), theirs.cells().len(), "the cells of {name}");
    times.print(&format!("Voronoi of {name}"), "boostvoronoi");
}

/// The segments of a room's roadmap, from left to right.
fn contour(room: &Room) -> Vec<Segment> {
    let segment = |site| if let Site::Segment(segment) = site { Some(segment) } else { None };
    let mut segments: Vec<Segment> = room.roadmap().diagram().sites().filter_map(segment).collect();
    segments.sort_unstable();
    segments
}
