//! Puzzles, played through the player's own commands.

use wiggle_room::level::{Answer, Edit, Kind, Level, Miss, Move, Placement, Rules, campaign};
use wiggle_room::planning::limits::point;
use wiggle_room::planning::{NoWay, Pose};
use wiggle_room::sim::{
    Attempt, Command, CurrentRoom, ObstacleId, Phase, Play, Refusal, RobotId, Simulation, Status,
};

use crate::rooms::checker;

struct Player(Simulation);

impl Player {
    fn begin(level: &Level) -> Self {
        let mut simulation = Simulation::new(Level::new("", level.bounds)).unwrap();
        simulation.send(Command::Begin(level.clone())).unwrap();
        Self(simulation)
    }

    fn play(&mut self, play: Play) {
        self.0.send(Command::Play(play)).unwrap();
    }

    fn attempt(&self) -> &Attempt {
        self.0.resource()
    }

    /// One edit at a time, as with a mouse.
    fn enter(&mut self, answer: &Answer) {
        let edits: Vec<Edit> = match (answer, self.attempt().answer()) {
            (Answer::Moves(moves), _) => moves.iter().copied().map(Edit::AddMove).collect(),
            (Answer::Pieces(placed), _) => placed.iter().copied().map(Edit::Put).collect(),
            (Answer::Outline(corners), Answer::Outline(first)) => {
                let added =
                    corners.iter().enumerate().map(|(at, &corner)| Edit::InsertCorner(at, corner));
                added.chain(first.iter().map(|_| Edit::Remove(corners.len()))).collect()
            }
            _ => panic!("{answer:?} is of another kind"),
        };
        edits.into_iter().for_each(|edit| self.play(Play::Edit(edit)));
        assert_eq!(self.attempt().answer(), answer);
    }

    fn go(&mut self) -> Result<u8, Miss> {
        self.play(Play::Go);
        self.0.run();
        assert_eq!(self.attempt().phase(), Phase::Finished);
        self.attempt().verdict().unwrap().outcome
    }

    fn pose(&self, robot: usize) -> Pose {
        self.0.pose(RobotId(robot as u32)).unwrap()
    }

    fn status(&self, robot: usize) -> Status {
        self.0.status(RobotId(robot as u32)).unwrap()
    }
}

fn levels_of(kind: Kind) -> impl Iterator<Item = &'static Level> {
    let levels = campaign().iter().flat_map(|chapter| &chapter.levels).map(|entry| &entry.level);
    let levels: Vec<_> =
        levels.filter(|level| level.puzzle.as_ref().unwrap().kind() == kind).collect();
    assert!(!levels.is_empty(), "no {kind} level");
    levels.into_iter()
}

#[test]
fn every_reference_solution_wins_and_the_robots_act_it_out() {
    for kind in [Kind::Route, Kind::Careful, Kind::Piano, Kind::Clear, Kind::Sieve, Kind::Sofa] {
        for level in levels_of(kind) {
            let mut player = Player::begin(level);
            player.enter(level.puzzle.as_ref().unwrap().solution.as_ref().unwrap());
            assert_eq!(player.go(), Ok(3), "{}", level.name);
            for (robot, run) in player.attempt().verdict().unwrap().runs.iter().enumerate() {
                match run.arrives {
                    true => assert_eq!(
                        (player.status(robot), player.pose(robot)),
                        (Status::Arrived, run.motion.end())
                    ),
                    false => assert_eq!(player.status(robot), Status::Stuck(NoWay::NoPath)),
                }
            }
        }
    }
}

#[test]
fn a_way_out_of_the_room_stops_just_before_it_collides() {
    for level in [Kind::Route, Kind::Careful, Kind::Piano].into_iter().flat_map(levels_of) {
        let mut player = Player::begin(level);
        player.enter(&Answer::Moves(vec![Move::Slide(point(900.0, 700.0).unwrap())]));
        let Err(Miss::Collides(0, hit)) = player.go() else { panic!("{}", level.name) };
        assert_eq!(player.status(0), Status::Stuck(NoWay::NoPath));
        let [[x, y], [hit_x, hit_y]] = [player.pose(0), hit.pose].map(|it| it.position.to_units());
        assert!((x - hit_x).hypot(y - hit_y) < 0.0001, "{}", level.name);
        assert_eq!(checker(&player.0).check_pose(player.pose(0)), Ok(()));
    }
}

#[test]
fn crates_that_stay_leave_no_way_and_one_outside_the_room_breaks_the_rules() {
    for level in levels_of(Kind::Clear) {
        let mut player = Player::begin(level);
        assert!(matches!(player.go(), Err(Miss::NoWay(..))), "{}", level.name);
        player.play(Play::Edit(Edit::Put(Placement::new(0, level.bounds.max().into()))));
        assert!(matches!(player.go(), Err(Miss::Overlaps(0, _))));
        assert_eq!(player.pose(0), level.robots[0].trip.start);
    }
}

