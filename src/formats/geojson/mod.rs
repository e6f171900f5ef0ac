//! GeoJSON (RFC 7946), and sequences of it (RFC 8142).

mod properties;
mod read;

pub(super) use read::read;
