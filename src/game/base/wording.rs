//! Scores and thresholds as the screen shows them.

use crate::level::Kind;

/// It is rounded to the worse side, so that it never seems to meet a threshold that it misses.
pub(crate) fn score(kind: Kind, score: f64) -> String {
    // As much as the stars forgive, in hundredths.
    const GRACE: f64 = 0.01;
    let hundredths = match kind {
        _ if kind.spec().is_count => return format!("{score:.0}"),
        _ if kind.wants_more() => (100.0 * score + GRACE).floor(),
        _ => (100.0 * score - GRACE).ceil().abs(),
    };
    format!("{:.2}", hundredths / 100.0)
}

pub(crate) fn threshold(kind: Kind, threshold: f64) -> String {
    format!("{} {threshold}", if kind.wants_more() { "at least" } else { "at most" })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::level::Thresholds;

    #[test]
    fn a_score_reads_as_meeting_a_threshold_exactly_if_it_does() {
        let stars = Thresholds::new(None, 2.5, 2.5);
        for kind in [Kind::Route, Kind::Sofa] {
            for exact in [0.0, 2.496, 2.4998, 2.49995, 2.5, 2.50005, 2.5002, 2.504] {
                let shown: f64 = score(kind, exact).parse().unwrap();
                assert_eq!(stars.earned(kind, shown), stars.earned(kind, exact), "{kind} {exact}");
            }
        }
        assert_eq!(score(Kind::Route, 0.0), "0.00");
    }
}
