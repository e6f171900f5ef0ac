//! The diagram of segments, a site at a time.

use super::Told;
use crate::geometry::{
    EmptyCircle, NoTrace, Point, Segment, Site, Step, Trace, Voronoi, sorted_distinct,
};
use crate::lessons::board::Board;
use crate::lessons::figure::{Figure, Placed};
use crate::lessons::input::Input;
use crate::lessons::mark::Role;
use crate::lessons::words::{counted, here_are};
use crate::level::TextError;

/// With more sites, the diagram of segments is not drawn anew for each.
const MOST_REDRAWN: usize = 80;

pub(super) fn edges(
    segments: Vec<Segment>,
    trace: &mut impl Trace,
) -> Result<Vec<Figure>, TextError> {
    let diagram = Voronoi::new(segments, trace).map_err(|fault| TextError::new(None, fault))?;
    let paths = diagram.edges().map(|edge| {
        let mut positions: Vec<[f64; 2]> =
            edge.samples().into_iter().map(EmptyCircle::centre).collect();
        positions.dedup_by(|a, b| a.position().distance(b.position()) < 1e-8);
        positions
    });
    Ok(paths.filter(|positions| positions.len() > 1).map(Figure::path).collect())
}

pub(super) fn inserting(input: &Input, steps: &[Step], board: &mut Board) -> Told {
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

    let size = input.bounds().map_or(0.0, |it| it.min().position().distance(it.max().position()));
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
        let prompt =
            format!("{name} comes next. How many vertices nearby will its cell take away?");
        board.ask_which(
            prompt,
            segment,
            ["None", "One or two", "More"],
            entered.div_ceil(2).min(2),
        );
        board.say(match entered {
            0 => format!("{name} comes next. It enters no circle nearby."),
            _ => format!(
                "{name} comes next. It enters {}. What is entered can be a vertex no longer.",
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
