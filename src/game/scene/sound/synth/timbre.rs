//! The instruments, as sums of decaying sine waves and a band of noise.

/// Times are in seconds. A decay is the time in which an amplitude falls to 1/e.
pub(super) struct Timbre {
    /// Each one's frequency as a multiple of the note's, its amplitude and its decay.
    pub partials: [(f32, f32, f32); 4],
    /// The same for the noise, if there is any.
    pub noise: Option<(f32, f32, f32)>,
    pub attack: f32,
    /// From the end of a note to silence.
    pub release: f32,
    /// Its depth in semitones, and its rate in hertz.
    pub vibrato: (f32, f32),
}

const SUSTAINED: f32 = f32::INFINITY;
const UNUSED: (f32, f32, f32) = (1.0, 0.0, 1.0);

const fn struck(partials: [(f32, f32, f32); 4], attack: f32, release: f32) -> Timbre {
    Timbre { partials, noise: None, attack, release, vibrato: (0.0, 0.0) }
}

pub(super) const MUSIC_BOX: Timbre =
    struck([(1.0, 1.0, 0.9), (2.0, 0.16, 0.45), (3.0, 0.04, 0.2), (5.4, 0.02, 0.05)], 0.008, 1.2);

pub(super) const CELESTA: Timbre =
    struck([(1.0, 0.7, 1.2), (1.002, 0.25, 1.4), (2.0, 0.1, 0.5), (4.0, 0.05, 0.12)], 0.012, 1.4);

pub(super) const MARIMBA: Timbre =
    struck([(1.0, 1.3, 0.4), (2.0, 0.05, 0.2), (4.0, 0.16, 0.06), UNUSED], 0.007, 0.6);

pub(super) const KALIMBA: Timbre =
    struck([(1.0, 1.15, 0.55), (2.0, 0.1, 0.15), (3.0, 0.08, 0.1), (5.9, 0.05, 0.03)], 0.007, 0.7);

pub(super) const FELT_PIANO: Timbre =
    struck([(1.0, 0.9, 1.1), (2.001, 0.3, 0.6), (3.004, 0.1, 0.35), (4.01, 0.03, 0.2)], 0.014, 0.5);

pub(super) const ELECTRIC_PIANO: Timbre =
    struck([(1.0, 0.65, 1.6), (1.004, 0.2, 1.6), (2.0, 0.2, 0.8), (3.0, 0.07, 0.25)], 0.016, 0.45);

pub(super) const HARP: Timbre =
    struck([(1.0, 1.0, 0.8), (2.0, 0.35, 0.35), (3.0, 0.14, 0.18), (4.0, 0.05, 0.1)], 0.009, 1.0);

pub(super) const FLUTE: Timbre = Timbre {
    noise: Some((2.0, 0.03, 0.25)),
    vibrato: (0.07, 4.8),
    ..struck([(1.0, 0.6, 4.0), (2.0, 0.1, 3.0), (3.0, 0.03, 2.0), UNUSED], 0.09, 0.25)
};

/// Its second and third partials carry it on small speakers.
pub(super) const BASS: Timbre =
    struck([(1.0, 1.0, 1.2), (2.0, 0.45, 0.7), (3.0, 0.14, 0.35), (4.0, 0.04, 0.2)], 0.02, 0.3);

/// Detuned pairs, which beat slowly.
pub(super) const PAD: Timbre = struck(
    [
        (0.999, 0.6, SUSTAINED),
        (1.002, 0.3, SUSTAINED),
        (1.997, 0.12, SUSTAINED),
        (3.003, 0.04, SUSTAINED),
    ],
    0.9,
    1.1,
);

pub(super) const THUD: Timbre = Timbre {
    noise: Some((3.5, 0.5, 0.02)),
    ..struck([(1.0, 1.0, 0.07), (1.6, 0.5, 0.05), (2.7, 0.35, 0.035), UNUSED], 0.006, 0.15)
};

pub(super) const WOODBLOCK: Timbre =
    struck([(1.0, 1.0, 0.035), (2.4, 0.25, 0.015), UNUSED, UNUSED], 0.006, 0.12);

pub(super) const CREAK: Timbre = Timbre {
    noise: Some((4.0, 0.15, SUSTAINED)),
    vibrato: (0.7, 23.0),
    ..struck([(1.0, 0.6, 1.0), (2.0, 0.45, 1.0), (3.0, 0.3, 0.6), (5.0, 0.1, 0.4)], 0.07, 0.12)
};

pub(super) const SHELL: Timbre = Timbre {
    noise: Some((1.0, 1.0, 0.018)),
    ..struck([(0.5, 0.4, 0.015), (0.83, 0.3, 0.01), UNUSED, UNUSED], 0.002, 0.08)
};

pub(super) const WHOOSH: Timbre = Timbre {
    noise: Some((1.0, 1.0, SUSTAINED)),
    ..struck([(0.5, 0.25, SUSTAINED), (0.75, 0.15, SUSTAINED), UNUSED, UNUSED], 0.25, 0.35)
};

pub(super) const HORN: Timbre = Timbre {
    vibrato: (0.05, 5.2),
    ..struck([(1.0, 0.7, 3.0), (2.0, 0.4, 2.0), (3.0, 0.2, 1.2), (4.0, 0.08, 0.7)], 0.035, 0.25)
};
