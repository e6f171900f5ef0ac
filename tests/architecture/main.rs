//! The source keeps the layers that docs/architecture.md describes.

mod imports;

use std::collections::{BTreeMap, BTreeSet};

use imports::{Graph, Source};

/// From the bottom up. A module uses only those before it.
const LAYERS: [&str; 13] = [
    "threads", "history", "geometry", "planning", "level", "look", "formats", "lessons", "editing",
    "sim", "prelude", "game", "cli",
];
const GAME_LAYERS: [&str; 8] =
    ["base", "platform", "state", "ui", "draw", "scene", "lenses", "screens"];
/// None of these uses another. The menus may use them all.
const SCREENS: [&str; 5] = ["sandbox", "puzzle", "editor", "lab", "replay"];

/// What a browser lacks, or has in another form.
const PLATFORM_NAMES: [&str; 20] = [
    "fs",
    "thread",
    "env",
    "Instant",
    "SystemTime",
    "directories",
    "tempfile",
    "EguiClipboard",
    "egui_file_dialog",
    "load_level",
    "load_level_with",
    "load_draft",
    "read_text",
    "save_text",
    "exists",
    "try_exists",
    "is_dir",
    "is_file",
    "metadata",
    "canonicalize",
];

fn source() -> Source {
    Source::read(concat!(env!("CARGO_MANIFEST_DIR"), "/src").as_ref())
}

/// The imports between the children of `parent` that do not point down the list.
fn upward_imports(graph: &Graph, parent: &str, layers: &[&str]) -> Vec<String> {
    let rank = |module: &str| {
        let child = module.strip_prefix(parent)?.split("::").next()?;
        let rank = layers.iter().position(|&layer| layer == child);
        Some(rank.unwrap_or_else(|| panic!("{module} is in none of the layers {layers:?}")))
    };
    let is_upward = |(from, to): &(&str, &str)| {
        !from.is_empty() && !to.is_empty() && rank(from).zip(rank(to)).is_some_and(|(a, b)| a < b)
    };
    edges(graph).filter(is_upward).map(|(from, to)| format!("{from} uses {to}")).collect()
}

fn edges(graph: &Graph) -> impl Iterator<Item = (&str, &str)> {
    graph.iter().flat_map(|(from, all)| all.iter().map(move |to| (from.as_str(), to.as_str())))
}

/// The strongly connected components of more than one module.
fn cycles(graph: &Graph) -> BTreeSet<Vec<&str>> {
    let reachable = |start: &str| {
        let (mut seen, mut stack) = (BTreeSet::new(), vec![start.to_owned()]);
        while let Some(module) = stack.pop() {
            stack.extend(graph[&module].iter().filter(|&to| seen.insert(to.as_str())).cloned());
        }
        seen
    };
    let closure: BTreeMap<_, _> = graph.keys().map(|it| (it.as_str(), reachable(it))).collect();
    let component = |(module, reached): (&&str, &BTreeSet<_>)| {
        reached.iter().copied().filter(|other| closure[other].contains(module)).collect::<Vec<_>>()
    };
    closure.iter().map(component).filter(|it| it.len() > 1).collect()
}

#[test]
fn layers_point_one_way() {
    let graph = source().graph();
    assert_eq!(upward_imports(&graph, "", &LAYERS), [""; 0]);
    assert_eq!(upward_imports(&graph, "game::", &GAME_LAYERS), [""; 0]);
}

#[test]
fn no_screen_uses_another() {
    let graph = source().graph();
    let screen =
        |module: &str| Some(module.strip_prefix("game::screens::")?.split("::").next()?.to_owned());
    let crosses = |(from, to): &(&str, &str)| {
        screen(from).zip(screen(to)).is_some_and(|(a, b)| a != b && SCREENS.contains(&a.as_str()))
    };
    assert!(SCREENS.iter().all(|it| graph.contains_key(&format!("game::screens::{it}"))));
    assert_eq!(edges(&graph).filter(crosses).collect::<Vec<_>>(), []);
}

#[test]
fn no_files_import_each_other_in_a_cycle() {
    let graph = source().graph();
    let found = cycles(&graph);
    let imports = |cycle: &Vec<&str>| {
        let within = edges(&graph).filter(|(a, b)| cycle.contains(a) && cycle.contains(b));
        within.map(|(from, to)| format!("  {from} uses {to}\n")).collect::<String>()
    };
    assert!(found.is_empty(), "{}", found.iter().map(imports).collect::<Vec<_>>().join("\n"));
}

#[test]
fn only_the_platform_layer_touches_files_clocks_and_the_clipboard() {
    let is_bound = |module: &str| {
        ["game", "editing"].iter().any(|it| module.starts_with(it))
            && !module.starts_with("game::platform")
    };
    let source = source();
    let mentions = source.mentions().filter(|(_, name)| PLATFORM_NAMES.contains(name));
    let (outside, elsewhere): (Vec<_>, Vec<_>) = mentions.partition(|(module, _)| is_bound(module));
    assert!(elsewhere.contains(&("game::platform::storage", "fs")));
    assert_eq!(outside, []);
}

#[test]
fn the_checks_see_through_re_exports_and_inline_paths_but_skip_tests() {
    let source = Source::parse([
        ("", "mod a; mod b;"),
        ("a", "mod one; mod two; pub use one::One;"),
        ("a::one", "pub struct One; fn f() { crate::b::g() }"),
        ("a::two", "#[cfg(test)] mod tests { use crate::b::g; }"),
        ("b", "use crate::a::{One as Uno}; pub fn g() {}"),
    ]);
    let graph = source.graph();
    assert_eq!(cycles(&graph), [vec!["a::one", "b"]].into());
    assert_eq!(upward_imports(&graph, "", &["a", "b"]), ["a::one uses b"]);
}
