//! Films a replay at the best quality that keeps it small.

use super::encoder::Encoder;
use super::stage::Stage;
use super::timeline::Timeline;
use crate::level::{Answer, Level};

/// Small enough for any chat or forum.
pub(super) const MOST_BYTES: usize = 3_000_000;
/// The longer side in pixels, and hundredths of a second a frame. The last take is small enough even
/// if it does not compress at all.
const TAKES: [(u32, u16); 3] = [(800, 4), (480, 8), (160, 16)];
/// How long the first and the last frame stay, in hundredths of a second.
const FIRST_HOLD: u16 = 60;
const LAST_HOLD: u16 = 180;

/// The bytes of the file, or why there is none.
pub(crate) fn gif(level: &Level, answer: &Answer) -> Result<Vec<u8>, String> {
    let timeline = Timeline::of(level, answer)?;
    for (side, delay) in TAKES {
        let stage = Stage::new(level, &timeline, side).ok_or("the room cannot be drawn")?;
        if let Some(bytes) = film(&stage, &timeline, delay).map_err(|error| error.to_string())? {
            return Ok(bytes);
        }
    }
    Err("the replay would be past the limit of 3 MB".to_owned())
}

/// Gives up as soon as it is too large.
fn film(
    stage: &Stage,
    timeline: &Timeline,
    delay: u16,
) -> Result<Option<Vec<u8>>, gif::EncodingError> {
    let last = (timeline.seconds() * 100.0 / f64::from(delay)).ceil() as u32;
    let frame = |nth: u32| stage.frame(timeline.seconds() * (f64::from(nth) / f64::from(last)));
    let mut encoder = Encoder::new(&[frame(0), frame(last / 2), frame(last)])?;
    for nth in 0..=last {
        let hold = if nth == last { LAST_HOLD } else { delay };
        encoder.add(&frame(nth), if nth == 0 { FIRST_HOLD } else { hold })?;
        if encoder.byte_count() + 1 >= MOST_BYTES {
            return Ok(None);
        }
    }
    encoder.finish().map(Some)
}
