//! Triangulation by a sweep into monotone pieces (Garey, Johnson, Preparata and Tarjan 1978).
//! O(n log n).
//!
//! Each gap between two edges on the sweep line is the open end of a monotone piece. A corner that
//! splits a gap is joined to the last corner in it; where two gaps merge, both pieces stay open
//! until the next corner. Each piece gives off its triangles as soon as it can.

use super::VertexId;
use crate::geometry::sweep::{VertexEvent, sort_for_sweep, sweep_plane_graph};
use crate::geometry::{NoTrace, Point, Polygon, Segment, Step, Trace, orient};

/// Appends the polygon's corners to `points`, and three vertices for each triangle to `triangles`.
pub(super) fn triangulate_polygon(
    polygon: &Polygon,
    points: &mut Vec<Point>,
    triangles: &mut Vec<VertexId>,
    trace: &mut impl Trace,
) {
    let mut sides: Vec<(Segment, bool)> =
        polygon.edges().map(|edge| (edge.rightward(), edge.from < edge.to)).collect();
    sort_for_sweep(&mut sides, |side| side.0);
    let (edges, is_floor): (Vec<Segment>, Vec<bool>) = sides.into_iter().unzip();
    Triangulator { points, triangles, floors: None, floor: 0, trace }
        .sweep(&edges, |edge| is_floor[edge]);
}

/// Triangulates what lies above some of the edges, which are as [`sweep_plane_graph`] takes them. Each
/// triangle comes with an edge that has its face above it.
pub(crate) fn triangulate_gaps(
    edges: &[Segment],
    is_floor: impl Fn(usize) -> bool,
) -> Vec<([Point; 3], usize)> {
    let (points, triangles, mut floors) = (&mut Vec::new(), &mut Vec::new(), Vec::new());
    Triangulator { points, triangles, floors: Some(&mut floors), floor: 0, trace: &mut NoTrace }
        .sweep(edges, is_floor);
    let corners = triangles.chunks(3).map(|it| [0, 1, 2].map(|nth| points[it[nth].index()]));
    corners.zip(floors).collect()
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Side {
    #[default]
    Lower,
    Upper,
}

/// What is left of a monotone piece: a reflex chain along one side, whose first vertex also lies on
/// the other side.
#[derive(Default)]
struct Piece {
    chain: Vec<VertexId>,
    side: Side,
}

impl Piece {
    fn starting_at(vertex: VertexId) -> Self {
        Self { chain: vec![vertex], side: Side::Lower }
    }

    fn last(&self) -> VertexId {
        self.chain[self.chain.len() - 1]
    }
}

enum Gap {
    Single(Piece),
    /// Both pieces end in the vertex where they merged.
    Merged {
        lower: Piece,
        upper: Piece,
    },
}

struct Triangulator<'a, T> {
    points: &'a mut Vec<Point>,
    triangles: &'a mut Vec<VertexId>,
    /// If they are wanted: for each triangle, the floor of the gap that it was cut from.
    floors: Option<&'a mut Vec<usize>>,
    /// That of the gap in hand.
    floor: usize,
    trace: &'a mut T,
}

