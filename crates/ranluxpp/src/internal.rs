//! All that ranluxpp's other crates use of this one beyond its public interface. Any release may
//! change it. An item belongs here only if a layout or a speed that is fixed elsewhere needs it.

// For other languages, which bring their own memory.
pub use crate::distributions::{choice_of_rows, fill_slots, prepare_choice};
#[cfg(all(feature = "std", feature = "hashed"))]
pub use crate::engines::compact::plain::PlainCompact;
pub use crate::engines::position::SpawnCounts;
pub use crate::engines::reuse::write_descendant;
pub use crate::engines::{Drawn, take_waiting_bytes, word_conversions};
pub use crate::kernel::variates::ChoiceRow;
pub use crate::slot::Slot;

// For the replacements, which keep RANLUX's windows in their originals' states.
pub use crate::arithmetic::words;
pub use crate::cut::{PADDING_LAG, Unrounded, padded};
pub use crate::engines::position::WindowPosition;
pub use crate::engines::seeding::{clhep_table, gsl_window, standard_digits, standard_draws};
pub use crate::engines::{LookAhead, Word, next_word_or_zero};
pub use crate::power::advance_window;
#[cfg(feature = "std")]
pub use crate::state::{
    cernlib::{integers as cernlib_integers, read as read_cernlib},
    clhep::{load_clhep_ranluxpp, save_clhep_status, trailer},
    luscher::{RINGS, read as read_luscher, write_array as write_luscher, write_rings},
    ring::james_luxury,
};

use crate::cut::WindowWords;
use crate::engines::position::Position;
use crate::lcg::Lcg;
use crate::{Engine, EngineKind, Error, Kernel, Luxury, Residue, Stream};

/// What the checkpoints of `engine` say of its children and jumps.
pub fn spawn_counts(engine: &Engine) -> SpawnCounts {
    engine.spawn_counts()
}

/// Replaces those counts.
pub fn set_spawn_counts(engine: &mut Engine, counts: SpawnCounts) {
    engine.set_spawn_counts(counts);
}

/// The stream that `engine` started from, or why it has none.
pub fn stream(engine: &Engine) -> Result<&Stream, Error> {
    engine.required_stream()
}

/// Where `engine` stands, if it keeps windows.
#[inline]
pub fn window_position(engine: &Engine) -> Option<WindowPosition> {
    match engine.position() {
        Position::Window(position) => Some(position),
        Position::Residue(_) => None,
    }
}

/// The engine at `position`, unless no run reaches it.
#[inline]
pub fn engine_at(position: WindowPosition) -> Result<Engine, Error> {
    Engine::from_position(&Position::Window(position))
}

/// The steps from one block to the next, in an engine that takes no luxury level.
pub const fn fixed_p(kind: EngineKind) -> Option<u32> {
    kind.fixed_p()
}

/// Whether [`advance_many`] is faster than as many single products.
#[inline]
pub fn has_lanes() -> bool {
    Kernel::best().lanes().is_some()
}

/// Fills `blocks` with the windows p, 2p … steps after `state`.
pub fn advance_many(state: Residue, luxury: Luxury, blocks: &mut [words::Words]) {
    Lcg::new(luxury)
        .fill::<WindowWords<48, 12>, u64, 1>(&mut [state], Slot::over(blocks.as_flattened_mut()));
}

/// The 1,152 bits of a product, which the benchmark sets beside the paper's figures.
#[inline]
pub fn wide_product(kernel: Kernel, left: &[u64; 9], right: &[u64; 9], product: &mut [u64; 18]) {
    kernel.wide_product(left, right, product);
}
