//! Levels written as text, and text saved in files.

use std::fs;

use wiggle_room::formats::{load_level, save_text};
use wiggle_room::level::{Level, campaign};

fn source(file: &str) -> String {
    fs::read_to_string(format!("{}/{file}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn every_level_that_we_have_is_the_same_when_written_and_read() {
    let cases = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases")).unwrap();
    let cases = cases.filter_map(|entry| Some(load_level(entry.unwrap().path()).ok()?.content));
    let built_in = campaign().iter().flat_map(|chapter| &chapter.levels);
    for level in built_in.map(|one| one.level.clone()).chain(cases) {
        assert_eq!(Level::from_ron(&level.to_ron()).as_ref(), Ok(&level));
    }
}

#[test]
fn the_first_level_of_each_chapter_is_written_just_as_its_file_is() {
    for first in campaign().iter().map(|chapter| &chapter.levels[0]) {
        assert_eq!(first.level.to_ron(), source(&first.file));
    }
}

#[test]
fn any_name_and_every_comment_survive() {
    let text = "// Top\n(version: 1, /* inner */ bounds: (min: (0, 0), max: (1, 1))) // last";
    let mut level = Level::from_ron(text).unwrap();
    level.name = "\"), // é\\ \r\n\t\0\u{1b}\u{85} 'ß' 🤖".to_owned();
    assert!(level.to_ron().starts_with("// Top\n// inner\n// last\n(\n"));
    assert_eq!(Level::from_ron(&level.to_ron()), Ok(level));
}

#[test]
fn a_save_replaces_the_file_and_leaves_nothing_else() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("level.ron");
    for text in ["old and long", "new"] {
        save_text(&file, text).unwrap();
        assert_eq!(fs::read_to_string(&file).unwrap(), text);
    }
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
}

#[test]
fn a_failed_save_says_why_and_keeps_the_old_file() {
    let folder = tempfile::tempdir().unwrap();
    let why = |name: &str| save_text(folder.path().join(name), "new").unwrap_err().to_string();
    assert!(why("gone/level.ron").ends_with("its folder does not exist"));
    assert!(why("").ends_with("it is a folder"));

    let file = folder.path().join("locked.ron");
    fs::write(&file, "old").unwrap();
    let mut permissions = fs::metadata(&file).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&file, permissions).unwrap();
    assert!(why("locked.ron").ends_with("read-only"));
    assert_eq!(fs::read_to_string(&file).unwrap(), "old");
}

#[cfg(unix)]
#[test]
fn a_save_follows_a_link_and_keeps_the_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = tempfile::tempdir().unwrap();
    let [file, link] = ["level.ron", "link.ron"].map(|name| folder.path().join(name));
    fs::write(&file, "old").unwrap();
    fs::set_permissions(&file, fs::Permissions::from_mode(0o664)).unwrap();
    symlink(&file, &link).unwrap();
    save_text(&link, "new").unwrap();
    assert_eq!(fs::read_to_string(&file).unwrap(), "new");
    assert_eq!(fs::metadata(&file).unwrap().permissions().mode() & 0o777, 0o664);
}

#[cfg(unix)]
#[test]
fn a_save_through_a_dangling_link_makes_its_target_and_keeps_the_link() {
    use std::os::unix::fs::symlink;
    let folder = tempfile::tempdir().unwrap();
    let at = |name| folder.path().join(name);
    fs::create_dir(at("levels")).unwrap();
    for (link, target) in [
        ("first.ron", "levels/second.ron"),
        ("levels/second.ron", "../level.ron"),
        ("lost.ron", "gone/level.ron"),
        ("circle.ron", "circle.ron"),
    ] {
        symlink(target, at(link)).unwrap();
    }
    save_text(at("first.ron"), "new").unwrap();
    assert_eq!(fs::read_to_string(at("level.ron")).unwrap(), "new");
    for (link, why) in [("lost.ron", "folder does not exist"), ("circle.ron", "in a circle")] {
        assert!(save_text(at(link), "new").unwrap_err().cause().ends_with(why));
    }
    let links = ["first.ron", "levels/second.ron", "lost.ron", "circle.ron"];
    assert!(links.iter().all(|link| at(link).is_symlink()));
}
