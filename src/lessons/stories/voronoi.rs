//! Voronoi diagrams: of points, of segments, of higher order, and of the farthest site.

use std::collections::HashMap;

use super::beach::Beach;
use super::delaunay::Triangles;
use super::{Method, Solved, Steps, Told};
use crate::geometry::{
    DiagramStep, EmptyCircle, LocationStep, NoTrace, Point, PostOffice, Segment, Site, Step, Trace,
    Voronoi, VoronoiCell, convex_hull, farthest_cells, order_k_cells, sorted_distinct,
    voronoi_cells,
};
use crate::lessons::board::{Board, counted, here_are, listed};
use crate::lessons::cells::{clipped, corners_near};
use crate::lessons::figure::{Figure, Placed, Role};
use crate::lessons::input::{Diet, Input, Question};
use crate::lessons::outcome::Outcome;
use crate::level::TextError;

pub(super) const METHODS: &[Method] = &[
    Method::new("voronoi-fortune", Diet::Points, nearest, sweeping).asking(Question::OptionalPoint),
    Method::new(
        "voronoi-segments",
        Diet::Segments,
        |it, steps| Ok(Outcome::of(edges(it.uncrossed_segments()?, steps)?)),
        inserting,
    ),
    Method::new("voronoi-order-k", Diet::Points, order_k, sharing).asking(Question::Order),
    Method::new(
        "voronoi-farthest",
        Diet::Points,
        |it, steps| cells(it, farthest_cells(&it.points(), steps)),
        flipping,
    ),
];

/// The most that k²n may be. It takes some seconds.
const MOST_WORK: usize = 5_000_000;

/// With more sites, the diagram of segments is not drawn anew for each.
const MOST_REDRAWN: usize = 80;

fn cells(input: &Input, cells: Vec<VoronoiCell>) -> Solved {
    Ok(Outcome::Cells(cells.into_iter().map(|cell| cell.region).collect(), input.bounds()))
}

fn borders(input: &Input, cells: &[VoronoiCell]) -> Figure {
    let extent = input.bounds();
    Figure::group(cells.iter().map(|cell| Figure::border(&corners_near(&cell.region, extent))))
}

fn nearest(input: &Input, steps: &mut Steps) -> Solved {
    let points = input.points();
    let Some(query) = input.asked_point_if_any()? else {
        return cells(input, voronoi_cells(&points, steps));
    };
    Ok(Outcome::of(PostOffice::new(&points, steps).nearest(query, steps).map(|site| points[site])))
}

fn sweeping(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let points = sorted_distinct(&input.points());
    let (mut beach, diagram) = (Beach::new(board, input.bounds()), board.layer([]));
    board.lay_out_points(&points, Role::Input);
    board.say(format!("{} A line sweeps over them from the left.", here_are(points.len(), "site")));
    for step in steps {
        if let &Step::Diagram(step) = step {
            beach.tell(board, step);
        }
    }
    beach.finish(board);
    let Some(query) = input.asked_point_if_any()? else { return Ok(()) };

    board.set(diagram, [Role::Working.of(borders(input, &voronoi_cells(&points, &mut NoTrace)))]);
    board.layer([Role::Query.of(query)]);
    board.say(
        "The diagram is done. A trapezoidal map of its edges now finds the cell of the query.",
    );
    for step in steps {
        match *step {
            Step::Location(LocationStep::Corner { corner, side, .. }) => {
                board.show(Role::Focus, Figure::vertical(corner.place().x));
                board.show(Role::Focus, corner);
                board.say(format!(
                    "The query lies {} this vertex.",
                    ["to the left of", "on", "to the right of"][(side as i8 + 1) as usize]
                ));
            }
            Step::Location(LocationStep::Edge { edge, side, .. }) => {
                let (middle, across) = (
                    edge.from.place().midpoint(edge.to.place()),
                    edge.to.place() - edge.from.place(),
                );
                board.show(Role::Focus, Figure::Line([middle, middle + across.perp()]));
                let [near, far] =
                    if side.is_gt() { [edge.from, edge.to] } else { [edge.to, edge.from] }
                        .map(|it| board.name(it));
                board.say(if side.is_eq() {
                    format!("It is as near to {near} as to {far}.")
                } else {
                    format!("It is nearer to {near} than to {far}.")
                });
            }
            _ => {}
        }
    }
    Ok(())
}

