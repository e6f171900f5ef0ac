use image::{DynamicImage, GrayImage};
use wiggle_room::formats::{FileError, Loaded, load_level};
use wiggle_room::level::Level;
use wiggle_room::planning::{ConfigurationSpace, Robot, RobotShape};

use super::faults;
use super::{Folder, assert_refused};
use crate::support::{at, for_seeds};

fn load_map(text: &str) -> Result<Level, FileError> {
    Ok(load_level(Folder::new().write("cave.map", text))?.content)
}

/// Whether a speck fits at a place.
fn free_in(level: &Level) -> impl Fn(f64, f64) -> bool + use<> {
    let speck = Robot::new(RobotShape::Disc(0.005)).unwrap();
    let space = ConfigurationSpace::new(&level.room(), &speck, 0.0);
    move |x, y| space.contains(at(x, y))
}

#[test]
fn each_cell_of_a_random_grid_lies_where_the_format_says() {
    for_seeds(100, |random| {
        let (width, height) = (random.usize(1..9), random.usize(1..9));
        let row =
            |_| (0..width).map(|_| random.choice(b"...GS@TOW".map(char::from)).unwrap()).collect();
        let rows: Vec<String> = (0..height).map(row).collect();
        let text = format!("type octile\nheight {height}\nwidth {width}\nmap\n{}", rows.join("\n"));
        let is_free = free_in(&load_map(&text).unwrap());
        for (y, row) in rows.iter().enumerate() {
            for (x, cell) in row.chars().enumerate() {
                assert_eq!(
                    is_free(x as f64 + 0.5, (height - y) as f64 - 0.5),
                    ".GS".contains(cell)
                );
            }
        }
    });
}

#[test]
fn cells_are_traced_into_outlines() {
    let level = load_map("type octile\nheight 3\nwidth 5\nmap\n@@@.T\n@.@..\n@@@..\n").unwrap();
    let corners: Vec<_> =
        level.obstacles.iter().map(|obstacle| obstacle.shape().corners().count()).collect();
    assert_eq!((level.name.as_str(), corners), ("cave", vec![8, 4]));
}

#[test]
fn a_bad_grid_is_refused_with_its_line() {
    let header = "type octile\nheight 2\nwidth 3\nmap\n";
    assert_refused(load_map(""), None, "empty");
    assert_refused(load_map("height 2000000000\n"), Some(1), "limit of 5,000");
    assert_refused(load_map("height 2\nmap\n"), Some(2), "width");
    assert_refused(load_map(&format!("{header}...\n..\n")), Some(6), "2 cells");
    assert_refused(load_map(&format!("{header}...\n")), Some(5), "ends after 1 rows");
    assert_refused(load_map(&format!("{header}...\n...\n...\n")), Some(7), "there are more");
}

const YAML: &str = "image: floor.pgm
resolution: 0.5
origin: [10, 20, 0]
negate: 0
occupied_thresh: 0.65
free_thresh: 0.196
";
/// Two rows of three: free, unknown, free above blocked, free, blocked.
const GREYS: [u8; 6] = [254, 205, 255, 0, 206, 100];

fn load_ros(yaml: &str, image: impl AsRef<[u8]>) -> Result<Loaded<Level>, FileError> {
    let folder = Folder::new();
    folder.write("floor.pgm", image);
    load_level(folder.write("floor.yaml", yaml))
}

fn binary_pgm() -> Vec<u8> {
    [b"P5\n# a comment\n3 2\n255\n".as_slice(), &GREYS].concat()
}

fn png(convert: fn(DynamicImage) -> DynamicImage) -> Vec<u8> {
    let mut bytes = std::io::Cursor::new(Vec::new());
    let image = convert(GrayImage::from_raw(3, 2, GREYS.into()).unwrap().into());
    image.write_to(&mut bytes, image::ImageFormat::Png).unwrap();
    bytes.into_inner()
}

/// Row by row from the top, for the map of [`YAML`].
fn free_pixels(loaded: Loaded<Level>) -> [bool; 6] {
    let is_free = free_in(&loaded.content);
    [0, 1, 2, 3, 4, 5].map(|index| {
        is_free(10.25 + 0.5 * f64::from(index % 3), 20.75 - 0.5 * f64::from(index / 3))
    })
}

#[test]
fn every_kind_of_image_gives_the_same_map() {
    let deep: Vec<u8> = GREYS.iter().flat_map(|&grey| [grey, grey]).collect();
    let images = [
        binary_pgm(),
        b"P2\n3 2 # size\n255\n254 205 255\n  0 206 100\n".to_vec(),
        b"P2 3 2 1000 999 800 1000 0 810 400".to_vec(),
        [b"P5 3 2 65535\n".as_slice(), &deep].concat(),
        png(|image| image),
        png(|image| image.to_rgb8().into()),
        png(|image| image.to_rgba16().into()),
    ];
    for image in images {
        let loaded = load_ros(YAML, image).unwrap();
        assert!(loaded.warnings.is_empty());
        assert_eq!(free_pixels(loaded), [true, false, true, false, true, false]);
    }
}

#[test]
fn transparent_pixels_are_blocked() {
    let image = png(|image| {
        let mut image = image.to_rgba8();
        image.get_pixel_mut(0, 0)[3] = 0;
        image.into()
    });
    assert_eq!(
        free_pixels(load_ros(YAML, image).unwrap()),
        [false, false, true, false, true, false]
    );
}

