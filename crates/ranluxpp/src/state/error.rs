//! Why a state could not be saved or loaded.

use std::path::Path;
use std::{fmt, io};

/// Why a state could not be saved or loaded. It displays as one line with the cause.
#[derive(Debug)]
pub struct Error {
    message: String,
    hint: Option<Hint>,
    io: Option<io::Error>,
}

/// What an ambiguous state leaves open.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Hint {
    /// The engine.
    Engine,
    /// The format.
    Format,
    /// The engine and the format. Naming either of them settles the other.
    Both,
}

impl Error {
    /// What the caller has to name, if the state was valid in more than one way.
    pub fn missing_hint(&self) -> Option<Hint> {
        self.hint
    }

    /// The operating system's error, if the file failed rather than its contents.
    pub fn io_error(&self) -> Option<&io::Error> {
        self.io.as_ref()
    }

    pub(super) fn new(message: String) -> Self {
        Self {
            message,
            hint: None,
            io: None,
        }
    }

    pub(super) fn ambiguous(message: String, hint: Hint) -> Self {
        Self {
            hint: Some(hint),
            ..Self::new(message)
        }
    }

    pub(super) fn while_doing(self, verb: &str, path: &Path) -> Self {
        let path = on_one_line(&path.to_string_lossy());
        Self {
            message: format!("cannot {verb} the state '{path}': {self}"),
            ..self
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

impl From<crate::Error> for Error {
    fn from(error: crate::Error) -> Self {
        Self::new(error.to_string())
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self {
            message: error.to_string(),
            hint: None,
            io: Some(error),
        }
    }
}

/// Returns an [`Error`] with a formatted message.
macro_rules! refuse {
    ($($message:tt)*) => {
        return Err($crate::state::Error::new(format!($($message)*)))
    };
}
pub(super) use refuse;

/// A word of the input, made safe and short enough for a message.
pub(super) fn quoted(word: &str) -> String {
    match word.char_indices().nth(40) {
        Some((end, _)) => format!("'{}...'", on_one_line(&word[..end])),
        None => format!("'{}'", on_one_line(word)),
    }
}

/// "a", "a or b", "a, b or c".
pub(super) fn one_of(choices: impl IntoIterator<Item = impl ToString>) -> String {
    let choices: Vec<String> = choices.into_iter().map(|c| c.to_string()).collect();
    match choices.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} or {last}", rest.join(", ")),
        _ => choices.concat(),
    }
}

fn on_one_line(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}
