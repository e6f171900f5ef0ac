//! Where things are on the game's screens, in a window of 1280x720.

use wiggle_room::geometry::Rect;
use wiggle_room::level::campaign;

pub const STAGE: [[f64; 2]; 2] = [[40.0, 76.0], [1240.0, 650.0]];
pub const GO: [f64; 2] = [1180.0, 672.0];
pub const TRAY: [f64; 2] = [52.0, 110.0];
pub const ALL_LEVELS_ON_TITLE: [f64; 2] = [1180.0, 685.0];
pub const FIRST_STAR: [f64; 2] = [1036.0, 126.0];
pub const THIRD_STAR: [f64; 2] = [1184.0, 126.0];
pub const NEXT: [f64; 2] = [1000.0, 685.0];
pub const ALL_LEVELS_IN_RESULTS: [f64; 2] = [1110.0, 639.0];
pub const SAVE_THE_REPLAY: [f64; 2] = [1110.0, 547.0];
pub const WHY: [f64; 2] = [1110.0, 501.0];

/// From the world to the window, where a rectangle fills the stage's height.
fn framing(
    [left, bottom]: [f64; 2],
    [right, top]: [f64; 2],
    margin: f64,
) -> impl Fn(f64, f64) -> [f64; 2] + Copy {
    let [min, max] = STAGE;
    let scale = (max[1] - min[1]) / (top - bottom + 2.0 * margin);
    move |x, y| {
        let offset = [x - left.midpoint(right), bottom.midpoint(top) - y];
        [0, 1].map(|axis| min[axis].midpoint(max[axis]) + offset[axis] * scale)
    }
}

/// A puzzle's room, with its frame.
pub fn room(
    [left, bottom]: [f64; 2],
    [right, top]: [f64; 2],
) -> impl Fn(f64, f64) -> [f64; 2] + Copy {
    let scale = ((right - left) / 20.0).max((top - bottom) / 12.0).max(0.75);
    framing([left, bottom], [right, top], MARGIN * scale)
}

/// What the frame and its shadow take round a room of 20 by 12.
const MARGIN: f64 = 0.538;

pub fn hall(x: f64, y: f64) -> [f64; 2] {
    room([0.0, 0.0], [20.0, 12.0])(x, y)
}

/// The room of a chapter's first level.
pub fn stage_of(chapter: usize) -> impl Fn(f64, f64) -> [f64; 2] + Copy {
    let bounds: Rect = campaign()[chapter].levels[0].level.bounds;
    room(bounds.min().to_units(), bounds.max().to_units())
}

/// The marker of a chapter's first level on the map. The second row runs from right to left.
pub fn first_marker(chapter: usize) -> [f64; 2] {
    let along = 10.0 * 0.6 / (campaign()[chapter].levels.len() as f64 + 0.2);
    let (x, y) = match chapter {
        0..3 => (11.3 * chapter as f64 + along, 8.45),
        _ => (11.3 * (5 - chapter) as f64 + 10.0 - along, 0.0),
    };
    framing([-1.0, -0.2], [33.6, 16.9], 0.0)(
        x,
        y + if chapter.is_multiple_of(2) { 2.8 } else { 4.2 },
    )
}
