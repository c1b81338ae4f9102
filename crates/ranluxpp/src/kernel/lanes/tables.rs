//! The powers of a multiplier that a fill needs, in static memory that all generators share.
//!
//! A table is built by the first fill that wants it, in a few microseconds, and never changes.
//! Nothing here waits, so signal handlers and forked children are safe: a fill that finds its
//! table half built, or finds no room for it, makes a short one of its own.

use core::cell::UnsafeCell;
use core::mem::MaybeUninit;
use core::sync::atomic::{AtomicU32, Ordering};

use super::group::Group;
use super::matrix::Matrix;
use super::routines::{Lanes, Operands};
use crate::{Kernel, Residue};

/// The multiplier A of a stream.
pub(crate) struct Multiplier<'a> {
    pub(crate) value: &'a Residue,
    /// Under 2^17, and the same only for the same value.
    pub(crate) name: u32,
    /// Whether it is that of some engine's level.
    pub(crate) usual: bool,
}

/// For groups that hold `stride` consecutive blocks of each generator.
#[derive(Clone, Copy)]
pub(super) struct Table<'a> {
    /// For a single generator, the first few groups' powers A¹, A², … in the lanes. A short fill
    /// needs nothing else. For several generators it is empty.
    pub(super) first: &'a [Operands],
    /// Those of A^`stride`, A^(2·`stride`) and so on, up to the first that has no matrix.
    pub(super) matrices: &'a [Matrix],
}

pub(super) struct TableStorage<const FIRST: usize, const MATRICES: usize> {
    first: [MaybeUninit<Operands>; FIRST],
    matrices: [MaybeUninit<Matrix>; MATRICES],
    length: usize,
}

impl<const FIRST: usize, const MATRICES: usize> TableStorage<FIRST, MATRICES> {
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self {
            first: [const { MaybeUninit::uninit() }; FIRST],
            matrices: [const { MaybeUninit::uninit() }; MATRICES],
            length: 0,
        }
    }

    /// Builds a table of `length` matrices, or of one, as far as there is room and they exist.
    #[inline(never)]
    pub(super) fn build(
        &mut self,
        lanes: &Lanes,
        multiplier: &Residue,
        generators: usize,
        length: usize,
    ) -> Table<'_> {
        let powers = |base: Residue| {
            let mut power = None;
            core::iter::repeat_with(move || match &mut power {
                None => *power.insert(base),
                Some(power) => {
                    lanes.kernel.multiply_assign(power, &base);
                    *power
                }
            })
        };
        let (stride, length) = (lanes.count() / generators, length.clamp(1, MATRICES));
        let (mut step, mut group) = (*multiplier, Group::new());
        let wanted = if generators == 1 {
            FIRST * stride
        } else {
            stride
        };
        for (index, power) in (0..wanted).zip(powers(*multiplier)) {
            group.set(lanes.count(), index % stride, &power);
            if index + 1 == stride {
                step = power;
            }
            if (index + 1) % lanes.count() == 0 {
                // SAFETY: every lane has just been set.
                unsafe { lanes.prepare(&group, &mut self.first[index / stride]) };
            }
        }
        let matrices = self.matrices[..length].iter_mut().zip(powers(step));
        self.length = matrices
            .map_while(|(storage, power)| lanes.matrix(&power, storage))
            .count();
        // SAFETY: that table has just been built.
        unsafe { self.table(generators) }
    }

    /// # Safety
    /// A table for this many generators has been built here.
    #[inline]
    unsafe fn table(&self, generators: usize) -> Table<'_> {
        let first = if generators == 1 { FIRST } else { 0 };
        // SAFETY: `build` wrote that many operands and matrices.
        unsafe {
            Table {
                first: core::slice::from_raw_parts(self.first.as_ptr().cast(), first),
                matrices: core::slice::from_raw_parts(self.matrices.as_ptr().cast(), self.length),
            }
        }
    }
}

/// A longer table saves little, since starting again costs less than half a group, and it would
/// crowd the output out of the first cache.
const LENGTH: usize = 24;

/// The first places are kept for the usual multipliers on the best kernel, which need 16 at most,
/// so that a program that tries many p cannot slow those down.
const RESERVED: usize = 16;
/// Each takes 44 KB, of which only those in use take memory under an operating system.
const PLACES: usize = RESERVED + if cfg!(feature = "std") { 32 } else { 2 };

const FREE: u32 = 0;
const BUILDING: u32 = 1 << 31;

/// `FREE`, or what the place's table is for, with `BUILDING` until it is finished.
static KEYS: [AtomicU32; PLACES] = [const { AtomicU32::new(FREE) }; PLACES];
static TABLES: [SharedStorage; PLACES] =
    [const { SharedStorage(UnsafeCell::new(TableStorage::new())) }; PLACES];

struct SharedStorage(UnsafeCell<TableStorage<4, LENGTH>>);

// SAFETY: only the thread that claimed a place's key writes to its table, and others read it only after
// that thread has released the finished key.
unsafe impl Sync for SharedStorage {}

/// The shared table for groups of this many generators.
#[inline(always)]
pub(super) fn shared(
    lanes: &Lanes,
    multiplier: &Multiplier,
    generators: usize,
) -> Option<Table<'static>> {
    let key = multiplier.name << 8 | (lanes.place() << 4 | generators) as u32;
    let reserved = multiplier.usual && lanes.kernel == Kernel::best();
    for place in if reserved { 0 } else { RESERVED }..PLACES {
        let mut found = KEYS[place].load(Ordering::Acquire);
        if found == FREE {
            found = claim(place, key, lanes, multiplier.value, generators);
        }
        if found & !BUILDING == key {
            let storage = TABLES[place].0.get();
            // SAFETY: the finished key says that this table was built, and it never changes.
            return (found == key).then(|| unsafe { (*storage).table(generators) });
        }
    }
    None
}

/// Builds the table unless another thread has taken the place, and returns the place's key.
#[cold]
#[inline(never)]
fn claim(place: usize, key: u32, lanes: &Lanes, multiplier: &Residue, generators: usize) -> u32 {
    #[cfg(vector_kernels)]
    let claimed =
        KEYS[place].compare_exchange(FREE, key | BUILDING, Ordering::Acquire, Ordering::Acquire);
    // This is never reached without vector kernels, and some such targets lack the instruction.
    #[cfg(not(vector_kernels))]
    let claimed: Result<u32, u32> = Err(FREE);

    if let Err(taken) = claimed {
        return taken;
    }
    // SAFETY: claiming the key gave this thread the place.
    unsafe { &mut *TABLES[place].0.get() }.build(lanes, multiplier, generators, LENGTH);
    KEYS[place].store(key, Ordering::Release);
    key
}
