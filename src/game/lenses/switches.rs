//! Which lenses are on.

use std::collections::{BTreeMap, BTreeSet};

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use crate::game::base::{GameSystems, Theme};
use crate::game::scene::Inflation;
use crate::game::ui::Easing;
use crate::level::Lens;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, fade.in_set(GameSystems::Animate));
    let is_needed = |lenses: Single<&Lenses>| lenses.is_lit.contains(&true);
    app.configure_sets(Update, LensSystems.after(fade).run_if(is_needed));
    app.configure_sets(EguiPrimaryContextPass, LensSystems.run_if(is_needed));
}

/// Those of the lenses that are seldom on. They run while one shows, and once more to clear up.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct LensSystems;

#[derive(Clone, Copy, Default)]
struct Switch {
    is_on: bool,
    opacity: f64,
}

/// Each screen that shows a room spawns one.
#[derive(Component, Default)]
#[require(Inflation)]
pub(crate) struct Lenses {
    switches: BTreeMap<Lens, Switch>,
    /// Any other shows nothing, even if it is on. `None` allows all.
    allowed: Option<BTreeSet<Lens>>,
    /// The index of the card's open page.
    pub(super) page: usize,
    /// The trees look for the corners nearest the pointer, and not for those in a box round it.
    pub(super) asks_nearest: bool,
    /// None shows, though each stays switched as it is.
    pub is_muted: bool,
    /// Whether one with [`LensSystems`] showed in the last frame, and does in this.
    is_lit: [bool; 2],
}

impl Lenses {
    pub fn showing(on: impl IntoIterator<Item = Lens>) -> Self {
        let mut lenses = Self::default();
        on.into_iter().for_each(|lens| *lenses.switch(lens) = true);
        lenses
    }

    /// The others go dark at once, so that no glimpse gives a puzzle away.
    pub fn allow_only(&mut self, allowed: BTreeSet<Lens>) {
        let locked = self.switches.iter_mut().filter(|(lens, _)| !allowed.contains(lens));
        locked.for_each(|(_, switch)| switch.opacity = 0.0);
        self.allowed = Some(allowed);
    }

    pub fn allows(&self, lens: Lens) -> bool {
        self.allowed.as_ref().is_none_or(|allowed| allowed.contains(&lens))
    }

    pub fn switched_on(&self) -> Vec<Lens> {
        self.switches.iter().filter(|(_, switch)| switch.is_on).map(|(&lens, _)| lens).collect()
    }

    /// Whether it is on.
    pub fn switch(&mut self, lens: Lens) -> &mut bool {
        &mut self.switches.entry(lens).or_default().is_on
    }

    pub(super) fn opacity(&self, lens: Lens) -> f64 {
        self.switches.get(&lens).map_or(0.0, |switch| switch.opacity)
    }
}

fn fade(mut lenses: Single<&mut Lenses>, theme: Res<Theme>, mut easing: Easing) {
    let is_shown = !lenses.is_muted && theme.blueprint > 0.5;
    let Lenses { switches, allowed, .. } = &mut **lenses;
    for (lens, switch) in switches {
        let is_allowed = allowed.as_ref().is_none_or(|allowed| allowed.contains(lens));
        easing.fraction(&mut switch.opacity, switch.is_on && is_allowed && is_shown);
    }
    let mut shown = lenses.switches.iter().filter(|(_, switch)| switch.opacity > 0.0);
    lenses.is_lit = [
        lenses.is_lit[1],
        shown.any(|(lens, _)| ![Lens::GrownWalls, Lens::Roadmap].contains(lens)),
    ];
}
