//! Each edit on a case that is small enough to check by hand.

use super::*;
use crate::level::{Answer, Kind, PieceShape, Placement, Rules};

fn solid(from: (f64, f64), to: (f64, f64)) -> Shape {
    Shape::Polygon(rectangle(from, to))
}

#[test]
fn two_squares_are_united_subtracted_and_intersected() {
    let outline = |operation| {
        let mut work = room([solid((0.0, 0.0), (4.0, 2.0)), solid((3.0, 0.0), (6.0, 2.0))]);
        work.combine(operation).unwrap();
        assert_eq!(work.selection, [Item::Obstacle(0)]);
        shapes(&work)
    };
    assert_eq!(outline(Operation::Unite), [solid((0.0, 0.0), (6.0, 2.0))]);
    assert_eq!(outline(Operation::Subtract), [solid((0.0, 0.0), (3.0, 2.0))]);
    assert_eq!(outline(Operation::Intersect), [solid((3.0, 0.0), (4.0, 2.0))]);
}

#[test]
fn a_hole_opens_a_solid_cuts_a_door_into_a_wall_and_spares_the_rest() {
    let wall = |positions: &[(f64, f64)]| Shape::Wall(points(positions));
    let spared = Shape::Polygon(points(&[(5.0, 3.0), (9.0, 3.0), (7.0, 3.0), (7.0, 1.0)]));
    let mut work = room([
        solid((0.0, 0.0), (8.0, 8.0)),
        wall(&[(1.0, 1.0), (1.0, 4.0), (9.0, 4.0)]),
        spared.clone(),
    ]);
    work.cut_hole(&rectangle((3.0, 3.0), (5.0, 5.0))).unwrap();
    let [Shape::Region { holes, .. }, rest @ ..] = &shapes(&work)[..] else { panic!("{work:?}") };
    assert_eq!(holes.len(), 1);
    let left = wall(&[(1.0, 1.0), (1.0, 4.0), (3.0, 4.0)]);
    assert_eq!(rest, [left, wall(&[(5.0, 4.0), (9.0, 4.0)]), spared]);
    let index = Index::new(work.draft.clone().into());
    assert_eq!(index.item_at(DVec2::new(4.0, 4.0), 0.1), None);
    assert_eq!(index.item_at(DVec2::new(6.0, 4.05), 0.1), Some(Item::Obstacle(2)));
    assert!(work.cut_hole(&rectangle((15.0, 3.0), (16.0, 5.0))).is_err());
}

#[test]
fn four_quarter_turns_and_two_mirrorings_change_nothing() {
    let mut work = room([Shape::Polygon(points(&[(1.00001, 2.0), (4.3, 2.7), (2.0, 5.12345)]))]);
    let wedge = RobotShape::Polygon(points(&[(-0.5, -0.4), (1.0, -0.4), (-0.5, 0.7)]));
    work.add_robot(wedge, at(7.0, 7.0), at(9.0, 3.0)).unwrap();
    work.draft.robots[0].trip.goal_angle = Some(30.0);
    work.selection = work.draft.items().collect();
    let (before, about) = (work.clone(), DVec2::new(5.0, 5.0));
    let mirror = Transform::Scale { about, by: DVec2::new(-1.0, 1.0) };
    for steps in [vec![Transform::Turn { about, degrees: 90.0 }; 4], vec![mirror; 2]] {
        for step in steps {
            let last = work.clone();
            work.transform(step).unwrap();
            assert_ne!(work, last);
        }
        assert_eq!(work, before);
    }
}

#[test]
fn a_turned_robot_takes_a_corner_where_it_is_put_in_the_room() {
    let mut work = room([solid((1.0, 1.0), (3.0, 2.0))]);
    work.recast(Role::Robot).unwrap();
    work.transform(Transform::Turn { about: work.pivot().unwrap(), degrees: 90.0 }).unwrap();
    let corner = Corner { item: Item::Robot(0), line: 0, index: 1 };
    work.add_corner(corner, at(3.0, 1.0)).unwrap();
    work.move_corner(corner, at(4.0, 1.5)).unwrap();
    assert_eq!(work.draft.corner(corner), Some(at(4.0, 1.5)));
    work.remove_corner(corner).unwrap();
    assert_eq!(work.draft.robots[0].shape, RobotShape::rectangle(2.0, 1.0).unwrap());
}

#[test]
fn a_refused_edit_changes_nothing_and_a_drag_is_one_step() {
    let mut document = Document::new(doorway().draft);
    let first = document.draft().clone();
    document.select([Item::Obstacle(0), Item::Robot(0)]);
    let shift = |x| move |work: &mut Work| work.transform(Transform::Shift(DVec2::new(x, 0.0)));
    assert_eq!(document.edit(shift(-5004.0)), Err(Refusal::OutOfRange));
    assert!(!document.can_undo());
    document.set_gesture(Some(7));
    (0..5).for_each(|_| document.edit(shift(1.0)).unwrap());
    document.set_gesture(None);
    assert_eq!(document.draft().robots[0].trip.start.position, at(8.0, 2.0));
    document.undo();
    assert_eq!((document.draft(), document.can_undo()), (&first, false));
}

