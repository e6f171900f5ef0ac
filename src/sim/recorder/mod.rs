//! Makes a [`Recording`](crate::level::Recording) of whatever happens in the world.

mod capture;
mod compression;

pub use capture::Recorder;
pub(super) use capture::plugin;
