//! A seeded mutation fuzzer for each reader, and for the way from a level to a plan.
//!
//! Each test tries a fixed number of inputs, or goes on for `WIGGLE_FUZZ_SECONDS`.
//! `WIGGLE_FUZZ_SEED` picks other inputs.

mod checks;
mod mutate;
mod search;

use search::Target;

const LEVELS: &[&str] = &["tests/fuzz/samples/level", "tests/cases", "tests/fixtures/levels-1"];

#[test]
fn level() {
    Target::new("level", checks::level).with_samples(LEVELS).fuzz(2000);
}

#[test]
fn map() {
    Target::new("map", checks::level).fuzz(2000);
}

#[test]
fn scenario() {
    Target::new("scenario", checks::queries).fuzz(2000);
}

#[test]
fn table() {
    Target::new("table", checks::queries).fuzz(2000);
}

#[test]
fn ros() {
    Target::new("ros", checks::ros_map).fuzz(2000);
}

#[test]
fn svg() {
    Target::new("svg", checks::level).fuzz(500);
}

#[test]
fn geojson() {
    Target::new("geojson", checks::level).fuzz(2000);
}

#[test]
fn wkt() {
    Target::new("wkt", checks::level).fuzz(2000);
}

#[test]
fn wkt_table() {
    Target::new("wkt_table", checks::level).fuzz(2000);
}

#[test]
fn raster() {
    Target::new("raster", checks::level).fuzz(500);
}

#[test]
fn lab() {
    Target::new("lab", checks::lessons).with_mostly_numbers().fuzz(300);
}

#[test]
fn plan() {
    Target::new("plan", checks::plan).with_samples(LEVELS).with_mostly_numbers().fuzz(150);
}
