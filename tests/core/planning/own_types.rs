//! The planner from a user's own types, and its results in theirs.

use glam::{Vec2, vec2};
use serde_json::json;
use wiggle_room::geometry::Rect;
use wiggle_room::planning::{ObstacleError, RoomError};
use wiggle_room::prelude::*;

use crate::support::at;

#[test]
fn a_grid_counts_its_rows_upwards() {
    let room =
        Room::from_grid([[false, true, false], [false, true, false], [false; 3]], 2.0).unwrap();
    assert_eq!(room.obstacles()[0].bounds(), Rect::new(at(2.0, 0.0), at(4.0, 4.0)));
    let planner = Planner::new(room, Robot::rectangle(1.0, 1.0).unwrap());
    let motion =
        planner.plan(Trip::between(vec2(1.0, 1.0), [5, 1]).unwrap(), Method::Shortest).unwrap();
    let rounded =
        Vec::from_iter(motion.waypoints::<Vec2>().into_iter().map(|it| (it * 2.0).round() / 2.0));
    assert_eq!(rounded, [vec2(1.0, 1.0), vec2(1.5, 4.5), vec2(4.5, 4.5), vec2(5.0, 1.0)]);
}

#[test]
fn a_bad_room_is_an_error_and_is_not_clipped() {
    let error = |room: Result<Room, RoomError>| room.unwrap_err().to_string();
    let wide = Rect::new(at(0.0, 0.0), at(6000.0, 10.0));
    assert_eq!(
        error(Room::try_new(wide, [])),
        "in the bounds, 6000.0 is out of range: a coordinate is a finite number within ±5,000"
    );
    assert_eq!(
        Room::from_grid([&[true][..], &[true, true]], 1.0).err(),
        Some(RoomError::UnevenRow(1))
    );
    for size in [0.0, -1.0, 1e-9] {
        assert_eq!(Room::from_grid([[true]], size).err(), Some(RoomError::Empty), "{size}");
    }
    assert_eq!(Room::from_grid([[true; 0]; 0], 1.0).err(), Some(RoomError::Empty));
    assert!(error(Room::from_grid([[true]], f64::NAN)).contains("NaN is out of range"));
    let outlines = [[(1, 1), (2, 1), (2, 2)], [(1, 1), (9000, 1), (2, 2)]];
    assert_eq!(
        Room::from_polygons([(0, 0), (9, 9)], outlines).err(),
        Some(RoomError::Obstacle(1, ObstacleError::OutOfRange))
    );
    assert!(Point::try_from(Vec2::NAN).is_err() && Trip::between((0, 0), (0, 5001)).is_err());
}

#[test]
fn results_are_serialised_in_units_and_checked_when_they_are_read() {
    let answers: [Result<Motion, NoWay>; 2] =
        [Ok(Motion::sliding(at(1.5, 2.0).into(), [at(3.0, 2.0)])), Err(NoWay::NoPath)];
    let poses =
        json!([{"position": [1.5, 2.0], "angle": 0.0}, {"position": [3.0, 2.0], "angle": 0.0}]);
    let written = serde_json::to_value(&answers).unwrap();
    assert_eq!(written, json!([{"Ok": poses}, {"Err": "no_path"}]));
    assert_eq!(serde_json::from_value::<[Result<Motion, NoWay>; 2]>(written).unwrap(), answers);
    assert!(serde_json::from_value::<Motion>(json!([])).is_err());
    assert!(serde_json::from_value::<Point>(json!([1e9, 0])).is_err());
    assert!(serde_json::from_value::<Robot>(json!({"shape": {"Disc": -1}})).is_err());
    assert!(serde_json::from_value::<Obstacle>(json!({"Wall": [[1, 1]]})).is_err());
}
