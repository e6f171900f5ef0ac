//! What shows of the walls becomes obstacles.

use super::choice::Assignment;
use super::erase::Erasers;
use super::fit::Fit;
use super::floors::Reading;
use super::regions::{Region, RegionBuilder};
use super::{Drawing, Noun, Paint};
use crate::formats::Role;
use crate::geometry::{NoTrace, PolygonSet};
use crate::planning::{Obstacle, Shape, limits};

const PAINTED_OVER: Noun =
    Noun("shape that floor is painted over", "shapes that floor is painted over");

pub(super) struct Painting<'a> {
    pub(super) regions: &'a [Region],
    pub(super) readings: &'a [Reading],
    pub(super) assignments: &'a [Assignment],
    pub(super) fit: &'a Fit,
}

impl Painting<'_> {
    /// Each with the index of its figure.
    pub(super) fn obstacles(
        &self,
        drawing: &mut Drawing,
        builder: &mut RegionBuilder,
    ) -> Result<Vec<(Obstacle, usize)>, String> {
        let erasers = self.erasers(drawing, builder)?;
        let is_wall = |index: &usize| self.assignments[*index].role == Role::Wall;
        let (mut obstacles, mut corners) = (Vec::new(), 0);
        for index in (0..self.regions.len()).filter(is_wall) {
            let figure = &drawing.figures[index];
            // A solid fill takes its stroke along, and a thin stroke round it adds nothing.
            let is_backdrop = |it: usize| self.readings[it] == Reading::Backdrop;
            let is_outlined = figure
                .partner()
                .is_some_and(|it| is_wall(&it) || drawing.ground.is_none() && is_backdrop(it));
            let pair = match figure.partner().filter(is_wall) {
                Some(_) if figure.is_stroke() => continue,
                Some(stroke) => vec![stroke, index],
                None => vec![index],
            };
            let (mut made, mut solids, mut is_drawn) = (Vec::new(), Vec::new(), false);
            for &member in &pair {
                let Region { solid, lines } = &self.regions[member];
                let width =
                    drawing.figures[member].look.and_then(|it| it.width).unwrap_or_default();
                for (line, _) in lines.iter().filter(|(_, encloses)| !(is_outlined && *encloses)) {
                    let stretches =
                        erasers.erase_line(line, self.fit.ticks(width), member, &builder.work)?;
                    made.extend(
                        stretches.into_iter().flat_map(|it| Obstacle::new(Shape::Wall(it))),
                    );
                    is_drawn = true;
                }
                if !solid.is_empty() {
                    solids.push(erasers.erase_solid(solid, member, &builder.work)?);
                    is_drawn = true;
                }
            }
            let solid =
                solids.into_iter().reduce(|a, b| a.union(&b, &mut NoTrace)).unwrap_or_default();
            made.extend(solid.polygons().iter().flat_map(Obstacle::from_polygon));
            drawing.warnings.skip(usize::from(is_drawn && made.is_empty()), PAINTED_OVER);
            corners += made.iter().map(|it| it.shape().corners().count()).sum::<usize>();
            limits::check_corners(corners).map_err(|cause| cause.to_string())?;
            obstacles.extend(made.into_iter().map(|obstacle| (obstacle, index)));
        }
        Ok(obstacles)
    }

    fn erasers(&self, drawing: &Drawing, builder: &mut RegionBuilder) -> Result<Erasers, String> {
        let first_wall =
            self.assignments.iter().position(|it| it.role == Role::Wall).unwrap_or(usize::MAX);
        let erasing =
            || self.assignments.iter().enumerate().filter(|(_, it)| it.erases.end > first_wall);
        let mut strokes: Vec<(PolygonSet, usize)> = Vec::new();
        for (index, _) in erasing().filter(|it| drawing.figures[it.0].paint == Paint::Line) {
            strokes.push((builder.painted_area(&drawing.figures[index])?, index));
        }
        let fills = erasing().map(|(index, _)| (&self.regions[index].solid, index));
        let all = fills.chain(strokes.iter().map(|(solid, index)| (solid, *index)));
        Ok(Erasers::new(all.map(|(solid, index)| (solid, self.assignments[index].erases.clone()))))
    }
}
