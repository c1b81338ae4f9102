//! The originals' other ways to start: seed sequences, lists of seeds, and James's count.

use super::position::{Position, WindowPosition};
use super::seeding;
use super::table::Seeding;
use crate::error::{Cause, Error};
use crate::{Engine, EngineKind, Seed, Window};

impl Engine {
    /// A `std-*` engine as C++ seeds it from a seed sequence, given the 24 words that the
    /// sequence's `generate` writes.
    ///
    /// # Errors
    /// If `kind` is not one of the four `std-*` engines.
    pub fn from_seed_sequence(kind: EngineKind, words: &[u32; 24]) -> Result<Self, Error> {
        if kind.description().seeding != Seeding::Standard {
            return Err(kind.lacks("seed sequences: the std-* engines do"));
        }
        Self::with_window(
            kind,
            None,
            seeding::standard_window(words, kind.layout().width),
        )
    }

    /// `clhep-ranlux` or `root-trandom1` after CLHEP's `setSeed`, which fills the table as
    /// `james` does. Their constructors, and ROOT's `SetSeed`, are [`new`](Self::new).
    ///
    /// # Errors
    /// For any other engine, or if the seed or the luxury level is outside the engine's range.
    /// Most seeds over 9438322819 make CLHEP put negative numbers in its table, and are refused.
    pub fn clhep_set_seed(
        kind: EngineKind,
        seed: impl Into<Seed>,
        luxury: Option<u32>,
    ) -> Result<Self, Error> {
        require_clhep(kind)?;
        let seed = kind.small_seed(seed.into())?;
        Self::with_window(kind, luxury, seeding::clhep_set_seed_window(seed))
    }

    /// `clhep-ranlux` or `root-trandom1` after CLHEP's `setSeeds`, given the list without the
    /// zero that ends it.
    ///
    /// # Errors
    /// For any other engine, if the luxury level is outside the engine's range, or unless there
    /// are 1 to 24 seeds and none is zero.
    pub fn clhep_set_seeds(
        kind: EngineKind,
        seeds: &[u32],
        luxury: Option<u32>,
    ) -> Result<Self, Error> {
        require_clhep(kind)?;
        Self::with_window(kind, luxury, seeding::window_from_list(seeds))
    }

    /// What `RLUXAT` reports: the seed, and the steps made since, discarded ones too, which are
    /// K1 + 10^9·K2.
    ///
    /// It is `None` unless this is `james`, after a state in CERNLIB's format (which holds no
    /// count), and from 2^64 steps on.
    pub fn james_count(&self) -> Option<(u32, u64)> {
        let Position::Window(position) = &mut self.position() else {
            return None;
        };
        position.leave_finished_block();
        position.james
    }

    /// `james` as `RLUXGO` restarts it from a [count](Self::james_count), but at once.
    ///
    /// # Errors
    /// If the seed or the luxury level is out of range, or if the count falls among discarded
    /// steps, where `RLUXAT` never reports one.
    pub fn james_restart(
        seed: impl Into<Seed>,
        luxury: Option<u32>,
        steps: u64,
    ) -> Result<Self, Error> {
        Self::james_at(seed.into(), luxury, steps)
    }

    fn james_at(seed: Seed, luxury: Option<u32>, steps: u64) -> Result<Self, Error> {
        let position = &mut WindowPosition::seeded(EngineKind::James, seed, luxury)?;
        let (p, used) = (position.p, steps % u64::from(position.p));
        if used >= 24 {
            return Err(Cause::CountInDiscards { steps, p }.into());
        }
        position.advance((steps / u64::from(p) * 24 + used).into());
        Self::windowed(position)
    }

    fn with_window(
        kind: EngineKind,
        luxury: Option<u32>,
        window: Result<Window, Error>,
    ) -> Result<Self, Error> {
        let luxury = kind.multiplier_for(luxury)?;
        Self::windowed(&WindowPosition::at_start(kind, luxury, &[window?]))
    }
}

fn require_clhep(kind: EngineKind) -> Result<(), Error> {
    let what = "setSeed or setSeeds: clhep-ranlux and root-trandom1 do";
    match kind.description().seeding {
        Seeding::Clhep | Seeding::Trandom1 => Ok(()),
        _ => Err(kind.lacks(what)),
    }
}
