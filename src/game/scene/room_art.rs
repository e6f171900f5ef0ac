//! The art of a room's floor and walls, and of whatever is solid and moves.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPostUpdateSet;

use super::morph::{Morph, MorphKeys};
use crate::game::base::{GameSystems, Theme, of_art};
use crate::game::draw::{Artwork, Depth, Layer, LocalFrame, Opacity};
use crate::game::ui::View;
use crate::geometry::position_of;
use crate::level::Level;
use crate::look::art::{Mark, Paint, Picture, Scenery, Solid};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, pad_view.in_set(GameSystems::Prepare));
    let systems = (spawn_room, cast_shadows, fade).chain().run_if(any_with_component::<RoomArt>);
    app.add_systems(
        PostUpdate,
        systems.after(EguiPostUpdateSet::EndPass).before(GameSystems::Tessellate),
    );
}

/// A screen that has one shows its level's art.
#[derive(Component)]
#[require(Transform, Visibility, MorphKeys)]
pub(crate) struct RoomArt {
    pub scenery: Scenery,
    origin: DVec2,
}

/// Art that goes as the blueprint comes.
#[derive(Component)]
pub(super) struct Fades;

/// It stays on the same side of a solid that turns.
#[derive(Component)]
struct Shadow;

impl RoomArt {
    /// With the look that goes with it.
    pub fn of(level: &Level) -> (Self, Morph, LocalFrame) {
        let (scenery, origin) = (Scenery::of(level), position_of(level.bounds.centre()));
        let morph = Morph::new(scenery.palette());
        (Self { scenery, origin }, morph, LocalFrame { position: origin, angle: 0.0 })
    }

    pub(super) fn artwork(&self, picture: Picture, layer: Layer) -> Artwork {
        Artwork::new(picture, layer, DVec2::ZERO, of_art(self.scenery.palette().floor))
    }

    /// For a child of an entity with a [`LocalFrame`].
    pub(super) fn shadow(&self, outline: &[DVec2]) -> impl Bundle {
        let mark = Mark {
            paint: Paint::Fill,
            colour: self.scenery.shadow().1,
            paths: vec![outline.to_vec()],
        };
        (self.artwork(Picture { marks: vec![mark] }, Layer(Depth::Shadows, 0)), Shadow, Fades)
    }

    /// Gives the entity of a crate or a piece its art.
    pub fn dress_piece(
        &self,
        entity: &mut EntityCommands,
        index: usize,
        outline: &[DVec2],
        layer: Layer,
    ) {
        let Solid { body, .. } = self.scenery.piece(index, outline);
        entity.with_child((self.artwork(body, layer), Fades)).with_child(self.shadow(outline));
    }
}

fn spawn_room(room: Single<(Entity, &RoomArt), Added<RoomArt>>, mut commands: Commands) {
    let (parent, RoomArt { scenery, origin }) = *room;
    for (picture, depth) in [(scenery.ground(), Depth::Ground), (scenery.obstacles(), Depth::Walls)]
    {
        let artwork =
            Artwork::new(picture, Layer(depth, 0), *origin, of_art(scenery.palette().floor));
        commands.spawn((artwork, Fades, ChildOf(parent)));
    }
}

fn pad_view(art: Option<Single<&RoomArt>>, theme: Res<Theme>, mut view: ResMut<View>) {
    view.padding = art.map_or(0.0, |it| it.scenery.margin() * f64::from(1.0 - theme.blueprint));
}

fn cast_shadows(
    mut shadows: Query<(&ChildOf, &mut Transform), With<Shadow>>,
    frames: Query<&LocalFrame>,
    art: Single<&RoomArt>,
) {
    for (parent, mut transform) in &mut shadows {
        let angle = frames.get(parent.parent()).map_or(0.0, |frame| frame.angle);
        let offset = DVec2::from_angle(-angle.to_radians()).rotate(art.scenery.shadow().0);
        transform.set_if_neq(Transform::from_translation(offset.as_vec2().extend(0.0)));
    }
}

fn fade(mut art: Query<&mut Opacity, With<Fades>>, theme: Res<Theme>) {
    // Marks lie on each other, so the picture fades more slowly than each of them does.
    let opacity = Opacity((1.0 - theme.blueprint).powi(2));
    art.iter_mut().for_each(|mut it| _ = it.set_if_neq(opacity));
}
