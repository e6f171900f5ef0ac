//! The reservation table (Silver 2005), in continuous time: who is where when.
//!
//! A motion is cut into legs of one velocity. A uniform grid lists, for each cell, the legs that pass
//! and when they do. A question looks only at the legs that share a cell and a time with it.

use glam::DVec2;

use super::convex_sum::Slide;
use super::figures::{FigureId, Figures};
use super::intervals::{Blocked, Interval};
use crate::geometry::{Rect, TICKS_PER_UNIT, checkpoint};
use crate::planning::{Obstacle, Pose, Robot, TimedMotion, limits};

/// The most cells along a side of the room.
const MOST_CELLS: f64 = 256.0;
/// A cell's side, as a multiple of the reach of a typical robot.
const CELL_REACHES: f64 = 8.0;
/// A figure that is more cells across than this is listed once, for every question.
const LARGE: f64 = 12.0;

/// Whose reservations a question heeds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::planning) enum Heed {
    All,
    /// Only those that will not be planned again.
    Fixed,
}

#[derive(Clone, Copy, Debug)]
struct Leg {
    figure: FigureId,
    slide: Slide,
    start: f64,
}

#[derive(Debug, Default)]
struct Owner {
    legs: Vec<Leg>,
    cells: Vec<usize>,
    period: Option<f64>,
    is_fixed: bool,
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    during: Interval,
    owner: u32,
    leg: u32,
}

/// Owners are numbered. The first numbers are kept for the robots that are to be planned.
#[derive(Debug)]
pub(in crate::planning) struct Reservations {
    pub(super) figures: Figures,
    grid: Grid,
    /// The last is that of the large figures.
    cells: Vec<Vec<Entry>>,
    owners: Vec<Owner>,
    /// No leg that does not repeat starts later.
    settled: f64,
    /// Those of the timetables that repeat, each once.
    periods: Vec<f64>,
    /// From this time on, whatever a repeating timetable ever blocks counts as blocked.
    pub(super) horizon: f64,
    near: Vec<(u32, u32)>,
}

impl Reservations {
    /// For so many robots, whose typical reach is in units.
    pub fn new(bounds: Rect, robots: usize, reach: f64) -> Self {
        let size = bounds.max.to_ticks() - bounds.min.to_ticks();
        let side = (CELL_REACHES * reach * TICKS_PER_UNIT).max(size.max_element() / MOST_CELLS);
        let last = (size / side).floor();
        Self {
            figures: Figures::default(),
            grid: Grid { origin: bounds.min.to_ticks(), side, last },
            cells: vec![Vec::new(); (last + 1.0).element_product() as usize + 1],
            owners: (0..robots).map(|_| Owner::default()).collect(),
            settled: 0.0,
            periods: Vec::new(),
            horizon: f64::INFINITY,
            near: Vec::new(),
        }
    }

    /// The number by which questions name a robot's shape.
    pub fn shape_of(&mut self, robot: &Robot) -> usize {
        self.figures.index_of(robot)
    }

    /// Does nothing for an obstacle that stands still.
    pub fn add_obstacle(&mut self, obstacle: &Obstacle) {
        let Some(timetable) = obstacle.timetable() else { return };
        let (owner, period) = (self.owners.len(), timetable.period());
        self.owners.push(Owner { period, is_fixed: true, ..Owner::default() });
        self.periods.extend(period.filter(|it| !self.periods.contains(it)));
        let stay = period.is_none().then_some(f64::INFINITY);
        for figure in self.figures.of_obstacle(obstacle) {
            checkpoint();
            for (start, _, slide) in slides(timetable.cycle(), stay) {
                self.add_leg(owner, Leg { figure, slide, start });
            }
        }
    }

