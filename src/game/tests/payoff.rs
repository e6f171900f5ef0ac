//! What a win brings, and that the room comes to rest.

use super::harness::Game;
use crate::game::base::Theme;
use crate::game::scene::Inflation;
use crate::game::state::{Badge, CampaignIndex, Navigate, Progress, Settings};
use crate::level::{Answer, Lens, Move};
use crate::sim::Play;

fn entry(id: &str) -> CampaignIndex {
    CampaignIndex::all()
        .find(|it| it.level().puzzle.as_ref().unwrap().id.as_deref() == Some(id))
        .unwrap()
}

fn best(entry: CampaignIndex) -> Answer {
    entry.level().puzzle.as_ref().unwrap().best_answer(entry.level()).unwrap()
}

fn badges(game: &Game, entry: CampaignIndex) -> [bool; 3] {
    Badge::ALL.map(|badge| game.world().resource::<Progress>().has_badge(entry.level(), badge))
}

fn look(game: &mut Game) -> (f32, f64) {
    (game.world().resource::<Theme>().blueprint, game.one::<Inflation>().shown())
}

#[test]
fn each_level_opens_as_a_room_and_its_best_answer_turns_that_into_the_maze_with_every_badge() {
    let mut game = Game::new();
    game.world_mut().resource_mut::<Settings>().reduced_motion = true;
    for entry in CampaignIndex::all() {
        game.go(Navigate::Level(entry));
        assert_eq!(look(&mut game), (0.0, 0.0), "{}", entry.level().name);
        game.play([Play::Grab, Play::Adopt(best(entry)), Play::Release, Play::Arrive]);
        assert_eq!(
            (look(&mut game), badges(&game, entry)),
            ((1.0, 1.0), [true; 3]),
            "{}",
            entry.level().name
        );
        game.play([Play::Rewind]);
        assert_eq!(look(&mut game), (0.0, 0.0), "{}", entry.level().name);
    }
}

#[test]
fn one_star_earns_no_badge_and_does_not_show_a_maze_that_is_held_back() {
    let (mut game, entry) = (Game::new(), entry("thin-air"));
    assert!(entry.level().puzzle.as_ref().unwrap().withheld.contains(&Lens::GrownWalls));
    let Answer::Moves(moves) = best(entry) else { panic!() };
    let there_and_back = [moves[0], Move::Slide(entry.level().robots[0].trip.start.position)];
    game.go(Navigate::Level(entry));
    game.play([Play::Adopt(Answer::Moves([&there_and_back[..], &moves].concat())), Play::Arrive]);
    assert_eq!(game.world().resource::<Progress>().stars(entry.level()), 1);
    assert_eq!((look(&mut game), badges(&game, entry)), ((1.0, 0.0), [false; 3]));
}

#[test]
fn a_hint_costs_its_badge_and_an_answer_from_the_save_does_not_earn_it_back() {
    let (mut game, entry) = (Game::new(), entry("thin-air"));
    game.go(Navigate::Level(entry));
    game.play([Play::Hint, Play::Adopt(best(entry)), Play::Arrive]);
    assert_eq!(badges(&game, entry), [true, false, true]);
    game.go(Navigate::Level(entry));
    game.play([Play::Arrive]);
    assert_eq!(badges(&game, entry), [true, false, true]);
    game.play([Play::Restart, Play::Adopt(best(entry)), Play::Arrive]);
    assert_eq!(badges(&game, entry), [true; 3]);
}

#[test]
fn the_way_back_from_a_lesson_leads_to_the_win() {
    let (mut game, entry) = (Game::new(), entry("two-birds"));
    game.go(Navigate::Level(entry));
    game.play([Play::Adopt(best(entry)), Play::Arrive]);
    let lesson = crate::lessons::Lesson::named("minkowski-sum").unwrap();
    game.go(Navigate::Why {
        lesson,
        level: entry.level().clone().into(),
        answer: Some(best(entry)),
    });
    game.go(Navigate::Return);
    assert_eq!(look(&mut game), (1.0, 1.0));
}

#[test]
fn a_robot_fidgets_a_few_times_and_then_the_game_sleeps_and_with_reduced_motion_at_once() {
    for (reduced_motion, wanted) in [(false, 3), (true, 0)] {
        let mut game = Game::new();
        game.world_mut().resource_mut::<Settings>().reduced_motion = reduced_motion;
        game.go(Navigate::Level(entry("thin-air")));
        let is_idle = |game: &Game| game.world().resource::<crate::game::base::Redraw>().is_idle();
        let mut wakings = 0;
        for _ in 0..600 {
            let was_idle = is_idle(&game);
            game.update();
            wakings += u32::from(was_idle && !is_idle(&game));
        }
        assert_eq!((wakings, game.is_asleep()), (wanted, true));
    }
}
