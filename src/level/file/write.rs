//! A level as the text of its file. What has its default value is left out.

use super::art::{self, asset};
use super::layout::{Flow, Node, angle, area, number, posed};
use super::timetable;
use super::version::Version;
use crate::level::{
    Answer, Draft, DraftObstacle, DraftRobot, Hint, Move, Placement, Puzzle, Thresholds,
};
use crate::planning::{RobotShape, Shape};

pub(super) fn write(draft: &Draft) -> String {
    let obstacles = draft.obstacles.iter().map(obstacle);
    let head = [
        Node::word(Version::needed_by(draft).0).named("version"),
        Node::word(string(&draft.name)).named("name"),
        area(draft.bounds).named("bounds"),
    ];
    let collide = draft.robots_collide.then(|| Node::word(true).named("robots_collide"));
    let lists = [
        Node::list(Flow::Lines, obstacles).named("obstacles"),
        Node::list(Flow::Lines, draft.robots.iter().map(robot)).named("robots"),
    ];
    let puzzle = draft.puzzle.as_ref().map(|one| puzzle(one).named("puzzle"));
    let art = art::write(&draft.art).map(|art| art.named("art"));
    let fields = head.into_iter().chain(collide).chain(lists);
    let mut text = comment(&draft.comment);
    Node::record("", Flow::Lines, fields.chain(puzzle).chain(art)).write(&mut text, 0);
    text + "\n"
}

/// A comment as a file gives it back: with no spaces at the ends of its lines, and no control
/// characters, since a comment has no escapes and the file may be shown in a terminal.
pub(crate) fn tidy_comment(typed: &str) -> String {
    let plain = typed.replace("\r\n", "\n");
    let plain = plain.replace(|it: char| it.is_control() && !"\t\n\r".contains(it), " ");
    plain.split(['\n', '\r']).map(str::trim_end).collect::<Vec<_>>().join("\n")
}

fn comment(text: &str) -> String {
    let line = |line| format!("// {line}").trim_end().to_owned() + "\n";
    if text.is_empty() { String::new() } else { tidy_comment(text).split('\n').map(line).collect() }
}

fn string(text: &str) -> String {
    let mut quoted = String::from('"');
    for character in text.chars() {
        match matches!(character, '"' | '\\') || character.is_control() {
            true => quoted.extend(character.escape_default()),
            false => quoted.push(character),
        }
    }
    quoted + "\""
}

fn obstacle(obstacle: &DraftObstacle) -> Node {
    let shape = shape(obstacle.shape()).named("shape");
    let moves = obstacle.timetable.iter().flat_map(timetable::write);
    let others = Vec::from_iter(moves.chain(asset("material", obstacle.material)));
    match others.is_empty() {
        true => shape.inside(""),
        false => Node::record("", Flow::Fit, std::iter::once(shape).chain(others)),
    }
}

fn shape(shape: &Shape) -> Node {
    match shape {
        Shape::Polygon(corners) => Node::points(corners).inside("Polygon"),
        Shape::Wall(corners) => Node::points(corners).inside("Wall"),
        Shape::Region { outer, holes } => {
            let holes = Node::list(Flow::Fit, holes.iter().map(|hole| Node::points(hole)));
            let fields = [Node::points(outer).named("outer"), holes.named("holes")];
            Node::record("Region", Flow::Fit, fields)
        }
    }
}

fn robot(DraftRobot { shape, turn_steps, trip, speed, turn_speed, material }: &DraftRobot) -> Node {
    let shape = match shape {
        RobotShape::Disc(radius) => number(*radius).inside("Disc"),
        RobotShape::Polygon(corners) => Node::points(corners).inside("Polygon"),
    };
    let fields = [
        Some(shape.named("shape")),
        Some(Node::word(trip.start.position).named("start")),
        Some(Node::word(trip.goal).named("goal")),
        turn_steps.map(|steps| Node::word(steps).named("turn_steps")),
        angle("start_angle", trip.start.angle),
        trip.goal_angle.map(|degrees| number(degrees).named("goal_angle")),
        speed.map(|speed| number(speed).named("speed")),
        turn_speed.map(|speed| number(speed).named("turn_speed")),
        asset("material", *material),
    ];
    Node::record("", Flow::Fit, fields.into_iter().flatten())
}

fn puzzle(puzzle: &Puzzle) -> Node {
    let text = |name, text: &Option<String>| Some(Node::word(string(text.as_ref()?)).named(name));
    let list = |name, flow, items: Vec<Node>| {
        (!items.is_empty()).then(|| Node::list(flow, items).named(name))
    };
    let withheld = puzzle.withheld.iter().map(|lens| Node::word(format!("{lens:?}")));
    let fields = [
        text("id", &puzzle.id),
        Some(puzzle.rules.write().named("rules")),
        Some(stars(puzzle.stars).named("stars")),
        text("brief", &puzzle.brief),
        list("hints", Flow::Lines, puzzle.hints.iter().map(hint).collect()),
        list("withheld", Flow::Fill, withheld.collect()),
        puzzle.solution.as_ref().map(|solution| answer(solution).named("solution")),
        text("reveal", &puzzle.reveal),
        text("lesson", &puzzle.lesson),
    ];
    Node::record("", Flow::Lines, fields.into_iter().flatten())
}

fn stars(Thresholds { one, two, three }: Thresholds) -> Node {
    let scores = [("one", one), ("two", Some(two)), ("three", Some(three))];
    let field = |(name, score): (&str, Option<f64>)| Some(number(score?).named(name));
    Node::record("", Flow::Fit, scores.into_iter().filter_map(field))
}

fn hint(Hint { text, lens }: &Hint) -> Node {
    let lens = lens.map(|lens| format!(", lens: {lens:?}")).unwrap_or_default();
    Node::word(format!("(text: {}{lens})", string(text)))
}

fn answer(answer: &Answer) -> Node {
    let one_move = |one: &Move| match one {
        Move::Slide(place) => Node::word(format!("Slide{place}")),
        Move::Turn(steps) => Node::word(steps).inside("Turn"),
    };
    let placement = |one: &Placement| posed(Node::word(one.piece).named("piece"), one.pose, None);
    match answer {
        Answer::Moves(moves) => Node::list(Flow::Fit, moves.iter().map(one_move)).inside("Moves"),
        Answer::Pieces(placed) => {
            Node::list(Flow::Fit, placed.iter().map(placement)).inside("Pieces")
        }
        Answer::Outline(corners) => Node::points(corners).inside("Outline"),
    }
}
