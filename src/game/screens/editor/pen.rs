//! The tools that draw. Each collects points, by clicks or by one drag, and then makes one edit.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{CursorIcon, Key, Stroke, vec2};

use super::outlines::paint_snap_target;
use super::schedule::EditorSystems;
use super::state::Editor;
use super::tool::Tool;
use crate::editing::{Snapped, circle_corners};
use crate::game::base::{
    ScopedState, Screen, closed, colour, exactly, point_at, size, size_of, spelled,
};
use crate::game::draw::handles::paint_corner;
use crate::game::draw::{Canvas, Depth, Graphic, GraphicOf};
use crate::game::scene::Footprint;
use crate::game::scene::presets::scaled;
use crate::game::ui::{Gui, Pointer, View};
use crate::geometry::{Point, Rect, position_of};
use crate::planning::{Pose, RobotShape, Shape};

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<Pen>(Screen::Editor);
    let systems = (draw.in_set(EditorSystems::Pen), paint.in_set(EditorSystems::PaintHandles));
    app.add_systems(EguiPrimaryContextPass, systems);
}

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Marks, 0))]
pub(super) struct Pen {
    /// Where the next point would go.
    pub tip: Option<Snapped>,
    /// Whether the first point came from a drag that still goes on.
    is_dragging: bool,
}

impl Editor {
    /// The presets suit a room of about 20 units. In a far smaller one they shrink.
    pub(super) fn new_robot(&self) -> RobotShape {
        let side = size_of(self.document.draft().bounds).max_element();
        let shrinking = 10_f64.powf((side / 5.0).log10().floor()).clamp(0.01, 1.0);
        scaled(&self.preset.shape(), shrinking)
    }

    /// What some points stand for: two are a box or a circle, and more are an outline.
    fn outline_of(&self, points: &[Point], is_box: bool) -> Vec<Point> {
        match (self.tool, points) {
            (Tool::Circle, &[middle, rim]) => {
                let radius = self.snapping.length(position_of(middle).distance(position_of(rim)));
                circle_corners(position_of(middle), radius, self.sides).unwrap_or_default()
            }
            (Tool::Rectangle, &[a, b]) => Rect::new(a, b).corners().into(),
            (Tool::Hole | Tool::Crate, &[a, b]) if is_box => Rect::new(a, b).corners().into(),
            _ => points.to_vec(),
        }
    }

    /// Does nothing while there are too few points.
    fn finish_drawing(&mut self, is_dragged: bool) {
        let outline = self.outline_of(&self.drawn, is_dragged);
        let fewest = if matches!(self.tool, Tool::Wall | Tool::Robot) { 2 } else { 3 };
        if outline.len() < fewest && self.tool.draws_lines() {
            return;
        }
        let (tool, robot) = (self.tool, self.new_robot());
        self.drawn.clear();
        let is_made = self.edit(|work| match (tool, &outline[..]) {
            (Tool::Wall, _) => work.add_obstacle(Shape::Wall(outline)),
            (Tool::Hole, _) => work.cut_hole(&outline),
            (Tool::Crate, _) => work.add_crate(&outline),
            (Tool::Robot, &[start, goal]) => work.add_robot(robot, start, goal),
            (Tool::Outline(index), _) => work.redraw_robot(index, &outline),
            _ => work.add_obstacle(Shape::Polygon(outline)),
        });
        if is_made && matches!(tool, Tool::Robot | Tool::Outline(_)) {
            self.take_up(Tool::Select);
        }
    }

    fn add_point(&mut self, point: Point, is_dragged: bool) {
        let is_closing = self.drawn.len() > 2 && self.drawn.first() == Some(&point);
        let is_repeat = self.drawn.last() == Some(&point);
        if !is_repeat && (!is_closing || self.tool == Tool::Wall) {
            self.drawn.push(point);
        }
        let is_pair = self.drawn.len() == 2 && (is_dragged || !self.tool.draws_lines());
        if is_pair || (self.tool.draws_lines() && (is_closing || is_repeat)) {
            self.finish_drawing(is_dragged);
        }
    }
}

