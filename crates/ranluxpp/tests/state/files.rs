//! Saving and loading on a real file system.

use std::fs::{self, File, Permissions};
use std::io::{ErrorKind, Write};
use std::os::fd::AsRawFd;
use std::os::unix::fs::{FileTypeExt, PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::thread;

use ranluxpp::state::{self, Format};
use ranluxpp::{Engine, EngineKind};
use rustix::process::{Resource, Rlimit, setrlimit};
use tempfile::tempdir;

use crate::support::{after, assert_refused, checkpoint};

/// Unlike `eprintln!`, this is not captured, so the run's summary can show it.
pub fn skipped(reason: &str) {
    let _ = writeln!(std::io::stderr(), "SKIPPED: {reason}");
}

fn names(directory: &Path) -> Vec<String> {
    let entries = fs::read_dir(directory).unwrap().map(Result::unwrap);
    let mut names: Vec<_> = entries
        .map(|e| e.file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

fn engine(count: u64) -> Engine {
    after(EngineKind::Swb16, count)
}

fn save(count: u64, path: impl AsRef<Path>) -> Result<(), state::Error> {
    state::save(&engine(count), Format::Checkpoint, path)
}

fn check(path: impl AsRef<Path>) -> Result<(), state::Error> {
    state::check_save(&engine(0), Format::Checkpoint, path)
}

fn load(path: impl AsRef<Path>) -> Engine {
    state::load(path, None, None).unwrap().0
}

#[test]
fn a_path_is_loaded_and_saved_again_and_nothing_else_appears() {
    let scratch = tempdir().unwrap();
    let directory = scratch.path();
    let name = "n".repeat(255);
    let path = directory.join(&name);
    check(&path).unwrap();
    assert!(names(directory).is_empty());
    save(0, &path).unwrap();
    for count in 1..4 {
        check(&path).unwrap();
        let mut resumed = load(&path);
        resumed.next_f64();
        state::save(&resumed, Format::Checkpoint, &path).unwrap();
        assert_eq!(load(&path), engine(count));
    }
    assert_eq!(names(directory), [name]);
}

#[test]
fn a_reader_sees_only_whole_states_while_others_save() {
    let scratch = tempdir().unwrap();
    let directory = scratch.path();
    let path = &directory.join("state");
    save(1, path).unwrap();
    thread::scope(|scope| {
        let writers =
            [1, 2].map(|n| scope.spawn(move || (0..20).for_each(|_| save(n, path).unwrap())));
        while !writers.iter().all(|writer| writer.is_finished()) {
            let seen = load(path);
            assert!(seen == engine(1) || seen == engine(2));
        }
    });
    assert_eq!(names(directory), ["state"]);
}

#[test]
fn links_are_followed_and_kept() {
    let scratch = tempdir().unwrap();
    let directory = scratch.path();
    fs::create_dir(directory.join("runs")).unwrap();
    symlink("runs/latest", directory.join("state")).unwrap();
    symlink("7", directory.join("runs/latest")).unwrap();
    // The first save makes the file at the end of the links, and the second replaces it.
    for count in [1, 2] {
        save(count, directory.join("state")).unwrap();
        assert_eq!(load(directory.join("runs/7")), engine(count));
        assert!(directory.join("state").is_symlink() && directory.join("runs/latest").is_symlink());
    }
    symlink("loop", directory.join("loop")).unwrap();
    assert_refused(save(1, directory.join("loop")), "symbolic links");
}

#[test]
fn permissions_are_kept_and_obeyed() {
    let scratch = tempdir().unwrap();
    let path = scratch.path().join("state");
    save(0, &path).unwrap();
    for mode in [0o600, 0o666] {
        fs::set_permissions(&path, Permissions::from_mode(mode)).unwrap();
        save(1, &path).unwrap();
        assert_eq!(path.metadata().unwrap().permissions().mode() & 0o777, mode);
    }
    fs::set_permissions(&path, Permissions::from_mode(0o444)).unwrap();
    if File::options().write(true).open(&path).is_ok() {
        skipped("write protection does not bind this user");
        return;
    }
    assert_refused(check(&path), "denied");
    assert_refused(save(2, &path), "denied");
    assert_eq!(load(&path), engine(1));
}

#[test]
fn a_refused_save_touches_nothing() {
    let scratch = tempdir().unwrap();
    let directory = scratch.path();
    let path = directory.join("state");
    save(1, &path).unwrap();
    assert_refused(state::save(&engine(2), Format::Gsl, &path), "cannot hold");
    assert_refused(
        state::check_save(&engine(2), Format::Gsl, &path),
        "cannot hold",
    );
    let bad_paths = [
        (directory.to_owned(), "is a directory"),
        (
            directory.join("absent/state"),
            "absent/state': no file can be created",
        ),
        (directory.join("absent/"), "does not end in a file's name"),
        (directory.join("state/inside"), "Not a directory"),
        (PathBuf::new(), "does not end in a file's name"),
    ];
    for (bad, cause) in bad_paths {
        assert_refused(check(&bad), cause);
        assert_refused(save(2, &bad), cause);
    }
    assert_eq!(names(directory), ["state"]);
    assert_eq!(load(&path), engine(1));
}

/// Runs itself again under a limit on file size, which fails a write halfway as a full disk does.
/// If the limit's signal is not ignored, it kills the process there instead.
#[test]
fn the_old_state_outlives_a_failed_write_and_a_kill() {
    const TARGET: &str = "RANLUXPP_TEST_LIMITED_SAVE";
    if let Some(path) = std::env::var_os(TARGET) {
        // The shell cannot set it, since an emulator writes files of its own as it starts.
        let limit = Rlimit {
            current: Some(512),
            maximum: Some(512),
        };
        setrlimit(Resource::Fsize, limit).unwrap();
        return assert_refused(save(2, path), "too large");
    }
    let scratch = tempdir().unwrap();
    let directory = scratch.path();
    let path = directory.join("state");
    save(1, &path).unwrap();
    let run_limited = |setup: &str| {
        let script = format!("{setup}; ulimit -c 0; exec $EMULATOR \"$0\" --exact \"$1\"");
        let mut command = Command::new("sh");
        command
            .args(["-c", &script])
            .arg(std::env::current_exe().unwrap());
        command.arg("files::the_old_state_outlives_a_failed_write_and_a_kill");
        command.env(TARGET, &path).output().unwrap()
    };

    let failed = run_limited("trap '' XFSZ");
    assert!(
        String::from_utf8_lossy(&failed.stdout).contains("1 passed"),
        "{failed:?}"
    );
    assert_eq!(names(directory), ["state"]);
    assert_eq!(load(&path), engine(1));

    let killed = run_limited("true");
    if killed.status.success() {
        skipped("the signal for an oversized file is ignored here");
        return;
    }
    assert_eq!(killed.status.code(), None, "{killed:?}");
    assert_eq!(load(&path), engine(1));
    assert_eq!(names(directory).len(), 2, "the kill came within the write");
    save(3, &path).unwrap();
    assert_eq!(load(&path), engine(3));
}

#[test]
fn a_named_pipe_is_written_and_not_replaced() {
    let scratch = tempdir().unwrap();
    let path = &scratch.path().join("pipe");
    assert!(Command::new("mkfifo").arg(path).status().unwrap().success());
    check(path).unwrap();
    thread::scope(|scope| {
        scope.spawn(|| save(1, path).unwrap());
        assert_eq!(load(path), engine(1));
    });
    assert!(path.metadata().unwrap().file_type().is_fifo());
}

#[test]
fn a_redirected_descriptor_keeps_the_numbers_before_the_state() {
    let scratch = tempdir().unwrap();
    let directory = scratch.path();
    let mut output = File::create(directory.join("output")).unwrap();
    output.write_all(b"0.5\n").unwrap();
    // The same kind of link as /dev/stdout.
    symlink(
        format!("/dev/fd/{}", output.as_raw_fd()),
        directory.join("stdout"),
    )
    .unwrap();
    save(1, directory.join("stdout")).unwrap();
    let written = fs::read_to_string(directory.join("output")).unwrap();
    assert_eq!(written, format!("0.5\n{}", checkpoint(&engine(1))));
}

#[test]
fn a_failed_load_names_the_file_and_the_cause() {
    let scratch = tempdir().unwrap();
    let directory = scratch.path();
    let load = |name: &str| state::load(directory.join(name), None, None);
    let error = load("absent\n").unwrap_err();
    assert_eq!(error.io_error().unwrap().kind(), ErrorKind::NotFound);
    assert_refused::<()>(Err(error), "absent");
    assert_refused(load("."), "directory");

    // Sparse, and far too long to read.
    File::create(directory.join("huge"))
        .unwrap()
        .set_len(1 << 36)
        .unwrap();
    let error = load("huge").unwrap_err();
    fs::remove_file(directory.join("huge")).unwrap();
    assert!(error.io_error().is_none());
    assert_refused::<()>(Err(error), "huge': too large");

    let ranlxd = after(EngineKind::Ranlxd, 1);
    state::save(&ranlxd, Format::Luscher34, directory.join("open")).unwrap();
    assert_eq!(
        load("open").unwrap_err().missing_hint(),
        Some(state::Hint::Engine)
    );
}

#[test]
fn a_trailer_is_written_only_where_it_can_be_read_again() {
    let scratch = tempdir().unwrap();
    let path = &scratch.path().join("run.rndm");
    let engine = after(EngineKind::ClhepRanlux, 5);
    let cached = "RANDGAUSS NO_CACHED_GAUSSIAN: 0 \n";
    state::save_with_trailer(&engine, Format::Clhep, path, cached).unwrap();
    assert_refused(
        state::save_with_trailer(&engine, Format::Clhep, path, "7"),
        "32 numbers",
    );
    assert_refused(
        state::save_with_trailer(&engine, Format::Checkpoint, path, cached),
        "trailer",
    );
    let loaded = state::load_with_trailer(path, None, None).unwrap();
    assert_eq!(loaded, (load(path), Format::Clhep, cached.to_owned()));
}

/// A job that is started for another user often cannot search the directories above its own.
#[test]
fn a_relative_path_needs_no_right_to_the_directories_above() {
    const CHILD: &str = "RANLUXPP_TEST_CLOSED_PARENT";
    if std::env::var_os(CHILD).is_some() {
        // Root could search any directory.
        #[cfg(target_os = "linux")]
        {
            let mut rights = rustix::thread::capabilities(None).unwrap();
            rights.effective = rustix::thread::CapabilitySet::empty();
            rustix::thread::set_capabilities(None, rights).unwrap();
        }
        fs::set_permissions("..", Permissions::from_mode(0o000)).unwrap();
        let saved = check("state").and(save(0, "state")).and(save(1, "state"));
        fs::set_permissions("..", Permissions::from_mode(0o700)).unwrap();
        return saved.unwrap();
    }
    let scratch = tempdir().unwrap();
    let job = scratch.path().join("job");
    fs::create_dir(&job).unwrap();
    let mut command = Command::new("sh");
    command.args(["-c", "exec $EMULATOR \"$0\" --exact \"$1\""]);
    command.arg(std::env::current_exe().unwrap());
    command.arg("files::a_relative_path_needs_no_right_to_the_directories_above");
    let output = command.env(CHILD, "").current_dir(&job).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    assert_eq!(load(job.join("state")), engine(1));
    assert_eq!(names(&job), ["state"]);
}
