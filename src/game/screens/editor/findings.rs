//! Keeps an [`Analysis`] of the document up to date, off the main thread.

use std::sync::Arc;
use std::time::Duration;

use bevy::prelude::*;

use super::schedule::EditorSystems;
use super::state::Editor;
use crate::editing::{Analysis, Way};
use crate::game::base::{CachedTask, KeyedTask, Redraw};
use crate::geometry::Segment;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Findings>();
    app.add_systems(Update, (analyse, measure).chain().in_set(EditorSystems::Follow));
}

/// An analysis that is a little behind, as in a drag, is shown as if it were current.
const DELAY: Duration = Duration::from_millis(600);

#[derive(Resource, Default)]
pub(super) struct Findings {
    analysing: KeyedTask<(u64, Analysis)>,
    /// With the revision that it is about.
    latest: Option<(u64, Analysis)>,
    is_current: bool,
    /// When the latest was last current, or arrived.
    fresh_at: Duration,
    pub is_overdue: bool,
    measuring: CachedTask<(usize, Option<Segment>)>,
    /// On the way of the editor's robot.
    pub narrowest: Option<Segment>,
}

impl Findings {
    /// Good for showing, not for deciding.
    pub fn latest(&self) -> Option<&Analysis> {
        self.latest.as_ref().map(|(_, analysis)| analysis)
    }

    pub fn current(&self) -> Option<&Analysis> {
        self.latest().filter(|_| self.is_current)
    }

    pub fn way(&self, robot: usize) -> Option<&Way> {
        self.latest()?.ways.get(robot)?.as_ref()
    }
}

fn analyse(
    editor: Res<Editor>,
    time: Res<Time<Real>>,
    mut findings: ResMut<Findings>,
    mut redraw: ResMut<Redraw>,
) {
    let (revision, draft) = (editor.document.revision(), Arc::clone(editor.document.draft()));
    let is_new = findings.analysing.ask(revision, move || (revision, Analysis::of(&draft)));
    let arrival = findings.analysing.take(&mut redraw);
    if arrival.is_some() || (is_new && findings.is_current) {
        findings.fresh_at = time.elapsed();
    }
    findings.latest = arrival.or(findings.latest.take());
    findings.is_current = findings.latest.as_ref().is_some_and(|latest| latest.0 == revision);
    findings.is_overdue = !findings.is_current && time.elapsed() > findings.fresh_at + DELAY;
}

/// Apart from the analysis, since on a large map the roadmap takes far longer than the way.
fn measure(editor: Res<Editor>, mut findings: ResMut<Findings>, mut redraw: ResMut<Redraw>) {
    let (robot, revision) = (editor.robot, findings.latest.as_ref().map(|latest| latest.0));
    findings.narrowest = findings.way(robot).cloned().and_then(|Way { room, motion }| {
        let work = move || (robot, room.roadmap().narrowest_gap(&motion));
        let &(measured, gap) = findings.measuring.get(&mut redraw, (revision, robot), work)?;
        gap.filter(|_| measured == robot)
    });
}
