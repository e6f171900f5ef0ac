//! From a drawing to a level.

use glam::DVec2;

use super::fit::Fit;
use super::floors::Floors;
use super::obstacles::Painting;
use super::regions::RegionBuilder;
use super::simplify::simplified;
use super::{Choice, Drawing, Extent, Figure, LabelId, Labels, Paint, Part, hints};
use crate::formats::{Frame, LoadOptions, Loaded};
use crate::geometry::{Point, position_of};
use crate::level::{Level, TextError};
use crate::planning::corner_count;

pub(in crate::formats) struct Converted {
    pub(in crate::formats) tracing: Option<(u8, u32)>,
    pub(in crate::formats) level: Level,
    pub(in crate::formats) frame: Frame,
    pub(in crate::formats) has_tight_bounds: bool,
    pub(in crate::formats) parts: Vec<Part>,
    pub(in crate::formats) labels: Labels,
    /// The part that each obstacle comes from.
    pub(in crate::formats) origins: Vec<usize>,
}

impl From<Level> for Converted {
    fn from(level: Level) -> Self {
        let (frame, has_tight_bounds, parts, labels, origins, tracing) = Default::default();
        Self { level, frame, has_tight_bounds, parts, labels, origins, tracing }
    }
}

pub(in crate::formats) fn convert(
    drawing: Drawing,
    name: &str,
    options: LoadOptions,
    choice: Choice,
) -> Result<Loaded<Converted>, TextError> {
    try_convert(drawing, name, options, choice).map_err(|cause| TextError::new(None, cause))
}

fn try_convert(
    mut drawing: Drawing,
    name: &str,
    options: LoadOptions,
    choice: Choice,
) -> Result<Loaded<Converted>, String> {
    let Some(page) = drawing.page.or_else(|| drawing.extent()) else {
        return Err(drawing.warnings.nothing_drawn());
    };
    let crop = options
        .crop
        .and_then(|corners| Extent::around(&corners.map(|it| drawing.frame.apply(it.into()))));
    let fit = Fit::new(crop.unwrap_or(page), options, &mut drawing.moves, &mut drawing.warnings)?;
    tell_of_moves(&mut drawing, options);

    let mut builder = RegionBuilder::new(&fit);
    let regions = builder.build(&mut drawing)?;
    let floors = Floors::find(&mut drawing, &regions, fit.rect(page));
    let assignments = choice.assign(&drawing, &floors.readings)?;
    let painting = Painting {
        regions: &regions,
        readings: &floors.readings,
        assignments: &assignments,
        fit: &fit,
    };
    let (mut obstacles, figures): (Vec<_>, Vec<_>) =
        painting.obstacles(&mut drawing, &mut builder)?.into_iter().unzip();
    match drawing.figures.first().and_then(|figure| figure.look) {
        Some(_) => hints::tell_of_paint(&mut drawing, &floors, &assignments),
        None => {
            hints::tell_of_properties(&mut drawing, &regions, &assignments, choice, fit.rect(page))
        }
    }
    let has_page = drawing.page.or(crop).is_some();
    if !obstacles.is_empty() {
        if options.simplify > 0.0 {
            let before = corner_count(&obstacles);
            obstacles = simplified(&obstacles, options.simplify);
            drawing
                .warnings
                .push(format!("simplified {before} corners to {}", corner_count(&obstacles)));
        }
    } else if has_page || !choice.is_empty() {
        drawing.warnings.push("the room is empty");
    } else {
        return Err(drawing.warnings.nothing_drawn());
    }

    let (mut parts, mut part_of_figure) = (Vec::new(), Vec::new());
    for ((figure, region), assignment) in drawing.figures.iter().zip(regions).zip(assignments) {
        part_of_figure.push(parts.len());
        // A fill with no area still stands for what its stroke became.
        if region.bounds().is_some() || figures.binary_search(&(part_of_figure.len() - 1)).is_ok() {
            parts.push(Part::new(figure, region, assignment.role));
        }
    }
    let content = Converted {
        tracing: drawing.tracing,
        level: Level { obstacles, ..Level::new(name, fit.bounds()) },
        frame: fit.after(drawing.frame),
        has_tight_bounds: !has_page && options.margin == 0.0,
        parts,
        labels: drawing.labels,
        origins: figures.into_iter().map(|figure| part_of_figure[figure]).collect(),
    };
    Ok(Loaded { content, warnings: drawing.warnings.into_sentences() })
}

fn tell_of_moves(drawing: &mut Drawing, options: LoadOptions) {
    let advice = match options.uses_file_frame {
        true => "",
        false => {
            ": flags and answers are in the new units and coordinates, unless you add --frame file"
        }
    };
    if !drawing.moves.is_empty() {
        drawing.warnings.push(drawing.moves.join(", then ") + advice);
    }
}

/// A map, reshaped as a drawing is. `offset` is where the level's origin lies in the file.
pub(in crate::formats) fn redraw(
    map: Loaded<Level>,
    offset: DVec2,
    options: LoadOptions,
) -> Result<Loaded<Converted>, TextError> {
    let Loaded { content: level, warnings } = map;
    if !options.reshapes() && offset == DVec2::ZERO {
        return Ok(Loaded { content: level.into(), warnings });
    }
    let positions = |corners: &[Point]| -> Vec<DVec2> {
        corners.iter().map(|&it| position_of(it) + offset).collect()
    };
    let mut drawing = Drawing::default();
    drawing.page = Extent::around(&positions(&level.bounds.corners()));
    warnings.into_iter().for_each(|warning| drawing.warnings.push(warning));
    for obstacle in &level.obstacles {
        let chains = obstacle.shape().lines().map(positions).collect();
        drawing.figures.push(Figure::new(Paint::Polygon, chains, LabelId::default()));
    }
    let Loaded { content, warnings } = convert(drawing, &level.name, options, Choice::default())?;
    Ok(Loaded { content: Converted { frame: content.frame, ..content.level.into() }, warnings })
}
