//! What `--distribution` takes: a name, and any parameters after a colon.

use std::ffi::OsStr;

use clap::builder::{PossibleValue, TypedValueParser};
use clap::error::ErrorKind;
use clap::{Arg, Command, Error, ValueEnum};
use ranluxpp::{ChoiceTable, Distribution};

use crate::{args, integer};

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
    /// poisson:MEAN
    Poisson,
    /// binomial:N,P, the successes in N trials of probability P
    Binomial,
    /// gamma:SHAPE, with the scale 1
    Gamma,
    /// choice:W0,W1,..., the index of a weight, counted from 0
    Choice,
}

#[derive(Clone)]
pub struct Parser;

impl TypedValueParser for Parser {
    type Value = Distribution<'static>;

    fn parse_ref(
        &self,
        command: &Command,
        arg: Option<&Arg>,
        text: &OsStr,
    ) -> Result<Self::Value, Error> {
        let text = text.to_string_lossy();
        let (name, parameters) = match text.split_once(':') {
            Some((name, list)) => (name, list.split(',').map(str::trim).collect()),
            None => (&*text, Vec::new()),
        };
        let name = args::choice().parse_ref(command, arg, name.as_ref())?;
        with_parameters(name, &parameters).map_err(|cause| {
            Error::raw(ErrorKind::InvalidValue, format!("--distribution: {cause}"))
        })
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(
            Name::value_variants()
                .iter()
                .filter_map(Name::to_possible_value),
        ))
    }
}

fn with_parameters(
    name: Name,
    parameters: &[&str],
) -> Result<Distribution<'static>, Box<dyn std::error::Error>> {
    let real = |text: &str| {
        (text.parse::<f64>()).map_err(|_| format!("'{text}' is not a number such as 4.5 or 1e-3"))
    };
    Ok(match (name, parameters) {
        (Name::Uniform, []) => Distribution::UNIFORM,
        (Name::Open, []) => Distribution::OPEN,
        (Name::Normal, []) => Distribution::NORMAL,
        (Name::Exponential, []) => Distribution::EXPONENTIAL,
        (Name::Poisson, [mean]) => Distribution::poisson(real(mean)?)?,
        (Name::Binomial, [n, p]) => {
            let n = integer::word(n)
                .ok()
                .filter(|n| n >> 63 == 0)
                .ok_or_else(|| {
                    format!(
                        "the count of trials N is '{n}', but must be an integer from 0 to 2^63 - 1"
                    )
                })?;
            Distribution::binomial(n, real(p)?)?
        }
        (Name::Gamma, [shape]) => Distribution::gamma(real(shape)?)?,
        (Name::Choice, [_, ..]) => {
            let weights: Result<Vec<_>, _> = parameters.iter().copied().map(real).collect();
            // The table serves until the command ends.
            Distribution::choice(Box::leak(Box::new(ChoiceTable::new(&weights?)?)))
        }
        (Name::Poisson, _) => Err("write poisson:MEAN, as in poisson:4.5")?,
        (Name::Binomial, _) => Err("write binomial:N,P, as in binomial:100,0.3")?,
        (Name::Gamma, _) => Err("write gamma:SHAPE, as in gamma:2.5")?,
        (Name::Choice, _) => Err("write choice:W0,W1,..., as in choice:1,2,0.5")?,
        _ => Err("only poisson, binomial, gamma and choice take parameters")?,
    })
}
