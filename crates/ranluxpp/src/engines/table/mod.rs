//! The one table of engines, which every front end reads.

pub(super) mod levels;
mod seeds;
pub(super) mod shape;

use core::{fmt, str::FromStr};

pub(crate) use levels::APPENDIX_P;
use levels::{ANY_P, CERNLIB_P, FIVE_LEVELS, LEVELS_FROM_0, LEVELS_FROM_1, Levels};
pub(super) use seeds::{ECUYER_MODULUS, Seeding};
use shape::Shape;

use crate::Luxury;
use crate::cut::Layout;
use crate::error::{Cause, Error};

/// What a draw returns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NumberType {
    /// A double in [0, 1).
    F64,
    /// A float in [0, 1).
    F32,
    /// An integer of [`EngineKind::int_bits`] bits.
    Int,
    /// One byte of the integers, which are packed lowest first with no padding.
    Bytes,
}

/// Which program's numbers an [`Engine`](crate::Engine) gives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EngineKind {
    /// The paper's RANLUX++.
    #[default]
    Ranluxpp,
    /// The paper's RANLUX++ with the primitive multiplier.
    RanluxppPrimitive,
    /// ROOT's `TRandomRanluxpp`. As there, seed 0 starts with 2^−48 and eleven zeros.
    RootRanluxpp,
    /// CLHEP's and Geant4's `RanluxppEngine`.
    ClhepRanluxpp,
    /// CERNLIB's `RANLUX`, by F. James.
    James,
    /// CLHEP's `RanluxEngine`.
    ClhepRanlux,
    /// ROOT's `TRandom1`.
    RootTrandom1,
    /// `gsl_rng_ranlux`.
    GslRanlux,
    /// `gsl_rng_ranlux389`.
    GslRanlux389,
    /// `gsl_rng_ranlxs0`.
    GslRanlxs0,
    /// `gsl_rng_ranlxs1`.
    GslRanlxs1,
    /// `gsl_rng_ranlxs2`.
    GslRanlxs2,
    /// `gsl_rng_ranlxd1`.
    GslRanlxd1,
    /// `gsl_rng_ranlxd2`.
    GslRanlxd2,
    /// Lüscher's `ranlxs`, version 3.
    Ranlxs,
    /// Lüscher's `ranlxd`, version 3.
    Ranlxd,
    /// `std::ranlux24`.
    StdRanlux24,
    /// `std::ranlux48`.
    StdRanlux48,
    /// `std::ranlux24_base`.
    StdRanlux24Base,
    /// `std::ranlux48_base`.
    StdRanlux48Base,
    /// The generator of the paper's appendix.
    Swb,
    /// Four of the appendix's generators in turn.
    Swb4,
    /// Eight of the appendix's generators in turn.
    Swb8,
    /// Sixteen of the appendix's generators in turn.
    Swb16,
}

pub(super) struct Description {
    name: &'static str,
    reproduces: &'static str,
    pub(super) seeding: Seeding,
    levels: Levels,
    pub(super) shape: Shape,
    delivery: Delivery,
    native: NumberType,
}

/// How the original gets from its steps to its numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Delivery {
    /// It makes a step for each number.
    Stepped,
    /// It makes a whole block, and then reads it out.
    Blockwise,
    /// The same, but it passes over every word that is zero.
    NoZeros,
}

