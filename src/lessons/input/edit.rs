//! The changes that a mouse makes to a lesson's input.

use glam::DVec2;

use super::{Entry, Form, Input, InputKind, Shape};
use crate::geometry::{NoTrace, Point, Rect, Segment, is_inside};
use crate::lessons::figure::{Placed, grid_point};

/// A corner of the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Handle {
    /// The entry and the shape in it, or `None` for the query.
    owner: Option<[usize; 2]>,
    ring: usize,
    corner: usize,
}

impl Handle {
    pub fn is_of_query(self) -> bool {
        self.owner.is_none()
    }
}

impl Input {
    /// The query's come last.
    pub(crate) fn handles(&self) -> impl Iterator<Item = (Handle, Point)> {
        self.owned_shapes().flat_map(|(owner, shape)| {
            shape.rings.iter().enumerate().flat_map(move |(ring, corners)| {
                corners
                    .iter()
                    .enumerate()
                    .map(move |(corner, &point)| (Handle { owner, ring, corner }, point))
            })
        })
    }

    /// The first corner of the last polygon that holds a point.
    pub(crate) fn polygon_at(&self, point: Point) -> Option<(Handle, Point)> {
        let holds = |shape: &Shape| {
            shape.form == Form::Polygon && is_inside(&shape.rings, point, &mut NoTrace)
        };
        let (owner, shape) = self.owned_shapes().filter(|(_, shape)| holds(shape)).last()?;
        Some((Handle { owner, ring: 0, corner: 0 }, shape.rings[0][0]))
    }

    /// A rectangle stays one, and a row stays flat. Faces that share the corner go on sharing it.
    pub(crate) fn move_corner(&mut self, input_kind: InputKind, handle: Handle, to: Point) {
        let corners = &mut self.shape_mut(handle).rings[handle.ring];
        let from = std::mem::replace(&mut corners[handle.corner], to);
        match input_kind {
            _ if handle.is_of_query() => {}
            InputKind::Rows => corners.iter_mut().for_each(|it| *it = Point::new(it.x(), to.y())),
            InputKind::Rectangles if corners.len() == 4 => {
                let far = corners[(handle.corner + 2) % 4];
                *corners = vec![to, Point::new(far.x(), to.y()), far, Point::new(to.x(), far.y())];
                corners.rotate_right(handle.corner);
            }
            InputKind::Faces => {
                let shapes = self.entries.iter_mut().flat_map(|entry| &mut entry.shapes);
                let corners = shapes.flat_map(|shape| shape.rings.iter_mut().flatten());
                corners.filter(|corner| **corner == from).for_each(|corner| *corner = to);
            }
            _ => {}
        }
    }

    /// So that this corner comes to lie at a point.
    pub(crate) fn move_shape(&mut self, handle: Handle, to: Point) {
        let shape = self.shape_mut(handle);
        shape.shift(to - shape.rings[handle.ring][handle.corner]);
    }

    /// The corner, or its ring or shape if too little of that would be left. The query stays.
    pub(crate) fn remove(&mut self, input_kind: InputKind, handle: Handle) {
        let Some([entry, position]) = handle.owner else { return };
        let shape = self.shape_mut(handle);
        let fewest = if shape.form == Form::Line { 2 } else { 3 };
        if shape.rings[handle.ring].len() > fewest && input_kind != InputKind::Rectangles {
            shape.rings[handle.ring].remove(handle.corner);
        } else if handle.ring > 0 {
            shape.rings.remove(handle.ring);
        } else {
            self.entries[entry].shapes.remove(position);
        }
    }

    /// The z of a point, in ticks.
    pub(crate) fn height_mut(&mut self, handle: Handle) -> &mut i32 {
        &mut self.shape_mut(handle).height
    }

    /// What a click adds: a point, or a corner in the nearest edge of a polygon.
    pub(crate) fn add_at(&mut self, input_kind: InputKind, point: Point) {
        let polygons =
            self.owned_shapes().filter(|(owner, it)| owner.is_some() && it.form == Form::Polygon);
        let edges = polygons.flat_map(|(owner, shape)| {
            shape.rings.iter().enumerate().flat_map(move |(ring, corners)| {
                let edges = crate::geometry::ring::edges(corners).zip(1..);
                edges.map(move |(edge, corner)| (Handle { owner, ring, corner }, edge))
            })
        });
        let gap = |edge: Segment| edge.distance_to(point.to_ticks());
        match edges.min_by(|a, b| gap(a.1).total_cmp(&gap(b.1))) {
            _ if input_kind.is_points() => {
                self.add(input_kind, Shape::new(Form::Point, [point]), false)
            }
            _ if input_kind == InputKind::Rectangles => {}
            Some((at, _)) => self.shape_mut(at).rings[at.ring].insert(at.corner, point),
            None => {}
        }
    }

    /// What a drag over the empty plane adds: a segment, an arc or a box. Of two operands it joins one
    /// that is empty, or else the one that is asked for.
    pub(crate) fn add_between(
        &mut self,
        input_kind: InputKind,
        from: Point,
        to: Point,
        is_second: bool,
    ) {
        let shape = match input_kind {
            InputKind::Points | InputKind::RaisedPoints => Shape::new(Form::Point, [to]),
            InputKind::HalfPlanes
            | InputKind::Lines
            | InputKind::Rows
            | InputKind::Segments
            | InputKind::AxisSegments
            | InputKind::RedAndBlue => Segment::new(from, to).into(),
            InputKind::Arcs => {
                let (start, end): (DVec2, DVec2) = (from.position(), to.position());
                Shape::new(
                    Form::Arc,
                    [from, grid_point(start.midpoint(end) + (end - start).perp() / 4.0), to],
                )
            }
            _ => Shape::new(Form::Polygon, Rect::new(from, to).corners()),
        };
        self.add(input_kind, shape, is_second);
    }

    fn add(&mut self, input_kind: InputKind, shape: Shape, is_second: bool) {
        let operands = match input_kind {
            InputKind::OneConvex | InputKind::OnePolygon => 1,
            InputKind::RedAndBlue
            | InputKind::TwoConvex
            | InputKind::TwoPolygons
            | InputKind::Summands => 2,
            _ => return self.entries.push(Entry::of([shape])),
        };
        self.entries.resize_with(operands, Entry::default);
        let vacant = self.entries.iter().position(|entry| entry.shapes.is_empty());
        self.entries[vacant.unwrap_or(usize::from(is_second) % operands)].shapes.push(shape);
    }

    fn owned_shapes(&self) -> impl Iterator<Item = (Option<[usize; 2]>, &Shape)> {
        let of_entries = self.entries.iter().enumerate().flat_map(|(entry, it)| {
            it.shapes
                .iter()
                .enumerate()
                .map(move |(position, shape)| (Some([entry, position]), shape))
        });
        of_entries.chain(self.query.iter().map(|query| (None, query)))
    }

    fn shape_mut(&mut self, handle: Handle) -> &mut Shape {
        match handle.owner {
            Some([entry, position]) => &mut self.entries[entry].shapes[position],
            None => self.query.as_mut().expect("the handle is of this input"),
        }
    }
}
