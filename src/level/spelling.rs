//! What a mistyped word was meant to be.

/// How alike two words must be, from 0 to 1.
const LEAST_LIKENESS: f64 = 0.75;

/// The known word that is most like the one found, if any is near.
pub(crate) fn most_like<'a>(found: &str, known: &[&'a str]) -> Option<&'a str> {
    let found = found.to_lowercase();
    let rated = known.iter().map(|&word| (strsim::jaro(&found, &word.to_lowercase()), word));
    let near = rated.filter(|&(likeness, _)| likeness >= LEAST_LIKENESS);
    near.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, word)| word)
}

/// A question to end a message with, or nothing.
pub(crate) fn suggestion(found: &str, known: &[&str]) -> String {
    most_like(found, known).map(|word| format!(". Did you mean `{word}`?")).unwrap_or_default()
}
