//! The vector routines, which `build/lanes/` writes as assembly, and safe calls of them.

use core::mem::MaybeUninit;
use core::ptr::{null, null_mut};

use super::bounds::LIMB_LIMIT;
use super::group::Group;
use super::matrix::{Matrix, Radix};
use super::output_layout::OutputLayout;
use crate::{Kernel, Residue};

/// Keeps vectors within cache lines.
#[repr(C, align(64))]
pub(super) struct Aligned<T>(pub(super) T);

/// A group's states as the sums that the blocks of a product take. Only the routines know their
/// order, and a kernel may use less than all of the room.
pub(super) struct Operands(Aligned<[MaybeUninit<u64>; OPERAND_WORDS]>);
const OPERAND_WORDS: usize = 81 * 8;

/// Declares the routines' type and the macro that defines one, for a calling convention.
macro_rules! with_convention {
    ($abi:literal) => {
        /// Every routine takes a matrix, operands, the group that receives the product, the
        /// group whose columns it reads, the output and the kernel's constants. It ignores those
        /// that it does not need. A cut returns a bit for each lane that must be cut again.
        type Routine = unsafe extern $abi fn(
            *const Matrix, *mut Operands, *mut Group, *const Group, *mut u8, *const u64,
        ) -> u32;

        #[cfg(vector_kernels)]
        macro_rules! routine {
            ($name:ident, $text:literal) => {
                #[unsafe(naked)]
                unsafe extern $abi fn $name(
                    _: *const Matrix, _: *mut Operands, _: *mut Group, _: *const Group,
                    _: *mut u8, _: *const u64,
                ) -> u32 {
                    core::arch::naked_asm!(function_body!($text), options(raw))
                }
            };
        }
    };
}

// Windows would pass the arguments in other registers.
#[cfg(x86_kernels)]
with_convention!("sysv64");
#[cfg(not(x86_kernels))]
with_convention!("C");

/// A kernel's routines that serve every layout of output.
pub(crate) struct Routines {
    /// Its place among the `BUILT` kernels.
    place: usize,
    lanes: usize,
    radix: Radix,
    operand_vectors: usize,
    constants: &'static [u64],
    prepare: Routine,
    multiply: Routine,
}

/// A kernel's routines for one layout.
#[derive(Clone, Copy)]
struct CutRoutines {
    cut: Routine,
    multiply_and_cut: Routine,
}

// A constant for each kernel, `BUILT`, and the `CUT_ROUTINES` of each layout.
include!(concat!(env!("OUT_DIR"), "/routines.rs"));

/// A layout with its routines. Made in a constant, it leaves the other layouts' out of the program.
pub(super) struct Output {
    pub(super) layout: OutputLayout,
    cuts: [CutRoutines; BUILT],
}

impl Output {
    pub(super) const fn of(layout: OutputLayout) -> Self {
        Self {
            layout,
            cuts: CUT_ROUTINES[layout.index()],
        }
    }
}

/// A vector kernel that this CPU runs.
#[derive(Clone, Copy)]
pub(crate) struct Lanes {
    pub(super) kernel: Kernel,
    routines: &'static Routines,
}

impl Lanes {
    /// # Safety
    /// The CPU has the instructions of `routines`.
    #[inline]
    pub(in crate::kernel) unsafe fn new(kernel: Kernel, routines: &'static Routines) -> Self {
        Self { kernel, routines }
    }

    /// The blocks in a group: a power of two.
    #[inline]
    pub(crate) fn count(self) -> usize {
        self.routines.lanes
    }

    #[inline]
    pub(super) fn place(self) -> usize {
        self.routines.place
    }

    #[inline]
    pub(super) fn matrix<'a>(
        self,
        factor: &Residue,
        storage: &'a mut MaybeUninit<Matrix>,
    ) -> Option<&'a Matrix> {
        Matrix::new(self.routines.radix, factor, storage)
    }

    /// Makes a group's states the operands of further products.
    ///
    /// # Safety
    /// This kernel's columns have been written to `group`.
    #[inline]
    pub(super) unsafe fn prepare<'a>(
        self,
        group: &Group,
        storage: &'a mut MaybeUninit<Operands>,
    ) -> &'a Operands {
        let (prepare, constants) = (self.routines.prepare, self.routines.constants.as_ptr());
        let (to, spills) = (storage.as_mut_ptr(), &mut Group::new());
        // SAFETY: `self` is proof of the instructions, and the caller vouches for the columns.
        // The routine writes only to the operands and the spills, and any bytes are `Operands`.
        let operands = unsafe {
            group.debug_check(self.count());
            prepare(null(), to, spills, group, null_mut(), constants);
            storage.assume_init_ref()
        };
        self.debug_check(operands);
        operands
    }

    /// Writes the columns of the product.
    ///
    /// # Safety
    /// This kernel made `matrix` and `operands`.
    #[inline]
    pub(super) unsafe fn multiply(self, matrix: &Matrix, operands: &Operands, product: &mut Group) {
        let (multiply, constants) = (self.routines.multiply, self.routines.constants.as_ptr());
        let operands = core::ptr::from_ref(operands).cast_mut();
        // SAFETY: `self` is proof of the instructions, and the caller vouches for what the
        // routine reads. It writes only to `product`.
        unsafe { multiply(matrix, operands, product, null(), null_mut(), constants) };
    }

    /// Cuts `group` into `numbers`, and returns a bit for each lane that must be cut again. With
    /// `factors`, it writes their product to `next` meanwhile.
    ///
    /// # Safety
    /// This kernel made `factors`, and its columns have been written to `group`. The place of
    /// every lane's numbers, from `numbers` on, is writable.
    #[inline(always)]
    pub(super) unsafe fn cut(
        self,
        output: &Output,
        group: &Group,
        numbers: *mut u8,
        factors: Option<(&Matrix, &Operands)>,
        next: &mut Group,
    ) -> u32 {
        let (cuts, constants) = (output.cuts[self.place()], self.routines.constants.as_ptr());
        // SAFETY: `self` is proof of the instructions, and the caller vouches for the memory.
        // The routines do not write to the operands.
        unsafe {
            group.debug_check(self.count());
            match factors {
                None => (cuts.cut)(null(), null_mut(), next, group, numbers, constants),
                Some((matrix, operands)) => {
                    let operands = core::ptr::from_ref(operands).cast_mut();
                    (cuts.multiply_and_cut)(matrix, operands, next, group, numbers, constants)
                }
            }
        }
    }

    /// In a debug build, checks that operands are within the bounds that the products assume.
    fn debug_check(self, operands: &Operands) {
        if !cfg!(debug_assertions) {
            return;
        }
        let vectors = match self.routines.radix {
            Radix::Limbs => 27,
            Radix::Digits => self.routines.operand_vectors,
        };
        for word in &operands.0.0[..vectors * self.count()] {
            // SAFETY: `prepare` has written that many vectors.
            let word = unsafe { word.assume_init() };
            let within = match self.routines.radix {
                Radix::Limbs => word < 4 * LIMB_LIMIT,
                Radix::Digits => {
                    f64::from_bits(word).abs() <= f64::from(8 << 23) * f64::MIN_POSITIVE
                }
            };
            assert!(within, "an operand is out of bounds");
        }
    }
}
