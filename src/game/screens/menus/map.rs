//! The level map: a road through the chapters' places, with the robot at the next level.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Align2, Key, Rect, Sense, Stroke, Ui, vec2};
use egui_phosphor::regular as icon;

use super::journey::{self, PICTURE, next_to_play, position_of_level, tally};
use super::mascot;
use super::thumbnail::Thumbnail;
use crate::game::base::{GameSystems, Screen, Theme, colour, font, size};
use crate::game::draw::{Canvas, Depth, Graphic, GraphicOf};
use crate::game::state::{Badge, CampaignIndex, Ending, Navigate, Progress};
use crate::game::ui::{Gui, Layout, View, page, show_header, stars, widgets};
use crate::level::campaign;
use crate::sim::Command;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Map), open);
    let draw = draw_road.in_set(GameSystems::Draw);
    let show = (name_chapters, show_levels, bands).chain().in_set(GameSystems::Interact);
    app.add_systems(EguiPrimaryContextPass, (draw, show).run_if(in_state(Screen::Map)));
}

#[derive(Component)]
#[require(Graphic::at(Depth::Answer, 0))]
struct Road;

fn open(mut entities: Commands, mut commands: MessageWriter<Command>) {
    commands.write(journey::show_chapters(0..campaign().len(), Screen::Map, &mut entities));
    entities.spawn((journey::look(), Road, DespawnOnExit(Screen::Map)));
}

fn draw_road(progress: Res<Progress>, theme: Res<Theme>, mut graphic: GraphicOf<Road>) {
    let stretches = || CampaignIndex::all().zip(CampaignIndex::all().skip(1));
    let is_done = |(from, _): &(CampaignIndex, _)| progress.stars(from.level()) > 0;
    let line = |(from, to)| journey::road(from, to);
    let graphic = graphic.clear();
    graphic
        .lines(stretches().map(line), (size::SNAP + size::DOT, theme.on_floor(theme.text, 0.35)));
    graphic.lines(stretches().map(line), (size::SNAP, theme.control));
    graphic.lines(stretches().filter(is_done).map(line), (size::DASH, theme.trail));
    stretches()
        .filter(|it| !is_done(it))
        .for_each(|it| graphic.dashed(line(it), (size::LINE, theme.quiet)));
}

fn name_chapters(progress: Res<Progress>, canvas: Canvas) {
    let (painter, theme) = (canvas.painter(), *canvas.theme);
    for (index, chapter) in campaign().iter().enumerate() {
        let corner = canvas.view.on_screen(journey::corner_of(index) + DVec2::Y * PICTURE.y)
            + vec2(size::DOT, -size::DASH);
        let name =
            painter.text(corner, Align2::LEFT_BOTTOM, &chapter.place, font::section(), theme.text);
        let (earned, all) = tally(&progress, CampaignIndex::all().filter(|it| it.chapter == index));
        let words = format!("{} · {earned} of {all}", chapter.title);
        let words = painter.text(
            name.right_bottom() + vec2(size::GAP, -2.0),
            Align2::LEFT_BOTTOM,
            words,
            font::caption(),
            theme.quiet,
        );
        stars::rating(&painter, words.right_center() + vec2(size::GAP, 0.0), size::MARK, true);
    }
}

fn show_levels(
    (gui, layout, view): (Res<Gui>, Res<Layout>, Res<View>),
    progress: Res<Progress>,
    mut thumbnail: Local<Option<(CampaignIndex, Option<Thumbnail>)>>,
    mut navigate: MessageWriter<Navigate>,
) {
    let ui = &mut gui.area("levels", layout.stage, default());
    ui.set_clip_rect(layout.stage);
    for (nth, entry) in CampaignIndex::all().enumerate() {
        let marker = Rect::from_center_size(
            view.on_screen(position_of_level(entry)),
            egui::Vec2::splat(2.4 * size::MARKER),
        );
        let is_open = progress.is_open(entry.chapter(), entry.index);
        let response = ui.interact(
            marker,
            ui.id().with(nth),
            if is_open { Sense::click() } else { Sense::hover() },
        );
        let hover = ui.ctx().animate_bool_responsive(
            response.id,
            is_open && (response.hovered() || response.has_focus()),
        );
        paint_marker(ui, marker.center(), size::MARKER + size::DOT * hover, entry, &progress);
        navigate.write_batch(response.clicked().then_some(Navigate::Level(entry)));
        let response = if is_open {
            response.on_hover_cursor(egui::CursorIcon::PointingHand)
        } else {
            response
        };
        response.on_hover_ui(|ui| {
            widgets::text(ui, &entry.level().name, font::button(), colour::TEXT);
            if !is_open {
                ui.label("Solve or skip the level before this one.");
                return;
            }
            thumbnail.take_if(|it| it.0 != entry);
            let (frame, _) =
                ui.allocate_exact_size(vec2(size::SIDE, 0.6 * size::SIDE), Sense::hover());
            if let (_, Some(picture)) =
                thumbnail.get_or_insert_with(|| (entry, Thumbnail::of(entry.level())))
            {
                picture.paint(ui.painter(), frame);
            }
        });
    }
    if let Some(entry) = next_to_play(&progress) {
        let above =
            view.on_screen(position_of_level(entry)) - vec2(0.0, 2.0 * size::MARKER + size::DOT);
        mascot::paint(ui.painter(), above, size::MARKER, false);
    }
}

