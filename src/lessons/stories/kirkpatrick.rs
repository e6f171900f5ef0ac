//! Kirkpatrick's levels, on the way up and on the way down.

use std::collections::BTreeSet;

use super::Told;
use super::graph::Graph;
use super::location_steps::{lay_out, own_steps};
use crate::geometry::{LocationStep, NoTrace, Step, TriangleHierarchy};
use crate::lessons::board::Board;
use crate::lessons::figure::Figure;
use crate::lessons::input::Input;
use crate::lessons::mark::Role;
use crate::lessons::words::counted;

pub(super) fn tell(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let (mesh, mut graph) = (board.layer([]), Graph::new(board, "Hierarchy"));
    let map = lay_out(input, board, "It is put in a frame, and all is cut into triangles.")?;
    let hierarchy = TriangleHierarchy::new(map, &mut NoTrace);
    let triangles = hierarchy.triangles();
    let border = |node: usize| Role::Working.of(Figure::border(&triangles[node].corners));

    let met = own_steps(steps).filter_map(|step| match step {
        LocationStep::Triangle { node, holds } => Some((node, holds)),
        _ => None,
    });
    let nodes = (0..triangles.len()).rev().collect();
    graph.draw(board, nodes, met.clone().map(|it| it.0), |board, node| {
        let corners = &triangles[node].corners;
        if hierarchy.level_of(node) == 0 { Role::Input } else { Role::Guide }
            .of(Figure::outline(corners))
            .named(board.label(corners))
            .leading_to(triangles[node].finer.clone())
    });

    let mut level = 0;
    let mut standing: BTreeSet<usize> = hierarchy.level(0).collect();
    board.set(mesh, standing.iter().copied().map(border));
    board
        .say(format!("Level 0 has {}, each within one face.", counted(standing.len(), "triangle")));
    for step in own_steps(steps) {
        match step {
            LocationStep::Remove(corner) => {
                let fan = Vec::from_iter(
                    standing.extract_if(.., |&it| triangles[it].corners.contains(&corner)),
                );
                fan.iter().for_each(|&node| _ = board.blank(mesh, node));
                for node in (board[mesh].len()..).take(fan.len() - 2) {
                    standing.insert(node);
                    graph.light(board, node, Role::Input);
                    board.push(mesh, border(node));
                    board.show(Role::Focus, Figure::outline(&triangles[node].corners));
                }
                let prompt = format!(
                    "{} is taken out next. How many triangles will fill the hole?",
                    board.name(corner)
                );
                board.ask_how_many(prompt, corner, fan.len() - 2, 1);
                board.show(Role::Dropped, corner);
                board.say(format!("{} has {} neighbours, and none was taken out on this level. It goes, and the hole is filled.", board.name(corner), fan.len()));
            }
            LocationStep::Level => {
                level += 1;
                board.say(format!(
                    "Level {level} has {}. Each new one points to the old ones that it overlaps.",
                    counted(standing.len(), "triangle")
                ));
            }
            _ => {}
        }
    }

    for (node, holds) in met {
        level = hierarchy.level_of(node);
        board.set(
            mesh,
            [Role::Working.of(Figure::group(hierarchy.level(level).map(|it| border(it).figure)))],
        );
        let role = if holds { Role::Focus } else { Role::Dropped };
        let triangle = Figure::outline(&triangles[node].corners);
        board.ask_whether("This triangle is tried next. Will the search take it?", triangle, holds);
        graph.pass(board, node, role);
        board.say(match (holds, triangles[node].finer.len()) {
            (false, _) => format!("This triangle of level {level} does not hold the query."),
            (true, 0) => "This triangle of level 0 holds the query, and knows its face.".to_owned(),
            (true, count) => format!(
                "This triangle of level {level} holds the query. It overlaps {} below.",
                counted(count, "triangle")
            ),
        });
    }
    board.clear(mesh);
    Ok(())
}
