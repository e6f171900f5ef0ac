//! Moves, turns, scales and mirrors whatever is selected.

use glam::DVec2;

use super::refusal::{point, require};
use super::{Edited, Item, Refusal, Work};
use crate::geometry::{Point, Rect, Rotation, position_of, to_five_decimals};
use crate::level::{Crate, Draft, DraftRobot, Piece, PieceShape};
use crate::planning::{Pose, RobotShape};

/// In units and degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Transform {
    Shift(DVec2),
    Turn {
        about: DVec2,
        degrees: f64,
    },
    /// A negative factor mirrors.
    Scale {
        about: DVec2,
        by: DVec2,
    },
}

impl Transform {
    fn apply(self, to: Point) -> Result<Point, Refusal> {
        match self {
            // Rounded first, so that every corner moves by the same ticks.
            Self::Shift(offset) => point(position_of(to) + offset.map(to_five_decimals)),
            Self::Turn { about, .. } | Self::Scale { about, .. } => {
                point(about + self.direction(position_of(to) - about))
            }
        }
    }

    fn direction(self, direction: DVec2) -> DVec2 {
        match self {
            Self::Shift(_) => direction,
            Self::Turn { degrees, .. } => Rotation::by_degrees(degrees).apply(direction),
            Self::Scale { by, .. } => direction * by,
        }
    }

    fn angle(self, angle: f64) -> f64 {
        match self {
            Self::Turn { degrees, .. } => {
                to_five_decimals((angle + degrees).rem_euclid(360.0)) % 360.0
            }
            _ => angle,
        }
    }

    /// An outline round a reference point keeps its angle, so it is scaled as it lies in the room.
    fn outline(self, corners: &[Point], angle: f64) -> Result<Vec<Point>, Refusal> {
        let Self::Scale { by, .. } = self else { return Ok(corners.to_vec()) };
        let [there, back] = [angle, -angle].map(Rotation::by_degrees);
        corners
            .iter()
            .map(|&corner| point(back.apply(there.apply(position_of(corner)) * by)))
            .collect()
    }

    fn length(self, length: f64, angle: f64) -> f64 {
        let Self::Scale { .. } = self else { return length };
        to_five_decimals(
            length * self.direction(Rotation::by_degrees(angle).apply(DVec2::X)).length(),
        )
    }

    /// What is round follows the axis that changes more.
    fn radius(self, radius: f64) -> f64 {
        let Self::Scale { by, .. } = self else { return radius };
        let [x, y] = by.abs().to_array();
        to_five_decimals(radius * if x.ln().abs() > y.ln().abs() { x } else { y })
    }

    fn robot(self, robot: &mut DraftRobot) -> Edited {
        let start = robot.trip.start;
        robot.shape = match &robot.shape {
            RobotShape::Disc(radius) => RobotShape::Disc(self.radius(*radius)),
            RobotShape::Polygon(corners) => {
                RobotShape::Polygon(self.outline(corners, start.angle)?)
            }
        };
        robot.trip.start = Pose::new(self.apply(start.position)?, self.angle(start.angle));
        // A mirrored robot makes its turn the other way round.
        if matches!(self, Self::Scale { by, .. } if by.x * by.y < 0.0) {
            let mirrored =
                |goal: f64| to_five_decimals((2.0 * start.angle - goal).rem_euclid(360.0));
            robot.trip.goal_angle = robot.trip.goal_angle.map(mirrored);
        }
        Ok(())
    }

    fn one_crate(self, Crate { piece, home, material }: &Crate) -> Result<Crate, Refusal> {
        let mut angle = self.angle(home.angle);
        let shape = match *piece.shape() {
            PieceShape::Peg(radius) => PieceShape::Peg(self.radius(radius)),
            PieceShape::Wall(length) => PieceShape::Wall(self.length(length, angle)),
            PieceShape::Box(width, height) => {
                PieceShape::Box(self.length(width, angle), self.length(height, angle + 90.0))
            }
            PieceShape::Polygon(ref corners) => PieceShape::Polygon(self.outline(corners, angle)?),
        };
        if let (Self::Scale { .. }, PieceShape::Wall(_) | PieceShape::Box(..)) = (self, &shape) {
            let along = self.direction(Rotation::by_degrees(angle).apply(DVec2::X));
            angle = to_five_decimals(along.to_angle().to_degrees()).rem_euclid(180.0);
        }
        Ok(Crate {
            piece: Piece::new(shape)?,
            home: Pose::new(self.apply(home.position)?, to_five_decimals(angle)),
            material: *material,
        })
    }

    fn item(self, draft: &mut Draft, item: Item) -> Edited {
        match item {
            Item::Obstacle(index) => {
                let line = |line: &[Point]| line.iter().map(|&it| self.apply(it)).collect();
                let lines: Result<_, _> = draft.lines(item).iter().map(|it| line(it)).collect();
                draft.reshape_obstacle(index, lines?);
            }
            Item::Crate(index) => {
                draft.crates_mut()?[index] = self.one_crate(&draft.crates()[index])?
            }
            Item::Robot(index) => self.robot(&mut draft.robots[index])?,
            Item::Goal(index) => {
                let trip = &mut draft.robots[index].trip;
                trip.goal = self.apply(trip.goal)?;
                trip.goal_angle = trip.goal_angle.map(|angle| self.angle(angle));
            }
            Item::Zone(_) | Item::Bounds => {
                let corners = draft.area(item).into_iter().flat_map(Rect::corners);
                let corners: Vec<_> = corners.map(|it| self.apply(it)).collect::<Result<_, _>>()?;
                Rect::around(corners).map_or(Ok(()), |area| draft.set_area(item, area))?;
            }
        }
        Ok(())
    }
}

impl Work {
    pub(crate) fn transform(&mut self, transform: Transform) -> Edited {
        if let Transform::Scale { by, .. } = transform {
            require(by.is_finite() && by.x * by.y != 0.0, "That would leave nothing of it.")?;
        }
        self.selection.iter().try_for_each(|&item| transform.item(&mut self.draft, item))
    }

    /// What the selection turns about: the reference point of a lone robot or crate, or its middle.
    pub(crate) fn pivot(&self) -> Option<DVec2> {
        let own = if let [item] = self.selection[..] { self.draft.pose(item) } else { None };
        let middle = |extent: Rect| position_of(extent.min()).midpoint(position_of(extent.max()));
        own.map(|it| position_of(it.position))
            .or_else(|| self.draft.extent(&self.selection).map(middle))
    }
}
