//! The compact generator's integers and bytes, through the traits of `rand_core`.

use core::convert::Infallible;

use rand_core::TryRng;

use super::{CompactRanluxpp, SPENT};
use crate::arithmetic::limbs;

const BLOCK_BYTES: u16 = 72;

impl CompactRanluxpp {
    /// The next `count` bytes, from 1 to 8, lowest first.
    #[inline]
    fn next_bytes(&mut self, count: u16) -> u64 {
        let start = self.used_bits.div_ceil(8);
        if start + count <= BLOCK_BYTES {
            self.take_bytes(start, count)
        } else {
            self.bytes_across_blocks(start, count)
        }
    }

    fn bytes_across_blocks(&mut self, start: u16, count: u16) -> u64 {
        let left = BLOCK_BYTES - start;
        let low = match left {
            0 => 0,
            _ => self.take_bytes(start, left),
        };
        self.next_block();
        low | self.take_bytes(0, count - left) << (8 * left)
    }

    #[inline]
    fn take_bytes(&mut self, start: u16, count: u16) -> u64 {
        self.used_bits = (8 * (start + count)).min(SPENT);
        limbs::field(&self.state.0, (8 * start).into(), (8 * count).into())
    }
}

impl TryRng for CompactRanluxpp {
    type Error = Infallible;

    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok(self.next_bytes(4) as u32)
    }

    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.next_bytes(8))
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        let (words, rest) = bytes.as_chunks_mut::<8>();
        words.fill_with(|| self.next_bytes(8).to_le_bytes());
        rest.fill_with(|| self.next_bytes(1) as u8);
        Ok(())
    }
}
