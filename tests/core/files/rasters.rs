//! Pictures of plans, traced, and the guide's flat as SVG, PNG and JPEG.

use std::io::Cursor;

use image::{DynamicImage, GrayImage, ImageFormat, Luma, RgbaImage};
use wiggle_room::formats::Import;

use super::against_resvg::paint;
use super::drawings::{sides, solid};
use super::faults::assert_says;
use super::{Folder, assert_refused, commands};
use crate::support::at;

const FLAT: &str = include_str!("../../../docs/flat.svg");

fn encoded(image: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    image.into().write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

fn picture(svg: &str) -> DynamicImage {
    let pixmap = paint(svg, 1.0);
    DynamicImage::from(RgbaImage::from_raw(pixmap.width(), pixmap.height(), pixmap.take()).unwrap())
        .to_rgb8()
        .into()
}

/// A wall 6 thick, and a line 2 thick.
fn sketch(paper: u8, ink: u8) -> GrayImage {
    let is_ink = |x, y| (10..16).contains(&x) && y < 30 || (40..42).contains(&x);
    GrayImage::from_fn(60, 40, |x, y| Luma([if is_ink(x, y) { ink } else { paper }]))
}

fn traced(name: &str, bytes: Vec<u8>, least_wall: u32) -> Vec<[f64; 4]> {
    let mut import = Import::from_bytes(name, bytes);
    import.options.least_wall = Some(least_wall);
    import.run().unwrap().content.level.obstacles.iter().map(|it| sides(it.bounds())).collect()
}

#[test]
fn any_paper_and_ink_give_the_same_walls_to_the_pixel() {
    let clear = RgbaImage::from_fn(60, 40, |x, y| [0, 0, 0, sketch(0, 255)[(x, y)][0]].into());
    for (name, bytes) in [
        ("a.png", encoded(sketch(255, 0), ImageFormat::Png)),
        ("a.PNG", encoded(sketch(250, 200), ImageFormat::Png)),
        ("a.png", encoded(sketch(30, 240), ImageFormat::Png)),
        ("a.png", encoded(clear, ImageFormat::Png)),
        ("a.jpeg", encoded(sketch(190, 60), ImageFormat::Jpeg)),
        ("a.png", encoded(sketch(255, 0), ImageFormat::Jpeg)),
        ("a.bmp", encoded(sketch(255, 0), ImageFormat::Bmp)),
    ] {
        assert_eq!(traced(name, bytes, 3), [[10.0, 10.0, 16.0, 40.0]], "{name}");
    }
}

#[test]
fn the_least_wall_is_exact_upright_and_close_at_any_slant() {
    for (least, count) in [(0, 2), (1, 2), (2, 2), (3, 1), (6, 1), (7, 0), (u32::MAX, 0)] {
        assert_eq!(
            traced("a.png", encoded(sketch(255, 0), ImageFormat::Png), least).len(),
            count,
            "{least}"
        );
    }
    for angle in [10, 22, 45, 70] {
        let svg = format!(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 200 200'><rect x='20' y='94' width='160' height='12' transform='rotate({angle} 100 100)'/></svg>"
        );
        let mut import = Import::from_bytes("a.png", encoded(picture(&svg), ImageFormat::Png));
        import.options.least_wall = Some(10);
        let wall = solid(&import.run().unwrap().content.level);
        assert!(
            wall.polygons().len() == 1 && (wall.area() / 1920.0 - 1.0).abs() < 0.08,
            "{angle}°: {}",
            wall.area()
        );
        assert!(wall.edges().count() < 30, "{angle}°: {}", wall.edges().count());
        import.options.least_wall = Some(14);
        assert!(import.run().unwrap().content.level.obstacles.is_empty(), "{angle}°");
    }
}

#[test]
fn the_threshold_and_the_ink_can_be_set_and_are_told() {
    let mut import = Import::from_bytes("a.png", encoded(sketch(255, 100), ImageFormat::Png));
    assert_says(&import.run().unwrap().warnings[0], &["--ink dark", "--threshold", "--least-wall"]);
    import.options.threshold = Some(99);
    assert!(import.run().unwrap().content.level.obstacles.is_empty());
    (import.options.threshold, import.options.has_light_ink) = (Some(100), Some(true));
    let level = import.run().unwrap().content.level;
    assert!(solid(&level).contains(at(30.0, 20.0)) && !solid(&level).contains(at(13.0, 20.0)));
}

#[test]
fn a_photo_is_turned_the_way_up_that_the_camera_noted() {
    let jpeg = encoded(sketch(255, 0), ImageFormat::Jpeg);
    let quarter_turn =
        b"\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
    let turned = [&jpeg[..2], quarter_turn, &jpeg[2..]].concat();
    let underlay = Import::from_bytes("a.jpg", turned.clone()).underlay().unwrap();
    assert_eq!((underlay.width, underlay.height, underlay.rgba.len()), (40, 60, 9600));
    assert_eq!(traced("a.jpg", turned, 3), [[10.0, 44.0, 40.0, 50.0]]);
}

#[test]
fn a_bad_image_is_refused() {
    let png = encoded(sketch(255, 0), ImageFormat::Png);
    let jpeg = encoded(sketch(255, 0), ImageFormat::Jpeg);
    let (thumbnail, cut) = (b"\xff\xe2\0\x06\xff\xd8\xff\xd9", jpeg.len() - 40);
    for (bytes, cause) in [
        (jpeg[..cut].to_vec(), "cut off"),
        ([&jpeg[..2], thumbnail, &jpeg[2..cut]].concat(), "cut off"),
        (Vec::new(), "empty"),
        (png[..png.len() / 2].to_vec(), "not a whole"),
        (b"P5 20000 20000 255\n".to_vec(), "100 million"),
        (encoded(GrayImage::new(200_000, 1), ImageFormat::Png), "160,000"),
    ] {
        assert_refused(Import::from_bytes("a.png", bytes).run(), None, cause);
    }
}

#[test]
fn the_guide_s_commands_give_what_it_shows() {
    let folder = Folder::new();
    folder.write("flat.svg", FLAT);
    folder.write("flat.png", encoded(picture(FLAT), ImageFormat::Png));
    let guide = include_str!("../../../docs/floor-plans.md");
    let examples: Vec<_> = guide.split("\n$ wiggle-room ").skip(1).collect();
    assert!(examples.len() >= 5);
    for example in examples {
        let mut lines = example.lines().take_while(|line| !line.starts_with("```"));
        let run =
            commands::run(folder.program(&lines.next().unwrap().split(' ').collect::<Vec<_>>()));
        assert!(run.status < 2, "{}", run.messages);
        let shown: Vec<_> = lines.flat_map(|line| line.split('…')).map(str::trim).collect();
        assert_says(&(run.messages + &run.output), &shown);
    }
}

#[test]
fn a_small_sofa_gets_into_the_bedroom_and_a_large_one_jams_at_its_door() {
    let folder = Folder::new();
    folder.write("flat.svg", FLAT);
    folder.write("flat.png", encoded(picture(FLAT), ImageFormat::Png));
    folder.write("flat.jpg", encoded(picture(FLAT), ImageFormat::Jpeg));
    for file in ["flat.svg --skip layer=Doors", "flat.png", "flat.jpg"] {
        // The bedroom's door is 80 wide.
        for (sofa, goal, status) in
            [("160x75", "750,300", 0), ("160x85", "750,300", 1), ("160x85", "430,300", 0)]
        {
            let command = format!(
                "plan {file} --frame file --robot box:{sofa} --turn-steps 4 --from 150,520,90 --to {goal}"
            );
            let run = commands::run(folder.program(&command.split(' ').collect::<Vec<_>>()));
            assert!(
                run.status == status && !run.output.contains("blocked"),
                "{command}: {}",
                run.output
            );
        }
    }
}
