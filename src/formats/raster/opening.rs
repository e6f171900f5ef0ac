//! A morphological opening, which drops ink that is thinner than a size. O(pixels) for any size.
//!
//! It erodes by three rectangles that together are nearly a disc, so that a slanted wall counts at
//! its true thickness. It dilates by a square within the ink, so that corners stay sharp.

use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2};

pub(super) fn open(ink: &[bool], width: usize, size: usize) -> Vec<bool> {
    let size = size.min(width.max(ink.len() / width) + 1);
    // All sides are odd or all even, so that the rectangles share their middle.
    let side = |fraction: f64| {
        size - 2 * (size as f64 * (1.0 - fraction) / 2.0).round().min((size / 2) as f64) as usize
    };
    let [narrow, middle] = [SQRT_2 - 1.0, FRAC_1_SQRT_2].map(|it| side(it).max(2 - size % 2));
    let mut cores = ink.to_vec();
    for sides in [[size, narrow], [narrow, size], [middle, middle]] {
        let eroded =
            filter(ink, width, sides.map(|side| [side / 2, (side - 1) / 2]), |count, all| {
                count == all
            });
        cores.iter_mut().zip(eroded).for_each(|(core, stays)| *core &= stays);
    }
    let mut opened = filter(&cores, width, [[(size - 1) / 2, size / 2]; 2], |count, _| count > 0);
    opened.iter_mut().zip(ink).for_each(|(pixel, is_ink)| *pixel &= is_ink);
    opened
}

/// A separable box filter. Along x and then y, the window reaches so many pixels back and ahead, and
/// `keeps` is given the number that are set in it and its length.
fn filter(
    pixels: &[bool],
    width: usize,
    [along_x, along_y]: [[usize; 2]; 2],
    keeps: impl Fn(usize, usize) -> bool,
) -> Vec<bool> {
    let slide = |pixels: &[bool], stride: usize, [back, ahead]: [usize; 2], out: &mut Vec<bool>| {
        let (lines, mut counts) = (pixels.len() / stride, vec![0; stride]);
        let line = |index: usize| &pixels[index * stride..][..stride];
        for entering in 0..lines + ahead {
            if entering < lines {
                counts
                    .iter_mut()
                    .zip(line(entering))
                    .for_each(|(count, &it)| *count += usize::from(it));
            }
            if let Some(leaving) = entering.checked_sub(back + ahead + 1) {
                counts
                    .iter_mut()
                    .zip(line(leaving))
                    .for_each(|(count, &it)| *count -= usize::from(it));
            }
            if entering >= ahead {
                out.extend(counts.iter().map(|&count| keeps(count, back + ahead + 1)));
            }
        }
    };
    let (mut rows, mut both) = (Vec::with_capacity(pixels.len()), Vec::with_capacity(pixels.len()));
    let within = |reach: [usize; 2], length: usize| reach.map(|it| it.min(length));
    pixels.chunks(width).for_each(|row| slide(row, 1, within(along_x, width), &mut rows));
    slide(&rows, width, within(along_y, pixels.len() / width), &mut both);
    both
}
