use std::f64::consts::PI;

use wiggle_room::formats::{FileError, LoadOptions, Loaded, load_level_with};
use wiggle_room::level::Level;

use super::drawings::{self, assert_told, sides, solid, walls};
use super::{Folder, assert_refused};
use crate::support::at;

fn text(page: &str, content: &str) -> String {
    let spaces = "xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'";
    format!("<svg {spaces} {page}>\n{content}</svg>")
}

fn load_page(page: &str, content: &str) -> Result<Loaded<Level>, FileError> {
    drawings::load("plan.svg", text(page, content))
}

/// With `--paint ignore`, where a stroke has no thickness.
fn try_load_unpainted(content: &str) -> Result<Loaded<Level>, FileError> {
    let mut options = LoadOptions::default();
    options.ignores_paint = true;
    load_level_with(
        Folder::new().write("plan.svg", text("viewBox='0 0 100 100'", content)),
        options,
    )
}

fn load_unpainted(content: &str) -> Level {
    try_load_unpainted(content).unwrap().content
}

fn try_load(content: &str) -> Result<Loaded<Level>, FileError> {
    load_page("viewBox='0 0 100 100'", content)
}

fn load(content: &str) -> Level {
    try_load(content).unwrap().content
}

fn boxes(level: &Level) -> Vec<[f64; 4]> {
    level.obstacles.iter().map(|obstacle| sides(obstacle.bounds())).collect()
}

const BLOCK: &str = "<rect x='10' y='10' width='20' height='10'/>";

#[test]
fn the_page_is_the_bounds_in_user_units_and_y_is_flipped() {
    let cases = [
        ("viewBox='0 0 100 50'", [0.0, 0.0, 100.0, 50.0], 30.0),
        ("width='33mm' height='7in' viewBox='0,0,100,50'", [0.0, 0.0, 100.0, 50.0], 30.0),
        ("width='100%' viewBox='-20.1 5 100 50'", [-20.1, 5.0, 79.9, 55.0], 40.0),
        ("width='1in' height='36pt'", [0.0, 0.0, 96.0, 48.0], 28.0),
        ("", [10.0, 10.0, 30.0, 20.0], 10.0),
    ];
    for (page, bounds, bottom) in cases {
        let Loaded { content: level, warnings, .. } = load_page(page, BLOCK).unwrap();
        assert_eq!((sides(level.bounds), warnings), (bounds, vec![]), "{page}");
        assert_eq!(boxes(&level), [[10.0, bottom, 30.0, bottom + 10.0]], "{page}");
    }
    let with_units = load("<rect x='10%' y='0.25in' width='12pt' height='1pc'/>");
    assert_eq!(boxes(&with_units), [[10.0, 60.0, 26.0, 76.0]]);
    let stretched = "width='200' height='50' viewBox='0 0 100 50' preserveAspectRatio='none'";
    assert_eq!(boxes(&load_page(stretched, BLOCK).unwrap().content), [[20.0, 30.0, 60.0, 40.0]]);
}

#[test]
fn decimals_come_through_single_precision_as_they_were_written() {
    let level = load_page("viewBox='0 0 5000 5000'", "<path d='M4000.1 0H4999.7V1234.56Z'/>");
    assert_eq!(boxes(&level.unwrap().content), [[4000.1, 3765.44, 4999.7, 5000.0]]);
}

#[test]
fn transforms_nest() {
    let level = load(
        "<g transform='translate(50 10)'><g transform='rotate(90) scale(2 1)'>
           <rect width='10' height='5' transform='matrix(1 0 0 -1 1 0)'/></g></g>",
    );
    assert_eq!(boxes(&level), [[50.0, 68.0, 55.0, 88.0]]);
}

#[test]
fn a_nested_svg_places_scales_and_clips_what_it_holds() {
    let level = load_unpainted(
        "<g transform='translate(5 0)'><svg x='10' y='20' width='40' height='40' viewBox='0 0 4 4'>
           <rect x='1' y='1' width='9' height='1'/><path d='M-5 3H2' stroke='red'/>
           <svg x='3' y='3' width='1' height='1' viewBox='0 0 2 2'><rect width='1' height='1'/></svg>
         </svg></g>",
    );
    let expected = [[25.0, 60.0, 55.0, 70.0], [15.0, 50.0, 35.0, 50.0], [45.0, 45.0, 50.0, 50.0]];
    assert_eq!(boxes(&level), expected);
}

