//! Frames to a GIF: one palette for all, and of each frame only what has changed.

use std::cmp::Reverse;

use color_quant::NeuQuant;
use gif::{DisposalMethod, EncodingError, Frame, Repeat};
use rustc_hash::FxHashMap;
use tiny_skia::Pixmap;

/// The commonest colours are kept exactly, since flat art shows any error. The rest are quantised.
const EXACT_COLOURS: usize = 127;
const QUANTISED_COLOURS: usize = 128;
const UNCHANGED: u8 = 255;

type Pixel = [u8; 4];

pub(super) struct Encoder {
    file: gif::Encoder<Vec<u8>>,
    palette: Vec<Pixel>,
    indices: FxHashMap<Pixel, u8>,
    shown: Vec<Pixel>,
}

fn pixels(frame: &Pixmap) -> &[Pixel] {
    frame.data().as_chunks().0
}

fn palette_for(samples: &[Pixmap]) -> Vec<Pixel> {
    let mut counts: FxHashMap<Pixel, usize> = FxHashMap::default();
    for run in samples.iter().flat_map(|sample| pixels(sample).chunk_by(|a, b| a == b)) {
        *counts.entry(run[0]).or_default() += run.len();
    }
    let mut colours: Vec<Pixel> = counts.keys().copied().collect();
    colours.sort_by_cached_key(|colour| (Reverse(counts[colour]), *colour));
    if colours.len() > EXACT_COLOURS + QUANTISED_COLOURS {
        let rare = colours.split_off(EXACT_COLOURS);
        let quantiser = NeuQuant::new(1, QUANTISED_COLOURS, rare.as_flattened());
        colours.extend(quantiser.color_map_rgba().as_chunks::<4>().0);
    }
    colours
}

impl Encoder {
    /// The samples are opaque frames, which give the size and the colours.
    pub fn new(samples: &[Pixmap; 3]) -> Result<Self, EncodingError> {
        let palette = palette_for(samples);
        let mut table: Vec<u8> = palette.iter().flat_map(|colour| &colour[..3]).copied().collect();
        table.resize(3 * 256, 0);
        let [width, height] = [samples[0].width(), samples[0].height()].map(|it| it as u16);
        let mut file = gif::Encoder::new(Vec::new(), width, height, &table)?;
        file.set_repeat(Repeat::Infinite)?;
        let shown = vec![Pixel::default(); pixels(&samples[0]).len()];
        Ok(Self { file, palette, indices: FxHashMap::default(), shown })
    }

    pub fn add(&mut self, frame: &Pixmap, delay: u16) -> Result<(), EncodingError> {
        let (new, width) = (pixels(frame), frame.width() as usize);
        let rows = new.chunks(width).zip(self.shown.chunks(width)).enumerate();
        let changes = rows.filter(|(_, (new, old))| new != old).filter_map(|(y, (new, old))| {
            let differs = |&x: &usize| new[x] != old[x];
            Some([(0..width).find(differs)?, y, (0..width).rfind(differs)?, y])
        });
        let [left, top, right, bottom] = changes
            .reduce(|all, row| [all[0].min(row[0]), all[1], all[2].max(row[2]), row[3]])
            .unwrap_or_default();
        let places = (top..=bottom).flat_map(|y| y * width + left..=y * width + right);
        let index = |at| if new[at] == self.shown[at] { UNCHANGED } else { self.index_of(new[at]) };
        let buffer = places.map(index).collect();
        self.shown.copy_from_slice(new);
        self.file.write_frame(&Frame {
            delay,
            dispose: DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            left: left as u16,
            top: top as u16,
            width: (right - left + 1) as u16,
            height: (bottom - top + 1) as u16,
            buffer,
            ..Frame::default()
        })
    }

    pub fn byte_count(&self) -> usize {
        self.file.get_ref().len()
    }

    pub fn finish(self) -> Result<Vec<u8>, EncodingError> {
        self.file.into_inner()
    }

    fn index_of(&mut self, colour: Pixel) -> u8 {
        *self.indices.entry(colour).or_insert_with(|| {
            let error = |&(_, entry): &(u8, &Pixel)| -> u32 {
                (0..3)
                    .map(|channel| u32::from(entry[channel].abs_diff(colour[channel])).pow(2))
                    .sum()
            };
            (0..UNCHANGED).zip(&self.palette).min_by_key(error).map_or(0, |(index, _)| index)
        })
    }
}