#[test]
fn what_is_copied_as_text_is_pasted_whole() {
    let mut work = doorway();
    work.draft.set_kind(Some(Kind::Clear), "id").unwrap();
    work.add_crate(&rectangle((9.0, 5.0), (11.0, 7.0))).unwrap();
    assert_eq!(work.draft.crates()[0].piece.shape(), &PieceShape::Box(2.0, 2.0));
    work.selection = vec![Item::Obstacle(1), Item::Crate(0), Item::Goal(0)];
    let copied = Draft::from_ron(&work.excerpt().unwrap().to_ron()).unwrap();
    work.paste(&copied).unwrap();
    assert_eq!(work.excerpt(), Some(copied));
    assert_eq!((work.draft.obstacles.len(), work.draft.crates().len()), (3, 2));
}

#[test]
fn a_puzzle_goes_on_naming_the_same_robots_and_pieces() {
    let mut work = doorway();
    work.duplicate().unwrap();
    work.draft.set_kind(Some(Kind::Sieve), "id").unwrap();
    let placed = |piece| Answer::Pieces(vec![Placement::new(piece, at(10.0, 6.0).into())]);
    work.draft.store_solution(placed(1), None);
    let Some(Rules::Sieve(sieve)) = work.draft.rules_mut() else { panic!() };
    sieve.stop = vec![1];
    work.selection = vec![Item::Goal(0)];
    work.delete().unwrap();
    work.draft.remove_piece(0);
    assert!(matches!(work.draft.rules(), Some(Rules::Sieve(sieve)) if sieve.stop == [0]));
    assert_eq!(work.draft.puzzle.unwrap().solution, Some(placed(0)));
}

#[test]
fn a_corner_pulls_before_an_angle_and_an_angle_before_the_grid() {
    let draft = room([Shape::Wall(points(&[(3.1, 3.1), (9.0, 9.0)]))]).draft;
    let (usual, index) = (Snapping::for_room(draft.bounds), Index::new(draft.into()));
    let snap = |snapping: Snapping, x, y, moving: &[Item]| {
        let snap_targets = index.snap_targets(DVec2::new(x, y), 0.2, moving, None);
        point(snapping.snap(DVec2::new(x, y), Some(DVec2::ONE), snap_targets, 0.2).position)
            .unwrap()
    };
    assert_eq!(snap(usual, 3.0, 3.0, &[]), at(3.1, 3.1));
    assert_eq!(snap(usual, 3.05, 2.95, &[Item::Obstacle(0)]), at(3.0, 3.0));
    assert_eq!(snap(Snapping { to_angles: true, ..usual }, 5.2, 4.8, &[]), at(5.0, 5.0));
    assert_eq!(snap(Snapping { to_angles: true, ..usual }, 6.1, 1.4, &[]), at(6.0, 1.0));
    assert_eq!(snap(usual.off(), 3.05, 2.95, &[]), at(3.05, 2.95));
}

#[test]
fn a_paste_past_the_corner_limit_is_refused() {
    let long =
        (0..crate::planning::limits::OBSTACLE_CORNERS as i32 / 2 + 1).map(|x| Point::new(x, x % 2));
    let mut document = Document::new(room([Shape::Wall(long.collect())]).draft);
    document.select([Item::Obstacle(0)]);
    let refusal = document.edit(Work::duplicate).unwrap_err();
    assert!(refusal.to_string().contains("limit of 2 million"), "{refusal}");
    assert_eq!(document.draft().obstacles.len(), 1);
}

#[test]
fn timetables_and_collisions_outlast_edits_undo_and_saving() {
    let draft =
        Draft::from_ron(include_str!("../../../tests/fuzz/samples/level/door.ron")).unwrap();
    let (door, mut document) = (draft.obstacles[1].timetable.clone(), Document::new(draft.clone()));
    document.select([Item::Obstacle(1)]);
    document.edit(|work| work.duplicate()).unwrap();
    let cut_in_two = |work: &mut Work| work.cut_hole(&rectangle((8.0, 6.0), (11.0, 7.0)));
    document.edit(cut_in_two).unwrap();
    let reshape = |work: &mut Work| {
        work.draft.reshape_obstacle(1, vec![rectangle((1.0, 1.0), (2.0, 2.0))]);
        Ok(())
    };
    document.edit(reshape).unwrap();

    let saved = Draft::from_ron(&document.draft().to_ron()).unwrap();
    assert!(door.is_some() && saved.robots_collide);
    assert_eq!(saved.obstacles.iter().filter(|it| it.timetable == door).count(), 4);
    (0..3).for_each(|_| document.undo());
    assert_eq!(**document.draft(), draft);
}
