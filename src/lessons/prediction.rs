//! Questions about the next step, which the real run answers.

use std::collections::HashMap;

use fastrand::Rng;
use glam::DVec2;

use super::figure::{Figure, Placed};
use super::mark::{Mark, Role};

/// A long story asks only so many frames into it. Hardly anyone steps farther.
pub(super) const LAST_ASKED: usize = 400;
/// A story asks about so often, but once in no fewer and no more frames than these.
const USUAL_COUNT: usize = 5;
const SPACING: [usize; 2] = [4, 20];
/// The right place, and the wrong ones that are nearest to it.
const MOST_PLACES: usize = 4;

#[derive(Clone, Debug)]
pub(crate) struct Prediction {
    pub prompt: String,
    /// What the prompt speaks of.
    pub subject: Mark,
    pub choices: Choices,
    /// The index of the choice that the algorithm makes.
    pub right: usize,
}

/// At least two, all different.
#[derive(Clone, Debug)]
pub(crate) enum Choices {
    Words(Vec<String>),
    /// On the plane, in no order, since an order would often give the answer away.
    Places(Vec<DVec2>),
}

impl Choices {
    pub fn count(&self) -> usize {
        match self {
            Self::Words(words) => words.len(),
            Self::Places(places) => places.len(),
        }
    }
}

impl Prediction {
    /// `None` if two of the answers are the same.
    pub(super) fn of_words(
        prompt: String,
        subject: Figure,
        words: Vec<String>,
        right: usize,
    ) -> Option<Self> {
        let are_distinct = words.iter().enumerate().all(|(nth, it)| !words[..nth].contains(it));
        let subject = Role::Focus.of(subject);
        are_distinct.then_some(Self { prompt, subject, choices: Choices::Words(words), right })
    }

    /// `None` if there is no other place.
    pub(super) fn of_places(
        prompt: String,
        subject: Figure,
        right: DVec2,
        others: impl IntoIterator<Item = impl Placed>,
    ) -> Option<Self> {
        let mut others: Vec<DVec2> = others.into_iter().map(Placed::position).collect();
        others.sort_by(|a, b| a.distance_squared(right).total_cmp(&b.distance_squared(right)));
        let mut places = vec![right];
        for other in others {
            if places.len() < MOST_PLACES && !places.contains(&other) {
                places.push(other);
            }
        }
        Rng::with_seed(right.x.to_bits() ^ right.y.to_bits().rotate_left(32)).shuffle(&mut places);
        let right = places.iter().position(|&it| it == right).filter(|_| places.len() > 1)?;
        Some(Self {
            prompt,
            subject: Role::Focus.of(subject),
            choices: Choices::Places(places),
            right,
        })
    }

    fn answer(&self) -> String {
        match &self.choices {
            Choices::Words(words) => words[self.right].clone(),
            Choices::Places(_) => self.right.to_string(),
        }
    }
}

/// Of the predictions that a story offers, frame by frame, leaves a few. They are spread over it, and
/// have different answers where they can, so that none is won by repeating the last.
pub(super) fn thin_out(offered: &mut [&mut Option<Prediction>]) {
    let spacing = (offered.len() / USUAL_COUNT).clamp(SPACING[0], SPACING[1]);
    let (mut uses, mut earliest) = (HashMap::<String, usize>::new(), 0);
    for (start, stretch) in (0..).step_by(spacing).zip(offered.chunks_mut(spacing)) {
        let answers = stretch.iter().enumerate().filter(|(nth, _)| start + nth >= earliest);
        let answers = answers.filter_map(|(nth, it)| Some((nth, it.as_ref()?.answer())));
        // Of equals the last, by when the player has seen such a step.
        let kept = answers.rev().min_by_key(|(_, answer)| uses.get(answer).copied());
        for (nth, prediction) in stretch.iter_mut().enumerate() {
            prediction.take_if(|_| kept.as_ref().is_none_or(|it| it.0 != nth));
        }
        if let Some((nth, answer)) = kept {
            *uses.entry(answer).or_default() += 1;
            earliest = start + nth + spacing / 2 + 1;
        }
    }
}
