//! The role of each figure: by its paint, and then by the user's selectors.

use std::ops::Range;

use super::floors::Reading;
use super::{Drawing, Labels};
use crate::formats::{Role, Selector, text};
use crate::level::suggestion;

/// How long the list of selectors in a message may grow, in bytes.
const LIST_LENGTH: usize = 350;

#[derive(Clone, Copy, Default)]
pub(in crate::formats) struct Choice<'a> {
    pub(in crate::formats) only: &'a [Selector],
    pub(in crate::formats) roles: &'a [(Selector, Role)],
}

pub(super) struct Assignment {
    pub(super) role: Role,
    /// The figures that it clears.
    pub(super) erases: Range<usize>,
    /// Whether the user has had no say in it.
    pub(super) is_by_paint: bool,
}

impl Choice<'_> {
    pub(in crate::formats) fn is_empty(self) -> bool {
        self.only.is_empty() && self.roles.is_empty()
    }

    pub(super) fn assign(
        self,
        drawing: &Drawing,
        readings: &[Reading],
    ) -> Result<Vec<Assignment>, String> {
        let Drawing { labels, figures, .. } = drawing;
        let unmatched = |selector| no_match(selector, labels);
        let ruled = labels.last_matches(self.roles.iter().map(|it| &it.0)).map_err(unmatched)?;
        let chosen = labels.last_matches(self.only.iter()).map_err(unmatched)?;
        // A layer's white doors stay doors. A selector that chooses nothing but white means it.
        let mut chooses_ink = vec![false; self.only.len()];
        for (figure, reading) in figures.iter().zip(readings) {
            if let (Some(nth), Reading::Ink | Reading::GuessedFloor) =
                (chosen[figure.label.index()], reading)
            {
                chooses_ink[nth] = true;
            }
        }
        let assign = |(index, (figure, reading)): (usize, (&super::Figure, &Reading))| {
            let (look, chosen) = (figure.look.unwrap_or_default(), chosen[figure.label.index()]);
            let by_user = ruled[figure.label.index()].map(|nth| self.roles[nth].1);
            let role = by_user.unwrap_or(match (reading, chosen) {
                (Reading::Ink, None) if !self.only.is_empty() => Role::Decor,
                (Reading::Ink, _) | (Reading::GuessedFloor, Some(_)) => Role::Wall,
                (Reading::Ground, Some(nth)) if !chooses_ink[nth] => Role::Wall,
                _ => Role::Floor,
            });
            let erases = match role {
                Role::Floor if by_user.is_some() => 0..index,
                Role::Floor if drawing.ground.is_some() => look.hides_from.unwrap_or(index)..index,
                _ => 0..0,
            };
            Assignment { role, erases, is_by_paint: by_user.is_none() }
        };
        Ok(figures.iter().zip(readings).enumerate().map(assign).collect())
    }
}

fn no_match(selector: &Selector, labels: &Labels) -> String {
    let mut offered = labels.counts();
    // Ids are many, and say least.
    offered.sort_by_key(|(it, _)| (it.key() != selector.key(), it.key() == "id"));
    let alike = offered.iter().filter(|(it, _)| it.key() == selector.key());
    let values: Vec<&str> =
        alike.map(|(it, _)| it.value()).filter(|it| it.len() < LIST_LENGTH).collect();
    let mut list = String::new();
    for (other, _) in &offered {
        let entry = other.to_argument() + ", ";
        if list.len() + entry.len() > LIST_LENGTH {
            list += "more that `import --parts` lists, ";
            break;
        }
        list += &entry;
    }
    let (quoted, hint) =
        (text::quoted(&selector.to_string()), suggestion(selector.value(), &values));
    format!("no part matches {quoted}: the file has {list}{}{hint}", labels.numbers())
}
