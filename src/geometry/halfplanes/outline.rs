//! An unbounded region as a polygon, cut off by a box that may be larger than the grid.

use glam::DVec2;

use super::{ConvexRegion, ExtendedPoint, Line};

impl ConvexRegion {
    /// Counter-clockwise from the least, in units. The box must hold all its corners, and meet all its lines.
    pub(crate) fn outline_in(&self, [min, max]: [DVec2; 2]) -> Vec<DVec2> {
        let frame = [min, DVec2::new(max.x, min.y), max, DVec2::new(min.x, max.y)];
        let (mut sides, ceilings): (Vec<_>, Vec<_>) = self.sides().partition(|it| it.0.is_floor());
        sides.extend(ceilings.into_iter().rev().map(|(line, [left, right])| (line, [right, left])));
        if sides.is_empty() {
            return frame.into();
        }
        let mut outline: Vec<DVec2> = Vec::new();
        for (nth, &(line, [_, end])) in sides.iter().enumerate() {
            if let ExtendedPoint::At(_) = end {
                outline.push(end.to_units().into());
                continue;
            }
            let (wall, out) = exit(line, frame);
            let (last_wall, back) = exit(sides[(nth + 1) % sides.len()].0.reversed(), frame);
            let passed = (1..=(last_wall + 4 - wall) % 4).map(|turn| frame[(wall + turn) % 4]);
            outline.extend([out].into_iter().chain(passed).chain([back]));
        }
        outline.dedup();
        outline.truncate(outline.len() - usize::from(outline.first() == outline.last()));
        let least = (0..outline.len())
            .reduce(|a, b| if outline[b].to_array() < outline[a].to_array() { b } else { a });
        outline.rotate_left(least.unwrap_or(0));
        outline
    }
}

/// Where a line leaves a box, and the corner at which that wall starts.
fn exit(line: Line, frame: [DVec2; 4]) -> (usize, DVec2) {
    let heights = frame.map(|corner| line.height_of(corner));
    let wall = (0..4).find(|&it| heights[it] <= 0.0 && heights[(it + 1) % 4] > 0.0).unwrap_or(0);
    let (from, to) = (wall, (wall + 1) % 4);
    (wall, frame[from] + (frame[to] - frame[from]) * heights[from] / (heights[from] - heights[to]))
}
