//! A query from each row.

use csv::StringRecord;

use super::layout::{COLUMNS, Layout};
use crate::formats::csv_rows::{Table, field, filled, number};
use crate::formats::text::quoted;
use crate::formats::{Frame, Loaded};
use crate::geometry::Point;
use crate::level::TextError;

pub(super) fn read(text: &str, frame: &Frame) -> Result<Loaded<Vec<[Point; 2]>>, TextError> {
    let table = Table::new(text);
    let layout = Layout::of(&table)?;
    let (mut queries, mut marks, mut last) = (Vec::new(), DecimalMarks::default(), None);
    for row in table.rows(layout.delimiter).skip(layout.rows_above) {
        queries.push(query(&layout, &row, frame).map_err(|cause| table.fault(&row, cause))?);
        layout.columns.iter().for_each(|&column| marks.note(&row, column));
        last = Some(row);
    }
    last.map_or(Ok(()), |row| table.check_end(&row))?;
    marks.check(&table)?;
    Ok(Loaded { content: queries, warnings: layout.warning.into_iter().collect() })
}

fn query(layout: &Layout, row: &StringRecord, frame: &Frame) -> Result<[Point; 2], String> {
    if layout.delimiter == b',' && filled(row).any(|column| column >= layout.width) {
        return Err(format!(
            "the row has {} fields and not {}: with decimal commas, separate them by semicolons",
            row.len(),
            layout.width
        ));
    }
    let value = |index: usize| match field(row, layout.columns[index]) {
        "" => Err(format!("{} has no value", COLUMNS[index])),
        field => number(field).ok_or_else(|| {
            format!("{} is {}, which is not a number", COLUMNS[index], quoted(field))
        }),
    };
    let point = |x, y| frame.to_world([value(x)?, value(y)?]).map_err(|cause| cause.to_string());
    Ok([point(0, 1)?, point(2, 3)?])
}

/// In a table that has both points and commas in its numbers, one of them may part thousands.
#[derive(Default)]
struct DecimalMarks {
    has_point: bool,
    has_comma: bool,
    /// The first number that could be read both ways, by its row and column.
    doubtful: Option<(StringRecord, usize)>,
}

impl DecimalMarks {
    fn note(&mut self, row: &StringRecord, column: usize) {
        let digits = field(row, column).trim_start_matches(['-', '−', '+']);
        self.has_point |= digits.contains('.');
        self.has_comma |= digits.contains(',');
        if let [b'1'..=b'5', b'.' | b',', _, _, _] = digits.as_bytes() {
            self.doubtful.get_or_insert_with(|| (row.clone(), column));
        }
    }

    fn check(self, table: &Table) -> Result<(), TextError> {
        let Some((row, column)) = self.doubtful.filter(|_| self.has_point && self.has_comma) else {
            return Ok(());
        };
        let cause = format!(
            "{} is ambiguous, since numbers here have both points and commas: \
             use one decimal mark, and none for thousands",
            quoted(field(&row, column))
        );
        Err(table.fault(&row, cause))
    }
}
