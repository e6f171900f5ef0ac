//! The colours of CSS Color 4, with `light-dark()` and `color-mix()` of Color 5.

use color::{AlphaColor, ColorSpaceTag, DynamicColor, HueDirection, Srgb, parse_color};
use cssparser::{Parser, Token};

use super::tokens::{Parsed, invalid, parse_all, rest};

/// Red, green, blue and alpha, in the light colour scheme. `current` is that of `currentColor`.
pub(in crate::formats::svg) fn colour(text: &str, current: [u8; 4]) -> Option<[u8; 4]> {
    // SVG 1.1 lets a printer's colour follow the screen's.
    let on_screen = text.split(" icc-color(").next()?.split(" device-cmyk(").next()?;
    let parsed = parse_all(on_screen, |input| one_colour(input, from_bytes(current)))?;
    Some(parsed.to_alpha_color::<Srgb>().to_rgba8().to_u8_array())
}

fn one_colour(input: &mut Parser, current: DynamicColor) -> Parsed<DynamicColor> {
    input.skip_whitespace();
    let start = input.position();
    let text = match input.next()?.clone() {
        Token::Ident(name) => match name.to_ascii_lowercase().as_str() {
            "currentcolor" => return Ok(current),
            "canvas" | "field" | "window" => "white",
            "canvastext" | "fieldtext" | "windowtext" | "buttontext" => "black",
            _ => input.slice_from(start),
        },
        Token::Function(name) if name.eq_ignore_ascii_case("light-dark") => {
            return input.parse_nested_block(|input| {
                let light = one_colour(input, current)?;
                rest(input);
                Ok(light)
            });
        }
        Token::Function(name) if name.eq_ignore_ascii_case("color-mix") => {
            return input.parse_nested_block(|input| mix(input, current));
        }
        Token::Function(_) => {
            input.parse_nested_block(|input| Parsed::Ok(rest(input)))?;
            input.slice_from(start)
        }
        _ => input.slice_from(start),
    };
    // The first parser lacks some names, such as `grey`, and some older spellings.
    let text = text.to_ascii_lowercase();
    let older = |_| {
        text.parse().map(|it: svgtypes::Color| from_bytes([it.red, it.green, it.blue, it.alpha]))
    };
    parse_color(&text).or_else(older).or_else(|_| invalid())
}

fn from_bytes([red, green, blue, alpha]: [u8; 4]) -> DynamicColor {
    DynamicColor::from_alpha_color(AlphaColor::from_rgba8(red, green, blue, alpha))
}

fn mix(input: &mut Parser, current: DynamicColor) -> Parsed<DynamicColor> {
    let mut space = ColorSpaceTag::Oklab;
    if input.try_parse(|input| input.expect_ident_matching("in")).is_ok() {
        space = input.expect_ident()?.to_ascii_lowercase().parse().or_else(|_| invalid())?;
        input.expect_comma()?;
    }
    let weighted = input.parse_comma_separated(|input| {
        let before = input.try_parse(Parser::expect_percentage).ok();
        let colour = one_colour(input, current)?;
        Parsed::Ok((colour, before.or_else(|| input.try_parse(Parser::expect_percentage).ok())))
    })?;
    let [(first, p), (second, q)] = weighted[..] else { return invalid() };
    let p = p.unwrap_or(1.0 - q.unwrap_or(0.5));
    let q = q.unwrap_or(1.0 - p);
    if p < 0.0 || q < 0.0 || p + q == 0.0 {
        return invalid();
    }
    let mixed = first.interpolate(second, space, HueDirection::Shorter).eval(q / (p + q));
    Ok(mixed.multiply_alpha((p + q).min(1.0)))
}
