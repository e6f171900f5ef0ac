//! Search trees over points and intervals.