#[test]
fn use_places_shapes_and_symbols_and_definitions_do_not_show() {
    let level = load(
        "<defs><rect id='post' width='2' height='2'/></defs>
         <symbol id='desk' viewBox='0 0 1 1'><rect width='1' height='0.5'/></symbol>
         <use href='#post' x='10' y='10'/><use xlink:href='#post' transform='scale(3)'/>
         <use href='#desk' x='50' y='50' width='20' height='20' transform='translate(1 0)'/>",
    );
    let expected = [[10.0, 88.0, 12.0, 90.0], [0.0, 94.0, 6.0, 100.0], [51.0, 40.0, 71.0, 50.0]];
    assert_eq!(boxes(&level), expected);
}

#[test]
fn each_fill_rule_decides_what_is_a_hole() {
    let (same_way, other_way) = ("M20 20H40V40H20Z", "M20 20V40H40V20Z");
    let cases = [
        ("nonzero", same_way, 1600.0),
        ("nonzero", other_way, 1200.0),
        ("evenodd", same_way, 1200.0),
    ];
    for (rule, inner, area) in cases {
        let level = load(&format!("<path fill-rule='{rule}' d='M10 10H50V50H10Z{inner}'/>"));
        assert_eq!(solid(&level).area(), area);
    }
    for (rule, has_middle) in [("nonzero", true), ("evenodd", false)] {
        let star = format!("<polygon fill-rule='{rule}' points='50,5 78,90 5,38 95,38 22,90'/>");
        let loaded = try_load(&star).unwrap();
        assert_eq!(solid(&loaded.content).contains(at(50.0, 50.0)), has_middle);
        assert_told(&loaded, "repaired 1 outline");
    }
}

#[test]
fn what_has_only_a_stroke_or_no_area_is_a_wall_and_an_open_fill_is_closed() {
    let level = load_unpainted(
        "<style>.wall { fill: none } g > * { stroke: black }</style><g>
           <path class='wall' d='M1 1H5V4Z M7 7V9'/><line x1='10' x2='20' y2='5'/>
           <polyline points='30,0 30,5 35,5' fill-opacity='0'/><path d='M50 50h10v10 M70 70h5'/></g>",
    );
    let expected = [
        vec![[1.0, 99.0], [5.0, 99.0], [5.0, 96.0], [1.0, 99.0]],
        vec![[7.0, 93.0], [7.0, 91.0]],
        vec![[10.0, 100.0], [20.0, 95.0]],
        vec![[30.0, 100.0], [30.0, 95.0], [35.0, 95.0]],
        vec![[70.0, 30.0], [75.0, 30.0]],
    ];
    assert_eq!((walls(&level), solid(&level).area()), (expected.to_vec(), 50.0));
}

#[test]
fn curves_are_followed_closely() {
    for (shape, area) in [
        ("<circle cx='5' cy='5' r='2' transform='scale(10)'/>", 400.0 * PI),
        ("<path d='M10 50a30 10 0 0 1 60 0z'/>", 150.0 * PI),
        ("<path d='M0 0Q30 60 60 0'/>", 1200.0),
        ("<path d='M0 0C0 50 50 50 50 0'/>", 1500.0),
    ] {
        let found = solid(&load(shape)).area();
        assert!((found / area - 1.0).abs() < 0.001, "{shape} covers {found}");
    }
}

#[test]
fn text_images_markers_and_hidden_shapes_are_skipped_and_counted() {
    let loaded = try_load_unpainted(&format!(
        "<style>#off {{ display: none }}</style><marker id='tip'>{BLOCK}</marker>
         <text y='9'>Hall</text><image href='a.png' width='9' height='9'/>
         <g id='off'>{BLOCK}</g><g visibility='hidden'>{BLOCK}</g><g opacity='0'>{BLOCK}</g>
         <g fill='transparent'>{BLOCK}</g><g fill='none' stroke='red' stroke-opacity='0'>{BLOCK}</g>
         <g transform='translate(200)'>{BLOCK}</g>
         <g visibility='hidden'><path visibility='visible' d='M1 1H9' stroke='red' marker-end='url(#tip)'/></g>"
    ));
    let loaded = loaded.unwrap();
    assert_eq!(boxes(&loaded.content), [[1.0, 99.0, 9.0, 99.0]]);
    let skipped = "skipped 1 text, 1 image, 1 marker, 5 hidden, empty or malformed shapes, \
        1 shape beside the page";
    assert_eq!(loaded.warnings, [skipped]);
}

