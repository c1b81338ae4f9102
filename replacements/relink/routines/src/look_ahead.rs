//! The core's position and look-ahead, as the origin and the producer of a shared generator.

use ranluxpp::internal::{LookAhead, Slot, WindowPosition, Word};

use crate::shared::{Producer, Shared};

/// Whole groups of every routine's blocks. It leaves most of the first-level cache to the program.
const BUFFER_DOUBLES: usize = 768;

/// A generator that takes numbers of the type `W` from so many windows in turn.
pub(crate) type Generator<W, const WINDOWS: usize> = Shared<Numbers<W, WINDOWS>>;

pub(crate) struct Numbers<W, const WINDOWS: usize>(LookAhead<W, BUFFER_DOUBLES>);

impl<W: Word, const WINDOWS: usize> Producer for Numbers<W, WINDOWS> {
    type Number = W;
    type Origin = WindowPosition<WINDOWS>;

    #[inline(always)]
    fn advance(origin: &mut Self::Origin, drawn: u64) {
        origin.advance(drawn.into());
    }

    #[inline(always)]
    fn catch_up(&self, origin: &mut Self::Origin) {
        self.0.catch_up(origin);
    }

    fn new(origin: &Self::Origin) -> Self {
        Self(LookAhead::new(origin))
    }

    fn restart(&mut self, origin: &Self::Origin) {
        self.0.start(origin);
    }

    /// Old programs mostly ask for a few numbers, where a call of `memcpy` would be most of the cost.
    #[inline(always)]
    fn give_few(&mut self, numbers: &mut [Slot<W>]) -> bool {
        match numbers.len() {
            1 => self.copy_both_ends::<1>(numbers),
            2..4 => self.copy_both_ends::<2>(numbers),
            4..=8 => self.copy_both_ends::<4>(numbers),
            _ => false,
        }
    }

    #[inline(always)]
    fn give(&mut self, numbers: &mut [Slot<W>]) {
        self.0.fill(numbers);
    }
}

impl<W: Word, const WINDOWS: usize> Numbers<W, WINDOWS> {
    /// Fills an array of `COUNT` to twice as many numbers, if they are waiting.
    #[inline(always)]
    fn copy_both_ends<const COUNT: usize>(&mut self, numbers: &mut [Slot<W>]) -> bool {
        let Some(few) = self.0.take_waiting(numbers.len()) else {
            return false;
        };
        let last = numbers.len() - COUNT;
        Slot::set_all(&mut numbers[..COUNT], &few[..COUNT]);
        Slot::set_all(&mut numbers[last..], &few[last..]);
        true
    }
}
