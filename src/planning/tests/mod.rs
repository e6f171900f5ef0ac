//! Tests that need private items of several files.

mod cancellation;