#[test]
fn a_backdrop_is_skipped_but_a_frame_or_a_notched_solid_is_not() {
    for backdrop in [
        "<rect width='100%' height='100%' fill='white'/>",
        "<rect x='0.2' y='0.2' width='99.6' height='99.6' rx='3' stroke='red'/>",
        "<path d='M-1e6 -1e6H1e6V1e6H-1e6'/>",
    ] {
        let loaded = try_load_unpainted(&format!("{backdrop}{BLOCK}")).unwrap();
        assert_eq!(solid(&loaded.content).area(), 200.0);
        assert_told(&loaded, "1 backdrop");
    }
    let pageless = load_page("", &format!("<rect width='100%' height='100%'/>{BLOCK}")).unwrap();
    assert_eq!(solid(&pageless.content).area(), 200.0);
    assert_eq!(solid(&load("<path d='M0 0H100V100H0ZM9 9v5h5v-5'/>")).area(), 9975.0);
    assert_eq!(solid(&load("<path d='M0 0H9v5h5V0H100V100H0Z'/>")).area(), 9975.0);
}

#[test]
fn clip_paths_cut_solids_and_walls() {
    let level = load_unpainted(
        "<clipPath id='left'><rect width='20' height='100'/></clipPath>
         <clipPath id='two' clip-path='url(#left)' transform='translate(0 10)'>
           <rect width='90' height='5' fill='none'/><rect y='20' width='90' height='5'/></clipPath>
         <g clip-path='url(#two)' transform='translate(1 0)'>
           <rect x='10' width='50' height='20'/><path d='M5 0V90' stroke='red'/>
           <rect x='50' y='50' width='5' height='5'/></g>",
    );
    let expected = [[11.0, 85.0, 21.0, 90.0], [6.0, 85.0, 6.0, 90.0], [6.0, 65.0, 6.0, 70.0]];
    assert_eq!(boxes(&level), expected);
}

#[test]
fn a_shape_that_leaves_the_coordinate_range_keeps_its_form_on_the_page() {
    let level = load("<path d='M0 0L1e6 5e5H0Z'/>");
    assert!(solid(&level).contains(at(50.0, 74.9)) && !solid(&level).contains(at(50.0, 75.1)));
    assert_eq!(sides(level.bounds), [0.0, 0.0, 100.0, 100.0]);
}

#[test]
fn no_other_file_is_read() {
    let folder = Folder::new();
    let other =
        folder.write("other.svg", format!("<svg id='a' width='50' height='50'>{BLOCK}</svg>"));
    let other = other.display();
    let linked = format!("<image href='{other}' width='50' height='50'/><use href='{other}#a'/>");
    assert!(load(&linked).obstacles.is_empty());
    let entity = format!("<!DOCTYPE svg [<!ENTITY e SYSTEM '{other}'>]>\n<svg>&e;</svg>");
    assert_refused(drawings::load("a.svg", entity), Some(2), "entity");
}

#[test]
fn nesting_ends_at_the_limit() {
    let nested = |depth| format!("{}{BLOCK}{}", "<g>".repeat(depth), "</g>".repeat(depth));
    assert_eq!(load(&nested(126)).obstacles.len(), 1);
    assert_refused(try_load(&nested(127)), Some(2), "limit of 128");
    assert_refused(try_load(&nested(200_000)), Some(2), "limit of 128");
    let link =
        |nth| format!("<clipPath id='c{nth}' clip-path='url(#c{})'>{BLOCK}</clipPath>", nth + 1);
    assert_refused(try_load(&(0..9999).map(link).collect::<String>()), Some(2), "limit of 128");
}

