//! The lesson that is open, and where its input comes from.

use bevy::math::DVec2;
use bevy::prelude::*;

use super::room::Room;
use super::schedule::LabSystems;
use crate::game::base::{GameSystems, Screen, point_at};
use crate::game::state::{Navigate, sandbox_room};
use crate::game::ui::{Layout, WideSide};
use crate::geometry::{Rect, position_of};
use crate::lessons::{Example, Input, Lesson, catalogue};
use crate::level::{Level, Mission, Run, Verdict};
use crate::planning::{Pose, Robot, Trip};
use crate::sim::{Attempt, Command, CurrentRoom, Errand, Selected, SimSystems};

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(LessonState::new(&catalogue()[0], None))
        .insert_resource(LastLevel(sandbox_room()));
    let shows_a_level = in_state(Screen::Puzzle)
        .or_else(in_state(Screen::Sandbox))
        .or_else(in_state(Screen::Editor));
    let remember = remember_level.run_if(on_message::<Navigate>).run_if(shows_a_level);
    app.add_systems(Last, remember.before(SimSystems::Apply));
    app.add_systems(
        Update,
        (open.before(GameSystems::Prepare), frame_input.in_set(LabSystems::Frame)),
    );
}

/// The plane reaches so much of the input's size beyond it.
const MARGIN: f64 = 0.09;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Source {
    Example(Example),
    Random,
    Level,
}

#[derive(Resource)]
pub(super) struct LessonState {
    pub(super) lesson: &'static Lesson,
    /// As the player has drawn it, which the lesson may have to digest.
    pub(super) input: Input,
    /// `None` for input from a file.
    pub(super) source: Option<Source>,
    /// The input has been replaced as a whole, so the plane is framed anew and the story starts over.
    pub(super) is_fresh: bool,
    /// So has the lesson, whose terms then come first.
    pub(super) is_new_lesson: bool,
    /// What the input was taken from.
    pub(super) room: Option<Room>,
    /// A room was asked for, and an example is shown in its place.
    pub(super) refuses_room: bool,
    /// It was opened to explain a level, and leads back there.
    pub(super) is_from_level: bool,
    /// While the result is shown, the query goes where the pointer does.
    pub(super) query_follows: bool,
}

/// The room that was last played or edited.
#[derive(Resource)]
pub(super) struct LastLevel(pub Level);

impl LessonState {
    /// With no input, its good example. A query that is missing is put in the middle.
    fn new(lesson: &'static Lesson, input: Option<Input>) -> Self {
        let is_example = input.as_ref().is_none_or(|input| input == lesson.example());
        let source = is_example.then_some(Source::Example(Example::Good));
        let query_follows = lesson.question().has_geometry() && lesson.has_side_picture();
        let mut state = Self {
            lesson,
            input: Input::default(),
            source,
            is_fresh: true,
            is_new_lesson: true,
            room: None,
            refuses_room: false,
            is_from_level: false,
            query_follows,
        };
        state.take(input.unwrap_or_else(|| lesson.example().clone()));
        state
    }

    pub(super) fn draw_from(&mut self, source: Source, level: &Level) {
        let (input_kind, question) = (self.lesson.input_kind(), self.lesson.question());
        let input = match source {
            Source::Example(example) => Some(self.lesson.example_of(example).clone()),
            Source::Random => Some(Input::random(input_kind, question, &mut fastrand::Rng::new())),
            Source::Level => self.lesson.input_from(level),
        };
        self.refuses_room = input.is_none();
        self.source = Some(if self.refuses_room { Source::Example(Example::Good) } else { source });
        self.room = (self.source == Some(Source::Level)).then(|| Room::of(level));
        self.take(input.unwrap_or_else(|| self.lesson.example().clone()));
    }

    fn take(&mut self, input: Input) {
        (self.input, self.is_fresh) = (input, true);
        self.input.fit_query(self.lesson.question());
    }
}

fn open(
    mut requests: MessageReader<Navigate>,
    mut state: ResMut<LessonState>,
    mut last: ResMut<LastLevel>,
    mut side: ResMut<WideSide>,
    attempt: Option<Res<Attempt>>,
) {
    match requests.read().last() {
        Some(Navigate::Lesson(lesson, input)) => *state = LessonState::new(lesson, input.clone()),
        Some(Navigate::Why { lesson, level, answer }) => {
            let verdict = attempt.as_ref().filter(|_| answer.is_some()).and_then(|it| it.verdict());
            last.0 =
                verdict.map_or_else(|| Level::clone(level), |verdict| as_played(level, verdict));
            *state = LessonState { is_from_level: true, ..LessonState::new(lesson, None) };
            state.draw_from(Source::Level, &last.0);
        }
        _ => return,
    }
    side.0 = state.lesson.has_side_picture();
}

/// With the player's pieces as obstacles and the player's sofa as the robot. A robot that is shut out
/// comes first, since a lesson is about the first.
fn as_played(level: &Level, verdict: &Verdict) -> Level {
    let mut played = Level::new(level.name.clone(), level.bounds);
    played.obstacles = verdict.room.obstacles().to_vec();
    let mut runs = Vec::from_iter(verdict.runs.iter().zip(&level.robots));
    runs.sort_by_key(|(run, _)| run.arrives);
    let mission = |(run, old): (&Run, &Mission)| {
        let goal = if run.arrives { run.motion.end().position } else { old.trip.goal };
        Mission::new(run.robot.clone(), Trip::new(run.motion.start(), goal))
    };
    played.robots = runs.into_iter().map(mission).collect();
    played
}

fn remember_level(
    (room, attempt): (Res<CurrentRoom>, Option<Res<Attempt>>),
    robot: Query<(&Robot, &Pose, &Errand), With<Selected>>,
    mut last: ResMut<LastLevel>,
) {
    let name = attempt.as_ref().map_or("", |it| &it.level().name);
    last.0 = Level::new(name, room.bounds());
    last.0.obstacles = room.obstacles().to_vec();
    let mission = |(robot, &start, errand): (&Robot, &Pose, &Errand)| {
        let goal = if let Errand::Reach(goal) = errand { goal.position } else { start.position };
        Mission::new(robot.clone(), Trip::new(start, goal))
    };
    last.0.robots =
        attempt.map_or_else(|| robot.iter().map(mission).collect(), |it| it.level().robots.clone());
}

/// The plane is an empty room, so it has the grid, the pan and the zoom of any other.
fn frame_input(state: Res<LessonState>, layout: Res<Layout>, mut commands: MessageWriter<Command>) {
    if !state.is_fresh {
        return;
    }
    let bounds = state.room.iter().map(|room| room.bounds);
    let extent = bounds.chain(state.lesson.extent(&state.input)).reduce(Rect::union);
    let [min, max] = extent
        .map_or([DVec2::ZERO, DVec2::splat(10.0)], |it| [it.min(), it.max()].map(position_of));
    let stage = DVec2::new(layout.stage.width().into(), layout.stage.height().into());
    let units_per_point = ((max - min) / stage).max_element();
    let half = stage * if units_per_point > 0.0 { units_per_point * (0.5 + MARGIN) } else { 0.01 };
    let bounds = Rect::new(point_at(min.midpoint(max) - half), point_at(min.midpoint(max) + half));
    commands.write(Command::Load(Level::new("", bounds)));
}
