//! Eight states side by side, as twelve limbs of 48 bits each.

use super::vector::Vector;
use crate::Residue;
use crate::arithmetic::limbs;
use crate::kernel::GROUP;

/// `self.0[limb][lane]`. Between kernel calls every lane is canonical.
#[derive(Clone, Copy)]
pub(super) struct Group([[u64; GROUP]; 12]);

/// The limbs of 48 bits.
#[inline(always)]
pub(super) fn split(state: &Residue) -> [u64; 12] {
    let mut limbs = [0; 12];
    unroll!(index < 12 => {
        limbs[index] = limbs::field(&state.0, 48 * index, 48);
    });
    limbs
}

impl Group {
    pub(super) const ZERO: Self = Self([[0; GROUP]; 12]);

    #[inline]
    pub(super) fn limbs(&self, lane: usize) -> [u64; 12] {
        core::array::from_fn(|index| self.0[index][lane])
    }

    #[inline]
    pub(super) fn get(&self, lane: usize) -> Residue {
        let mut state = [0; 9];
        unroll!(index < 12 => {
            limbs::set_field(&mut state, 48 * index, self.0[index][lane]);
        });
        Residue(state)
    }

    #[inline]
    pub(super) fn set(&mut self, lane: usize, state: &Residue) {
        for (row, limb) in self.0.iter_mut().zip(split(state)) {
            row[lane] = limb;
        }
    }

    /// The lanes from `first` on.
    ///
    /// # Safety
    /// The CPU has the instructions of `V`.
    #[inline(always)]
    pub(super) unsafe fn load<V: Vector>(&self, first: usize) -> [V; 12] {
        // SAFETY: the caller vouches for the CPU, and each slice has a vector's length.
        unsafe {
            let mut limbs = [V::load(&self.0[0][first..][..V::LANES]); 12];
            for (limb, row) in limbs.iter_mut().zip(&self.0) {
                *limb = V::load(&row[first..][..V::LANES]);
            }
            limbs
        }
    }

    /// Stores Σ (`lows`[i] + `carries`[i]·B)·B^i as the lanes from `first` on, where the lows are
    /// under B = 2^48 and the carries are small numbers of either sign.
    ///
    /// Every carry moves up one limb at once, with no chain. That leaves a limb out of range about
    /// once in 2^36 blocks, and those lanes are mended one by one.
    #[inline(always)]
    pub(super) fn store<V: Vector>(&mut self, first: usize, lows: [V; 12], carries: [V; 12]) {
        let mut limbs = lows;
        for index in 1..12 {
            limbs[index] = limbs[index].add(carries[index - 1]);
        }
        // B^12 = B^5 − 1.
        limbs[0] = limbs[0].sub(carries[11]);
        limbs[5] = limbs[5].add(carries[11]);

        // A top limb of all ones may belong to a value of m or more.
        let mut all_bits = limbs[11].add(limbs[11].splat(1));
        for (row, limb) in self.0.iter_mut().zip(limbs) {
            all_bits = all_bits.or(limb);
            limb.store(&mut row[first..]);
        }
        let doubtful = all_bits.outside_limb();
        if doubtful != 0 {
            self.mend(doubtful << first);
        }
    }

    /// Makes the lanes in the mask canonical. Their limbs are read as signed.
    #[cold]
    #[inline(never)]
    fn mend(&mut self, lanes: u32) {
        for lane in (0..GROUP).filter(|lane| lanes >> lane & 1 == 1) {
            let mut columns = [0; 9];
            for (index, limb) in self.limbs(lane).into_iter().enumerate() {
                columns[48 * index / 64] += i128::from(limb as i64) << (48 * index % 64);
            }
            self.set(lane, &Residue(limbs::canonical(columns)));
        }
    }
}
