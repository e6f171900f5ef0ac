//! CSS transforms, which unlike the attribute have units and a reference box.

use cssparser::Parser;
use glam::{DAffine2, DMat2, DVec2};
use svgtypes::TransformOrigin;

use super::length::{length, quantity};
use super::sheet::Properties;
use super::tokens::{Parsed, invalid, parse_all};

/// Kept as text, since the size that percentages refer to may not be known yet.
pub(in crate::formats::svg) struct Transform {
    /// The properties `translate`, `rotate` and `scale`, as a list of functions.
    individual: String,
    list: String,
    origin: Option<String>,
    /// Whether the reference box is the element's own and not the viewport.
    pub(in crate::formats::svg) is_of_own_box: bool,
}

impl Transform {
    /// Takes an element's transform out of its properties.
    pub(in crate::formats::svg) fn take(properties: &mut Properties) -> Option<Self> {
        let mut take = |name| properties.remove(name).filter(|value| value != "none");
        let function = |name| Some(format!("{name}({})", take(name)?));
        let individual: String =
            ["translate", "rotate", "scale"].into_iter().filter_map(function).collect();
        let list = take("transform").unwrap_or_default();
        let (origin, reference) = (take("transform-origin"), take("transform-box"));
        let is_of_own_box = reference.is_some_and(|it| it != "view-box");
        let is_given = !(individual.is_empty() && list.is_empty());
        is_given.then_some(Self { individual, list, origin, is_of_own_box })
    }

    /// For a reference box with this corner and size. `None` if it cannot be read.
    pub(in crate::formats::svg) fn matrix(&self, corner: DVec2, size: DVec2) -> Option<DAffine2> {
        let parse = |text| parse_all(text, |input| functions(input, size));
        let list = match self.list.parse::<svgtypes::Transform>() {
            Ok(it) => DAffine2::from_cols_array(&[it.a, it.b, it.c, it.d, it.e, it.f]),
            Err(_) => parse(&self.list)?,
        };
        let offset = self.origin.as_ref().map_or(Some(DVec2::ZERO), |it| origin(it, size))?;
        let to_origin = DAffine2::from_translation(corner + offset);
        Some(to_origin * parse(&self.individual)? * list * to_origin.inverse())
    }
}

fn origin(text: &str, size: DVec2) -> Option<DVec2> {
    let TransformOrigin { x_offset, y_offset, .. } = text.parse().ok()?;
    let resolve = |offset: svgtypes::Length, whole| {
        let unit = match offset.unit {
            svgtypes::LengthUnit::None => String::new(),
            svgtypes::LengthUnit::Percent => "%".to_owned(),
            named => format!("{named:?}"),
        };
        length(&format!("{}{unit}", offset.number), whole)
    };
    Some(DVec2::new(resolve(x_offset, size.x)?, resolve(y_offset, size.y)?))
}

fn functions(input: &mut Parser, size: DVec2) -> Parsed<DAffine2> {
    let mut matrix = DAffine2::IDENTITY;
    while !input.is_exhausted() {
        let name = input.expect_function()?.to_ascii_lowercase();
        let wholes = match name.as_str() {
            "translatey" => DVec2::splat(size.y),
            _ if name.starts_with("translate") => size,
            _ => DVec2::ONE,
        };
        let numbers = input.parse_nested_block(|input| {
            let mut numbers = Vec::new();
            while !input.is_exhausted() {
                numbers.push(quantity(input, wholes[numbers.len().min(1)])?);
                _ = input.try_parse(Parser::expect_comma);
            }
            Parsed::Ok(numbers)
        })?;
        matrix *= function(&name, &numbers).map_or_else(invalid, Ok)?;
    }
    Ok(matrix)
}

/// One in three dimensions is seen from the front.
fn function(name: &str, numbers: &[f64]) -> Option<DAffine2> {
    let translate = |x, y| DAffine2::from_translation(DVec2::new(x, y));
    let scale = |x, y| DAffine2::from_scale(DVec2::new(x, y));
    let skew = |x: f64, y: f64| {
        let columns = [1.0, y.to_radians().tan(), x.to_radians().tan(), 1.0];
        DAffine2::from_mat2(DMat2::from_cols_array(&columns))
    };
    Some(match (name, numbers) {
        ("translate" | "translatex", &[x]) => translate(x, 0.0),
        ("translatey", &[y]) => translate(0.0, y),
        ("translate" | "translate3d", &[x, y, ..]) => translate(x, y),
        ("translatez" | "scalez", [_]) => DAffine2::IDENTITY,
        ("scale", &[both]) => scale(both, both),
        ("scale" | "scale3d", &[x, y, ..]) => scale(x, y),
        ("scalex", &[x]) => scale(x, 1.0),
        ("scaley", &[y]) => scale(1.0, y),
        ("rotate" | "rotatez", &[angle]) | ("rotate3d", &[0.0, 0.0, 1.0, angle]) => {
            DAffine2::from_angle(angle.to_radians())
        }
        ("rotatex", &[angle]) => scale(1.0, angle.to_radians().cos()),
        ("rotatey", &[angle]) => scale(angle.to_radians().cos(), 1.0),
        ("skew" | "skewx", &[x]) => skew(x, 0.0),
        ("skewy", &[y]) => skew(0.0, y),
        ("skew", &[x, y]) => skew(x, y),
        ("matrix", &[a, b, c, d, e, f])
        | ("matrix3d", &[a, b, _, _, c, d, _, _, _, _, _, _, e, f, _, _]) => {
            DAffine2::from_cols_array(&[a, b, c, d, e, f])
        }
        _ => return None,
    })
}
