//! The dialog that picks a file to open or to save in.

use std::path::{Path, PathBuf};

use bevy_egui::egui::{self, Align2, Vec2};
use egui_file_dialog::{DialogMode, DialogState, FileDialog, FileDialogLabels, Filter};
use egui_phosphor::regular as icon;

use super::storage::DataFolder;
use crate::editing::Document;
use crate::formats::{is_level_file, is_readable};
use crate::game::base::{colour, size};

pub(crate) struct FilePicker(Box<FileDialog>);

pub(crate) enum Picked {
    Open(PathBuf),
    Save(PathBuf),
    /// With `.ron` added, the name is that of a file which the dialog has not asked about replacing.
    Taken(PathBuf),
    Nothing,
}

impl FilePicker {
    /// `None` while it stays open.
    pub fn show(&mut self, context: &egui::Context) -> Option<Picked> {
        self.0.update(context);
        Some(match (self.0.state().clone(), self.0.mode()) {
            (DialogState::Open, _) => return None,
            (DialogState::Picked(path), DialogMode::SaveFile) if is_level_file(&path) => {
                Picked::Save(path)
            }
            (DialogState::Picked(path), DialogMode::SaveFile) => {
                let level = path.with_added_extension("ron");
                if level.exists() { Picked::Taken(level) } else { Picked::Save(level) }
            }
            (DialogState::Picked(path), _) => Picked::Open(path),
            _ => Picked::Nothing,
        })
    }

    pub fn to_open(document: &Document, data: &DataFolder) -> Self {
        let name = "Levels, maps and drawings";
        let dialog = dialog(document.path().or(document.source()), "Open", data);
        let mut dialog =
            dialog.add_file_filter(name, Filter::new(is_readable)).default_file_filter(name);
        dialog.pick_file();
        Self(dialog.into())
    }

    pub fn to_save(document: &Document, data: &DataFolder) -> Self {
        let own =
            document.path().and_then(Path::file_name).map(|it| it.to_string_lossy().into_owned());
        let name =
            own.unwrap_or_else(|| super::storage::file_stem(&document.draft().name) + ".ron");
        let dialog = dialog(document.path(), "Save as", data).default_file_name(&name);
        let mut dialog = dialog.add_save_extension("Level", "ron").default_save_extension("Level");
        dialog.save_file();
        Self(dialog.into())
    }
}

/// In the folder of a file, or else in that of the player's levels.
fn dialog(beside: Option<&Path>, title: &str, data: &DataFolder) -> FileDialog {
    let own = data.levels().filter(|it| std::fs::create_dir_all(it).is_ok());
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
        .add_quick_access("Wiggle Room", |positions| {
            own.iter().for_each(|folder| positions.add_path("Your levels", folder));
            positions.add_path("Working folder", ".");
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
