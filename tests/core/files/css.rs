//! The CSS of an SVG file, as browsers read it today.

use super::assert_refused;
use super::drawings::{self, assert_told, sides, walls};
use super::faults::{assert_says, plan, status};
use super::painted::{ACROSS, area, load, page};

const POST: &str = "<rect x='900' width='1' height='1' style='fill: black !important'/>";

#[test]
fn every_modern_colour_paints_and_its_white_is_floor() {
    assert_eq!(status(&format!("drawio-lightdark.svg {ACROSS}")), "no_path");
    for (dark, white) in [
        ("light-dark(rgb(0, 0, 0), #fff)", "light-dark(#fff, var(--dark, #121212))"),
        ("rgb(10 20 30 / 90%)", "RGB(100% 100% 100%)"),
        ("hsl(120deg 50% 20%)", "hwb(0 100% 0%)"),
        ("oklch(0.3 0.1 200)", "oklab(1 0 0)"),
        ("lab(20 10 10)", "lch(100 0 0)"),
        ("color(display-p3 0.1 0.2 0.3)", "color(srgb 1 1 1)"),
        ("color-mix(in oklab, red 30%, currentColor)", "color-mix(in srgb, white, black 0%)"),
        ("var(--ink)", "var(--none, var(--paper))"),
        ("CanvasText", "Canvas"),
        ("currentcolor", "#FFFF"),
        ("DimGrey", "rgb(100%, 100%, 100%)"),
        ("rebeccapurple", "#fff icc-color(print, 0, 0, 0, 0)"),
    ] {
        let loaded = load(&format!(
            "<style>:root {{ --paper: var(--white); --white: white; --ink: #222 }}</style>
             <path d='M500 0V600' style='stroke: {dark}'/><rect x='400' y='99' width='200' height='99' style='fill: {white}'/>"
        ));
        assert_eq!(
            (walls(&loaded.content).len(), loaded.content.obstacles.len()),
            (2, 2),
            "{dark}, {white}"
        );
        assert!(!loaded.warnings.concat().contains("cannot be read"), "{:?}", loaded.warnings);
    }
}

#[test]
fn a_colour_that_cannot_be_read_is_ink_on_any_ground() {
    for colour in
        ["blak", "var(--from-the-page)", "url(#gone)", "rgb(from red r g b)", "var(--loop)"]
    {
        let loaded = load(&format!(
            "<rect width='1000' height='600'/><path d='M500 0V600' stroke='{colour}' style='--loop: var(--loop)'/>"
        ));
        assert_eq!(walls(&loaded.content).len(), 1, "{colour}");
        assert_told(&loaded, "counts as ink");
    }
}

#[test]
fn transforms_and_geometry_in_css_place_a_shape() {
    assert_eq!(status(&format!("css-transform.svg {ACROSS}")), "no_path");
    for (style, [left, top, right, bottom]) in [
        ("transform: translate(1in, 50%)", [196.0, 400.0, 216.0, 410.0]),
        (
            "transform: translateX(calc(2 * (10px + 1%))) translateY(-5px)",
            [140.0, 95.0, 160.0, 105.0],
        ),
        ("transform: translate3d(5px, 5px, 0) scale(200%)", [205.0, 205.0, 245.0, 225.0]),
        ("transform: rotate(0.25turn); transform-origin: 100px 100px", [90.0, 100.0, 100.0, 120.0]),
        (
            "transform: rotate(90deg); transform-origin: center; transform-box: fill-box",
            [105.0, 95.0, 115.0, 115.0],
        ),
        ("transform: scaleX(-1); transform-origin: center", [880.0, 100.0, 900.0, 110.0]),
        ("transform: none; translate: 7px 8px; scale: 2", [207.0, 208.0, 247.0, 228.0]),
        (
            "--shift: 3px; transform: matrix(1, 0, 0, 1, 0, 0) translate(var(--shift))",
            [103.0, 100.0, 123.0, 110.0],
        ),
        ("transform: none; x: 5px; width: calc(10% - 1rem)", [5.0, 100.0, 89.0, 110.0]),
    ] {
        let level = load(&format!(
            "<rect x='100' y='100' width='20' height='10' transform='scale(3)' style='{style}'/>"
        ))
        .content;
        assert_eq!(
            sides(level.obstacles[0].bounds()),
            [left, 600.0 - bottom, right, 600.0 - top],
            "{style}"
        );
    }
}

