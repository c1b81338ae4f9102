//! The line that tells the user whether to relink.

use std::{env, process};

use ranluxpp_relink::foreign::say;

/// One line, from its first word to just before its last full stop.
pub(crate) struct Verdict(pub(crate) String);

impl Verdict {
    pub(crate) fn unsafe_at(place: &str, difference: &str, cause: &str) -> Self {
        Self(format!(
            "unsafe: {place}, {difference}. The likely cause is that {cause}"
        ))
    }

    pub(crate) fn undecided(reason: &str) -> Self {
        Self(format!("undecided: {reason}"))
    }

    pub(crate) fn announce(&self) {
        let rank = [
            "OMPI_COMM_WORLD_RANK",
            "PMI_RANK",
            "PMIX_RANK",
            "SLURM_PROCID",
        ]
        .into_iter()
        .find_map(|name| env::var(name).ok());
        let who = rank.map_or_else(
            || format!("process {}", process::id()),
            |rank| format!("rank {rank}"),
        );
        say(format_args!("ranluxpp-check: {}. ({who})", self.0));
    }
}
