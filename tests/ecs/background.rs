//! The world as the game runs it, where an answer may come frames after its question.

use std::sync::{Arc, Barrier};

use bevy::prelude::*;
use bevy::tasks::AsyncComputeTaskPool;
use bevy::time::TimeUpdateStrategy;
use wiggle_room::planning::{ConfigurationSpace, Pose};
use wiggle_room::sim::{Command, Derived, Route, SimPlugin, Simulation, Status, Workshop};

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

#[test]
fn a_stale_result_is_never_used() {
    let mut app = App::new();
    app.add_plugins((MinimalPlugins, SimPlugin::in_background()));
    app.insert_resource(TimeUpdateStrategy::FixedTimesteps(0));
    send(&mut app, Command::Load(hall()));
    while is_busy(&app) {
        app.update();
    }
    app.insert_resource(TimeUpdateStrategy::FixedTimesteps(1));
    assert_eq!(of_robot::<Status>(&mut app), Status::Driving);

    // Work begins on a hall with no crate. Before it is done, a wall stands on the straight way.
    let holdup = Holdup::new();
    send(&mut app, Command::RemoveObstacle(CRATE));
    let halt: Pose = of_robot(&mut app);
    send(&mut app, Command::AddObstacle(block(at(5.0, 2.0), at(6.0, 12.0))));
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
fn a_load_drops_the_last_levels_space_and_does_not_wait_for_its_work() {
    let mut app = App::new();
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
