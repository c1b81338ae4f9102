//! Pipes, full disks, terminals and memory.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::{self, Read};
use std::os::unix::ffi::OsStrExt;
use std::process::{Child, Command, Output};

use rustix::pty::{self, OpenptFlags};

use crate::support::{BINARY, Scratch, assert_failure, run, stderr};

/// Reads so many bytes, and then closes the pipe.
fn read_and_hang_up(mut child: Child, bytes: u64) -> (u64, Output) {
    let mut pipe = child.stdout.take().unwrap();
    assert_eq!(
        io::copy(&mut pipe.by_ref().take(bytes), &mut io::sink()).unwrap(),
        bytes
    );
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    let peak_kib = peak.unwrap().trim_end_matches("kB").trim().parse().unwrap();
    drop(pipe);
    (peak_kib, child.wait_with_output().unwrap())
}

#[test]
fn a_pipe_gets_numbers_in_bounded_memory_until_it_closes() {
    for call in [
        "generate --seed 1",
        "generate --seed 1 --type bytes",
        "generate --seed 1 --format npy --count 1e15",
        "generate --seed 1 --type f32 --format binary --threads 2",
        "generate --seed 1 --type int --threads 1000",
        "generate --seed 1 --engine swb-16 --format binary --threads 1000",
        "interleave seeds --width 72",
        "interleave first-blocks --width 2048",
    ] {
        let scratch = Scratch::new();
        let (peak_kib, output) = read_and_hang_up(scratch.command(call).spawn().unwrap(), 40 << 20);
        assert!(peak_kib < 32 << 10, "{call}: {peak_kib} KiB");
        assert_eq!(
            (output.status.code(), &*stderr(&output)),
            (Some(0), ""),
            "{call}"
        );
    }
}

fn closed_pipe() -> io::PipeWriter {
    io::pipe().unwrap().1
}

#[test]
fn short_answers_survive_a_closed_pipe_and_report_a_full_disk() {
    let scratch = Scratch::new();
    for call in [
        "engines",
        "kernels",
        "multiplier 24",
        "completions bash",
        "bench",
        "--help",
    ] {
        let output = scratch
            .command(call)
            .stdout(closed_pipe())
            .output()
            .unwrap();
        assert_eq!(
            (output.status.code(), &*stderr(&output)),
            (Some(0), ""),
            "{call}"
        );
        let output = scratch.command(call).stdout(full_disk()).output().unwrap();
        assert_failure(&output, 1, &["standard output", "No space left"]);
    }
}

#[test]
fn a_closed_standard_error_is_no_panic() {
    let scratch = Scratch::new();
    for (call, status) in [("generate --count 1", 0), ("generate --count x", 2)] {
        let output = scratch
            .command(call)
            .stderr(closed_pipe())
            .output()
            .unwrap();
        assert_eq!(output.status.code(), Some(status));
    }
}

pub fn full_disk() -> File {
    File::options().write(true).open("/dev/full").unwrap()
}

/// Runs the call where no file can grow past 2 MiB, as on a disk that fills up on the way.
pub fn on_a_small_disk(scratch: &Scratch, call: &str) -> Output {
    let script = format!("trap '' XFSZ; ulimit -f 4096; exec \"$0\" {call}");
    let mut shell = Command::new("sh");
    shell
        .args(["-c", &script, BINARY])
        .current_dir(scratch.path("."));
    shell.output().unwrap()
}

#[test]
fn a_full_disk_is_an_error() {
    let scratch = Scratch::new();
    for call in [
        "generate --seed 1 --count 1",
        "generate --seed 1 --count 0 --format npy",
        "generate --seed 1 --threads 3",
        "interleave seeds --streams 2",
    ] {
        let words = ["/dev/full", "No space left"];
        scratch.fails(&format!("{call} --output /dev/full"), 1, &words);
        let output = scratch.command(call).stdout(full_disk()).output().unwrap();
        assert_failure(&output, 1, &["standard output", "No space left"]);
    }
    for threads in [1, 3] {
        let call = format!("generate --seed 1 --count 1e9 --threads {threads} --output out");
        assert_failure(
            &on_a_small_disk(&scratch, &call),
            1,
            &["cannot write to out"],
        );
    }
}

/// What shows on a new terminal, and the terminal as a program sees it.
fn terminal() -> (File, File) {
    let screen =
        pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
    pty::grantpt(&screen).unwrap();
    pty::unlockpt(&screen).unwrap();
    let name = pty::ptsname(&screen, Vec::new()).unwrap();
    let device = File::options()
        .write(true)
        .open(OsStr::from_bytes(name.as_bytes()));
    (screen.into(), device.unwrap())
}

/// The exit status and all that the call shows, with both of its outputs on a terminal.
fn on_a_terminal(scratch: &Scratch, call: &str) -> (Option<i32>, String) {
    let (mut screen, device) = terminal();
    let mut command = scratch.command(call);
    let mut child = command
        .stdout(device.try_clone().unwrap())
        .stderr(device)
        .spawn()
        .unwrap();
    drop(command);
    let mut shown = Vec::new();
    // A terminal ends with an error, not with an end of file.
    let _ = screen.by_ref().take(1 << 16).read_to_end(&mut shown);
    drop(screen);
    (
        child.wait().unwrap().code(),
        String::from_utf8(shown).unwrap().replace('\r', ""),
    )
}

#[test]
fn a_terminal_gets_ten_numbers_as_text() {
    for number in ["f64", "bytes"] {
        let call = format!("generate --seed 1 --type {number}");
        let (status, shown) = on_a_terminal(&Scratch::new(), &call);
        assert_eq!(status, Some(0));
        assert_eq!(
            shown.as_bytes(),
            run(&format!("{call} --count 10 --format text"))
        );
    }
}

#[test]
fn a_terminal_gets_no_binary() {
    for call in [
        "generate --format binary",
        "generate --format npy",
        "interleave seeds",
    ] {
        let (status, shown) = on_a_terminal(&Scratch::new(), call);
        assert_eq!(status, Some(2));
        assert!(
            shown.contains("terminal") && shown.lines().count() == 1,
            "{shown}"
        );
    }
}

#[test]
fn a_long_write_to_a_file_shows_its_progress() {
    let (mut screen, device) = terminal();
    let scratch = Scratch::new();
    let call = "generate --seed 1 --count 1e9 --output /dev/null";
    let mut child = scratch
        .command(call)
        .env("TERM", "xterm")
        .stderr(device)
        .spawn()
        .unwrap();
    let (mut shown, mut byte) = (Vec::new(), [0]);
    while !shown.ends_with(b"left") && screen.read_exact(&mut byte).is_ok() {
        shown.extend(byte);
    }
    child.kill().unwrap();
    child.wait().unwrap();
    let shown = String::from_utf8_lossy(&shown);
    assert!(shown.contains("% of 1,000,000,000 numbers"), "{shown}");
}
