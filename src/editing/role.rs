//! What an obstacle can be turned into.

/// What a drawn polygon can become.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Robot,
    Crate,
    /// In a Sieve's tray.
    Piece,
}
