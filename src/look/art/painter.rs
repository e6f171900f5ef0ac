//! Paints layers into regions, and batches what many regions share into one mark.

use std::collections::BTreeMap;

use fastrand::Rng;
use glam::{DAffine2, DVec2};

use super::drawing::Drawing;
use super::layer::Layer;
use super::paths::{closed, counter_clockwise, stroke_outline, thinned};
use super::picture::{Mark, Paint, Path, Picture};
use super::region::{Overlap, Region};
use crate::level::art::Rgba;

/// Of a stroke up to this wide only the middle is clipped: the dark outline hides the rest.
const THIN: f64 = 0.04;
/// How far a curve may be from true: a third of a pixel.
const TOLERANCE: f64 = 0.005;
/// Paths that are cut may all cross each other, so past this many points the rest are left out.
const MOST_TO_CUT: usize = 8000;
/// Strokes of about one width share a mark.
const WIDTH_STEP: f64 = 0.01;

/// It works in the library's units, in which a room is about 20 by 12.
pub(super) struct Painter {
    /// From the library's units to the world's.
    to_world: DAffine2,
    /// By layer, figure, colour, and width in steps, which is 0 for a fill.
    marks: BTreeMap<(usize, usize, Rgba, u32), Vec<Path>>,
    layer: usize,
    random: Rng,
    /// Where a drawing wants its eyes, in the library's units.
    pub face: Option<(DVec2, f64)>,
    pub point_count: usize,
}

impl Painter {
    pub fn new(to_world: DAffine2) -> Self {
        let (marks, random) = (BTreeMap::new(), Rng::with_seed(0));
        Self { to_world, marks, layer: 0, random, face: None, point_count: 0 }
    }

    /// Rings or lines of the world, in the library's units.
    pub fn localise(&self, paths: &[Path]) -> Vec<Path> {
        let back = self.to_world.inverse();
        paths.iter().map(|it| it.iter().map(|&it| back.transform_point2(it)).collect()).collect()
    }

    /// Every region of one painter must get the same layers, and none may overlap another.
    pub fn paint(&mut self, region: &Region, layers: &[Layer], angle: f64, seed: u64) {
        (self.layer, self.random) = (0, Rng::with_seed(seed));
        self.layers(region.clone(), layers, angle);
    }

    pub fn finish(self) -> Picture {
        let mark = |((_, _, colour, steps), paths)| {
            let width = f64::from(steps) * WIDTH_STEP;
            let paint = if steps == 0 { Paint::Fill } else { Paint::Stroke(width) };
            Mark { paint, colour, paths }.transformed(self.to_world)
        };
        Picture { marks: self.marks.into_iter().map(mark).collect() }
    }

    fn layers(&mut self, mut region: Region, layers: &[Layer], angle: f64) {
        for layer in layers {
            self.layer += 1;
            match *layer {
                Layer::Group(ref inner) => self.layers(region.clone(), inner, angle),
                _ if region.edges.is_empty() => {}
                Layer::Fill(colour) => self.keep(0, colour, 0, region.rings()),
                Layer::Band(colour, depth) => {
                    self.keep(0, colour, 0, region.intersection(&region.band(depth)).rings());
                }
                Layer::Edge(colour, width) => {
                    let rings = region.rings().iter().map(|ring| closed(ring)).collect();
                    self.keep(0, colour, width_steps(width.min(THIN)), rings);
                }
                Layer::Rim(colour, x, y) => {
                    let rim = region.difference(&region.shifted_rings(DVec2::new(x, y)));
                    self.keep(0, colour, 0, rim.rings());
                }
                Layer::Inset(depth) => region = region.difference(&region.band(depth)),
                Layer::Trim(x, y) => {
                    region = region.intersection(&region.shifted_rings(DVec2::new(x, y)));
                }
                Layer::Courses(ref courses) => {
                    let (cells, joints) = courses.lay(&region, angle, &mut self.random);
                    for (paths, &colour) in cells.into_iter().zip(&courses.colours) {
                        self.clip(&region, 0, Mark { paint: Paint::Fill, colour, paths });
                    }
                    if let Some((colour, width)) = courses.joint {
                        self.clip(
                            &region,
                            1,
                            Mark { paint: Paint::Stroke(width), colour, paths: joints },
                        );
                    }
                }
                Layer::Scatter(ref scatter) => {
                    let copies = scatter.lay(&region, angle, &mut self.random);
                    self.stamp(&region, &scatter.drawing, &copies, &scatter.tints);
                }
                Layer::Row(ref row) => {
                    let copies = row.lay(&region, &mut self.random);
                    self.stamp(&region, &row.drawing, &copies, &row.tints);
                }
                Layer::Border(ref border) => {
                    self.stamp(&region, &border.drawing, &border.lay(&region), &[]);
                }
                Layer::Fit(ref fit) => {
                    let copy = fit.lay(&region, angle, &mut self.random);
                    let face = |(x, y, half): (f64, f64, f64)| {
                        (copy.transform_point2(DVec2::new(x, y)), half * scales(copy).min_element())
                    };
                    self.face = fit.face.map(face).or(self.face);
                    self.stamp(&region, &fit.drawing, &[copy], &[]);
                }
            }
        }
    }

