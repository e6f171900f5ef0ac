//! The art of something that moves: a robot with its load, a crate or a piece.

use glam::DVec2;

use super::layer::Layer;
use super::library::MaterialSpec;
use super::painter::Painter;
use super::paths::{closed, extent};
use super::picture::{Paint, Picture};
use super::region::Region;
use super::style::Style;

/// The most that a carrier's half width is, in the library's units.
const CARRIER: f64 = 0.32;
/// How far a liquid keeps from the outline, as a part of the solid's size, so that it can sway.
const SWAY: f64 = 0.081;
/// A face is sought at so many by so many places.
const TRIES: u32 = 15;

/// In its own frame.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Solid {
    /// With the dark outline.
    pub body: Picture,
    /// For a robot: the middle and the half width of its carrier, or of its own face.
    pub face: Option<(DVec2, f64)>,
    /// Whether the little amber robot carries it. If not, the face goes straight on the body.
    pub has_carrier: bool,
    /// It stays inside when it is shifted by 8% of the solid's size.
    pub liquid: Picture,
    /// What a fragile load shows when it touches something.
    pub cracks: Picture,
}

/// The angle, in degrees, at which a material's patterns run.
pub(super) fn grain(material: &MaterialSpec, region: &Region) -> f64 {
    let sides = region.edges.iter().map(|&[from, to]| to - from).filter(|_| material.aligned);
    let longest = sides.max_by(|a, b| a.length_squared().total_cmp(&b.length_squared()));
    longest.map_or(0.0, |side| (side.to_angle().to_degrees() + 60.0).rem_euclid(180.0) - 60.0)
}

impl Solid {
    pub(super) fn new(
        style: &Style,
        material: &MaterialSpec,
        outline: &[DVec2],
        seed: u64,
    ) -> Self {
        let to_world = style.units_at(DVec2::ZERO);
        let region = Region::of(&Painter::new(to_world).localise(&[outline.to_vec()]));
        let (min, max) = extent(region.corners());
        let paint = |region: &Region, layers: &[Layer]| {
            let mut painter = Painter::new(to_world);
            painter.paint(region, layers, grain(material, region), seed);
            (painter.face, painter.finish())
        };
        let (wanted_face, pattern) = paint(&region, &material.layers);
        let mut body = Picture::default();
        if outline.len() > 2 {
            body.add(Paint::Fill, material.colour, vec![outline.to_vec()]);
            body.marks.extend(pattern.marks);
            body.add(Paint::Stroke(style.pen()), style.palette.ink, vec![closed(outline)]);
        }
        let mut liquid = Picture::default();
        if !material.liquid.is_empty() {
            let calm = region.difference(&region.band(SWAY * (max - min).max_element()));
            liquid = paint(&calm, &material.liquid).1;
        }
        let fits = |&(middle, half): &(DVec2, f64)| region.depth(middle) >= 0.7 * half;
        let face = wanted_face.filter(fits).or_else(|| roomy_place(&region, material.alive));
        Self {
            body,
            face: face.map(|(middle, half)| (middle * style.unit, half * style.unit)),
            has_carrier: !material.alive,
            liquid,
            cracks: paint(&region, &material.cracks).1,
        }
    }
}

/// Of the places with room enough for a face, the nearest to the reference point.
fn roomy_place(region: &Region, is_alive: bool) -> Option<(DVec2, f64)> {
    let most = if is_alive { 2.0 * CARRIER } else { CARRIER };
    let (min, max) = extent(region.corners());
    let cell = |nth: u32| DVec2::new((nth % TRIES).into(), (nth / TRIES).into());
    let grid =
        (0..TRIES * TRIES).map(|nth| min + (max - min) * (cell(nth) + 0.5) / f64::from(TRIES));
    // A grid can miss a thin limb, but a line across it from an edge cannot.
    let across = region.edges.iter().take(TRIES as usize).filter_map(|&[from, to]| {
        let (foot, inwards) = (from.midpoint(to), (to - from).perp().normalize());
        let widths = region.crossings(foot, foot + inwards).filter(|&t| t > 1e-6);
        widths.reduce(f64::min).map(|width| foot + inwards * width / 2.0)
    });
    let places = grid.chain(across).chain([DVec2::ZERO]).filter(|&it| region.contains(it));
    let faces = places.map(|place| (place, region.depth(place).min(most)));
    let merit = |&(place, half): &(DVec2, f64)| half - 0.03 * place.length();
    faces.max_by(|a, b| merit(a).total_cmp(&merit(b)))
}
