//! Where a generator stands in its stream, with no trace of kernels or look-ahead. Equality and
//! saved states speak of this.

mod advance;

use tinyvec::ArrayVec;

use super::table::shape::MAX_GENERATORS;
use crate::cut::Source;
use crate::error::{Cause, Error};
use crate::{EngineKind, Luxury, Residue, Stream, Window};

#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(clippy::large_enum_variant)]
pub enum Position {
    Residue(ResiduePosition),
    Window(WindowPosition),
}

/// What Python has handed out from a generator, so that a resumed job hands out nothing twice.
/// This crate only carries it from a checkpoint to the next. It affects no number, and a generator
/// that starts another stream drops it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SpawnCounts {
    /// The children that `spawn` has made, which have consecutive keys.
    pub spawned: u32,
    /// The jumps of 2^64 blocks that led to this generator.
    pub jumps: u32,
    /// The lowest key that was given to `child`. `spawn` stops there, so no other matters.
    pub lowest_named: Option<u32>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ResiduePosition {
    pub stream: Stream,
    pub spawn_counts: SpawnCounts,
    /// The last block taken, or the stream's first state.
    pub state: Residue,
    /// What each type has left of the block that it began. Doubles are 52-bit words here, and
    /// floats 24-bit ones.
    pub doubles: ArrayVec<[u64; 10]>,
    pub floats: ArrayVec<[u32; 23]>,
    pub bytes: ArrayVec<[u8; 71]>,
}

/// It has room for `MOST` generators.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WindowPosition<const MOST: usize = MAX_GENERATORS> {
    pub kind: EngineKind,
    pub p: u32,
    /// One for each generator. In a stepped engine it is the last 24 steps, and a finished
    /// block's discards are not yet made. Otherwise it is the current block.
    pub windows: ArrayVec<[Window; MOST]>,
    /// The words drawn from the current block, over all generators.
    pub used: u32,
    /// The steps since seeding, modulo 24. It says where an original's ring buffer starts.
    pub ring: u32,
    /// What is left of a word that was drawn as bytes.
    pub spare: ArrayVec<[u8; 5]>,
    /// Unknown after a state from another program, as is `james`.
    pub stream: Option<Stream>,
    /// The seed, and the steps that the window has made since.
    pub james: Option<(u32, u64)>,
    pub spawn_counts: SpawnCounts,
}

fn require(condition: bool, reason: &'static str) -> Result<(), Error> {
    if condition {
        Ok(())
    } else {
        Err(Cause::Position(reason).into())
    }
}

/// Refuses a block that has words left, but that no steps lead to.
#[inline]
pub(crate) fn require_reached(
    kind: EngineKind,
    windows: &[Window],
    used: u32,
) -> Result<(), Error> {
    let may_be_seeded = kind.is_stepped() || used == kind.block_length() as u32;
    require(
        may_be_seeded || windows.iter().all(Window::is_on_cycle),
        "no steps lead to these digits and carry",
    )
}

#[cfg(feature = "std")]
impl Position {
    pub(crate) fn kind(&self) -> EngineKind {
        match self {
            Self::Residue(own) => EngineKind::of_multiplier(own.stream.luxury()),
            Self::Window(windowed) => windowed.kind,
        }
    }

    pub(crate) fn spawn_counts(&self) -> SpawnCounts {
        match self {
            Self::Residue(own) => own.spawn_counts,
            Self::Window(windowed) => windowed.spawn_counts,
        }
    }

    /// Refuses a position that no run reaches.
    pub(crate) fn validate(&self) -> Result<(), Error> {
        match self {
            Self::Residue(own) => own.validate(),
            Self::Window(windowed) => windowed.validate(),
        }
    }
}

impl ResiduePosition {
    pub(super) fn validate(&self) -> Result<(), Error> {
        require(
            !self.state.is_zero(),
            "the state is zero, which repeats for ever",
        )?;
        require(
            self.doubles.iter().all(|word| word >> 52 == 0),
            "a double has over 52 bits",
        )?;
        require(
            self.floats.iter().all(|word| word >> 24 == 0),
            "a float has over 24 bits",
        )
    }

