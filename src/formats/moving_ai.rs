//! The grid maps of the Moving AI benchmarks.

use std::collections::BTreeSet;

use glam::DVec2;

use super::Loaded;
use super::grid::{Grid, Placement};
use super::source::{Content, Map, Source};
use super::text::{filled_lines, quoted};
use crate::level::{TextError, suggestion};
use crate::planning::limits;

/// `E` is an emitter in the League of Robot Runners.
const FREE: &str = ".GSE";
const BLOCKED: &str = "@OTW";

pub(super) fn read(source: &Source) -> Result<Content, TextError> {
    let text = &source.text()?;
    let mut lines = filled_lines(text);
    let (width, height) = read_header(&mut lines)?;
    let mut is_free = Vec::new();
    let (mut last_line, mut unknown, mut first_unknown) = (None, BTreeSet::new(), None);
    for (row, (line, cells)) in lines.enumerate() {
        if row == height {
            return Err(TextError::new(
                line,
                format!("the header says {height} rows, but there are more"),
            ));
        }
        let count = cells.chars().count();
        if count != width {
            let cause = format!("the row has {count} cells, but the header says {width}");
            return Err(TextError::new(line, cause));
        }
        for cell in cells.chars() {
            let is_open = FREE.chars().any(|it| it == cell);
            if !is_open && !BLOCKED.chars().any(|it| it == cell) {
                unknown.insert(cell);
                first_unknown.get_or_insert(line);
            }
            is_free.push(is_open);
        }
        last_line = Some(line);
    }
    if is_free.len() < width * height {
        let rows = is_free.len() / width;
        let cause = format!("the map ends after {rows} rows, but the header says {height}");
        return Err(TextError::new(last_line, cause));
    }
    let placement = Placement { origin: DVec2::ZERO, step: DVec2::X };
    let level = Grid { width, height, is_free }.trace(&source.name(), placement)?;
    let warning = first_unknown.map(|line| {
let letters = quoted(&unknown.into_iter().collect::<String>());
format!("unknown letters count as blocked: {letters}, first on line {line}. Only `.`, `G`, `S` and `E` are free")
});
    let content = Map { level, offset: DVec2::ZERO, is_in_cells: true };
    Ok(Content::Map(Loaded { content, warnings: warning.into_iter().collect() }))
}

/// The width and the height.
fn read_header<'a>(
    lines: &mut impl Iterator<Item = (usize, &'a str)>,
) -> Result<(usize, usize), TextError> {
    let (mut width, mut height) = (None, None);
    for (line, text) in lines {
        let (key, value) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        let size = || {
            let size = value.trim().parse().ok();
            size.filter(|size| (1..=limits::COORDINATE as usize).contains(size)).ok_or_else(|| {
                let value = quoted(value.trim());
                TextError::new(
                    line,
                    format!("the {key} is {value}: it must be from 1 to the limit of 5,000"),
                )
            })
        };
        match key.to_lowercase().as_str() {
            "type" => {}
            "width" => width = Some(size()?),
            "height" => height = Some(size()?),
            "map" => {
                let cause = "the header needs a height and a width before \"map\"";
                return width.zip(height).ok_or_else(|| TextError::new(line, cause));
            }
            _ => {
                let (found, hint) =
                    (quoted(text), suggestion(key, &["type", "height", "width", "map"]));
                let cause = format!("expected type, height, width or map, but found {found}{hint}");
                return Err(TextError::new(line, cause));
            }
        }
    }
    Err(TextError::new(None, "the file ends before the line \"map\": it is empty or cut off"))
}
