//! The intersection of half-planes, and the walk through slabs that convex polygons share with it.

use glam::DVec2;

use super::{Method, Solved, Told};
use crate::geometry::{ConvexRegion, NoTrace, Rect, Segment, Step, dual_point};
use crate::lessons::board::{Board, LayerId};
use crate::lessons::cells::clipped;
use crate::lessons::figure::{Figure, grid_point};
use crate::lessons::input::{Input, InputKind};
use crate::lessons::mark::{Mark, Role};
use crate::lessons::outcome::Outcome;
use crate::lessons::recording::Display;
use crate::lessons::words::{brief, counted, letter};
use crate::level::TextError;

pub(super) const METHODS: &[Method] = &[
    Method::new(
        "halfplanes-duality",
        InputKind::HalfPlanes,
        |it, steps| region(it, &ConvexRegion::by_duality(&it.lines()?, steps)),
        duality,
    ),
    Method::new(
        "halfplanes-divide",
        InputKind::HalfPlanes,
        |it, steps| region(it, &ConvexRegion::by_halving(&it.lines()?, steps)),
        halving,
    ),
];

/// Whether what lies to its left lies above it.
fn is_floor(line: Segment) -> bool {
    line.from < line.to
}

/// The region, or as much of it as a box well beyond the input and its own corners holds.
fn figure_of(input: &Input, region: &ConvexRegion) -> Figure {
    if region.is_bounded() {
        return Figure::outline(&region.corners());
    }
    let corners = region.corners().into_iter().map(|corner| grid_point(corner.into()));
    let extent = Rect::around(input.points().into_iter().chain(corners));
    clipped(region, extent)
}

pub(super) fn region(input: &Input, region: &ConvexRegion) -> Solved {
    let figure = figure_of(input, region);
    match figure.positions().is_empty() && !region.is_empty() {
        true => {
            Err(TextError::new(None, "the region is unbounded, and lies wholly beyond ±10,737"))
        }
        false => Ok(Outcome::of([figure])),
    }
}

/// Tells of the walk through the slabs of two envelopes.
pub(super) struct Slabs<'a> {
    /// A line's name.
    name: &'a dyn Fn(&Board, Segment) -> String,
    /// Of the floors, and of the ceilings.
    envelopes: [LayerId; 2],
    open: LayerId,
}

impl<'a> Slabs<'a> {
    pub fn new(board: &mut Board, name: &'a dyn Fn(&Board, Segment) -> String) -> Self {
        let envelopes = ["Floor: the highest lines", "Ceiling: the lowest lines"]
            .map(|it| board.titled_layer(it, Display::List));
        Self { name, envelopes, open: board.layer([]) }
    }

    pub fn reset(&self, board: &mut Board) {
        self.envelopes.into_iter().chain([self.open]).for_each(|layer| board.clear(layer));
    }

    fn envelope_of(&self, line: Segment) -> LayerId {
        self.envelopes[usize::from(!is_floor(line))]
    }

    fn push(&self, board: &mut Board, line: Segment) {
        board.push(
            self.envelope_of(line),
            Role::Working.of(Figure::line(line)).named((self.name)(board, line)),
        );
    }

