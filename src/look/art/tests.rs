//! Art never lies, and it can be read.

use fastrand::Rng;
use glam::DVec2;

use super::decor::{PALE, on_floor};
use super::library::Described;
use super::paths::extent;
use super::region::Region;
use super::style::Style;
use super::*;
use crate::geometry::Point;
use crate::level::art::{Asset, Floor, Material, Prop, Setting};
use crate::level::{Answer, Level, Rules, campaign};
use crate::planning::RobotShape;

/// What rounding to the grid may add.
const SLACK: f64 = 1e-4;

fn levels() -> impl Iterator<Item = &'static Level> {
    campaign().iter().flat_map(|chapter| &chapter.levels).map(|entry| &entry.level)
}

fn usual_style() -> Style {
    Style::new(palette_of(""), DVec2::ZERO, DVec2::new(20.0, 12.0))
}

/// No fill leaves the region, and no stroke reaches past its outline's.
fn assert_within(marks: &[Mark], region: &Region, pen: f64, name: &str) {
    for mark in marks {
        let width = if let Paint::Stroke(width) = mark.paint { width } else { pen };
        let least = ((width - pen) / 2.0).max(0.0) - SLACK;
        for edge in mark.paths.iter().flat_map(|path| path.windows(2)) {
            for point in [edge[0], edge[0].midpoint(edge[1]), edge[1]] {
                assert!(region.depth(point) >= least, "{name} sticks out at {point}");
            }
        }
    }
}

fn assert_true_to(outline: &[DVec2], solid: &Solid, (pen, ink): (f64, Rgba), name: &str) {
    let region = Region::of(&[outline.to_vec()]);
    let edge = Mark { paint: Paint::Stroke(pen), colour: ink, paths: vec![closed(outline)] };
    assert_eq!(solid.body.marks.last(), Some(&edge), "{name}");
    assert_within(&solid.body.marks, &region, pen, name);
    assert_within(&solid.cracks.marks, &region, pen, name);
    let (min, max) = extent(outline.iter().copied());
    for sway in circle(DVec2::ZERO, 0.08 * (max - min).max_element(), 8) {
        let swayed = solid.liquid.transformed(glam::DAffine2::from_translation(sway));
        assert_within(&swayed.marks, &region, pen, name);
    }
    assert!(solid.face.is_none_or(|(middle, _)| region.contains(middle)), "{name}");
}

#[test]
fn every_robot_and_piece_of_the_campaign_keeps_to_its_outline() {
    for level in levels() {
        let (scenery, puzzle) = (Scenery::of(level), level.puzzle.as_ref().unwrap());
        let pen = (scenery.pen(), scenery.palette().ink);
        for (index, mission) in level.robots.iter().enumerate() {
            let outline = match (&puzzle.solution, mission.robot.shape()) {
                (Some(Answer::Outline(corners)), _) => path_of(corners),
                (_, RobotShape::Polygon(corners)) => path_of(corners),
                (_, &RobotShape::Disc(radius)) => circle(DVec2::ZERO, radius, 48),
            };
            let solid = scenery.robot(index, &outline);
            assert!(solid.face.is_some(), "{}", level.name);
            assert_true_to(&outline, &solid, pen, &level.name);
        }
        let pieces = match &puzzle.rules {
            Rules::Clear(crates) => crates.iter().map(|one| one.piece.clone()).collect(),
            Rules::Sieve(sieve) => sieve.pieces.clone(),
            _ => Vec::new(),
        };
        for (index, piece) in pieces.iter().enumerate() {
            let outline = path_of(&piece.corners_at(Point::ORIGIN.into()));
            assert_true_to(&outline, &scenery.piece(index, &outline), pen, &level.name);
        }
    }
}

