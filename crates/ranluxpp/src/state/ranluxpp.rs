//! Checkpoints of the paper's generator, which has no other format.

use std::path::Path;

use super::error::{Error, refuse};
use super::{Format, checkpoint, detect, file, read_file};
use crate::Ranluxpp;
use crate::engines::position::{Position, ResiduePosition};

/// These read and write the same checkpoints as the [`state`](crate::state) module does for an
/// [`Engine`](crate::Engine).
impl Ranluxpp {
    /// The text of a checkpoint, to keep inside a file of your own.
    ///
    /// ```
    /// use ranluxpp::Ranluxpp;
    ///
    /// let mut rng = Ranluxpp::new(1);
    /// let mut resumed = Ranluxpp::from_checkpoint(rng.to_checkpoint())?;
    /// assert_eq!(resumed.next_f64(), rng.next_f64());
    /// # Ok::<(), ranluxpp::state::Error>(())
    /// ```
    pub fn to_checkpoint(&self) -> String {
        checkpoint::write(&Position::Residue(self.position()))
    }

    /// The generator that the text of a checkpoint describes.
    ///
    /// # Errors
    /// As for [`state::decode`](super::decode), or if the checkpoint is of another engine than
    /// `ranluxpp` and `ranluxpp-primitive`.
    pub fn from_checkpoint(text: impl AsRef<[u8]>) -> Result<Self, Error> {
        Ok(Self::at(&read(text.as_ref())?))
    }

    /// Writes a checkpoint to a file, atomically as [`state::save`](super::save) does.
    ///
    /// # Errors
    /// If the file or its directory cannot be written.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        file::write(
            path,
            self.to_checkpoint().as_bytes(),
            file::Survives::PowerCut,
        )
        .map_err(|error| Error::from(error).while_doing("save", path))
    }

    /// Reads a checkpoint from a file.
    ///
    /// # Errors
    /// As for [`from_checkpoint`](Self::from_checkpoint), or if the file cannot be read.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        Ok(Self::at(&read_file(path.as_ref(), read)?))
    }
}

fn read(bytes: &[u8]) -> Result<ResiduePosition, Error> {
    match detect(bytes, Some(Format::Checkpoint), None)?.0 {
        Position::Residue(position) => Ok(position),
        Position::Window(position) => refuse!(
            Mismatch: "found a checkpoint of {}, not of ranluxpp or ranluxpp-primitive",
            position.kind
        ),
    }
}
