//! A robot that is moved by hand: compliant motion in free space, and the path that it leaves.

#[cfg(any(feature = "game", test))]
mod contacts;
mod descent;
mod funnel;
#[cfg(any(feature = "game", test))]
mod smoothing;
#[cfg(test)]
mod tests;
mod trail;

#[cfg(any(feature = "game", test))]
pub(crate) use contacts::contacts;
#[cfg(feature = "game")]
pub(crate) use contacts::gaps;
#[cfg(any(feature = "game", test))]
pub(crate) use smoothing::{SmoothPath, Smoothing};
pub use trail::Trail;
