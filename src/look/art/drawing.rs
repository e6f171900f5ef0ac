//! The figures that the library's files draw with.

use std::f64::consts::TAU;

use glam::{DAffine2, DVec2};
use serde::Deserialize;
use svgtypes::{SimplePathSegment, SimplifyingPathParser};

use super::paths::{circle, closed, counter_clockwise, rounded_box};
use super::picture::{Mark, Paint, Path, Picture};
use crate::level::art::{Asset, Prop, Rgba};

/// Curves are sampled finely here, and thinned once their size is known.
const CURVE_STEPS: u32 = 16;
const CIRCLE_SIDES: u32 = 96;

/// Its fills wind counter-clockwise.
#[derive(Default, Deserialize)]
#[serde(try_from = "Vec<Figure>")]
pub(super) struct Drawing(pub Picture);

/// It fills the square from (-1, -1) to (1, 1).
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct PropSpec {
    pub drawing: Drawing,
    /// The part that lies on the frame, such as a window above its light.
    #[serde(default)]
    pub on_frame: Drawing,
}

#[derive(Deserialize)]
enum Figure {
    /// SVG path data.
    Fill(Rgba, String),
    Line(Rgba, f64, String),
    /// Each is x, y and radius.
    Discs(Rgba, Vec<(f64, f64, f64)>),
    Rings(Rgba, f64, Vec<(f64, f64, f64)>),
    /// Each is x, y, two radii and an angle.
    Ovals(Rgba, Vec<(f64, f64, f64, f64, f64)>),
    /// The corners' radius, and for each box its left, bottom, right and top.
    Boxes(Rgba, f64, Vec<(f64, f64, f64, f64)>),
    /// So many copies round the origin.
    Around(u32, Drawing),
    /// Itself, and its mirror image in the y axis.
    Mirror(Drawing),
    Repeat(u32, (f64, f64), Drawing),
    /// Each copy has x, y, scale and angle.
    Copies(Vec<(f64, f64, f64, f64)>, Drawing),
    Prop(Prop),
}

pub(super) fn placed(at: DVec2, scale: DVec2, degrees: f64) -> DAffine2 {
    DAffine2::from_scale_angle_translation(scale, degrees.to_radians(), at)
}

impl TryFrom<Vec<Figure>> for Drawing {
    type Error = svgtypes::Error;

    fn try_from(figures: Vec<Figure>) -> Result<Self, Self::Error> {
        let mut marks = Vec::new();
        for figure in figures {
            marks.extend(figure.marks()?);
        }
        for mark in marks.iter_mut().filter(|mark| mark.paint == Paint::Fill) {
            mark.paths = mark.paths.drain(..).map(counter_clockwise).collect();
        }
        Ok(Self(Picture { marks }))
    }
}

impl Figure {
    fn marks(self) -> Result<Vec<Mark>, svgtypes::Error> {
        let one = |paint, colour, paths| vec![Mark { paint, colour, paths }];
        let disc = |(x, y, radius)| circle(DVec2::new(x, y), radius, CIRCLE_SIDES);
        let oval = |(x, y, wide, tall, angle)| {
            let to = placed(DVec2::new(x, y), DVec2::new(wide, tall), angle);
            disc((0.0, 0.0, 1.0)).into_iter().map(|point| to.transform_point2(point)).collect()
        };
        Ok(match self {
            Self::Fill(colour, data) => one(Paint::Fill, colour, flatten(&data)?),
            Self::Line(colour, width, data) => one(Paint::Stroke(width), colour, flatten(&data)?),
            Self::Discs(colour, all) => {
                one(Paint::Fill, colour, all.into_iter().map(disc).collect())
            }
            Self::Rings(colour, width, all) => {
                let rings = all.into_iter().map(|it| closed(&disc(it)));
                one(Paint::Stroke(width), colour, rings.collect())
            }
            Self::Ovals(colour, all) => {
                one(Paint::Fill, colour, all.into_iter().map(oval).collect())
            }
            Self::Boxes(colour, radius, all) => {
                let path =
                    |(x, y, r, t)| rounded_box(DVec2::new(x, y), DVec2::new(r, t), radius, 8);
                one(Paint::Fill, colour, all.into_iter().map(path).collect())
            }
            Self::Around(count, drawing) => {
                let turn = |nth| DAffine2::from_angle(TAU * f64::from(nth) / f64::from(count));
                drawing.copies((0..count).map(turn).collect())
            }
            Self::Mirror(drawing) => {
                drawing.copies([1.0, -1.0].map(|x| DAffine2::from_scale(DVec2::new(x, 1.0))).into())
            }
            Self::Repeat(count, step, drawing) => {
                let shift = |nth| DAffine2::from_translation(DVec2::from(step) * f64::from(nth));
                drawing.copies((0..count).map(shift).collect())
            }
            Self::Copies(all, drawing) => {
                let copy = |(x, y, by, angle)| placed(DVec2::new(x, y), DVec2::splat(by), angle);
                drawing.copies(all.into_iter().map(copy).collect())
            }
            Self::Prop(prop) => prop.read::<PropSpec>().drawing.0.marks,
        })
    }
}

impl Drawing {
    /// The copies of each mark are one mark, and so their strokes all have the width of the first.
    fn copies(&self, transforms: Vec<DAffine2>) -> Vec<Mark> {
        let merged = |mark: &Mark| {
            transforms.iter().map(|&by| mark.transformed(by)).reduce(|mut all, next| {
                all.paths.extend(next.paths);
                all
            })
        };
        self.0.marks.iter().filter_map(merged).collect()
    }
}

fn flatten(data: &str) -> Result<Vec<Path>, svgtypes::Error> {
    let (mut paths, mut path) = (Vec::new(), Path::new());
    for segment in SimplifyingPathParser::from(data) {
        let from = path.last().copied().unwrap_or_default();
        let bezier = |controls: &[(f64, f64)]| -> Path {
            let at = |step| {
                let t = f64::from(step) / f64::from(CURVE_STEPS);
                let mut points: Path = controls.iter().map(|&it| it.into()).collect();
                points.insert(0, from);
                while points.len() > 1 {
                    points = points.windows(2).map(|it| it[0].lerp(it[1], t)).collect();
                }
                points[0]
            };
            (1..=CURVE_STEPS).map(at).collect()
        };
        match segment? {
            SimplePathSegment::MoveTo { x, y } => {
                paths.push(std::mem::replace(&mut path, vec![DVec2::new(x, y)]));
            }
            SimplePathSegment::LineTo { x, y } => path.push(DVec2::new(x, y)),
            SimplePathSegment::Quadratic { x1, y1, x, y } => {
                path.extend(bezier(&[(x1, y1), (x, y)]))
            }
            SimplePathSegment::CurveTo { x1, y1, x2, y2, x, y } => {
                path.extend(bezier(&[(x1, y1), (x2, y2), (x, y)]));
            }
            SimplePathSegment::ClosePath => path = closed(&path),
        }
    }
    Ok(paths.into_iter().chain([path]).filter(|path| path.len() > 1).collect())
}
