//! What a feature or a collection says about itself, in whatever form it comes.

use serde_json::Value;

use crate::formats::Selector;
use crate::formats::crs::Crs;
use crate::formats::selector::LONGEST_PROPERTY;

/// A member of an inner object is `outer.inner`, and each item of a list counts.
pub(super) fn selectors(id: &Value, properties: &Value) -> Vec<Selector> {
    let mut selectors = Vec::new();
    for (key, value) in properties.as_object().into_iter().flatten() {
        add(key, value, &mut selectors);
    }
    add("id", id, &mut selectors);
    selectors
}

fn add(key: &str, value: &Value, selectors: &mut Vec<Selector>) {
    match value {
        _ if key.len() > LONGEST_PROPERTY => {}
        Value::Null => {}
        Value::Array(items) => items.iter().for_each(|item| add(key, item, selectors)),
        Value::Object(members) => {
            members
                .iter()
                .for_each(|(inner, value)| add(&format!("{key}.{inner}"), value, selectors));
        }

        // OpenStreetMap puts a staircase on `level=0;1`.
        Value::String(text) if key.ends_with("level") => {
            selectors.extend(text.split(';').filter_map(|level| Selector::of_property(key, level)));
        }
        Value::String(text) => selectors.extend(Selector::of_property(key, text)),
        plain => {
            let text = plain.to_string();
            selectors.push(Selector::new(key, text.strip_suffix(".0").unwrap_or(&text)));
        }
    }
}

/// From the `crs` member of the 2008 specification, in any of its forms.
pub(super) fn crs(member: &Value) -> Option<Crs> {
    let properties = &member["properties"];
    let name = [member, &properties["name"], &properties["urn"], &properties["href"]]
        .into_iter()
        .find_map(Value::as_str);
    let code = &properties["code"];
    let code = || code.as_u64().map(|it| it.to_string()).or(code.as_str().map(str::to_owned));
    name.map(str::to_owned).or_else(|| Some(format!("EPSG:{}", code()?))).map(Crs)
}
