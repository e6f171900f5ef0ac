//! Longitude and latitude become metres east and north of a drawing's centre.
//!
//! The projection is equirectangular and true at the centre. It keeps straight lines straight, so
//! a wall that ends on another still does.

use glam::DVec2;

use super::drawing::{Drawing, Extent};

/// Of the WGS 84 ellipsoid, in metres.
pub(super) const EQUATOR_RADIUS: f64 = 6_378_137.0;
const ECCENTRICITY_SQUARED: f64 = 0.006_694_379_990_14;
/// Writers overshoot the poles and the antimeridian by rounding.
const OVERSHOOT: f64 = 0.001;
/// An edge that spans more degrees than this goes the short way, over the antimeridian.
const JUMP: f64 = 300.0;

/// Returns the longitude and the latitude of the centre.
pub(super) fn project(drawing: &mut Drawing, extent: Extent) -> [f64; 2] {
    if straddles_the_antimeridian(drawing, extent) {
        drawing.map_positions(eastward);
        drawing.frame = drawing.frame.wrapped();
    }
    let centre = drawing.extent().unwrap_or(extent).centre();
    let metres = metres_in_a_degree(centre.y);
    drawing.map_positions(|position| (position - centre) * metres);
    drawing.frame = drawing.frame.then(metres, -centre * metres);
    [(centre.x + 180.0).rem_euclid(360.0) - 180.0, centre.y]
}

/// Some writers count on past 180 so as not to cut a shape.
pub(super) fn may_be_degrees(extent: Extent) -> bool {
    let farthest = extent.min.abs().max(extent.max.abs()) - OVERSHOOT;
    farthest.y <= 90.0 && (farthest.x <= 180.0 || (farthest.x <= 360.0 && extent.size().x <= 180.0))
}

fn eastward(position: DVec2) -> DVec2 {
    if position.x < 0.0 { position + 360.0 * DVec2::X } else { position }
}

/// Whether the drawing is narrower with the west joined to the east, and no edge is torn by that.
fn straddles_the_antimeridian(drawing: &Drawing, extent: Extent) -> bool {
    let chains = || drawing.figures.iter().flat_map(|figure| &figure.chains);
    let is_torn = |edge: &[DVec2]| {
        let span = (edge[0].x - edge[1].x).abs();
        (edge[0].x < 0.0) != (edge[1].x < 0.0) && !(JUMP..360.0).contains(&span)
    };
    let joined: Vec<DVec2> = chains().flatten().copied().map(eastward).collect();
    extent.size().x > 180.0
        && Extent::around(&joined).is_some_and(|joined| joined.size().x < extent.size().x)
        && !chains().flat_map(|chain| chain.windows(2)).any(is_torn)
}

/// Of longitude and of latitude.
fn metres_in_a_degree(latitude: f64) -> DVec2 {
    let (sine, cosine) = latitude.to_radians().sin_cos();
    let squash = 1.0 - ECCENTRICITY_SQUARED * sine * sine;
    let radii = DVec2::new(cosine, (1.0 - ECCENTRICITY_SQUARED) / squash) / squash.sqrt();
    radii * EQUATOR_RADIUS.to_radians()
}
