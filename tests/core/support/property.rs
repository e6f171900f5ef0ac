//! Runs properties with proptest, on the same input every time.

use std::cell::RefCell;

use proptest::strategy::Strategy;
use proptest::test_runner::{Config, RngSeed, TestRunner};

/// Tries a property on so many values, or `WIGGLE_TEST_EFFORT` times as many. If it panics, the test
/// fails with the least value that proptest can shrink the input to.
#[track_caller]
pub fn for_all<S: Strategy>(cases: u32, strategy: S, property: impl FnMut(S::Value)) {
    let effort = std::env::var("WIGGLE_TEST_EFFORT").map_or(1, |times| times.parse().unwrap());
    let config = Config {
        cases: cases * effort,
        rng_seed: RngSeed::Fixed(0),
        failure_persistence: None,
        max_local_rejects: u32::MAX,
        max_shrink_iters: 20_000,
        max_shrink_time: 60_000,
        ..Config::default()
    };
    let property = RefCell::new(property);
    let result = TestRunner::new(config).run(&strategy, |value| {
        property.borrow_mut()(value);
        Ok(())
    });
    if let Err(failure) = result {
        panic!("{failure}");
    }
}