fn draw(
    mut pen: Single<&mut Pen>,
    mut editor: ResMut<Editor>,
    (pointer, gui, view): (Res<Pointer>, Res<Gui>, Res<View>),
) {
    if editor.tool == Tool::Select {
        return **pen = default();
    }
    let mut snapping = editor.snapping_now(&gui, &pointer);
    snapping.to_corners &= editor.tool != Tool::Robot;
    let snap = |editor: &Editor, position: DVec2| {
        let (reach, drawn) = (view.units(size::GRIP), &editor.drawn);
        // The ends always pull, since a click on one finishes the line.
        let ends = drawn.first().into_iter().chain(drawn.last()).copied().map(position_of);
        let end =
            ends.filter(|_| editor.tool.draws_lines()).find(|end| end.distance(position) <= reach);
        let snap_targets = editor.document.index().snap_targets(position, reach, &[], None);
        end.map(|position| Snapped { position, is_corner: true }).unwrap_or_else(|| {
            snapping.snap(position, drawn.last().copied().map(position_of), snap_targets, reach)
        })
    };
    if let Some(from) = pointer.grabbed.filter(|_| editor.drawn.is_empty()) {
        let first = point_at(snap(&editor, from).position);
        editor.drawn.push(first);
        pen.is_dragging = true;
    }
    let position = pointer.dragged_to.or(pointer.clicked).or(pointer.hover);
    pen.tip = position.map(|position| snap(&editor, position));
    if let Some(tip) = pen.tip.filter(|_| pointer.clicked.is_some() || pointer.has_dropped) {
        let is_dragged = std::mem::take(&mut pen.is_dragging);
        // With no points left, the drag has been called off.
        if !(is_dragged && editor.drawn.is_empty()) {
            editor.add_point(point_at(tip.position), is_dragged);
        }
    }
    if editor.tool.draws_lines() && (pointer.right_clicked.is_some() || gui.pressed(Key::Enter)) {
        editor.finish_drawing(false);
    }
    if !editor.drawn.is_empty() && gui.take(Key::Backspace) {
        editor.drawn.pop();
    }
}

fn paint(
    pen: Single<&Pen>,
    editor: Res<Editor>,
    canvas: Canvas,
    mut ghosts: GraphicOf<Pen>,
    mut robot: Local<Option<(RobotShape, Footprint)>>,
) {
    let ghosts = ghosts.clear();
    let tip = pen.tip.map(|tip| point_at(tip.position));
    let points: Vec<Point> = editor.drawn.iter().copied().chain(tip).collect();
    let colour = match editor.tool {
        Tool::Hole => colour::BLOCKED,
        Tool::Crate => colour::TIMBER.edge,
        Tool::Robot | Tool::Outline(_) => colour::ROBOT,
        _ => colour::SELECTION,
    };
    if editor.tool == Tool::Robot {
        let shape = editor.new_robot();
        robot.take_if(|(old, _)| *old != shape);
        let (_, footprint) = robot.get_or_insert_with(|| (shape.clone(), Footprint::of(&shape)));
        for (&point, colour) in points.iter().zip([colour::ROBOT, colour::GOAL]) {
            footprint.draw_ghost(ghosts, Pose::from(point).into(), colour);
        }
    } else {
        let outline = editor.outline_of(&points, pen.is_dragging);
        canvas.line(outline.iter().copied().map(position_of), (size::RING, colour));
        match (outline != points, &outline[..]) {
            (true, _) => canvas.line(closed(&outline), (size::RING, colour)),
            (false, &[first, _, .., last]) if editor.tool != Tool::Wall => {
                canvas.dashed([last, first].map(position_of), (size::THIN_LINE, colour));
            }
            _ => {}
        }
        editor
            .drawn
            .iter()
            .for_each(|&point| paint_corner(&canvas, position_of(point), colour, false));
    }
    let Some(tip) = pen.tip else { return };
    canvas.painter().ctx().set_cursor_icon(CursorIcon::Crosshair);
    canvas.dot(tip.position, size::DOT, colour, Stroke::NONE);
    paint_snap_target(&canvas, pen.tip);
    if let Some(stretch) = editor.drawn.last().map(|&last| tip.position - position_of(last)) {
        let is_box = matches!(editor.tool, Tool::Hole | Tool::Crate) && pen.is_dragging;
        let measure = match editor.tool {
            Tool::Circle => format!("radius {}", editor.snapping.length(stretch.length())),
            tool if tool == Tool::Rectangle || is_box => {
                format!("{} × {}", exactly(stretch.x.abs()), exactly(stretch.y.abs()))
            }
            _ => {
                format!("{} at {:.0}°", spelled(stretch.length()), stretch.to_angle().to_degrees())
            }
        };
        canvas.label(tip.position, vec2(0.0, -2.0 * size::LABEL_OFFSET), &measure, colour::TEXT);
    }
}
