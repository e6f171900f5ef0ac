//! One run of an import, and the choices that lead to the next.

use crate::formats::{FileError, Import, Imported, Loaded, Part, Role, Selector};
use crate::geometry::{Point, Segment, TICKS_PER_UNIT, position_of};
use crate::level::Draft;
use crate::level::art::{Decor, Rgba};

#[derive(Debug)]
pub(crate) struct Reading {
    pub import: Import,
    pub imported: Imported,
    pub warnings: Vec<String>,
}

/// How much a click on a part chooses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scope {
    Shape,
    Colour,
    /// Or with no layer, whatever else it shares with others: a class or a property.
    Layer,
}

impl Reading {
    pub fn of(import: Import) -> Result<Self, FileError> {
        let Loaded { content: imported, warnings } = import.run()?;
        Ok(Self { import, imported, warnings })
    }

    /// The one on top, but a thin line only over floor, since walls are often outlined. A line counts
    /// from `grip` units away.
    pub fn part_at(&self, at: Point, grip: f64) -> Option<&Part> {
        let is_near = |line: &Vec<Point>| {
            let gap = |ends: &[Point]| Segment::new(ends[0], ends[1]).distance_to(at.to_ticks());
            line.windows(2).any(|ends| gap(ends) <= grip * TICKS_PER_UNIT)
        };
        let solid = self.imported.parts().iter().rfind(|part| part.solid().contains(at));
        let line = || self.imported.parts().iter().rfind(|part| part.lines().iter().any(is_near));
        solid.filter(|part| part.role() != Role::Floor).or_else(line).or(solid)
    }

    /// Where the part has no such thing, its shape alone.
    pub fn selector(&self, part: &Part, scope: Scope) -> Option<Selector> {
        let own = self.imported.selectors_of(part);
        let with_key = |key| own.iter().find(|it| it.key() == key);
        let wider = match scope {
            Scope::Shape => None,
            Scope::Colour => with_key("colour"),
            Scope::Layer => with_key("layer")
                .or(own.iter().skip(1).find(|it| !["id", "colour", "paint"].contains(&it.key()))),
        };
        wider.or(own.first()).cloned()
    }

    pub fn parts_of(&self, selector: &Selector) -> impl Iterator<Item = &Part> {
        self.imported
            .parts()
            .iter()
            .filter(|part| self.imported.selectors_of(part).contains(selector))
    }

    /// The selectors that are worth a list, each with its number of shapes: the ways of painting,
    /// the layers, and then what most shapes share.
    pub fn groups(&self) -> Vec<(Selector, usize)> {
        let mut groups = self.imported.selectors();
        groups.retain(|(it, count)| it.key() != "id" || *count > 1);
        groups.sort_by_key(|(it, count)| {
            (it.key() != "paint", it.key() != "layer", std::cmp::Reverse(*count))
        });
        groups
    }

    /// The scale at which a stretch of this reading has some length.
    pub fn scale_for(&self, [from, to]: [Point; 2], length: f64) -> Option<f64> {
        let measured = position_of(from).distance(position_of(to));
        // A drawing that was too large for the world has been shrunk on top of its scale.
        let in_file = measured / self.imported.frame.unit();
        Some(length / in_file).filter(|it| it.is_normal() && *it > 0.0)
    }

    pub fn crop_for(&self, corners: [Point; 2]) -> [[f64; 2]; 2] {
        corners.map(|corner| self.imported.frame.to_file(corner))
    }