fn edges(segments: Vec<Segment>, trace: &mut impl Trace) -> Result<Vec<Figure>, TextError> {
    let diagram = Voronoi::new(segments, trace).map_err(|fault| TextError::new(None, fault))?;
    let paths = diagram.edges().map(|edge| {
        let mut places: Vec<[f64; 2]> =
            edge.samples().into_iter().map(EmptyCircle::centre).collect();
        places.dedup_by(|a, b| a.place().distance(b.place()) < 1e-8);
        places
    });
    Ok(paths.filter(|places| places.len() > 1).map(Figure::path).collect())
}

fn inserting(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let segments = input.uncrossed_segments()?;
    let diagram = board.layer([]);
    board.layer(segments.iter().map(|&segment| Role::Guide.of(segment)));
    let placed = board.layer([]);
    let ends: Vec<Point> = segments.iter().flat_map(|it| [it.from, it.to]).collect();
    board.lay_out_points(&sorted_distinct(&ends), Role::Input);
    board.say(format!(
        "{} Their ends are sites too, and go in first.",
        here_are(segments.len(), "segment")
    ));

    let size = input.bounds().map_or(0.0, |it| it.min().place().distance(it.max().place()));
    let is_redrawn = 3 * segments.len() <= MOST_REDRAWN;
    let mut so_far = Vec::new();
    for run in steps.chunk_by(|_, next| !matches!(next, Step::InsertSite(_))) {
        let Step::InsertSite(site) = run[0] else { continue };
        let (segment, name) = match site {
            Site::Point(point) => (Segment::new(point, point), board.name(point)),
            Site::Segment(segment) => (segment, board.edge_name(segment)),
        };
        // Circles that touch the frame round all sites are left out.
        let show = |board: &mut Board, role: Role| {
            let circles = run.iter().filter_map(|step| match (*step, role) {
                (Step::DropVertex(it), Role::Dropped) | (Step::AddVertex(it), Role::Blue) => {
                    Some(it)
                }
                _ => None,
            });
            let circles: Vec<EmptyCircle> =
                circles.filter(|it| it.radius() <= 2.0 * size).collect();
            for circle in &circles {
                board.show(
                    role,
                    Figure::group([
                        Figure::circle(circle.centre(), circle.radius()),
                        Figure::point(circle.centre()),
                    ]),
                );
            }
            board.show(Role::Focus, segment);
            circles.len()
        };
        let entered = show(board, Role::Dropped);
        board.say(match entered {
            0 => format!("{name} comes next. It enters no circle nearby."),
            _ => format!(
                "{name} comes next. It enters {}, whose centres can be vertices no longer.",
                counted(entered, "empty circle")
            ),
        });
        so_far.push(segment);
        board.push(placed, Role::Query.of(segment));
        if is_redrawn {
            board.set(
                diagram,
                [Role::Working.of(Figure::group(edges(so_far.clone(), &mut NoTrace)?))],
            );
        }
        show(board, Role::Blue);
        board.say(format!("{name} has its cell. Each new vertex is the centre of a circle that touches three sites."));
    }
    board.clear(diagram);
    Ok(())
}

fn order_k(input: &Input, steps: &mut Steps) -> Solved {
    let (points, k) = (input.points(), input.asked_order());
    let count = sorted_distinct(&points).len();
    if k < count && k * k * count > MOST_WORK {
        let most = (MOST_WORK / count).isqrt();
        return Err(TextError::new(None, format!("for {count} sites, --k may be at most {most}")));
    }
    cells(input, order_k_cells(&points, k, steps))
}

