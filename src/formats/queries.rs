//! Lists of queries, as programs and spreadsheets write CSV.

use csv::{ReaderBuilder, StringRecord, Trim};

use super::text::quoted;
use crate::geometry::Point;
use crate::level::{TextError, line_of};
use crate::planning::limits;

const COLUMNS: [&str; 4] = ["x0", "y0", "x1", "y1"];
/// The comma comes last, since with any other it may be a decimal comma.
const DELIMITERS: [u8; 4] = [b'\t', b';', b'|', b','];
/// So many rows may be titles and notes above the header.
const ROWS_ABOVE: usize = 20;

pub(super) fn read_csv(text: &str) -> Result<Vec<[Point; 2]>, TextError> {
    let layout = Layout::of(text)?;
    let query = |row: StringRecord| {
        layout.query(&row).map_err(|cause| TextError::new(line_of_row(text, &row), cause))
    };
    rows(text, layout.delimiter).skip(layout.rows_above).map(query).collect()
}

struct Layout {
    delimiter: u8,
    rows_above: usize,
    /// Where each of [`COLUMNS`] stands in a row.
    columns: [usize; 4],
    /// The fields of the header, or of the first row if there is none.
    width: usize,
}

impl Layout {
    fn of(text: &str) -> Result<Self, TextError> {
        for delimiter in DELIMITERS {
            for (index, row) in rows(text, delimiter).take(ROWS_ABOVE).enumerate() {
                let named = |name: &str| -> Vec<usize> {
                    (0..row.len())
                        .filter(|&column| row[column].eq_ignore_ascii_case(name))
                        .collect()
                };
                let found = COLUMNS.map(named);
                if found.iter().filter(|columns| !columns.is_empty()).count() < 2 {
                    continue;
                }
                if let Some((name, columns)) =
                    COLUMNS.iter().zip(&found).find(|(_, c)| c.len() != 1)
                {
                    let amount = if columns.is_empty() { "no" } else { "more than one" };
                    let cause = format!(
                        "the header has {amount} column {name}: it needs x0, y0, x1 and y1"
                    );
                    return Err(TextError::new(line_of_row(text, &row), cause));
                }
                let columns = found.map(|columns| columns[0]);
                return Ok(Self { delimiter, rows_above: index + 1, columns, width: row.len() });
            }
        }
        Self::without_header(text)
    }

    /// The first row must then start with four numbers.
    fn without_header(text: &str) -> Result<Self, TextError> {
        let fits = |delimiter| {
            let first = rows(text, delimiter).next()?;
            let layout =
                Self { delimiter, rows_above: 0, columns: [0, 1, 2, 3], width: first.len() };
            (0..4).all(|column| first.get(column).and_then(number).is_some()).then_some(layout)
        };
        DELIMITERS.into_iter().find_map(fits).ok_or_else(|| match rows(text, b',').next() {
            None => TextError::new(None, "the file is empty"),
            Some(first) => TextError::new(
                line_of_row(text, &first),
                "expected a header with the columns x0, y0, x1 and y1, or rows of four numbers",
            ),
        })
    }

    fn query(&self, row: &StringRecord) -> Result<[Point; 2], String> {
        if self.delimiter == b',' && row.iter().skip(self.width).any(|field| !field.is_empty()) {
            return Err(format!(
                "the row has {} fields and not {}: with decimal commas, separate them by semicolons",
                row.len(),
                self.width
            ));
        }
        let value = |index: usize| match row.get(self.columns[index]).unwrap_or_default() {
            "" => Err(format!("{} has no value", COLUMNS[index])),
            field => number(field).ok_or_else(|| {
                format!("{} is {}, which is not a number", COLUMNS[index], quoted(field))
            }),
        };
        let point = |x, y| limits::point(value(x)?, value(y)?).map_err(|cause| cause.to_string());
        Ok([point(0, 1)?, point(2, 3)?])
    }
}

/// The rows that are not empty.
fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = StringRecord> {
    let mut reader = ReaderBuilder::new();
    reader.delimiter(delimiter).has_headers(false).flexible(true).trim(Trim::All);
    // Reading valid text from memory, with rows of any length, cannot fail.
    let rows = reader.from_reader(text.as_bytes()).into_records().flatten();
    rows.filter(|row| row.iter().any(|field| !field.is_empty()))
}

fn line_of_row(text: &str, row: &StringRecord) -> Option<usize> {
    // The reader's position is before the blank lines that it skipped.
    let start = row.position()?.byte() as usize;
    let blank = text.bytes().skip(start).take_while(|&byte| byte == b'\n').count();
    Some(line_of(text, start + blank))
}

/// With a decimal point or a decimal comma.
fn number(field: &str) -> Option<f64> {
    let field = field.trim_matches('"');
    field.parse().or_else(|_| field.replace(',', ".").replace('−', "-").parse()).ok()
}
