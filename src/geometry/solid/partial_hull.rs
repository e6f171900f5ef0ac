//! A hull in the making, which reports each face that comes or goes.

use super::SolidStep;
use super::perturbed::PerturbedPoints;
use crate::geometry::Trace;
use crate::geometry::surface::{Corners, Surface, edges};

pub(super) struct PartialHull<'a, T> {
    pub cloud: &'a PerturbedPoints,
    pub surface: Surface,
    /// For each corner of the hull, the other end of one of its edges.
    pub some_neighbour: Vec<u32>,
    pub trace: &'a mut T,
}

impl<'a, T: Trace> PartialHull<'a, T> {
    pub fn new(cloud: &'a PerturbedPoints, trace: &'a mut T) -> Self {
        Self { cloud, surface: Surface::default(), some_neighbour: vec![0; cloud.len()], trace }
    }

    pub fn add(&mut self, corners: Corners) -> usize {
        self.trace.record(SolidStep::Add(corners.map(|it| it as usize)).into());
        edges(corners).into_iter().for_each(|[from, to]| self.some_neighbour[from as usize] = to);
        self.surface.add(corners)
    }

    pub fn remove(&mut self, face: usize) {
        self.trace
            .record(SolidStep::Remove(self.surface.corners(face).map(|it| it as usize)).into());
        self.surface.remove(face);
    }

    /// Adds the hull of a handful of points, by trying every face. Three get two faces, back to back.
    pub fn wrap_few(&mut self, points: &[u32]) -> Vec<usize> {
        let later = |first: u32| points.iter().copied().filter(move |&it| it > first);
        let faces = points
            .iter()
            .flat_map(|&a| later(a).flat_map(move |b| later(a).map(move |c| [a, b, c])));
        let cloud = self.cloud;
        let is_outer = |face: &Corners| {
            face[1] != face[2]
                && points.iter().all(|it| face.contains(it) || !cloud.sees(*it, *face))
        };
        faces.filter(is_outer).map(|face| self.add(face)).collect()
    }
}
