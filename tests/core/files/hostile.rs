//! Small files that would take all memory or all day, given to the real program.

use std::process::Command;

use super::Folder;
use super::commands::run;

/// On Linux, with 2 GB of address space.
#[track_caller]
fn assert_ends(folder: &Folder, name: &str, cause: &str) {
    let mut program = folder.program(&["check", name]);
    if cfg!(target_os = "linux") {
        let mut shell = Command::new("sh");
        shell.args(["-c", "ulimit -v 2097152 && exec \"$0\" \"$@\""]).current_dir(folder.0.path());
        shell.arg(program.get_program()).args(program.get_args());
        program = shell;
    }
    let run = run(program);
    let is_told =
        run.messages.starts_with(&format!("error: {name}")) && run.messages.contains(cause);
    assert!(run.status == 2 && is_told && run.messages.len() < 1000, "{:.1000}", run.messages);
}

#[track_caller]
fn assert_refused(name: &str, content: impl AsRef<[u8]>, cause: &str) {
    let folder = Folder::new();
    folder.write(name, content);
    assert_ends(&folder, name, cause);
}

fn many(count: usize, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect()
}

fn level(fields: &str) -> String {
    format!("(version: 1, bounds: (min: (0, 0), max: (9, 9)), {fields})")
}

fn svg(content: &str) -> String {
    format!("<svg width='99' height='99'>{content}</svg>")
}

#[test]
fn an_empty_file_of_any_format_is_called_so() {
    for extension in ["ron", "map", "yaml", "svg", "geojson", "wkt"] {
        assert_refused(&format!("a.{extension}"), " \r\n", "the file is empty");
    }
}

#[test]
fn deep_nesting_names_the_limit_in_every_format() {
    for (name, start, bracket) in [
        ("a.ron", "(version: 1, obstacles: ", "["),
        ("a.ron", "", "(a:"),
        ("a.yaml", "image: ", "["),
        ("a.yaml", "image:\n", "- "),
        ("a.geojson", "", "["),
        ("a.wkt", "", "GEOMETRYCOLLECTION("),
    ] {
        assert_refused(name, format!("{start}{}", bracket.repeat(200_000)), "limit of 128");
    }
}

#[test]
fn a_level_that_is_cut_off_or_vast_is_refused() {
    assert_refused("a.ron", "(version: 1, bounds: (min: (0, 0), ma", "cut off");
    assert_refused("a.ron", "(version: 1,\nname: \"a,\nrobots: [])", "closing bracket or quote");
    assert_refused("a.ron", "(version: 3, lasers: [", "newer");
    assert_refused("a.ron", level(&format!("{}: 1", "é".repeat(100_000))), "expected one of");
    let pegs = "Peg(1),".repeat(1_000_000);
    assert_refused("a.ron", level(&format!("puzzle: (rules: Sieve(pieces: [{pegs}]))")), "of 32");
}

#[test]
fn a_level_whose_outlines_meet_millions_of_times_is_refused() {
    let bars = many(3000, |n| {
        format!("[(0,{n}),(3000,{n}),(3000,{n}.5)],[({n},0),({n},3000),({n}.5,3000)],")
    });
    let lattice = format!("Region(outer: [(0, 0), (4000, 0), (0, 4000)], holes: [{bars}])");
    let to_and_fro =
        format!("Polygon([{}])", many(50_000, |n| format!("(0.{n:05},0),(9.{n:05},0),")));
    for shape in [lattice, to_and_fro] {
        assert_refused("a.ron", level(&format!("obstacles: [(shape: {shape})]")), "2 million");
    }
}

