//! The flags that load and save states, and the library's state errors in the command's words.

use std::path::{Path, PathBuf};

use clap::Args;
use ranluxpp::state::{self, Format, Hint};
use ranluxpp::{Engine, EngineKind};

use crate::args;
use crate::failure::{Failure, Result, note};
use crate::output::draw::Draw;
use crate::output::number::Number;
use crate::output::sink::{Destination, Sink};

#[derive(Args)]
#[command(next_help_heading = "Saved states")]
#[command(group = clap::ArgGroup::new("state").args(["load_state", "save_state"]).multiple(true))]
pub struct Checkpoints {
    /// Continue from this checkpoint, or from another program's state file
    #[arg(long, value_name = "FILE", conflicts_with_all = ["seed", "key", "luxury"])]
    load_state: Option<PathBuf>,

    /// Save the state to this file after the last number. A crash leaves the old file whole
    #[arg(long, value_name = "FILE")]
    save_state: Option<PathBuf>,

    /// The format of both state files [default: that of the loaded file, or else ranluxpp]
    #[arg(long, value_name = "FORMAT", value_parser = args::state_format(), requires = "state")]
    state_format: Option<Format>,
}

/// What a state file held besides its engine.
pub struct Loaded {
    pub format: Format,
    /// The text after a CLHEP state, where CLHEP's distributions keep their cached numbers.
    trailer: String,
}

/// A state that is to be written once all the numbers are.
pub struct PendingSave<'a> {
    path: &'a Path,
    format: Format,
    trailer: String,
}

impl Checkpoints {
    /// The contents of `--load-state`.
    pub fn load(&self, kind: Option<EngineKind>) -> Result<Option<(Engine, Loaded)>> {
        let Some(path) = &self.load_state else {
            return Ok(None);
        };
        // A checkpoint names itself, so beside one the flag can only mean the file to be saved.
        if self.state_format.is_some()
            && self.save_state.is_some()
            && path.is_file()
            && let Ok(loaded) = load(path, Some(Format::Checkpoint), kind, "")
        {
            return Ok(Some(loaded));
        }
        load(path, self.state_format, kind, "--state-format").map(Some)
    }

    /// Refuses to write the numbers over a state, or a state over the numbers.
    pub fn check_apart_from(&self, destination: &Destination) -> Result {
        let files = [
            ("--load-state", &self.load_state),
            ("--save-state", &self.save_state),
        ];
        for (flag, path) in files {
            if let Some(path) = path.as_deref().filter(|path| destination.is(path)) {
                return Err(Failure::Refused(format!(
                    "{flag} {} is the file that the numbers go to; give the numbers and the state a file each",
                    path.display()
                )));
            }
        }
        Ok(())
    }

    /// Finds out now, not after a long run, whether the state after `count` numbers can be saved.
    pub fn plan_save<N: Number>(
        &self,
        engine: &Engine,
        loaded: Option<Loaded>,
        draw: &Draw<N>,
        count: Option<u64>,
    ) -> Result<Option<PendingSave<'_>>> {
        let Some(path) = &self.save_state else {
            return Ok(None);
        };
        let count = count.ok_or_else(|| {
            Failure::refused("--save-state needs --count: an endless stream has no last number")
        })?;
        let (format, trailer) = loaded.map(|file| (file.format, file.trailer)).unzip();
        let format = self.state_format.or(format).unwrap_or(Format::Checkpoint);
        let trailer = trailer.unwrap_or_default();
        let mut at_end = engine.clone();
        draw.skip(&mut at_end, count);
        state::check_save(&at_end, format, path)?;
        Ok(Some(PendingSave {
            path,
            format,
            trailer,
        }))
    }
}

impl PendingSave<'_> {
    /// Saves the engine, provided that all the numbers were `written` and are on the disk.
    pub fn finish(self, written: Result, sink: &Sink, engine: &Engine) -> Result {
        let cause = match written.and_then(|()| sink.sync()) {
            Ok(()) => {
                let saved = save(engine, self.format, self.path, &self.trailer);
                return saved.map_err(|error| Failure::Failed(error.to_string()));
            }
            Err(Failure::ClosedPipe) => "the reader closed the pipe before the last number".into(),
            Err(Failure::Failed(cause) | Failure::Refused(cause)) => cause,
        };
        Err(Failure::Failed(format!(
            "{cause}; the state was not saved to {}",
            self.path.display()
        )))
    }
}

impl Loaded {
    /// Saves the file's `engine` in any format.
    pub fn convert(&self, engine: &Engine, format: Format, path: &Path) -> Result {
        Ok(save(engine, format, path, &self.trailer)?)
    }
}

/// Saves a state with the trailer of the file that it came from, or warns that this is lost.
fn save(
    engine: &Engine,
    format: Format,
    path: &Path,
    trailer: &str,
) -> std::result::Result<(), state::Error> {
    if format == Format::Clhep {
        return state::save_with_trailer(engine, format, path, trailer);
    }
    state::save(engine, format, path)?;
    if let Some(line) = trailer.lines().next() {
        note(format_args!(
            "warning: {} lacks the text that followed the state, such as a cached Gaussian, which only the clhep format can hold: {}",
            path.display(),
            line.trim_end()
        ));
    }
    Ok(())
}

/// Loads a state. Where the file is ambiguous, the error names the flag that settles it.
pub fn load(
    path: &Path,
    format: Option<Format>,
    kind: Option<EngineKind>,
    format_flag: &str,
) -> Result<(Engine, Loaded)> {
    let loaded = state::load_with_trailer(path, format, kind);
    let loaded = loaded.map(|(engine, format, trailer)| (engine, Loaded { format, trailer }));
    loaded.map_err(|error| {
        let flags = match error.missing_hint() {
            None => return error.into(),
            Some(Hint::Engine) => "--engine".to_owned(),
            Some(Hint::Format) => format_flag.to_owned(),
            Some(Hint::Both) => format!("--engine or {format_flag}"),
        };
        Failure::Refused(format!("{error}; give {flags}"))
    })
}

impl From<state::Error> for Failure {
    fn from(error: state::Error) -> Self {
        match error.io_error() {
            Some(_) => Self::Failed(error.to_string()),
            None => Self::refused(error),
        }
    }
}
