//! Our work beside the library that a Rust developer would pick for it, on the same input in the same
//! run. It fails if the two sides' answers differ.
//!
//! `cargo bench --no-default-features --bench peers`, and after `--` any of the parts' names.

mod editing;
mod points;
mod queries;
#[path = "../support/mod.rs"]
mod support;
mod table;
mod union;
mod voronoi;

const PARTS: [(&str, fn()); 5] = [
    ("queries", queries::compare),
    ("union", union::compare),
    ("voronoi", voronoi::compare),
    ("editing", editing::compare),
    ("points", points::compare),
];

fn main() {
    table::print_head();
    support::run_parts(&PARTS);
}
