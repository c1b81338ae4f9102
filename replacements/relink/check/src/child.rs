//! A child process in which the program's routines can print, stop or crash unnoticed.

use std::ffi::c_int;
use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::FromRawFd;
use std::{mem, ptr};

use crate::verdict::Verdict;

const SECONDS_ALLOWED: u32 = 20;

/// Runs `work` in a child process, and returns the last verdict that it reported.
pub(crate) fn in_child(work: impl FnOnce(&mut dyn FnMut(Verdict))) -> Option<Verdict> {
    let mut ends = [0; 2];
    // SAFETY: the arguments are valid. The child never returns to the program.
    let child = unsafe {
        // The program is ending, and its handler for this signal must not hear of the child.
        let mut signals = mem::zeroed();
        libc::sigemptyset(&raw mut signals);
        libc::sigaddset(&raw mut signals, libc::SIGCHLD);
        libc::pthread_sigmask(libc::SIG_BLOCK, &raw const signals, ptr::null_mut());
        if libc::pipe(ends.as_mut_ptr()) != 0 {
            return None;
        }
        libc::fork()
    };
    // SAFETY: the pipe is ours.
    let [mut reader, mut writer] = ends.map(|end| unsafe { File::from_raw_fd(end) });
    if child == 0 {
        isolate(ends[1]);
        work(&mut |verdict| drop(writeln!(writer, "{}", verdict.0)));
        // SAFETY: it has no conditions.
        unsafe { libc::_exit(0) }
    }
    drop(writer);
    let mut reports = String::new();
    reader.read_to_string(&mut reports).ok()?;
    if child > 0 {
        // SAFETY: a null status is allowed.
        unsafe { libc::waitpid(child, ptr::null_mut(), 0) };
    }
    reports.lines().last().map(|line| Verdict(line.into()))
}

/// Cuts the child off from the program's files and signal handlers, and limits its time.
fn isolate(kept: c_int) {
    const FATAL: [c_int; 6] = [
        libc::SIGALRM,
        libc::SIGSEGV,
        libc::SIGBUS,
        libc::SIGFPE,
        libc::SIGILL,
        libc::SIGABRT,
    ];
    // SAFETY: these calls change only this process, whose files nothing of ours uses.
    unsafe {
        let nowhere = libc::open(c"/dev/null".as_ptr(), libc::O_RDWR);
        for file in (0..1024).filter(|&file| file != kept) {
            if libc::fcntl(file, libc::F_GETFD) >= 0 {
                libc::dup2(nowhere, file);
            }
        }
        libc::prctl(libc::PR_SET_DUMPABLE, 0 as libc::c_ulong);
        let mut blocked = mem::zeroed();
        libc::sigfillset(&raw mut blocked);
        for signal in FATAL {
            libc::signal(signal, libc::SIG_DFL);
            libc::sigdelset(&raw mut blocked, signal);
        }
        libc::pthread_sigmask(libc::SIG_SETMASK, &raw const blocked, ptr::null_mut());
        libc::alarm(SECONDS_ALLOWED);
    }
}
