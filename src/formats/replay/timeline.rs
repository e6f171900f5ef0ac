//! Where everything is at each second of a replay: first the pieces settle, then the robots drive.

use glam::DVec2;

use crate::geometry::position_of;
use crate::level::{Answer, Level, Piece, Rules, Run};
use crate::planning::Pose;

/// In seconds, for one piece and for all.
const SETTLING: f64 = 0.6;
const MOST_SETTLING: f64 = 3.0;
/// The least and the most seconds for the longest way.
const DRIVING: (f64, f64) = (1.5, 7.0);
/// The seconds in which a robot crosses the room.
const CROSSING: f64 = 3.2;

pub(super) struct Timeline {
    pub runs: Vec<Run>,
    pub pieces: Vec<PieceTrack>,
    settling: f64,
    driving: f64,
    longest: f64,
}

pub(super) struct PieceTrack {
    pub index: usize,
    pub piece: Piece,
    /// A Sieve's piece has none: it drops into the room.
    home: Option<Pose>,
    end: Pose,
    /// The parts of the settling time at which it starts and stops moving.
    span: (f64, f64),
}

fn eased(t: f64) -> f64 {
    let t = t.clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}

/// How far a move takes the robot's farthest point, at most.
fn travel(run: &Run, (from, to): (Pose, Pose)) -> f64 {
    let slide = position_of(from.position).distance(position_of(to.position));
    slide + (to.angle - from.angle).abs().to_radians() * run.robot.reach()
}

impl Timeline {
    pub fn of(level: &Level, answer: &Answer) -> Result<Self, String> {
        let puzzle = level.puzzle.as_ref().ok_or("only a puzzle has a replay")?;
        let verdict = puzzle.judge(level, answer);
        verdict.outcome.map_err(|miss| format!("only a win has a replay, and {miss}"))?;
        let placed = if let Answer::Pieces(placed) = answer { &placed[..] } else { &[] };
        let pieces: Vec<(&Piece, Option<Pose>)> = match &puzzle.rules {
            Rules::Clear(crates) => crates.iter().map(|it| (&it.piece, Some(it.home))).collect(),
            Rules::Sieve(sieve) => sieve.pieces.iter().map(|piece| (piece, None)).collect(),
            _ => Vec::new(),
        };
        let track = |(index, (piece, home)): (usize, (&Piece, Option<Pose>))| {
            let turn = placed.iter().position(|one| one.piece == index);
            let end = turn.map(|turn| placed[turn].pose).or(home)?;
            let [from, to] =
                [0, 1].map(|it| (turn.unwrap_or(0) + it) as f64 / placed.len().max(1) as f64);
            // A crate turns the short way round.
            let turn_from = |home: Pose| {
                home.angle + (end.angle - home.angle + 180.0).rem_euclid(360.0) - 180.0
            };
            let end = Pose::new(end.position, home.map_or(end.angle, turn_from));
            Some(PieceTrack { index, piece: piece.clone(), home, end, span: (from, to) })
        };
        let length = |run: &Run| run.motion.moves().map(|step| travel(run, step)).sum::<f64>();
        let longest = verdict.runs.iter().map(length).fold(0.0, f64::max);
        let room = position_of(level.bounds.max()) - position_of(level.bounds.min());
        Ok(Self {
            pieces: pieces.into_iter().enumerate().filter_map(track).collect(),
            settling: (SETTLING * placed.len() as f64).min(MOST_SETTLING),
            driving: (CROSSING * longest / room.max_element()).clamp(DRIVING.0, DRIVING.1),
            longest,
            runs: verdict.runs,
        })
    }

    pub fn seconds(&self) -> f64 {
        self.settling + self.driving
    }

    /// Its pose, and how high it is lifted from 0 to 1, unless it is not in the room yet.
    pub fn piece_at(&self, track: &PieceTrack, second: f64) -> Option<(Pose, f64)> {
        let (from, to) = track.span;
        let t = (second / self.settling.max(f64::EPSILON) - from) / (to - from);
        match track.home {
            Some(home) if home == track.end => Some((home, 0.0)),
            Some(home) => {
                Some((home.towards(track.end, eased(t)), 0.3 * eased(2.0 - (4.0 * t - 2.0).abs())))
            }
            None => (t > 0.0).then(|| (track.end, 1.0 - t.min(1.0).powi(2))),
        }
    }

    /// The poses that a robot has been through, and its heading unless it has finished.
    pub fn way_until(&self, run: &Run, second: f64) -> (Vec<Pose>, Option<DVec2>) {
        let mut left = self.longest * eased((second - self.settling) / self.driving);
        let mut way = vec![run.motion.start()];
        for (from, to) in run.motion.moves() {
            let length = travel(run, (from, to));
            if left < length && second < self.seconds() {
                way.push(from.towards(to, left / length));
                let heading = position_of(to.position) - position_of(from.position);
                return (way, Some(heading.normalize_or_zero()));
            }
            left -= length;
            way.push(to);
        }
        (way, (!run.arrives).then_some(DVec2::ZERO))
    }
}
