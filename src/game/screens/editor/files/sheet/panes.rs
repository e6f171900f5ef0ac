//! The original beside the result. The pointer works on either, and they zoom together.

use bevy::math::DVec2;
use bevy_egui::egui::emath::RectTransform;
use bevy_egui::egui::{
    self, Align2, Color32, CursorIcon, PointerButton, Pos2, Rect, Response, Sense, Shape, Ui, vec2,
};

use super::state::{Sheet, SheetTool, WHOLE};
use crate::formats::{Part, Selector};
use crate::game::base::{colour, font, point_at, size, size_of};
use crate::game::ui::notches;
use crate::geometry::{Point, position_of};

/// More are too many to outline in each frame.
const MOST_CORNERS: usize = 20_000;
const CLOSEST: f32 = 8.0;

/// Between the world and one pane on the screen.
struct Mapping {
    bounds: crate::geometry::Rect,
    to_screen: RectTransform,
}

impl Mapping {
    fn on_screen(&self, point: Point) -> Pos2 {
        let share = ((position_of(point) - position_of(self.bounds.min())) / size_of(self.bounds))
            .as_vec2();
        self.to_screen * egui::pos2(share.x, 1.0 - share.y)
    }

    fn in_world(&self, position: Pos2) -> Point {
        let share = WHOLE.clamp(self.to_screen.inverse() * position);
        point_at(
            position_of(self.bounds.min())
                + DVec2::new(share.x.into(), (1.0 - share.y).into()) * size_of(self.bounds),
        )
    }

    fn units(&self, points: f32) -> f64 {
        f64::from(points / self.to_screen.scale().x) * size_of(self.bounds).x
    }
}

pub(super) fn show(ui: &mut Ui, sheet: &mut Sheet) {
    let Some((pane, textures)) = &sheet.panes else { return };
    let (bounds, textures, picture) =
        (pane.bounds, textures.each_ref().map(|it| it.id()), textures[0].size_vec2());
    let (left, right) = ui.max_rect().split_left_right_at_fraction(0.5);
    let mut chosen = sheet.hovered.take();
    let mappings = [(left, "The file", textures[0]), (right, "Its walls", textures[1])].map(
        |(half, name, texture)| {
            let room = half.shrink2(vec2(size::DOT, 0.0)).with_min_y(half.top() + size::MARKER);
            let frame = Align2::CENTER_TOP
                .align_size_within_rect(picture * (room.size() / picture).min_elem(), room);
            ui.painter().text(
                frame.left_top() - vec2(0.0, size::DOT),
                Align2::LEFT_BOTTOM,
                name.to_uppercase(),
                font::heading(),
                colour::QUIET,
            );
            ui.painter().image(texture, frame, sheet.window, Color32::WHITE);
            let mapping =
                Mapping { bounds, to_screen: RectTransform::from_to(sheet.window, frame) };
            let response = ui.interact(frame, ui.id().with(name), Sense::click_and_drag());
            chosen = chosen.take().or(use_tool(ui, sheet, &mapping, &response));
            zoom_and_pan(ui, &mut sheet.window, &mapping, &response);
            mapping
        },
    );
    if sheet.highlight.as_ref().map(|it| &it.0) != chosen.as_ref() {
        sheet.highlight = chosen.map(|it| (it.clone(), outlines(sheet.shown.parts_of(&it))));
    }
    mappings.iter().for_each(|mapping| mark(ui, sheet, mapping));
}

/// Returns what a click would choose.
fn use_tool(
    ui: &Ui,
    sheet: &mut Sheet,
    mapping: &Mapping,
    response: &Response,
) -> Option<Selector> {
    let at = mapping.in_world(response.interact_pointer_pos().or(response.hover_pos())?);
    if let SheetTool::Only | SheetTool::Make(_) = sheet.tool {
        let selector = sheet
            .shown
            .selector(sheet.shown.part_at(at, mapping.units(size::DOT))?, sheet.scope)?;
        ui.ctx().set_cursor_icon(CursorIcon::PointingHand);
        match sheet.tool {
            _ if !response.clicked() => {}
            SheetTool::Make(role) => sheet.assign(selector.clone(), role),
            _ => sheet.choose(|import| {
                import.roles.retain(|it| it.0 != selector);
                import.only.push(selector.clone());
            }),
        }
        return Some(selector);
    }
    ui.ctx().set_cursor_icon(CursorIcon::Crosshair);
    if response.dragged_by(PointerButton::Primary) {
        sheet.stretch = Some([mapping.in_world(ui.input(|it| it.pointer.press_origin())?), at]);
    } else if response.drag_stopped_by(PointerButton::Primary) && sheet.tool == SheetTool::Crop {
        let crop = sheet.shown.crop_for([sheet.stretch.take()?[0], at]);
        sheet.choose(|import| import.options.crop = Some(crop));
    } else if response.drag_stopped_by(PointerButton::Primary) {
        sheet.stretch.as_mut()?[1] = at;
        ui.memory_mut(|memory| memory.request_focus(super::controls::length_field()));
    }
    None
}

fn zoom_and_pan(ui: &Ui, window: &mut Rect, mapping: &Mapping, response: &Response) {
    let Some(anchor) = response.hover_pos().map(|it| mapping.to_screen.inverse() * it) else {
        return;
    };
    let side = (window.width() / 1.25_f32.powf(notches(ui) as f32)).clamp(1.0 / CLOSEST, 1.0);
    let panned = if response.dragged_by(PointerButton::Primary) {
        egui::Vec2::ZERO
    } else {
        response.drag_delta()
    };
    let corner =
        anchor + (window.min - anchor) * side / window.width() - panned / mapping.to_screen.scale();
    *window = Rect::from_min_size(
        corner.clamp(Pos2::ZERO, egui::pos2(1.0 - side, 1.0 - side)),
        egui::Vec2::splat(side),
    );
}

fn outlines<'a>(parts: impl Iterator<Item = &'a Part>) -> Vec<Vec<Point>> {
    let lines = parts.flat_map(|part| {
        let rings = part.solid().rings().map(|ring| [ring, &ring[..1]].concat());
        rings.chain(part.lines().iter().cloned())
    });
    let mut corners = 0;
    let is_within_limit = |line: &Vec<Point>| {
        corners += line.len();
        corners <= MOST_CORNERS
    };
    lines.take_while(is_within_limit).collect()
}

fn mark(ui: &Ui, sheet: &Sheet, mapping: &Mapping) {
    let (painter, stroke) =
        (ui.painter_at(*mapping.to_screen.to()), egui::Stroke::new(size::RING, colour::TOO_BIG));
    let sides = sheet.highlight.iter().flat_map(|it| &it.1).flat_map(|line| line.windows(2));
    painter.extend(sides.map(|ends| {
        Shape::line_segment([ends[0], ends[1]].map(|it| mapping.on_screen(it)), stroke)
    }));
    let Some([from, to]) = sheet.stretch.map(|ends| ends.map(|it| mapping.on_screen(it))) else {
        return;
    };
    if sheet.tool == SheetTool::Crop {
        painter.rect_stroke(Rect::from_two_pos(from, to), 0.0, stroke, egui::StrokeKind::Middle);
    } else {
        let bar = (to - from).normalized().rot90() * size::DASH;
        painter.extend(
            [[from, to], [from - bar, from + bar], [to - bar, to + bar]]
                .map(|ends| Shape::line_segment(ends, stroke)),
        );
    }
}
