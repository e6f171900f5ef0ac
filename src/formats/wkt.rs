//! Well-known text. The parser takes one geometry and knows no lines, so the text is first cut into
//! geometries, and these are rid of heights and measures.

use ::wkt::Wkt;
use ::wkt::types::{LineString, Polygon};
use glam::DVec2;

use super::LoadOptions;
use super::crs::{self, Crs};
use super::drawing::{Drawing, LabelId, Noun, Paint};
use super::source::Content;
use super::text::{self, quoted};
use crate::level::{NESTING_LIMIT, TextError, suggestion, too_deep};

pub(super) const WKB_ADVICE: &str =
    "This is WKB, the binary form: export the geometry as text, as with ST_AsEWKT in PostGIS";
const KINDS: [&str; 8] = [
    "POINT",
    "LINESTRING",
    "LINEARRING",
    "POLYGON",
    "MULTIPOINT",
    "MULTILINESTRING",
    "MULTIPOLYGON",
    "GEOMETRYCOLLECTION",
];
const DIMENSIONS: [&str; 4] = ["", "Z", "M", "ZM"];

#[derive(Default)]
pub(super) struct Reader {
    pub(super) drawing: Drawing,
    /// The first two that are named.
    crs: Vec<Crs>,
}

impl Reader {
    /// Adds any number of geometries.
    pub(super) fn add_text(&mut self, text: &str, label: LabelId) -> Result<(), TextError> {
        if text.starts_with('\u{1}') {
            return Err(TextError::new(None, WKB_ADVICE));
        }
        let (mut geometry, mut first_line) = (Plain::default(), 1);
        for (line, row) in wkt_lines(text) {
            for token in tokens(row) {
                if geometry.text.is_empty() {
                    first_line = line;
                }
                if let Some(code) = srid(token) {
                    self.add_srid(code);
                    continue;
                }
                let is_whole = geometry.take(token).map_err(|cause| TextError::new(line, cause))?;
                if geometry.depth > NESTING_LIMIT {
                    return Err(too_deep(line));
                }
                if is_whole {
                    let parsed = std::mem::take(&mut geometry).text.parse::<Wkt>();
                    let parsed = parsed.map_err(|cause| format!("this is not valid WKT: {cause}"));
                    let added = parsed.and_then(|parsed| add(&mut self.drawing, &parsed, label));
                    added.map_err(|cause| TextError::new(first_line, cause))?;
                }
            }
        }
        let cut_off = || TextError::new(first_line, "the geometry is cut off, or lacks a \")\"");
        geometry.text.is_empty().then_some(()).ok_or_else(cut_off)
    }

    pub(super) fn finish(mut self, options: LoadOptions) -> Result<Content, TextError> {
        let crs = match &self.crs[..] {
            [first, second] if options.units.is_none() => {
                let cause = format!(
                    "the geometries are in both {} and {}: bring them into one, or say with --units what they all are",
                    quoted(&first.0),
                    quoted(&second.0)
                );
                return Err(TextError::new(None, cause));
            }
            all => all.first(),
        };
        crs::to_metres(&mut self.drawing, crs, options.units, false)
            .map_err(|it| TextError::new(None, it))?;
        Ok(Content::Drawing(self.drawing))
    }

    /// 0 and -1 stand for none.
    fn add_srid(&mut self, code: &str) {
        let crs = Crs(format!("EPSG:{code}"));
        if !matches!(code, "0" | "-1") && self.crs.len() < 2 && !self.crs.contains(&crs) {
            self.crs.push(crs);
        }
    }
}

fn srid(token: &str) -> Option<&str> {
    token.split_once('=').filter(|(key, _)| key.eq_ignore_ascii_case("SRID")).map(|it| it.1)
}

pub(super) fn starts_a_geometry(text: &str) -> bool {
    tokens(text).find(|token| srid(token).is_none()).is_some_and(|word| kind(word).is_some())
}

pub(super) fn is_hex_wkb(word: &str) -> bool {
    let digits = word.trim().trim_start_matches("\\x").trim_start_matches("0x");
    digits.len() >= 42 && digits.starts_with('0') && digits.bytes().all(|it| it.is_ascii_hexdigit())
}

fn kind(word: &str) -> Option<&'static str> {
    let word = word.to_ascii_uppercase();
    KINDS
        .into_iter()
        .find(|kind| word.strip_prefix(kind).is_some_and(|it| DIMENSIONS.contains(&it)))
}

/// The lines that are neither blank nor comments, trimmed, each with its number from 1.
pub(crate) fn wkt_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text::filled_lines(text).filter(|(_, row)| !row.starts_with('#') && !row.starts_with("--"))
}

