//! Route: the player draws a way.

use super::spec::Spec;
use crate::game::base::colour;
use crate::game::screens::puzzle::robots::ShowsGoals;
use crate::game::screens::puzzle::way::{DragRule, SnapsToCorners, Way};
use crate::level::Lens;

pub(super) const SPEC: Spec = Spec {
    plugin: |_| {},
    equip: |entity, _| {
        _ = entity.insert((Way::default(), DragRule::Taut, SnapsToCorners, ShowsGoals))
    },
    measure: "Length so far",
    task: "arrive",
    gestures: &["Drag the robot, or use the arrow keys", "Click: add a waypoint"],
    praise: "There! But a shorter way exists.",
    explain: |_| None,
    colour: colour::ROBOT,
    lens: Some(Lens::GrownWalls),
};
