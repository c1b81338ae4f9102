//! An allocator that a signal handler may call, even while the program is inside `malloc`.
//!
//! Saving or loading a state needs a few small vectors for a moment, and they get one of a fixed
//! set of slots. Everything else is large and long-lived, and gets pages of its own.

use std::alloc::{GlobalAlloc, Layout};
use std::cell::UnsafeCell;
use std::ptr::null_mut;
use std::sync::atomic::{AtomicU32, Ordering};

const SLOTS: usize = u32::BITS as usize;
const SMALLEST_PAGE: usize = 4096;

#[repr(align(64))]
struct Slot(#[allow(dead_code)] [u8; 4096]);

struct Heap {
    /// A bit for each slot.
    taken: AtomicU32,
    slots: UnsafeCell<[Slot; SLOTS]>,
}

// SAFETY: a slot is reached only by the caller that set its bit.
unsafe impl Sync for Heap {}

#[global_allocator]
static HEAP: Heap = Heap {
    taken: AtomicU32::new(0),
    slots: UnsafeCell::new([const { Slot([0; 4096]) }; SLOTS]),
};

impl Heap {
    fn first_slot(&self) -> *mut Slot {
        self.slots.get().cast()
    }

    fn take_slot(&self) -> Option<*mut u8> {
        let set_lowest_zero = |taken: u32| Some(taken | taken.checked_add(1)?);
        let before = (self.taken)
            .fetch_update(Ordering::Acquire, Ordering::Relaxed, set_lowest_zero)
            .ok()?;
        let index = before.trailing_ones() as usize;
        Some(self.first_slot().wrapping_add(index).cast())
    }
}

// SAFETY: a slot or a mapping is large enough, is aligned, and has one user until it is freed.
unsafe impl GlobalAlloc for Heap {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if layout.size() <= size_of::<Slot>()
            && layout.align() <= align_of::<Slot>()
            && let Some(slot) = self.take_slot()
        {
            return slot;
        }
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
        let index = memory.addr().wrapping_sub(self.first_slot().addr()) / size_of::<Slot>();
        if index < SLOTS {
            self.taken.fetch_and(!(1 << index), Ordering::Release);
        } else {
            // SAFETY: what is no slot is a mapping of this size, which the caller has done with.
            unsafe { libc::munmap(memory.cast(), layout.size()) };
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn more_vectors_than_slots_keep_their_contents() {
        let sizes = (0..200_u8).map(|tag| (tag, 1 + usize::from(tag) * 17));
        let vectors: Vec<_> = sizes.map(|(tag, size)| vec![tag; size]).collect();
        for (tag, vector) in vectors.iter().enumerate() {
            assert!(vector.iter().all(|&byte| usize::from(byte) == tag));
        }
    }
}
