//! Choosing among the parts of a drawing.

use wiggle_room::formats::{Import, Imported, Role};

use super::drawings::{sides, solid, walls};
use super::faults::{self, assert_says, length, plan, program, status};
use super::painted::{ACROSS, page};
use super::{Folder, assert_refused, commands};

const FLAT: &str = "<defs><rect id='seat' class='soft' width='4' height='1'/></defs>
    <g id='Walls'><rect id='north' class='outer load' width='100' height='10'/>
      <rect id='door' x='10' width='10' height='10' fill='white'/></g>
    <g id='g2' data-name='Living room' class='movable'><use href='#seat' y='50'/><use href='#seat' y='60'/>
      <rect class='movable' y='70' width='2' height='1' fill='#F00' stroke='blue'/></g>";

fn choose(only: &[&str], roles: &[(&str, Role)]) -> Import {
    let mut import = Import::from_bytes("flat.svg", page(FLAT));
    import.only = only.iter().map(|it| it.parse().unwrap()).collect();
    import.roles = roles.iter().map(|&(it, role)| (it.parse().unwrap(), role)).collect();
    import
}

fn run(import: &Import) -> Imported {
    import.run().unwrap().content
}

#[test]
fn a_skipped_layer_takes_its_door_swing_along() {
    assert_eq!(status(&format!("layers.svg {ACROSS}")), "no_path");
    for flags in [
        "--skip layer=Doors",
        "--only layer=Walls",
        "--skip colour=#808080",
        "--skip layer=Doors --paint ignore",
    ] {
        assert_eq!(length(&format!("layers.svg {ACROSS} {flags}")), 800.0, "{flags}");
    }
    assert_eq!(
        faults::load("librecad-mm.svg").content.selectors()[1],
        ("layer=0".parse().unwrap(), 3)
    );
}

#[test]
fn selectors_choose_by_layer_id_class_colour_and_number() {
    use Role::{Decor, Floor, Wall};
    for (import, area, lines) in [
        (choose(&[], &[]), 910.0, 0),
        (choose(&["layer=Walls"], &[]), 900.0, 0),
        (choose(&["class=load"], &[]), 900.0, 0),
        (choose(&["layer=Living room"], &[("class=soft", Decor)]), 2.0, 0),
        (choose(&["id=seat", "color=Red"], &[]), 10.0, 0),
        (choose(&["colour=#0000ff"], &[]), 0.0, 1),
        (choose(&["paint=line"], &[]), 0.0, 1),
        (choose(&["width=1"], &[]), 0.0, 1),
        (choose(&["id=door"], &[]), 100.0, 0),
        (choose(&["shape=3"], &[]), 4.0, 0),
        (choose(&[], &[("id=door", Decor)]), 1010.0, 0),
        (choose(&[], &[("class=movable", Decor), ("shape=4", Wall)]), 904.0, 0),
        (choose(&[], &[("colour=#ff0000", Floor)]), 908.0, 1),
    ] {
        let level = run(&import).level;
        assert_eq!(
            (solid(&level).area(), walls(&level).len()),
            (area, lines),
            "{:?} {:?}",
            import.only,
            import.roles
        );
    }
}

#[test]
fn each_part_has_its_role_outline_colour_and_selectors() {
    let imported = run(&choose(&[], &[("class=soft", Role::Decor)]));
    let parts = imported.parts().iter().map(|it| (it.role(), it.solid().area(), it.lines().len()));
    let (wall, decor) = (Role::Wall, (Role::Decor, 4.0, 0));
    let expected =
        [(wall, 1000.0, 0), (Role::Floor, 100.0, 0), decor, decor, (wall, 2.0, 0), (wall, 0.0, 1)];
    assert_eq!(parts.collect::<Vec<_>>(), expected);

    let last = imported.part_of(imported.level.obstacles.len() - 1).unwrap();
    let selectors: Vec<_> = imported.selectors_of(last).iter().map(|it| it.to_argument()).collect();
    assert_eq!(
        selectors,
        [
            "shape=5",
            "paint=fill",
            "colour=#ff0000",
            "class=movable",
            "id=g2",
            "'layer=Living room'"
        ]
    );
    assert_eq!(last.colour(), Some([255, 0, 0, 255]));
    let counts: Vec<_> =
        imported.selectors().iter().map(|(it, count)| format!("{it} {count}")).collect();
    for counted in ["class=movable 3", "class=soft 2", "colour=#000000 3", "layer=Walls 2"] {
        assert!(counts.iter().any(|it| it == counted), "{counts:?}");
    }
}

