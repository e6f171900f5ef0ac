//! What the synthesiser renders, measured.

use super::block::{RATE, SAMPLE_RATE};
use super::sequencer::Sequencer;
use super::tune::{Written, read};
use super::tunes::tune_of;
use super::{Control, Mixer};
use crate::game::base::Cue;

const CUES: [Cue; 11] = [
    Cue::Bump(1.0),
    Cue::Snap,
    Cue::Strain,
    Cue::Crack,
    Cue::Morph,
    Cue::Win,
    Cue::Star(0),
    Cue::Star(1),
    Cue::Star(2),
    Cue::Badge,
    Cue::Fanfare,
];
const CHAPTERS: [Option<usize>; 7] = [None, Some(0), Some(1), Some(2), Some(3), Some(4), Some(5)];

fn mixer(effects: f32, music: f32) -> Mixer {
    let mut mixer = Mixer::default();
    mixer.apply(Control::Volumes { effects, music });
    mixer
}

/// The mean of the two channels would hide a peak in one, so this is the left, and then the right.
fn channels(mixer: &mut Mixer, seconds: f32) -> [Vec<f32>; 2] {
    let mut frames = vec![[f32::NAN; 2]; (seconds * RATE) as usize];
    mixer.render(&mut frames);
    assert!(frames.as_flattened().iter().all(|it| it.is_finite()));
    [0, 1].map(|side| frames.iter().map(|frame| frame[side]).collect())
}

fn left(mixer: &mut Mixer, seconds: f32) -> Vec<f32> {
    let [left, _] = channels(mixer, seconds);
    left
}

fn heard(cue: Cue) -> Vec<f32> {
    let mut mixer = mixer(1.0, 0.0);
    mixer.apply(Control::Cue(cue));
    left(&mut mixer, 3.0)
}

/// As a window sends it, in every frame.
fn scrape(mixer: &mut Mixer, speed: f32, seconds: f32) -> Vec<f32> {
    let frame = |_| {
        mixer.apply(Control::Scrape(speed));
        left(mixer, 0.02)
    };
    (0..(seconds * 50.0) as usize).flat_map(frame).collect()
}

fn peak(samples: &[f32]) -> f32 {
    samples.iter().fold(0.0, |peak, it| it.abs().max(peak))
}

fn rms(samples: &[f32]) -> f32 {
    (samples.iter().map(|it| it * it).sum::<f32>() / samples.len() as f32).sqrt()
}

/// The largest fourth difference, from silence on. Tones of a few kilohertz leave next to none, and
/// a jump leaves three times its height.
fn click(samples: &[f32]) -> f32 {
    let padded = [&[0.0; 4], samples].concat();
    let difference = |it: &[f32]| it[0] - 4.0 * it[1] + 6.0 * it[2] - 4.0 * it[3] + it[4];
    peak(&padded.windows(5).map(difference).collect::<Vec<_>>())
}

/// That of a jump of a thousandth of full scale.
const CLICK: f32 = 0.003;

#[test]
fn nothing_clips_with_every_cue_at_once_at_full_volume_even_again_and_again() {
    let mut mixer = mixer(1.0, 1.0);
    left(&mut mixer, 3.0);
    for pause in [1.5, 0.0, 0.0, 0.0, 0.01, 0.01, 1.5] {
        CUES.into_iter().for_each(|cue| mixer.apply(Control::Cue(cue)));
        mixer.apply(Control::Scrape(1.0));
        assert!(peak(&channels(&mut mixer, pause).concat()) < 0.96);
    }
}

#[test]
fn each_cue_is_heard_well_below_the_limiter_and_then_leaves_the_mixer_idle() {
    for cue in CUES {
        let mut mixer = mixer(1.0, 0.0);
        assert!(mixer.is_idle());
        mixer.apply(Control::Cue(cue));
        assert!(!mixer.is_idle());
        let peak = peak(&channels(&mut mixer, 5.0).concat());
        assert!((0.05..0.5).contains(&peak), "{cue:?}: {peak}");
        assert!(mixer.is_idle(), "{cue:?}");
    }
}

#[test]
fn no_cue_but_the_crack_clicks() {
    for cue in CUES.into_iter().filter(|it| *it != Cue::Crack) {
        assert!(click(&heard(cue)) < CLICK, "{cue:?}: {}", click(&heard(cue)));
    }
}

#[test]
fn the_music_does_not_click_through_changes_of_chapter_and_volume() {
    let (mut mixer, mut samples) = (mixer(1.0, 1.0), Vec::new());
    for (chapter, music) in CHAPTERS.into_iter().zip([1.0, 0.3, 1.0, 0.0, 1.0, 0.6, 1.0]) {
        mixer.apply(Control::Chapter(chapter));
        samples.extend(left(&mut mixer, 0.7));
        mixer.apply(Control::Volumes { effects: 1.0, music });
        samples.extend(left(&mut mixer, 2.3));
    }
    assert!(peak(&samples) > 0.05 && click(&samples) < CLICK, "{}", click(&samples));
}