fn paint_marker(
    ui: &Ui,
    middle: egui::Pos2,
    radius: f32,
    entry: CampaignIndex,
    progress: &Progress,
) {
    let (painter, theme, level) = (ui.painter(), Theme::of(ui.ctx()), entry.level());
    let (stars, is_open) = (progress.stars(level), progress.is_open(entry.chapter(), entry.index));
    if !is_open {
        painter.circle(middle, 0.75 * radius, theme.backdrop, (size::THIN_LINE, theme.quiet));
        painter.text(middle, Align2::CENTER_CENTER, icon::LOCK_SIMPLE, font::body(), theme.quiet);
        return;
    }
    let (fill, ink) = match stars {
        0 if next_to_play(progress) == Some(entry) => (colour::ROBOT, colour::INK),
        0 => (theme.control, theme.text),
        _ => (theme.main, theme.on_main),
    };
    painter.circle_filled(middle + vec2(2.0, 3.0), radius + 1.0, colour::INK.gamma_multiply(0.2));
    painter.circle(middle, radius, fill, (size::RING, colour::INK));
    painter.text(middle, Align2::CENTER_CENTER, entry.index + 1, font::section(), ink);
    if stars > 0 {
        let plate = Rect::from_center_size(
            middle + vec2(0.0, radius + size::DASH),
            vec2(3.0 * size::MARKER, size::MARKER + 2.0),
        );
        painter.rect(
            plate,
            size::GAP,
            theme.control,
            Stroke::new(1.0, theme.rim),
            egui::StrokeKind::Inside,
        );
        stars::row(painter, plate.center() + vec2(0.0, 0.5), size::STAR, stars, 3);
        let badges =
            Vec::from_iter(Badge::ALL.into_iter().filter(|&it| progress.has_badge(level, it)));
        for (nth, &badge) in badges.iter().enumerate() {
            let along = nth as f32 - (badges.len() - 1) as f32 / 2.0;
            stars::badge(
                painter,
                plate.center_bottom() + vec2(2.2 * size::STAR * along, size::CORNER),
                size::MARK,
                badge,
                true,
            );
        }
    }
}

fn bands(
    gui: Res<Gui>,
    layout: Res<Layout>,
    progress: Res<Progress>,
    mut navigate: MessageWriter<Navigate>,
) {
    let (earned, all) = tally(&progress, CampaignIndex::all());
    frame(&gui, &layout, Screen::Map, &format!("{earned} of {all} stars"), &mut navigate);
    let ui = &mut gui.area("next", layout.footer, egui::Layout::right_to_left(Align::Center));
    let (label, next) = match next_to_play(&progress) {
        Some(entry) => (format!("Next up: {}", entry.level().name), Navigate::Level(entry)),
        None => ("The ending".to_owned(), Navigate::Ending(Ending::Game)),
    };
    if widgets::keyed_button(ui, (&label, "Space"), 0.0, true).clicked() || gui.pressed(Key::Space)
    {
        navigate.write(next);
    }
    let ui = &mut gui.area("legend", layout.footer, egui::Layout::left_to_right(Align::Center));
    let is_held = |badge| CampaignIndex::all().any(|it| progress.has_badge(it.level(), badge));
    for (badge, name) in
        Badge::ALL.into_iter().zip(["Best score", "No hints", "A feat"]).filter(|it| is_held(it.0))
    {
        let (icon, _) = ui.allocate_exact_size(egui::Vec2::splat(size::CARD_GAP), Sense::hover());
        stars::badge(ui.painter(), icon.center(), size::CORNER, badge, true);
        widgets::text(ui, name, font::small(), gui.theme().quiet);
        ui.add_space(size::GAP);
    }
}

/// What both pages of the map have.
pub(super) fn frame(
    gui: &Gui,
    layout: &Layout,
    shown: Screen,
    caption: &str,
    navigate: &mut MessageWriter<Navigate>,
) {
    page::back_button(gui, layout, navigate);
    show_header(gui, layout, caption, "Levels", ("", gui.theme().quiet));

    let tabs = Rect::from_center_size(
        egui::pos2(gui.context.viewport_rect().center().x, layout.corner.center().y),
        vec2(size::SIDE, size::ROW),
    );
    let pages = [Screen::Map, Screen::OwnLevels];
    let chosen = widgets::worded_choice(
        &mut gui.area("pages", tabs, default()),
        &pages,
        Some(shown),
        |page| match page {
            Screen::Map => ("Campaign", "The levels that come with the game."),
            _ => ("Your levels", "Those that you have made or opened in the editor."),
        },
    );
    let way_to = |page| if page == Screen::Map { Navigate::Map } else { Navigate::OwnLevels };
    navigate.write_batch(chosen.map(way_to));
}
