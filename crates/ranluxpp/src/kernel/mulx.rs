//! The paper's two x86-64 products: `mulx`, and `mulx` with the twin carry chains of `adcx` and
//! `adox`. Each row is assembly because the compiler neither keeps a carry in the flags across a
//! multiplication nor emits `adox`.

use core::arch::asm;

use super::cpu;
use crate::arithmetic::limbs::{self, Limbs, WideLimbs};

/// Proof that the CPU has BMI2.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Mulx(());

/// Proof that the CPU has BMI2 and ADX.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct MulxAdx(());

pub(super) trait Rows: Copy {
    /// Adds `factor`·`right` to `sum`, and returns the tenth limb.
    fn add_row(self, sum: &mut Limbs, factor: u64, right: &Limbs) -> u64;

    #[inline(always)]
    fn product(self, left: &Limbs, right: &Limbs) -> WideLimbs {
        let mut wide = [0; 18];
        let mut sum = [0; 9];
        unroll!(row < 9 => {
            let top = match row {
                // SAFETY: only the two proofs of BMI2 implement this trait.
                0 => unsafe { first_row(&mut sum, left[0], right) },
                _ => self.add_row(&mut sum, left[row], right),
            };
            let [finished, s1, s2, s3, s4, s5, s6, s7, s8] = sum;
            wide[row] = finished;
            sum = [s1, s2, s3, s4, s5, s6, s7, s8, top];
        });
        wide[9..].copy_from_slice(&sum);
        wide
    }

    #[inline(never)]
    fn multiply(self, left: &mut Limbs, right: &Limbs) {
        limbs::reduce(&self.product(left, right), left);
    }
}

/// Sets `sum` to `factor`·`right`, and returns the tenth limb.
///
/// # Safety
/// The CPU has BMI2.
#[inline(always)]
unsafe fn first_row(sum: &mut Limbs, factor: u64, right: &Limbs) -> u64 {
    let top;
    // SAFETY: the caller vouches for BMI2. The block reads only the 72 bytes of `right`, and
    // names every register that it changes.
    unsafe {
        asm!(
            "mulx {1}, {0}, [{right}]",
            "mulx {2}, {low}, [{right} + 8]",  "add {1}, {low}",
            "mulx {3}, {low}, [{right} + 16]", "adc {2}, {low}",
            "mulx {4}, {low}, [{right} + 24]", "adc {3}, {low}",
            "mulx {5}, {low}, [{right} + 32]", "adc {4}, {low}",
            "mulx {6}, {low}, [{right} + 40]", "adc {5}, {low}",
            "mulx {7}, {low}, [{right} + 48]", "adc {6}, {low}",
            "mulx {8}, {low}, [{right} + 56]", "adc {7}, {low}",
            "mulx {high}, {low}, [{right} + 64]", "adc {8}, {low}", "adc {high}, 0",
            out(reg) sum[0], out(reg) sum[1], out(reg) sum[2],
            out(reg) sum[3], out(reg) sum[4], out(reg) sum[5],
            out(reg) sum[6], out(reg) sum[7], out(reg) sum[8],
            high = out(reg) top, low = out(reg) _,
            right = in(reg) right.as_ptr(), in("rdx") factor,
            options(pure, readonly, nostack),
        );
    }
    top
}

impl Mulx {
    pub(super) fn new() -> Option<Self> {
        cpu::features().bmi2.then_some(Self(()))
    }
}

impl MulxAdx {
    pub(super) fn new() -> Option<Self> {
        let features = cpu::features();
        (features.bmi2 && features.adx).then_some(Self(()))
    }
}

