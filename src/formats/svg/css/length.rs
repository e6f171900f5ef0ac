//! Lengths and angles, with `calc()`, `min()` and `max()`.

use cssparser::{Parser, Token};

use super::tokens::{Parsed, invalid, parse_all};
use crate::formats::svg::curves::exact;

/// In pixels or in degrees. Text is not read, so a font has the browser's default size.
const UNITS: [(&str, f64); 14] = [
    ("px", 1.0),
    ("in", 96.0),
    ("cm", 96.0 / 2.54),
    ("mm", 96.0 / 25.4),
    ("q", 96.0 / 101.6),
    ("pt", 96.0 / 72.0),
    ("pc", 16.0),
    ("em", 16.0),
    ("rem", 16.0),
    ("ex", 8.0),
    ("deg", 1.0),
    ("grad", 0.9),
    ("rad", 180.0 / std::f64::consts::PI),
    ("turn", 360.0),
];

/// `whole` is what 100% stands for.
pub(in crate::formats::svg) fn length(text: &str, whole: f64) -> Option<f64> {
    parse_all(text, |input| quantity(input, whole)).filter(|it| it.is_finite())
}

pub(super) fn quantity(input: &mut Parser, whole: f64) -> Parsed<f64> {
    match input.next()?.clone() {
        Token::Number { value, .. } => Ok(exact(value)),
        Token::Percentage { unit_value, .. } => Ok(exact(unit_value) * whole),
        Token::Dimension { value, unit, .. } => {
            let known = UNITS.iter().find(|(name, _)| unit.eq_ignore_ascii_case(name));
            known.map_or_else(invalid, |(_, size)| Ok(exact(value) * size))
        }
        Token::ParenthesisBlock => input.parse_nested_block(|input| sum(input, whole)),
        Token::Function(name) => {
            let terms = input
                .parse_nested_block(|input| input.parse_comma_separated(|it| sum(it, whole)))?;
            match (name.to_ascii_lowercase().as_str(), &terms[..]) {
                ("calc", &[value]) => Ok(value),
                ("min", _) => Ok(terms.into_iter().fold(f64::INFINITY, f64::min)),
                ("max", _) => Ok(terms.into_iter().fold(f64::NEG_INFINITY, f64::max)),
                ("clamp", &[least, value, most]) => Ok(value.min(most).max(least)),
                _ => invalid(),
            }
        }
        _ => invalid(),
    }
}

fn sum(input: &mut Parser, whole: f64) -> Parsed<f64> {
    let (mut total, mut product) = (0.0, quantity(input, whole)?);
    while let Ok(operator) = input.next().cloned() {
        let operand = quantity(input, whole)?;
        match operator {
            Token::Delim('*') => product *= operand,
            Token::Delim('/') => product /= operand,
            Token::Delim('+') => (total, product) = (total + product, operand),
            Token::Delim('-') => (total, product) = (total + product, -operand),
            _ => return invalid(),
        }
    }
    Ok(total + product)
}
