//! A table with a column of WKT, as GDAL, QGIS and PostGIS write it. The other columns are properties.

use csv::StringRecord;

use super::Selector;
use super::csv_rows::{DELIMITERS, ROWS_ABOVE, Table, field, filled};
use super::drawing::Noun;
use super::source::{Content, Source};
use super::wkt::{Reader, WKB_ADVICE, is_hex_wkb, starts_a_geometry};
use crate::level::TextError;

struct Layout {
    delimiter: u8,
    header: Option<StringRecord>,
    rows_above: usize,
    /// Those that hold WKT in the first row, the one to read first.
    columns: Vec<usize>,
}

pub(super) fn read(source: &Source) -> Result<Content, TextError> {
    let table = Table::new(&source.text()?);
    match Layout::of(&table) {
        Some(layout) => read_rows(&table, &layout, source),
        None => Err(no_column(&table)),
    }
}

/// What is copied from a table is often saved as `.wkt`.
pub(super) fn read_or_plain(source: &Source) -> Result<Content, TextError> {
    let (text, mut reader) = (source.text()?, Reader::default());
    let Err(fault) = reader.add_text(&text, Default::default()) else {
        return reader.finish(source.options);
    };
    let table = Table::new(&text);
    let is_surely_a_table = |it: &Layout| {
        let first = table.rows(it.delimiter).next().unwrap_or_default();
        let has_more = filled(&first).any(|column| !starts_a_geometry(field(&first, column)));
        it.header.is_some() || it.delimiter == b'\t' && has_more
    };
    let layout = Layout::of(&table).filter(is_surely_a_table).ok_or(fault)?;
    read_rows(&table, &layout, source)
}

fn read_rows(table: &Table, layout: &Layout, source: &Source) -> Result<Content, TextError> {
    let (mut reader, mut last, column) = (Reader::default(), None, layout.columns[0]);
    let header = layout.header.clone().unwrap_or_default();
    let names: Vec<&str> = (0..header.len()).map(|column| field(&header, column)).collect();
    for row in table.rows(layout.delimiter).skip(layout.rows_above) {
        let others = filled(&row).filter(|it| !layout.columns.contains(it));
        let property =
            |other: usize| Selector::of_property(names.get(other).copied()?, field(&row, other));
        let label = reader.drawing.labels.add(Default::default(), others.filter_map(property));
        match field(&row, column) {
            "" | "NULL" => reader
                .drawing
                .warnings
                .skip(1, Noun("row with no geometry", "rows with no geometry")),
            geometry => {
                reader.add_text(geometry, label).map_err(|it| table.fault(&row, it.cause()))?
            }
        }
        last = Some(row);
    }
    last.map_or(Ok(()), |row| table.check_end(&row))?;
    if layout.columns.len() > 1 {
        let warning = format!(
            "{} columns hold WKT, and only column {} is read",
            layout.columns.len(),
            column + 1
        );
        reader.drawing.warnings.push(warning);
    }
    reader.finish(source.options)
}

impl Layout {
    fn of(table: &Table) -> Option<Self> {
        DELIMITERS
            .into_iter()
            .filter_map(|delimiter| Self::with(table, delimiter))
            .min_by_key(|it| it.rows_above)
    }

    fn with(table: &Table, delimiter: u8) -> Option<Self> {
        let mut above = Vec::new();
        for row in table.rows(delimiter).take(ROWS_ABOVE) {
            let mut columns: Vec<usize> =
                filled(&row).filter(|&it| is_one_geometry(field(&row, it))).collect();
            if !columns.is_empty() {
                columns.sort_by_key(|&it| field(&row, it).to_ascii_uppercase().contains("POINT"));
                columns.truncate(ROWS_ABOVE);
                // Rows with no geometry may come between the header and this.
                let header =
                    above.iter().rposition(|it| !matches!(field(it, columns[0]), "" | "NULL"));
                let rows_above = header.map_or(0, |index| index + 1);
                return Some(Self {
                    delimiter,
                    header: header.map(|it| above.swap_remove(it)),
                    rows_above,
                    columns,
                });
            }
            // A geometry with a fault in it must not pass for a title.
            if looks_like_coordinates(row.as_slice()) {
                return None;
            }
            above.push(row);
        }
        None
    }
}

fn looks_like_coordinates(text: &str) -> bool {
    let is_number = |word: &str| word.parse::<f64>().is_ok();
    let mut insides = text.split('(').skip(1);
    insides.any(|it| {
        it.split([' ', ',', ')'])
            .filter(|word| !word.is_empty())
            .take(2)
            .filter(|word| is_number(word))
            .count()
            == 2
    })
}

fn is_one_geometry(text: &str) -> bool {
    let mut depth = 0_isize;
    let closes = |mark| {
        depth += isize::from(mark == '(') - isize::from(mark == ')');
        mark == ')' && depth == 0
    };
    starts_a_geometry(text)
        && text.find(closes).map_or(text.ends_with("EMPTY"), |end| end + 1 == text.len())
}

fn no_column(table: &Table) -> TextError {
    for delimiter in DELIMITERS {
        for row in table.rows(delimiter).take(ROWS_ABOVE) {
            if row.iter().any(is_hex_wkb) {
                return table.fault(&row, WKB_ADVICE);
            } else if looks_like_coordinates(row.as_slice()) {
                return table.fault(&row, "no field is one whole WKT geometry: one with commas needs double quotes round it");
            }
        }
    }
    TextError::new(
        None,
        "no column holds WKT, such as POLYGON ((0 0, 4 0, 4 3)). A table of trips goes after --queries",
    )
}
