//! A CSV text as rows of fields.

use csv::{ReaderBuilder, StringRecord};

use crate::level::{TextError, line_of};

/// So many rows may be titles and notes above the data.
pub(super) const ROWS_ABOVE: usize = 20;
/// The comma comes last, since with any other it may be a decimal comma.
pub(super) const DELIMITERS: [u8; 4] = [b'\t', b';', b'|', b','];

/// It is read several times to find its layout, so lines of mere delimiters are emptied once.
pub(super) struct Table(String);

impl Table {
    pub(super) fn new(text: &str) -> Self {
        let is_filler = |byte| byte == b' ' || DELIMITERS.contains(&byte);
        let lines = text.lines().map(|line| if line.bytes().all(is_filler) { "" } else { line });
        Self(lines.flat_map(|line| [line, "\n"]).collect())
    }

    /// The rows that are not empty.
    pub(super) fn rows(&self, delimiter: u8) -> impl Iterator<Item = StringRecord> {
        let mut reader = ReaderBuilder::new();
        reader.delimiter(delimiter).has_headers(false).flexible(true);
        let (mut reader, mut row) = (reader.from_reader(self.0.as_bytes()), StringRecord::new());
        std::iter::from_fn(move || {
            // Reading valid text from memory, with rows of any length, cannot fail.
            while reader.read_record(&mut row).ok()? {
                if !row.as_slice().trim().is_empty() {
                    return Some(row.clone());
                }
            }
            None
        })
    }

    /// A quote that is left open in the last row has swallowed the rows after it.
    pub(super) fn check_end(&self, last: &StringRecord) -> Result<(), TextError> {
        let is_open = self.0[self.start_of(last)..].matches('"').count() % 2 == 1;
        match is_open && last.as_slice().trim_end().contains('\n') {
            true => Err(self.fault(last, "a quote is opened and never closed")),
            false => Ok(()),
        }
    }

    pub(super) fn fault(&self, row: &StringRecord, cause: impl std::fmt::Display) -> TextError {
        TextError::new(line_of(&self.0, self.start_of(row)), cause)
    }

    fn start_of(&self, row: &StringRecord) -> usize {
        // The reader's position is before the blank lines that it skipped.
        let before = row.position().map_or(0, |position| position.byte() as usize);
        before + self.0.bytes().skip(before).take_while(|&byte| byte == b'\n').count()
    }
}

/// Without the spaces round it, and without the quotes that the parser leaves after a space.
pub(super) fn field(row: &StringRecord, column: usize) -> &str {
    row.get(column).unwrap_or_default().trim().trim_matches('"')
}

/// The columns that hold something.
pub(super) fn filled(row: &StringRecord) -> impl Iterator<Item = usize> {
    (0..row.len()).filter(|&column| !field(row, column).is_empty())
}

/// With a decimal point or a decimal comma.
pub(super) fn number(field: &str) -> Option<f64> {
    field.parse().or_else(|_| field.replace(',', ".").replace('−', "-").parse()).ok()
}
