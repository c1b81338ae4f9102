//! What these libraries need to know about the program's threads.

use std::time::Duration;

/// A number that no other running thread has. It is an address, so it is never 0.
#[inline(always)]
pub fn id() -> usize {
    let id: usize;
    // On Linux the thread pointer is one instruction away, where `pthread_self` is a call.
    #[cfg(all(target_os = "linux", target_arch = "x86_64"))]
    // SAFETY: the ABI puts the thread pointer at this address.
    unsafe {
        std::arch::asm!("mov {}, fs:0", out(reg) id, options(nostack, readonly, preserves_flags));
    }
    #[cfg(all(unix, not(all(target_os = "linux", target_arch = "x86_64"))))]
    {
        // SAFETY: it has no conditions.
        id = unsafe { libc::pthread_self() } as usize;
    }
    #[cfg(not(unix))]
    {
        thread_local!(static MARK: u8 = const { 0 });
        id = MARK.with(|mark| std::ptr::from_ref(mark).addr());
    }
    id
}

/// Acts as a memory fence in every thread, so that the threads that draw need none.
#[cold]
pub(crate) fn fence_in_all() {
    #[cfg(target_os = "linux")]
    {
        const PRIVATE_EXPEDITED: libc::c_int = 8;
        const REGISTER_PRIVATE_EXPEDITED: libc::c_int = 16;
        // SAFETY: these commands take no pointer.
        let works = |command: libc::c_int| unsafe { libc::syscall(libc::SYS_membarrier, command, 0, 0) } == 0;
        if works(REGISTER_PRIVATE_EXPEDITED) && works(PRIVATE_EXPEDITED) {
            return;
        }
    }
    // A processor holds a store back for microseconds at most, and never across a timer's tick.
    std::thread::sleep(Duration::from_millis(10));
}