fn sharing(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let (points, extent) = (sorted_distinct(&input.points()), input.bounds());
    let (coarse, fine) = (board.layer([]), board.layer([]));
    board.lay_out_points(&points, Role::Input);
    board.say(format!(
        "{} A cell will hold the places that share their {} nearest.",
        here_are(points.len(), "site"),
        input.asked_order()
    ));

    let (mut last, mut next) = (Vec::new(), order_k_cells(&points, 0, &mut NoTrace));
    // For some sites, the next order's cells that have one more: that site, and the cell.
    let mut extensions: HashMap<Vec<usize>, Vec<(usize, usize)>> = HashMap::new();
    for step in steps {
        match *step {
            Step::Diagram(DiagramStep::Order(order)) => {
                last = std::mem::replace(&mut next, order_k_cells(&points, order, &mut NoTrace));
                extensions.clear();
                for (place, cell) in next.iter().enumerate() {
                    for &extra in &cell.sites {
                        let rest = cell.sites.iter().copied().filter(|&it| it != extra).collect();
                        extensions.entry(rest).or_default().push((extra, place));
                    }
                }
                board.set(coarse, [Role::Input.of(borders(input, &last))]);
                board.clear(fine);
                if order > 1 {
                    board.say(format!(
                        "Order {} has {}. Each is now shared out by which site comes next.",
                        order - 1,
                        counted(last.len(), "cell")
                    ));
                }
            }
            Step::Diagram(DiagramStep::Share(place)) => {
                let VoronoiCell { sites, region, .. } = &last[place];
                let mut rivals = Vec::new();
                for &(rival, cell) in extensions.get(sites).into_iter().flatten() {
                    let piece = corners_near(
                        &region.intersection(&next[cell].region, &mut NoTrace),
                        extent,
                    );
                    if piece.len() > 2 {
                        board.push(fine, Role::Working.of(Figure::border(&piece)));
                        rivals.push(points[rival]);
                    }
                }
                let own = Vec::from_iter(sites.iter().map(|&it| points[it]));
                let names = |points: &[Point]| listed(points.iter().map(|&it| board.name(it)));
                let caption = match own.is_empty() {
                    true => "Order 1 is the ordinary diagram.".to_owned(),
                    false => format!(
                        "In the cell of {}, the next nearest is one of {}.",
                        names(&own),
                        names(&rivals)
                    ),
                };
                if !own.is_empty() {
                    board.show(
                        Role::Focus,
                        Figure::group([clipped(region, extent), Figure::group(own)]),
                    );
                    board.show(Role::Blue, Figure::group(rivals));
                }
                board.say(caption);
            }
            _ => {}
        }
    }
    [coarse, fine].into_iter().for_each(|shelf| board.clear(shelf));
    Ok(())
}

fn flipping(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let points = sorted_distinct(&input.points());
    let hull = convex_hull(&points, &mut NoTrace);
    board.layer([Role::Guide.of(Figure::border(&hull))]);
    let mut triangles = Triangles::new(board);
    board.lay_out_points(&points, Role::Input);
    board.say(format!(
        "{} Only a corner of their hull can be the farthest from anywhere.",
        here_are(points.len(), "site")
    ));

    let mut corner = Point::ORIGIN;
    for step in steps {
        let &Step::Diagram(step) = step else { continue };
        triangles.follow(board, step);
        let caption = match step {
            DiagramStep::Insert(new) => {
                corner = new;
                format!("{} is put back between its neighbours on the hull.", board.name(corner))
            }
            DiagramStep::Test { triangle, edge: Some(edge), flips } => {
                let [circle, edge] =
                    triangles.show_test(board, triangle, edge, flips).unwrap_or_default();
                match flips {
                    true => format!(
                        "The circle of {circle} does not hold {}, so that triangle goes, with the edge {edge}.",
                        board.name(corner)
                    ),
                    false => format!(
                        "The circle of {circle} holds {} too, so the edge {edge} stays.",
                        board.name(corner)
                    ),
                }
            }
            DiagramStep::Add([Some(a), Some(b), Some(c)]) => {
                board.show(Role::Focus, Figure::outline(&[a, b, c]));
                board.show(Role::Blue, Figure::circle_through([a, b, c]));
                format!(
                    "The circle of {} holds every corner so far. Its centre is a vertex.",
                    board.joined_name(&[a, b, c])
                )
            }
            _ => continue,
        };
        board.show(Role::Focus, corner);
        board.say(caption);
    }
    let (cells, extent) = (farthest_cells(&points, &mut NoTrace), input.bounds());
    board.layer([Role::Kept.of(borders(input, &cells))]);
    for VoronoiCell { sites, region, .. } in &cells {
        board.show(Role::Focus, Figure::group([clipped(region, extent), points[sites[0]].into()]));
        board.say(format!(
            "Each edge of the triangles gives a bisector. From this cell, {} is the farthest.",
            board.name(points[sites[0]])
        ));
    }
    Ok(())
}
