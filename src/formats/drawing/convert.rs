//! From a drawing to a level.

use glam::DVec2;

use super::fit::Fit;
use super::obstacles::ObstacleBuilder;
use super::simplify::simplified;
use super::{Drawing, Extent, Figure, Paint};
use crate::formats::{LoadOptions, Loaded};
use crate::geometry::{Point, place_of};
use crate::level::{Level, TextError};

impl Drawing {
    pub(in crate::formats) fn into_level(
        self,
        name: &str,
        options: LoadOptions,
    ) -> Result<Loaded<Level>, TextError> {
        self.traced(name, options).map_err(|cause| TextError::new(None, cause))
    }

    fn traced(mut self, name: &str, options: LoadOptions) -> Result<Loaded<Level>, String> {
        let Some(extent) = self.page.or_else(|| self.extent()) else {
            return Err(self.warnings.nothing_drawn());
        };
        let fit = Fit::new(extent, options.scale, &mut self.warnings)?;
        let mut builder = ObstacleBuilder::new(&fit, self.skips_backdrop, &mut self.warnings);
        let in_clips = self.clips.iter().flat_map(|clip| &clip.figures);
        builder.check_crossings(in_clips.chain(&self.figures))?;
        self.clips.iter().try_for_each(|clip| builder.add_clip(clip))?;
        self.figures.iter().try_for_each(|figure| builder.add_figure(figure))?;
        let mut obstacles = builder.finish();
        match self.page {
            None if obstacles.is_empty() => return Err(self.warnings.nothing_drawn()),
            Some(_) if obstacles.is_empty() => self.warnings.push("the room is empty"),
            _ => obstacles = simplified(obstacles, options.simplify, &mut self.warnings),
        }
        let content = Level { obstacles, ..Level::new(name, fit.bounds()) };
        Ok(Loaded { content, warnings: self.warnings.into_sentences() })
    }
}

/// A map, scaled and simplified as a drawing is.
pub(in crate::formats) fn redraw(
    map: Loaded<Level>,
    options: LoadOptions,
) -> Result<Loaded<Level>, TextError> {
    if options == LoadOptions::default() {
        return Ok(map);
    }
    let Loaded { content: level, warnings } = map;
    let positions =
        |corners: &[Point]| -> Vec<DVec2> { corners.iter().copied().map(place_of).collect() };
    let page = Extent::around(&positions(&level.bounds.corners()));
    let mut drawing = Drawing::default();
    drawing.page = page;
    warnings.into_iter().for_each(|warning| drawing.warnings.push(warning));
    for obstacle in &level.obstacles {
        let paint = if obstacle.is_wall() { Paint::Line } else { Paint::Polygon };
        let chains = obstacle.shape().lines();
        drawing.figures.push(Figure { chains: chains.map(positions).collect(), paint, clip: None });
    }
    drawing.into_level(&level.name, options)
}
