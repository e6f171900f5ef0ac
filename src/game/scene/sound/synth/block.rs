//! Sound is made a block at a time. Envelopes and pitches change once a block, and gains ramp over it.

pub(crate) const SAMPLE_RATE: u32 = 48_000;
pub(super) const RATE: f32 = SAMPLE_RATE as f32;

/// In frames.
pub(super) const BLOCK: usize = 96;
pub(super) const BLOCK_SECONDS: f32 = BLOCK as f32 / RATE;

/// Below this, a sample is 0 in 16 bits.
pub(super) const INAUDIBLE: f32 = 1e-5;

/// Frames of a left and a right sample.
pub(super) type Block = [[f32; 2]; BLOCK];

pub(super) const SILENCE: Block = [[0.0; 2]; BLOCK];

/// Adds one block to another, at a gain that goes evenly from one value to the next.
pub(super) fn mix(into: &mut Block, block: &Block, [from, to]: [f32; 2]) {
    let (mut gain, step) = (from, (to - from) / BLOCK as f32);
    for (into, frame) in into.iter_mut().zip(block) {
        gain += step;
        into[0] += frame[0] * gain;
        into[1] += frame[1] * gain;
    }
}

/// Moves a value one block's way to a target, at a pace of 1 in so many seconds. Gives it before and after.
pub(super) fn slew(value: &mut f32, target: f32, seconds: f32) -> [f32; 2] {
    let (before, most) = (*value, BLOCK_SECONDS / seconds);
    *value = target.clamp(before - most, before + most);
    [before, *value]
}

/// From 0 to 1, with no kink at either end.
pub(super) fn smoothstep(t: f32) -> f32 {
    let t = t.clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}
