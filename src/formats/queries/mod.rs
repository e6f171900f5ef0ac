//! Lists of queries, as programs and spreadsheets write CSV.

mod layout;
mod read;
mod rows;

pub(super) use read::read_csv;
