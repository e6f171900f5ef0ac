//! One level's art.

use std::sync::Arc;

use glam::DVec2;

use super::library::{Described, Palette, setting_or_usual};
use super::picture::Picture;
use super::solid::Solid;
use super::style::Style;
use super::{ground, obstacles};
use crate::geometry::{Rect, position_of};
use crate::level::art::{Decor, Floor, Material, Rgba};
use crate::level::{Level, Rules};
use crate::planning::Obstacle;

/// Knows what everything in a level is made of, and paints it when asked.
#[derive(Clone)]
pub(crate) struct Scenery {
    style: Style,
    bounds: Rect,
    floor: Floor,
    frame: Material,
    decor: Arc<[Decor]>,
    obstacles: Arc<[(Obstacle, Material)]>,
    robots: Vec<Option<Material>>,
    usual_robots: &'static [Material],
    crates: Vec<Option<Material>>,
    usual_piece: Material,
}

impl Scenery {
    pub fn of(level: &Level) -> Self {
        let (art, setting) = (&level.art, setting_or_usual(level.art.setting));
        let (floor, frame) =
            (art.floor.unwrap_or(setting.floor), art.frame.unwrap_or(setting.frame));
        let palette = Palette { floor: floor.spec().colour, ..setting.palette };
        let [min, max] = [level.bounds.min(), level.bounds.max()].map(position_of);
        let usual = art.obstacles.unwrap_or(setting.obstacles);
        let materials =
            level.materials.of(&level.obstacles).into_iter().map(|it| it.unwrap_or(usual));
        let rules = level.puzzle.as_ref().map(|puzzle| &puzzle.rules);
        let (crates, usual_piece) = match rules {
            Some(Rules::Clear(all)) => (all.iter().map(|it| it.material).collect(), setting.crates),
            _ => (Vec::new(), setting.pieces),
        };
        Self {
            style: Style::new(palette, min, max),
            bounds: level.bounds,
            floor,
            frame,
            decor: Arc::clone(&art.decor),
            obstacles: level.obstacles.iter().cloned().zip(materials).collect(),
            robots: level.robots.iter().map(|mission| mission.material).collect(),
            usual_robots: match rules {
                Some(Rules::Sofa(_)) => std::slice::from_ref(&setting.sofa),
                _ => &setting.robots,
            },
            crates,
            usual_piece: art.pieces.unwrap_or(usual_piece),
        }
    }

    pub fn palette(&self) -> Palette {
        self.style.palette
    }

    /// The floor, the decor, the shadows of the obstacles, and the frame with its shadow.
    pub fn ground(&self) -> Picture {
        let groups = obstacles::groups(&self.style, self.bounds, &self.obstacles);
        ground::paint(&self.style, (self.floor, self.frame), &self.decor, groups.values())
    }

    /// How far the frame and its shadow reach beyond the bounds.
    pub fn margin(&self) -> f64 {
        self.style.frame_width() + self.shadow().0.abs().max_element() * ground::FRAME_HEIGHT
    }

    /// The width of a solid's outline.
    pub fn pen(&self) -> f64 {
        self.style.pen()
    }

    /// Those of one material that touch are painted as one.
    pub fn obstacles(&self) -> Picture {
        obstacles::paint(&self.style, obstacles::groups(&self.style, self.bounds, &self.obstacles))
    }

    /// With any outline round its reference point.
    pub fn robot(&self, index: usize, outline: &[DVec2]) -> Solid {
        let usual = self.usual_robots[index % self.usual_robots.len()];
        let material = self.robots.get(index).copied().flatten().unwrap_or(usual);
        Solid::new(&self.style, material.spec(), outline, index as u64)
    }

    /// A crate, or a piece of a Sieve.
    pub fn piece(&self, index: usize, outline: &[DVec2]) -> Solid {
        let material = self.crates.get(index).copied().flatten().unwrap_or(self.usual_piece);
        let solid = Solid::new(&self.style, material.spec(), outline, index as u64);
        Solid { face: None, has_carrier: false, ..solid }
    }

    /// The offset and the colour of a solid's shadow.
    pub fn shadow(&self) -> (DVec2, Rgba) {
        self.style.shadow()
    }
}
