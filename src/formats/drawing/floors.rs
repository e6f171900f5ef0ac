//! Which figures are floor, going by their paint.

use glam::DVec3;

use super::regions::Region;
use super::{Drawing, Look, Noun};
use crate::formats::Selector;
use crate::geometry::{BoxTree, NoTrace, Point, PolygonSet, Rect, convex_hull, position_of, ring};

/// The fraction of the page that a backdrop covers: it may be inset a little, or have round corners.
const BACKDROP_COVER: f64 = 0.98;
/// The fraction of its convex hull that a backdrop covers, rounding apart.
const BACKDROP_CONVEXITY: f64 = 0.9999;
/// Colours that differ by no more than this in any channel look the same.
const SAME_COLOUR: f64 = 2.5 / 255.0;
/// How much a pale colour may differ from white, in luma and in any channel.
const PALE: [f64; 2] = [0.25, 0.45];
/// Below this luma the ground is dark, and white is ink.
const DARK_GROUND: f64 = 0.4;
/// How much a tint may differ from any ground, in any channel.
const TINT: f64 = 0.15;
/// How much the mean of a sparse pattern may differ from the ground in luma, and that of a pale one.
const SPARSE_PATTERN: f64 = 0.045;
const PALE_PATTERN: f64 = 0.12;
/// Fractions of the page: a floor of one piece, one room of several, and all those rooms.
const LARGE: f64 = 1.0 / 8.0;
const ROOM: f64 = 1.0 / 40.0;
const ROOMS: f64 = 1.0 / 4.0;
/// How thick a wall between a floor and another of its colour may be, as a fraction of the page.
const WALL: f64 = 1.0 / 30.0;
/// No more fills are examined, and no more shapes on each, or a pile would take quadratic time.
const MOST_CANDIDATES: usize = 200;
const MOST_TRIES: usize = 200;

const BACKDROP: Noun = Noun("backdrop that fills the page", "backdrops that fill the page");

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reading {
    Ink,
    Backdrop,
    /// It has the ground's colour.
    Ground,
    /// A pale fill that things stand on, or a sparse pattern.
    GuessedFloor,
}

pub(super) struct Floors {
    /// One for each figure.
    pub(super) readings: Vec<Reading>,
    pub(super) ground: DVec3,
}

impl Floors {
    pub(super) fn find(drawing: &mut Drawing, regions: &[Region], page: Rect) -> Self {
        let reading = |(region, figure): (&Region, &super::Figure)| {
            let is_backdrop =
                drawing.skips_backdrop && !figure.is_stroke() && fills(page, &region.solid);
            if is_backdrop { Reading::Backdrop } else { Reading::Ink }
        };
        let readings: Vec<_> = regions.iter().zip(&drawing.figures).map(reading).collect();
        drawing
            .warnings
            .skip(readings.iter().filter(|&&it| it == Reading::Backdrop).count(), BACKDROP);
        let mut floors = Self { readings, ground: drawing.ground.unwrap_or(DVec3::ONE) };
        if drawing.ground.is_some() {
            let looks: Vec<Look> =
                drawing.figures.iter().map(|it| it.look.unwrap_or_default()).collect();
            floors.read_colours(&looks, regions, page);
        }
        floors
    }

    pub(super) fn ground_selector(&self) -> Selector {
        Selector::of_colour(to_bytes(self.ground))
    }

    fn read_colours(&mut self, looks: &[Look], regions: &[Region], page: Rect) {
        for (look, _) in looks.iter().zip(&self.readings).filter(|it| *it.1 == Reading::Backdrop) {
            if !look.is_pattern || look.hides_from.is_some() {
                self.ground = self.ground.lerp(look.colour, look.alpha);
            }
        }
        let plain = self.readings.clone();
        for (index, look) in looks.iter().enumerate().filter(|it| plain[it.0] == Reading::Ink) {
            let difference = self.seen(look) - self.ground;
            if look.is_pattern && look.width.is_none() && luma(difference.abs()) < SPARSE_PATTERN {
                self.readings[index] = Reading::GuessedFloor;
            } else if difference.abs().max_element() <= SAME_COLOUR {
                self.readings[index] = Reading::Ground;
            }
        }
        let shown =
            || self.readings.iter().zip(regions).filter(|it| it.1.corners().next().is_some());
        if shown().all(|(reading, _)| matches!(reading, Reading::Ground | Reading::Backdrop)) {
            self.readings = plain;
        } else {
            self.find_tinted(looks, regions, page);
        }
    }

    fn seen(&self, look: &Look) -> DVec3 {
        self.ground.lerp(look.colour, look.alpha)
    }

    fn is_pale(&self, look: &Look) -> bool {
        let [from_ground, from_white] =
            [self.ground, DVec3::ONE].map(|it| (self.seen(look) - it).abs());
        let is_light = luma(from_white) <= PALE[0] && from_white.max_element() <= PALE[1];
        match look.is_pattern {
            true => luma(from_ground) <= PALE_PATTERN,
            false => {
                from_ground.max_element() <= TINT || is_light && luma(self.ground) >= DARK_GROUND
            }
        }
    }

    fn is_alike(&self, a: &Look, b: &Look) -> bool {
        (self.seen(a) - self.seen(b)).abs().max_element() <= SAME_COLOUR
    }

