//! Moves to another stream or state that write few of an engine's kilobytes, for programs that make
//! one for every event.

use core::mem::MaybeUninit;

use super::engine::{Engine, Family};
use crate::{Kernel, Stream};

/// Writes an engine like `parent` to `place`, at the start of `stream`, which descends from its own.
/// Returning an engine would copy it at least once more.
pub fn write_descendant<'a>(
    parent: &Engine,
    stream: &Stream,
    place: &'a mut MaybeUninit<Engine>,
) -> &'a mut Engine {
    // Only the family's own bytes are copied, which for the paper's are about half.
    let engine = match &parent.0 {
        Family::Residue(own) => place.write(Engine(Family::Residue(own.clone()))),
        Family::Window(windowed) => place.write(Engine(Family::Window(windowed.clone()))),
    };
    engine.set_kernel(Kernel::best());
    match &mut engine.0 {
        Family::Residue(own) => own.restart(stream),
        Family::Window(windowed) => windowed.restart(stream),
    }
    engine
}

/// As `getState` of CLHEP's `RanluxppEngine`.
#[cfg(feature = "std")]
pub(crate) fn clhep_get_state(
    engine: &mut Engine,
    window: crate::Window,
    used: u32,
) -> Result<(), crate::Error> {
    match &mut engine.0 {
        Family::Window(own) if own.origin.kind == crate::EngineKind::ClhepRanluxpp => {
            super::position::require_reached(own.origin.kind, &[window], used)?;
            own.move_to(window, used, None);
            Ok(())
        }
        _ => Err(engine.kind().lacks("state of a RanluxppEngine")),
    }
}
