//! The player's settings, and putting them into effect.

use bevy::prelude::*;
use bevy::window::WindowMode;
use serde::{Deserialize, Serialize};

use crate::game::base::GameSystems;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        apply.run_if(resource_changed::<Settings>).in_set(GameSystems::Prepare),
    );
}

#[derive(Resource, Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Settings {
    /// How large the panels are.
    pub ui_scale: f32,
    /// Nothing eases or bounces. Robots still drive.
    pub reduced_motion: bool,
    pub fullscreen: bool,
    /// How many times faster than usual robots drive.
    pub speed: f32,
    /// From 0 to 1, as is the music's.
    pub effects_volume: f32,
    pub music_volume: f32,
    /// Whether a lesson asks the player to predict a step.
    pub lab_questions: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            ui_scale: 1.0,
            reduced_motion: false,
            fullscreen: false,
            speed: 1.0,
            effects_volume: 0.8,
            music_volume: 0.7,
            lab_questions: true,
        }
    }
}

impl Settings {
    pub const UI_SCALES: [f32; 3] = [0.8, 1.0, 1.25];
    pub const SPEEDS: [f32; 4] = [0.5, 1.0, 2.0, 4.0];

    /// After the fastest, the slowest.
    pub fn next_speed(&mut self) {
        let faster = Self::SPEEDS.into_iter().find(|&speed| speed > self.speed);
        self.speed = faster.unwrap_or(Self::SPEEDS[0]);
    }

    /// A save that was edited by hand may say anything.
    pub(super) fn within_range(self) -> Self {
        let or_usual = |value: f32| if (0.25..=16.0).contains(&value) { value } else { 1.0 };
        let volume = |value: f32, usual| if value.is_nan() { usual } else { value.clamp(0.0, 1.0) };
        Self {
            ui_scale: or_usual(self.ui_scale),
            speed: or_usual(self.speed),
            effects_volume: volume(self.effects_volume, Self::default().effects_volume),
            music_volume: volume(self.music_volume, Self::default().music_volume),
            ..self
        }
    }
}

fn apply(
    settings: Res<Settings>,
    mut window: Single<&mut Window>,
    mut time: ResMut<Time<Virtual>>,
) {
    time.set_relative_speed(settings.speed);
    let mode = match settings.fullscreen {
        true => WindowMode::BorderlessFullscreen(MonitorSelection::Current),
        false => WindowMode::Windowed,
    };
    if window.mode != mode {
        window.mode = mode;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn volumes(text: &str) -> [f32; 2] {
        let settings = ron::from_str::<Settings>(text).unwrap().within_range();
        [settings.effects_volume, settings.music_volume]
    }

    #[test]
    fn volumes_are_on_in_an_older_save_and_mended_in_a_wild_one() {
        assert_eq!(volumes("(speed: 2.0)"), [0.8, 0.7]);
        assert_eq!(volumes("(effects_volume: 0.0, music_volume: 0.25)"), [0.0, 0.25]);
        assert_eq!(volumes("(effects_volume: -2.0, music_volume: inf)"), [0.0, 1.0]);
        assert_eq!(volumes("(effects_volume: NaN, music_volume: NaN)"), [0.8, 0.7]);
    }
}
