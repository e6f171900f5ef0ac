//! The parts of a line that lie in an area, or outside it.

use super::{Point, Rect, Segment};

/// Cuts a line where edges meet it, rounded to the grid, and joins the pieces whose middles pass a
/// test. `edges_near` must give at least the edges that meet a box.
pub(crate) fn stretches_where<Edges: Iterator<Item = Segment>>(
    line: &[Point],
    edges_near: impl Fn(Rect) -> Edges,
    mut is_kept: impl FnMut(Point) -> bool,
) -> Vec<Vec<Point>> {
    let mut stretches: Vec<Vec<Point>> = Vec::new();
    for side in line.windows(2).map(|ends| Segment::new(ends[0], ends[1])) {
        let stops = stops_along(side, edges_near(side.bounds()));
        for ends in stops.windows(2).filter(|ends| is_kept(Rect::new(ends[0], ends[1]).centre())) {
            match stretches.last_mut().filter(|stretch| stretch.last() == Some(&ends[0])) {
                Some(stretch) => stretch.push(ends[1]),
                None => stretches.push(ends.to_vec()),
            }
        }
    }
    stretches
}

/// The side's ends and the positions where the edges meet it, in order.
fn stops_along(side: Segment, edges: impl Iterator<Item = Segment>) -> Vec<Point> {
    let parameter_at = |edge: Segment| {
        let t = (edge.from - side.from).cross(edge.direction()) as f64
            / side.direction().cross(edge.direction()) as f64;
        let reaches = side.side_of(edge.from) != side.side_of(edge.to);
        (reaches && (0.0..1.0).contains(&t)).then_some(t)
    };
    let mut parameters: Vec<f64> = edges.filter_map(parameter_at).chain([0.0, 1.0]).collect();
    parameters.sort_by(f64::total_cmp);
    let position = |t| side.from.to_ticks().lerp(side.to.to_ticks(), t);
    let mut stops: Vec<Point> =
        parameters.into_iter().map(position).flat_map(Point::nearest).collect();
    stops.dedup();
    stops
}
