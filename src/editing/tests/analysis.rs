//! What the designer is told.

use super::*;
use crate::geometry::position_of;
use crate::level::{Answer, Kind, Placement, campaign};

fn only_problem(work: &Work) -> (Solvability, Problem) {
    let Analysis { solvability, mut problems, .. } = Analysis::of(&work.draft);
    assert_eq!(problems.len(), 1, "{problems:?}");
    (solvability, problems.remove(0))
}

#[test]
fn a_door_that_closes_makes_the_level_unsolvable_and_is_pointed_at() {
    let mut work = doorway();
    let jamb = Corner { item: Item::Obstacle(0), line: 0, index: 1 };
    work.move_corner(jamb, at(10.0, 6.0)).unwrap();
    let exact_fit = Analysis::of(&work.draft);
    assert_eq!((exact_fit.solvability, exact_fit.problems), (Solvability::Solvable, vec![]));
    work.move_corner(jamb, at(10.0, 6.1)).unwrap();
    let (solvability, problem) = only_problem(&work);
    assert_eq!(solvability, Solvability::Unsolvable);
    assert!(
        position_of(problem.spot.unwrap()).distance(DVec2::new(10.0, 6.55)) < 0.05,
        "{problem:?}"
    );
}

#[test]
fn a_crossing_outline_is_pointed_at_and_the_rest_is_still_planned() {
    let mut work = doorway();
    let bow_tie = points(&[(1.0, 8.0), (3.0, 10.0), (3.0, 8.0), (1.0, 10.0)]);
    work.add_obstacle(Shape::Polygon(bow_tie)).unwrap();
    let (solvability, Problem { item, spot, .. }) = only_problem(&work);
    assert_eq!(solvability, Solvability::Unfinished);
    assert_eq!((item, spot), (Some(Item::Obstacle(2)), Some(at(2.0, 9.0))));
    assert!(Analysis::of(&work.draft).ways[0].is_some());
}

#[test]
fn the_planners_answer_and_its_stars_pass_the_check() {
    for kind in [Kind::Route, Kind::Careful, Kind::Piano] {
        let mut work = doorway();
        work.draft.robots[0].shape = RobotShape::rectangle(0.5, 3.0).unwrap();
        if kind != Kind::Piano {
            work.draft.robots[0].trip.start.angle = 90.0;
        }
        work.draft.set_kind(Some(kind), "id").unwrap();
        assert_eq!(only_problem(&work).1.remedy, Some(Remedy::Solution));
        let analysis = Analysis::of(&work.draft);
        work.draft.store_solution(analysis.planned.unwrap().answer, analysis.proposal);
        let audit = work.draft.check().unwrap().audit();
        assert_eq!((audit.flaw, audit.stars), (None, 3), "{kind}");
        assert_eq!(Analysis::of(&work.draft).problems, []);
    }
}

#[test]
fn crates_leave_a_level_unproven_until_a_solution_wins() {
    let mut work = doorway();
    work.draft.set_kind(Some(Kind::Clear), "id").unwrap();
    assert_eq!(only_problem(&work).1.remedy, Some(Remedy::AddCrate));
    work.add_crate(&rectangle((9.0, 5.0), (11.0, 7.0))).unwrap();
    assert_eq!(only_problem(&work).0, Solvability::Unproven);
    work.draft.store_solution(Answer::Pieces(vec![Placement::new(0, at(12.0, 9.0).into())]), None);
    let analysis = Analysis::of(&work.draft);
    assert_eq!(analysis.solvability, Solvability::Solvable);
    assert_eq!(only_problem(&work).1.text, "The stars have no thresholds yet.");
}

#[test]
fn the_campaign_has_no_grave_problem_and_keeps_its_stars_with_proposed_thresholds() {
    for entry in campaign().iter().flat_map(|chapter| &chapter.levels) {
        let analysis = Analysis::of(&(&entry.level).into());
        assert_eq!(analysis.solvability, Solvability::Solvable, "{}", entry.file);
        assert!(!analysis.problems.iter().any(|it| it.is_grave), "{}", entry.file);

        let mut level = entry.level.clone();
        let puzzle = level.puzzle.as_mut().unwrap();
        puzzle.stars = analysis.proposal.unwrap();
        let answers = [analysis.planned, analysis.reference].into_iter().flatten();
        let stars = |score: f64| puzzle.stars.earned(puzzle.kind(), score);
        puzzle.solution = answers.max_by_key(|it| stars(it.score)).map(|it| it.answer);
        let audit = level.audit();
        assert_eq!((audit.flaw, audit.stars), (None, 3), "{}", entry.file);
    }
}
