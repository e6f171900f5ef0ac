//! The pages of the inspector.

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Debug)]
pub(crate) enum Tab {
    #[default]
    Selection,
    Level,
    Puzzle,
    Solution,
}
