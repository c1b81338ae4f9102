//! A sequence lock at which nobody waits. `tests/loom.rs` checks its memory orderings.

use super::atomic::Ordering::{Acquire, Relaxed, Release};
use super::atomic::{AtomicU64, fence};

/// Guards data that are kept in relaxed atomics. It is odd while they are being written.
pub(super) struct Version(pub(super) AtomicU64);

impl Version {
    /// The version of the data, unless they are being written.
    #[inline(always)]
    pub(super) fn before_reading(&self) -> Option<u64> {
        Some(self.0.load(Acquire)).filter(|version| version % 2 == 0)
    }

    /// Whether all that has been read since `version` was given belongs to that version.
    #[inline(always)]
    pub(super) fn is_still(&self, version: u64) -> bool {
        fence(Acquire);
        self.0.load(Relaxed) == version
    }

    /// Calls `write` and returns the new version, unless there is another writer.
    #[inline(always)]
    pub(super) fn write(&self, write: impl FnOnce()) -> Option<u64> {
        let before = self.0.fetch_or(1, Acquire);
        if before % 2 == 1 {
            return None;
        }
        fence(Release);
        write();
        let after = before.wrapping_add(2);
        self.0.store(after, Release);
        Some(after)
    }
}