    pub fn add_fixed(&mut self, robot: &Robot, motion: &TimedMotion) {
        let (owner, shape) = (self.owners.len(), self.shape_of(robot));
        self.owners.push(Owner { is_fixed: true, ..Owner::default() });
        self.reserve(owner, shape, motion, f64::INFINITY);
        let (start, pose) = motion.waypoints()[0];
        if start > 0.0 {
            let figure = self.figures.of_robot(shape, [pose.angle; 2]);
            let slide = Slide::between(pose.position, pose.position, start);
            self.add_leg(owner, Leg { figure, slide, start: 0.0 });
        }
    }

    /// Replaces an owner's reservation by a motion, at whose end it stays for so many seconds.
    pub fn reserve(&mut self, owner: usize, shape: usize, motion: &TimedMotion, stay: f64) {
        self.release(owner);
        for (start, angles, slide) in slides(motion, Some(stay)) {
            let figure = self.figures.of_robot(shape, angles);
            self.add_leg(owner, Leg { figure, slide, start });
        }
    }

    pub fn set_fixed(&mut self, owner: usize, is_fixed: bool) {
        self.owners[owner].is_fixed = is_fixed;
    }

    pub fn release(&mut self, owner: usize) {
        self.owners[owner].legs.clear();
        for cell in std::mem::take(&mut self.owners[owner].cells) {
            self.cells[cell].retain(|entry| entry.owner as usize != owner);
        }
    }

    /// The owners, other than fixed ones, that a motion collides with, in the order of meeting them.
    pub fn in_the_way(&mut self, shape: usize, motion: &TimedMotion) -> Vec<usize> {
        let mut met = Vec::new();
        for (start, angles, slide) in slides(motion, Some(f64::INFINITY)) {
            let figure = self.figures.of_robot(shape, angles);
            self.collisions(
                figure,
                slide,
                [start; 2],
                |it| !it.is_fixed,
                |owner, _, [first, last]| {
                    if first < start && start < last && !met.contains(&owner) {
                        met.push(owner);
                    }
                },
            );
        }
        met
    }

    /// When, in a window, a robot could not stand at a pose.
    pub fn blocked_at(&mut self, shape: usize, pose: Pose, window: Interval) -> Vec<Interval> {
        let figure = self.figures.of_robot(shape, [pose.angle; 2]);
        let blocked = self.blocked(
            figure,
            Slide::between(pose.position, pose.position, 0.0),
            window,
            Heed::All,
        );
        let clipped =
            blocked.intervals().iter().map(|it| [it[0].max(window[0]), it[1].min(window[1])]);
        clipped.filter(|it| it[0] < it[1]).collect()
    }

    /// The time after which only timetables that repeat go on, and the sum of their periods.
    pub(super) fn rhythm(&self) -> (f64, f64) {
        (self.settled, self.periods.iter().sum())
    }

    /// The times at which a slide cannot start. Outside the window, some are missing.
    pub(super) fn blocked(
        &mut self,
        figure: FigureId,
        slide: Slide,
        window: Interval,
        heed: Heed,
    ) -> Blocked {
        let (mut blocked, horizon) = (Blocked::default(), self.horizon);
        let is_heeded = |owner: &Owner| heed == Heed::All || owner.is_fixed;
        self.collisions(figure, slide, window, is_heeded, |_, period, [first, last]| {
            let Some(period) = period else { return blocked.add([first, last]) };
            let passed = ((window[0] - last) / period).floor().max(0.0);
            for cycle in 0.. {
                let shift = (passed + f64::from(cycle)) * period;
                if first + shift > window[1] {
                    break;
                } else if first + shift > horizon
                    || cycle == limits::CYCLES
                    || last - first >= period
                {
                    return blocked.add([first + shift, f64::INFINITY]);
                }
                blocked.add([first + shift, last + shift]);
            }
        });
        blocked.merged()
    }

