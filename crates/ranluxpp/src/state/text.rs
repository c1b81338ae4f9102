//! The one place where bytes become text, whatever system or editor they went through.

use std::fmt::{Display, Write};

/// `bytes` as text with `\n` line ends and no byte-order mark, or `None` if they are binary.
pub(super) fn decode(bytes: &[u8]) -> Option<String> {
    // A byte-order mark overrides UTF-8. Only a comment can hold more than ASCII, so a legacy code
    // page does no harm, and a damaged character stays in sight as U+FFFD.
    let (text, _, _) = encoding_rs::UTF_8.decode(bytes);
    const DOS_END_OF_FILE: char = '\x1a';
    let text = text.trim_end_matches(DOS_END_OF_FILE);
    let binary = text.contains(|c: char| c.is_ascii_control() && !c.is_whitespace());
    (!binary).then(|| text.replace("\r\n", "\n").replace('\r', "\n"))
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
