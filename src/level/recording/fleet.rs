//! A fleet's plan as a recording.

use super::track::Keyframe;
use super::{Note, Recording, Track};
use crate::geometry::Point;
use crate::planning::{Fleet, Obstacle, Pose, Stranded, TimedMotion};

/// The keyframes of all obstacles together. Once they are used up, the recording ends.
const MOST_KEYFRAMES: usize = 200_000;

impl Recording {
    /// The run that a fleet's answers describe, until the last agent arrives. Each agent that is stranded
    /// is a failure. Robots are numbered from 1.
    pub fn of_fleet(name: &str, fleet: &Fleet, answers: &[Result<TimedMotion, Stranded>]) -> Self {
        let obstacles = fleet.room.obstacles();
        let timetables = || obstacles.iter().filter_map(Obstacle::timetable);
        let last_arrival = answers.iter().flatten().map(TimedMotion::arrival).reduce(f64::max);
        let once_through = || timetables().map(|it| it.cycle().arrival()).fold(0.0, f64::max);
        let each = MOST_KEYFRAMES / timetables().count().max(1);
        let ends = timetables().filter_map(|it| it.times_after(0.0).nth(each));
        let seconds = ends.fold(last_arrival.unwrap_or_else(once_through), f64::min);

        let obstacle = |(obstacle, id): (&Obstacle, u32)| {
            let timetable = obstacle.timetable();
            let times = timetable.into_iter().flat_map(|it| it.times_after(0.0));
            let shift = |time| timetable.map_or(Point::ORIGIN, |it| it.shift_at(time)).into();
            track(id, obstacle.clone().with_timetable(None), seconds, times, shift)
        };
        let mut recording = Self {
            name: name.to_owned(),
            seconds,
            bounds: fleet.room.bounds(),
            obstacles: obstacles.iter().zip(1..).map(obstacle).collect(),
            robots: Vec::new(),
            goals: Vec::new(),
            notes: Vec::new(),
        };
        let (standing, mut planned) = (|pose| TimedMotion::standing(0.0, pose), Vec::new());
        for ((agent, answer), id) in fleet.agents.iter().zip(answers).zip(1..) {
            let motion = answer.clone().unwrap_or_else(|_| standing(agent.trip.start));
            planned.push((agent.robot.clone(), motion));
            recording.goals.push(track(id, (), seconds, [], |_| agent.trip.goal.into()));
            recording.notes.extend(answer.as_ref().err().map(|why| Note {
                at: 0.0,
                position: Some(agent.trip.start.position),
                text: format!("Robot {id} stays at its start: {why}."),
                is_failure: true,
            }));
        }
        for ((robot, motion), id) in planned.iter().chain(&fleet.fixed).zip(1..) {
            let times = motion.waypoints().iter().map(|it| it.0).filter(|&time| time > 0.0);
            recording
                .robots
                .push(track(id, robot.clone(), seconds, times, |it| motion.pose_at(it)));
        }
        recording
    }
}

/// With keyframes at 0, at the rising `times` before the end, and at the end.
fn track<Shape>(
    id: u32,
    shape: Shape,
    end: f64,
    times: impl IntoIterator<Item = f64>,
    pose_at: impl Fn(f64) -> Pose,
) -> Track<Shape> {
    let times = [0.0].into_iter().chain(times).take_while(|&time| time < end).chain([end]);
    Track { id, shape, path: times.map(|time| Keyframe(time, pose_at(time))).collect() }
}
