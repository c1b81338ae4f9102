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
            let (mut file, temporary) = create_beside(&path, old.is_some())?;
            if let Some(old) = old {
                inherit(&old, &file);
            }
            let waits_for_disk = survives == Survives::PowerCut;
            file.write_all(bytes)
                .and_then(|()| {
                    if waits_for_disk {
                        file.sync_all()
                    } else {
                        Ok(())
                    }
                })
                .and_then(|()| fs::rename(&temporary, &path))
                .inspect_err(|_| _ = fs::remove_file(&temporary))?;
            if waits_for_disk {
                // This keeps the rename. Not every system can, and without it the old file is whole.
                let _ = File::open(directory(&path)).and_then(|directory| directory.sync_all());
            }
            Ok(())
        }
    }
}

/// Fails as [`write()`] would, short of writing.
pub(super) fn check_write(path: &Path) -> io::Result<()> {
    match Target::of(path)? {
        // Opening a named pipe would wait for its reader, and closing it would end that reader's input.
        Target::Stream => Ok(()),
        Target::File { path, .. } => {
            // Where the file can be created but not removed, it cannot be renamed either.
            let (_, temporary) = create_beside(&path, true)?;
            fs::remove_file(temporary)
        }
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

/// Creates a file of an unused name in the target's directory. Nobody else can open a `private` one
/// before it has been given its permissions.
///
/// `tempfile` only finds the name. It would rename and remove the file by an absolute path, which
/// fails where the directories above the working directory cannot be searched.
fn create_beside(target: &Path, private: bool) -> io::Result<(File, PathBuf)> {
    let mut options = OpenOptions::new();
    options.write(true).create_new(true);
    if private {
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    }
    let create = |proposed: &Path| {
        let path = directory(target).join(proposed.file_name().unwrap_or_default());
        Ok((options.open(&path)?, path))
    };
    // The target's own name may be too long to add to.
    tempfile::Builder::new()
        .prefix(".ranluxpp-")
        .suffix(".tmp")
        .disable_cleanup(true)
        .make_in("/", create)
        .map(tempfile::NamedTempFile::into_file)
        .map_err(|error| {
            let message = format!("no file can be created in its directory: {error}");
            io::Error::new(error.kind(), message)
        })
}

fn inherit(old: &File, new: &File) {
    #[cfg(unix)]
    attributes::copy(old, new);
    #[cfg(not(unix))]
    let _ = (old.metadata()).and_then(|old| new.set_permissions(old.permissions()));
}
