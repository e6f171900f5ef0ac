//! A small game on entities of its own, in pixels. Click to send the thief to the gem, past a guard on
//! patrol and a door that slides.
//!
//! With `--features gizmos`, the world's spaces and routes are drawn too.

use bevy::prelude::*;
use wiggle_room::prelude::*;

const HOME: Vec2 = Vec2::new(-420.0, -220.0);
const GEM: Vec2 = Vec2::new(420.0, -220.0);
/// The guard gives chase to a thief who is nearer than this.
const EARSHOT: f32 = 150.0;

fn main() -> AppExit {
    let mut app = App::new();
    app.add_plugins((DefaultPlugins, SimPlugin::in_background().with_length_unit(50.0), plugin));
    #[cfg(feature = "gizmos")]
    app.add_plugins(SimGizmoPlugin::default());
    app.run()
}

fn plugin(app: &mut App) {
    app.insert_resource(WorldBounds::new((-500, -300), (500, 300)));
    app.add_systems(Startup, spawn_level);
    app.add_systems(Update, (send_thief, slide_door, listen));
}

#[derive(Component)]
struct Thief;

#[derive(Component)]
struct Guard;

#[derive(Component)]
struct Door;

fn spawn_level(mut commands: Commands) -> Result {
    let block = |colour: Srgba, size: Vec2, position: Vec2| {
        (Sprite::from_color(colour, size), Transform::from_translation(position.extend(0.0)))
    };
    let wall = |width: f32, height: f32, x: f32, y: f32| -> Result<_> {
        let look = block(Srgba::gray(0.5), vec2(width, height), vec2(x, y));
        Ok((look, Obstacle::rectangle(width.into(), height.into())?))
    };
    commands.spawn(Camera2d);
    commands.spawn(wall(30.0, 400.0, -150.0, -100.0)?);
    commands.spawn(wall(30.0, 400.0, 200.0, -100.0)?);
    commands.spawn((wall(30.0, 200.0, 200.0, 200.0)?, Door));
    commands.spawn(block(Srgba::rgb(0.2, 0.9, 0.8), Vec2::splat(16.0), GEM));

    let body = |colour, position| -> Result<_> {
        Ok((block(colour, Vec2::splat(30.0), position), Robot::rectangle(30.0, 30.0)?, Depenetrate))
    };
    let beat = Patrol::through([(25, -250), (25, 250)]).waiting(1.0);
    commands.spawn((Guard, body(Srgba::RED, vec2(25.0, 250.0))?, Speed(130.0), beat));
    let thief = (Thief, body(Srgba::rgb(1.0, 0.7, 0.1), HOME)?, Speed(200.0));
    commands.spawn(thief).observe(take_gem).observe(get_caught);
    Ok(())
}

fn send_thief(
    mouse: Res<ButtonInput<MouseButton>>,
    window: Single<&Window>,
    camera: Single<(&Camera, &GlobalTransform)>,
    thief: Single<Entity, With<Thief>>,
    mut commands: Commands,
) {
    let click = window.cursor_position().filter(|_| mouse.just_pressed(MouseButton::Left));
    if let Some(position) = click.and_then(|it| camera.0.viewport_to_world_2d(camera.1, it).ok()) {
        commands.entity(*thief).insert(Target::near(position));
    }
}

fn slide_door(mut door: Single<&mut Transform, With<Door>>, time: Res<Time>) {
    door.translation.y = 200.0 - 200.0 * (2.0 * time.elapsed_secs().sin()).clamp(0.0, 1.0);
}

/// A target interrupts a patrol, which goes on once that is removed.
fn listen(
    guard: Single<(Entity, &Transform, Has<Target>), With<Guard>>,
    thief: Single<(Entity, &Transform), With<Thief>>,
    mut commands: Commands,
) {
    let (guard, post, is_chasing) = *guard;
    match (post.translation.distance(thief.1.translation) < EARSHOT, is_chasing) {
        (true, false) => _ = commands.entity(guard).insert(Target::entity(thief.0)),
        (false, true) => _ = commands.entity(guard).remove::<Target>(),
        _ => {}
    }
}

fn take_gem(
    _: On<Arrived>,
    thief: Single<&Transform, With<Thief>>,
    mut window: Single<&mut Window>,
) {
    if thief.translation.truncate().distance(GEM) < 30.0 {
        window.title = "You have the gem!".to_owned();
    }
}

fn get_caught(contact: On<Contact>, guards: Query<(), With<Guard>>, mut commands: Commands) {
    if contact.other.is_some_and(|other| guards.contains(other)) {
        let home = Transform::from_translation(HOME.extend(0.0));
        commands.entity(contact.entity).remove::<Target>().insert(home);
    }
}
