//! Which rows and columns of a table hold the queries.

use csv::StringRecord;

use crate::formats::csv_rows::{DELIMITERS, ROWS_ABOVE, Table, field, filled, number};
use crate::level::TextError;

pub(super) const COLUMNS: [&str; 4] = ["x0", "y0", "x1", "y1"];
/// So many columns are searched for a header's names. No spreadsheet has more.
const WIDEST: usize = 16_384;

pub(super) struct Layout {
    pub(super) delimiter: u8,
    pub(super) rows_above: usize,
    /// Where each of [`COLUMNS`] stands in a row.
    pub(super) columns: [usize; 4],
    /// The fields of the header, or of the first query if there is none.
    pub(super) width: usize,
    /// What had to be guessed.
    pub(super) warning: Option<String>,
}

impl Layout {
    pub(super) fn of(table: &Table) -> Result<Self, TextError> {
        for delimiter in DELIMITERS {
            for (index, row) in table.rows(delimiter).take(ROWS_ABOVE).enumerate() {
                if let Some(columns) = header(&row).map_err(|cause| table.fault(&row, cause))? {
                    let (rows_above, width) = (index + 1, row.len());
                    return Ok(Self { delimiter, rows_above, columns, width, warning: None });
                }
            }
        }
        Self::without_header(table)
    }

    /// The first row that is no title then starts with the four numbers.
    fn without_header(table: &Table) -> Result<Self, TextError> {
        let first_query = |delimiter| {
            let mut rows = table.rows(delimiter).take(ROWS_ABOVE).enumerate();
            let (index, row) = rows.find(|(_, row)| !is_title(row))?;
            let first = filled(&row).next()?;
            let columns = [0, 1, 2, 3].map(|nth| first + nth);
            let numbers = columns.iter().filter_map(|&it| number(field(&row, it))).count();
            // With one fault in it, it is still a query, and that fault is worth naming.
            (numbers >= 3).then_some((index, delimiter, columns, row))
        };
        let earliest = DELIMITERS.into_iter().filter_map(first_query).min_by_key(|it| it.0);
        let Some((rows_above, delimiter, columns, row)) = earliest else {
            let cause =
                "expected a header with the columns x0, y0, x1 and y1, or rows of four numbers";
            return Err(match table.rows(b',').next() {
                Some(first) => table.fault(&first, cause),
                None => TextError::new(None, "the file is empty"),
            });
        };
        let numbers = filled(&row).filter(|&it| number(field(&row, it)).is_some()).count();
        if numbers > 4 && delimiter == b',' && !row.as_slice().contains('.') {
            let cause = format!(
                "the row has {numbers} numbers and there is no header: name the columns x0, y0, \
                 x1 and y1, and with decimal commas, separate them by semicolons"
            );
            return Err(table.fault(&row, cause));
        }
        let warning = (numbers > 4).then(|| {
            format!("there is no header, so the first 4 of {numbers} numbers are x0, y0, x1 and y1")
        });
        Ok(Self { delimiter, rows_above, columns, width: row.len(), warning })
    }
}

/// Where the columns stand, if the row is a header.
fn header(row: &StringRecord) -> Result<Option<[usize; 4]>, String> {
    let named = |name: &str| -> Vec<usize> {
        let columns = 0..row.len().min(WIDEST);
        columns.filter(|&column| field(row, column).eq_ignore_ascii_case(name)).collect()
    };
    let found = COLUMNS.map(named);
    if found.iter().filter(|columns| !columns.is_empty()).count() < 2 {
        return Ok(None);
    }
    match COLUMNS.iter().zip(&found).find(|(_, columns)| columns.len() != 1) {
        None => Ok(Some(found.map(|columns| columns[0]))),
        Some((name, columns)) => {
            let amount = if columns.is_empty() { "no" } else { "more than one" };
            Err(format!("the header has {amount} column {name}: it needs x0, y0, x1 and y1"))
        }
    }
}

/// A longer row might be a header with other names, whose order cannot be guessed.
fn is_title(row: &StringRecord) -> bool {
    let fields: Vec<&str> = filled(row).take(4).map(|column| field(row, column)).collect();
    fields.len() < 4 && fields.iter().filter(|field| number(field).is_some()).count() < 2
}
