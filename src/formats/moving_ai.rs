//! The grid maps and scenarios of the Moving AI benchmarks.

use glam::DVec2;

use super::Loaded;
use super::drawing::redraw;
use super::grid::{Grid, Placement};
use super::source::Source;
use super::text::{filled_lines, quoted};
use crate::geometry::{Point, Rect};
use crate::level::{Level, TextError, suggestion};
use crate::planning::limits;

pub(super) fn read(source: &Source) -> Result<Loaded<Level>, TextError> {
    redraw(read_map(source.text, &source.name())?.into(), source.options)
}

fn read_map(text: &str, name: &str) -> Result<Level, TextError> {
    let mut lines = filled_lines(text);
    let (width, height) = read_header(&mut lines)?;
    let mut is_free = Vec::new();
    let mut last_line = None;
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
        is_free.extend(cells.chars().map(|cell| matches!(cell, '.' | 'G' | 'S')));
        last_line = Some(line);
    }
    if is_free.len() < width * height {
        let rows = is_free.len() / width;
        let cause = format!("the map ends after {rows} rows, but the header says {height}");
        return Err(TextError::new(last_line, cause));
    }
    Grid { width, height, is_free }.trace(name, Placement { origin: DVec2::ZERO, step: DVec2::X })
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

/// A row has a bucket, the map's name, its width and height, two cells and a length. The name may
/// hold spaces, so fields are counted from the end.
pub(super) fn read_scenario(
    text: &str,
    bounds: Rect,
) -> Result<Loaded<Vec<[Point; 2]>>, TextError> {
    let mut lines = filled_lines(text).peekable();
    lines.next_if(|(_, text)| text.to_lowercase().starts_with("version"));
    let [map_width, map_height] = bounds.max().to_units();
    let mut loaded = Loaded::from(Vec::new());
    for (line, text) in lines {
        let fields: Vec<&str> = text.split_whitespace().collect();
        let [_, _, .., width, height, x0, y0, x1, y1, _] = fields[..] else {
            let cause = format!("a scenario row has 9 fields, but this has {}", fields.len());
            return Err(TextError::new(line, cause));
        };
        let number = |field: &str| {
            let cause =
                |_| TextError::new(line, format!("{} is not a whole number", quoted(field)));
            field.parse::<u32>().map(f64::from).map_err(cause)
        };
        let centre = |x, y| {
            limits::point(number(x)? + 0.5, map_height - number(y)? - 0.5)
                .map_err(|cause| TextError::new(line, cause))
        };
        loaded.content.push([centre(x0, y0)?, centre(x1, y1)?]);
        if [number(width)?, number(height)?] != [map_width, map_height]
            && loaded.warnings.is_empty()
        {
            loaded.warnings.push(format!(
                "line {line} is for a map of {width}×{height}, but this map is {map_width}×{map_height}"
            ));
        }
    }
    Ok(loaded)
}
