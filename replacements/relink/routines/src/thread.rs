//! What these libraries need to know about the program's threads.

/// A number that no other running thread has. It is an address, so it is never small.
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

#[cfg(target_os = "linux")]
fn membarrier(command: libc::c_int) -> libc::c_long {
    // SAFETY: no command takes a pointer.
    unsafe { libc::syscall(libc::SYS_membarrier, command, 0, 0) }
}

#[cfg(target_os = "linux")]
const PRIVATE_EXPEDITED: libc::c_int = 8;

/// Whether the system has [`fence_all`]. Where it has not, every draw makes a fence of its own.
pub(crate) fn can_fence_all() -> bool {
    #[cfg(target_os = "linux")]
    {
        use std::sync::atomic::{AtomicI32, Ordering::Relaxed};
        const QUERY: libc::c_int = 0;
        /// The set of commands that the system has, or −1 before it has been asked.
        static COMMANDS: AtomicI32 = AtomicI32::new(-1);
        if COMMANDS.load(Relaxed) < 0 {
            COMMANDS.store(membarrier(QUERY).max(0) as i32, Relaxed);
        }
        COMMANDS.load(Relaxed) & PRIVATE_EXPEDITED != 0
    }
    #[cfg(not(target_os = "linux"))]
    cfg!(windows)
}

/// Acts as a memory fence in every thread, so that a thread that draws needs none.
#[cold]
pub(crate) fn fence_all() {
    #[cfg(target_os = "linux")]
    {
        const REGISTER_PRIVATE_EXPEDITED: libc::c_int = 16;
        if membarrier(REGISTER_PRIVATE_EXPEDITED) != 0 || membarrier(PRIVATE_EXPEDITED) != 0 {
            let error = std::io::Error::last_os_error();
            crate::foreign::stop(
                "membarrier",
                &format_args!("a second thread draws: {error}"),
            );
        }
    }
    #[cfg(windows)]
    {
        #[link(name = "kernel32")]
        unsafe extern "system" {
            safe fn FlushProcessWriteBuffers();
        }
        FlushProcessWriteBuffers();
    }
}
