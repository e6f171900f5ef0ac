//! Draws the frames of a replay.

use glam::{DAffine2, DVec2};

use super::face::{carrier, face};
use super::timeline::{PieceTrack, Timeline};
use crate::geometry::{Point, position_of};
use crate::level::{Level, Rules, Run};
use crate::look::art::{
    Mark, Paint, Picture, Raster, Rgba, Scenery, Solid, circle, closed, path_of,
};
use crate::planning::{Pose, RobotShape};
use tiny_skia::Pixmap;

pub(super) struct Stage<'a> {
    timeline: &'a Timeline,
    scenery: Scenery,
    /// All that never moves.
    backdrop: Raster,
    robots: Vec<Actor>,
    pieces: Vec<Actor>,
}

struct Actor {
    outline: Vec<DVec2>,
    art: Solid,
}

fn frame_of(pose: Pose) -> DAffine2 {
    DAffine2::from_angle_translation(pose.angle.to_radians(), position_of(pose.position))
}

fn mark(paint: Paint, colour: Rgba, path: Vec<DVec2>) -> Mark {
    Mark { paint, colour, paths: vec![path] }
}

impl<'a> Stage<'a> {
    /// With so many pixels along its longer side.
    pub fn new(level: &Level, timeline: &'a Timeline, side: u32) -> Option<Self> {
        let scenery = Scenery::of(level);
        let robot = |(index, run): (usize, &Run)| {
            let outline = match run.robot.shape() {
                &RobotShape::Disc(radius) => circle(DVec2::ZERO, radius, 48),
                RobotShape::Polygon(corners) => path_of(corners),
            };
            Actor { art: scenery.robot(index, &outline), outline }
        };
        let piece = |track: &PieceTrack| {
            let outline = path_of(&track.piece.corners_at(Point::ORIGIN.into()));
            Actor { art: scenery.piece(track.index, &outline), outline }
        };
        let robots = timeline.runs.iter().enumerate().map(robot).collect();
        let pieces = timeline.pieces.iter().map(piece).collect();
        let [min, max] = [level.bounds.min(), level.bounds.max()].map(position_of);
        let margin = 1.4 * scenery.margin();
        let backdrop = Raster::new(min - margin, max + margin, side, scenery.palette().paper)?;
        let mut stage = Self { timeline, scenery, backdrop, robots, pieces };
        stage.backdrop.paint(&stage.scenery.ground(), DAffine2::IDENTITY);
        stage.paint_goals(level);
        stage.backdrop.paint(&stage.scenery.obstacles(), DAffine2::IDENTITY);
        Some(stage)
    }

    /// The goal of a robot that is stopped is crossed out.
    fn paint_goals(&mut self, level: &Level) {
        let (palette, pen) = (self.scenery.palette(), Paint::Stroke(1.2 * self.scenery.pen()));
        for ((mission, run), actor) in
            level.robots.iter().zip(&self.timeline.runs).zip(&self.robots)
        {
            let (outline, place) = match level.puzzle.as_ref().map(|puzzle| &puzzle.rules) {
                Some(Rules::Sofa(sofa)) => (path_of(&sofa.goal_zone.corners()), DAffine2::IDENTITY),
                _ if run.arrives => (actor.outline.clone(), frame_of(run.motion.end())),
                _ => (actor.outline.clone(), frame_of(mission.trip.goal_pose())),
            };
            let colour = if run.arrives { palette.goal } else { palette.blocked };
            self.backdrop.mark(&mark(pen, colour, closed(&outline)), place, true);
            self.backdrop.mark(&mark(Paint::Fill, colour.with_alpha(32), outline), place, false);
            let arm = 3.0 * self.scenery.pen();
            for tip in
                [DVec2::splat(arm), DVec2::new(arm, -arm)].into_iter().filter(|_| !run.arrives)
            {
                self.backdrop.mark(&mark(pen, colour, vec![-tip, tip]), place, false);
            }
        }
    }

    pub fn frame(&self, second: f64) -> Pixmap {
        let (mut canvas, timeline) = (self.backdrop.clone(), self.timeline);
        let (palette, pen) = (self.scenery.palette(), self.scenery.pen());
        let (mut standing, mut faces) = (Vec::new(), Vec::new());
        for (run, actor) in timeline.runs.iter().zip(&self.robots) {
            let (way, gaze) = timeline.way_until(run, second);
            let trail: Vec<_> = way.iter().map(|pose| position_of(pose.position)).collect();
            let mut picture = Picture::default();
            picture.add(Paint::Fill, palette.trail, vec![circle(trail[0], 2.2 * pen, 16)]);
            picture.add(Paint::Stroke(1.3 * pen), palette.trail, vec![trail]);
            canvas.paint(&picture, DAffine2::IDENTITY);
            let place = frame_of(way[way.len() - 1]);
            standing.push((actor, place, 0.0));
            faces.push((&actor.art, place, gaze));
        }
        for (track, actor) in timeline.pieces.iter().zip(&self.pieces) {
            let moved = timeline.piece_at(track, second);
            standing.extend(moved.map(|(pose, lift)| (actor, frame_of(pose), lift)));
        }
        standing.sort_by(|a, b| a.2.total_cmp(&b.2));
        let (offset, shade) = self.scenery.shadow();
        for &(actor, place, lift) in &standing {
            let place = DAffine2::from_translation(offset * (1.0 + lift)) * place;
            canvas.mark(&mark(Paint::Fill, shade, actor.outline.clone()), place, false);
        }
        for (actor, place, lift) in standing {
            let place = DAffine2::from_translation(-offset * 6.0 * lift) * place;
            canvas.paint(&actor.art.body, place);
            canvas.paint(&actor.art.liquid, place);
        }
        for (art, place, gaze) in faces {
            let Some((middle, half)) = art.face else { continue };
            let middle = DAffine2::from_translation(place.transform_point2(middle));
            let upright = middle * DAffine2::from_scale(DVec2::splat(half));
            if art.has_carrier {
                canvas.paint(&carrier(palette.ink), upright);
            }
            canvas.paint(&face(palette.ink, gaze), upright);
        }
        canvas.pixels
    }
}
