//! Reading a file up to a limit, and replacing one atomically.
//!
//! The new contents go to a temporary file beside the target, which then takes the target's name
//! in one rename.

#[cfg(unix)]
mod attributes;
#[cfg(target_os = "linux")]
mod linux;

use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};

/// The first `limit` bytes, so that a wrong or endless file is not read whole.
pub(super) fn read(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let file = File::open(path)?;
    file.take(limit as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The worst event after which the file must be whole, as the old one or as the new.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Survives {
    KilledProgram,
    /// This waits for the disk twice, which can take milliseconds.
    PowerCut,
}

pub(super) fn write(path: &Path, bytes: &[u8], survives: Survives) -> io::Result<()> {
    match Target::of(path)? {
        Target::Stream => OpenOptions::new().append(true).open(path)?.write_all(bytes),
        Target::File { path, old } => {
            let mut temporary = Temporary::beside(&path, old.is_some())?;
            if let Some(old) = old {
                temporary.inherit(&old);
            }
            temporary.file.write_all(bytes)?;
            temporary.rename(&path, survives)
        }
    }
}

/// Fails as [`write()`] would, short of writing.
pub(super) fn check_write(path: &Path) -> io::Result<()> {
    match Target::of(path)? {
        // Opening a named pipe would wait for its reader, and closing it would end that reader's input.
        Target::Stream => Ok(()),
        Target::File { path, .. } => Temporary::beside(&path, true).map(drop),
    }
}

enum Target {
    /// A pipe, a device or an open descriptor: a rename would destroy it, or what is behind it.
    Stream,
    /// A regular file, new or `old`, at the end of any symbolic links.
    File { path: PathBuf, old: Option<File> },
}

impl Target {
    fn of(path: &Path) -> io::Result<Self> {
        // This also refuses a loop of links, so the walk below ends.
        let exists = match fs::metadata(path) {
            Ok(old) if old.is_dir() => return Err(ErrorKind::IsADirectory.into()),
            Ok(old) if !old.is_file() => return Ok(Self::Stream),
            Ok(_) => true,
            Err(error) if error.kind() == ErrorKind::NotFound => false,
            Err(error) => return Err(error),
        };
        // `canonicalize` would fail on a link whose file is yet to be made.
        let mut path = path.to_owned();
        loop {
            if exists && is_descriptor(&path) {
                return Ok(Self::Stream);
            }
            match fs::read_link(&path) {
                Ok(next) => path = directory(&path).join(next),
                Err(_) => break,
            }
        }
        let ends_in_name = path.file_name().is_some_and(|name| {
            let whole = path.as_os_str().as_encoded_bytes();
            whole.ends_with(name.as_encoded_bytes())
        });
        if !ends_in_name {
            let message = "the path does not end in a file's name";
            return Err(io::Error::new(ErrorKind::InvalidInput, message));
        }
        // A rename asks only the directory, and would replace a write-protected file.
        let old = exists.then(|| OpenOptions::new().write(true).open(&path));
        let old = old.transpose()?;
        Ok(Self::File { path, old })
    }
}

/// Whether `path` names an open descriptor, as `/dev/stdout` does through `/proc/self/fd/1`.
/// With output redirected, the file behind it holds the run's numbers.
fn is_descriptor(path: &Path) -> bool {
    fs::canonicalize(directory(path)).is_ok_and(|directory| {
        directory == Path::new("/dev/fd")
            || (directory.starts_with("/proc") && directory.ends_with("fd"))
    })
}

fn directory(path: &Path) -> &Path {
    match path.parent() {
        Some(parent) if !parent.as_os_str().is_empty() => parent,
        _ => Path::new("."),
    }
}

/// A new file that is removed unless it is renamed.
///
/// The crate `tempfile` would not do. It makes paths absolute, which breaks a save when the
/// directories above the working directory cannot be searched.
struct Temporary {
    file: File,
    path: Option<PathBuf>,
}

impl Temporary {
    /// Nobody else can open a `private` file before it has been given its permissions.
    fn beside(target: &Path, private: bool) -> io::Result<Self> {
        static COUNTER: AtomicU64 = AtomicU64::new(0);
        let mut options = OpenOptions::new();
        options.write(true).create_new(true);
        if private {
            #[cfg(unix)]
            std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        }
        loop {
            // The target's own name may be too long to add to.
            let count = COUNTER.fetch_add(1, Ordering::Relaxed);
            let name = format!(".ranluxpp-{}-{count}.tmp", std::process::id());
            let path = directory(target).join(name);
            match options.open(&path) {
                Ok(file) => {
                    let path = Some(path);
                    return Ok(Self { file, path });
                }
                // Left by a killed run, or in use on another host that shares the directory.
                Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
                Err(error) => {
                    let message = format!("no file can be created in its directory: {error}");
                    return Err(io::Error::new(error.kind(), message));
                }
            }
        }
    }

    fn inherit(&self, old: &File) {
        #[cfg(unix)]
        attributes::copy(old, &self.file);
        #[cfg(not(unix))]
        let _ = (old.metadata()).and_then(|old| self.file.set_permissions(old.permissions()));
    }

    fn rename(mut self, target: &Path, survives: Survives) -> io::Result<()> {
        if survives == Survives::PowerCut {
            self.file.sync_all()?;
        }
        if let Some(path) = &self.path {
            fs::rename(path, target)?;
        }
        self.path = None;
        if survives == Survives::PowerCut {
            // This keeps the rename. Not every system can, and without it the old file is whole.
            let _ = File::open(directory(target)).and_then(|directory| directory.sync_all());
        }
        Ok(())
    }
}

impl Drop for Temporary {
    fn drop(&mut self) {
        if let Some(path) = &self.path {
            let _ = fs::remove_file(path);
        }
    }
}
