//! The names that `--distribution` takes.

use clap::ValueEnum;
use clap::builder::TypedValueParser;
use ranluxpp::Distribution;

use crate::args;

#[derive(Clone, Copy, ValueEnum)]
enum Name {
    /// The engine's own numbers, in [0, 1)
    Uniform,
    /// Uniform in (0, 1), and so never zero
    Open,
    /// Normal, with mean 0 and variance 1
    #[value(aliases = ["gauss", "gaussian"])]
    Normal,
    /// Exponential, with mean 1
    #[value(alias = "exp")]
    Exponential,
}

pub fn parser() -> impl TypedValueParser<Value = Distribution> {
    args::choice().map(|name| match name {
        Name::Uniform => Distribution::UNIFORM,
        Name::Open => Distribution::OPEN,
        Name::Normal => Distribution::NORMAL,
        Name::Exponential => Distribution::EXPONENTIAL,
    })
}
