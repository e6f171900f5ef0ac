//! The lab in a headless `App`.

use bevy::prelude::*;

use super::lesson_state::LessonState;
use super::player::Player;
use crate::game::base::Screen;
use crate::game::state::{CampaignIndex, Navigate, Navigation};
use crate::game::tests::harness::Game;
use crate::lessons::{Lesson, catalogue};
use crate::level::Level;
use crate::sim::{Attempt, CurrentRoom};

const ENTRY: CampaignIndex = CampaignIndex { chapter: 1, index: 1 };

fn why(name: &str, level: &Level) -> Navigate {
    Navigate::Why {
        lesson: Lesson::named(name).unwrap(),
        level: level.clone().into(),
        answer: None,
    }
}

fn player(game: &mut Game) -> Mut<'_, Player> {
    game.world_mut().resource_mut::<Player>()
}

#[test]
fn why_shows_each_lesson_on_the_room_and_returns_to_the_campaign() {
    let (mut game, level) = (Game::new(), ENTRY.level());
    game.go(Navigate::Level(ENTRY));
    for lesson in catalogue() {
        assert_eq!(game.go(why(lesson.name(), level)), Screen::Lesson);
        let state = game.world().resource::<LessonState>();
        assert_eq!(state.room.as_ref().map(|it| it.bounds), Some(level.bounds), "{lesson:?}");
        let plane = game.world().resource::<CurrentRoom>().bounds();
        assert_eq!(plane.union(level.bounds), plane, "{lesson:?}");
        player(&mut game).go_to(usize::MAX);
        game.settle();
        assert!(player(&mut game).is_at_result(), "{lesson:?}");
    }
    assert_eq!(game.go(Navigate::Return), Screen::Puzzle);
    assert_eq!(game.world().resource::<Navigation>().level, Some(ENTRY));
    assert_eq!(game.world().resource::<Attempt>().level(), level);
}

#[test]
fn why_returns_to_an_own_level_and_to_a_playtest_which_still_know_their_way_back() {
    let (mut game, level) = (Game::new(), ENTRY.level());
    for host in [Navigate::OwnLevels, Navigate::Editor] {
        let host = game.go(host);
        game.go(Navigate::Visit(level.clone().into()));
        game.go(why("hull-graham", level));
        game.go(why("triangulation", level));
        assert_eq!(game.go(Navigate::Return), Screen::Puzzle);
        assert_eq!(game.world().resource::<Attempt>().level(), level);
        assert_eq!(game.world().resource::<Navigation>().is_playtest(), host == Screen::Editor);
        assert_eq!(game.go(Navigate::Next), host);
    }
}

#[test]
fn a_lesson_that_cannot_take_the_room_has_its_example() {
    let mut game = Game::new();
    game.go(why("hull-graham", &Level::new("Bare", ENTRY.level().bounds)));
    let state = game.world().resource::<LessonState>();
    assert!(state.refuses_room && state.room.is_none() && state.is_from_level);
    assert_eq!(&state.input, state.lesson.example());
}

#[test]
fn the_terms_come_first_and_a_question_is_asked_once_unless_switched_off() {
    let mut game = Game::new();
    game.go(Navigate::Lesson(Lesson::named("hull-graham").unwrap(), None));
    let mut player = player(&mut game);
    assert!(player.shows_terms);
    let last = player.position().1;
    let questions = |player: &mut Player, may_ask: bool| {
        player.go_to(0);
        let mut count = 0;
        for frame in 1..=last {
            player.step_on(may_ask);
            if let Some(right) = player.question().map(|it| it.right) {
                assert_eq!(player.position().0, frame - 1);
                match count % 3 {
                    0 => assert!(player.answer(right) && player.guess().is_some()),
                    1 => assert!(!player.answer(1 - right) && player.guess().is_some()),
                    _ => player.step_on(may_ask),
                }
                count += 1;
            }
            assert_eq!(player.position().0, frame);
        }
        count
    };
    assert_eq!(questions(&mut player, false), 0);
    assert!(!player.shows_terms);
    assert_eq!(questions(&mut player, true), 5);
    assert_eq!(player.tally, (2, 4));
    assert_eq!(questions(&mut player, true), 0);
}

#[test]
fn both_pages_of_the_menu_and_each_question_are_shown_in_a_window_of_any_shape() {
    let mut game = Game::new();
    let window = game.all_with::<Window>()[0];
    for (lesson, size) in
        catalogue().iter().zip([[1920.0, 1080.0], [90.0, 700.0], [900.0, 40.0]].iter().cycle())
    {
        game.world_mut().get_mut::<Window>(window).unwrap().resolution.set(size[0], size[1]);
        game.go(Navigate::Lesson(lesson, None));
        while player(&mut game).question().is_none() {
            assert!(!player(&mut game).is_at_result(), "{lesson:?}");
            player(&mut game).step_on(true);
        }
        game.update();
        player(&mut game).answer(0);
        game.update();
        assert!(player(&mut game).guess().is_some());
        assert_eq!(game.go(Navigate::Lab), Screen::Lab);
    }
}
