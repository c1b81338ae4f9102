//! Lüscher's `ranlxs` and `ranlxd`, versions 3.3 and 3.4.

use std::ffi::c_int;

use ranluxpp::state::{self, Format};
use ranluxpp::{Engine, EngineKind};

use crate::shared::{Form, Shared};
use crate::{Refusal, thread};

/// One of the two generators, which know nothing of each other.
pub trait Precision: Form<Labels = ()> {
    /// The engine that gives its numbers.
    const KIND: EngineKind;
    /// Its levels go from this one to 2.
    const LOWEST_LEVEL: c_int;
}

/// `ranlxs`.
pub struct Single;
/// `ranlxd`.
pub struct Double;

impl Precision for Single {
    const KIND: EngineKind = EngineKind::Ranlxs;
    const LOWEST_LEVEL: c_int = 0;
}

impl Precision for Double {
    const KIND: EngineKind = EngineKind::Ranlxd;
    const LOWEST_LEVEL: c_int = 1;
}

impl Form for Single {
    type Number = f32;
    type Labels = ();

    fn fill(engine: &mut Engine, numbers: &mut [f32], _: &Engine, _: u64) {
        engine.fill_f32(numbers);
    }
}

impl Form for Double {
    type Number = f64;
    type Labels = ();

    fn fill(engine: &mut Engine, numbers: &mut [f64], _: &Engine, _: u64) {
        engine.fill_f64(numbers);
    }
}

/// A way to write the state as integers. Its value is their number, which is also the first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    /// Version 3.3's.
    V33 = 105,
    /// Version 3.4's.
    V34 = 104,
}

impl Layout {
    /// The layout of a state that starts with `size`.
    pub fn of_size(size: c_int) -> Result<Self, Refusal> {
        let fits = |layout: &Self| *layout as c_int == size;
        let layout = [Self::V33, Self::V34].into_iter().find(fits);
        let refusal = || format!("a state starts with its size, 104 or 105, not with {size}");
        Ok(layout.ok_or_else(refusal)?)
    }
}

/// The generator behind `ranlx?`, `rlx?_init`, `rlx?_get` and `rlx?_reset`.
pub struct Luscher<P: Precision>(Shared<P>);

impl<P: Precision> Luscher<P> {
    /// A generator that has not been seeded.
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self(Shared::new())
    }

    /// The next numbers. A generator that has not been seeded takes version 3.3's default, and
    /// calls `on_default`. Version 3.4 has no default, so none of its programs gets there.
    #[inline(always)]
    pub fn draw(&self, numbers: &mut [P::Number], on_default: impl Fn()) {
        let seed = move || {
            let seed = |engine: &Engine| self.0.seed_if_empty(engine, ());
            with_seeded::<P>(P::LOWEST_LEVEL, 1, seed).expect("the defaults are in range");
            on_default();
        };
        // SAFETY: every thread has its own id.
        unsafe { self.0.draw(thread::id(), numbers, seed) }
    }

    /// Seeds the generator.
    pub fn init(&self, level: c_int, seed: c_int) -> Result<(), Refusal> {
        with_seeded::<P>(level, seed, |engine| self.seed(engine))
    }

    /// The state as integers.
    pub fn get(&self, layout: Layout) -> Result<Vec<c_int>, Refusal> {
        state_of(&self.0, layout)
    }

    /// Continues from a state in either layout.
    pub fn reset(&self, integers: &[c_int]) -> Result<(), Refusal> {
        with_resumed::<P>(integers, |engine| self.seed(engine))
    }

    fn seed(&self, engine: &Engine) {
        // SAFETY: every thread has its own id.
        unsafe { self.0.seed(thread::id(), engine, ()) }
    }
}

pub(crate) const UNSEEDED: &str = "there is no state yet: seed the generator first";

pub(crate) fn state_of<P: Precision>(
    shared: &Shared<P>,
    layout: Layout,
) -> Result<Vec<c_int>, Refusal> {
    let format = match layout {
        Layout::V33 => Format::Luscher33,
        Layout::V34 => Format::Luscher34,
    };
    let integers = shared.with_engine(|engine| state::to_integers(engine, format));
    Ok(integers.ok_or(UNSEEDED)??)
}

/// Lends `take` a new engine where it was made, since each move would take its size in stack.
#[inline(never)]
pub(crate) fn with_seeded<P: Precision>(
    level: c_int,
    seed: c_int,
    take: impl FnOnce(&Engine),
) -> Result<(), Refusal> {
    let level = u32::try_from(level)
        .map_err(|_| format!("level {level} is negative: use {}", P::KIND.luxuries()))?;
    match Engine::new(P::KIND, seed, Some(level)) {
        Ok(ref engine) => take(engine),
        Err(cause) => return Err(cause.into()),
    }
    Ok(())
}

/// The same for the engine of a saved state.
#[inline(never)]
pub(crate) fn with_resumed<P: Precision>(
    integers: &[c_int],
    take: impl FnOnce(&Engine),
) -> Result<(), Refusal> {
    match state::from_integers(integers, P::KIND) {
        Ok(ref engine) => take(engine),
        Err(cause) => return Err(cause.into()),
    }
    Ok(())
}
