//! The ending of a chapter, and that of the game.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Key, RichText, Ui, vec2};

use super::journey::{self, next_to_play, tally};
use super::mascot;
use crate::game::base::{Cue, GameSystems, Screen, font, size};
use crate::game::draw::Canvas;
use crate::game::scene::Morph;
use crate::game::state::{CampaignIndex, Ending, Navigate, Progress};
use crate::game::ui::{Columns, Easing, Gui, Layout, paint_confetti, show_header, stars, widgets};
use crate::level::campaign;
use crate::look::art::palette_of;
use crate::sim::Command;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Ending), open);
    app.add_systems(Update, celebrate.in_set(GameSystems::Animate));
    let show = (paint_party, show).run_if(in_state(Screen::Ending));
    app.add_systems(EguiPrimaryContextPass, show.in_set(GameSystems::Interact));
}

const SECONDS: f64 = 3.5;

/// How far it has got, from 0 to 1.
#[derive(Component)]
struct Celebration(f64);

fn chapters(ending: Ending) -> std::ops::Range<usize> {
    match ending {
        Ending::Chapter(index) => index..index + 1,
        Ending::Game => 0..campaign().len(),
    }
}

fn open(
    ending: Res<Ending>,
    mut entities: Commands,
    mut commands: MessageWriter<Command>,
    mut cues: MessageWriter<Cue>,
) {
    commands.write(journey::show_chapters(chapters(*ending), Screen::Ending, &mut entities));
    let look = Morph::new(palette_of(&campaign()[chapters(*ending).start].setting));
    entities.spawn((
        look,
        Columns { side: 1.0, has_toolbox: false },
        Celebration(0.0),
        DespawnOnExit(Screen::Ending),
    ));
    cues.write(Cue::Fanfare);
}

fn celebrate(mut celebration: Single<&mut Celebration>, mut easing: Easing) {
    easing.evenly(&mut celebration.0, 1.0, SECONDS);
}

fn paint_party(celebration: Single<&Celebration>, ending: Res<Ending>, canvas: Canvas) {
    let t = celebration.0 as f32;
    for chapter in chapters(*ending) {
        let hop = (1.0 - t) * (6.0 * std::f32::consts::PI * t + chapter as f32).sin().abs();
        let middle = canvas.view.on_screen(journey::corner_of(chapter) + journey::PICTURE / 2.0);
        let half = canvas.view.points(if *ending == Ending::Game { 1.2 } else { 0.7 });
        mascot::paint(
            &canvas.painter(),
            middle - vec2(0.0, hop * half),
            half * (1.0 + 0.15 * hop),
            true,
        );
    }
    paint_confetti(&canvas.painter(), canvas.clip(), t);
}

fn show(
    (gui, layout): (Res<Gui>, Res<Layout>),
    (ending, progress): (Res<Ending>, Res<Progress>),
    mut navigate: MessageWriter<Navigate>,
) {
    let (theme, chapters) = (gui.theme(), chapters(*ending));
    let entries = || CampaignIndex::all().filter(|it| chapters.contains(&it.chapter));
    let (caption, title, words) = match *ending {
        Ending::Chapter(index) => (
            format!("The end of chapter {}", index + 1),
            &campaign()[index].place[..],
            &campaign()[index].ending[..],
        ),
        Ending::Game => ("The end".to_owned(), "Everything is through", crate::level::finale()),
    };
    show_header(&gui, &layout, &caption, title, ("", theme.quiet));
    let ui = &mut gui.area("ending", layout.side, default());
    ui.add(egui::Label::new(RichText::new(words).font(font::narration()).color(theme.text)).wrap());
    let (earned, all) = tally(&progress, entries());
    widgets::text(ui, &format!("{earned} of {all} stars"), font::title(), theme.text);
    ui.spacing_mut().item_spacing.y = 0.0;
    if *ending == Ending::Game {
        for (index, chapter) in campaign().iter().enumerate() {
            let (earned, all) = tally(&progress, entries().filter(|it| it.chapter == index));
            widgets::reading(ui, &chapter.place, &format!("{earned} of {all}"));
        }
    } else {
        entries().for_each(|entry| show_level(ui, entry, &progress));
    }
    let ui = &mut gui.area(
        "ways on",
        layout.side.with_max_y(layout.footer.bottom()),
        egui::Layout::bottom_up(Align::Center),
    );
    let (label, next) = match (*ending, next_to_play(&progress)) {
        (Ending::Game, _) => ("Make a level of your own".to_owned(), Navigate::Editor),
        (_, None) => ("One last thing".to_owned(), Navigate::Ending(Ending::Game)),
        (_, Some(entry)) => (format!("On to {}", entry.chapter().place), Navigate::Level(entry)),
    };
    if widgets::keyed_button(ui, (&label, "Space"), layout.side.width(), true).clicked()
        || gui.pressed(Key::Space)
    {
        navigate.write(next);
    }
    let map = widgets::keyed_button(ui, ("All levels", "M"), layout.side.width(), false);
    navigate.write_batch(
        (map.clicked() || gui.pressed(Key::M) || gui.pressed(Key::Escape)).then_some(Navigate::Map),
    );
}

fn show_level(ui: &mut Ui, entry: CampaignIndex, progress: &Progress) {
    let row = widgets::reading(ui, &entry.level().name, "").rect;
    let middle = row.right_center() - vec2(3.0 * size::STAR, 0.0);
    stars::row(ui.painter(), middle, size::STAR, progress.stars(entry.level()), 3);
}