#[test]
fn the_campaigns_obstacles_keep_to_their_outlines_within_the_budget() {
    for level in levels() {
        let (scenery, name) = (Scenery::of(level), &level.name);
        let (ground, picture) = (scenery.ground(), scenery.obstacles());
        assert!(ground.marks.len() + picture.marks.len() < 200, "{name}");
        assert!(ground.point_count() + picture.point_count() < 30_000, "{name}");
        let (walls, solids): (Vec<_>, Vec<_>) = level.obstacles.iter().partition(|it| it.is_wall());
        let walls: Vec<_> = walls.iter().flat_map(|it| it.shape().lines()).map(path_of).collect();
        let mut marks = picture.marks;
        marks.retain(|mark| !mark.paths.iter().all(|path| walls.contains(path)));
        let rings: Vec<_> = solids.iter().flat_map(|it| it.rings()).map(path_of).collect();
        let region = Region::of(&rings);
        assert_within(&marks, &region, scenery.pen(), name);
        for &[from, to] in &region.edges {
            let outline = marks.last().unwrap();
            assert_eq!(outline.colour, scenery.palette().ink, "{name}");
            let covers = |edge: &[DVec2]| {
                paths::distance_to_edge(from.midpoint(to), [edge[0], edge[1]]) < SLACK
            };
            assert!(outline.paths.iter().flat_map(|it| it.windows(2)).any(covers), "{name}");
        }
    }
}

#[test]
fn every_material_keeps_to_random_outlines() {
    let (style, mut random) = (usual_style(), Rng::with_seed(1));
    for material in Material::all() {
        for sides in [3, 7, 16, 60] {
            let spokes = circle(DVec2::ZERO, 0.3 + 2.5 * random.f64(), sides);
            let outline: Vec<_> = spokes.iter().map(|&it| it * (0.4 + random.f64())).collect();
            let solid = Solid::new(&style, material.spec(), &outline, 0);
            assert_true_to(&outline, &solid, (style.pen(), style.palette.ink), material.name());
        }
    }
}

#[test]
fn floors_and_decor_are_pale_even_if_a_level_asks_for_black() {
    let text = include_str!("../../../tests/fuzz/samples/level/art.ron");
    for level in levels().cloned().chain([Level::from_ron(text).unwrap()]) {
        let style = Style::new(Scenery::of(&level).palette(), DVec2::ZERO, DVec2::new(20.0, 12.0));
        let floor = level.art.floor.unwrap_or_else(|| level.art.setting.unwrap().spec().floor);
        for mark in on_floor(&style, floor, &level.art.decor).marks {
            assert!(mark.colour.contrast(style.palette.floor) <= PALE, "{}", level.name);
        }
    }
    assert!(Prop::all().iter().all(|prop| !prop.spec().drawing.0.marks.is_empty()));
}

#[test]
fn every_palette_can_be_read_on_its_paper_its_cards_and_every_floor() {
    for name in Setting::all().into_iter().map(Setting::name) {
        let it = palette_of(name);
        for colour in [it.ink, it.quiet, it.trail, it.goal, it.blocked] {
            assert!(colour.contrast(it.paper).min(colour.contrast(it.card)) >= 4.5, "{name}");
            for floor in Floor::all() {
                assert!(colour.contrast(floor.spec().colour) >= 3.0, "{colour} on {floor:?}");
            }
        }
        assert!((5..60).contains(&vignette(name).marks.len()), "{name}");
    }
}

#[test]
fn a_tiny_a_huge_or_a_crowded_room_gets_bounded_art() {
    for (side, count) in [(0.001, 1), (5000.0, 1), (100.0, 900), (100.0, 3000)] {
        let post = |nth: u32| {
            let [x, y, s] = [nth % 60, nth / 60, 1].map(|it| f64::from(it) * side / 64.0);
            format!("(shape: Polygon([({x}, {y}), ({}, {y}), ({x}, {})])),", x + s, y + s)
        };
        let posts: String = (0..count).map(post).collect();
        let text = format!(
            "(version: 1, bounds: (min: (0, 0), max: ({side}, {side})), obstacles: [{posts}])"
        );
        let scenery = Scenery::of(&Level::from_ron(&text).unwrap());
        let points = scenery.ground().point_count() + scenery.obstacles().point_count();
        assert!((50..50_000).contains(&points), "{side} {count}: {points}");
    }
}