    /// `steps` starts with the one to tell of, which is skipped unless it enters a slab.
    pub fn tell(&self, board: &mut Board, steps: &[Step]) {
        let [Step::Slab { between, lines }, following @ ..] = steps else { return };
        board.show(Role::Guide, Figure::Slab(*between));
        lines.iter().flatten().for_each(|&line| board.show(Role::Focus, Figure::half_plane(line)));
        let [a, b] = lines.map(|line| line.map(|line| (self.name)(board, line)));
        let subject = || {
            let lines = lines.iter().flatten().map(|&line| Figure::half_plane(line));
            Figure::group(lines.chain([Figure::Slab(*between)]))
        };
        if let [Some(floor), Some(ceiling)] = *lines
            && is_floor(floor) != is_floor(ceiling)
        {
            let is_open = matches!(following.first(), Some(Step::Open(_)));
            board.ask_whether(
                "Is there room in this slab, above the floor and below the ceiling?",
                subject(),
                is_open,
            );
        }
        let caption = match (*lines, a, b) {
            ([Some(first), Some(second)], Some(a), Some(b))
                if is_floor(first) == is_floor(second) =>
            {
                let kind = if is_floor(first) { "floors" } else { "ceilings" };
                let pushed = following.iter().map_while(|step| match *step {
                    Step::EnvelopePush(line) => Some(line),
                    _ => None,
                });
                let names: Vec<String> =
                    pushed.clone().map(|line| (self.name)(board, line)).collect();
                pushed.for_each(|line| self.push(board, line));
                if let [tighter] = &names[..] {
                    let prompt = format!("In this slab, which of the two {kind} leaves less room?");
                    board.ask_which(prompt, subject(), [&a, &b], usize::from(*tighter == b));
                }
                let winner = match &names[..] {
                    [] => "The tighter one is as before".to_owned(),
                    names => format!("The tighter is {}", names.join(", and then ")),
                };
                format!("In this slab the {kind} are {a} and {b}. {winner}.")
            }
            ([Some(floor), Some(ceiling)], Some(a), Some(b)) => match following.first() {
                Some(&Step::Open(open)) => {
                    board.push(self.open, Role::Kept.of(between_lines([floor, ceiling], open)));
                    format!(
                        "The floor {a} stays under the ceiling {b} {}, so that part is in.",
                        range(open)
                    )
                }
                _ => format!(
                    "In this slab the floor {a} is above the ceiling {b}, so nothing here is in."
                ),
            },
            (_, Some(floor), _) => {
                format!("There is no ceiling, so all of this slab above {floor} is in.")
            }
            (_, _, Some(ceiling)) => {
                format!("There is no floor, so all of this slab below {ceiling} is in.")
            }
            _ => "There is no line at all, so the whole plane is in.".to_owned(),
        };
        board.say(caption);
    }
}

fn range([left, right]: [f64; 2]) -> String {
    match (left.is_finite(), right.is_finite()) {
        (true, true) if left == right => format!("at x = {}", brief(left)),
        (true, true) => format!("from x = {} to {}", brief(left), brief(right)),
        (true, false) => format!("from x = {} on", brief(left)),
        (false, true) => format!("up to x = {}", brief(right)),
        (false, false) => "everywhere".to_owned(),
    }
}

/// What lies between a floor and a ceiling, from one x to another.
fn between_lines(lines: [Segment; 2], xs: [f64; 2]) -> Figure {
    let [min, max] =
        [(xs[0], f64::MIN), (xs[1], f64::MAX)].map(|(x, y)| grid_point(DVec2::new(x, y)));
    Figure::outline(
        &ConvexRegion::by_duality(&lines, &mut NoTrace).clipped(Rect::new(min, max)).corners(),
    )
}

fn lay_out(input: &Input, board: &mut Board) -> Result<Vec<Segment>, TextError> {
    let lines = input.lines()?;
    board.lay_out_curves(lines.iter().map(|&line| Role::Input.of(Figure::half_plane(line))));
    Ok(lines)
}

fn name_among(lines: &[Segment]) -> impl Fn(&Board, Segment) -> String {
    |_, line| letter(lines.iter().position(|&other| other == line).unwrap_or(0))
}

