//! What scenario and recording files share with levels: the parser, a version, and lines for faults.

use ron::extensions::Extensions;
use ron::ser::PrettyConfig;
use serde::{Deserialize, Serialize};

use super::skim::{Code, code};
use super::tokens::Token;
use crate::level::{TextError, line_of};

/// Parses a file of some kind, such as "scenario", whose only version is 1.
pub(in crate::level) fn read<'a, T: Deserialize<'a>>(
    text: &'a str,
    kind: &str,
) -> Result<T, TextError> {
    // A newer file may say anything, so its version is the cause, wherever that stands.
    if let Some(Code { token: Token::Word(word), offset, .. }) = value_of(text, "version").next()
        && let Ok(version @ (0 | 2..)) = word.parse::<u64>()
    {
        let cause = match version {
            0 => "there is no version 0: the first is 1".to_owned(),
            _ if value_of(text, "level").chain(value_of(text, "seconds")).next().is_none() => {
                format!("this is no {kind}: it has no `seconds`")
            }
            _ => format!(
                "the {kind} has version {version}, which is newer than this program's 1: \
                 update Wiggle Room to open it"
            ),
        };
        return Err(TextError::new(line_of(text, offset), cause));
    }
    super::parse(text)
}

/// A field to a line, and an item of a list to a line.
pub(in crate::level) fn write(value: &impl Serialize) -> String {
    let options = ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME);
    let layout = PrettyConfig::new().depth_limit(2).new_line("\n");
    options.to_string_pretty(value, layout).expect("it has no map and little depth") + "\n"
}

/// The line on which the value of one of the outermost fields starts.
pub(in crate::level) fn field_line(text: &str, field: &str) -> Option<usize> {
    value_of(text, field).next().map(|start| line_of(text, start.offset))
}

/// The line on which each item starts, of the list in one of the outermost fields.
pub(in crate::level) fn item_lines(text: &str, field: &str) -> Vec<usize> {
    let (mut lines, mut is_due, mut known) = (Vec::new(), false, (0, 1));
    for Code { token, offset, depth } in value_of(text, field).take_while(|it| it.depth >= 2) {
        if is_due {
            known = (offset, known.1 + text[known.0..offset].matches('\n').count());
            lines.push(known.1);
        }
        is_due = depth == 2 && matches!(token, Token::Mark('[' | ','));
    }
    lines
}

/// The tokens from a field's value on.
fn value_of<'a>(text: &'a str, field: &'a str) -> impl Iterator<Item = Code<'a>> {
    code(text).skip_while(move |it| it.depth != 1 || it.token != Token::Word(field)).skip(2)
}
