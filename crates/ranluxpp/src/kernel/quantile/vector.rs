//! What the quantiles need of a vector of doubles. A plain double is a vector of one lane.

/// # Safety
/// A vector is its lanes' doubles and nothing else.
pub(super) unsafe trait Vector: Copy {
    /// At most eight.
    const LANES: usize = size_of::<Self>() / size_of::<f64>();

    #[inline(always)]
    fn splat(number: f64) -> Self {
        Self::load(&[number; 8])
    }

    /// The first `LANES` of the numbers.
    #[inline(always)]
    fn load(numbers: &[f64]) -> Self {
        let lanes = numbers[..Self::LANES].as_ptr();
        // SAFETY: the slice has the vector's length.
        unsafe { lanes.cast::<Self>().read_unaligned() }
    }

    #[inline(always)]
    fn store(self, numbers: &mut [f64]) {
        let lanes = numbers[..Self::LANES].as_mut_ptr();
        // SAFETY: the slice has the vector's length.
        unsafe { lanes.cast::<Self>().write_unaligned(self) }
    }

    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn mul(self, other: Self) -> Self;
    fn any_below(self, limit: f64) -> bool;

    /// These three work on each lane's bits.
    fn and(self, bits: u64) -> Self;
    fn or(self, bits: u64) -> Self;
    /// A shift to the right by 52.
    fn exponent_field(self) -> Self;

    /// The columns of the rows that `row` gives for the lanes. Loads and shuffles are faster than
    /// the processors' gathers.
    fn columns_of_2<'a>(row: impl Fn(usize) -> &'a [f64; 2]) -> [Self; 2];

    #[inline(always)]
    fn columns_of_8<'a>(row: impl Fn(usize) -> &'a [f64; 8]) -> [Self; 8] {
        let [c0, c1] = Self::columns_of_2(|lane| &row(lane).as_chunks().0[0]);
        let [c2, c3] = Self::columns_of_2(|lane| &row(lane).as_chunks().0[1]);
        let [c4, c5] = Self::columns_of_2(|lane| &row(lane).as_chunks().0[2]);
        let [c6, c7] = Self::columns_of_2(|lane| &row(lane).as_chunks().0[3]);
        [c0, c1, c2, c3, c4, c5, c6, c7]
    }
}

// SAFETY: it is one double.
unsafe impl Vector for f64 {
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        self + other
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self - other
    }

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        self * other
    }

    #[inline(always)]
    fn any_below(self, limit: f64) -> bool {
        // Both are positive, and a comparison of integers leaves the vector units free.
        self.to_bits() < limit.to_bits()
    }

    #[cfg(not(x86_kernels))]
    #[inline(always)]
    fn and(self, bits: u64) -> Self {
        Self::from_bits(self.to_bits() & bits)
    }

    /// The compiler would take the number to an integer register and back, which is slow.
    #[cfg(x86_kernels)]
    #[inline(always)]
    fn and(mut self, bits: u64) -> Self {
        // SAFETY: every x86-64 processor has this instruction, and it changes only its operand.
        unsafe {
            core::arch::asm!(
                "andpd {}, {}",
                inout(xmm_reg) self,
                in(xmm_reg) Self::from_bits(bits),
                options(pure, nomem, nostack, preserves_flags),
            );
        }
        self
    }

    #[inline(always)]
    fn or(self, bits: u64) -> Self {
        Self::from_bits(self.to_bits() | bits)
    }

    #[inline(always)]
    fn exponent_field(self) -> Self {
        Self::from_bits(self.to_bits() >> 52)
    }

    #[inline(always)]
    fn columns_of_2<'a>(row: impl Fn(usize) -> &'a [f64; 2]) -> [Self; 2] {
        *row(0)
    }
}

/// The methods in which the instruction sets differ only by their intrinsics' names. Only a
/// function that enables those instructions may use such a vector.
#[cfg(vector_kernels)]
macro_rules! arithmetic {
    ($add:ident, $sub:ident, $mul:ident, $to_bits:ident, $from_bits:ident,
     $and:ident, $or:ident, $shift_right:ident) => {
        #[inline(always)]
        fn add(self, other: Self) -> Self {
            // SAFETY: the CPU has the instructions.
            unsafe { Self($add(self.0, other.0)) }
        }

        #[inline(always)]
        fn sub(self, other: Self) -> Self {
            // SAFETY: the CPU has the instructions.
            unsafe { Self($sub(self.0, other.0)) }
        }

        #[inline(always)]
        fn mul(self, other: Self) -> Self {
            // SAFETY: the CPU has the instructions.
            unsafe { Self($mul(self.0, other.0)) }
        }

        #[inline(always)]
        fn and(self, bits: u64) -> Self {
            let bits = Self::splat(f64::from_bits(bits)).0;
            // SAFETY: the CPU has the instructions.
            unsafe { Self($from_bits($and($to_bits(self.0), $to_bits(bits)))) }
        }

        #[inline(always)]
        fn or(self, bits: u64) -> Self {
            let bits = Self::splat(f64::from_bits(bits)).0;
            // SAFETY: the CPU has the instructions.
            unsafe { Self($from_bits($or($to_bits(self.0), $to_bits(bits)))) }
        }

        #[inline(always)]
        fn exponent_field(self) -> Self {
            // SAFETY: the CPU has the instructions.
            unsafe { Self($from_bits($shift_right::<52>($to_bits(self.0)))) }
        }
    };
}
#[cfg(vector_kernels)]
pub(super) use arithmetic;