    /// From the top down, since rooms that lie on a pale fill show it to be their walls.
    fn find_tinted(&mut self, looks: &[Look], regions: &[Region], page: Rect) {
        let fraction = |index: usize| regions[index].solid.area() / area(page);
        let is_pale_fill = |&index: &usize| {
            self.readings[index] == Reading::Ink
                && looks[index].width.is_none()
                && self.is_pale(&looks[index])
        };
        let pale: Vec<usize> = (0..looks.len()).rev().filter(is_pale_fill).collect();
        let candidates = pale.iter().copied().filter(|&index| fraction(index) >= ROOM);
        let mut candidates = candidates.peekable();
        if candidates.peek().is_none() {
            return;
        }
        let (index, mut rooms) = (RegionIndex::new(regions), Vec::new());
        for candidate in candidates.take(MOST_CANDIDATES) {
            let on_it = || index.within(candidate).filter(|&it| it > candidate);
            let is_floor =
                |it: &usize| self.readings[*it] != Reading::Ink && looks[*it].hides_from.is_some();
            let hidden: f64 = on_it().filter(is_floor).map(fraction).sum();
            let is_thing = |&it: &usize| {
                self.readings[it] == Reading::Ink
                    && looks[candidate].partner != Some(it)
                    && !self.is_alike(&looks[it], &looks[candidate])
            };
            if 2.0 * hidden < fraction(candidate)
                && index.holds_any(candidate, on_it().filter(is_thing))
            {
                self.readings[candidate] = Reading::GuessedFloor;
                rooms.push(candidate);
            }
        }

        // What is not large is a table, unless it lies on no floor and is one of many rooms.
        let (mut floors, mut small): (Vec<_>, Vec<_>) =
            rooms.into_iter().partition(|&it| fraction(it) >= LARGE);
        small.iter().for_each(|&it| self.readings[it] = Reading::Ink);
        small.retain(|&it| {
            !floors.iter().any(|&floor| floor < it && index.holds_any(floor, [it].into_iter()))
        });
        if small.iter().chain(&floors).copied().map(fraction).sum::<f64>() >= ROOMS {
            floors.extend(small);
        }

        // A doorway or an empty room has the colour of a floor next to it.
        let reach = (WALL * (page.max().to_ticks() - page.min().to_ticks()).max_element()) as i32;
        floors.iter().for_each(|&it| self.readings[it] = Reading::GuessedFloor);
        for nth in 0..MOST_CANDIDATES {
            let Some(&floor) = floors.get(nth) else { break };
            for other in index.meeting(index.bounds[floor].map(|it| it.widened(reach))) {
                let is_ink = self.readings[other] == Reading::Ink && looks[other].width.is_none();
                if is_ink && self.is_alike(&looks[floor], &looks[other]) {
                    self.readings[other] = Reading::GuessedFloor;
                    floors.push(other);
                }
            }
        }
    }
}

/// Finds the figures that lie on another.
pub(super) struct RegionIndex<'a> {
    regions: &'a [Region],
    bounds: Vec<Option<Rect>>,
    tree: BoxTree<(usize, Rect)>,
}

impl<'a> RegionIndex<'a> {
    pub(super) fn new(regions: &'a [Region]) -> Self {
        let bounds: Vec<_> = regions.iter().map(Region::bounds).collect();
        let boxes =
            bounds.iter().enumerate().filter_map(|(index, bounds)| Some((index, (*bounds)?)));
        Self { regions, tree: BoxTree::new(boxes, |(_, bounds)| bounds), bounds }
    }

    /// Those whose boxes lie within that of a figure.
    pub(super) fn within(&self, index: usize) -> impl Iterator<Item = usize> {
        let outer = self.bounds[index];
        let is_inside =
            move |&it: &usize| outer.zip(self.bounds[it]).is_some_and(|(a, b)| a.union(b) == a);
        self.meeting(outer).filter(is_inside)
    }

    fn meeting(&self, bounds: Option<Rect>) -> impl Iterator<Item = usize> {
        self.tree.search(move |other| bounds.is_some_and(|it| it.meets(other))).map(|it| it.0)
    }

    /// Whether one of the others is much smaller than a figure, and has its middle on it.
    pub(super) fn holds_any(&self, index: usize, others: impl Iterator<Item = usize>) -> bool {
        let is_small = |inner: &Rect| {
            self.bounds[index].is_some_and(|outer| 2.0 * area(*inner) <= area(outer))
        };
        let mut small = others.filter_map(|it| self.bounds[it]).filter(is_small).take(MOST_TRIES);
        small.any(|inner| self.regions[index].solid.contains(inner.centre()))
    }
}

pub(in crate::formats) fn to_bytes(colour: DVec3) -> [u8; 3] {
    colour.to_array().map(|channel| (channel * 255.0).round() as u8)
}

pub(super) fn area(rect: Rect) -> f64 {
    (position_of(rect.max()) - position_of(rect.min())).element_product()
}

/// By Rec. 709.
pub(in crate::formats) fn luma(colour: DVec3) -> f64 {
    colour.dot(DVec3::new(0.2126, 0.7152, 0.0722))
}

fn fills(page: Rect, solid: &PolygonSet) -> bool {
    let page = page.corners();
    let area = |corners: &[Point]| ring::double_area(corners) as f64;
    let is_large = |corners: &[Point]| area(corners) >= BACKDROP_COVER * area(&page);
    if !solid.rings().any(is_large) {
        return false;
    }
    let shown = solid.intersection(&PolygonSet::inside(page), &mut NoTrace);
    matches!(shown.rings().collect::<Vec<_>>()[..], [only] if is_large(only)
        && area(only) >= BACKDROP_CONVEXITY * area(&convex_hull(only, &mut NoTrace)))
}
