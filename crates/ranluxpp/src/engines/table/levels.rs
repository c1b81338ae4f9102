//! The column of luxury levels: what a level means to each original, as steps per block.

use super::EngineKind;
use crate::Luxury;
use crate::error::{Cause, Error};

/// What a luxury level means.
#[derive(Clone, Copy)]
pub(super) enum Levels {
    /// The engine has one p.
    Fixed(u32),
    Primitive,
    /// James's five levels, or p itself up to `largest`.
    James {
        default: u32,
        largest: u32,
        text: &'static str,
    },
    /// Lüscher's three levels, from `lowest` on.
    Luscher {
        lowest: u32,
        text: &'static str,
    },
    /// p itself, in whole windows.
    WholeWindows,
}

pub(crate) const LUSCHER_P: [u32; 3] = [218, 404, 794];
/// The appendix's p: the first whole number of windows past level 4.
pub(crate) const APPENDIX_P: u32 = 408;

pub(super) const ANY_P: Levels = Levels::James {
    default: 2048,
    largest: 65536,
    text: "p from 24 to 65536, or level 0 to 4",
};
pub(super) const CERNLIB_P: Levels = Levels::James {
    default: 3,
    largest: 2000,
    text: "level 0 to 4, or p from 24 to 2000",
};
pub(super) const FIVE_LEVELS: Levels = Levels::James {
    default: 3,
    largest: 0,
    text: "level 0 to 4",
};
pub(super) const LEVELS_FROM_0: Levels = Levels::Luscher {
    lowest: 0,
    text: "level 0 to 2",
};
pub(super) const LEVELS_FROM_1: Levels = Levels::Luscher {
    lowest: 1,
    text: "level 1 or 2",
};

impl EngineKind {
    /// The range of luxury levels, for people to read.
    pub fn luxuries(self) -> &'static str {
        match self.description().levels {
            Levels::Fixed(_) | Levels::Primitive => "none",
            Levels::James { text, .. } | Levels::Luscher { text, .. } => text,
            Levels::WholeWindows => "p from 24 to 2040, a multiple of 24",
        }
    }

    /// The luxury level that is used when none is given, or `None` if the engine takes none.
    pub fn default_luxury(self) -> Option<u32> {
        match self.description().levels {
            Levels::Fixed(_) | Levels::Primitive => None,
            Levels::James { default, .. } => Some(default),
            Levels::Luscher { .. } => Some(1),
            Levels::WholeWindows => Some(APPENDIX_P),
        }
    }

    /// The steps from one block to the next, if the engine offers no choice of them.
    #[cfg_attr(not(feature = "std"), allow(dead_code))]
    pub(crate) const fn fixed_p(self) -> Option<u32> {
        match self.description().levels {
            Levels::Fixed(p) => Some(p),
            Levels::Primitive
            | Levels::James { .. }
            | Levels::Luscher { .. }
            | Levels::WholeWindows => None,
        }
    }

    /// The multiplier for a luxury level as users give it.
    pub(crate) fn multiplier_for(self, luxury: Option<u32>) -> Result<Luxury, Error> {
        let level = luxury.or(self.default_luxury()).unwrap_or(0);
        let p = match (self.description().levels, luxury) {
            (Levels::Primitive, None) => return Ok(Luxury::PRIMITIVE),
            (Levels::Fixed(p), None) => p,
            (Levels::James { .. }, _) if level <= 4 => return Ok(Luxury::LEVELS[level as usize]),
            (Levels::James { largest, .. }, _) if (24..=largest).contains(&level) => level,
            (Levels::Luscher { lowest, .. }, _) if (lowest..=2).contains(&level) => {
                LUSCHER_P[level as usize]
            }
            (Levels::WholeWindows, _)
                if (24..=2040).contains(&level) && level.is_multiple_of(24) =>
            {
                level
            }
            _ => return Err(self.refuse_luxury(level)),
        };
        Luxury::from_p(p)
    }

    /// The luxury level that users would give for this multiplier, if the engine takes one.
    pub(crate) fn luxury_for(self, multiplier: Luxury) -> Option<u32> {
        let is_it = |level: &u32| self.multiplier_for(Some(*level)) == Ok(multiplier);
        // RANLUX++ goes by p, and the older programs by levels.
        let levels = if self.has_keys() { 0..0 } else { 0..5 };
        levels.chain(multiplier.p()).find(is_it)
    }

    pub(crate) fn uses(self, multiplier: Luxury) -> bool {
        self.multiplier_for(self.luxury_for(multiplier)) == Ok(multiplier)
    }

    fn refuse_luxury(self, luxury: u32) -> Error {
        let (engine, allowed) = (self.name(), self.default_luxury().map(|_| self.luxuries()));
        Cause::Luxury {
            engine,
            luxury,
            allowed,
        }
        .into()
    }
}