#[test]
fn what_multiplies_is_refused() {
    let tower = |storey: &dyn Fn(usize) -> String| (1..30).map(storey).collect::<String>();
    let uses =
        tower(&|n| format!("<g id='g{n}'>{}</g>", format!("<use href='#g{}'/>", n - 1).repeat(9)));
    let clips = tower(&|n| {
        let parts = format!("<rect class='k{n}' width='1' height='1'/>").repeat(9);
        format!(
            "<style>.k{n} {{ clip-path: url(#g{}) }}</style>\
             <clipPath id='g{n}' clipPathUnits='objectBoundingBox'>{parts}</clipPath>",
            n - 1
        )
    });
    for content in [uses, clips] {
        assert_refused(try_load(&format!("<g id='g0'>{BLOCK}</g>{content}")), Some(2), "multiply");
    }
    let laughs = tower(&|n| format!("<!ENTITY e{n} '{}'>", format!("&e{};", n - 1).repeat(9)));
    let wide = format!("<!ENTITY e29 '{}'>", "x".repeat(100_000));
    for (entities, times) in [(laughs, 1), (wide, 100_000)] {
        let text = format!(
            "<!DOCTYPE svg [<!ENTITY e0 'x'>{entities}]><svg>{}</svg>",
            "&e29;".repeat(times)
        );
        assert_refused(drawings::load("a.svg", text), Some(1), "multiply");
    }
    let circle = "<g id='a'><use href='#b'/></g><g id='b'><use href='#c'/></g><g id='c'><use href='#a'/></g>";
    assert_refused(try_load(circle), None, "refers to itself");
}

#[test]
fn what_would_take_for_ever_is_refused() {
    let deep = format!("{}{}", "<g>".repeat(99), "</g>".repeat(99));
    let wide = "<g class='a'/>".repeat(50_000);
    for (sheet, content) in [
        (format!("x{} {{ fill: red }}", " g".repeat(30)), &deep),
        (format!("{}g {{ fill: red }}", "g+".repeat(9999)), &wide),
        (format!("g {{ {} }}", "fill: red;".repeat(2000)), &wide),
        (".a { clip-path: url(#b) }".repeat(7000), &wide),
        ("a!b{;:}\n".repeat(99_999), &deep),
    ] {
        assert_refused(try_load(&format!("<style>{sheet}</style>{content}")), None, "style sheet");
    }
    for shape in ["<circle r='1e37'/>", "<path d='M0 0A1.5.5e60 0 1 1 1e59 9'/>"] {
        assert_refused(try_load(shape), Some(2), "out of range");
    }
    let link = |nth| format!("<linearGradient id='g{nth}' href='#g{}'/>", nth + 1);
    assert_refused(try_load(&(0..9999).map(link).collect::<String>()), Some(2), "limit of 128");
}

#[test]
fn a_clip_path_counts_once_however_many_shapes_it_clips() {
    let dots = "<rect x='40' y='40' width='1' height='1' clip-path='url(#c)'/>".repeat(8000);
    let level =
        load(&format!("<clipPath id='c'><circle cx='50' cy='50' r='49'/></clipPath>{dots}"));
    assert_eq!(level.obstacles.len(), 8000);
}

#[test]
fn a_fault_is_named_with_its_line() {
    assert_refused(try_load("<g>\n</h>"), Some(3), "expected 'g' tag");
    assert_refused(load_page("width='0' height='5'", BLOCK), Some(1), "width and height");
    assert_refused(drawings::load("a.svg", "\n<html/>"), Some(2), "not SVG");
    assert_refused(drawings::load("a.svg", "<svg>\n<g>"), Some(2), "cut off");
}

#[test]
fn reading_leaves_the_panic_hook_alone() {
    // The hook is the process's, so the test runs again in a process of its own.
    const ALONE: &str = "WIGGLE_TEST_ALONE";
    if std::env::var_os(ALONE).is_none() {
        let mut again = std::process::Command::new(std::env::current_exe().unwrap());
        let output = again.arg("reading_leaves_the_panic_hook").env(ALONE, "").output().unwrap();
        return assert!(String::from_utf8_lossy(&output.stdout).contains("1 passed"));
    }
    let (sender, panics) = std::sync::mpsc::channel();
    std::panic::set_hook(Box::new(move |_| sender.send(()).unwrap()));
    let text = include_str!("../../fuzz/samples/svg/pattern-of-no-size.svg");
    assert_refused(drawings::load("a.svg", text), None, "out of the range of numbers");
    assert_eq!(panics.try_iter().count(), 1);
}
