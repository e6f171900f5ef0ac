//! Triangles on numbered corners, each found by its edges. Hulls in space and Delaunay triangulations
//! are both changed by taking some out and putting others in.

use rustc_hash::FxHashMap;

/// Counter-clockwise, seen from outside or above.
pub(super) type Corners = [u32; 3];

/// Triangles are numbered as they come, and a number is never used again.
#[derive(Default)]
pub(super) struct Surface {
    all: Vec<Corners>,
    /// Of those that are still there, the one to the left of each edge.
    by_edge: FxHashMap<[u32; 2], u32>,
}

impl Surface {
    pub fn add(&mut self, corners: Corners) -> usize {
        self.by_edge.extend(edges(corners).map(|edge| (edge, self.all.len() as u32)));
        self.all.push(corners);
        self.all.len() - 1
    }

    pub fn remove(&mut self, triangle: usize) {
        edges(self.all[triangle]).iter().for_each(|edge| _ = self.by_edge.remove(edge));
    }

    /// Also of one that has gone.
    pub fn corners(&self, triangle: usize) -> Corners {
        self.all[triangle]
    }

    pub fn has(&self, triangle: usize) -> bool {
        self.left_of(edges(self.all[triangle])[0]) == Some(triangle)
    }

    pub fn left_of(&self, edge: [u32; 2]) -> Option<usize> {
        self.by_edge.get(&edge).map(|&triangle| triangle as usize)
    }

    /// The triangle to the left of an edge, and its third corner.
    pub fn apex(&self, edge: [u32; 2]) -> Option<(usize, u32)> {
        let triangle = self.left_of(edge)?;
        Some((triangle, self.all[triangle].into_iter().find(|corner| !edge.contains(corner))?))
    }

    /// Those that are still there, the oldest first.
    pub fn triangles(&self) -> impl Iterator<Item = Corners> {
        (0..self.all.len())
            .filter(|&triangle| self.has(triangle))
            .map(|triangle| self.all[triangle])
    }
}

pub(super) fn edges([a, b, c]: Corners) -> [[u32; 2]; 3] {
    [[a, b], [b, c], [c, a]]
}
