//! Which pixels are ink, and how thick it is.

use image::DynamicImage;

/// Otsu's method would part a pale floor from the paper, in a plan whose walls are few pixels.
const LIGHTEST_INK: u8 = 180;
/// The least wall is a third of the usual thickness, and at most this fraction of the longer side.
const THICKEST_LEAST_WALL: f64 = 1.0 / 200.0;

/// Row by row, as if on white paper.
pub(super) fn greys(image: &DynamicImage) -> Vec<u8> {
    if !image.color().has_alpha() {
        return image.to_luma8().into_raw();
    }
    let on_white = |[grey, alpha]: [u16; 2]| (255 - (255 - grey) * alpha / 255) as u8;
    image.to_luma_alpha8().pixels().map(|pixel| on_white(pixel.0.map(u16::from))).collect()
}

/// The lightest grey of the dark class, by Otsu's method (1979).
pub(super) fn otsu(greys: &[u8]) -> u8 {
    let mut counts = [0_u64; 256];
    greys.iter().for_each(|&grey| counts[usize::from(grey)] += 1);
    let class = |levels: std::ops::Range<usize>| {
        let count = counts[levels.clone()].iter().sum::<u64>() as f64;
        (count, levels.map(|it| it as u64 * counts[it]).sum::<u64>() as f64 / count.max(1.0))
    };
    let spread = |&level: &u8| {
        let first_light = usize::from(level) + 1;
        let [(dark, dark_mean), (light, light_mean)] =
            [0..first_light, first_light..256].map(class);
        dark * light * (light_mean - dark_mean).powi(2)
    };
    let most = (0..255).map(|level| spread(&level)).fold(0.0, f64::max);
    let best: Vec<u8> = (0..255).filter(|level| spread(level) == most).collect();
    let middle = best[best.len() / 2];
    let has_darker_ink = counts[..usize::from(LIGHTEST_INK / 2)].iter().any(|&count| count > 0);
    if has_darker_ink { middle.min(LIGHTEST_INK) } else { middle }
}

/// Walls hold most of a plan's ink, so the median thickness is theirs.
pub(super) fn least_wall(ink: &[bool], width: usize) -> usize {
    const THICKEST: usize = u8::MAX as usize;
    let height = ink.len() / width;
    let mut along_rows = Vec::with_capacity(ink.len());
    for run in ink.chunks(width).flat_map(|row| row.chunk_by(|a, b| a == b)) {
        along_rows.extend(std::iter::repeat_n(run.len().min(THICKEST) as u8, run.len()));
    }
    let (mut counts, mut runs) = ([0_usize; THICKEST + 1], vec![0; width]);
    for y in 0..=height {
        for (x, run) in runs.iter_mut().enumerate() {
            if y < height && ink[y * width + x] {
                *run += 1;
            } else {
                (y - *run..y).for_each(|row| {
                    counts[usize::from(along_rows[row * width + x]).min(*run)] += 1
                });
                *run = 0;
            }
        }
    }
    let (total, mut seen) = (counts.iter().sum::<usize>(), 0);
    let median = counts.iter().position(|count| {
        seen += count;
        2 * seen >= total
    });
    let most = (width.max(height) as f64 * THICKEST_LEAST_WALL).round() as usize;
    median.unwrap_or_default().div_ceil(3).min(most).max(1)
}
