//! Moves a window position on through its stream, by products and without any look-ahead.

use super::WindowPosition;
use crate::power::step_power;
use crate::{Kernel, Luxury, Residue, U576, Window};

impl<const MOST: usize> WindowPosition<MOST> {
    /// The steps that the windows make within a block, while `used` words are drawn.
    #[inline]
    fn steps_for(&self, used: u32) -> u32 {
        used * (self.kind.layout().width as u32 / 24) * u32::from(self.kind.is_stepped())
    }

    /// The steps after which the windows hold the whole of this block.
    #[inline]
    pub(in crate::engines) fn steps_left_in_block(&self) -> usize {
        24 * usize::from(self.kind.is_stepped()) - self.steps_for(self.used) as usize
    }

    /// Passes over words, zero or not. That takes a few products, and little stack.
    #[inline(always)]
    pub fn advance(&mut self, words: u128) {
        let steps = self.count_words(words);
        self.make_steps(steps);
    }

    /// Counts words as drawn, and returns the steps that the windows have to make for them.
    #[inline(always)]
    pub(in crate::engines) fn count_words(&mut self, words: u128) -> u128 {
        let (length, made) = (u128::from(self.block_length()), self.steps_for(self.used));
        let end = u128::from(self.used) + words;
        let blocks = if end > length { (end - 1) / length } else { 0 };
        self.used = (end - blocks * length) as u32;
        blocks * u128::from(self.p) + u128::from(self.steps_for(self.used)) - u128::from(made)
    }

    /// Counts steps as made.
    #[inline(always)]
    pub(in crate::engines) fn count_steps(&mut self, steps: u128) {
        self.ring = (self.ring + (steps % 24) as u32) % 24;
        let add =
            |(seed, count): (u32, u64)| Some((seed, count.checked_add(steps.try_into().ok()?)?));
        self.james = self.james.and_then(add);
    }

    /// Makes steps, and leaves `used` alone.
    #[inline(always)]
    pub fn make_steps(&mut self, steps: u128) {
        self.count_steps(steps);
        match steps {
            0 => {}
            // A product would lose the digits of a seeded window.
            1..=24 => (self.windows.iter_mut()).for_each(|own| *own = own.after(steps as usize)),
            _ => multiply(&mut self.windows, &step_power(steps.into(), None)),
        }
    }

    /// Passes over `drawn` words, which end a block, and then over any number of further `words`.
    pub(in crate::engines) fn jump(&mut self, drawn: u128, words: U576) {
        let (blocks, rest) = words.in_groups_of(self.block_length() as usize);
        let (steps, p) = (self.count_words(drawn + rest as u128), u128::from(self.p));
        let luxury = Luxury::from_p(self.p).unwrap_or_default();
        let factor = luxury.power(blocks, Some(step_power(steps.into(), None)));
        multiply(&mut self.windows, &factor);
        // Beyond 2^64 blocks only the ring still counts, and it goes by their number modulo 24.
        let blocks = blocks.to_u64().map_or_else(
            || (24 << 64) + blocks.in_groups_of(24).1 as u128,
            u128::from,
        );
        self.count_steps(blocks * p + steps);
    }

    /// Leaves a finished block behind: `used` is then 0.
    pub fn leave_finished_block(&mut self) {
        if self.used == self.block_length() {
            self.make_steps((self.p - self.steps_for(self.used)).into());
            self.used = 0;
        }
    }
}

fn multiply(windows: &mut [Window], factor: &Residue) {
    for window in windows {
        let mut state = window.to_state();
        Kernel::best().multiply_assign(&mut state, factor);
        *window = Window::of(&state);
    }
}
