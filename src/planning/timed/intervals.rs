//! Sets of times.

/// A first and a last time. Either may be infinite.
pub(super) type Interval = [f64; 2];

/// Open intervals in which something cannot be done.
#[derive(Debug, Default)]
pub(super) struct Blocked(Vec<Interval>);

impl Blocked {
    /// It is widened a little, so that rounding leaves no gap between two that meet. Its end moves
    /// more, so that whoever waits for it does not seem to block the one that it waited for.
    pub fn add(&mut self, [first, last]: Interval) {
        let slack = |time: f64| 1e-9 + 1e-13 * time.abs();
        self.0.push([first - slack(first), last + 16.0 * slack(last)]);
    }

    /// Sorts them and joins those that meet. The questions below need that.
    pub fn merged(mut self) -> Self {
        self.0.sort_unstable_by(|a, b| a[0].total_cmp(&b[0]));
        self.0.dedup_by(|next, kept| {
            let meets = next[0] <= kept[1];
            if meets {
                kept[1] = kept[1].max(next[1]);
            }
            meets
        });
        self
    }

    pub fn intervals(&self) -> &[Interval] {
        &self.0
    }

    /// The earliest time in a window that is not blocked.
    pub fn first_free(&self, [first, last]: Interval) -> Option<f64> {
        let next = self.0.get(self.0.partition_point(|it| it[1] <= first));
        let time = next.filter(|it| it[0] < first).map_or(first, |it| it[1]);
        (time <= last && time.is_finite()).then_some(time)
    }

    /// The safe intervals from a time on.
    pub fn gaps(&self, from: f64) -> impl Iterator<Item = Interval> {
        let starts = std::iter::once(from).chain(self.0.iter().map(move |it| it[1].max(from)));
        let ends = self.0.iter().map(|it| it[0]).chain([f64::INFINITY]);
        starts.zip(ends).filter(|(start, end)| start < end).map(Into::into)
    }
}