#[test]
fn selectors_and_the_cascade_choose_what_is_filled() {
    let shapes = "<g id='floor' data-kind='wall-inner'><rect class='a b' width='1' height='1'/>
        <rect class='b' x='10' width='2' height='1'/><path d='M20 0h4v1h-4z'/></g><rect x='30' width='8' height='1'/>";
    for (sheet, expected) in [
        (".a.b { fill: red }", 1.0),
        ("g > :not(.a) { fill: red }", 6.0),
        (":is(.a, path) { fill: red }", 5.0),
        (".a ~ * { fill: red }", 6.0),
        (".a + * { fill: red }", 2.0),
        ("g :nth-child(odd) { fill: red }", 5.0),
        ("g rect:last-of-type { fill: red } rect:hover { fill: red }", 2.0),
        ("[data-kind^='WALL' i] path { fill: red }", 4.0),
        ("#floor { .b { fill: red; &amp;.a { fill: none } } > path { FILL: Red } }", 6.0),
        (".b { fill: red } :where(#floor) rect { fill: none }", 3.0),
        ("rect { fill: red !important } .a { fill: none }", 11.0),
        ("@layer base { .b { fill: none } } rect { fill: red }", 11.0),
        (
            "@media screen { path { fill: red } } @media print, (prefers-color-scheme: dark) { rect { fill: red } }",
            4.0,
        ),
        (
            "@supports (fill: red) { /* } */ path { fill: initial } } @font-face { font-family: a }",
            4.0,
        ),
    ] {
        let found = area(&format!("<style>{sheet}</style><svg fill='none'>{shapes}</svg>{POST}"));
        assert_eq!(found - 1.0, expected, "{sheet}");
    }
}

#[test]
fn a_copy_takes_the_variables_of_its_use() {
    let loaded = load(
        "<symbol id='s'><rect width='10' height='10' fill='var(--paint)'/></symbol>
         <use href='#s' style='--paint: red'/><use href='#s' x='50' style='--paint: none'/>",
    );
    assert_eq!(loaded.content.obstacles.len(), 1);
    assert!(!loaded.warnings.concat().contains("ink"), "{:?}", loaded.warnings);
}

#[test]
fn a_style_sheet_in_another_file_is_named_and_not_read() {
    let (answer, messages) = plan(&format!("ext-css.svg {ACROSS}"));
    assert_eq!(answer["status"], "start_blocked");
    assert_says(&messages, &["plan.css", "not read"]);
    for link in [
        "<style>@import url('a.css');</style>",
        "<link xmlns='http://www.w3.org/1999/xhtml' rel='stylesheet' href='a.css'/>",
    ] {
        assert_told(&load(&format!("{link}{POST}")), "\"a.css\" was not read");
    }
    assert_told(&load(&format!("<style>g:has(a) {{ fill: none }}</style>{POST}")), "1 CSS rule");
}

#[test]
fn variables_and_selectors_that_multiply_are_refused() {
    let level =
        |n: usize| format!("<g style='--v{}: {}'>", n + 1, format!("var(--v{n}, x)").repeat(9));
    let variables = (0..30).map(level).collect::<String>() + &"</g>".repeat(30);
    let siblings =
        format!("<style>a{} {{ fill: red }}</style>{}", "~g".repeat(9), "<g/>".repeat(999));
    for content in [variables, siblings] {
        assert_refused(drawings::load("a.svg", page(&content)), None, "style sheet");
    }
    let deep = format!("{}red{}", "light-dark(".repeat(9999), ")".repeat(9999));
    assert_told(&load(&format!("<path d='M0 0H9' stroke='{deep}'/>")), "counts as ink");
}