#[test]
fn through_an_empty_sieve_an_unwanted_robot_drives_to_its_goal() {
    for level in levels_of(Kind::Sieve) {
        let mut player = Player::begin(level);
        let Err(Miss::GetsThrough(robot)) = player.go() else { panic!("{}", level.name) };
        assert_eq!(player.pose(robot).position, level.robots[robot].trip.goal);
    }
}

#[test]
fn a_sofa_that_fills_its_start_zone_gets_stuck() {
    for level in levels_of(Kind::Sofa) {
        let Rules::Sofa(sofa) = &level.puzzle.as_ref().unwrap().rules else { unreachable!() };
        let mut player = Player::begin(level);
        assert_eq!(player.go(), Err(Miss::NoStar), "{}", level.name);
        player.enter(&Answer::Outline(sofa.start_zone.corners().into()));
        assert!(matches!(player.go(), Err(Miss::NoWay(0, _))), "{}", level.name);
    }
}

fn one_crate() -> Level {
    Level::from_ron(
        r#"(version: 1, bounds: (min: (0, 0), max: (12, 3)),
            robots: [(shape: Disc(0.9), start: (1, 1), goal: (11, 1))],
            puzzle: (rules: Clear(crates: [(shape: Box(1, 1), at: (6, 1.5))]), stars: (two: 2, three: 1),
                     hints: [(text: "Up or down.")]))"#,
    )
    .unwrap()
}

fn put_crate_at(y: f64) -> Play {
    Play::Edit(Edit::Put(Placement::new(0, point(6.0, y).unwrap().into())))
}

fn crate_bottom(player: &Player) -> f64 {
    player.0.resource::<CurrentRoom>().obstacles()[0].bounds().min().to_units()[1]
}

#[test]
fn the_room_follows_edits_and_a_drag_is_undone_as_one() {
    let mut player = Player::begin(&one_crate());
    let mut bottoms = Vec::new();
    for play in [
        put_crate_at(0.5),
        Play::Grab,
        put_crate_at(2.0),
        put_crate_at(2.5),
        Play::Release,
        Play::Undo,
        Play::Redo,
        Play::Restart,
        Play::Undo,
        Play::Undo,
        Play::Undo,
        Play::Undo,
    ] {
        player.play(play);
        bottoms.push(crate_bottom(&player));
    }
    assert_eq!(bottoms, [0.0, 0.0, 1.5, 2.0, 2.0, 0.0, 2.0, 1.0, 2.0, 0.0, 1.0, 1.0]);
}

#[test]
fn an_edit_stops_a_run_and_puts_the_robot_back() {
    let level = one_crate();
    let mut player = Player::begin(&level);
    player.play(put_crate_at(2.5));
    player.play(Play::Go);
    (0..30).for_each(|_| player.0.tick());
    assert_eq!((player.attempt().phase(), player.status(0)), (Phase::Running, Status::Driving));
    player.play(Play::Undo);
    assert_eq!(player.0.run(), 0);
    assert_eq!(
        (player.attempt().phase(), player.pose(0)),
        (Phase::Editing, level.robots[0].trip.start)
    );
}

#[test]
fn a_puzzle_is_changed_only_by_playing_it() {
    let mut player = Player::begin(&one_crate());
    let wrong_edit = Command::Play(Play::Edit(Edit::AddMove(Move::Turn(1))));
    assert_eq!(player.0.send(Command::RemoveObstacle(ObstacleId(0))), Err(Refusal::InPuzzle));
    assert_eq!(player.0.send(wrong_edit), Err(Refusal::UnsuitedEdit));
    player.play(Play::Hint);
    player.play(Play::Hint);
    assert_eq!(player.attempt().hints().len(), 1);

    player.0.send(Command::Load(one_crate())).unwrap();
    assert_eq!(player.0.send(Command::Play(Play::Go)), Err(Refusal::NoPuzzle));
}

#[test]
fn arriving_gives_the_verdict_of_go_with_no_replay() {
    let level = &campaign()[0].levels[0].level;
    let solution = level.puzzle.as_ref().unwrap().solution.clone().unwrap();
    let ending = |play| {
        let mut simulation = Simulation::new(level.clone()).unwrap();
        simulation.send(Command::Begin(level.clone())).unwrap();
        for play in [Play::Adopt(solution.clone()), play] {
            simulation.send(Command::Play(play)).unwrap();
        }
        let ticks = (0..10_000).find(|_| {
            simulation.tick();
            simulation.resource::<Attempt>().phase() == Phase::Finished
        });
        let stars = simulation.resource::<Attempt>().verdict().unwrap().stars();
        (
            ticks.unwrap(),
            (stars, simulation.pose(RobotId::FIRST), simulation.status(RobotId::FIRST)),
        )
    };
    let [(replay, replayed), (at_once, arrived)] = [Play::Go, Play::Arrive].map(ending);
    assert_eq!((arrived, replayed.0), (replayed, 3));
    assert!(at_once < 4 && replay > 50, "{at_once}, {replay}");
}
