//! Whether this processor and its operating system support the instructions of each kernel.

macro_rules! needs {
    ($($check:ident: $($feature:tt),+;)*) => {$(
        #[cfg(x86_kernels)]
        pub(super) fn $check() -> bool {
            cpufeatures::new!(features, $($feature),+);
            features::get()
        }

        #[cfg(not(x86_kernels))]
        pub(super) fn $check() -> bool {
            false
        }
    )*};
}

// The compiler may use AVX2, FMA and F16C wherever it may use AVX-512.
needs! {
    has_mulx: "bmi2";
    has_mulx_adx: "bmi2", "adx";
    has_avx2_fma: "avx2", "fma";
    has_avx512: "avx2", "fma", "f16c", "avx512f", "avx512vl", "avx512bw";
    has_avx512_ifma: "avx2", "fma", "f16c", "avx512f", "avx512vl", "avx512ifma";
}

// The direct generator's methods.
#[cfg(x86_kernels)]
needs! {
    has_avx2: "avx2";
    has_avx512f: "avx2", "fma", "f16c", "avx512f";
}
