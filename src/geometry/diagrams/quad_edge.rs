//! A plane graph in which each edge knows its neighbours round both of its ends: the half of Guibas and
//! Stolfi's quad-edge structure that a triangulation needs.

use crate::geometry::Point;

/// One direction of an edge. The two directions have neighbouring numbers.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Dart(u32);

impl Dart {
    pub fn reversed(self) -> Self {
        Self(self.0 ^ 1)
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Record {
    from: Point,
    /// The next darts that leave the same point.
    counter_clockwise: Dart,
    clockwise: Dart,
}

/// Works on a stretch of all records, so that two threads can each have their own.
pub(super) struct QuadEdges<'a> {
    records: &'a mut [Record],
    /// The number of the stretch's first dart.
    first: u32,
    vacant: Vec<Dart>,
}

impl<'a> QuadEdges<'a> {
    /// A plane graph has fewer than three edges for each point.
    pub const RECORDS_PER_POINT: usize = 6;

    /// Without any edge.
    pub fn new(records: &'a mut [Record], first: u32) -> Self {
        let vacant = (first / 2..(first + records.len() as u32) / 2).rev();
        Self { records, first, vacant: vacant.map(|edge| Dart(2 * edge)).collect() }
    }

    /// With the edges that others have made in its parts.
    pub fn resume(records: &'a mut [Record], first: u32, vacant: Vec<Dart>) -> Self {
        Self { records, first, vacant }
    }

    pub fn into_vacant(self) -> Vec<Dart> {
        self.vacant
    }

    /// Vacant darts come too. Each is alone at both of its ends.
    pub fn darts(&self) -> impl Iterator<Item = Dart> + use<> {
        (self.first..self.first + self.records.len() as u32).map(Dart)
    }

    pub fn from(&self, dart: Dart) -> Point {
        self.record(dart).from
    }

    pub fn to(&self, dart: Dart) -> Point {
        self.from(dart.reversed())
    }

    pub fn counter_clockwise(&self, dart: Dart) -> Dart {
        self.record(dart).counter_clockwise
    }

    pub fn clockwise(&self, dart: Dart) -> Dart {
        self.record(dart).clockwise
    }

    /// The dart that goes on round the face to the left.
    pub fn next_on_left(&self, dart: Dart) -> Dart {
        self.clockwise(dart.reversed())
    }

    /// The dart that goes on round the face to the right.
    pub fn next_on_right(&self, dart: Dart) -> Dart {
        self.counter_clockwise(dart.reversed())
    }

    /// An edge that meets no other.
    pub fn add(&mut self, from: Point, to: Point) -> Dart {
        let dart = self.vacant.pop().expect("a plane graph fits its records");
        for (dart, from) in [(dart, from), (dart.reversed(), to)] {
            *self.record_mut(dart) = Record { from, counter_clockwise: dart, clockwise: dart };
        }
        dart
    }

    /// An edge from the end of one dart to the start of another, through the face to their left.
    pub fn connect(&mut self, before: Dart, after: Dart) -> Dart {
        let dart = self.add(self.to(before), self.from(after));
        self.attach(dart, self.next_on_left(before));
        self.attach(dart.reversed(), after);
        dart
    }

    /// Puts a dart that is alone at its start just counter-clockwise of another.
    pub fn attach(&mut self, dart: Dart, neighbour: Dart) {
        let beyond = self.counter_clockwise(neighbour);
        self.make_neighbours(neighbour, dart);
        self.make_neighbours(dart, beyond);
    }

    pub fn remove(&mut self, edge: Dart) {
        for dart in [edge, edge.reversed()] {
            self.make_neighbours(self.clockwise(dart), self.counter_clockwise(dart));
            self.make_neighbours(dart, dart);
        }
        self.vacant.push(edge);
    }

    fn make_neighbours(&mut self, clockwise: Dart, counter_clockwise: Dart) {
        self.record_mut(clockwise).counter_clockwise = counter_clockwise;
        self.record_mut(counter_clockwise).clockwise = clockwise;
    }

    fn record(&self, dart: Dart) -> &Record {
        &self.records[(dart.0 - self.first) as usize]
    }

    fn record_mut(&mut self, dart: Dart) -> &mut Record {
        &mut self.records[(dart.0 - self.first) as usize]
    }
}
