//! A window engine's bytes: its integers, packed lowest first with no padding.

use tinyvec::ArrayVec;

use super::WindowEngine;
use super::word::{FromWord, WordWidths, converting};
use crate::U576;
use crate::slot::Slot;

/// What is left of a word that was drawn as bytes.
#[derive(Clone, Copy)]
pub(super) struct Spare {
    /// Under 2^`bits`.
    value: u64,
    bits: u32,
}

impl Spare {
    pub(super) fn new(bytes: &[u8]) -> Self {
        let value = bytes.iter().rev();
        Self {
            value: value.fold(0, |value, &byte| value << 8 | u64::from(byte)),
            bits: 8 * bytes.len() as u32,
        }
    }

    pub(super) fn bytes(self) -> ArrayVec<[u8; 5]> {
        let bytes = self.value.to_le_bytes();
        bytes.into_iter().take(self.len()).collect()
    }

    fn len(self) -> usize {
        self.bits as usize / 8
    }
}

impl WindowEngine {
    /// The next `count` bits, which are one to eight whole bytes, with later bits above them.
    #[inline(always)]
    pub(in crate::engines) fn next_bits(&mut self, count: u32) -> u64 {
        // Draws of 64 bits from words of 48 go round these three cases. With constants, each compiles
        // to a few shifts, without a loop whose speed depends on where the linker puts it.
        match (count, self.widths.int_bits, self.spare.bits) {
            (64, 48, 0) => self.join_words(64, 48, 0),
            (64, 48, 32) => self.join_words(64, 48, 32),
            (64, 48, 16) => self.join_words(64, 48, 16),
            (_, int_bits, spare_bits) => self.join_words(count, int_bits, spare_bits),
        }
    }

    /// The same, given the width of the engine's integers and that of the spare.
    #[inline(always)]
    fn join_words(&mut self, count: u32, int_bits: u32, spare_bits: u32) -> u64 {
        let widths = WordWidths {
            int_bits,
            ..self.widths
        };
        let (mut value, mut bits) = (self.spare.value, spare_bits);
        // The newest word, and the bit of `value` at which it starts.
        let (mut word, mut start) = (value, 0);
        while bits < count {
            (word, start) = (u64::from_double(self.next(), widths), bits);
            value |= word << start;
            bits += int_bits;
        }
        self.spare = Spare {
            value: word >> (count - start),
            bits: bits - count,
        };
        value
    }

    pub(in crate::engines) fn fill_bytes(&mut self, bytes: &mut [Slot<u8>]) {
        let (head, rest) = bytes.split_at_mut(self.spare.len().min(bytes.len()));
        self.fill_few_bytes(head);
        let tail = match self.widths.int_bits {
            24 => self.pack::<3>(rest),
            32 => self.pack::<4>(rest),
            _ => self.pack::<6>(rest),
        };
        self.fill_few_bytes(tail);
    }

    /// Fills `bytes` with whole words, and returns what is left of it.
    fn pack<'a, const SIZE: usize>(&mut self, bytes: &'a mut [Slot<u8>]) -> &'a mut [Slot<u8>] {
        let ((words, rest), widths) = (Slot::chunks::<SIZE>(bytes), self.widths);
        let convert = |word| {
            let bytes = u64::from_double(word, widths).to_le_bytes();
            core::array::from_fn(|index| bytes[index])
        };
        self.look_ahead.fill_from_buffer(words, converting(convert));
        rest
    }

    /// Fewer than a word has.
    fn fill_few_bytes(&mut self, bytes: &mut [Slot<u8>]) {
        if !bytes.is_empty() {
            let value = self.next_bits(8 * bytes.len() as u32);
            Slot::set_all(bytes, &value.to_le_bytes()[..bytes.len()]);
        }
    }

    pub(in crate::engines) fn skip_bytes(&mut self, mut bytes: U576) {
        let dropped = &mut [0; 6];
        let dropped = Slot::over(dropped);
        self.fill_few_bytes(&mut dropped[..bytes.take_up_to(self.spare.len())]);
        let (words, rest) = bytes.in_groups_of(self.widths.int_bits as usize / 8);
        self.skip(words);
        self.fill_few_bytes(&mut dropped[..rest]);
    }
}
