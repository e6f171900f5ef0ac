//! A level that nobody has checked yet: what a file says, and what the editor works on.

use std::sync::{Arc, OnceLock};

use rayon::prelude::*;

use super::art::{Art, Material, ObstacleMaterials};
use super::{Level, Mission, Puzzle};
use crate::geometry::Rect;
use crate::planning::{
    Obstacle, ObstacleError, Robot, RobotError, RobotShape, Shape, Timetable, Trip, limits,
};
use crate::threads::get_or_build;

/// A [`Level`] whose outlines may cross, and whose puzzle may be half set up. Its numbers are in
/// range, so it can always be written and read again. Clones share their obstacles.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Draft {
    pub(crate) comment: String,
    pub(crate) name: String,
    pub(crate) bounds: Rect,
    pub(crate) obstacles: Vec<DraftObstacle>,
    pub(crate) robots: Vec<DraftRobot>,
    pub(crate) robots_collide: bool,
    pub(crate) puzzle: Option<Puzzle>,
    pub(crate) art: Art,
}

/// A part of a level that can be at fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Whole,
    Version,
    Puzzle,
    Obstacle(usize),
    Robot(usize),
}

impl Draft {
    /// The level, or the first thing that keeps it from being one.
    pub(crate) fn check(&self) -> Result<Level, (Part, String)> {
        if self.robots.len() > limits::ROBOTS {
            let cause = format!("there are {} robots, and the limit is 1,000", self.robots.len());
            return Err((Part::Robot(limits::ROBOTS), cause));
        }
        let mission = |(index, robot): (usize, &DraftRobot)| {
            let blame = |cause| (Part::Robot(index), format!("robot {}: {cause}", index + 1));
            robot.check().map_err(blame)
        };
        let robots = self.robots.iter().enumerate().map(mission).collect::<Result<_, _>>()?;
        let obstacles = self.check_obstacles()?;
        let materials = self.obstacles.iter().map(|obstacle| obstacle.material);
        let level = Level {
            comment: self.comment.clone(),
            name: self.name.clone(),
            bounds: self.bounds,
            art: self.art.clone(),
            materials: ObstacleMaterials::new(&obstacles, materials),
            robots,
            robots_collide: self.robots_collide,
            obstacles,
            puzzle: self.puzzle.clone(),
        };
        let fit = level.puzzle.as_ref().map_or(Ok(()), |puzzle| puzzle.check_fit(&level));
        fit.map_err(|cause| (Part::Puzzle, format!("the puzzle: {cause}")))?;
        Ok(level)
    }

    pub(crate) fn corner_count(&self) -> usize {
        self.obstacles.iter().flat_map(|one| one.shape().lines()).map(<[_]>::len).sum()
    }

    fn check_obstacles(&self) -> Result<Vec<Obstacle>, (Part, String)> {
        limits::check_corners(self.corner_count())
            .map_err(|cause| (Part::Whole, cause.to_string()))?;
        let checked: Vec<_> = self.obstacles.par_iter().map(DraftObstacle::check).collect();
        let locate = |(index, checked): (usize, Result<_, _>)| {
            let blame = |cause| (Part::Obstacle(index), format!("obstacle {}: {cause}", index + 1));
            checked.map_err(blame)
        };
        checked.into_iter().enumerate().map(locate).collect()
    }
}

impl From<&Level> for Draft {
    fn from(level: &Level) -> Self {
        let obstacles = level.obstacles.iter().zip(level.materials.of(&level.obstacles));
        let obstacle =
            |(one, material): (&Obstacle, _)| DraftObstacle { material, ..one.clone().into() };
        Self {
            comment: level.comment.clone(),
            name: level.name.clone(),
            bounds: level.bounds,
            obstacles: obstacles.map(obstacle).collect(),
            art: level.art.clone(),
            robots: level.robots.iter().map(DraftRobot::from).collect(),
            robots_collide: level.robots_collide,
            puzzle: level.puzzle.clone(),
        }
    }
}

/// A shape that is checked once, when someone first asks. Cheap to clone and to compare with a clone.
#[derive(Clone, Debug)]
pub(crate) struct DraftObstacle {
    shared: Arc<(Shape, OnceLock<Result<Obstacle, ObstacleError>>)>,
    pub(crate) material: Option<Material>,
    pub(crate) timetable: Option<Timetable>,
}

impl DraftObstacle {
    pub(crate) fn shape(&self) -> &Shape {
        &self.shared.0
    }

    pub(crate) fn made_of(self, material: Option<Material>) -> Self {
        Self { material, ..self }
    }

    /// This shape, with the material and the timetable of an obstacle that it is made from.
    #[cfg(any(feature = "game", test))]
    pub(crate) fn in_place_of(self, original: &Self) -> Self {
        Self { shared: self.shared, ..original.clone() }
    }

    pub(crate) fn check(&self) -> Result<Obstacle, ObstacleError> {
        let (shape, checked) = &*self.shared;
        let still = get_or_build(checked, || Obstacle::new(shape.clone())).clone()?;
        Ok(still.with_timetable(self.timetable.clone()))
    }
}

impl PartialEq for DraftObstacle {
    fn eq(&self, other: &Self) -> bool {
        self.material == other.material
            && self.timetable == other.timetable
            && (Arc::ptr_eq(&self.shared, &other.shared) || self.shape() == other.shape())
    }
}

impl From<Shape> for DraftObstacle {
    fn from(shape: Shape) -> Self {
        Self { shared: Arc::new((shape, OnceLock::new())), material: None, timetable: None }
    }
}

impl From<Obstacle> for DraftObstacle {
    fn from(obstacle: Obstacle) -> Self {
        let timetable = obstacle.timetable().cloned();
        Self {
            shared: Arc::new((obstacle.shape().clone(), Ok(obstacle).into())),
            material: None,
            timetable,
        }
    }
}

/// A [`Mission`] whose robot may have any shape.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct DraftRobot {
    pub(crate) shape: RobotShape,
    pub(crate) turn_steps: Option<u32>,
    pub(crate) trip: Trip,
    pub(crate) speed: Option<f64>,
    pub(crate) turn_speed: Option<f64>,
    pub(crate) material: Option<Material>,
}

impl DraftRobot {
    pub(crate) fn check(&self) -> Result<Mission, RobotError> {
        let robot = Robot::new(self.shape.clone())?.with_turn_steps(self.turn_steps)?;
        let Self { trip, speed, turn_speed, material, .. } = *self;
        Ok(Mission { robot, trip, speed, turn_speed, material })
    }
}

impl From<&Mission> for DraftRobot {
    fn from(Mission { robot, trip, speed, turn_speed, material }: &Mission) -> Self {
        Self {
            shape: robot.shape().clone(),
            turn_steps: robot.turn_steps(),
            trip: *trip,
            speed: *speed,
            turn_speed: *turn_speed,
            material: *material,
        }
    }
}