#[test]
fn each_tune_is_quiet_and_about_as_loud_as_the_others() {
    for chapter in CHAPTERS {
        let mut mixer = mixer(0.0, 1.0);
        mixer.apply(Control::Chapter(chapter));
        left(&mut mixer, 7.0);
        let samples = left(&mut mixer, 8.0);
        assert!((0.03..0.065).contains(&rms(&samples)), "{chapter:?}: {}", rms(&samples));
        assert!(peak(&samples) < 0.3, "{chapter:?}");
    }
}

#[test]
fn volume_0_is_silence_also_in_the_middle_of_a_sound() {
    let play_all = |mixer: &mut Mixer| {
        CUES.into_iter().for_each(|cue| mixer.apply(Control::Cue(cue)));
        scrape(mixer, 1.0, 0.5)
    };
    assert_eq!(peak(&play_all(&mut mixer(0.0, 0.0))), 0.0);

    let mut mixer = mixer(1.0, 1.0);
    assert!(peak(&play_all(&mut mixer)) > 0.1);
    mixer.apply(Control::Volumes { effects: 0.0, music: 0.0 });
    left(&mut mixer, 0.1);
    assert!(mixer.is_idle());
    assert_eq!(peak(&play_all(&mut mixer)), 0.0);
    mixer.apply(Control::Volumes { effects: 1.0, music: 0.0 });
    assert_eq!(peak(&left(&mut mixer, 0.5)), 0.0);
}

#[test]
fn the_scrape_and_the_bump_are_louder_the_faster_the_robot() {
    let speeds = [0.1, 0.3, 0.6, 1.0];
    let scrapes = speeds.map(|speed| rms(&scrape(&mut mixer(1.0, 0.0), speed, 1.0)));
    let bumps = speeds.map(|force| rms(&heard(Cue::Bump(force))));
    for levels in [scrapes, bumps] {
        assert!(levels[0] > 0.0 && levels.is_sorted_by(|a, b| 1.2 * a < *b), "{levels:?}");
    }
}

#[test]
fn the_scrape_swells_and_fades_by_itself() {
    let mut mixer = mixer(1.0, 0.0);
    let samples = scrape(&mut mixer, 1.0, 0.5);
    assert!(peak(&samples[..100]) < peak(&samples) / 5.0);
    assert!(rms(&left(&mut mixer, 0.2)) > rms(&samples) / 2.0);
    left(&mut mixer, 0.5);
    assert!(rms(&left(&mut mixer, 0.2)) < rms(&samples) / 20.0);
    left(&mut mixer, 3.0);
    assert!(mixer.is_idle());
}

#[test]
fn the_stars_rise() {
    let pitch = |nth| {
        let samples = &heard(Cue::Star(nth))[..SAMPLE_RATE as usize / 2];
        samples.windows(2).filter(|it| it[0] < 0.0 && it[1] >= 0.0).count()
    };
    assert!([0, 1, 2].map(pitch).is_sorted_by(|a, b| a < b));
}

#[test]
fn numbers_out_of_range_do_no_harm() {
    for wild in [f32::NAN, f32::INFINITY, -3.0, 1e9] {
        let mut mixer = mixer(1.0, wild);
        mixer.apply(Control::Chapter(Some(usize::MAX)));
        mixer.apply(Control::Cue(Cue::Bump(wild)));
        mixer.apply(Control::Cue(Cue::Star(u8::MAX)));
        assert!(peak(&scrape(&mut mixer, wild, 0.3)) < 0.6);
    }
}

#[test]
fn the_size_of_the_buffers_changes_nothing() {
    let whole = left(&mut mixer(1.0, 1.0), 0.5);
    let (mut mixer, mut frames) = (mixer(1.0, 1.0), vec![[0.0; 2]; whole.len()]);
    frames.chunks_mut(37).for_each(|chunk| mixer.render(chunk));
    assert!(frames.iter().map(|it| it[0]).eq(whole));
}

#[test]
fn notation_is_read() {
    let note = |step, start, length| Written { step, start, length };
    assert_eq!(read("1 - . 5, 2' -"), [note(0, 0, 2), note(-3, 3, 1), note(8, 4, 2)]);
}

#[test]
fn each_bar_is_full_and_starts_on_a_note_of_its_chord() {
    for tune in CHAPTERS.map(tune_of) {
        assert_eq!(tune.accompaniment.split_whitespace().count(), tune.quavers_a_bar());
        for &(degree, bar) in tune.verse.iter().chain(&tune.bridge) {
            assert_eq!(bar.split_whitespace().count(), tune.quavers_a_bar(), "{bar}");
            assert!(tune.is_in_chord(degree, read(bar)[0].step), "{bar}");
        }
    }
}

#[test]
fn an_hour_of_each_tune_keeps_its_key_and_its_range_and_its_rounds_differ() {
    for tune in CHAPTERS.map(tune_of) {
        let mut sequencer = Sequencer::new(tune, 1);
        let pitches = |_| sequencer.next_bar().iter().map(|it| it.pitch as i32).collect();
        let bars: Vec<Vec<i32>> = (0..2002).map(pitches).collect();
        for pitch in bars.iter().flatten() {
            assert!((-21..21).any(|step| tune.pitch(step) == *pitch) && (39..88).contains(pitch));
        }
        let rounds: std::collections::BTreeSet<_> = bars[2..].chunks(40).collect();
        assert_eq!(rounds.len(), 50);
    }
}
