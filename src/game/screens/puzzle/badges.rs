//! Awards the badges of a win.

use bevy::prelude::*;

use super::conduct::Conduct;
use super::kinds;
use super::schedule::PuzzleSystems;
use super::win::{Outcome, Standing};
use crate::game::state::{Badge, Progress};
use crate::level::Kind;
use crate::sim::Attempt;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, award.in_set(PuzzleSystems::Payoff));
}

/// Its name, and what earns it.
pub(super) fn describe(badge: Badge, kind: Kind) -> (&'static str, &'static str) {
    match badge {
        Badge::Optimum if kind.spec().optimal_method.is_some() => {
            ("Perfect", "No better answer exists.")
        }
        Badge::Optimum => ("Best known", "As good as the best answer known."),
        Badge::NoHints => ("No hints", "Three stars, with no hint and nothing given away."),
        Badge::Feat => (kinds::spec(kind).feat.name, kinds::spec(kind).feat.demand),
    }
}

fn is_earned(badge: Badge, kind: Kind, standing: Option<Standing>, conduct: &Conduct) -> bool {
    match badge {
        Badge::Optimum => standing.is_some_and(|it| it != Standing::Behind),
        Badge::NoHints => !conduct.is_recalled && !conduct.has_asked,
        Badge::Feat => !conduct.is_recalled && (kinds::spec(kind).feat.is_met)(conduct),
    }
}

fn award(
    attempt: Res<Attempt>,
    mut outcome: Single<&mut Outcome>,
    conduct: Single<&Conduct>,
    mut progress: ResMut<Progress>,
) {
    let (kind, level) = (attempt.puzzle().kind(), attempt.level());
    let standing = outcome.standing(kind);
    let Some(win) = outcome.win.as_mut().filter(|win| win.stars == 3) else { return };
    for badge in Badge::ALL {
        win.badges[badge as usize] |= is_earned(badge, kind, standing, &conduct);
        // Any change to the progress would have the save compared.
        if win.badges[badge as usize] && !progress.has_badge(level, badge) {
            progress.award(level, badge);
        }
    }
}
