//! The dialog that picks a file to open or to save in.

use std::path::{Path, PathBuf};

use bevy::prelude::*;
use bevy_egui::egui::{Align2, Vec2};
use egui_file_dialog::{DialogMode, DialogState, FileDialog, FileDialogLabels, Filter};
use egui_phosphor::regular as icon;

use super::{Desk, Request, shelf};
use crate::editing::Document;
use crate::formats::{is_level_file, is_readable};
use crate::game::gui::Gui;
use crate::game::theme::{colour, size};

pub(super) struct Browser(Box<FileDialog>);

impl Browser {
    pub fn to_open(document: &Document) -> Self {
        let name = "Levels, maps and drawings";
        let dialog = dialog(document.path().or(document.source()), "Open");
        let mut dialog =
            dialog.add_file_filter(name, Filter::new(is_readable)).default_file_filter(name);
        dialog.pick_file();
        Self(dialog.into())
    }

    pub fn to_save(document: &Document) -> Self {
        let own =
            document.path().and_then(Path::file_name).map(|it| it.to_string_lossy().into_owned());
        let name = own.unwrap_or_else(|| file_name(&document.draft().name));
        let dialog = dialog(document.path(), "Save as").default_file_name(&name);
        let mut dialog = dialog.add_save_extension("Level", "ron").default_save_extension("Level");
        dialog.save_file();
        Self(dialog.into())
    }
}

fn file_name(level_name: &str) -> String {
    let words = level_name.split(|it: char| !it.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem = words.take(8).collect::<Vec<_>>().join("-").to_lowercase();
    format!("{}.ron", if stem.is_empty() { "level" } else { &stem })
}

/// In the folder of a file, or else in that of the player's levels.
fn dialog(beside: Option<&Path>, title: &str) -> FileDialog {
    let own = shelf().map(|shelf| shelf.folder()).filter(|it| std::fs::create_dir_all(it).is_ok());
    let folder =
        beside.and_then(Path::parent).filter(|it| it.is_dir()).map(PathBuf::from).or(own.clone());
    let mut dialog = FileDialog::new()
        .title(title)
        .labels(labels())
        .anchor(Align2::CENTER_CENTER, Vec2::ZERO)
        .default_size(size::BROWSER.to_array())
        .modal_overlay_color(colour::BACKDROP.gamma_multiply(0.8))
        .load_via_thread(false)
        .show_pinned_folders(false)
        .show_devices(false)
        .show_new_folder_button(false)
        .add_quick_access("Wiggle Room", |places| {
            own.iter().for_each(|folder| places.add_path("Your levels", folder));
            places.add_path("Working folder", ".");
        });
    let config = dialog.config_mut();
    config.initial_directory = folder.unwrap_or(config.initial_directory.clone());
    // Its own signs are emoji, which our typefaces lack.
    for (own, ours) in [
        (&mut config.err_icon, icon::WARNING),
        (&mut config.warn_icon, icon::WARNING),
        (&mut config.default_file_icon, icon::FILE),
        (&mut config.default_folder_icon, icon::FOLDER),
        (&mut config.removable_device_icon, icon::USB),
        (&mut config.parent_directory_icon, icon::ARROW_UP),
        (&mut config.back_icon, icon::ARROW_LEFT),
        (&mut config.forward_icon, icon::ARROW_RIGHT),
        (&mut config.menu_icon, icon::LIST),
        (&mut config.search_icon, icon::MAGNIFYING_GLASS),
        (&mut config.path_edit_icon, icon::PENCIL_SIMPLE),
    ] {
        *own = ours.to_owned();
    }
    dialog
}

fn labels() -> FileDialogLabels {
    let mut labels = FileDialogLabels::default();
    for label in [
        &mut labels.reload,
        &mut labels.working_directory,
        &mut labels.home_dir,
        &mut labels.desktop_dir,
        &mut labels.documents_dir,
        &mut labels.downloads_dir,
        &mut labels.audio_dir,
        &mut labels.pictures_dir,
        &mut labels.videos_dir,
        &mut labels.open_button,
        &mut labels.save_button,
        &mut labels.cancel_button,
    ] {
        *label = label.trim_start_matches(|it: char| !it.is_ascii_alphabetic()).to_owned();
    }
    labels
}

pub(super) fn show(mut desk: ResMut<Desk>, gui: Res<Gui>, mut requests: MessageWriter<Request>) {
    let Some(Browser(dialog)) = &mut desk.browser else { return };
    dialog.update(&gui.context);
    match (dialog.state().clone(), dialog.mode()) {
        (DialogState::Open, _) => return,
        (DialogState::Picked(path), DialogMode::SaveFile) => {
            let level =
                if is_level_file(&path) { path.clone() } else { path.with_added_extension("ron") };
            // The dialog has asked about replacing only the name that it was given.
            match level != path && level.exists() {
                true => desk.fail(
                    "Not saved",
                    format!(
                        "{} is there already. To replace it, pick it by its whole name.",
                        level.display()
                    ),
                ),
                false => _ = requests.write(Request::SaveTo(level)),
            }
        }
        (DialogState::Picked(path), _) => _ = requests.write(Request::Open(path, default())),
        _ => desk.after_saving = None,
    }
    desk.browser = None;
}
