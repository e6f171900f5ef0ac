//! Tables of queries that have no header, or can be read in more than one way.

use wiggle_room::formats::{FileError, Loaded, load_queries};
use wiggle_room::geometry::{Point, Rect};

use super::{Folder, assert_refused};
use crate::support::at;

fn load(text: &str) -> Result<Loaded<Vec<[Point; 2]>>, FileError> {
    load_queries(Folder::new().write("q.csv", text), Rect::new(at(0.0, 0.0), at(8.0, 5.0)))
}

#[test]
fn with_no_header_titles_and_empty_columns_are_passed_over() {
    for table in [
        "My trips\n1.5,2,3,-4\n",
        "My trips,,,\nYear,2024,,\n,,,\n1.5,2,3,-4\n",
        "sep=;\n1,5;2;3;-4\n",
        ",1.5,2,3,-4\n",
        "\"1.5\", \"2\", \"3\", \"-4\", a note\n",
    ] {
        assert_eq!(load(table), Ok(vec![[at(1.5, 2.0), at(3.0, -4.0)]].into()), "{table}");
    }
}

#[test]
fn a_row_that_may_be_a_query_or_a_header_is_never_taken_for_a_title() {
    assert_refused(load("n/a,2,3,4\n1,2,3,4"), Some(1), "x0 is \"n/a\"");
    assert_refused(load("1,2,3\n1,2,3,4"), Some(1), "y1 has no value");
    assert_refused(load("to x,to y,from x,from y\n1,2,3,4"), Some(1), "expected a header");
    assert_refused(load("1,2,3,4\n5;6;7;8"), Some(2), "not a number");
    assert_refused(load(",2,3,4\n1,2,3,4"), Some(1), "has no value");
}

#[test]
fn what_is_ambiguous_is_named() {
    assert_refused(load("1,5,2,5,3,5,4,5"), Some(1), "decimal commas");
    assert_refused(load("x0;y0;x1;y1\n2,5;1;1;1\n1.234;1;1;1"), Some(3), "\"1.234\" is ambiguous");
    assert_refused(load("x0,y0,x1,y1\n\"1,234\",2.5,1,1"), Some(2), "\"1,234\" is ambiguous");
    assert_refused(load("x0,y0,x1,y1,note\n1,2,3,4,\"a\n5,6,7,8,b\n"), Some(2), "never closed");
    assert!(load("1.5,2,3,4,9").unwrap().warnings[0].contains("first 4 of 5"));
    assert!(load("x0,y0,x1,y1").unwrap().warnings[0].contains("no query"));
}
