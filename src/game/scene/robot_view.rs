//! A robot as the player sees it: eased where the world jumps, and steady where that flickers.

use std::time::Duration;

use bevy::ecs::query::QueryData;
use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::egui::Color32;

use crate::game::base::GameSystems;
use crate::game::base::colour::{self, Palette};
use crate::game::draw::Similarity;
use crate::game::ui::{Easing, Pointer, View};
use crate::geometry::position_of;
use crate::planning::{Jam, Motion, NoWay, Pose};
use crate::sim::{Clock, Errand, Route, Status};

pub(super) fn plugin(app: &mut App) {
    app.add_observer(add_view);
    app.add_systems(Update, (follow_status, follow_poses).chain().in_set(GameSystems::Animate));
}

/// A robot is often planning or covered for a frame or two, as while something is dragged. Only
/// what lasts so long is shown.
const DELAY: Duration = Duration::from_millis(350);

#[derive(Component)]
pub(crate) struct RobotView {
    pub transform: Similarity,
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
    pub palette: Palette,
    /// A goal that the screen shows whatever the robot has been told, and its colour.
    pub fixed_goal: Option<(Similarity, Color32)>,
    /// Where the player has put it, while the world has it elsewhere.
    pub held: Option<Pose>,
    /// Where it is pressed against the room.
    pub contacts: Vec<DVec2>,
    /// Whether it and its goal have an arrow, since its facing matters.
    pub shows_facing: bool,
    /// The seconds for which it has strained at a jam.
    pub strain: f64,
    /// Whether it has bumped into something, or would.
    pub winces: bool,
    /// Whether its way so far has touched anything.
    pub has_touched: bool,
    /// Whether it runs its way again after a win, when a point needs no outline.
    pub is_replaying: bool,
    /// How far its cheer has got, from 0 to 1.
    pub cheer: f64,
    /// Since when `status` has not been the robot's own.
    behind_since: Option<Duration>,
}

impl RobotView {
    pub fn route(&self) -> Option<&Route> {
        self.plan.as_ref().map(|(route, _)| route)
    }

    /// Where it has got stuck, once it is there.
    pub fn jam(&self) -> Option<&Jam> {
        self.route().filter(|_| self.status.has_stopped())?.jam.as_deref()
    }

    /// Whether a fragile load shows its cracks.
    pub fn is_damaged(&self) -> bool {
        self.has_touched || self.winces || self.jam().is_some()
    }

    /// A robot that cheers hops towards the viewer three times, each time less, and so looks larger.
    pub(super) fn size(&self) -> f64 {
        1.0 + 0.22 * (1.0 - self.cheer) * (3.0 * std::f64::consts::PI * self.cheer).sin().abs()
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

fn add_view(added: On<Add, Pose>, poses: Query<&Pose>, mut commands: Commands) -> Result {
    commands.entity(added.entity).insert(RobotView {
        transform: (*poses.get(added.entity)?).into(),
        gaze: DVec2::ZERO,
        status: Status::Planning,
        under_way: 0.0,
        plan: None,
        draft: None,
        plan_number: 0,
        palette: colour::AMBER,
        fixed_goal: None,
        held: None,
        contacts: Vec::new(),
        shows_facing: false,
        strain: 0.0,
        winces: false,
        is_replaying: false,
        has_touched: false,
        cheer: 0.0,
        behind_since: None,
    });
    Ok(())
}

#[derive(QueryData)]
#[query_data(mutable)]
struct RobotData {
    shown: &'static mut RobotView,
    pose: Ref<'static, Pose>,
    status: Ref<'static, Status>,
    errand: &'static Errand,
    route: Option<Ref<'static, Route>>,
}

fn follow_status(mut robots: Query<RobotData>, time: Res<Time<Real>>, mut easing: Easing) {
    for RobotDataItem { mut shown, pose, status, errand, route } in &mut robots {
        let may_pass = matches!(*status, Status::Planning | Status::Stuck(NoWay::StartBlocked));
        let is_new = shown.status != *status;
        if status.is_changed() {
            easing.redraw.request();
        }
        let now = time.elapsed();
        if may_pass && is_new && now < *shown.behind_since.get_or_insert(now) + DELAY {
            easing.redraw.poll_soon();
            continue;
        }
        (shown.status, shown.behind_since) = (*status, None);
        if let Some(route) = route.filter(|_| *status != Status::Planning)
            && (is_new || route.is_changed() || pose.is_changed())
        {
            let is_same = shown.route().is_some_and(|old| old.motion() == route.motion());
            shown.plan_number = shown.plan_number.wrapping_add((!is_same).into());
            shown.plan = Some((Route::clone(&route), *errand));
        }
    }
}

fn follow_poses(
    mut robots: Query<RobotData>,
    clock: Res<Clock>,
    fixed: Res<Time<Fixed>>,
    view: Res<View>,
    pointer: Res<Pointer>,
    mut easing: Easing,
) {
    for RobotDataItem { mut shown, pose, status, route, .. } in &mut robots {
        let pose = shown.held.unwrap_or(*pose);
        let RobotView { transform, gaze, under_way, draft, status: shown_status, .. } = &mut *shown;
        easing.fraction(under_way, *shown_status == Status::Driving || draft.is_some());
        let route = route.filter(|_| *status == Status::Driving && !clock.is_paused());
        if let Some(route) = &route {
            // Easing would cut the corners. Between two ticks, the route knows better.
            *transform = route.pose_in(fixed.overstep().as_secs_f64()).into();
            easing.redraw.request();
        } else {
            easing.position(&mut transform.position, position_of(pose.position), view.units(0.1));
            let turns = ((transform.angle - pose.angle) / 360.0).round();
            transform.angle -= turns * 360.0;
            easing.number(&mut transform.angle, pose.angle, 0.05);
        }
        let ahead = route.map(|route| position_of(route.pose_in(0.3).position));
        let sight = ahead.or(pointer.over_stage).map_or(DVec2::ZERO, |it| it - transform.position);
        easing.position(gaze, (sight / view.units(20.0)).clamp_length_max(1.0), 0.05);
    }
}
