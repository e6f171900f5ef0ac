//! egui's context for this frame: areas, cards and shortcuts.

use bevy::prelude::*;
use bevy_egui::egui::{self, Align, Event, Key, LayerId, Ui, UiBuilder};
use bevy_egui::{EguiContexts, EguiInput, EguiPlugin, EguiPreUpdateSet, EguiPrimaryContextPass};

use super::{Layout, widgets};
use crate::game::base::{GameSystems, Theme, colour, font, size};
use crate::game::state::Settings;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins(EguiPlugin::default());
    app.init_resource::<Gui>();
    let before_egui = keep_quick_modifiers.after(EguiPreUpdateSet::ProcessInput);
    app.add_systems(PreUpdate, before_egui.before(EguiPreUpdateSet::BeginPass));
    app.add_systems(EguiPrimaryContextPass, begin_pass.before(GameSystems::Begin));
}

/// Where a screen puts its panels.
#[derive(Resource, Default)]
pub(crate) struct Gui {
    pub(crate) context: egui::Context,
    /// What the cards so far have left of the side.
    side: Option<egui::Rect>,
    /// How far the cards at the side are scrolled, and the heights between which they show.
    scroll: f32,
    visible: Option<egui::Rangef>,
    /// A dialog is open, so a screen's shortcuts do nothing.
    pub(crate) is_covered: bool,
}

impl Gui {
    pub(crate) fn theme(&self) -> Theme {
        Theme::of(&self.context)
    }

    /// A place for widgets. Each one of a frame needs a name of its own.
    pub(crate) fn area(&self, name: &str, rect: egui::Rect, layout: egui::Layout) -> Ui {
        let builder = UiBuilder::new().layer_id(LayerId::background()).max_rect(rect);
        let mut ui = Ui::new(self.context.clone(), egui::Id::new(name), builder.layout(layout));
        ui.set_clip_rect(self.context.viewport_rect());
        ui
    }

    /// A card at the side, below those before it.
    pub(crate) fn card(&mut self, heading: &str, contents: impl FnOnce(&mut Ui)) {
        let Some(side) = self.side else { return };
        let padding = egui::vec2(size::CARD_PADDING.x, size::CARD_PADDING.y);
        let mut ui = self.area(heading, side.shrink2(padding), egui::Layout::top_down(Align::Min));
        if let Some(visible) = self.visible {
            ui.set_clip_rect(egui::Rect::from_x_y_ranges(ui.clip_rect().x_range(), visible));
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        let behind = ui.painter().add(egui::Shape::Noop);
        ui.add_space(3.0);
        widgets::text(&mut ui, &heading.to_uppercase(), font::heading(), self.theme().quiet);
        ui.add_space(5.0);
        contents(&mut ui);

        let card = side.with_max_y(ui.min_rect().bottom() + padding.y);
        ui.painter()
            .set(behind, egui::Shape::rect_filled(card, size::CARD_CORNER, self.theme().panel));
        self.side = Some(side.with_min_y(card.bottom() + size::CARD_GAP));
    }

    /// Where the cards of the last frame were too tall for the side, the wheel scrolls them.
    fn scroll_side(&mut self, side: egui::Rect) {
        let end = self.side.map_or(0.0, |rest| rest.top() - size::CARD_GAP + self.scroll);
        let excess = (end - side.bottom()).max(0.0).floor();
        let wheel = self.context.input(|input| {
            let is_over = input.pointer.hover_pos().is_some_and(|it| side.contains(it));
            if is_over { input.smooth_scroll_delta.y } else { 0.0 }
        });
        self.scroll = (self.scroll - wheel).clamp(0.0, excess);
        self.side = Some(side.translate(egui::vec2(0.0, -self.scroll)));
        self.visible = (excess > 0.0).then(|| side.y_range());
        if excess > 0.0 {
            let scale = side.height() / (side.height() + excess);
            let top = egui::pos2(side.right() + size::SLOT_GAP, side.top() + self.scroll * scale);
            let bar = egui::Rect::from_min_size(top, egui::vec2(size::DOT, side.height() * scale));
            let layer = LayerId::new(egui::Order::Background, egui::Id::new("scroll bar"));
            self.context.layer_painter(layer).rect_filled(bar, size::RING, colour::QUIET);
        }
    }

    /// What the cards so far have left.
    pub(crate) fn rest_of_side(&self) -> Option<egui::Rect> {
        self.side
    }

    /// Cards that are shown within go to another column.
    pub(crate) fn with_side(&mut self, side: egui::Rect, cards: impl FnOnce(&mut Self)) {
        let usual = self.side.replace(side);
        cards(self);
        self.side = usual;
    }

    /// How tall the contents of one more card can be.
    pub(crate) fn room_in_card(&self) -> f32 {
        self.side.map_or(0.0, |side| side.height() - size::CARD_FRAME)
    }

    /// Whether a shortcut has gone down in this frame.
    pub(crate) fn pressed(&self, key: Key) -> bool {
        self.strokes(key, false) > 0
    }

    /// As [`pressed`](Self::pressed), with Ctrl or without, and also when it repeats.
    pub(crate) fn pressed_anyhow(&self, key: Key) -> bool {
        !self.is_covered && self.context.input(|input| input.key_pressed(key))
    }

    /// As [`pressed`](Self::pressed), and nothing after this sees the key.
    pub(crate) fn take(&self, key: Key) -> bool {
        !self.is_covered && self.context.input_mut(|input| input.consume_key(default(), key))
    }

    /// How often a shortcut has gone down or repeated in this frame.
    pub(crate) fn repeats(&self, key: Key) -> i32 {
        self.strokes(key, true)
    }

    fn strokes(&self, wanted: Key, with_repeats: bool) -> i32 {
        let is_stroke = |event: &&Event| {
            matches!(**event, Event::Key { key, pressed: true, repeat, modifiers, .. }
                if key == wanted && !self.is_covered && !modifiers.command && (with_repeats || !repeat))
        };
        self.context.input(|input| input.events.iter().filter(is_stroke).count() as i32)
    }
}

/// bevy_egui gives every key of a frame the modifiers that are down at its end. In a slow frame, that
/// would make a quick Ctrl+S a plain S.
fn keep_quick_modifiers(mut input: Single<&mut EguiInput>, keys: Res<ButtonInput<KeyCode>>) {
    let had_ctrl = keys.any_just_released([KeyCode::ControlLeft, KeyCode::ControlRight]);
    let had_shift = keys.any_just_released([KeyCode::ShiftLeft, KeyCode::ShiftRight]);
    for event in input.events.iter_mut().filter(|_| had_ctrl) {
        if let Event::Key { pressed: true, modifiers, .. } = event {
            (modifiers.ctrl, modifiers.command) = (true, true);
            modifiers.shift |= had_shift;
        }
    }
}

fn begin_pass(
    mut contexts: EguiContexts,
    layout: Res<Layout>,
    (settings, theme): (Res<Settings>, Res<Theme>),
    mut gui: ResMut<Gui>,
) -> Result {
    gui.context = contexts.ctx_mut()?.clone();
    gui.context.set_zoom_factor(layout.zoom);
    theme.share(&gui.context);
    if settings.is_changed() {
        let seconds =
            if settings.reduced_motion { 0.0 } else { egui::Style::default().animation_time };
        gui.context.all_styles_mut(|style| style.animation_time = seconds);
    }
    gui.scroll_side(layout.side);
    Ok(())
}
