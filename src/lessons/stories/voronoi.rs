//! Voronoi diagrams. The stories of the nearest and of the farthest point are told here.

use super::beach::Beach;
use super::delaunay::Triangles;
use super::voronoi_cells::{borders, cells};
use super::voronoi_orders::{order_k, sharing};
use super::voronoi_segments::{edges, inserting};
use super::{Method, Solved, Steps, Told};
use crate::geometry::{
    DiagramStep, LocationStep, NoTrace, Point, PostOffice, Step, VoronoiCell, convex_hull,
    farthest_cells, sorted_distinct, voronoi_cells,
};
use crate::lessons::board::Board;
use crate::lessons::cells::clipped;
use crate::lessons::figure::{Figure, Placed};
use crate::lessons::input::{Input, InputKind, Question};
use crate::lessons::mark::Role;
use crate::lessons::outcome::Outcome;
use crate::lessons::words::here_are;

pub(super) const METHODS: &[Method] = &[
    Method::new("voronoi-fortune", InputKind::Points, nearest, sweeping)
        .asking(Question::OptionalPoint),
    Method::new(
        "voronoi-segments",
        InputKind::Segments,
        |it, steps| Ok(Outcome::of(edges(it.uncrossed_segments()?, steps)?)),
        inserting,
    ),
    Method::new("voronoi-order-k", InputKind::Points, order_k, sharing).asking(Question::Order),
    Method::new(
        "voronoi-farthest",
        InputKind::Points,
        |it, steps| cells(it, farthest_cells(&it.points(), steps)),
        flipping,
    ),
];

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
                board.show(Role::Focus, Figure::vertical(corner.position().x));
                board.show(Role::Focus, corner);
                board.say(format!(
                    "The query lies {} this vertex.",
                    ["to the left of", "on", "to the right of"][(side as i8 + 1) as usize]
                ));
            }
            Step::Location(LocationStep::Edge { edge, side, .. }) => {
                let (middle, across) = (
                    edge.from.position().midpoint(edge.to.position()),
                    edge.to.position() - edge.from.position(),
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
                    triangles.show_test(board, triangle, (edge, corner), flips).unwrap_or_default();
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
        let prompt = "From anywhere in this cell, which site is the farthest?";
        board.ask_where(prompt, clipped(region, extent), points[sites[0]], hull.iter().copied());
        board.show(Role::Focus, Figure::group([clipped(region, extent), points[sites[0]].into()]));
        board.say(format!(
            "Each edge of the triangles gives a bisector. From this cell, {} is the farthest.",
            board.name(points[sites[0]])
        ));
    }
    Ok(())
}
