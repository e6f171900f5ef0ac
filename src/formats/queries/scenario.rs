//! The scenarios of the Moving AI benchmarks.

use super::placing::{CellAnchor, Placing};
use crate::formats::Loaded;
use crate::formats::text::{filled_lines, quoted};
use crate::geometry::Point;
use crate::level::TextError;

/// A row has a bucket, the map's name, from version 1 on its width and height, two cells and a length.
/// The name may hold spaces, so fields are counted from the end.
pub(super) fn read(
    text: &str,
    placing: &Placing,
    anchor: CellAnchor,
) -> Result<Loaded<Vec<[Point; 2]>>, TextError> {
    let mut lines = filled_lines(text).peekable();
    let version = lines.next_if(|(_, text)| text.to_lowercase().starts_with("version"));
    let version = version.and_then(|(_, text)| text.split_whitespace().nth(1)?.parse::<f64>().ok());
    let [map_width, map_height] = placing.size.to_array();
    let inset = if anchor == CellAnchor::Corner { 0.0 } else { 0.5 };
    let (mut queries, mut other_size, mut outside) = (Vec::new(), None, Vec::new());
    for (line, text) in lines {
        let number = |field: &str| {
            let cause =
                |_| TextError::new(line, format!("{} is not a whole number", quoted(field)));
            field.parse::<u32>().map(f64::from).map_err(cause)
        };
        let may_lack_size = version.is_none_or(|version| version < 1.0);
        let fields: Vec<&str> = text.split_whitespace().collect();
        let (size, cells) = match fields[..] {
            [_, _, .., width, height, x0, y0, x1, y1, _]
                if !may_lack_size || number(height).is_ok() =>
            {
                ([number(width)?, number(height)?], [[x0, y0], [x1, y1]])
            }
            [_, _, .., x0, y0, x1, y1, _]
                if may_lack_size || fields.len() == 7 && number(fields[1]).is_err() =>
            {
                ([map_width, map_height], [[x0, y0], [x1, y1]])
            }
            _ => {
                let cause = format!(
                    "a scenario row has 9 fields, or 7 with no size, but this has {}",
                    fields.len()
                );
                return Err(TextError::new(line, cause));
            }
        };
        let mut point = |[x, y]: [&str; 2]| {
            let (x, y) = (number(x)?, number(y)?);
            if x + inset > map_width || y + inset > map_height {
                outside.push((line, x, y));
            }
            placing
                .cells
                .to_world([x + inset, map_height - y - inset])
                .map_err(|it| TextError::new(line, it))
        };
        queries.push([point(cells[0])?, point(cells[1])?]);
        if size != [map_width, map_height] {
            other_size.get_or_insert((line, size));
        }
    }

    let this_map = format!("{map_width}×{map_height}");
    let other_size = other_size.map(|(line, [width, height])| {
        format!("line {line} is for a map of {width}×{height}, but this map is {this_map}")
    });
    let outside = outside.first().map(|(line, x, y)| {
        let more = if outside.len() > 1 { format!(", as are {} more", outside.len() - 1) } else { String::new() };
        format!("line {line}: the cell in column {x}, row {y} is outside the map of {this_map}{more}. A scenario gives the column first")
    });
    Ok(Loaded { content: queries, warnings: other_size.into_iter().chain(outside).collect() })
}
