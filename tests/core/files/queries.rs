use wiggle_room::formats::{FileError, Loaded, load_queries};
use wiggle_room::geometry::{Point, Rect};

use super::faults;
use super::{Folder, assert_refused};
use crate::support::at;

fn load(name: &str, text: &str) -> Result<Loaded<Vec<[Point; 2]>>, FileError> {
    load_queries(Folder::new().write(name, text), Rect::new(at(0.0, 0.0), at(8.0, 5.0)))
}

#[test]
fn a_table_is_read_however_a_spreadsheet_saved_it() {
    let tables = [
        "x0,y0,x1,y1\n1.5,2,3,-4\n",
        "\u{feff}Note,Y1, X1 ,Y0,X0\r\n\"a, b\",-4,3,2,\"1.5\"\r\n",
        "x0;y0;x1;y1\n1,5;2;3;-4\n;;;\n",
        "My queries\n\nx0\ty0\tx1\ty1\n\n1,5\t2\t3\t-4",
        "sep=;\nx0;y0;x1;y1\n1.5;2;3;-4",
        "1.5,2,3,-4,99\n",
        "1,5;2;3;-4\n",
    ];
    for table in tables {
        assert_eq!(
            load("q.csv", table).unwrap().content,
            [[at(1.5, 2.0), at(3.0, -4.0)]],
            "{table}"
        );
    }
}

#[test]
fn a_bad_table_is_refused_with_its_line() {
    let table = |text| load("q.csv", text);
    assert_refused(table(""), None, "empty");
    assert_refused(table("x0,y0,x1\n1,2,3"), Some(1), "no column y1");
    assert_refused(table("x0,y0,x1,y1,x0\n1,2,3,4,5"), Some(1), "more than one column x0");
    assert_refused(table("from,to\n1,2"), Some(1), "expected a header");
    assert_refused(table("x0,y0,x1,y1\n1,2,3,4\n\n1,2,three,4"), Some(4), "x1 is \"three\"");
    assert_refused(table("x0,y0,x1,y1\n1,2,3"), Some(2), "y1 has no value");
    assert_refused(table("x0,y0,x1,y1\n1,5,2,3,4"), Some(2), "decimal commas");
    assert_refused(table("x0,y0,x1,y1\n1,2,3,inf"), Some(2), "finite");
}

#[test]
fn a_scenario_names_the_centres_of_cells_counted_from_the_top() {
    let loaded =
        load("a.map.SCEN", "version 1\n0\tmy maps/a.map\t8\t5\t1\t0\t7\t4\t9.1\n\n").unwrap();
    assert_eq!(loaded, Loaded::from(vec![[at(1.5, 4.5), at(7.5, 0.5)]]));
    let for_another_map = load("a.scen", "version 1\n0 a.map 9 9 1 0 7 4 9.1").unwrap();
    assert!(for_another_map.warnings[0].contains("9×9"));
    assert_refused(load("a.scen", "version 1\n0 a.map 8 5 1 0"), Some(2), "9 fields");
}

#[test]
fn a_scenario_may_name_corners_or_lack_the_map_s_size() {
    let length = |flags| faults::length(&format!("grid.map --robot disc:0.005 --queries {flags}"));
    assert!((length("anyangle.scen --scen corners") - 7.434).abs() < 0.02);
    assert!((length("anyangle.scen") - 6.836).abs() < 0.02);
    assert_eq!(length("v0.scen"), length("anyangle.scen"));
    assert!((length("v0.scen --scale 2 --margin 0.001") - 2.0 * 6.836).abs() < 0.03);
    let spaced = load("a.scen", "version 0\n0 my old maps/a.map 1 0 7 4 9.1").unwrap();
    assert_eq!(spaced, Loaded::from(vec![[at(1.5, 4.5), at(7.5, 0.5)]]));
}

#[test]
fn a_cell_outside_the_map_is_named_with_its_line() {
    let run = faults::program("plan swapped.map --robot disc:0.3 --queries swapped.scen");
    assert!(run.status == 1 && run.output.contains("The goal is blocked"));
    faults::assert_says(&run.messages, &["line 2", "column 1, row 7 is outside the map"]);
}
