//! No work is lost: not by a failed save, another program or a crash.

use std::fs;
use std::path::Path;

use super::autosave::Autosave;
use super::documents::{open_document, save_document, sync_document};
use super::storage::DataFolder;
use super::*;
use crate::editing::{Document, FileChange, Work};
use crate::level::Draft;

fn rename(document: &mut Document, name: &str) {
    let edit = |work: &mut Work| {
        work.draft.name = name.to_owned();
        Ok(())
    };
    document.edit(edit).unwrap();
}

/// Each name has another length, so the change shows however coarse the disk's clock is.
fn write_named(path: &Path, name: &str) {
    fs::write(
        path,
        Draft { name: name.to_owned(), ..Draft::clone(Document::default().draft()) }.to_ron(),
    )
    .unwrap();
}

#[test]
fn a_failed_save_keeps_the_old_file_and_the_work() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("hall.ron");
    let mut document = open_document(&path, Default::default()).unwrap().content;
    assert_eq!((document.draft().name.as_str(), document.is_on_disk()), ("hall", false));
    save_document(&mut document, &path).unwrap();
    let old = fs::read(&path).unwrap();
    rename(&mut document, "New");
    let error = save_document(&mut document, &folder.path().join("gone/hall.ron")).unwrap_err();
    assert!(error.cause().contains("folder does not exist"), "{error}");
    #[cfg(target_os = "linux")]
    assert!(
        save_document(&mut document, Path::new("/dev/full"))
            .unwrap_err()
            .cause()
            .contains("disk is full")
    );
    assert!(document.is_modified() && document.draft().name == "New");
    assert_eq!((document.path(), fs::read(&path).unwrap()), (Some(&*path), old));
}

#[test]
fn a_changed_file_is_followed_unless_that_would_lose_edits() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("hall.ron");
    write_named(&path, "A");
    let mut document = open_document(&path, Default::default()).unwrap().content;
    assert_eq!(sync_document(&mut document), None);
    write_named(&path, "BB");
    assert_eq!(sync_document(&mut document), Some(FileChange::Reloaded));
    assert!(document.draft().name == "BB" && !document.is_modified());

    rename(&mut document, "Mine");
    write_named(&path, "CCC");
    assert_eq!([(); 2].map(|()| sync_document(&mut document)), [Some(FileChange::Conflict), None]);
    assert!(document.draft().name == "Mine" && document.is_modified());
    document.revert();
    assert!(document.draft().name == "CCC" && !document.is_modified());
    document.undo();
    assert_eq!(document.draft().name, "Mine");

    save_document(&mut document, &path).unwrap();
    assert_eq!(sync_document(&mut document), None);
    fs::write(&path, "(version: ").unwrap();
    assert!(matches!(sync_document(&mut document), Some(FileChange::Unreadable(_))));
    assert!(document.draft().name == "Mine" && document.is_modified());
}

#[test]
fn a_map_is_opened_but_never_saved_over() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("cell.map");
    assert!(open_document(&path, Default::default()).is_err());
    fs::write(&path, "type octile\nheight 1\nwidth 2\nmap\n.@\n").unwrap();
    let document = open_document(&path, Default::default()).unwrap().content;
    assert_eq!((document.path(), document.source()), (None, Some(&*path)));
    assert_eq!(document.draft().obstacles.len(), 1);
}

#[test]
fn an_autosave_is_offered_only_once_its_editor_is_gone() {
    let folder = tempfile::tempdir().unwrap();
    let (data, path) = (DataFolder(Some(folder.path().to_owned())), folder.path().join("hall.ron"));
    write_named(&path, "Saved");
    let work = Draft { name: "Unsaved".to_owned(), ..Draft::clone(Document::default().draft()) };
    let (mut crashing, mut next) = (Autosave::new(&data).unwrap(), Autosave::new(&data).unwrap());
    crashing.keep(&work, Some(&path)).unwrap();
    assert!(next.orphans().is_empty());
    drop(crashing);
    // To put the question off leaves the work where it is.
    assert_eq!(next.orphans().len(), 1);

    let orphan = next.orphans().remove(0);
    let mut document = next.adopt(orphan);
    assert_eq!((&**document.draft(), document.path()), (&work, Some(&*path)));
    assert!(document.is_modified());
    document.undo();
    assert_eq!(document.draft().name, "Saved");
    next.clear();
    assert_eq!(folder.path().join("autosave").read_dir().unwrap().count(), 0);
}

#[test]
fn own_levels_are_the_recent_ones_and_then_the_rest_of_the_folder() {
    let folder = tempfile::tempdir().unwrap();
    let data = DataFolder(Some(folder.path().to_owned()));
    fs::create_dir(data.levels().unwrap()).unwrap();
    let [a, b, far, map, gone] = ["levels/a.ron", "levels/b.ron", "far.ron", "c.map", "gone.ron"]
        .map(|name| folder.path().join(name));
    [&a, &b, &far, &map].into_iter().for_each(|path| write_named(path, ""));
    [&far, &b, &map, &gone, &far].into_iter().for_each(|path| data.remember(path));
    assert_eq!(data.recent(), [&far, &map, &b].map(Clone::clone));
    assert_eq!(data.own_levels(), [far, b, a]);
}