/// Words, numbers, brackets and commas. Semicolons and quotes count as spaces.
fn tokens(row: &str) -> impl Iterator<Item = &str> {
    const MARKS: [char; 3] = ['(', ')', ','];
    let words = row.split(|it: char| it.is_whitespace() || matches!(it, ';' | '"' | '\''));
    let pieces = words.flat_map(|word| word.split_inclusive(MARKS));
    let parted = pieces.map(|piece| piece.split_at(piece.trim_end_matches(MARKS).len()));
    parted.flat_map(<[&str; 2]>::from).filter(|token| !token.is_empty())
}

/// One geometry so far, in two dimensions.
#[derive(Default)]
struct Plain {
    text: String,
    depth: usize,
    /// Of the position that is being read.
    numbers: usize,
    /// Of the positions before it, since the last keyword.
    numbers_before: Option<usize>,
}

impl Plain {
    /// Whether this token ends the geometry.
    fn take(&mut self, token: &str) -> Result<bool, String> {
        match (token, token.parse::<f64>()) {
            (",", _) if self.text.is_empty() => return Ok(false),
            ("(", _) if !self.text.is_empty() => self.depth += 1,
            (")" | ",", _) if self.depth > 0 => {
                self.end_position()?;
                self.depth -= usize::from(token == ")");
            }
            (_, Ok(number)) if self.depth > 0 => {
                self.numbers += 1;
                if self.numbers > 2 {
                    return Ok(false);
                } else if !number.is_finite() {
                    return Err(format!("{} is not a finite number", quoted(token)));
                }
            }
            _ => return self.take_word(token),
        }
        self.text.extend([token, " "]);
        Ok(self.depth == 0)
    }

    fn take_word(&mut self, token: &str) -> Result<bool, String> {
        let word = token.to_ascii_uppercase();

        let is_begun = !self.text.is_empty();
        if let Some(kind) = kind(token) {
            self.text.extend([kind, " "]);
            self.numbers_before = None;
        } else if is_begun && word == "EMPTY" {
            self.text.push_str("EMPTY ");
            return Ok(self.depth == 0);
        } else if !is_begun && is_hex_wkb(token) {
            return Err(WKB_ADVICE.to_owned());
        } else if !(is_begun && DIMENSIONS.contains(&&word[..])) {
            let expected = match self.text.trim_end().chars().last() {
                Some('A'..='Z') => "\"(\" or EMPTY",
                Some(_) if !word.starts_with(char::is_alphabetic) || self.numbers > 0 => "a number",
                _ => "POLYGON, LINESTRING, POINT, their MULTI forms or GEOMETRYCOLLECTION",
            };
            return Err(format!(
                "expected {expected}, not {}{}",
                quoted(token),
                suggestion(token, &KINDS)
            ));
        }
        Ok(false)
    }

    /// A missing comma would otherwise pass for a height and a measure.
    fn end_position(&mut self) -> Result<(), String> {
        match std::mem::take(&mut self.numbers) {
            0 => Ok(()),
            count @ 2..=4 if count == *self.numbers_before.get_or_insert(count) => Ok(()),
            count => Err(format!(
                "a position has {}: expected {}, with commas only between positions",
                Noun("number", "numbers").counted(count),
                self.numbers_before.unwrap_or(2)
            )),
        }
    }
}

fn add(drawing: &mut Drawing, geometry: &Wkt, label: LabelId) -> Result<(), String> {
    let positions =
        |line: &LineString| line.coords().iter().map(|it| DVec2::new(it.x, it.y)).collect();
    let mut add_chains = |paint, chains: &[LineString]| {
        drawing.add(paint, chains.iter().map(positions).collect(), label)
    };
    match geometry {
        Wkt::Point(_) => drawing.warnings.skip(1, Noun::POINT),
        Wkt::MultiPoint(many) => drawing.warnings.skip(many.points().len(), Noun::POINT),
        Wkt::LineString(line) => add_chains(Paint::Line, std::slice::from_ref(line))?,
        Wkt::MultiLineString(many) => add_chains(Paint::Line, many.line_strings())?,
        Wkt::Polygon(polygon) => add_chains(Paint::Polygon, polygon.rings())?,
        Wkt::MultiPolygon(many) => {
            let mut all_rings = many.polygons().iter().map(Polygon::rings);
            all_rings.try_for_each(|rings| add_chains(Paint::Polygon, rings))?;
        }
        Wkt::GeometryCollection(many) => {
            many.geometries().iter().try_for_each(|member| add(drawing, member, label))?;
        }
    }
    Ok(())
}
