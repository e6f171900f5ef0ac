//! How an obstacle moves.

use std::sync::Arc;

use super::{Pose, TimedMotion, limits};
use crate::geometry::Point;

/// When an obstacle is shifted by how much from where it is drawn. Cheap to clone.
///
/// At time 0 it is not shifted, and between two times it slides evenly. After the last it stays, or
/// starts again.
///
/// ```
/// use wiggle_room::geometry::Point;
/// use wiggle_room::planning::Timetable;
///
/// let up = |y| Point::from_units(0.0, y).unwrap();
/// let door = Timetable::new([(1.0, up(3.0)), (4.0, up(0.0))], true)?;
/// assert_eq!(door.shift_at(6.0), up(2.0));
/// # Ok::<(), wiggle_room::planning::TimetableError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Timetable {
    moves: Arc<[(f64, Point)]>,
    cycle: Arc<TimedMotion>,
    repeats: bool,
}

// No time is NaN.
impl Eq for Timetable {}

/// Why there can be no such [`Timetable`]. Moves are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TimetableError {
    /// Nothing happens after time 0.
    #[error("a timetable needs a move at a time after 0")]
    Empty,
    /// There are more than [`limits::MOVES`].
    #[error("the timetable has more moves than the limit of 1,000")]
    TooLong,
    /// This move's time is negative, not finite, or past [`limits::SECONDS`].
    #[error("the time of move {} is out of range: it is from 0 to the limit of 1,000,000", .0 + 1)]
    Time(usize),
    /// This move is not [`limits::MOVE_SECONDS`] later than the one before it, or than time 0.
    #[error("the timetable runs backwards at move {}: times must rise by 0.001 or more", .0 + 1)]
    Backwards(usize),
    /// This move shifts by more than [`limits::COORDINATE`].
    #[error("the shift of move {} is past the limit of ±5,000", .0 + 1)]
    Shift(usize),
    /// The first move has a shift at time 0.
    #[error("the timetable starts with a jump: at time 0 the shift must be (0, 0)")]
    StartsWithJump,
    /// It repeats, and this move, its last, has a shift.
    #[error("the timetable repeats with a jump: its last shift must be (0, 0)")]
    RepeatsWithJump(usize),
}

impl TimetableError {
    /// The index of the move at fault.
    pub(crate) fn index(self) -> usize {
        match self {
            Self::Empty | Self::StartsWithJump => 0,
            Self::TooLong => limits::MOVES,
            Self::Time(it) | Self::Backwards(it) | Self::Shift(it) | Self::RepeatsWithJump(it) => {
                it
            }
        }
    }
}

impl Timetable {
    /// From times in seconds, each with the shift that holds then.
    pub fn new(
        moves: impl IntoIterator<Item = (f64, Point)>,
        repeats: bool,
    ) -> Result<Self, TimetableError> {
        let moves: Arc<[_]> = moves.into_iter().take(limits::MOVES + 1).collect();
        if moves.len() > limits::MOVES {
            return Err(TimetableError::TooLong);
        }
        let mut cycle = TimedMotion::standing(0.0, Pose::default());
        for (index, &(time, shift)) in moves.iter().enumerate() {
            if !(0.0..=limits::SECONDS).contains(&time) {
                return Err(TimetableError::Time(index));
            } else if !limits::world().contains(shift) {
                return Err(TimetableError::Shift(index));
            } else if index == 0 && time == 0.0 {
                (shift == Point::ORIGIN).then_some(()).ok_or(TimetableError::StartsWithJump)?;
            } else if time - cycle.arrival() < 0.999 * limits::MOVE_SECONDS {
                // A difference of two decimals may fall just short of what was typed.
                return Err(TimetableError::Backwards(index));
            }
            cycle.push(time, shift.into());
        }
        if cycle.arrival() == 0.0 {
            return Err(TimetableError::Empty);
        } else if repeats && cycle.end().position != Point::ORIGIN {
            return Err(TimetableError::RepeatsWithJump(moves.len() - 1));
        }
        Ok(Self { moves, cycle: cycle.into(), repeats })
    }

    /// The times and shifts as they were given.
    pub fn moves(&self) -> &[(f64, Point)] {
        &self.moves
    }

    /// After how many seconds it starts again, if it does.
    pub fn period(&self) -> Option<f64> {
        self.repeats.then(|| self.cycle.arrival())
    }

    /// The shift at a time, rounded to the grid.
    pub fn shift_at(&self, time: f64) -> Point {
        self.cycle.pose_at(self.period().map_or(time, |period| time % period)).position
    }

    /// Once through, with the shifts as positions.
    pub(crate) fn cycle(&self) -> &TimedMotion {
        &self.cycle
    }

    /// The times after this one at which its velocity may change. They need not end.
    pub(crate) fn times_after(&self, time: f64) -> impl Iterator<Item = f64> {
        let period = self.period().unwrap_or(0.0);
        let cycles = if self.repeats { (time / period) as u64..u64::MAX } else { 0..1 };
        let times = move |cycle: u64| {
            self.cycle.waypoints()[1..].iter().map(move |it| cycle as f64 * period + it.0)
        };
        cycles.flat_map(times).skip_while(move |&it| it <= time)
    }
}
