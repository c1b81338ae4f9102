//! The one place where bytes become text, whatever system or editor they went through.

use std::fmt::{Display, Write};

/// `bytes` as text with `\n` line ends and no byte-order mark, or `None` if they are binary.
pub(super) fn decode(bytes: &[u8]) -> Option<String> {
    let text = match bytes {
        // Every format starts with ASCII, so a zero byte shows UTF-16 that has no mark.
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(bytes, u16::from_be_bytes),
        // Only a comment can hold other characters, so a legacy code page does no harm.
        _ => String::from_utf8_lossy(bytes).into_owned(),
    };
    const DOS_END_OF_FILE: char = '\x1a';
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches(DOS_END_OF_FILE);
    let binary = text.contains(|c: char| c.is_ascii_control() && !c.is_whitespace());
    (!binary).then(|| text.replace("\r\n", "\n").replace('\r', "\n"))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (pairs, rest) = bytes.as_chunks();
    let units: Vec<u16> = pairs.iter().map(|&pair| unit(pair)).collect();
    let mut text = String::from_utf16_lossy(&units);
    if !rest.is_empty() {
        // Half a character may be half a digit: keep the damage in sight.
        text.push(char::REPLACEMENT_CHARACTER);
    }
    text
}

/// `items` with `separator` between them.
pub(super) fn join(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    let mut text = String::new();
    for (index, item) in items.into_iter().enumerate() {
        let separator = if index == 0 { "" } else { separator };
        // A string takes every write.
        let _ = write!(text, "{separator}{item}");
    }
    text
}
