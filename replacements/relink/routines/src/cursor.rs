//! The core's position and look-ahead, as the origin and the cursor of a shared generator.

use ranluxpp::internal::{LookAhead, Slot, WindowPosition, Word};

use crate::shared::{Cursor, Shared};

/// Whole groups of every routine's blocks. It leaves most of the first-level cache to the program.
const BUFFER_DOUBLES: usize = 768;

/// A generator that takes numbers of the type `W` from so many windows in turn.
pub(crate) type Generator<W, const WINDOWS: usize> = Shared<Numbers<W, WINDOWS>>;

pub(crate) struct Numbers<W, const WINDOWS: usize>(LookAhead<W, BUFFER_DOUBLES>);

impl<W: Word, const WINDOWS: usize> Cursor for Numbers<W, WINDOWS> {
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
        let few = match numbers.len() {
            1 => self.0.take_waiting(1).map(|one| numbers[0].set(one[0])),
            count @ 2..4 => self
                .0
                .take_waiting(count)
                .map(|few| copy_both_ends::<W, 2>(few, numbers)),
            count @ 4..=8 => self
                .0
                .take_waiting(count)
                .map(|few| copy_both_ends::<W, 4>(few, numbers)),
            _ => None,
        };
        few.is_some()
    }

    #[inline(always)]
    fn give(&mut self, numbers: &mut [Slot<W>]) {
        self.0.fill(numbers);
    }
}

/// Copies between slices of one length, which is from `COUNT` to twice as much.
#[inline(always)]
fn copy_both_ends<W: Copy, const COUNT: usize>(from: &[W], to: &mut [Slot<W>]) {
    let last = to.len() - COUNT;
    Slot::set_all(&mut to[..COUNT], &from[..COUNT]);
    Slot::set_all(&mut to[last..], &from[last..]);
}
