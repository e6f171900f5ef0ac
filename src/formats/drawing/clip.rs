//! Clipping by a part of the plane, at a cost that follows what is clipped.

use super::tiles::tiles;
use crate::geometry::{
    BoxTree, Locator, NoTrace, Point, Polygon, PolygonSet, Rect, Segment, Triangulation,
    stretches_where, union_all,
};

const TILE_CORNERS: usize = 1024;

/// The part of the plane in which figures show.
pub(super) struct ClipRegion {
    tiles: Vec<Polygon>,
    tile_tree: BoxTree<usize>,
    edges: BoxTree<Segment>,
    locator: Locator,
}

impl ClipRegion {
    pub(super) fn new(open: &PolygonSet) -> Self {
        let (tiles, edges) =
            (tiles(open, TILE_CORNERS), BoxTree::new(open.edges(), Segment::bounds));
        let bounds: Vec<Rect> = tiles.iter().map(Polygon::bounds).collect();
        let tile_tree = BoxTree::new(0..tiles.len(), |index| bounds[index]);
        Self {
            locator: Locator::new(Triangulation::new(open, &mut NoTrace)),
            edges,
            tiles,
            tile_tree,
        }
    }

    pub(super) fn clip_solid(&self, solid: &PolygonSet) -> PolygonSet {
        let bounds = solid.bounds();
        let near = self.tile_tree.search(|other| bounds.is_some_and(|it| it.meets(other)));
        let mut near: Vec<PolygonSet> =
            near.map(|index| self.tiles[index].clone().into()).collect();
        let open = if near.len() == 1 { near.remove(0) } else { union_all(near, &mut NoTrace) };
        solid.intersection(&open, &mut NoTrace)
    }

    /// Whether all of a rectangle shows or none of it, unless the region's edge comes near it.
    pub(super) fn shows_all(&self, bounds: Rect) -> Option<bool> {
        self.edges_near(bounds).next().is_none().then(|| self.shows(bounds.min()))
    }

    /// The stretches of a line that show.
    pub(super) fn clip_line(&self, line: &[Point]) -> Vec<Vec<Point>> {
        stretches_where(line, |bounds| self.edges_near(bounds), |middle| self.shows(middle))
    }

    fn edges_near(&self, bounds: Rect) -> impl Iterator<Item = Segment> {
        self.edges.search(move |other| other.meets(bounds))
    }

    fn shows(&self, point: Point) -> bool {
        self.locator.locate(point, &mut NoTrace).is_some()
    }
}
