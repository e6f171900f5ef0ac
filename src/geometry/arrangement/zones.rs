//! An arrangement of lines, built by walking the zone of each.

use super::ArrangementStep;

use crate::geometry::{ConvexRegion, Line, Segment, Trace};

/// The plane, cut up by endless lines.
///
/// ```
/// use wiggle_room::geometry::{Arrangement, NoTrace, Point, Segment};
///
/// let line = |a, b, c, d| Segment::new(Point::new(a, b), Point::new(c, d));
/// let lines = [line(0, 0, 4, 0), line(0, 0, 0, 4), line(4, 0, 0, 4)];
/// let arrangement = Arrangement::new(&lines, &mut NoTrace);
/// assert_eq!(arrangement.faces().len(), 7);
/// assert_eq!(arrangement.faces().filter(|face| face.is_bounded()).count(), 1);
/// ```
#[derive(Clone, Debug)]
pub struct Arrangement {
    /// All point right.
    lines: Vec<Line>,
    edges: Vec<Edge>,
    /// The first lies below all lines.
    pub(super) faces: Vec<Face>,
    /// Three lines that pass through one point, if any do.
    pub(super) concurrent: Option<[Line; 3]>,
}

#[derive(Clone, Copy, Debug)]
struct Edge {
    line: u32,
    face_above: u32,
}

/// Its edges, from left to right.
#[derive(Clone, Debug, Default)]
pub(super) struct Face {
    pub(super) floor: Vec<u32>,
    pub(super) ceiling: Vec<u32>,
}

/// A corner of a face's floor, where a line comes in.
#[derive(Clone, Copy)]
struct Entry {
    face: usize,
    /// How many edges of the floor lie to the left of it.
    after: usize,
}

impl Arrangement {
    /// Of the lines through the segments. A line that is repeated counts once, and a segment of no length
    /// gives none.
    pub fn new(lines: &[Segment], trace: &mut impl Trace) -> Self {
        let lines = lines.iter().filter(|line| line.from != line.to);
        Self::of_floors(lines.map(|line| Line::along(line.rightward())).collect(), trace)
    }

    /// All faces, the unbounded ones too.
    pub fn faces(&self) -> impl ExactSizeIterator<Item = ConvexRegion> {
        self.faces.iter().map(|face| {
            let floors: Vec<Line> = self.lines_of(&face.floor).collect();
            let ceilings: Vec<Line> = self.lines_of(&face.ceiling).map(Line::reversed).collect();
            ConvexRegion::between(&floors, &ceilings)
        })
    }

    pub(super) fn of_floors(mut lines: Vec<Line>, trace: &mut impl Trace) -> Self {
        // Of parallel lines the highest comes first.
        let order = |a: &Line, b: &Line| a.cmp_heading(*b).then_with(|| a.side_of_parallel(*b));
        lines.sort_by(order);
        lines.dedup_by(|a, b| order(a, b).is_eq());
        let faces = vec![Face::default()];
        let mut arrangement = Self { lines, edges: Vec::new(), faces, concurrent: None };
        for line in 0..arrangement.lines.len() {
            trace.record(ArrangementStep::Insert(arrangement.lines[line].source).into());
            let mut entry = Some(Entry { face: 0, after: 0 });
            while let Some(current) = entry {
                entry = arrangement.cross_face(line, current, trace);
            }
        }
        arrangement
    }

    /// Cuts a face along a line, and gives the point where the line enters the next.
    fn cross_face(&mut self, line: usize, entry: Entry, trace: &mut impl Trace) -> Option<Entry> {
        let (face, cutter) = (entry.face, self.lines[line]);
        let Some((nth, corner_with)) = self.exit(face, cutter) else {
            trace.record(ArrangementStep::Split { exit: None, at_corner: false }.into());
            self.split_face(entry, self.faces[face].ceiling.len(), line);
            return None;
        };
        let crossed = self.line_of(self.faces[face].ceiling[nth]);
        let exit = cutter.crossing(crossed).map(|point| point.to_units());
        trace.record(ArrangementStep::Split { exit, at_corner: corner_with.is_some() }.into());
        match corner_with {
            Some(third) => self.concurrent = Some([cutter, crossed, third]),
            None => self.split_ceiling_edge(face, nth),
        }
        let next = self.above_start_of(self.faces[face].ceiling[nth + 1]);
        self.split_face(entry, nth + 1, line);
        Some(next)
    }

    /// The index in a face's ceiling of the edge through which a line leaves. If it leaves through the
    /// right end of that edge, also the line of the next.
    fn exit(&self, face: usize, cutter: Line) -> Option<(usize, Option<Line>)> {
        let ceiling = &self.faces[face].ceiling;
        for (nth, pair) in ceiling.windows(2).enumerate() {
            let (left, right) = (self.line_of(pair[0]), self.line_of(pair[1]));
            let side = cutter.side_of_corner(right, left);
            if side.is_le() {
                return Some((nth, side.is_eq().then_some(right)));
            }
        }
        let is_crossed = cutter.cmp_heading(self.line_of(*ceiling.last()?)).is_ne();
        is_crossed.then_some((ceiling.len() - 1, None))
    }

    fn split_ceiling_edge(&mut self, face: usize, nth: usize) {
        let left = self.faces[face].ceiling[nth];
        let right = self.add_edge(self.edges[left as usize]);
        self.faces[face].ceiling.insert(nth + 1, right);
        let Entry { face: above, after } = self.place_in_floor(left);
        self.faces[above].floor.insert(after + 1, right);
    }

    /// The face straight above the corner where an edge starts. Those that only start there are passed.
    fn above_start_of(&self, mut edge: u32) -> Entry {
        loop {
            match self.place_in_floor(edge) {
                Entry { face, after: 0 } => edge = self.faces[face].ceiling[0],
                entry => return entry,
            }
        }
    }

    /// The part below the line keeps the face's number.
    fn split_face(&mut self, entry: Entry, ceiling_after: usize, line: usize) {
        let upper = self.faces.len() as u32;
        let cut = self.add_edge(Edge { line: line as u32, face_above: upper });
        let lower = &mut self.faces[entry.face];
        let floor: Vec<u32> = lower.floor.drain(..entry.after).chain([cut]).collect();
        let ceiling = lower.ceiling.splice(..ceiling_after, [cut]).collect();
        floor.iter().for_each(|&edge| self.edges[edge as usize].face_above = upper);
        self.faces.push(Face { floor, ceiling });
    }

    fn place_in_floor(&self, edge: u32) -> Entry {
        let face = self.edges[edge as usize].face_above as usize;
        let after = self.faces[face].floor.iter().position(|&other| other == edge);
        Entry { face, after: after.expect("an edge is in the floor of the face above it") }
    }

    fn add_edge(&mut self, edge: Edge) -> u32 {
        self.edges.push(edge);
        self.edges.len() as u32 - 1
    }

    pub(super) fn line_of(&self, edge: u32) -> Line {
        self.lines[self.edges[edge as usize].line as usize]
    }

    fn lines_of(&self, edges: &[u32]) -> impl Iterator<Item = Line> {
        edges.iter().map(|&edge| self.line_of(edge))
    }
}
