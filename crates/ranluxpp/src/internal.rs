//! All that ranluxpp's other crates use of this one beyond its public interface. Any release may
//! change it.

pub use crate::arithmetic::{limbs, window_digits, words};
pub use crate::cut::{PADDING_LAG, Unrounded, padded};
pub use crate::distributions::{Doubles, Interval, PIECE, open_float, shuffle_with};
pub use crate::engines::compact::branch::child_block;
#[cfg(feature = "std")]
pub use crate::engines::cursor::Cursor;
pub use crate::engines::position::{PaperPosition, Position, WindowPosition};
pub use crate::engines::reuse::{start_next_sibling, write_descendant};
pub use crate::engines::seeding::{clhep_table, gsl_window, standard_digits, standard_draws};
pub use crate::engines::{Drawn, LookAhead, Word, next_word_or_zero};
pub use crate::kernel::quantile::Quantile;
pub use crate::slot::Slot;
#[cfg(feature = "std")]
pub use crate::state::clhep::{load_clhep_ranluxpp, save_clhep_status, trailer};
#[cfg(feature = "std")]
pub use crate::state::{
    cernlib::{integers as cernlib_integers, read as read_cernlib},
    luscher::{RINGS, read as read_luscher, write_array as write_luscher, write_rings},
    ring::james_luxury,
};

use crate::cut::WindowWords;
use crate::error::Cause;
use crate::machine::Machine;
use crate::{Engine, EngineKind, Error, Kernel, Luxury, Residue, Stream};
use words::Words;

/// Where `engine` stands.
#[inline]
pub fn position(engine: &Engine) -> Position {
    engine.position()
}

/// The engine at `position`, unless no run reaches it.
#[inline]
pub fn engine_at(position: &Position) -> Result<Engine, Error> {
    Engine::from_position(position)
}

/// The stream that `engine` started from, or why it has none.
pub fn stream(engine: &Engine) -> Result<&Stream, Error> {
    engine.required_stream()
}

/// The error that says that `kind` has no `what`.
pub fn lacks(kind: EngineKind, what: &'static str) -> Error {
    kind.lacks(what)
}

/// The error for a state that no run reaches.
pub fn impossible_state(reason: &'static str) -> Error {
    Cause::Position(reason).into()
}

/// The state before a stream's first block.
#[inline]
pub fn origin(stream: &Stream) -> Residue {
    stream.origin()
}

/// The steps from one block to the next, in an engine that takes no luxury level.
pub const fn fixed_p(kind: EngineKind) -> Option<u32> {
    kind.fixed_p()
}

/// Moves a state, which must be below m, to the next block at the default luxury.
#[inline]
pub fn next_state(state: &mut limbs::Limbs) {
    Kernel::best().multiply_limbs(state, &crate::power::STEP_POWER_2048);
}

/// Replaces each number u by the quantile at u + `offset`.
pub fn quantiles(quantile: Quantile, numbers: &mut [f64], offset: f64) {
    Kernel::best().quantiles(quantile, numbers, offset);
}

/// Whether [`advance_many`] is faster than as many single products.
#[inline]
pub fn has_lanes() -> bool {
    Kernel::best().lanes().is_some()
}

/// Fills `blocks` with the windows p, 2p … steps after `state`.
pub fn advance_many(state: Residue, luxury: Luxury, blocks: &mut [Words]) {
    Machine::new(luxury)
        .fill::<WindowWords<48, 12>, u64, 1>(&mut [state], Slot::over(blocks.as_flattened_mut()));
}

/// Makes the steps of `factor` by one product. The two windows that never change stay as they are.
#[inline(never)]
pub fn advance(window: &mut Words, carry: &mut bool, factor: &Residue) {
    if !words::is_fixed_point(window, *carry) {
        let mut state = words::to_state(window, *carry);
        Kernel::best().multiply_assign(&mut state, factor);
        *window = words::from_limbs(&window_digits(&state));
        *carry = words::carry_on_cycle(window);
    }
}