fn duality(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let lines = lay_out(input, board)?;
    let (name, dual_plane) =
        (name_among(&lines), board.titled_layer("Dual plane: slope, height", Display::Inset));
    let (slabs, envelopes) = (Slabs::new(board, &name), board.layer([]));
    let role_of = |line| if is_floor(line) { Role::Red } else { Role::Blue };
    let dual = |role: Role, line| {
        dual_point(line).map(|it| role.of(Figure::point(it)).standing_for(Figure::half_plane(line)))
    };
    let points: Vec<Mark> = lines
        .iter()
        .filter_map(|&it| Some(dual(role_of(it), it)?.named(name(board, it))))
        .collect();
    board.set(dual_plane, points.clone());
    board.say(
        "Each line y = ax + b is the point (a, b) in the dual plane: floors red, ceilings blue.",
    );

    let mut chains: [Vec<Segment>; 2] = Default::default();
    for (index, &step) in steps.iter().enumerate() {
        let (Step::EnvelopePush(line) | Step::EnvelopePop(line)) = step else {
            slabs.tell(board, &steps[index..]);
            continue;
        };
        let (chain, own) = (&mut chains[usize::from(!is_floor(line))], name(board, line));
        let [kind, side] = if is_floor(line) { ["floor", "upper"] } else { ["ceiling", "lower"] };
        let next = steps[index..].iter().find_map(|step| match *step {
            Step::EnvelopePush(next) => Some(next),
            _ => None,
        });
        if let ([.., _, last], Some(next)) = (&chain[..], next) {
            let [new, old] = [next, *last].map(|it| name(board, it));
            let prompt = format!("The next {kind} is {new}. Will {old} still be needed beside it?");
            let lines = Figure::group([next, *last].map(Figure::half_plane));
            board.ask_whether(prompt, lines, matches!(step, Step::EnvelopePush(_)));
        }
        let (role, caption) = if let Step::EnvelopePush(_) = step {
            chain.push(line);
            slabs.push(board, line);
            (
                Role::Focus,
                match dual_point(line) {
                    Some(_) => format!(
                        "By slope, {own} is the next {kind}. Its dual point joins the {side} hull."
                    ),
                    None => format!(
                        "{own} is vertical: the steepest {kind}, with its dual point infinitely far."
                    ),
                },
            )
        } else {
            chain.pop();
            board.pop(slabs.envelope_of(line));
            (
                Role::Dropped,
                format!(
                    "With the next {kind}, {own} bounds nothing: its dual point is inside the {side} hull."
                ),
            )
        };
        let hulls = chains
            .iter()
            .map(|it| Role::Working.of(Figure::path(it.iter().filter_map(|&it| dual_point(it)))));
        board.set(dual_plane, points.iter().cloned().chain(hulls).chain(dual(role, line)));
        let envelope = |chain: &Vec<Segment>| {
            Role::Working.of(figure_of(input, &ConvexRegion::by_duality(chain, &mut NoTrace)))
        };
        board.set(envelopes, chains.iter().filter(|chain| !chain.is_empty()).map(envelope));
        board.show(role, Figure::half_plane(line));
        board.say(caption);
    }
    Ok(())
}

fn halving(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let lines = lay_out(input, board)?;
    let (name, halves) = (name_among(&lines), board.layer([]));
    let slabs = Slabs::new(board, &name);
    board.say(format!(
        "Halve the list of {} until one is left. Each keeps its marked side.",
        counted(lines.len(), "line")
    ));
    for (index, &step) in steps.iter().enumerate() {
        let Step::Merge { start, middle, end } = step else {
            slabs.tell(board, &steps[index..]);
            continue;
        };
        slabs.reset(board);
        let regions = [start..middle, middle..end]
            .map(|part| ConvexRegion::by_duality(&lines[part], &mut NoTrace));
        board.set(
            halves,
            [Role::Red, Role::Blue]
                .into_iter()
                .zip(&regions)
                .map(|(role, it)| role.of(figure_of(input, it))),
        );
        let [red, blue] = [(start, middle), (middle, end)].map(|(first, end)| match end - first {
            1 => letter(first),
            _ => format!("{} to {}", letter(first), letter(end - 1)),
        });
        board.say(match regions.iter().any(ConvexRegion::is_empty) {
            true => format!(
                "Of the regions of {red} and of {blue}, one is empty. So is what they share."
            ),
            false => format!(
                "Intersect the red region of {red} with the blue one of {blue}, slab by slab."
            ),
        });
    }
    Ok(())
}
