//! Lists of queries: tables, as programs and spreadsheets write CSV, and scenarios.

mod csv;
mod layout;
mod load;
mod placing;
mod scenario;

pub(super) use load::load;
pub use placing::CellAnchor;
pub(super) use placing::Placing;
