//! Cells of order k, one order after another.

use std::collections::HashMap;

use super::voronoi_cells::{borders, cells};
use super::{Solved, Steps, Told};
use crate::geometry::{
    DiagramStep, NoTrace, Point, Step, VoronoiCell, order_k_cells, sorted_distinct,
};
use crate::lessons::board::Board;
use crate::lessons::cells::{clipped, corners_near};
use crate::lessons::figure::Figure;
use crate::lessons::input::Input;
use crate::lessons::mark::Role;
use crate::lessons::words::{counted, here_are, listed};
use crate::level::TextError;

/// The most that k²n may be. It takes some seconds.
const MOST_WORK: usize = 5_000_000;

pub(super) fn order_k(input: &Input, steps: &mut Steps) -> Solved {
    let (points, k) = (input.points(), input.asked_order());
    let count = sorted_distinct(&points).len();
    if k < count && k * k * count > MOST_WORK {
        let most = (MOST_WORK / count).isqrt();
        return Err(TextError::new(None, format!("for {count} sites, --k may be at most {most}")));
    }
    cells(input, order_k_cells(&points, k, steps))
}

pub(super) fn sharing(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let (points, extent) = (sorted_distinct(&input.points()), input.bounds());
    let (fine, coarse) = (board.layer([]), board.layer([]));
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
                for (position, cell) in next.iter().enumerate() {
                    for &extra in &cell.sites {
                        let rest = cell.sites.iter().copied().filter(|&it| it != extra).collect();
                        extensions.entry(rest).or_default().push((extra, position));
                    }
                }
                board.set(coarse, [Role::Query.of(borders(input, &last))]);
                board.clear(fine);
                if order > 1 {
                    board.say(format!(
                        "Order {} has {}. Each is now shared out by which site comes next.",
                        order - 1,
                        counted(last.len(), "cell")
                    ));
                }
            }
            Step::Diagram(DiagramStep::Share(position)) => {
                let VoronoiCell { sites, region, .. } = &last[position];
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
                    let prompt = format!(
                        "Somewhere in the cell of {}, how many other sites are the next nearest?",
                        names(&own)
                    );
                    board.ask_how_many(prompt, clipped(region, extent), rivals.len(), 1);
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
    [coarse, fine].into_iter().for_each(|layer| board.clear(layer));
    Ok(())
}
