//! The lab's first page: a card for each family of lessons.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Align2, Key, LayerId, Rangef, Rect, Sense, Ui, vec2};

use crate::game::gui::{Gui, Layout, widgets};
use crate::game::theme::{colour, font, size};
use crate::game::travel::Travel;
use crate::game::{GameSystems, Screen};
use crate::lessons::{Lesson, catalogue};
use crate::level::Level;
use crate::sim::{Command, CurrentRoom};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        OnEnter(Screen::Lab),
        |room: Res<CurrentRoom>, mut commands: MessageWriter<Command>| {
            commands.write(Command::Load(Level::new("", room.bounds())));
        },
    );
    app.add_systems(
        EguiPrimaryContextPass,
        show.run_if(in_state(Screen::Lab)).in_set(GameSystems::Interact),
    );
}

const COLUMNS: usize = 3;

fn show(mut gui: ResMut<Gui>, layout: Res<Layout>, mut travel: MessageWriter<Travel>) {
    let window = gui.context.viewport_rect().expand(2.0);
    gui.context.layer_painter(LayerId::background()).rect_filled(window, 0.0, colour::BACKDROP);
    let remark = ("Watch the real algorithms run, on input of your own.", colour::QUIET);
    widgets::header(&gui, &layout, "The geometry under the game", "Lab", remark);
    let ui = &mut gui.area("back", layout.corner, egui::Layout::right_to_left(Align::Center));
    if widgets::button(ui, "Title (Esc)", 110.0).clicked() || gui.pressed(Key::Escape) {
        travel.write(Travel::Title);
    }

    let sheet = layout.stage.union(layout.side).with_max_y(layout.footer.bottom());
    let families: Vec<&'static [Lesson]> =
        catalogue().chunk_by(|a, b| a.family == b.family).collect();
    let columns: Vec<_> = families.chunks(families.len().div_ceil(COLUMNS)).collect();
    let row_height = |column: &&[&[Lesson]]| {
        let frames = column.len() as f32 * (size::CARD_FRAME + size::CARD_GAP) - size::CARD_GAP;
        (sheet.height() - frames) / column.iter().map(|family| family.len()).sum::<usize>() as f32
    };
    let height = columns.iter().map(row_height).fold(size::SLOT, f32::min).floor();
    let pitch = (sheet.width() + size::CARD_GAP) / COLUMNS as f32;
    for (nth, column) in columns.into_iter().enumerate() {
        let left = sheet.left() + nth as f32 * pitch;
        let place = Rect::from_x_y_ranges(
            Rangef::new(left, left + pitch - size::CARD_GAP),
            sheet.y_range(),
        );
        gui.with_side(place, |gui| {
            for &family in column {
                gui.card(&family[0].family, |ui| {
                    let chosen = family.iter().filter(|lesson| entry(ui, lesson, height));
                    travel.write_batch(chosen.map(|lesson| Travel::Lesson(lesson, None)));
                });
            }
        });
    }
}

/// Says whether it was chosen.
fn entry(ui: &mut Ui, lesson: &Lesson, height: f32) -> bool {
    let (row, response, hover) =
        widgets::control(ui, vec2(ui.available_width(), height), Sense::click());
    let painter = ui.painter();
    painter.rect_filled(
        row.expand2(vec2(size::GAP, -1.0)),
        size::CORNER,
        colour::lit(colour::PANEL, hover),
    );
    let ink = colour::TEXT.lerp_to_gamma(colour::ROBOT, hover);
    painter.text(row.left_center(), Align2::LEFT_CENTER, lesson.title(), font::body(), ink);
    painter.text(
        row.right_center(),
        Align2::RIGHT_CENTER,
        lesson.bound(),
        font::small(),
        colour::QUIET,
    );
    response.clicked()
}