#[test]
fn a_crop_is_in_the_file_s_coordinates() {
    let mut import = choose(&[], &[]);
    (import.options.crop, import.options.scale) = (Some([[30.0, 55.0], [0.0, 20.0]]), 0.1);
    let level = run(&import).level;
    assert_eq!((sides(level.bounds), level.obstacles.len()), ([0.0, 54.5, 3.0, 58.0], 1));
    import.options.crop = Some([[1.0, 2.0], [1.0, 9.0]]);
    assert_refused(import.run(), None, "crop");
}

#[test]
fn a_selector_that_matches_nothing_is_an_error_that_lists_what_there_is() {
    let run = program(&format!("plan layers.svg {ACROSS} --skip layer=doors"));
    assert_eq!(run.status, 2);
    assert_says(&run.messages, &["layer=doors", "layer=Walls, layer=Doors", "mean `Doors`?"]);
    assert_refused(choose(&["shape=6"], &[]).run(), None, "shape=1 to 5");
    assert_says(&program("check grid.map --only a=b").messages, &["no parts"]);
    assert_says(&program("check layers.svg --only Walls").messages, &["KEY=VALUE"]);
}

#[test]
fn parts_are_listed_with_counts_and_nothing_is_written() {
    let folder = Folder::new();
    folder.write("a.svg", page("<g id='a&#x9b;b'><path d='M0 0h9v9'/><path d='M20 0h9v9'/></g>"));
    let listed = commands::run(folder.program(&["import", "a.svg", "--parts", "-o", "a.ron"]));
    assert_eq!((listed.status, folder.0.path().read_dir().unwrap().count()), (0, 1));
    assert_says(&listed.output, &["2  colour=#000000\n", "2  layer=a\\u{9b}b\n"]);
    assert_says(
        &program("import gdal.csv --parts --json").output,
        &[r#""selector":"name=table""#, r#""count":1"#],
    );
}

#[test]
fn a_blocked_end_names_its_part_and_the_selector_that_drops_it() {
    for trip in [
        "layers.svg --robot disc:5 --from 550,350 --to 900,300",
        "gdal.csv --robot disc:0.1 --from 5,5 --to 7,7",
    ] {
        let output = program(&format!("plan {trip}")).output;
        assert!(output.contains("layer=Doors") || output.contains("name=shelf"), "{output}");
        let selector = output.split_once("--skip ").unwrap().1.split(' ').next().unwrap();
        assert_says(&plan(trip).1, &[selector]);
        assert_eq!(status(&format!("{trip} --skip {selector}")), "found");
    }
}

#[test]
fn an_indoor_map_is_warned_of_and_chosen_by_its_properties() {
    let whole = faults::load("indoor-room.geojson");
    assert_says(&whole.warnings.concat(), &["--skip indoor=corridor", "--only level=1"]);
    let trip = "indoor-room.geojson --frame file --robot disc:0.3 --from 10.00005,50.00005 --to 10.00025,50.00005";
    assert_eq!(status(trip), "start_blocked");
    for flag in ["--skip indoor=corridor", "--only level=1"] {
        assert!((16.0..19.0).contains(&length(&format!("{trip} {flag}"))), "{flag}");
    }
}

#[test]
fn properties_of_every_type_are_selectors() {
    let feature = r#"{"type": "Feature", "id": 7, "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 1]]},
        "properties": {"level": "0;1", "height": 2.0, "open": false, "tags": {"door": "yes"}, "use": ["a", "b"], "shape": "L", "no": null}}"#;
    let imported = run(&Import::from_bytes("a.geojson", feature));
    let listed: Vec<_> = imported.selectors().iter().map(|it| it.0.to_string()).collect();
    assert_eq!(
        listed,
        [
            "height=2",
            "id=7",
            "level=0",
            "level=1",
            "open=false",
            "shape=L",
            "tags.door=yes",
            "use=a",
            "use=b"
        ]
    );
    assert_eq!(imported.selectors_of(&imported.parts()[0])[0].to_string(), "shape-number=1");
}

#[test]
fn bytes_lead_to_no_file() {
    let yaml = include_bytes!("../../faults/files/ros-bmp.yaml");
    let beside_its_image = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/faults/files/a.yaml");
    assert_refused(Import::from_bytes(beside_its_image, yaml).run(), Some(1), "another file");
}
