//! The rules of each kind of puzzle, and the loopholes that they close.

mod campaign;
mod clear;
mod drive;
mod file;
mod sieve;
mod sofa;

use wiggle_room::level::{Answer, Level, Miss, Verdict};

/// A room of 20 by 10 with these obstacles, robots and puzzle.
fn text(obstacles: &str, robots: &str, puzzle: &str) -> String {
    format!(
        "(version: 1, bounds: (min: (0, 0), max: (20, 10)),\nobstacles: [{obstacles}],\nrobots: [{robots}],\npuzzle: ({puzzle}))"
    )
}

fn level(obstacles: &str, robots: &str, puzzle: &str) -> Level {
    Level::from_ron(&text(obstacles, robots, puzzle)).unwrap()
}

/// The answer is written as in a level file.
fn judge(level: &Level, answer: &str) -> Verdict {
    level.puzzle.as_ref().unwrap().judge(level, &ron::from_str::<Answer>(answer).unwrap())
}

fn outcome(level: &Level, answer: &str) -> Result<u8, Miss> {
    judge(level, answer).outcome
}

/// A wall across the room at x = 10, with a door from y = 4 to y = 6.
const DOOR: &str = "(shape: Wall([(10, 0), (10, 4)])), (shape: Wall([(10, 6), (10, 10)]))";
