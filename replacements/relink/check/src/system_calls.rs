//! The filter that keeps the child from creating or changing any file, by any name.
//!
//! The child may use its memory and the files that it has, which are `/dev/null` and a pipe. Opening
//! any file gives it `/dev/null`, so that a routine that keeps a log runs on. Every other system
//! call fails. This guards against side effects, and not against a program that means harm.

use std::ffi::{c_int, c_long, c_ulong};
use std::io;
use std::mem::offset_of;

use libc::*;

/// A filter can make a call return no other value than 0, so this is the file that `open` gives.
pub(crate) const NOWHERE: c_int = 0;

const ALLOWED: &[c_long] = &[
    SYS_read,
    SYS_write,
    SYS_writev,
    SYS_lseek,
    SYS_close,
    SYS_dup,
    SYS_pipe2,
    SYS_brk,
    #[cfg(any(target_pointer_width = "64", target_arch = "x86_64"))]
    SYS_mmap,
    #[cfg(any(target_arch = "x86", target_arch = "arm", target_arch = "powerpc"))]
    SYS_mmap2,
    SYS_mremap,
    SYS_munmap,
    SYS_futex,
    SYS_membarrier,
    SYS_clock_gettime,
    SYS_getpid,
    SYS_gettid,
    SYS_rt_sigaction,
    SYS_rt_sigprocmask,
    SYS_rt_sigreturn,
    SYS_exit,
    SYS_exit_group,
];

/// These do nothing, and return 0.
const IGNORED: &[c_long] = &[
    SYS_openat,
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    SYS_open,
    SYS_ftruncate,
    SYS_fsync,
    SYS_fdatasync,
];

/// The result of a system call, or the error that it left in `errno`.
pub(crate) fn checked(result: c_int) -> io::Result<c_int> {
    match result {
        ..0 => Err(io::Error::last_os_error()),
        _ => Ok(result),
    }
}

fn instruction(code: u32, k: u32, skipped_if_unequal: u8) -> sock_filter {
    let (code, jt, jf) = (code as u16, 0, skipped_if_unequal);
    sock_filter { code, jt, jf, k }
}

/// Puts the filter on this process for good.
pub(crate) fn restrict() -> io::Result<()> {
    let load = |offset: usize| instruction(BPF_LD | BPF_W | BPF_ABS, offset as u32, 0);
    let only_if = |value: c_long, length| instruction(BPF_JMP | BPF_JEQ, value as u32, length);
    let end_with = |action: u32| instruction(BPF_RET, action, 0);
    let low_half = if cfg!(target_endian = "big") { 4 } else { 0 };

    let mut filter = vec![
        load(offset_of!(seccomp_data, nr)),
        // `NOWHERE` stays open for the next `open`.
        only_if(SYS_close, 4),
        load(offset_of!(seccomp_data, args) + low_half),
        only_if(NOWHERE.into(), 1),
        end_with(SECCOMP_RET_ERRNO),
        load(offset_of!(seccomp_data, nr)),
    ];
    for (calls, action) in [(ALLOWED, SECCOMP_RET_ALLOW), (IGNORED, SECCOMP_RET_ERRNO)] {
        filter.extend((calls.iter()).flat_map(|&call| [only_if(call, 1), end_with(action)]));
    }
    filter.push(end_with(SECCOMP_RET_ERRNO | ENOENT as u32));

    let program = sock_fprog {
        len: filter.len() as u16,
        filter: filter.as_mut_ptr(),
    };
    let (no, yes): (c_ulong, c_ulong) = (0, 1);
    // SAFETY: these calls change only this process, and the kernel copies the filter.
    unsafe {
        checked(prctl(PR_SET_NO_NEW_PRIVS, yes, no, no, no))?;
        checked(prctl(
            PR_SET_SECCOMP,
            c_ulong::from(SECCOMP_MODE_FILTER),
            &raw const program,
        ))?;
    }
    Ok(())
}