    /// The parts that are only pictures, as far as a level has room for them. A shape with holes
    /// becomes its outlines.
    fn decor(&self) -> Vec<Decor> {
        const GREY: [u8; 4] = [0x80, 0x80, 0x80, 0xff];
        let bounds = self.imported.level.bounds;
        let width = (position_of(bounds.min()).distance(position_of(bounds.max())) / 600.0 * 1e5)
            .ceil()
            / 1e5;
        let of_part = |part: &Part| {
            let colour = Rgba(part.colour().unwrap_or(GREY));
            let line = |corners| Decor::Line { colour, width, corners };
            let mut decor =
                Vec::from_iter(part.lines().iter().filter(|it| it.len() > 1).cloned().map(line));
            for polygon in part.solid().polygons() {
                match polygon.holes().len() {
                    0 => decor.push(Decor::Polygon { colour, corners: polygon.outer().to_vec() }),
                    _ => {
                        decor.extend(polygon.rings().map(|ring| line([ring, &ring[..1]].concat())))
                    }
                }
            }
            decor
        };
        let mut corners = 0;
        let fits = |decor: &Decor| {
            corners += decor.corners().len();
            corners <= Decor::CORNERS
        };
        let parts = self.imported.parts().iter().filter(|part| part.role() == Role::Decor);
        parts.flat_map(of_part).take(Decor::LIMIT).take_while(fits).collect()
    }

    pub fn draft(&self, keeps_decor: bool) -> Draft {
        let mut draft = Draft::from(&self.imported.level);
        if keeps_decor {
            draft.art.decor = self.decor().into();
        }
        draft
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const FLAT: &str = include_str!("../../../docs/flat.svg");

    fn flat() -> Reading {
        Reading::of(Import::from_bytes("flat.svg", FLAT.as_bytes())).unwrap()
    }

    fn at(reading: &Reading, x: f64, y: f64) -> Point {
        reading.imported.frame.to_world([x, y]).unwrap()
    }

    #[test]
    fn a_click_chooses_the_part_on_top_or_all_that_share_its_layer() {
        let flat = flat();
        for part in flat.imported.parts().iter().filter(|it| !it.lines().is_empty()) {
            let hit = flat.part_at(part.lines()[0][1], 0.5).unwrap();
            let [shape, layer] =
                [Scope::Shape, Scope::Layer].map(|it| flat.selector(hit, it).unwrap());
            assert_eq!((shape.key(), layer.key()), ("shape", "layer"));
            assert!(flat.parts_of(&shape).count() < flat.parts_of(&layer).count());
        }
        assert!(flat.imported.parts().iter().any(|it| !it.lines().is_empty()));
        let mut keys = Vec::from_iter(flat.groups().into_iter().map(|it| it.0.key().to_owned()));
        keys.dedup();
        assert_eq!(keys[..2], ["paint", "layer"]);
    }

    #[test]
    fn what_is_no_obstacle_stays_as_decor_through_a_save() {
        let mut import = flat().import;
        import.roles =
            ["layer=Doors", "layer=Furniture"].map(|it| (it.parse().unwrap(), Role::Decor)).into();
        let reading = Reading::of(import).unwrap();
        let [bare, kept] = [false, true].map(|it| reading.draft(it));
        assert!(bare.art.decor.is_empty() && kept.art.decor.len() >= 6);
        assert_eq!(bare.obstacles, kept.obstacles);
        assert_eq!(Draft::from(&crate::level::Level::from_ron(&kept.to_ron()).unwrap()), kept);
    }

    #[test]
    fn a_measured_stretch_gets_its_length_whatever_the_scale_and_the_crop_were() {
        let mut reading = flat();
        for (length, corner) in [(0.8, 900.0), (2400.0, 700.0), (0.8, 500.0)] {
            let mut import = reading.import.clone();
            let door = [at(&reading, 100.0, 100.0), at(&reading, 180.0, 100.0)];
            import.options.scale = reading.scale_for(door, length).unwrap();
            import.options.crop =
                Some(reading.crop_for([at(&reading, 50.0, 50.0), at(&reading, corner, 400.0)]));
            assert!((import.options.scale * 80.0 / length - 1.0).abs() < 1e-4, "{length}");
            reading = Reading::of(import).unwrap();
            let width = reading.imported.level.bounds.max().to_units()[0]
                - reading.imported.level.bounds.min().to_units()[0];
            assert!(
                (width / reading.imported.frame.unit() - (corner - 50.0)).abs() < 0.1,
                "{length}"
            );
        }
        assert_eq!(reading.scale_for([Point::ORIGIN; 2], 1.0), None);
    }
}
