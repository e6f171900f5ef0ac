//! What the RON parser does not tell: a file's comments, and where its parts stand.

use super::tokens::{Token, tokens};
use crate::level::Part;

/// The text of all comments, a line each. A level keeps them at its top, wherever they stood.
pub(super) fn comments(text: &str) -> String {
    let mut lines: Vec<&str> = Vec::new();
    for (_, token) in tokens(text) {
        match token {
            Token::LineComment(line) => {
                lines.push(line.strip_prefix(' ').unwrap_or(line).trim_end())
            }
            Token::BlockComment(block) => lines.extend(block.trim().lines().map(str::trim)),
            _ => {}
        }
    }
    lines.join("\n")
}

/// A token that is no comment.
#[derive(Clone, Copy)]
pub(super) struct Code<'a> {
    pub(super) token: Token<'a>,
    pub(super) offset: usize,
    /// The brackets that are open after it.
    pub(super) depth: usize,
}

pub(super) fn code(text: &str) -> impl Iterator<Item = Code<'_>> {
    let mut depth = 0_usize;
    tokens(text).filter_map(move |(offset, token)| {
        match token {
            Token::LineComment(_) | Token::BlockComment(_) => return None,
            Token::Mark('(' | '[' | '{') => depth += 1,
            Token::Mark(')' | ']' | '}') => depth = depth.saturating_sub(1),
            _ => {}
        }
        Some(Code { token, offset, depth })
    })
}

/// The first token of a part.
pub(super) fn start_of(text: &str, part: Part) -> Option<Code<'_>> {
    let (field, index) = match part {
        Part::Whole => return None,
        Part::Version => ("version", None),
        Part::Puzzle => ("puzzle", None),
        Part::Obstacle(index) => ("obstacles", Some(index)),
        Part::Robot(index) => ("robots", Some(index)),
    };
    let mut code = code(text);
    code.find(|it| it.depth == 1 && it.token == Token::Word(field))?;
    code.next().filter(|it| it.token == Token::Mark(':'))?;
    if let Some(index) = index {
        // The list's bracket stands before its first item, and a comma before each other.
        let leads = |it: &Code| it.depth == 2 && matches!(it.token, Token::Mark('[' | ','));
        code.by_ref().filter(leads).nth(index)?;
    }
    code.next()
}

/// The first token of a move of an obstacle's timetable, or failing that of the obstacle.
pub(super) fn start_of_move(text: &str, obstacle: usize, index: usize) -> Option<Code<'_>> {
    let start = start_of(text, Part::Obstacle(obstacle))?;
    let within =
        code(text).skip_while(|it| it.offset <= start.offset).take_while(|it| it.depth > 2);
    let mut moves = within.skip_while(|it| it.depth != 3 || it.token != Token::Word("moves"));
    let leads = |it: &Code| it.depth == 4 && matches!(it.token, Token::Mark('[' | ','));
    moves.by_ref().filter(leads).nth(index).and_then(|_| moves.next()).or(Some(start))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_are_found_everywhere_but_in_strings() {
        let text = "// One\n//\n//   two\n(name: \"a \\\" // b \\\\\", /* three /* é */ */\n\
                    brief: r#\"\" // c\"#, // four";
        assert_eq!(comments(text), "One\n\n  two\nthree /* é */\nfour");
    }

    #[test]
    fn an_item_is_found_past_strings_comments_and_inner_lists() {
        let text =
            r#"(name: "robots: [", a: (robots: [1]), robots /* , */ : [([2, 3]), /* , */ X])"#;
        assert_eq!(start_of(text, Part::Robot(1)).map(|it| it.offset), text.find('X'));
    }
}
