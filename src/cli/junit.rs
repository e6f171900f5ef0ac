//! The results of scenarios as a JUnit file. It has no times, so the same run gives the same file.

use std::io;

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};
use wiggle_room::formats::printable;

/// How one scenario went.
pub(super) struct Case {
    pub(super) file: String,
    pub(super) name: String,
    pub(super) failures: Vec<String>,
    /// It could not be run, and its one failure says why.
    pub(super) is_error: bool,
}

pub(super) fn junit(cases: &[Case]) -> io::Result<String> {
    let errors = cases.iter().filter(|case| case.is_error).count();
    let failures = cases.iter().filter(|case| !case.failures.is_empty()).count() - errors;
    let [tests, failures, errors] = [cases.len(), failures, errors].map(|count| count.to_string());
    let totals =
        [("name", "wiggle-room"), ("tests", &tests), ("failures", &failures), ("errors", &errors)];
    let mut xml = Writer::new_with_indent(Vec::new(), b' ', 2);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    xml.create_element("testsuites").with_attributes(totals).write_inner_content(|xml| {
        let suite = xml.create_element("testsuite").with_attributes(totals);
        suite
            .write_inner_content(|xml| cases.iter().try_for_each(|case| write_case(xml, case)))
            .map(drop)
    })?;
    Ok(String::from_utf8_lossy(&xml.into_inner()).into_owned() + "\n")
}

fn write_case(xml: &mut Writer<Vec<u8>>, case: &Case) -> io::Result<()> {
    let [name, file] = [&case.name, &case.file].map(|it| legal(it));
    let names = [("name", &name[..]), ("classname", "scenarios"), ("file", &file)];
    let element = xml.create_element("testcase").with_attributes(names);
    let lines = Vec::from_iter(case.failures.iter().map(|it| legal(it)));
    let Some(first) = lines.first() else { return element.write_empty().map(drop) };
    let failure = |xml: &mut Writer<_>| {
        let element = xml.create_element(if case.is_error { "error" } else { "failure" });
        element
            .with_attribute(("message", &first[..]))
            .write_text_content(BytesText::new(&lines.join("\n")))
            .map(drop)
    };
    element.write_inner_content(failure).map(drop)
}

/// XML cannot hold control characters or U+FFFE and U+FFFF, even escaped.
fn legal(text: &str) -> String {
    printable(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}
