//! Screens clean up after themselves, and show what they should.

use bevy::prelude::*;
use bevy_prototype_lyon::entity::Shape;

use super::harness::Game;
use crate::formats::LoadOptions;
use crate::game::base::Screen;
use crate::game::screens::Workpiece;
use crate::game::state::{Ending, Navigate};
use crate::lessons::catalogue;
use crate::level::{Kind, Level, campaign};
use crate::planning::{Obstacle, Robot};
use crate::sim::Command;

fn first_of(kind: Kind) -> &'static Level {
    let mut levels = campaign().iter().flat_map(|chapter| &chapter.levels).map(|it| &it.level);
    levels.find(|level| level.puzzle.as_ref().unwrap().kind() == kind).unwrap()
}

#[test]
fn each_screen_is_entered_and_left_twice_with_no_entity_left_over() {
    let mut game = Game::new();
    // A room with no size would have no edge to draw.
    game.world_mut().write_message(Command::Load(Level::new("", first_of(Kind::Route).bounds)));
    game.go(Navigate::Lab);
    let at_rest = game.entities().len();
    let screens = [
        (Navigate::Title, Screen::Title),
        (Navigate::Map, Screen::Map),
        (Navigate::OwnLevels, Screen::OwnLevels),
        (Navigate::Ending(Ending::Chapter(1)), Screen::Ending),
        (Navigate::Ending(Ending::Game), Screen::Ending),
        (Navigate::Sandbox, Screen::Sandbox),
        (Navigate::Editor, Screen::Editor),
        (Navigate::Lab, Screen::Lab),
        (Navigate::Lesson(&catalogue()[0], None), Screen::Lesson),
    ];
    let puzzles = Kind::ALL
        .iter()
        .map(|&kind| (Navigate::Visit(first_of(kind).clone().into()), Screen::Puzzle));
    for (request, screen) in screens.into_iter().chain(puzzles) {
        let mut counts = Vec::new();
        for _ in 0..2 {
            assert_eq!(game.go(request.clone()), screen);
            counts.push(game.entities().len());
            assert_eq!(game.go(Navigate::Lab), Screen::Lab);
            assert_eq!(game.entities().len(), at_rest, "after {screen:?}");
        }
        assert_eq!(counts[0], counts[1], "in {screen:?}");
    }
}

#[test]
fn one_puzzle_leaves_nothing_to_the_next() {
    let visit = |kind| Navigate::Visit(first_of(kind).clone().into());
    let mut game = Game::new();
    game.go(visit(Kind::Route));
    let alone = game.entities().len();
    for &kind in Kind::ALL {
        game.go(visit(kind));
        game.go(visit(Kind::Route));
        assert_eq!(game.entities().len(), alone, "after {kind}");
    }
}

#[test]
fn the_editor_shows_each_obstacle_crate_and_robot_of_a_document() {
    let (mut game, folder) = (Game::new(), tempfile::tempdir().unwrap());
    for &kind in Kind::ALL {
        let (level, path) = (first_of(kind), folder.path().join(format!("{kind}.ron")));
        std::fs::write(&path, level.to_ron()).unwrap();
        Workpiece::open(path, LoadOptions::default()).unwrap().hand_to_editor(game.world_mut());
        game.settle();
        let crates = crate::level::Draft::from(level).crates().len();
        let (obstacles, robots) = (game.all_with::<Obstacle>(), game.all_with::<Robot>());
        assert_eq!(
            (obstacles.len(), robots.len()),
            (level.obstacles.len() + crates, level.robots.len())
        );
        for entity in [obstacles, robots].concat() {
            let children = game.world().get::<Children>(entity).unwrap();
            assert!(children.iter().all(|child| game.world().get::<Shape>(child).is_some()));
        }
    }
}
