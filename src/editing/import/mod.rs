//! A map or a drawing on its way into the editor: what it has become, and what the designer can
//! point at to change that.

mod panes;
mod reading;

pub(crate) use panes::Pane;
pub(crate) use reading::{Reading, Scope};
