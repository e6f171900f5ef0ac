//! A robot's art in a room: its load, with any liquid and cracks.

use bevy::math::DVec2;
use bevy::prelude::*;

use super::life::Life;
use super::room_art::{Fades, RoomArt};
use super::{Footprint, RobotView};
use crate::game::base::{Cue, GameSystems, Theme};
use crate::game::draw::{Depth, Layer, Opacity};
use crate::look::Face;
use crate::look::art::Solid;
use crate::sim::RobotId;

pub(super) fn plugin(app: &mut App) {
    let systems = (dress, move_cargo).chain().run_if(any_with_component::<RoomArt>);
    app.add_systems(Update, systems.in_set(GameSystems::BuildMeshes));
}

/// How much of its size a load gives at the hardest bump.
const GIVE: f64 = 0.07;
/// How far a liquid swings, as a share of the room that it has.
const SLOSH: f64 = 0.12;

#[derive(Component)]
#[require(Life)]
pub(super) struct Cargo {
    pub face: Face,
    /// Whether the face is that of a little robot, and not the load's own.
    pub has_carrier: bool,
    is_fragile: bool,
    is_cracked: bool,
    body: Entity,
    liquid: Entity,
    cracks: Entity,
    shadow: Entity,
}

/// In Sofa the outline changes with each edit.
fn dress(
    robots: Query<(Entity, &RobotId, Ref<Footprint>, Option<&Cargo>)>,
    art: Single<&RoomArt>,
    mut commands: Commands,
) {
    for (robot, &RobotId(id), footprint, old) in &robots {
        match old {
            Some(_) if !footprint.is_changed() => continue,
            Some(old) => {
                [old.body, old.shadow].into_iter().for_each(|it| commands.entity(it).despawn())
            }
            None => {}
        }
        let Solid { body, face, has_carrier, liquid, cracks, .. } =
            art.scenery.robot(id as usize, &footprint.outline);
        let layer = |nth| Layer(Depth::Cargo, (id % 64 * 4) as u8 + nth);
        let is_fragile = !cracks.marks.is_empty();
        let shadow = commands.spawn((art.shadow(&footprint.outline), ChildOf(robot))).id();
        let body = commands.spawn((art.artwork(body, layer(0)), Fades, ChildOf(robot))).id();
        let liquid = commands.spawn((art.artwork(liquid, layer(1)), Fades, ChildOf(body))).id();
        let cracks =
            commands.spawn((art.artwork(cracks, layer(2)), Opacity(0.0), ChildOf(body))).id();
        let face = face.map_or(footprint.face, |(middle, radius)| Face { middle, radius });
        commands.entity(robot).insert(Cargo {
            face,
            has_carrier,
            is_fragile,
            is_cracked: false,
            body,
            liquid,
            cracks,
            shadow,
        });
    }
}

fn move_cargo(
    mut robots: Query<(&mut Cargo, &Life, &RobotView, &Footprint)>,
    mut parts: Query<(&mut Transform, &mut Opacity)>,
    theme: Res<Theme>,
    mut cues: MessageWriter<Cue>,
) {
    for (mut cargo, life, shown, footprint) in &mut robots {
        let is_cracked = cargo.is_fragile && shown.is_damaged();
        if !std::mem::replace(&mut cargo.is_cracked, is_cracked) && is_cracked {
            cues.write(Cue::Crack);
        }
        let mut place = |part, translation: DVec2, scale: DVec2| {
            let new = Transform::from_translation(translation.as_vec2().extend(0.0))
                .with_scale(scale.as_vec2().extend(1.0));
            _ = parts.get_mut(part).map(|(mut transform, _)| transform.set_if_neq(new));
        };
        // About the face, so that the load only ever gives way, and stays where it is held.
        let scale = (1.0 - GIVE * life.squash.max(DVec2::ZERO)) * shown.size();
        place(cargo.body, cargo.face.middle * (shown.size() - scale), scale);
        let unturn = DVec2::from_angle(-shown.transform.angle.to_radians());
        place(cargo.liquid, unturn.rotate(life.slosh) * SLOSH * footprint.face.radius, DVec2::ONE);
        let opacity = f32::from(is_cracked) * (1.0 - theme.blueprint);
        _ = parts.get_mut(cargo.cracks).map(|(_, mut it)| it.set_if_neq(Opacity(opacity)));
    }
}
