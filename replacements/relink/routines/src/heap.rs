//! An allocator that a signal handler may call, even while the program is inside `malloc`.
//!
//! The routines allocate only a few things that last, and the text of a message. So each gets pages
//! of its own.

use std::alloc::{GlobalAlloc, Layout};
use std::ptr::null_mut;

const SMALLEST_PAGE: usize = 4096;

#[global_allocator]
static PAGES: Pages = Pages;

struct Pages;

// SAFETY: a mapping is large enough, is aligned, and has one user until it is freed.
unsafe impl GlobalAlloc for Pages {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if layout.align() > SMALLEST_PAGE {
            return null_mut();
        }
        let access = libc::PROT_READ | libc::PROT_WRITE;
        let kind = libc::MAP_PRIVATE | libc::MAP_ANON;
        // SAFETY: a new mapping touches no existing memory.
        match unsafe { libc::mmap(null_mut(), layout.size(), access, kind, -1, 0) } {
            libc::MAP_FAILED => null_mut(),
            pages => pages.cast(),
        }
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        // SAFETY: it is a mapping of this size, which the caller has done with.
        unsafe { libc::munmap(memory.cast(), layout.size()) };
    }
}