    /// Whether both give the same numbers, whatever their streams are called.
    pub(super) fn continues_like(&self, other: &Self) -> bool {
        (self.stream.luxury(), self.state) == (other.stream.luxury(), other.state)
            && (self.doubles, self.floats, self.bytes) == (other.doubles, other.floats, other.bytes)
    }
}

impl<const MOST: usize> WindowPosition<MOST> {
    /// A position that names no seed, as those from other programs do.
    #[inline(always)]
    pub fn new(kind: EngineKind, p: u32, windows: &[Window], used: u32, ring: u32) -> Self {
        Self {
            kind,
            p,
            windows: windows.iter().copied().collect(),
            used,
            ring,
            spare: ArrayVec::new(),
            stream: None,
            james: None,
            spawn_counts: SpawnCounts::default(),
        }
    }

    /// The position just after seeding has left these windows.
    #[inline]
    pub(super) fn at_start(kind: EngineKind, luxury: Luxury, windows: &[Window]) -> Self {
        // Where the seeded windows are no block, the first draw has to make one.
        let is_block = kind.is_stepped() || kind.has_keys();
        let used = if is_block { 0 } else { kind.block_length() };
        Self::new(kind, luxury.p().unwrap_or(0), windows, used as u32, 0)
    }

    /// The words in a block, over all generators.
    #[inline]
    pub(crate) fn block_length(&self) -> u32 {
        self.kind.block_length() as u32
    }

    pub(super) fn validate(&self) -> Result<(), Error> {
        let (kind, layout, generators) = (self.kind, self.kind.layout(), self.kind.generators());
        let luxury = Luxury::from_p(self.p)
            .ok()
            .filter(|&luxury| kind.uses(luxury));
        let luxury = luxury.ok_or(Cause::StepsOfEngine(kind.name(), self.p))?;
        require(!kind.cuts_residue(), "the engine keeps no windows")?;
        require(
            self.windows.len() == generators,
            "the number of windows is not the engine's",
        )?;
        require(
            self.used <= self.block_length(),
            "more words are used than a block has",
        )?;
        require(self.ring < 24, "the ring index is 24 or more")?;
        require(
            self.spare.len() < layout.int_bits / 8,
            "a whole word of bytes is left over",
        )?;
        let fits = |stream: Stream| kind.has_keys() && stream.luxury() == luxury;
        require(
            self.stream.is_none_or(fits),
            "the stream does not belong to the engine",
        )?;
        if let Some((seed, steps)) = self.james {
            require(kind == EngineKind::James, "only james keeps a count")?;
            require(
                (1..1 << 31).contains(&seed),
                "the seed is not from 1 to 2^31 - 1",
            )?;
            let agrees = steps % u64::from(self.p) == u64::from(self.used % self.p);
            require(agrees, "the count of steps disagrees with the words used")?;
        }
        require(
            self.used > 0 || kind.is_stepped() || kind.has_keys(),
            "a block is made but not begun",
        )?;
        require_reached(kind, &self.windows, self.used)
    }

    /// Whether both give the same numbers.
    pub fn continues_like(&self, other: &Self) -> bool {
        let (mut this, mut other) = (*self, *other);
        this.leave_finished_block();
        other.leave_finished_block();
        // Where nothing is discarded, it does not matter where blocks start.
        let seamless = this.kind.is_stepped() && this.p == 24;
        // Of the digits already made, only padding reads any: the newest nine.
        let padded = this.kind.layout().source == Source::PaddedWindow;
        let alike = |(ours, theirs): (&Window, &Window)| {
            ours.to_state() == theirs.to_state()
                && (!padded || ours.digits()[15..] == theirs.digits()[15..])
        };
        (this.kind, this.p, this.spare) == (other.kind, other.p, other.spare)
            && (seamless || this.used == other.used)
            && this.windows.iter().zip(other.windows.iter()).all(alike)
    }
}