impl<T: Trace> Triangulator<'_, T> {
    fn sweep(&mut self, edges: &[Segment], is_floor: impl Fn(usize) -> bool) {
        // The gap above each edge, while the edge is on the line and is a floor.
        let mut gaps: Vec<Option<Box<Gap>>> = edges.iter().map(|_| None).collect();
        sweep_plane_graph(edges, |stop| self.pass(&stop, &mut gaps, &is_floor));
    }

    /// Many edges may meet at the stop, since rings may touch.
    fn pass(
        &mut self,
        stop: &VertexEvent,
        gaps: &mut [Option<Box<Gap>>],
        is_floor: impl Fn(usize) -> bool,
    ) {
        self.trace.record(Step::SweepTo(stop.point));
        let vertex = VertexId(self.points.len() as u32);
        self.points.push(stop.point);

        // The pieces that go on below and above the vertex.
        let mut take_gap = |edge: usize| gaps[edge].take().map(|gap| (*gap, edge));
        let gap_below = stop.below.and_then(&mut take_gap);
        let (lower, upper) = match stop.ending {
            [] => gap_below.map(|gap| self.split(gap, vertex)).unzip(),
            [between @ .., top] => {
                for gap in between.iter().filter_map(|&edge| take_gap(edge)) {
                    self.close(gap, vertex);
                }
                let lower = gap_below.map(|gap| self.extend(gap, vertex, Side::Upper));
                (lower, take_gap(*top).map(|gap| self.extend(gap, vertex, Side::Lower)))
            }
        };

        let mut set_gap = |edge: Option<usize>, gap: Option<Gap>| {
            if let Some(edge) = edge {
                gaps[edge] = gap.map(Box::new);
            }
        };
        let mut starting = stop.starting.clone();
        let Some(top) = starting.next_back() else {
            let merged = lower.zip(upper).map(|(lower, upper)| Gap::Merged { lower, upper });
            return set_gap(stop.below, merged);
        };
        set_gap(stop.below, lower.map(Gap::Single));
        set_gap(Some(top), upper.map(Gap::Single));
        for edge in starting {
            set_gap(Some(edge), is_floor(edge).then(|| Gap::Single(Piece::starting_at(vertex))));
        }
    }

    /// The vertex lies on one side of the gap.
    fn extend(&mut self, (gap, floor): (Gap, usize), vertex: VertexId, side: Side) -> Piece {
        self.floor = floor;
        let mut piece = match (gap, side) {
            (Gap::Single(piece), _) => piece,
            (Gap::Merged { lower: ending, upper: going_on }, Side::Lower)
            | (Gap::Merged { lower: going_on, upper: ending }, Side::Upper) => {
                self.record_diagonal(&ending, vertex);
                self.fan_out(&ending, vertex);
                going_on
            }
        };
        self.add(&mut piece, vertex, side);
        piece
    }

    /// The vertex lies within the gap. Returns the pieces below and above it.
    fn split(&mut self, (gap, floor): (Gap, usize), vertex: VertexId) -> (Piece, Piece) {
        self.floor = floor;
        let (mut lower, mut upper) = match gap {
            Gap::Merged { lower, upper } => (lower, upper),
            Gap::Single(piece) => match piece.side {
                Side::Lower => (Piece::starting_at(piece.last()), piece),
                Side::Upper => {
                    let upper = Piece::starting_at(piece.last());
                    (piece, upper)
                }
            },
        };
        self.record_diagonal(&lower, vertex);
        self.add(&mut lower, vertex, Side::Upper);
        self.add(&mut upper, vertex, Side::Lower);
        (lower, upper)
    }

    /// Both sides of the gap end in the vertex.
    fn close(&mut self, (gap, floor): (Gap, usize), vertex: VertexId) {
        self.floor = floor;
        match gap {
            Gap::Single(piece) => self.fan_out(&piece, vertex),
            Gap::Merged { lower, upper } => {
                self.record_diagonal(&lower, vertex);
                self.fan_out(&lower, vertex);
                self.fan_out(&upper, vertex);
            }
        }
    }

    fn add(&mut self, piece: &mut Piece, vertex: VertexId, side: Side) {
        if side != piece.side {
            self.fan_out(piece, vertex);
            piece.chain.drain(..piece.chain.len() - 1);
            piece.side = side;
        }
        while let [.., before, last] = piece.chain[..] {
            let triangle = triangle_on(side, before, last, vertex);
            let [a, b, c] = triangle.map(|vertex| self.points[vertex.index()]);
            if orient(a, b, c).is_le() {
                break;
            }
            self.cut_off(triangle);
            piece.chain.pop();
        }
        piece.chain.push(vertex);
    }

    /// A vertex across from the chain sees all of it.
    fn fan_out(&mut self, piece: &Piece, vertex: VertexId) {
        for edge in piece.chain.windows(2) {
            self.cut_off(triangle_on(piece.side, edge[0], edge[1], vertex));
        }
    }

    fn cut_off(&mut self, triangle: [VertexId; 3]) {
        self.triangles.extend(triangle);
        self.floors.iter_mut().for_each(|floors| floors.push(self.floor));
        self.trace.record(Step::Triangle(triangle.map(|vertex| self.points[vertex.index()])));
    }

    fn record_diagonal(&mut self, piece: &Piece, vertex: VertexId) {
        let [from, to] = [piece.last(), vertex].map(|vertex| self.points[vertex.index()]);
        self.trace.record(Step::Diagonal(Segment::new(from, to)));
    }
}

/// The triangle on an edge of a chain, counter-clockwise if the apex lies on the piece's side of it.
fn triangle_on(side: Side, first: VertexId, second: VertexId, apex: VertexId) -> [VertexId; 3] {
    match side {
        Side::Lower => [first, second, apex],
        Side::Upper => [second, first, apex],
    }
}
