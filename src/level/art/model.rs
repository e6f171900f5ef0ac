//! A level's art as data.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Floor, Material, Prop, Rgba, Setting};
use crate::geometry::Point;
use crate::planning::{Obstacle, Pose};

/// What is left out is the setting's.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Art {
    pub setting: Option<Setting>,
    pub floor: Option<Floor>,
    /// Of the frame round the bounds.
    pub frame: Option<Material>,
    /// Of the obstacles that name none.
    pub obstacles: Option<Material>,
    /// Of a Sieve's pieces, and of the crates that name none.
    pub pieces: Option<Material>,
    /// In paint order.
    pub decor: Arc<[Decor]>,
}

/// Something flat on the ground, which stops nothing.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Decor {
    /// With its middle at the pose, and its width and height.
    Prop {
        name: Prop,
        pose: Pose,
        size: [f64; 2],
    },
    Floor {
        name: Floor,
        corners: Vec<Point>,
    },
    Polygon {
        colour: Rgba,
        corners: Vec<Point>,
    },
    Line {
        colour: Rgba,
        width: f64,
        corners: Vec<Point>,
    },
}

impl Decor {
    /// The most that a level has.
    pub const LIMIT: usize = 5000;
    /// The most corners that they have together.
    pub const CORNERS: usize = 100_000;

    pub fn corners(&self) -> &[Point] {
        match self {
            Self::Prop { pose, .. } => std::slice::from_ref(&pose.position),
            Self::Floor { corners, .. }
            | Self::Polygon { corners, .. }
            | Self::Line { corners, .. } => corners,
        }
    }
}

/// The obstacles that name a material, each with its index. Anyone may change a level's list of
/// obstacles, so an index counts only while the same obstacle stands there.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct ObstacleMaterials(Vec<(usize, Obstacle, Material)>);

impl ObstacleMaterials {
    pub fn new(obstacles: &[Obstacle], materials: impl Iterator<Item = Option<Material>>) -> Self {
        let named = materials.zip(obstacles).enumerate();
        Self(named.filter_map(|(index, (it, one))| Some((index, one.clone(), it?))).collect())
    }

    /// One for each obstacle.
    pub fn of(&self, obstacles: &[Obstacle]) -> Vec<Option<Material>> {
        let corners = |obstacle: &Obstacle| obstacle.shape().corners().collect::<Vec<_>>();
        let (mut materials, mut displaced) = (vec![None; obstacles.len()], FxHashMap::default());
        for (index, obstacle, material) in &self.0 {
            match obstacles.get(*index) == Some(obstacle) {
                true => materials[*index] = Some(*material),
                false => _ = displaced.insert(corners(obstacle), *material),
            }
        }
        if !displaced.is_empty() {
            for (material, obstacle) in materials.iter_mut().zip(obstacles) {
                *material = material.or_else(|| displaced.get(&corners(obstacle)).copied());
            }
        }
        materials
    }
}