    /// Reports an owner, its period and the departures that collide, for each piece of each leg near.
    fn collisions(
        &mut self,
        figure: FigureId,
        slide: Slide,
        window: Interval,
        is_heeded: impl Fn(&Owner) -> bool,
        mut report: impl FnMut(usize, Option<f64>, Interval),
    ) {
        let Self { near, cells, grid, figures, owners, .. } = self;
        near.clear();
        let mut look_in = |cell: usize, [enters, leaves]: Interval| {
            let (first, last) = (window[0] + enters, window[1] + leaves);
            let meanwhile =
                cells[cell].iter().filter(|it| (it.during[0] <= last) & (first <= it.during[1]));
            near.extend(meanwhile.map(|entry| (entry.owner, entry.leg)));
        };
        look_in(cells.len() - 1, [0.0, slide.duration]);
        grid.visit(figures.bounds(figure), slide, look_in);
        near.sort_unstable();
        near.dedup();
        for &(index, leg) in near.iter().filter(|it| is_heeded(&owners[it.0 as usize])) {
            let owner = &owners[index as usize];
            let leg = owner.legs[leg as usize];
            for sum in figures.sums(figure, leg.figure) {
                if let Some(delays) = sum.colliding_delays(slide, leg.slide) {
                    report(index as usize, owner.period, delays.map(|delay| leg.start + delay));
                }
            }
        }
    }

    fn add_leg(&mut self, index: usize, leg: Leg) {
        let Self { cells, grid, owners, .. } = self;
        let (owner, large) = (&mut owners[index], cells.len() - 1);
        let names = (index as u32, owner.legs.len() as u32);
        owner.legs.push(leg);
        let end = if owner.period.is_some() { f64::INFINITY } else { leg.start };
        let mut list_in = |cell: usize, [enters, leaves]: Interval| match cells[cell].last_mut() {
            Some(last) if (last.owner, last.leg) == names => last.during[1] = end + leaves,
            last => {
                if last.is_none_or(|it| it.owner != names.0) {
                    owner.cells.push(cell);
                }
                let during = [leg.start + enters, end + leaves];
                cells[cell].push(Entry { during, owner: names.0, leg: names.1 });
            }
        };
        let bounds = self.figures.bounds(leg.figure);
        match bounds.min.distance(bounds.max) > LARGE * grid.side {
            true => list_in(large, [0.0, leg.slide.duration]),
            false => grid.visit(bounds, leg.slide, list_in),
        }
        self.settled = self.settled.max(leg.start);
    }
}

/// The start, the angles and the slide of each move, and of a stay of so many seconds after them.
fn slides(motion: &TimedMotion, stay: Option<f64>) -> impl Iterator<Item = (f64, [f64; 2], Slide)> {
    let stay = stay.map(|it| [0.0, it].map(|after| (motion.arrival() + after, motion.end())));
    motion.moves().chain(stay).map(|[(start, from), (end, to)]| {
        (start, [from.angle, to.angle], Slide::between(from.position, to.position, end - start))
    })
}

/// The cells at its border reach on for ever.
#[derive(Debug)]
struct Grid {
    origin: DVec2,
    side: f64,
    /// The last column and row.
    last: DVec2,
}

impl Grid {
    /// Tells of each cell that a sliding box meets, and when, in order of time and perhaps repeatedly.
    fn visit(&self, bounds: Rect, slide: Slide, mut see: impl FnMut(usize, Interval)) {
        let length = slide.from.distance(slide.position_after(slide.duration));
        let stride = self.side.max(bounds.min.distance(bounds.max));
        let steps = (length / stride).ceil().clamp(1.0, 2.0 * MOST_CELLS);
        let cell =
            |at: DVec2| ((at - self.origin) / self.side).clamp(DVec2::ZERO, self.last).as_uvec2();
        let (mut time, mut position) = (0.0, slide.from);
        for step in 1..=steps as u32 {
            let next_time = slide.duration * (f64::from(step) / steps);
            let next = slide.position_after(next_time);
            let low = cell(position.min(next) + bounds.min.to_ticks());
            let high = cell(position.max(next) + bounds.max.to_ticks());
            for row in low.y..=high.y {
                let first = row * (self.last.x as u32 + 1);
                (low.x..=high.x).for_each(|it| see((first + it) as usize, [time, next_time]));
            }
            (time, position) = (next_time, next);
        }
    }
}
