//! Why a state could not be saved or loaded.

use std::path::Path;
use std::{fmt, io};

/// Why a state could not be saved or loaded. It displays as one line with the cause.
///
/// Its [`source`](std::error::Error::source) is the [`io::Error`] or the [`crate::Error`] behind
/// it, if there is one.
#[derive(Debug)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    hint: Option<Hint>,
    source: Option<Box<dyn std::error::Error + Send + Sync>>,
}

/// What kind of failure an [`Error`] is. Later releases may add kinds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The file could not be read or written. [`Error::io_error`] says why.
    Io,
    /// The contents are cut short, altered, impossible, or no saved state at all.
    Invalid,
    /// The checkpoint was written by a later release, in a version that this one cannot read.
    NewerVersion,
    /// The contents can be read in several ways. [`Error::missing_hint`] says what to name.
    Ambiguous,
    /// The contents are a state of another engine or format than the one asked for.
    Mismatch,
    /// The format cannot hold this engine, or cannot hold it at its present position.
    Unsupported,
    /// No format has this name.
    UnknownFormat,
}

/// What an ambiguous state leaves open.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Hint {
    /// The engine.
    Engine,
    /// The format.
    Format,
    /// The engine and the format. Naming the engine settles both, and naming the format may.
    Both,
}

impl Error {
    /// What kind of failure this is, for programs. The wording of the message may change.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// What the caller has to name, if the state was valid in more than one way.
    pub fn missing_hint(&self) -> Option<Hint> {
        self.hint
    }

    /// The operating system's error, if the file failed rather than its contents.
    pub fn io_error(&self) -> Option<&io::Error> {
        self.source.as_ref()?.downcast_ref()
    }

    /// The contents are invalid.
    pub(super) fn new(message: String) -> Self {
        Self {
            kind: ErrorKind::Invalid,
            message,
            hint: None,
            source: None,
        }
    }

    pub(super) fn ambiguous(message: String, hint: Hint) -> Self {
        Self {
            hint: Some(hint),
            ..Self::new(message).of_kind(ErrorKind::Ambiguous)
        }
    }

    pub(super) fn of_kind(self, kind: ErrorKind) -> Self {
        Self { kind, ..self }
    }

    /// The same failure in other words.
    pub(super) fn saying(self, message: String) -> Self {
        Self { message, ..self }
    }

    pub(super) fn after(self, context: &str) -> Self {
        let message = format!("{context}: {self}");
        self.saying(message)
    }

    pub(super) fn while_doing(self, verb: &str, path: &Path) -> Self {
        let path = on_one_line(&path.to_string_lossy());
        self.after(&format!("cannot {verb} the state '{path}'"))
    }

    fn caused_by(source: impl std::error::Error + Send + Sync + 'static) -> Self {
        let error = Self::new(source.to_string());
        Self {
            source: Some(Box::new(source)),
            ..error
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(self.source.as_deref()?)
    }
}

impl From<crate::Error> for Error {
    fn from(error: crate::Error) -> Self {
        Self::caused_by(error)
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::caused_by(error).of_kind(ErrorKind::Io)
    }
}

/// Returns an [`Error`] with a formatted message. Its kind is `Invalid`, unless one stands first.
macro_rules! refuse {
    ($kind:ident: $($message:tt)*) => {
        return Err($crate::state::Error::new(format!($($message)*))
            .of_kind($crate::state::ErrorKind::$kind))
    };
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
