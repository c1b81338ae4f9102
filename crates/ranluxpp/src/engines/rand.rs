//! The traits of `rand_core`.

use core::convert::Infallible;

use rand_core::{SeedableRng, TryRng};

use crate::{CompactRanluxpp, Engine, Ranluxpp, Stream};

macro_rules! impl_try_rng {
    ($generator:ty) => {
        impl TryRng for $generator {
            type Error = Infallible;

            #[inline]
            fn try_next_u32(&mut self) -> Result<u32, Infallible> {
                Ok(Self::next_u32(self))
            }

            #[inline]
            fn try_next_u64(&mut self) -> Result<u64, Infallible> {
                Ok(Self::next_u64(self))
            }

            #[inline]
            fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
                Self::fill_bytes(self, bytes);
                Ok(())
            }
        }
    };
}

impl_try_rng!(Ranluxpp);
impl_try_rng!(Engine);

macro_rules! impl_seedable_rng {
    ($generator:ty) => {
        /// The seed is a number of 128 bits, lowest byte first, so every stream made here takes keys.
        impl SeedableRng for $generator {
            type Seed = [u8; 16];

            fn from_seed(seed: [u8; 16]) -> Self {
                Stream::from_u128(u128::from_le_bytes(seed)).into()
            }

            /// The same as [`new`](Self::new).
            fn seed_from_u64(seed: u64) -> Self {
                Self::new(seed)
            }
        }
    };
}

impl_seedable_rng!(Ranluxpp);
impl_seedable_rng!(CompactRanluxpp);
