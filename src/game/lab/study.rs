//! The lesson that is open, and where its input comes from.

use bevy::math::DVec2;
use bevy::prelude::*;

use super::LabSystems;
use crate::game::gui::{Layout, WideSide};
use crate::game::lenses::Lenses;
use crate::game::sandbox::built_in_room;
use crate::game::scene::Swelling;
use crate::game::travel::Travel;
use crate::game::units::point_at;
use crate::game::{GameSystems, Screen};
use crate::geometry::{Rect, place_of};
use crate::lessons::{Example, Input, Lesson, catalogue};
use crate::level::{Level, Mission};
use crate::planning::{Pose, Robot, Trip};
use crate::sim::{Attempt, Command, CurrentRoom, Errand, Selected};

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Study::new(&catalogue()[0], None))
        .insert_resource(LastLevel(built_in_room()));
    for screen in [Screen::Puzzle, Screen::Sandbox, Screen::Editor] {
        app.add_systems(OnExit(screen), remember_level);
    }
    app.add_systems(
        Update,
        (open.before(GameSystems::Prepare), frame_input.in_set(LabSystems::Follow)),
    );
}

/// With more corners, a level's story could not be followed.
const MOST_CORNERS: usize = 1500;
/// The plane reaches so much of the input's size beyond it.
const MARGIN: f64 = 0.09;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Source {
    Example(Example),
    Random,
    Level,
}

#[derive(Resource)]
pub(super) struct Study {
    pub(super) lesson: &'static Lesson,
    /// As the player has drawn it, which the lesson may have to digest.
    pub(super) input: Input,
    /// `None` for input from a file.
    pub(super) source: Option<Source>,
    /// The input has been replaced as a whole, so the plane is framed anew and the story starts over.
    pub(super) is_fresh: bool,
    /// While the result is shown, the query goes where the pointer does.
    pub(super) query_follows: bool,
}

/// The room that was last played or edited.
#[derive(Resource)]
pub(super) struct LastLevel(pub Level);

impl Study {
    /// With no input, its good example. A query that is missing is put in the middle.
    fn new(lesson: &'static Lesson, input: Option<Input>) -> Self {
        let is_example = input.as_ref().is_none_or(|input| input == lesson.example());
        let source = is_example.then_some(Source::Example(Example::Good));
        let query_follows = lesson.question().has_geometry() && lesson.has_side_picture();
        let mut study =
            Self { lesson, input: Input::default(), source, is_fresh: true, query_follows };
        study.take(input.unwrap_or_else(|| lesson.example().clone()));
        study
    }

    pub(super) fn draw_from(&mut self, source: Source, level: &Level) {
        let (diet, question) = (self.lesson.diet(), self.lesson.question());
        self.source = Some(source);
        self.take(match source {
            Source::Example(example) => self.lesson.example_of(example).clone(),
            Source::Random => Input::random(diet, question, &mut fastrand::Rng::new()),
            Source::Level => diet.digest(&diet.extract(level, MOST_CORNERS)),
        });
    }

    fn take(&mut self, input: Input) {
        (self.input, self.is_fresh) = (input, true);
        self.input.fit_query(self.lesson.question());
    }
}

fn open(mut wishes: MessageReader<Travel>, mut study: ResMut<Study>, mut side: ResMut<WideSide>) {
    if let Some(Travel::Lesson(lesson, input)) = wishes.read().last() {
        *study = Study::new(lesson, input.clone());
        side.0 = lesson.has_side_picture();
    }
}

fn remember_level(
    (room, attempt): (Res<CurrentRoom>, Option<Res<Attempt>>),
    robot: Query<(&Robot, &Pose, &Errand), With<Selected>>,
    mut last: ResMut<LastLevel>,
) {
    last.0 = Level::new("", room.bounds());
    last.0.obstacles = room.obstacles().to_vec();
    let mission = |(robot, &start, errand): (&Robot, &Pose, &Errand)| {
        let goal = if let Errand::Reach(goal) = errand { goal.position } else { start.position };
        Mission::new(robot.clone(), Trip::new(start, goal))
    };
    last.0.robots =
        attempt.map_or_else(|| robot.iter().map(mission).collect(), |it| it.level().robots.clone());
}

/// The plane is an empty room, so it has the grid, the pan and the zoom of any other.
pub(super) fn frame_input(
    study: Res<Study>,
    layout: Res<Layout>,
    mut lenses: ResMut<Lenses>,
    mut swelling: ResMut<Swelling>,
    mut commands: MessageWriter<Command>,
) {
    if !study.is_fresh {
        return;
    }
    let extent = study.lesson.extent(&study.input);
    let [min, max] =
        extent.map_or([DVec2::ZERO, DVec2::splat(10.0)], |it| [it.min(), it.max()].map(place_of));
    let stage = DVec2::new(layout.stage.width().into(), layout.stage.height().into());
    let grain = ((max - min) / stage).max_element();
    let half = stage * if grain > 0.0 { grain * (0.5 + MARGIN) } else { 0.01 };
    let bounds = Rect::new(point_at(min.midpoint(max) - half), point_at(min.midpoint(max) + half));
    commands.write(Command::Load(Level::new("", bounds)));
    lenses.show_only(&[]);
    *swelling = default();
}
