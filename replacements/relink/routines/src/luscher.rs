//! Lüscher's `ranlxs` and `ranlxd`, versions 3.3 and 3.4.

use std::ffi::c_int;

use ranluxpp::EngineKind;
use ranluxpp::internal::{self, Slot, WindowPosition, Word};
use ranluxpp::state::Format;

use crate::look_ahead::Generator;
use crate::{Refusal, thread};

/// The routines take their numbers from so many windows in turn.
pub(crate) const WINDOWS: usize = 4;
pub(crate) const UNSEEDED: &str = "there is no state yet: seed the generator first";

/// The numbers of one of the two generators, which know nothing of each other.
pub trait Precision: Word {
    /// The engine that gives them.
    const KIND: EngineKind;
    /// Its levels go from this one to 2.
    const LOWEST_LEVEL: c_int;
}

impl Precision for f32 {
    const KIND: EngineKind = EngineKind::Ranlxs;
    const LOWEST_LEVEL: c_int = 0;
}

impl Precision for f64 {
    const KIND: EngineKind = EngineKind::Ranlxd;
    const LOWEST_LEVEL: c_int = 1;
}

pub(crate) fn seeded<P: Precision>(
    level: c_int,
    seed: c_int,
) -> Result<WindowPosition<WINDOWS>, Refusal> {
    if !(P::LOWEST_LEVEL..=2).contains(&level) {
        return Err(format!("level {level} is out of range: use {}", P::KIND.luxuries()).into());
    }
    if seed < 1 {
        return Err(format!("seed {seed} is out of range: use {}", P::KIND.seeds()).into());
    }
    let (seed, luxury) = (seed.cast_unsigned().into(), level.cast_unsigned());
    Ok(WindowPosition::seeded(P::KIND, seed, Some(luxury))?)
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
    /// Both layouts.
    pub const ALL: [Self; 2] = [Self::V33, Self::V34];

    /// The layout of a state that starts with `size`.
    #[inline]
    pub fn of_size(size: c_int) -> Result<Self, Refusal> {
        let fits = |layout: &Self| *layout as c_int == size;
        let layout = Self::ALL.into_iter().find(fits);
        let refusal = || format!("a state starts with its size, 104 or 105, not with {size}");
        Ok(layout.ok_or_else(refusal)?)
    }

    fn format(self) -> Format {
        match self {
            Self::V33 => Format::Luscher33,
            Self::V34 => Format::Luscher34,
        }
    }
}

/// The generator behind `ranlx?`, `rlx?_init`, `rlx?_get` and `rlx?_reset`.
pub struct Luscher<P: Precision>(Generator<P, WINDOWS>);

impl<P: Precision> Luscher<P> {
    /// A generator that has not been seeded.
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self(Generator::new())
    }

    /// The next numbers. A generator that has not been seeded calls `on_default`, and takes version
    /// 3.3's default. Version 3.4 has no default, so none of its programs gets there.
    #[inline(always)]
    pub fn draw(&self, numbers: &mut [Slot<P>], on_default: impl Fn()) {
        let default = move || {
            on_default();
            seeded::<P>(P::LOWEST_LEVEL, 1).expect("the defaults are in range")
        };
        // SAFETY: every thread has its own id.
        unsafe { self.0.draw(thread::id(), numbers, default) }
    }

    /// Seeds the generator.
    pub fn init(&self, level: c_int, seed: c_int) -> Result<(), Refusal> {
        // SAFETY: every thread has its own id.
        seeded::<P>(level, seed).map(|origin| unsafe { self.0.seed(thread::id(), &origin) })
    }

    /// Writes the state into an array of the layout's length.
    pub fn get(&self, layout: Layout, integers: &mut [Slot<c_int>]) -> Result<(), Refusal> {
        let save = |now: &mut _| internal::write_luscher(now, layout.format(), integers);
        // SAFETY: every thread has its own id.
        Ok(unsafe { self.0.look(thread::id(), save) }.ok_or(UNSEEDED)?)
    }

    /// Continues from a state in either layout.
    pub fn reset(&self, integers: &[c_int]) -> Result<(), Refusal> {
        let format = Layout::of_size(integers.len() as c_int)?.format();
        // `?` would copy the position.
        match internal::read_luscher(integers, format, P::KIND) {
            // SAFETY: every thread has its own id.
            Ok(ref origin) => unsafe { self.0.seed(thread::id(), origin) },
            Err(error) => return Err(error.into()),
        }
        Ok(())
    }
}
