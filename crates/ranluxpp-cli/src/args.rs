//! Parsers for the names that the library owns. Help and shell completions list the same names.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use ranluxpp::state::Format;
use ranluxpp::{EngineKind, Kernel};

pub fn engine() -> impl TypedValueParser<Value = EngineKind> {
    PossibleValuesParser::new(EngineKind::ALL.iter().map(|kind| kind.name()))
        .try_map(|name| name.parse::<EngineKind>())
}

pub fn state_format() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::ALL.iter().map(|format| format.name()))
        .try_map(|name| name.parse::<Format>())
}

/// Refuses a kernel that this CPU lacks.
pub fn kernel() -> impl TypedValueParser<Value = Kernel> {
    PossibleValuesParser::new(Kernel::NAMES.iter().copied()).try_map(|name| name.parse::<Kernel>())
}
