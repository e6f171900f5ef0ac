//! RON cut into tokens, whether it is valid or not.

const MARKS: [char; 9] = ['(', ')', '[', ']', '{', '}', ',', ':', '/'];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Token<'a> {
    LineComment(&'a str),
    BlockComment(&'a str),
    Mark(char),
    /// A name or a number.
    Word(&'a str),
    String,
}

/// Each with its offset.
pub(super) fn tokens(text: &str) -> impl Iterator<Item = (usize, Token<'_>)> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let here = rest.trim_start();
        let token;
        (token, rest) = split_token(here)?;
        Some((text.len() - here.len(), token))
    })
}

fn split_token(text: &str) -> Option<(Token<'_>, &str)> {
    let first = text.chars().next()?;
    Some(if let Some(comment) = text.strip_prefix("//") {
        let (line, after) = comment.split_once('\n').unwrap_or((comment, ""));
        (Token::LineComment(line), after)
    } else if let Some(comment) = text.strip_prefix("/*") {
        let (block, after) = split_block(comment);
        (Token::BlockComment(block), after)
    } else if MARKS.contains(&first) {
        (Token::Mark(first), &text[1..])
    } else {
        let ends = |it: char| it == '"' || it.is_whitespace() || MARKS.contains(&it);
        let (word, after) = text.split_at(text.find(ends).unwrap_or(text.len()));
        match after.strip_prefix('"') {
            Some(string) => (Token::String, after_string(word, string)),
            None => (Token::Word(word), after),
        }
    })
}

/// The inside of a block comment, and what follows it. Such comments nest.
fn split_block(text: &str) -> (&str, &str) {
    let (mut depth, mut at) = (1, 0);
    while let Some(pair) = text.as_bytes().get(at..at + 2) {
        match pair {
            b"*/" if depth == 1 => return (&text[..at], &text[at + 2..]),
            b"*/" => (depth, at) = (depth - 1, at + 2),
            b"/*" => (depth, at) = (depth + 1, at + 2),
            _ => at += 1,
        }
    }
    (text, "")
}

/// What follows a string. The text before its opening quote says whether it is raw.
fn after_string<'a>(before: &str, string: &'a str) -> &'a str {
    let unfenced = before.trim_end_matches('#');
    if unfenced.ends_with('r') {
        let end = format!("\"{}", &before[unfenced.len()..]);
        return string.split_once(&end).map_or("", |(_, after)| after);
    }
    let mut is_escaped = false;
    let ends = |character| {
        let ends = character == '"' && !is_escaped;
        is_escaped = character == '\\' && !is_escaped;
        ends
    };
    string.split_once(ends).map_or("", |(_, after)| after)
}
