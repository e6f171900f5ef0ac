//! A robot as the player sees it: eased where the world jumps, and steady where that flickers.

use std::time::Duration;

use bevy::ecs::query::QueryData;
use bevy::math::DVec2;
use bevy::prelude::*;

use super::figure::Stance;
use crate::game::GameSystems;
use crate::game::easing::Easing;
use crate::game::gui::Pointer;
use crate::game::theme::colour::{self, Livery};
use crate::game::view::View;
use crate::geometry::place_of;
use crate::planning::{Motion, NoWay, Pose};
use crate::sim::{Clock, Errand, Route, Status};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, cast_actors.in_set(GameSystems::Prepare));
    app.add_systems(Update, (update_news, follow_poses).chain().in_set(GameSystems::Animate));
}

/// A robot is often planning or covered for a frame or two, as while something is dragged. Only
/// what lasts so long is shown.
const PATIENCE: Duration = Duration::from_millis(350);

#[derive(Component)]
pub(in crate::game) struct Actor {
    pub stance: Stance,
    /// Where it looks. At most 1 long.
    pub gaze: DVec2,
    pub status: Status,
    /// Eases to 1 while it has some way to go, and back to 0.
    pub under_way: f64,
    /// The route that goes with `status`, and the errand that it was planned for.
    pub plan: Option<(Route, Errand)>,
    /// The way that the player is making for it.
    draft: Option<Motion>,
    /// Changes whenever the plan or the draft does.
    pub plan_number: u32,
    pub livery: Livery,
    /// Whether it has bumped into something, or would.
    pub winces: bool,
    /// How far its cheer has got, from 0 to 1.
    pub cheer: f64,
    /// Since when `status` has not been the robot's own.
    behind_since: Option<Duration>,
}

impl Actor {
    pub fn route(&self) -> Option<&Route> {
        self.plan.as_ref().map(|(route, _)| route)
    }

    /// The way that the swept band and the lenses are about.
    pub fn way(&self) -> Option<&Motion> {
        self.draft.as_ref().or(self.route().map(Route::motion))
    }

    pub fn set_draft(&mut self, draft: Option<Motion>) {
        self.plan_number = self.plan_number.wrapping_add((draft != self.draft).into());
        self.draft = draft;
    }
}

fn cast_actors(robots: Query<(Entity, &Pose), Without<Actor>>, mut commands: Commands) {
    for (entity, &pose) in &robots {
        commands.entity(entity).insert(Actor {
            stance: pose.into(),
            gaze: DVec2::ZERO,
            status: Status::Planning,
            under_way: 0.0,
            plan: None,
            draft: None,
            plan_number: 0,
            livery: colour::AMBER,
            winces: false,
            cheer: 0.0,
            behind_since: None,
        });
    }
}

#[derive(QueryData)]
#[query_data(mutable)]
struct Cast {
    actor: &'static mut Actor,
    pose: Ref<'static, Pose>,
    status: Ref<'static, Status>,
    errand: &'static Errand,
    route: Option<Ref<'static, Route>>,
}

fn update_news(mut robots: Query<Cast>, time: Res<Time<Real>>, mut easing: Easing) {
    for CastItem { mut actor, pose, status, errand, route } in &mut robots {
        let may_pass = matches!(*status, Status::Planning | Status::Stuck(NoWay::StartBlocked));
        let is_news = actor.status != *status;
        if status.is_changed() {
            easing.pace.stay_awake();
        }
        let now = time.elapsed();
        if may_pass && is_news && now < *actor.behind_since.get_or_insert(now) + PATIENCE {
            easing.pace.look_again_soon();
            continue;
        }
        (actor.status, actor.behind_since) = (*status, None);
        if let Some(route) = route.filter(|_| *status != Status::Planning)
            && (is_news || route.is_changed() || pose.is_changed())
        {
            let is_same = actor.route().is_some_and(|old| old.motion() == route.motion());
            actor.plan_number = actor.plan_number.wrapping_add((!is_same).into());
            actor.plan = Some((Route::clone(&route), *errand));
        }
    }
}

fn follow_poses(
    mut robots: Query<Cast>,
    clock: Res<Clock>,
    fixed: Res<Time<Fixed>>,
    view: Res<View>,
    pointer: Res<Pointer>,
    mut easing: Easing,
) {
    for CastItem { mut actor, pose, status, route, .. } in &mut robots {
        let Actor { stance, gaze, under_way, draft, status: shown_status, .. } = &mut *actor;
        easing.share(under_way, *shown_status == Status::Driving || draft.is_some());
        let route = route.filter(|_| *status == Status::Driving && !clock.is_paused());
        if let Some(route) = &route {
            // Easing would cut the corners. Between two ticks, the route knows better.
            *stance = route.pose_in(fixed.overstep().as_secs_f64()).into();
            easing.pace.stay_awake();
        } else {
            easing.place(&mut stance.place, place_of(pose.position), view.units(0.1));
            let turns = ((stance.angle - pose.angle) / 360.0).round();
            stance.angle -= turns * 360.0;
            easing.number(&mut stance.angle, pose.angle, 0.05);
        }
        let ahead = route.map(|route| place_of(route.pose_in(0.3).position));
        let sight = ahead.or(pointer.hover).map_or(DVec2::ZERO, |it| it - stance.place);
        easing.place(gaze, (sight / view.units(20.0)).clamp_length_max(1.0), 0.05);
    }
}
