//! What must hold of any file. A check panics at a fault.

use std::path::Path;

use wiggle_room::formats::{
    FileError, LoadOptions, Overlays, load_level, load_level_with, load_queries, load_recording,
    load_scenario, render_recording, render_svg,
};
use wiggle_room::geometry::{Point, Rect};
use wiggle_room::lessons::{Input, catalogue};
use wiggle_room::level::{Level, Recording, Scenario};
use wiggle_room::planning::{Method, NoWay, Planner, Pose};

/// `Err` holds the cause, if the file is refused.
pub type Outcome = Result<(), String>;

/// Whatever is accepted can be written as a level, and is then read as the same.
pub fn level(path: &Path) -> Outcome {
    let loaded = load_level(path).map_err(|error| refusal(path, &error))?;
    assert_can_be_saved(&loaded.content);
    let mut options = LoadOptions::default();
    (options.scale, options.simplify, options.margin) = (0.7, 0.3, 0.1);
    (options.ignores_paint, options.least_wall) = (true, Some(3));
    match load_level_with(path, options) {
        Ok(smaller) => assert_can_be_saved(&smaller.content),
        Err(error) => drop(refusal(path, &error)),
    }
    Ok(())
}

/// An image is read through a description of its own.
pub fn ros_map(path: &Path) -> Outcome {
    if path.extension().unwrap() == "yaml" {
        return level(path);
    }
    let image = path.file_name().unwrap().display();
    let description = path.with_extension("yaml");
    let text = format!("image: {image}\nresolution: 0.05\norigin: [1, 2, 0.3]\nfree_thresh: 0.2");
    std::fs::write(&description, text).unwrap();
    level(&description)
}

pub fn queries(path: &Path) -> Outcome {
    let bounds = Rect::new(Point::ORIGIN, Point::from_units(8.0, 5.0).unwrap());
    let loaded = load_queries(path, bounds).map_err(|error| refusal(path, &error))?;
    let mut coordinates = loaded.content.iter().flatten().flat_map(|end| end.to_units());
    assert!(coordinates.all(|units| units.abs() <= 5000.0), "a query is out of range");
    Ok(())
}

/// Each lesson refuses the input, or answers with finite numbers.
pub fn lessons(path: &Path) -> Outcome {
    let input = Input::load(path).map_err(|error| refusal(path, &error))?;
    let queries = ["POINT (2 2)", "LINESTRING (2 0, 2 6)", "POLYGON ((1 1, 5 1, 5 4, 1 4, 1 1))"];
    let inputs = queries.map(|query| input.clone().with_query(query).unwrap());
    for lesson in catalogue() {
        let answer = inputs.iter().chain([&input]).find_map(|input| lesson.answer(input).ok());
        let Some(text) = answer.map(|lines| lines.concat()) else { continue };
        assert!(!text.contains("NaN") && !text.contains("inf"), "{}: {text}", lesson.name());
    }
    Ok(())
}

/// The methods agree on whether there is a way, each way is safe, and the level can be judged and
/// drawn.
pub fn plan(path: &Path) -> Outcome {
    let level = load_level(path).map_err(|error| refusal(path, &error))?.content;
    let mission = level.robots.first().ok_or("no robot")?;
    let (planner, trip) = (Planner::new(level.room(), mission.robot.clone()), mission.trip);
    let answers = Vec::from_iter(Method::ALL.iter().map(|&method| planner.plan(trip, method)));
    if answers.contains(&Err(NoWay::TooLarge)) {
        return Err(NoWay::TooLarge.to_string());
    }
    let why_not = answers[0].as_ref().err().copied();
    for (answer, method) in answers.iter().zip(Method::ALL) {
        assert_eq!(answer.as_ref().err().copied(), why_not, "{method:?} disagrees");
        let Ok(motion) = answer else { continue };
        assert_eq!((motion.start(), motion.end().position), (trip.start, trip.goal));
        assert_eq!(planner.checker().check(motion), Ok(()), "{method:?} is not safe");
        assert!(planner.checker().clearance(motion) >= 0.0, "{method:?} has no clearance");
    }
    let space = planner.space(trip.start.angle);
    if why_not == Some(NoWay::StartBlocked)
        && let Some(place) = space.nearest_free(trip.start.position)
    {
        assert!(space.contains(place), "the nearest free place, {place}, is not free");
        assert_eq!(planner.checker().check_pose(Pose { position: place, ..trip.start }), Ok(()));
    }

    let mut overlays = Overlays::default();
    overlays.grown_walls = Some(space);
    overlays.roadmap = Some(planner.roadmap(trip.start.angle));
    overlays.route = answers.into_iter().flatten().next();
    let picture = render_svg(&level, &overlays);
    usvg::roxmltree::Document::parse(&picture).expect("a picture is XML");
    level.audit().flaw.iter().for_each(|flaw| assert_ne!(flaw.to_string(), ""));
    Ok(())
}

/// Whatever is accepted can be written, and is then read as the same.
pub fn scenario(path: &Path) -> Outcome {
    let (scenario, _) = load_scenario(path).map_err(|error| refusal(path, &error))?.content;
    let again =
        Scenario::from_ron(&scenario.to_ron()).expect("a scenario that was written can be read");
    assert!(again.to_ron() == scenario.to_ron(), "the scenario changes when it is saved");
    Ok(())
}

/// Whatever is accepted can be written, and drawn with finite numbers.
pub fn recording(path: &Path) -> Outcome {
    let recording = load_recording(path).map_err(|error| refusal(path, &error))?;
    assert!(
        Recording::from_ron(&recording.to_ron()).as_ref() == Ok(&recording),
        "it changes when it is saved"
    );
    let picture = render_recording(&recording);
    let picture = usvg::roxmltree::Document::parse(&picture).expect("a picture is XML");
    let mut values = picture
        .descendants()
        .flat_map(|it| it.attributes())
        .filter(|it| it.name() != "repeatCount");
    assert!(values.all(|it| !it.value().contains("NaN") && !it.value().contains("inf")));
    Ok(())
}

fn assert_can_be_saved(level: &Level) {
    let text = level.to_ron();
    let again = Level::from_ron(&text).expect("a level that was written can be read");
    assert!(again.to_ron() == text, "the level changes when it is saved");
}

/// The cause, of a message that must name the file and be fit for a terminal.
fn refusal(path: &Path, error: &FileError) -> String {
    let message = error.to_string();
    assert!(error.path() == path && !error.cause().is_empty(), "{message}");
    assert!(!message.contains(char::is_control), "{message:?} has a control character");
    assert!(error.cause().chars().count() < 1000, "the cause is too long to read");
    assert_ne!(error.line(), Some(0), "{message}");
    error.cause().to_owned()
}
