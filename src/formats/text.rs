//! The one way in which bytes become text, whatever saved them.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::level::TextError;

/// The largest file, in bytes.
const FILE_LIMIT: u64 = 256 << 20;

/// A file's text, with no byte-order mark and with `\n` ending each line.
pub(super) fn read(path: &Path) -> Result<String, TextError> {
    read_bytes(path).map(|bytes| decode(&bytes)).map_err(|cause| TextError::new(None, cause))
}

pub(super) fn read_bytes(path: &Path) -> Result<Vec<u8>, String> {
    let explain = |error: io::Error| match error.kind() {
        io::ErrorKind::NotFound => "there is no such file".to_owned(),
        io::ErrorKind::IsADirectory => "this is a folder, not a file".to_owned(),
        _ => format!("the file cannot be read: {error}"),
    };
    let file = File::open(path).map_err(explain)?;
    check_size(file.metadata().map_err(explain)?.len())?;
    // A pipe or a device has no length to ask for.
    let mut bytes = Vec::new();
    file.take(FILE_LIMIT + 1).read_to_end(&mut bytes).map_err(explain)?;
    check_size(bytes.len() as u64).map(|()| bytes)
}

pub(super) fn check_size(bytes: u64) -> Result<(), String> {
    let cause = "the file is larger than the limit of 256 MB";
    (bytes <= FILE_LIMIT).then_some(()).ok_or_else(|| cause.to_owned())
}

pub(super) fn decode(bytes: &[u8]) -> String {
    // A byte-order mark overrules the guess.
    let (text, _, _) = guess_encoding(bytes).decode(bytes);
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    match text.contains('\r') {
        true => text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"),
        false => text.to_owned(),
    }
}

/// Every format here starts with an ASCII character, which UTF-16 pairs with a zero.
fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, ..] => UTF_16BE,
        _ if std::str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}

/// The lines that are not blank, trimmed, each with its number from 1.
pub(super) fn filled_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty())
}

/// A piece of a file to show in a message, cut short if it is long.
pub(super) fn quoted(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("\"{}…\"", &text[..end]),
        None => format!("\"{text}\""),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_and_line_end_gives_the_same_text() {
        let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| -> Vec<u8> {
            text.encode_utf16().flat_map(order).collect()
        };
        let saved = [
            "café €\nx".into(),
            "\u{feff}café €\r\nx".into(),
            b"caf\xe9 \x80\rx".to_vec(),
            utf16("\u{feff}café €\r\nx", u16::to_le_bytes),
            utf16("\u{feff}café €\nx", u16::to_be_bytes),
            utf16("café €\nx", u16::to_le_bytes),
            utf16("café €\nx", u16::to_be_bytes),
        ];
        for bytes in saved {
            assert_eq!(decode(&bytes), "café €\nx", "from {bytes:?}");
        }
    }
}