impl Rows for Mulx {
    /// The products of the even limbs do not overlap, so one carry chain adds them all. A second
    /// adds those of the odd limbs. Two blocks, because one would need too many registers.
    #[inline(always)]
    fn add_row(self, sum: &mut Limbs, factor: u64, right: &Limbs) -> u64 {
        let mut top;
        // SAFETY: `self` proves BMI2. The blocks read only the 72 bytes of `right`, and name
        // every register that they change.
        unsafe {
            asm!(
                "mulx {high}, {low}, [{right}]",      "add {0}, {low}", "adc {1}, {high}",
                "mulx {high}, {low}, [{right} + 16]", "adc {2}, {low}", "adc {3}, {high}",
                "mulx {high}, {low}, [{right} + 32]", "adc {4}, {low}", "adc {5}, {high}",
                "mulx {high}, {low}, [{right} + 48]", "adc {6}, {low}", "adc {7}, {high}",
                "mulx {high}, {low}, [{right} + 64]", "adc {8}, {low}", "adc {high}, 0",
                inout(reg) sum[0], inout(reg) sum[1], inout(reg) sum[2],
                inout(reg) sum[3], inout(reg) sum[4], inout(reg) sum[5],
                inout(reg) sum[6], inout(reg) sum[7], inout(reg) sum[8],
                high = out(reg) top, low = out(reg) _,
                right = in(reg) right.as_ptr(), in("rdx") factor,
                options(pure, readonly, nostack),
            );
            asm!(
                "mulx {high}, {low}, [{right} + 8]",  "add {0}, {low}", "adc {1}, {high}",
                "mulx {high}, {low}, [{right} + 24]", "adc {2}, {low}", "adc {3}, {high}",
                "mulx {high}, {low}, [{right} + 40]", "adc {4}, {low}", "adc {5}, {high}",
                "mulx {high}, {low}, [{right} + 56]", "adc {6}, {low}", "adc {7}, {high}",
                "adc {8}, 0",
                inout(reg) sum[1], inout(reg) sum[2], inout(reg) sum[3],
                inout(reg) sum[4], inout(reg) sum[5], inout(reg) sum[6],
                inout(reg) sum[7], inout(reg) sum[8], inout(reg) top,
                high = out(reg) _, low = out(reg) _,
                right = in(reg) right.as_ptr(), in("rdx") factor,
                options(pure, readonly, nostack),
            );
        }
        top
    }
}

impl Rows for MulxAdx {
    /// The low halves carry through the overflow flag, and the high halves through the carry flag.
    #[inline(always)]
    fn add_row(self, sum: &mut Limbs, factor: u64, right: &Limbs) -> u64 {
        let top;
        // SAFETY: `self` proves BMI2 and ADX. The block reads only the 72 bytes of `right`, and
        // names every register that it changes.
        unsafe {
            asm!(
                "xor {low:e}, {low:e}",
                "mulx {high}, {low}, [{right}]",      "adox {0}, {low}", "adcx {1}, {high}",
                "mulx {high}, {low}, [{right} + 8]",  "adox {1}, {low}", "adcx {2}, {high}",
                "mulx {high}, {low}, [{right} + 16]", "adox {2}, {low}", "adcx {3}, {high}",
                "mulx {high}, {low}, [{right} + 24]", "adox {3}, {low}", "adcx {4}, {high}",
                "mulx {high}, {low}, [{right} + 32]", "adox {4}, {low}", "adcx {5}, {high}",
                "mulx {high}, {low}, [{right} + 40]", "adox {5}, {low}", "adcx {6}, {high}",
                "mulx {high}, {low}, [{right} + 48]", "adox {6}, {low}", "adcx {7}, {high}",
                "mulx {high}, {low}, [{right} + 56]", "adox {7}, {low}", "adcx {8}, {high}",
                "mulx {high}, {low}, [{right} + 64]", "adox {8}, {low}",
                // Unlike `xor`, `mov` leaves both carries alone.
                "mov {low:e}, 0", "adcx {high}, {low}", "adox {high}, {low}",
                inout(reg) sum[0], inout(reg) sum[1], inout(reg) sum[2],
                inout(reg) sum[3], inout(reg) sum[4], inout(reg) sum[5],
                inout(reg) sum[6], inout(reg) sum[7], inout(reg) sum[8],
                high = out(reg) top, low = out(reg) _,
                right = in(reg) right.as_ptr(), in("rdx") factor,
                options(pure, readonly, nostack),
            );
        }
        top
    }
}
