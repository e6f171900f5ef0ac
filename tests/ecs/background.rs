//! The world as the game runs it, where an answer may come frames after its question.

use std::sync::{Arc, Barrier, Mutex, MutexGuard, PoisonError};

use bevy::prelude::*;
use bevy::tasks::AsyncComputeTaskPool;
use bevy::time::TimeUpdateStrategy;
use wiggle_room::planning::{ConfigurationSpace, MotionChecker, Pose};
use wiggle_room::sim::{
    Command, CurrentRoom, Derived, ObstacleId, Route, SimPlugin, Simulation, Status, Target,
    Workshop,
};

use crate::rooms::{CRATE, at, block, hall};

/// Occupies every thread of the pool, so that no work finishes until it is dropped.
struct Holdup(Arc<Barrier>);

impl Holdup {
    fn new() -> Self {
        let pool = AsyncComputeTaskPool::get();
        let barrier = Arc::new(Barrier::new(pool.thread_num() + 1));
        for _ in 0..pool.thread_num() {
            let barrier = Arc::clone(&barrier);
            pool.spawn(async move { [barrier.wait(), barrier.wait()] }).detach();
        }
        barrier.wait();
        Self(barrier)
    }
}

impl Drop for Holdup {
    fn drop(&mut self) {
        self.0.wait();
    }
}

fn of_robot<C: Component + Clone>(app: &mut App) -> C {
    app.world_mut().query::<&C>().single(app.world()).unwrap().clone()
}

fn send(app: &mut App, command: Command) {
    app.world_mut().write_message(command);
    app.update();
}

fn space(app: &App) -> &Derived<ConfigurationSpace> {
    app.world().resource()
}

fn is_busy(app: &App) -> bool {
    app.world().resource::<Workshop>().is_busy()
}

/// Two tests that held up the pool at once would each get some of its threads, and wait for ever.
fn take_turn() -> MutexGuard<'static, ()> {
    static POOL: Mutex<()> = Mutex::new(());
    POOL.lock().unwrap_or_else(PoisonError::into_inner)
}

fn driving_in_the_hall() -> (App, MutexGuard<'static, ()>) {
    let (mut app, turn) = (App::new(), take_turn());
    app.add_plugins((MinimalPlugins, SimPlugin::in_background()));
    app.insert_resource(TimeUpdateStrategy::FixedTimesteps(0));
    send(&mut app, Command::Load(hall()));
    while is_busy(&app) {
        app.update();
    }
    app.insert_resource(TimeUpdateStrategy::FixedTimesteps(1));
    assert_eq!(of_robot::<Status>(&mut app), Status::Driving);
    (app, turn)
}

#[test]
fn a_stale_result_is_never_used() {
    let (mut app, _turn) = driving_in_the_hall();

    // Work begins on a hall with no crate. Before it is done, a wall stands on the straight way.
    let holdup = Holdup::new();
    send(&mut app, Command::RemoveObstacle(CRATE));
    send(&mut app, Command::AddObstacle(block(at(5.0, 2.0), at(6.0, 12.0))));
    let halt: Pose = of_robot(&mut app);
    for _ in 0..10 {
        app.update();
        assert_eq!(of_robot::<Status>(&mut app), Status::Planning);
        assert_eq!(of_robot::<Pose>(&mut app), halt);
        assert!(space(&app).current().is_none() && space(&app).latest().is_some());
    }

    // A world that waits for its results does not depend on the pool.
    assert!(Simulation::new(hall()).unwrap().run() > 0);

    drop(holdup);
    while is_busy(&app) {
        app.update();
        assert!(space(&app).current().is_none_or(|space| !space.contains(at(5.5, 6.0))));
        if of_robot::<Status>(&mut app) == Status::Planning {
            assert_eq!(of_robot::<Pose>(&mut app), halt);
        } else {
            let route: Route = of_robot(&mut app);
            assert!(route.motion().poses().iter().any(|pose| pose.position.y() < at(0.0, 2.0).y()));
        }
    }
    assert_ne!(of_robot::<Status>(&mut app), Status::Planning);
    assert_eq!(space(&app).builds(), 2);
}

#[test]
fn a_robot_drives_on_while_a_distant_obstacle_is_nudged_in_every_frame() {
    let (mut app, _turn) = driving_in_the_hall();
    send(&mut app, Command::AddObstacle(block(at(1.0, 0.5), at(2.0, 1.0))));
    while is_busy(&app) {
        app.update();
    }
    let expected = of_robot::<Route>(&mut app).pose_in(60.0 / 64.0);
    let holdup = Holdup::new();
    for _ in 0..60 {
        send(&mut app, Command::MoveObstacle(ObstacleId(1), at(0.01, 0.0) - at(0.0, 0.0)));
    }
    assert_eq!(of_robot::<Pose>(&mut app), expected);

    // The routes that come in were planned from far behind it, and it joins them with no jump.
    drop(holdup);
    drive_on(&mut app, |app| {
        send(app, Command::MoveObstacle(ObstacleId(1), at(0.0, 1e-4) - at(0.0, 0.0)))
    });
    assert_eq!(of_robot::<Pose>(&mut app).position, at(18.0, 6.0));
}

/// Runs frames until the robot arrives. It never jumps, and never overlaps anything.
fn drive_on(app: &mut App, mut frame: impl FnMut(&mut App)) {
    let shape = of_robot(app);
    while of_robot::<Status>(app) != Status::Arrived {
        let before = Vec2::from(of_robot::<Pose>(app).position);
        frame(app);
        let checker = MotionChecker::new(app.world().resource::<CurrentRoom>(), &shape);
        assert_eq!(checker.check_pose(of_robot(app)), Ok(()));
        assert!(before.distance(of_robot::<Pose>(app).position.into()) < 0.08);
    }
}

#[test]
fn a_robot_with_a_moving_target_drives_on_and_joins_the_way_to_where_that_is_now() {
    let (mut app, _turn) = driving_in_the_hall();
    let robot =
        app.world_mut().query_filtered::<Entity, With<Status>>().single(app.world()).unwrap();
    let holdup = Holdup::new();
    for frame in 0..=40 {
        app.world_mut().entity_mut(robot).insert(Target::at((18.0, 6.0 - f64::from(frame) / 8.0)));
        app.update();
        assert_eq!(of_robot::<Status>(&mut app), Status::Driving);
    }
    drop(holdup);
    drive_on(&mut app, App::update);
    assert_eq!(of_robot::<Pose>(&mut app).position, at(18.0, 1.0));
}

#[test]
fn a_load_drops_the_last_levels_space_and_does_not_wait_for_its_work() {
    let (mut app, _turn) = (App::new(), take_turn());
    app.add_plugins((MinimalPlugins, SimPlugin::in_background()));
    let finish = |app: &mut App| {
        while is_busy(app) {
            app.update();
        }
    };
    send(&mut app, Command::Load(hall()));
    finish(&mut app);
    let builds = space(&app).builds();

    let holdup = Holdup::new();
    send(&mut app, Command::RemoveObstacle(CRATE));
    assert!(space(&app).latest().is_some());
    send(&mut app, Command::Load(hall()));
    assert!(space(&app).latest().is_none());
    drop(holdup);
    finish(&mut app);
    assert_eq!(space(&app).builds(), builds + 1);
    assert!(!space(&app).current().unwrap().contains(at(10.0, 6.0)));
}
