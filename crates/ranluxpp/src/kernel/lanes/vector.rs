//! The few vector operations that the shared algorithms need.

/// Lanes of 64 bits. A value exists only on a CPU that has the type's instructions: the one way
/// to make one from nothing is unsafe, so every other operation is safe.
pub(super) trait Vector: Copy {
    const LANES: usize;

    /// # Safety
    /// The CPU has this type's instructions, and `words` has at least `LANES` of them.
    unsafe fn load(words: &[u64]) -> Self;

    /// Stores into the first `LANES` of `words`.
    fn store(self, words: &mut [u64]);

    /// `value` in every lane.
    fn splat(self, value: u64) -> Self;

    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn shift_left(self, bits: usize) -> Self;
    /// Shifts zeros in.
    fn shift_right(self, bits: usize) -> Self;

    /// A bit for each lane that is negative or at least 2^48.
    fn outside_limb(self) -> u32;

    /// Subtracts 1.0 from lanes that hold doubles.
    fn less_one(self) -> Self;

    /// Turns both 32-bit halves of each lane, which are under 2^24, into floats in [0, 1).
    fn to_floats(self) -> Self;

    /// For each lane, stores that lane of the four `rows` at `to` + lane·`stride`.
    ///
    /// # Safety
    /// Those 32 bytes are writable for every lane.
    unsafe fn store_transposed(rows: [Self; 4], to: *mut u8, stride: usize);

    /// The double in [1, 2) whose fraction is the 52 bits of two limbs from bit `shift` on.
    #[inline(always)]
    fn join_double(low: Self, high: Self, shift: usize) -> Self {
        let fraction = low
            .shift_right(shift)
            .or(high.shift_left(48 - shift).low_bits(52));
        fraction.or(low.splat(1_f64.to_bits()))
    }

    /// The lowest `bits` bits, where 0 < `bits` ≤ 64.
    #[inline(always)]
    fn low_bits(self, bits: usize) -> Self {
        self.and(self.splat(u64::MAX >> (64 - bits)))
    }
}

/// The sums of the elements of `left` and `right`.
#[inline(always)]
pub(super) fn add_each<V: Vector, const N: usize>(mut left: [V; N], right: [V; N]) -> [V; N] {
    for (sum, addend) in left.iter_mut().zip(right) {
        *sum = sum.add(addend);
    }
    left
}
