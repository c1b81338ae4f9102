//! A child process in which the program's routines can print, write files, stop or crash unnoticed.

use std::ffi::c_int;
use std::fs::{self, File};
use std::io::{self, Read};
use std::os::fd::FromRawFd;
use std::{mem, ptr};

use ranluxpp_relink::foreign::say;

use crate::system_calls::{self, checked};
use crate::verdict::Verdict;

const SECONDS_ALLOWED: u32 = 20;
/// It tells the child's verdicts from what the program's routines write to standard error.
const MARK: &str = "ranluxpp-check reports ";

/// Runs `work` in a child process, and returns all that it wrote to standard error.
pub(crate) fn in_child(work: impl FnOnce()) -> io::Result<String> {
    let mut ends = [0; 2];
    // SAFETY: the arguments are valid. The child never returns to the program.
    let (child, [mut reader, writer]) = unsafe {
        // The program is ending, and its handler for this signal must not hear of the child.
        let mut signals = mem::zeroed();
        libc::sigemptyset(&raw mut signals);
        libc::sigaddset(&raw mut signals, libc::SIGCHLD);
        libc::pthread_sigmask(libc::SIG_BLOCK, &raw const signals, ptr::null_mut());
        checked(libc::pipe(ends.as_mut_ptr()))?;
        let files = ends.map(|end| File::from_raw_fd(end));
        (checked(libc::fork())?, files)
    };
    if child == 0 {
        match isolate(ends[1]) {
            Ok(()) => work(),
            Err(error) => report(&without_child(&error)),
        }
        // SAFETY: it has no conditions.
        unsafe { libc::_exit(0) }
    }
    drop(writer);
    let mut output = Vec::new();
    let read = reader.read_to_end(&mut output);
    // SAFETY: a null status is allowed.
    unsafe { libc::waitpid(child, ptr::null_mut(), 0) };
    read.map(|_| String::from_utf8_lossy(&output).into())
}

/// Sends a verdict from the child.
pub(crate) fn report(verdict: &Verdict) {
    say(format_args!("\n{MARK}{}", verdict.0));
}

/// The last verdict in a child's output.
pub(crate) fn last_report(output: &str) -> io::Result<Verdict> {
    let line = (output.lines().rev()).find_map(|line| line.strip_prefix(MARK));
    let line = line.ok_or_else(|| io::Error::other("it ended at once"))?;
    Ok(Verdict(line.into()))
}

pub(crate) fn without_child(error: &io::Error) -> Verdict {
    Verdict::undecided(&format!(
        "the run's numbers were the same, but the check could not make further calls at the end, \
         for want of a child process that is cut off from the program's files ({error})"
    ))
}

/// Cuts the child off from the program's files and signal handlers, and limits its time.
fn isolate(pipe: c_int) -> io::Result<()> {
    redirect_files(pipe)?;
    protect_shared_memory()?;
    end_quietly_on_faults();
    system_calls::restrict()
}

/// Makes the pipe standard error, and every other open file `/dev/null`.
fn redirect_files(pipe: c_int) -> io::Result<()> {
    // SAFETY: these calls change only this process, whose other files nothing of ours uses.
    unsafe {
        checked(libc::dup2(pipe, libc::STDERR_FILENO))?;
        let nowhere = checked(libc::open(c"/dev/null".as_ptr(), libc::O_RDWR))?;
        // The C library's `opendir` allocates, which it allows in a child.
        let names = fs::read_dir("/proc/self/fd")?.map(|entry| Ok(entry?.file_name()));
        let names: Vec<_> = names.collect::<io::Result<_>>()?;
        let files = names.iter().filter_map(|name| name.to_str()?.parse().ok());
        for file in files.chain([system_calls::NOWHERE]) {
            if file != libc::STDERR_FILENO {
                checked(libc::dup2(nowhere, file))?;
            }
        }
    }
    Ok(())
}

/// A write to a shared mapping would reach a file, or another process.
fn protect_shared_memory() -> io::Result<()> {
    for line in String::from_utf8_lossy(&fs::read("/proc/self/maps")?).lines() {
        let mut fields = line.split(['-', ' ']);
        let mut address = || usize::from_str_radix(fields.next()?, 16).ok();
        let access = line.split(' ').nth(1).unwrap_or_default();
        if let (Some(start), Some(end)) = (address(), address())
            && access.contains('w')
            && access.contains('s')
        {
            let pages = ptr::without_provenance_mut(start);
            // SAFETY: none of our own memory is shared, and a write there only ends the child.
            checked(unsafe { libc::mprotect(pages, end - start, libc::PROT_READ) })?;
        }
    }
    Ok(())
}

/// A fault then leaves neither a core file nor a line in the system's log.
fn end_quietly_on_faults() {
    extern "C" fn end(_: c_int) {
        // SAFETY: it has no conditions.
        unsafe { libc::_exit(1) }
    }
    use libc::{SIGABRT, SIGALRM, SIGBUS, SIGFPE, SIGILL, SIGSEGV};
    // SAFETY: these calls change only this process.
    unsafe {
        libc::prctl(libc::PR_SET_DUMPABLE, 0 as libc::c_ulong);
        let mut blocked = mem::zeroed();
        libc::sigfillset(&raw mut blocked);
        for signal in [SIGALRM, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT] {
            libc::signal(signal, end as extern "C" fn(_) as libc::sighandler_t);
            libc::sigdelset(&raw mut blocked, signal);
        }
        libc::pthread_sigmask(libc::SIG_SETMASK, &raw const blocked, ptr::null_mut());
        libc::alarm(SECONDS_ALLOWED);
    }
}