impl EngineKind {
    #[inline]
    #[rustfmt::skip]
    pub(super) const fn description(self) -> Description {
        use {Delivery::*, Levels::*, NumberType::*, Seeding as S, Shape as B};
        let (name, reproduces, seeding, levels, shape, delivery, native) = match self {
            Self::Ranluxpp          => ("ranluxpp",           "the paper's RANLUX++",              S::Stream,       ANY_P,         B::Residue,       Blockwise, F64),
            Self::RanluxppPrimitive => ("ranluxpp-primitive", "the same with A = a^2048 + 13",     S::Stream,       Primitive,     B::Residue,       Blockwise, F64),
            Self::RootRanluxpp      => ("root-ranluxpp",      "ROOT's TRandomRanluxpp",            S::Stream,       ANY_P,         B::AllWords,      Blockwise, F64),
            Self::ClhepRanluxpp     => ("clhep-ranluxpp",     "CLHEP's RanluxppEngine",            S::SignedStream, Fixed(2048),   B::AllWords,      NoZeros,   F64),
            Self::James             => ("james",              "CERNLIB's RANLUX (V115)",           S::James,        CERNLIB_P,     B::Padded,        Stepped,   F32),
            Self::ClhepRanlux       => ("clhep-ranlux",       "CLHEP's RanluxEngine",              S::Clhep,        CERNLIB_P,     B::Padded,        Stepped,   F64),
            Self::RootTrandom1      => ("root-trandom1",      "ROOT's TRandom1",                   S::Trandom1,     FIVE_LEVELS,   B::Padded,        Stepped,   F64),
            Self::GslRanlux         => ("gsl-ranlux",         "GSL's gsl_rng_ranlux",              S::GslRanlux,    Fixed(223),    B::AllDigits,     Stepped,   F64),
            Self::GslRanlux389      => ("gsl-ranlux389",      "GSL's gsl_rng_ranlux389",           S::GslRanlux,    Fixed(389),    B::AllDigits,     Stepped,   F64),
            Self::GslRanlxs0        => ("gsl-ranlxs0",        "GSL's gsl_rng_ranlxs0",             S::GslRanlxs,    Fixed(218),    B::AllDigits,     Blockwise, F64),
            Self::GslRanlxs1        => ("gsl-ranlxs1",        "GSL's gsl_rng_ranlxs1",             S::GslRanlxs,    Fixed(404),    B::AllDigits,     Blockwise, F64),
            Self::GslRanlxs2        => ("gsl-ranlxs2",        "GSL's gsl_rng_ranlxs2",             S::GslRanlxs,    Fixed(794),    B::AllDigits,     Blockwise, F64),
            Self::GslRanlxd1        => ("gsl-ranlxd1",        "GSL's gsl_rng_ranlxd1",             S::GslRanlxd,    Fixed(404),    B::WordsTop32,    Blockwise, F64),
            Self::GslRanlxd2        => ("gsl-ranlxd2",        "GSL's gsl_rng_ranlxd2",             S::GslRanlxd,    Fixed(794),    B::WordsTop32,    Blockwise, F64),
            Self::Ranlxs            => ("ranlxs",             "Luscher's ranlxs 3.x",              S::Luscher,      LEVELS_FROM_0, B::DigitsOf4,     Blockwise, F32),
            Self::Ranlxd            => ("ranlxd",             "Luscher's ranlxd 3.x",              S::Luscher,      LEVELS_FROM_1, B::WordsOf4,      Blockwise, F64),
            Self::StdRanlux24       => ("std-ranlux24",       "C++ std::ranlux24",                 S::Standard,     Fixed(223),    B::DigitsButLast, Stepped,   Int),
            Self::StdRanlux48       => ("std-ranlux48",       "C++ std::ranlux48",                 S::Standard,     Fixed(778),    B::WordsButLast,  Stepped,   Int),
            Self::StdRanlux24Base   => ("std-ranlux24-base",  "C++ std::ranlux24_base",            S::Standard,     Fixed(24),     B::AllDigits,     Stepped,   Int),
            Self::StdRanlux48Base   => ("std-ranlux48-base",  "C++ std::ranlux48_base",            S::Standard,     Fixed(24),     B::AllWords,      Stepped,   Int),
            Self::Swb               => ("swb",                "the paper's appendix",              S::Appendix,     WholeWindows,  B::AllDigits,     Blockwise, F32),
            Self::Swb4              => ("swb-4",              "the paper's appendix, in 4 lanes",  S::Appendix,     WholeWindows,  B::DigitsOf4,     Blockwise, F32),
            Self::Swb8              => ("swb-8",              "the paper's appendix, in 8 lanes",  S::Appendix,     WholeWindows,  B::DigitsOf8,     Blockwise, F32),
            Self::Swb16             => ("swb-16",             "the paper's appendix, in 16 lanes", S::Appendix,     WholeWindows,  B::DigitsOf16,    Blockwise, F32),
        };
        Description { name, reproduces, seeding, levels, shape, delivery, native }
    }

