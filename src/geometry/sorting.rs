//! The standard sort, shared out between threads. On each of them it is quicker than rayon's own.

/// Fewer items are not worth a second thread.
const PARALLEL_FROM: usize = 8192;

/// Equal keys end up in an order that is arbitrary, but the same on any number of threads.
pub(super) fn sort_in_parallel<T: Send>(
    items: &mut [T],
    key: impl Fn(&T) -> i64 + Send + Sync + Copy,
) {
    if items.len() < PARALLEL_FROM {
        return items.sort_unstable_by_key(key);
    }
    let (low, _, high) = items.select_nth_unstable_by_key(items.len() / 2, key);
    rayon::join(|| sort_in_parallel(low, key), || sort_in_parallel(high, key));
}
