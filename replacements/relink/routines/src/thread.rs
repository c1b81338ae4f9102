//! What these libraries need to know about the program's threads.

#[cfg(target_os = "linux")]
use rustix::thread::{MembarrierCommand, membarrier, membarrier_query};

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

/// Whether the system has [`fence_all`]. Where it has not, every draw makes a fence of its own.
pub(crate) fn can_fence_all() -> bool {
    #[cfg(target_os = "linux")]
    {
        // `OnceLock` could wait for a call that a signal handler has interrupted.
        use std::sync::atomic::{AtomicI8, Ordering::Relaxed};
        /// 1 or 0, or −1 before the system has been asked.
        static HAS_IT: AtomicI8 = AtomicI8::new(-1);
        if HAS_IT.load(Relaxed) < 0 {
            let has_it = membarrier_query().contains_command(MembarrierCommand::PrivateExpedited);
            HAS_IT.store(has_it.into(), Relaxed);
        }
        HAS_IT.load(Relaxed) == 1
    }
    #[cfg(not(target_os = "linux"))]
    cfg!(windows)
}

/// Acts as a memory fence in every thread, so that a thread that draws needs none.
#[cold]
pub(crate) fn fence_all() {
    #[cfg(target_os = "linux")]
    if let Err(error) = membarrier(MembarrierCommand::RegisterPrivateExpedited)
        .and_then(|()| membarrier(MembarrierCommand::PrivateExpedited))
    {
        crate::foreign::stop(
            "membarrier",
            &format_args!("a second thread draws: {error}"),
        );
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