    /// Every engine, the default first.
    #[rustfmt::skip]
    pub const ALL: &'static [Self] = &[
        Self::Ranluxpp, Self::RanluxppPrimitive, Self::RootRanluxpp, Self::ClhepRanluxpp,
        Self::James, Self::ClhepRanlux, Self::RootTrandom1,
        Self::GslRanlux, Self::GslRanlux389,
        Self::GslRanlxs0, Self::GslRanlxs1, Self::GslRanlxs2, Self::GslRanlxd1, Self::GslRanlxd2,
        Self::Ranlxs, Self::Ranlxd,
        Self::StdRanlux24, Self::StdRanlux48, Self::StdRanlux24Base, Self::StdRanlux48Base,
        Self::Swb, Self::Swb4, Self::Swb8, Self::Swb16,
    ];

    const NAMES: [&'static str; Self::ALL.len()] = {
        let (mut names, mut index) = ([""; Self::ALL.len()], 0);
        while index < names.len() {
            names[index] = Self::ALL[index].name();
            index += 1;
        }
        names
    };

    /// The name that [`str::parse`] reads.
    pub const fn name(self) -> &'static str {
        self.description().name
    }

    /// The program whose numbers this engine gives, for people to read.
    pub fn reproduces(self) -> &'static str {
        self.description().reproduces
    }

    /// The width of the engine's integers: 24, 32, 48 or 64 bits.
    pub fn int_bits(self) -> u32 {
        self.layout().int_bits as u32
    }

    /// The type of number that the original's usual call returns.
    pub fn native_type(self) -> NumberType {
        self.description().native
    }

    /// Whether the original makes a step for each number. The others make a whole block, and
    /// then read it out.
    #[inline]
    pub(crate) fn is_stepped(self) -> bool {
        self.description().delivery == Delivery::Stepped
    }

    pub(crate) fn skips_zeros(self) -> bool {
        self.description().delivery == Delivery::NoZeros
    }

    /// The bits in a double: 24, 48 or 52.
    pub(crate) fn double_bits(self) -> u32 {
        if self.cuts_residue() {
            52
        } else {
            self.layout().width as u32
        }
    }

    /// Whether the engine cuts the state's bits, as `Ranluxpp` does, and not the windows' digits.
    pub(crate) fn cuts_residue(self) -> bool {
        self.description().shape == Shape::Residue
    }

    /// The one of the paper's two engines that has this multiplier.
    pub(crate) fn of_multiplier(luxury: Luxury) -> Self {
        match luxury.p() {
            Some(_) => Self::Ranluxpp,
            None => Self::RanluxppPrimitive,
        }
    }

    /// The error that says that this engine has no `what`.
    pub(crate) fn lacks(self, what: &'static str) -> Error {
        Cause::NotOffered(self.name(), what).into()
    }

    /// One generator's share of a block.
    #[inline]
    pub(crate) const fn layout(self) -> Layout {
        self.description().shape.parts().0
    }

    /// How many generators give a number each in turn.
    #[inline]
    pub(crate) const fn generators(self) -> usize {
        self.description().shape.parts().1
    }

    /// The words in a block, over all generators.
    #[inline]
    pub(crate) const fn block_length(self) -> usize {
        self.layout().count * self.generators()
    }
}

impl FromStr for EngineKind {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let kind = Self::ALL.iter().copied().find(|kind| kind.name() == name);
        kind.ok_or_else(|| Cause::UnknownEngine(name.into(), &Self::NAMES).into())
    }
}

impl fmt::Display for EngineKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}
