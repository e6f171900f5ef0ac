//! A file's text on its way to a terminal or a screen.

/// Text from a file made safe for a terminal: its control characters are spelt out.
///
/// ```
/// assert_eq!(wiggle_room::formats::printable("café\x1b[2J"), "café\\u{1b}[2J");
/// ```
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        let turns_the_text = matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        match character.is_control() || turns_the_text {
            true => shown.extend(character.escape_default()),
            false => shown.push(character),
        }
    }
    shown
}
