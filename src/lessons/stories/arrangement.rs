//! An arrangement of lines, beside their dual points.

use glam::DVec2;

use super::{Method, Solved, Steps, Told};
use crate::geometry::{Arrangement, ArrangementStep, Segment, Step, dual_point, orient};
use crate::lessons::board::Board;
use crate::lessons::figure::{Figure, Placed};
use crate::lessons::input::{Input, InputKind};
use crate::lessons::mark::{Mark, Role};
use crate::lessons::outcome::Outcome;
use crate::lessons::recording::Display;
use crate::lessons::words::{counted, here_are, letter};
use crate::level::TextError;

pub(super) const METHODS: &[Method] =
    &[Method::new("line-arrangement", InputKind::Lines, solve, tell)];

/// They make half a million faces.
const MOST_LINES: usize = 1000;

/// A ray is drawn so many units long.
const RAY: f64 = 1000.0;

fn solve(input: &Input, steps: &mut Steps) -> Solved {
    let lines = input.lines()?;
    if lines.len() > MOST_LINES {
        let cause =
            format!("{} lines make too many faces: this lesson takes {MOST_LINES}", lines.len());
        return Err(TextError::new(None, cause));
    }
    Ok(Outcome::Cells(Arrangement::new(&lines, steps).faces().collect(), input.bounds()))
}

fn tell(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let lines: Vec<Segment> = input.lines()?.into_iter().map(Segment::rightward).collect();
    let waiting = board.layer(lines.iter().map(|&line| Role::Guide.of(Figure::line(line))));
    board.lay_out_curves(lines.iter().map(|&line| Role::Input.of(line)));
    let walked = board.layer([]);
    let dual_plane = board.titled_layer("Dual plane", Display::Inset);
    let dual = |role: Role, nth: usize| -> Option<Mark> {
        let mark = role.of(Figure::point(dual_point(lines[nth])?));
        Some(mark.named(letter(nth)).standing_for(Figure::line(lines[nth])))
    };
    let duals: Vec<Mark> = (0..lines.len()).filter_map(|nth| dual(Role::Input, nth)).collect();
    board.set(dual_plane, duals.clone());
    board.say(format!(
        "{} Each line y = ax + b is the point (a, b) in the dual plane.",
        here_are(lines.len(), "line")
    ));

    let (mut own, mut reached, mut faces) = (0, DVec2::ZERO, 1);
    for (index, step) in steps.iter().enumerate() {
        let &Step::Arrangement(step) = step else { continue };
        let heading = |line: Segment| (line.to.position() - line.from.position()).normalize() * RAY;
        let (exit, caption) = match step {
            ArrangementStep::Insert(line) => {
                own = lines.iter().position(|&it| it == line).unwrap_or_default();
                reached = line.from.position() - heading(line);
                let is_same = |it: &Segment| {
                    [it.from, it.to].iter().all(|&it| orient(line.from, line.to, it).is_eq())
                };
                (0..lines.len())
                    .filter(|&it| is_same(&lines[it]))
                    .for_each(|it| _ = board.blank(waiting, it));
                board.show(Role::Focus, Figure::line(line));
                (
                    None,
                    format!(
                        "By slope, {} is next. Far to the left it lies below all earlier lines.",
                        letter(own)
                    ),
                )
            }
            ArrangementStep::Split { exit, at_corner } => {
                let later = steps[index + 1..].iter().map_while(|step| match *step {
                    Step::Arrangement(ArrangementStep::Split { exit, .. }) => exit,
                    _ => None,
                });
                if let Some(exit) = exit {
                    let prompt =
                        format!("From the left, where will {} next leave a face?", letter(own));
                    board.ask_where(prompt, Figure::line(lines[own]), exit, later);
                }
                let end = exit.map_or(lines[own].to.position() + heading(lines[own]), DVec2::from);
                let piece = Figure::path([std::mem::replace(&mut reached, end), end]);
                board.push(walked, Role::Working.of(piece.clone()));
                board.show(Role::Focus, piece);
                faces += 1;
                let way_out = match (exit, at_corner) {
                    (None, _) => "It never leaves this one",
                    (_, false) => "The crossing where it leaves is a line through two dual points",
                    (_, true) => "It leaves through a corner: three dual points lie on one line",
                };
                (
                    exit,
                    format!(
                        "{} cuts a face in two, which makes {}. {way_out}.",
                        letter(own),
                        counted(faces, "face")
                    ),
                )
            }
        };
        exit.into_iter().for_each(|position| board.show(Role::Focus, Figure::point(position)));
        let dual_line = exit.map(|[a, b]| {
            Role::Focus.of(Figure::Line([DVec2::new(0.0, b), DVec2::new(1.0, b - a)]))
        });
        board.set(dual_plane, duals.iter().cloned().chain(dual_line).chain(dual(Role::Focus, own)));
        board.say(caption);
    }
    board.set(dual_plane, duals);
    Ok(())
}
