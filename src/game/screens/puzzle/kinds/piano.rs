//! Piano: the player slides and turns a load.

use super::spec::Spec;
use crate::game::base::colour;
use crate::game::screens::puzzle::robots::ShowsGoals;
use crate::game::screens::puzzle::way::{SnapsToCorners, Way};
use crate::level::{Lens, Miss};

pub(super) const SPEC: Spec = Spec {
    plugin: |_| {},
    equip: |entity, _| _ = entity.insert((Way::default(), SnapsToCorners, ShowsGoals)),
    measure: "Moves so far",
    task: "arrive",
    gestures: &[
        "Click: slide",
        "Knob, wheel, Q, E: turn",
        "Drag a stop: move it",
        "Right-click: remove it",
    ],
    praise: "There! But it can be done in fewer moves.",
    explain: |miss| match miss {
        Miss::Collides(..) => Some("The load bumps into something at the cross."),
        _ => None,
    },
    colour: colour::ROBOT,
    lens: Some(Lens::GrownWalls),
};