#[test]
fn negate_is_a_number_or_a_word() {
    for word in ["1", "true", "True", "\"yes\""] {
        let loaded = load_ros(&YAML.replace("negate: 0", &format!("negate: {word}")), binary_pgm());
        assert_eq!(free_pixels(loaded.unwrap()), [false, false, false, true, false, false]);
    }
}

#[test]
fn a_threshold_that_frees_the_unknown_is_warned_of() {
    let loaded = load_ros(&YAML.replace("0.196", "0.25"), binary_pgm()).unwrap();
    assert!(loaded.warnings[0].contains("205"));
    assert!(free_pixels(loaded)[1]);
}

#[test]
fn a_yaw_turns_the_map_about_its_origin_and_blocks_what_lies_beside_it() {
    let yaml = YAML.replace("20, 0]", "20, 0.7853981634]");
    let is_free = free_in(&load_ros(&yaml, binary_pgm()).unwrap().content);
    let turned =
        |x: f64, y: f64| is_free(10.0 + (x - y) / 2f64.sqrt(), 20.0 + (x + y) / 2f64.sqrt());
    assert_eq!([turned(0.25, 0.75), turned(0.75, 0.75), turned(0.75, -0.2)], [true, false, false]);
}

#[test]
fn an_image_from_another_computer_is_found_beside_the_file() {
    for path in ["/home/robot/maps/floor.pgm", "'C:\\maps\\floor.pgm'", "\"./floor.pgm\""] {
        assert!(load_ros(&YAML.replace("floor.pgm", path), binary_pgm()).is_ok(), "{path}");
    }
}

#[test]
fn a_bad_ros_map_is_refused_with_its_line() {
    let edited = |old, new| load_ros(&YAML.replace(old, new), binary_pgm());
    assert_refused(edited("floor.pgm", "gone.pgm"), Some(1), "no such file");
    assert_refused(edited("0.5\n", "-1\n"), Some(2), "resolution");
    assert_refused(edited("0.5\n", "fine\n"), Some(2), "float");
    assert_refused(edited("[10, 20, 0]", "[10]"), Some(3), "origin");
    assert_refused(edited("0.5\n", "9000\n"), None, "±5,000");
    assert_refused(edited("0.196", "0.9"), Some(6), "occupied_thresh");
    assert_refused(load_ros(YAML, "P5 3 2 255\nab"), Some(1), "not a whole");
    assert_refused(load_ros(YAML, "P5 20000 20000 255\n"), Some(1), "100 million");
    assert_refused(load_ros("", ""), None, "empty");
}

#[test]
fn emitters_are_free_and_unknown_letters_are_warned_of() {
    let loaded = faults::load("emitter.map");
    assert_eq!((loaded.content.level.obstacles, loaded.warnings), (vec![], vec![]));
    let odd = load_level(Folder::new().write("a.map", "height 2\nwidth 3\nmap\n.TW\nx.?")).unwrap();
    faults::assert_says(&odd.warnings[0], &["\"?x\"", "line 5"]);
    assert!(!free_in(&odd.content)(0.5, 0.5));
}

#[test]
fn a_pixel_at_the_threshold_is_free() {
    // 28 of its pixels are black.
    let blocked = super::drawings::solid(&faults::load("ros-free0.yaml").content.level);
    assert_eq!(blocked.area(), 0.28);
    let at_threshold = load_ros(&YAML.replace("0.196", "0.2"), "P2 3 2 255 204 203 255 0 0 0");
    assert_eq!(free_pixels(at_threshold.unwrap()), [true, false, true, false, false, false]);
    let all = YAML.replace("0.196", "1").replace("0.65", "1");
    assert_eq!(
        free_pixels(load_ros(&all, binary_pgm()).unwrap()),
        [true, true, true, false, true, true]
    );
}

#[test]
fn a_bmp_image_and_a_yaw_that_is_no_number_are_read() {
    let [bmp, nan] = ["ros-bmp.yaml", "ros-nan-yaw.yaml"].map(faults::load);
    assert!(!bmp.content.level.obstacles.is_empty());
    assert_eq!(nan.content.level.bounds.min(), at(-1.0, -1.0));
    faults::assert_says(&nan.warnings.concat(), &["yaw", "counts as 0"]);
    for spelling in ["nan", ".nan", ".NaN", "-nan(ind)"] {
        let loaded = load_ros(&YAML.replace("20, 0]", &format!("20, {spelling}]")), binary_pgm());
        assert_eq!(loaded.expect(spelling).content.bounds.min(), at(10.0, 20.0));
    }
    assert_refused(load_ros(&YAML.replace("[10,", "[nan,"), binary_pgm()), Some(3), "origin");
    faults::assert_says(
        &faults::load("ros-yaw.yaml").warnings.concat(),
        &["Nav2's costmap ignores"],
    );
}

#[test]
fn a_map_far_from_the_origin_is_moved_and_keeps_its_frame() {
    let [near, far] = ["ros-bmp.yaml", "ros-far-origin.yaml"].map(faults::load);
    faults::assert_says(&far.warnings.concat(), &["moved by", "--frame file"]);
    assert_eq!(far.content.frame.to_file(far.content.level.bounds.min()), [500_000.0, 4_100_000.0]);
    let area = |level| super::drawings::solid(level).area();
    assert_eq!(area(&far.content.level), area(&near.content.level));
}

#[test]
fn a_repeated_key_or_document_is_named_in_plain_words() {
    assert_refused(
        faults::open("ros-dup.yaml").run(),
        Some(7),
        "\"free_thresh\" is a duplicate: give each key once",
    );
    assert_refused(faults::open("ros-docs.yaml").run(), Some(8), "remove this `---`");
}