#[test]
fn an_svg_that_would_keep_its_parser_busy_is_refused() {
    let attributes = many(60_000, |n| format!(" a{n}=''"));
    let prefixes = many(100, |n| format!("<g xmlns:a{n} = 'u'>")) + &"</g>".repeat(100);
    let comments = format!("<g id='a'>{}</g>", "<!---->".repeat(100_000));
    let square = "<rect width='1' height='1'/>";
    let shaded =
        "<linearGradient id='a'><stop/><stop offset='1'/></linearGradient><g fill='url(#a)'>";
    for (content, cause) in [
        (format!("<g{attributes}/>"), "attributes are past the limit of 256"),
        (prefixes, "prefixes are past the limit of 64"),
        (comments + &"<use href='#a'/>".repeat(100_000), "multiply"),
        (format!("<path id='a' d='M0 0h1v1z'/>{}", "<use href='#a'/>".repeat(300_000)), "multiply"),
        (format!("<radialGradient>{}</radialGradient>", "<stop/>".repeat(1001)), "limit of 1,000"),
        (format!("{shaded}{}</g>", square.repeat(50_000)), "limit of 50,000"),
        (format!("<path d='M0 0{}'/>", "a1e11 1e11 0 1 1 1 1".repeat(400_000)), "2 million"),
        ("<circle r='1e11'/>".repeat(400_000), "2 million"),
    ] {
        assert_refused("a.svg", svg(&content), cause);
    }
    let in_entity = format!("<!DOCTYPE svg [<!ENTITY e \"<g{attributes}/>\">]>{}", svg("&e;"));
    assert_refused("a.svg", in_entity, "limit of 256");
}

#[test]
fn a_circle_that_is_vast_by_a_relative_radius_is_refused() {
    let (by_page, by_font) = ("<circle r='50%'/>".repeat(999), "<circle r='1em'/>".repeat(999));
    let nested = format!("{}{by_font}{}", "<g>".repeat(11), "</g>".repeat(11));
    for content in [
        format!("<svg viewBox='0 0 1e37 1e37'>{by_page}</svg>"),
        format!("<g font-size='1e36'>{by_font}</g>"),
        format!("<style>g {{ font-size: 1000em }}</style>{nested}"),
    ] {
        assert_refused("a.svg", svg(&content), "% or em");
    }
    let folder = Folder::new();
    folder.write("a.svg", svg("<g font-size='1.5em'><circle r='1em'/><circle r='9%'/></g>"));
    assert_eq!(run(folder.program(&["check", "a.svg"])).status, 0);
}

#[test]
fn a_size_that_vanishes_in_single_precision_is_an_error_and_no_panic() {
    let text = include_str!("../../fuzz/samples/svg/pattern-of-no-size.svg");
    assert_refused("a.svg", text, "out of the range of numbers");
}

#[test]
fn a_ros_map_that_multiplies_or_claims_too_much_is_refused() {
    let aliases = many(12, |n| format!("a{}: &a{0} [{}]\n", n + 1, format!("*a{n},").repeat(9)));
    assert_refused("a.yaml", format!("a0: &a0 [x, x]\n{aliases}"), "multiplies");
    let yaml = |image| format!("image: {image}\nresolution: 1\norigin: [0, 0]\nfree_thresh: 0.1\n");
    assert_refused("a.yaml", yaml("."), "not an ordinary file");
    assert_refused("a.yaml", yaml("a.pgm") + "resolution: 2", "duplicate");
    for (header, cause) in
        [("P5 2 2000000000 255\n", "100 million"), ("P6 9999 9999 65535\n", "not a whole")]
    {
        let folder = Folder::new();
        folder.write("a.pgm", header);
        folder.write("a.yaml", yaml("a.pgm"));
        assert_ends(&folder, "a.yaml", cause);
    }
}

#[test]
fn a_sofa_that_is_a_vast_scribble_fails_its_check() {
    let scribble =
        many(20_000, |n| format!("({}.{:03},{}.{:03}),", n % 2 * 8, n % 997, n % 9, n % 991));
    let zone = "(min: (0, 0), max: (9, 9))";
    let folder = Folder::new();
    folder.write(
        "a.ron",
        level(&format!(
            "robots: [(shape: Polygon([(0, 0), (1, 0), (0, 1)]), start: (1, 1), goal: (5, 5))],
         puzzle: (rules: Sofa(start_zone: {zone}, goal_zone: {zone}, thinnest: 0.1),
             stars: (one: 5, two: 6, three: 7), solution: Outline([{scribble}]))"
        )),
    );
    let run = run(folder.program(&["check", "a.ron"]));
    assert!(run.status == 1 && run.output.contains("limit is 256"), "{}", run.output);
}