    /// The copies are painted together, figure by figure.
    pub fn stamp(
        &mut self,
        region: &Region,
        drawing: &Drawing,
        copies: &[DAffine2],
        tints: &[Rgba],
    ) {
        let largest = copies.iter().map(|&it| scales(it).max_element()).fold(0.0, f64::max);
        for (figure, mark) in drawing.0.marks.iter().enumerate().filter(|_| largest > 0.0) {
            let paths = mark.paths.iter().map(|path| thinned(path, TOLERANCE / largest)).collect();
            let mark = Mark { paths, ..*mark };
            let mut batches: BTreeMap<(Rgba, u32), Mark> = BTreeMap::new();
            for &copy in copies {
                let mut mark = mark.transformed(copy);
                if figure == 0 && !tints.is_empty() {
                    mark.colour = tints[usize::from(self.random.u8(..)) % tints.len()];
                }
                let key = (mark.colour, steps_of(mark.paint));
                let batch = batches.entry(key).or_insert(Mark { paths: Vec::new(), ..mark });
                batch.paths.append(&mut mark.paths);
            }
            batches.into_values().for_each(|batch| self.clip(region, figure, batch));
        }
    }

    pub fn clip(&mut self, region: &Region, figure: usize, Mark { paint, colour, paths }: Mark) {
        let steps = steps_of(paint);
        let radius = f64::from(steps) * WIDTH_STEP / 2.0;
        let (mut inside, mut to_cut) = (Vec::new(), Vec::new());
        for path in paths {
            match (region.overlap(&path, radius), paint) {
                (Overlap::Outside, _) => {}
                (Overlap::Inside, Paint::Fill) => inside.push(counter_clockwise(path)),
                (Overlap::Inside, Paint::Stroke(_)) => inside.push(path),
                (Overlap::Unsure, Paint::Fill) => to_cut.push(counter_clockwise(path)),
                _ if steps <= width_steps(THIN) => inside.extend(region.clip_line(&path)),
                _ => to_cut.extend(stroke_outline(&path, radius)),
            }
        }
        self.keep(figure, colour, steps, inside);
        let mut points = 0;
        to_cut.retain(|path| {
            points += path.len();
            points <= MOST_TO_CUT
        });
        if !to_cut.is_empty() {
            self.keep(figure, colour, 0, region.intersection(&to_cut).rings());
        }
    }

    fn keep(&mut self, figure: usize, colour: Rgba, steps: u32, mut paths: Vec<Path>) {
        paths.retain(|path| path.len() > if steps == 0 { 2 } else { 1 });
        if !paths.is_empty() && colour.0[3] > 0 {
            self.point_count += paths.iter().map(Vec::len).sum::<usize>();
            self.marks.entry((self.layer, figure, colour, steps)).or_default().extend(paths);
        }
    }
}

fn scales(transform: DAffine2) -> DVec2 {
    DVec2::new(transform.matrix2.x_axis.length(), transform.matrix2.y_axis.length())
}

fn width_steps(width: f64) -> u32 {
    ((width / WIDTH_STEP).round() as u32).max(1)
}

fn steps_of(paint: Paint) -> u32 {
    match paint {
        Paint::Fill => 0,
        Paint::Stroke(width) => width_steps(width),
    }
}
