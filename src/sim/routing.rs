//! Keeps each robot's [`Route`] as new as the world and its [`Errand`].

use bevy::ecs::query::QueryData;
use bevy::prelude::*;

use super::generation::{Generation, Generations};
use super::job::Job;
use super::request::RouteRequest;
use super::robot::{RobotPlanner, Steps};
use super::script::Script;
use super::{Errand, Route, SimSystems, Status, Workshop};
use crate::planning::{Method, Pose};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<RouteMethod>();
    app.add_systems(PreUpdate, receive_routes.in_set(SimSystems::Receive));
    app.add_systems(Last, ask_for_routes.in_set(SimSystems::Ask));
}

/// How all robots find their way.
#[derive(Resource, Debug, Default, PartialEq, Deref)]
pub struct RouteMethod(pub(super) Method);

#[derive(Component, Default)]
pub(crate) struct Routing {
    job: Job<Generation, Route>,
}

#[derive(QueryData)]
#[query_data(mutable)]
struct RoutedRobot {
    planner: Ref<'static, RobotPlanner>,
    errand: Ref<'static, Errand>,
    /// Renewed whenever the robot is set down, which is the only jump that its pose can make.
    steps: Ref<'static, Steps>,
    pose: &'static Pose,
    script: Option<&'static Script>,
    status: &'static mut Status,
    routing: &'static mut Routing,
}

fn ask_for_routes(
    mut robots: Query<RoutedRobot>,
    method: Res<RouteMethod>,
    workshop: Res<Workshop>,
    mut generations: ResMut<Generations>,
) {
    for mut robot in &mut robots {
        let RoutedRobotItem { planner, errand, steps, pose, .. } = &robot;
        if planner.is_changed() || errand.is_changed() || steps.is_changed() || method.is_changed()
        {
            let (planner, errand) = (RobotPlanner::clone(planner), **errand);
            let request = RouteRequest { planner, method: method.0, steps: **steps, pose: **pose };
            let script = robot.script.filter(|_| errand == Errand::Perform).map(|it| it.0.clone());
            let work = move || script.unwrap_or_else(|| request.route(errand));
            robot.routing.job.ask_instead(&workshop, generations.fresh(), work);
            *robot.status = Status::Planning;
        }
    }
}

fn receive_routes(
    mut robots: Query<(Entity, &mut Routing, &mut Status)>,
    workshop: Res<Workshop>,
    mut commands: Commands,
) {
    for (entity, mut routing, mut status) in &mut robots {
        if let Some(route) = routing.job.answer(&workshop) {
            *status = route.status();
            commands.entity(entity).insert(route);
        }
    }
}
