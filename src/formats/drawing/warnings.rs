//! What was moved, repaired or skipped on the way from a drawing to a level.

/// A name for one thing and for many.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::formats) struct Noun(pub &'static str, pub &'static str);

impl Noun {
    pub(in crate::formats) const POINT: Self = Self("point", "points");

    pub(in crate::formats) const EMPTY_GEOMETRY: Self = Self("empty geometry", "empty geometries");

    pub(in crate::formats) fn counted(self, count: usize) -> String {
        format!("{count} {}", if count == 1 { self.0 } else { self.1 })
    }
}

#[derive(Default)]
pub(in crate::formats) struct Warnings {
    sentences: Vec<String>,
    skipped: Vec<(Noun, usize)>,
}

impl Warnings {
    pub(in crate::formats) fn push(&mut self, sentence: impl Into<String>) {
        self.sentences.push(sentence.into());
    }

    pub(in crate::formats) fn skip(&mut self, count: usize, what: Noun) {
        match self.skipped.iter_mut().find(|(noun, _)| *noun == what) {
            Some((_, so_far)) => *so_far += count,
            None => self.skipped.extend((count > 0).then_some((what, count))),
        }
    }

    /// Why there is no level.
    pub(super) fn nothing_drawn(&self) -> String {
        let skipped = self.all_skipped().map(|skipped| format!(" ({skipped})"));
        format!("the drawing holds no polygon and no line{}", skipped.unwrap_or_default())
    }

    pub(super) fn into_sentences(self) -> Vec<String> {
        self.all_skipped().into_iter().chain(self.sentences).collect()
    }

    fn all_skipped(&self) -> Option<String> {
        let kinds: Vec<_> = self.skipped.iter().map(|&(noun, count)| noun.counted(count)).collect();
        (!kinds.is_empty()).then(|| format!("skipped {}", kinds.join(", ")))
    }
}
