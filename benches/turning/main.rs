//! Robots that turn or have many corners, beside a box that slides. It fails if an answer is wrong.
//!
//! `cargo bench --no-default-features --bench turning`, and after `--` any of the parts' names.

mod real_maps;
mod rooms;
#[path = "../support/mod.rs"]
mod support;

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

fn main() {
    support::run_parts(&[
        ("targets", real_maps::print_targets),
        ("trips", real_maps::print_random_trips),
        ("memory", real_maps::print_largest),
        ("rooms", rooms::print),
    ]);
}
