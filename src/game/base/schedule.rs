//! The order of a frame.

use bevy::asset::AssetEventSystems;
use bevy::camera::visibility::VisibilitySystems;
use bevy::ecs::schedule::{ScheduleLabel, SingleThreadedExecutor};
use bevy::prelude::*;
use bevy_egui::{EguiPostUpdateSet, EguiPrimaryContextPass};

pub(super) fn plugin(app: &mut App) {
    use GameSystems::*;
    app.configure_sets(Update, (Morph, Prepare, Animate, BuildMeshes, Present).chain());
    let in_egui = (Begin, Edit, Draw, PaintMarks, PaintMeasures, Interact, Interrupt);
    app.configure_sets(EguiPrimaryContextPass, in_egui.chain());
    let tessellate = Tessellate
        .after(EguiPostUpdateSet::EndPass)
        .before(TransformSystems::Propagate)
        .before(VisibilitySystems::VisibilityPropagate)
        .before(AssetEventSystems);
    app.configure_sets(PostUpdate, tessellate);

    // Our systems are short. Handed to other threads, they would queue behind the planner's work.
    for schedule in [
        PreUpdate.intern(),
        Update.intern(),
        PostUpdate.intern(),
        EguiPrimaryContextPass.intern(),
        Last.intern(),
    ] {
        app.edit_schedule(schedule, |it| _ = it.set_executor(SingleThreadedExecutor::new()));
    }
}

/// The game's part of a frame, in order. The world takes its commands after all of them.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum GameSystems {
    /// In `Update`: the theme follows the change from room to blueprint.
    Morph,
    /// In `Update`: the window is divided, and state that is derived from the world catches up.
    Prepare,
    /// In `Update`: what is shown is eased towards what is.
    Animate,
    /// In `Update`: systems say which mesh layers they want, and how those are built.
    BuildMeshes,
    /// In `Update`: the camera and the mesh layers follow the view.
    Present,
    /// In egui's pass: the pointer is read, and the stage is masked.
    Begin,
    /// In egui's pass: the pointer edits the answer or the level, in time for this frame's picture.
    Edit,
    /// In egui's pass: graphics are redrawn.
    Draw,
    /// In egui's pass: handles, labels and faults are painted.
    PaintMarks,
    /// In egui's pass: lenses paint their measures, over everything else on the stage.
    PaintMeasures,
    /// In egui's pass: panels are shown, and the player's input becomes commands.
    Interact,
    /// In egui's pass: dialogs are shown over everything.
    Interrupt,
    /// In `PostUpdate`, after egui's pass: graphics that have changed become lyon shapes.
    Tessellate,
}
