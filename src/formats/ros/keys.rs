//! The keys of a map's YAML file. Whatever is wrong with one is told by its name and its line.

use std::collections::BTreeMap;
use std::fmt::Display;

use serde_json::Value;

use crate::formats::text::{filled_lines, quoted};
use crate::level::{NESTING_LIMIT, TextError, most_like, too_deep};

const KNOWN: [&str; 7] =
    ["image", "resolution", "origin", "negate", "free_thresh", "occupied_thresh", "mode"];

pub(super) struct Keys<'a> {
    yaml: &'a str,
    values: BTreeMap<String, Value>,
}

impl<'a> Keys<'a> {
    pub(super) fn parse(yaml: &'a str) -> Result<Self, TextError> {
        // OpenCV writes a directive of its own, and text from a web page has no-break spaces.
        let plain = yaml.replacen("%YAML:", "#", 1).replace(":\u{a0}", ": ");
        let options = serde_saphyr::options! {
            budget: serde_saphyr::budget! { max_depth: NESTING_LIMIT },
            non_finite_float_policy: serde_saphyr::NonFiniteFloatPolicy::AsString,
        };
        let values = serde_saphyr::from_str_with_options(&plain, options);
        Ok(Self { yaml, values: values.map_err(|error| explain(yaml, &error))? })
    }

    pub(super) fn fault(&self, key: &str, cause: impl Display) -> TextError {
        let starts_with_key = |text: &str| text.trim_start_matches(['"', '\'']).starts_with(key);
        let line = filled_lines(self.yaml).find(|(_, text)| starts_with_key(text));
        TextError::new(line.map(|(line, _)| line), cause)
    }

    /// Tools add keys of their own, so one that looks mistyped is only worth a warning.
    pub(super) fn warnings(&self) -> Vec<String> {
        let warning = |key| {
            let typed = quoted(self.mistyped(key)?);
            Some(format!("the key {typed} is ignored. Did you mean `{key}`?"))
        };
        KNOWN.into_iter().filter_map(warning).collect()
    }

    /// The value of a key that must be there.
    pub(super) fn required<T>(
        &self,
        key: &str,
        read: impl Fn(&Self, &str) -> Result<Option<T>, TextError>,
    ) -> Result<T, TextError> {
        read(self, key)?.ok_or_else(|| match self.mistyped(key) {
            Some(typed) => self.fault(
                typed,
                format!("the key {} is unknown. Did you mean `{key}`?", quoted(typed)),
            ),
            None => self.fault(key, format!("a ROS map needs a value for `{key}`")),
        })
    }

    pub(super) fn text(&self, key: &str) -> Result<Option<String>, TextError> {
        self.read(key, "a text", |value| value.as_str().map(str::to_owned))
    }

    pub(super) fn number(&self, key: &str) -> Result<Option<f64>, TextError> {
        self.read(key, "a finite floating-point number, such as 0.05", number)
    }

    /// `[x, y, yaw]`, of which the yaw may be left out, or not a number.
    pub(super) fn pose(&self, key: &str) -> Result<Option<[f64; 3]>, TextError> {
        self.read(key, "three finite numbers: [x, y, yaw]", |value| match &value.as_array()?[..] {
            [x, y] => Some([number(x)?, number(y)?, 0.0]),
            [x, y, yaw] => {
                Some([number(x)?, number(y)?, number(yaw).or_else(|| not_a_number(yaw))?])
            }
            _ => None,
        })
    }

    /// Tools write it as a number or as a word.
    pub(super) fn flag(&self, key: &str) -> Result<Option<bool>, TextError> {
        self.read(key, "0, 1, false or true", |value| {
            match written(value).to_lowercase().as_str() {
                "0" | "0.0" | "false" | "no" | "off" => Some(false),
                "1" | "1.0" | "true" | "yes" | "on" => Some(true),
                _ => None,
            }
        })
    }

    fn read<T>(
        &self,
        key: &str,
        expected: &str,
        convert: impl Fn(&Value) -> Option<T>,
    ) -> Result<Option<T>, TextError> {
        let checked = |value| {
            let cause = || format!("{key} is {}: expected {expected}", quoted(&written(value)));
            convert(value).ok_or_else(|| self.fault(key, cause()))
        };
        self.values.get(key).filter(|value| !value.is_null()).map(checked).transpose()
    }

    /// What seems to stand for a key that is not there.
    fn mistyped(&self, key: &str) -> Option<&str> {
        let mut typed = self.values.keys().filter(|_| !self.values.contains_key(key));
        typed.find(|typed| most_like(typed, &KNOWN) == Some(key)).map(String::as_str)
    }
}

/// It may stand in quotes.
fn number(value: &Value) -> Option<f64> {
    let number = value.as_f64().or_else(|| value.as_str()?.trim().parse().ok());
    number.filter(|number| number.is_finite())
}

fn not_a_number(value: &Value) -> Option<f64> {
    let word = written(value).to_lowercase();
    word.trim_start_matches(['-', '+', '.']).starts_with("nan").then_some(f64::NAN)
}

fn written(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), str::to_owned)
}

fn explain(yaml: &str, error: &serde_saphyr::Error) -> TextError {
    let line = error.location().map(|location| location.line() as usize).filter(|&line| line > 0);
    let message = error.without_snippet().to_string();
    let cause = message.split(" at line ").next().unwrap_or_default();
    if cause.contains("Depth {") || cause.contains("recursion limit") {
        too_deep(line)
    } else if cause.contains("duplicate") {
        let row = line.and_then(|line| yaml.lines().nth(line - 1)).unwrap_or_default();
        let key = quoted(row.split(':').next().unwrap_or_default().trim());
        TextError::new(
            line,
            format!("the key {key} is a duplicate: give each key once, as `key: value`"),
        )
    } else if cause.contains("multiple") && cause.contains("documents") {
        let rows = filled_lines(yaml).skip_while(|(_, row)| row.starts_with(['-', '#', '%']));
        let second = rows.filter(|(_, row)| row.starts_with("---")).map(|it| it.0).next();
        TextError::new(
            second.or(line),
            "a second YAML document starts here: a map is one, with a `key: value` on each line, so remove this `---` and what follows",
        )
    } else if cause.contains("budget breached") {
        TextError::new(line, format!("the YAML is past a limit of size, or multiplies ({cause})"))
    } else {
        TextError::new(line, format!("this is not valid YAML with a key on each line: {cause}"))
    }
}
