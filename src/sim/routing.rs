//! Keeps each robot's [`Route`] as new as the world and its [`Errand`].

use std::sync::Arc;

use bevy::ecs::query::QueryData;
use bevy::prelude::*;

use super::generation::{Generation, Generations};
use super::handover::{Additions, joined};
use super::job::Job;
use super::planners::RobotPlanner;
use super::request::RouteRequest;
use super::script::Script;
use super::speed::Speeds;
use super::steps::Steps;
use super::{
    CurrentRoom, Depenetrate, DesiredVelocity, Errand, Route, SimSystems, Status, Target, Workshop,
};
use crate::planning::{ConfigurationSpace, Method, Pose};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<RouteMethod>();
    let is_busy = |workshop: Res<Workshop>| workshop.is_busy();
    app.add_systems(PreUpdate, receive_routes.run_if(is_busy).in_set(SimSystems::Receive));
    app.add_systems(Last, (retime_routes, ask_for_routes).chain().in_set(SimSystems::Ask));
}

/// How all robots find their way.
#[derive(Resource, Debug, Default, PartialEq, Deref)]
pub struct RouteMethod(pub(super) Method);

#[derive(Component, Default)]
pub(super) struct Routing {
    job: Job<Generation, Answer>,
    newest: Generation,
    /// What the newest question was asked for: the robot's shape, and whether it depenetrates.
    asked_for: (Generation, bool),
    /// Whether work has been cancelled since the last answer.
    has_cancelled: bool,
}

struct Answer {
    route: Route,
    /// For a robot that may drive on meanwhile, the space in which it can join the route.
    space: Option<Arc<ConfigurationSpace>>,
}

#[derive(QueryData)]
#[query_data(mutable)]
pub(super) struct RoutedRobot {
    entity: Entity,
    planner: Ref<'static, RobotPlanner>,
    errand: Ref<'static, Errand>,
    /// It counts as changed whenever the robot is off its route, as after it is set down.
    steps: &'static mut Steps,
    pose: &'static Pose,
    speeds: &'static Speeds,
    script: Option<&'static Script>,
    status: &'static mut Status,
    routing: &'static mut Routing,
    route: Option<&'static mut Route>,
    has_target: Has<Target>,
    depenetrates: Has<Depenetrate>,
    is_steered: Has<DesiredVelocity>,
}

fn retime_routes(mut routes: Query<(&mut Route, &Speeds), Changed<Speeds>>) {
    routes.iter_mut().for_each(|(mut route, &speeds)| route.retime(speeds));
}

fn ask_for_routes(
    mut robots: Query<RoutedRobot>,
    (method, room): (Res<RouteMethod>, Res<CurrentRoom>),
    workshop: Res<Workshop>,
    mut generations: ResMut<Generations>,
) {
    let mut additions = Additions::new(&room);
    for mut robot in &mut robots {
        let asked_for = (robot.planner.shape, robot.depenetrates || robot.is_steered);
        let errand = *robot.errand;
        // After any of these, neither the old route nor one that is being planned is of use.
        let starts_afresh = robot.steps.is_changed()
            || method.is_changed()
            || robot.routing.asked_for != asked_for
            || robot.errand.is_changed() && !robot.has_target;
        if !(starts_afresh || robot.planner.is_changed() || robot.errand.is_changed()) {
            continue;
        }
        let may_go_on = !starts_afresh && !workshop.waits && errand != Errand::Perform;
        let goes_on = may_go_on
            && robot.route.as_mut().map(Mut::bypass_change_detection).is_some_and(|route| {
                route.is_provisional |= robot.errand.is_changed() || route.shortfall().is_some();
                *robot.status != Status::Planning
                    && route.status() == *robot.status
                    && additions.confirm(route, &robot.planner)
            });
        if !goes_on {
            *robot.status = Status::Planning;
        }

        let request = RouteRequest {
            planner: RobotPlanner::clone(&robot.planner),
            method: method.0,
            steps: *robot.steps,
            pose: *robot.pose,
            depenetrates: asked_for.1,
        };
        let script = robot.script.filter(|_| errand == Errand::Perform).map(|it| it.0.clone());
        let work = move || {
            let route =
                script.unwrap_or_else(|| request.route(errand)).planned_by(&request.planner);
            let is_wanted = may_go_on && request.steps.is_whole(request.pose.angle);
            let space = is_wanted.then(|| request.planner.try_space(request.pose.angle).ok());
            Answer { route, space: space.flatten() }
        };
        let routing = &mut *robot.routing;
        (routing.newest, routing.asked_for) = (generations.fresh(), asked_for);
        // Were stale work always cancelled, a room that changes in every frame would get no answer.
        if may_go_on && routing.has_cancelled {
            routing.job.ask(&workshop, routing.newest, work);
        } else {
            routing.has_cancelled = routing.job.is_running();
            routing.job.ask_instead(&workshop, routing.newest, work);
        }
    }
}

pub(super) fn receive_routes(
    mut robots: Query<RoutedRobot>,
    room: Res<CurrentRoom>,
    workshop: Res<Workshop>,
    mut commands: Commands,
) {
    let mut additions = Additions::new(&room);
    for mut robot in &mut robots {
        let Some((question, Answer { mut route, space })) = robot.routing.job.any_answer(&workshop)
        else {
            continue;
        };
        robot.routing.has_cancelled = false;
        route.retime(*robot.speeds);
        let is_newest = question == robot.routing.newest;
        let moves_by_itself = robot.is_steered || *robot.errand == Errand::Perform;
        let route = if moves_by_itself {
            Some(route)
        } else {
            joined(route, *robot.pose, space.as_deref())
        };
        let Some(mut route) = route else {
            if is_newest {
                *robot.status = Status::Planning;
                robot.steps.set_changed();
            }
            continue;
        };
        // A stale route will do until the next, if it leads somewhere and is still free.
        route.is_provisional = !is_newest && !route.fulfils(*robot.errand);
        if is_newest
            || route.status() != Status::Planning && additions.confirm(&mut route, &robot.planner)
        {
            *robot.status = route.status();
            commands.entity(robot.entity).try_insert(route);
        }
    }
}
