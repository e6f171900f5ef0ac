//! What the parsers of rules and of values share.

use cssparser::{ParseError, Parser, Token};

pub(super) type Parsed<T> = Result<T, ParseError<()>>;

pub(super) fn invalid<T>() -> Parsed<T> {
    Err(ParseError::unexpected_token())
}

pub(super) fn parse_all<'i, T>(
    text: &'i str,
    parse: impl FnOnce(&mut Parser<'i>) -> Parsed<T>,
) -> Option<T> {
    Parser::new(text).parse_entirely(parse).ok()
}

/// The text of all that is left, without a comment or a space at either end.
pub(super) fn rest<'i>(input: &mut Parser<'i>) -> &'i str {
    text_until(input, |_| false)
}

pub(super) fn text_until<'i>(input: &mut Parser<'i>, ends: impl Fn(&Token) -> bool) -> &'i str {
    input.skip_whitespace();
    let (start, mut text) = (input.position(), "");
    while let Ok(token) =
        input.try_parse(|input| input.next().ok().filter(|it| !ends(it)).cloned().ok_or(()))
    {
        if opens_a_block(&token) {
            _ = input.parse_nested_block(|_| Parsed::Ok(()));
        }
        text = input.slice_from(start);
    }
    text
}

pub(super) fn opens_a_block(token: &Token) -> bool {
    use Token::*;
    matches!(token, Function(_) | ParenthesisBlock | SquareBracketBlock | CurlyBracketBlock)
}
