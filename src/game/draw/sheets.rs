//! The stack of meshes that make the picture of a room, and the camera that looks at them.

use std::collections::BTreeMap;
use std::hash::Hash;

use bevy::camera::visibility::NoFrustumCulling;
use bevy::core_pipeline::tonemapping::Tonemapping;
use bevy::ecs::system::SystemParam;
use bevy::prelude::*;

use super::sketch::Extent;
use super::{Ink, Sketch};
use crate::game::GameSystems;
use crate::game::background::Background;
use crate::game::gui::Layout;
use crate::game::pacing::Pace;
use crate::game::theme::colour;
use crate::game::units::size_of;
use crate::game::view::View;
use crate::sim::CurrentRoom;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Sheets>();
    app.add_systems(Startup, spawn_camera);
    app.add_systems(Update, (scale_camera, present).in_set(GameSystems::Present));
}

/// Lines grow thinner rather than cover more than this share of the room, as on a whole city's map.
const MOST_INK: f32 = 0.07;
const THINNEST: f32 = 0.3;

/// From the bottom up.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::game) enum Sheet {
    GrownWalls,
    FreeSpace,
    // One for each colour.
    FirstIslands,
    SecondIslands,
    ThirdIslands,
    FourthIslands,
    OneGrownWall,
    FineGrid,
    Grid,
    Triangles,
    TurnsLeft,
    TurnsRight,
    SweptBand,
    Roadmap,
    SwollenWalls,
    Obstacles,
    ThinWalls,
    Contour,
    Trapezoids,
    Slabs,
    Kirkpatrick,
    Delaunay,
    Voronoi,
    KdTree,
    Quadtree,
    BspTree,
    Hulls,
    SearchTree,
    WithinReach,
    Selection,
}

impl Sheet {
    pub const ISLANDS: [Self; colour::ISLANDS.len()] =
        [Self::FirstIslands, Self::SecondIslands, Self::ThirdIslands, Self::FourthIslands];
}

/// A sheet is shown in each frame in which a system draws on it.
#[derive(Resource, Default)]
pub(in crate::game) struct Sheets {
    slots: BTreeMap<Sheet, Slot>,
}

#[derive(Default)]
struct Slot {
    sketching: Background<Option<(Mesh, Extent)>>,
    /// This frame's.
    ink: Option<Ink>,
    was_drawn_on: bool,
    has_new_key: bool,
    /// Of the last sketch that was finished, unless that was empty.
    extent: Option<Extent>,
    is_ready: bool,
    shown_by: Option<(Entity, Handle<Ink>)>,
}

impl Sheets {
    /// The sketch is made anew, off the main thread, only if the key is not the same as last time.
    /// Until it is done the old one stays.
    pub fn draw(
        &mut self,
        sheet: Sheet,
        ink: Ink,
        key: impl Hash,
        draw: impl FnOnce(&mut Sketch) + Send + Sync + 'static,
    ) {
        if !ink.is_visible() {
            return;
        }
        let slot = self.slots.entry(sheet).or_default();
        slot.ink = Some(ink);
        slot.has_new_key = slot.sketching.ask(key, || {
            let mut sketch = Sketch::default();
            draw(&mut sketch);
            sketch.finish()
        });
        if slot.has_new_key && !slot.was_drawn_on {
            // What it showed before it was put away may be from long ago.
            (slot.extent, slot.is_ready) = (None, false);
        }
    }

    /// Whether the sheet has a sketch to show, even an empty one.
    pub fn is_ready(&self, sheet: Sheet) -> bool {
        self.slots.get(&sheet).is_some_and(|slot| slot.is_ready)
    }
}

/// It looks at the window as egui does, from the top left and in points, but with y up.
fn spawn_camera(mut commands: Commands) {
    let [red, green, blue, _] = colour::FLOOR.to_array();
    let projection =
        OrthographicProjection { viewport_origin: Vec2::Y, ..OrthographicProjection::default_2d() };
    commands.insert_resource(ClearColor(Color::srgb_u8(red, green, blue)));
    // The ink smooths its own lines.
    commands.spawn((Camera2d, Projection::Orthographic(projection), Msaa::Off, Tonemapping::None));
}

fn scale_camera(mut projection: Single<&mut Projection>, layout: Res<Layout>) {
    if let Projection::Orthographic(projection) = &mut **projection {
        projection.scale = layout.zoom.recip();
    }
}

#[derive(SystemParam)]
struct Renderer<'w, 's> {
    commands: Commands<'w, 's>,
    meshes: ResMut<'w, Assets<Mesh>>,
    inks: ResMut<'w, Assets<Ink>>,
}

fn present(
    mut sheets: ResMut<Sheets>,
    mut renderer: Renderer,
    mut pace: ResMut<Pace>,
    view: Res<View>,
    room: Res<CurrentRoom>,
) {
    let Renderer { commands, meshes, inks } = &mut renderer;
    let room_area: f32 =
        size_of(room.bounds()).to_array().map(|side| view.points(side)).iter().product();
    for (&sheet, slot) in &mut sheets.slots {
        let (entity, handle) = &*slot.shown_by.get_or_insert_with(|| {
            let handle = inks.add(Ink::default());
            (commands.spawn((MeshMaterial2d(handle.clone()), NoFrustumCulling)).id(), handle)
        });
        let mut entity = commands.entity(*entity);
        if std::mem::take(&mut slot.has_new_key) {
            pace.stay_awake();
        }
        if let Some(finished) = slot.sketching.take(&mut pace) {
            (slot.extent, slot.is_ready) = (finished.as_ref().map(|&(_, extent)| extent), true);
            if let Some((mesh, _)) = finished {
                entity.insert(Mesh2d(meshes.add(mesh)));
            }
        }
        slot.was_drawn_on = slot.ink.is_some();
        let Some((mut ink, extent)) = slot.ink.take().zip(slot.extent) else {
            entity.insert(Visibility::Hidden);
            continue;
        };

        let inked_area = view.points(extent.line_length) * ink.width;
        ink.width *= (MOST_INK * room_area / inked_area.max(1.0)).clamp(THINNEST, 1.0);
        if inks.get(handle) != Some(&ink)
            && let Some(mut old) = inks.get_mut(handle)
        {
            *old = ink;
        }
        let origin = view.on_screen(extent.origin);
        // Its height never changes, since the renderer sorts a mesh only when that appears.
        let transform = Transform::from_xyz(origin.x, -origin.y, f32::from(sheet as u8));
        let scale = Vec2::splat(view.points(1.0)).extend(1.0);
        entity.insert((transform.with_scale(scale), Visibility::Visible));
    }
}
