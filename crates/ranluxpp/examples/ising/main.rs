//! The two-dimensional Ising model at its critical point, simulated with Wolff's clusters: the
//! classic detector of bad generators. Its energy is compared with the exact value for the lattice.
//!
//! Each chain owns the keyed stream `(seed, chain)`, so the result does not depend on which thread
//! runs it, or when.
//!
//! ```text
//! cargo run --release --example ising -- --threads 2
//! ```

mod exact;
mod wolff;

use std::error::Error;
use std::num::NonZero;
use std::process::ExitCode;
use std::{env, thread};

use ranluxpp::{Luxury, Ranluxpp, Stream};

use crate::wolff::Lattice;

const USAGE: &str = "the flags are --size, --chains, --clusters, --seed, --p and --threads";

/// The clusters that a chain flips before it measures: many times its autocorrelation time.
const WARM_UP: usize = 1000;

struct Simulation {
    /// The lattice has `size` x `size` spins.
    size: usize,
    chains: usize,
    /// The clusters that each chain measures.
    clusters: usize,
    stream: Stream,
}

/// The energy of one spin, with its standard error.
#[derive(Debug, PartialEq)]
struct Estimate {
    mean: f64,
    error: f64,
}

impl Simulation {
    fn run(&self, threads: usize) -> Result<Estimate, ranluxpp::Error> {
        let streams: Vec<Stream> = self.stream.children(0..self.chains as u64)?.collect();
        let mut energies = vec![0.0; self.chains];
        let share = self.chains.div_ceil(threads);
        thread::scope(|scope| {
            for (streams, energies) in streams.chunks(share).zip(energies.chunks_mut(share)) {
                scope.spawn(move || {
                    for (&stream, energy) in streams.iter().zip(energies) {
                        *energy = self.run_chain(Ranluxpp::from(stream));
                    }
                });
            }
        });
        // The sums go in the order of the chains, since rounding depends on the order.
        let chains = self.chains as f64;
        let mean = energies.iter().sum::<f64>() / chains;
        let squares: f64 = energies.iter().map(|energy| (energy - mean).powi(2)).sum();
        let error = (squares / (chains * (chains - 1.0))).sqrt();
        Ok(Estimate { mean, error })
    }

    fn run_chain(&self, mut generator: Ranluxpp) -> f64 {
        let mut lattice = Lattice::new(self.size, exact::critical_coupling());
        for _ in 0..WARM_UP {
            lattice.flip_cluster(&mut generator);
        }
        let mut total = 0;
        for _ in 0..self.clusters {
            lattice.flip_cluster(&mut generator);
            total += lattice.energy();
        }
        total as f64 / self.clusters as f64 / self.size.pow(2) as f64
    }

    fn exact_energy(&self) -> f64 {
        exact::energy(self.size, exact::critical_coupling())
    }
}

/// The simulation that the flags ask for, and the number of threads.
fn parse(mut words: impl Iterator<Item = String>) -> Result<(Simulation, usize), Box<dyn Error>> {
    let (mut size, mut chains, mut clusters, mut seed, mut p) = (16, 64, 20_000, 1, 2048);
    let mut threads = thread::available_parallelism().map_or(1, NonZero::get) as u64;
    while let Some(flag) = words.next() {
        let (setting, range) = match flag.as_str() {
            "--size" => (&mut size, 2..=4096),
            "--chains" => (&mut chains, 2..=1_000_000),
            "--clusters" => (&mut clusters, 1..=1_000_000_000),
            "--seed" => (&mut seed, 0..=u64::MAX),
            "--p" => (&mut p, 24..=65536),
            "--threads" => (&mut threads, 1..=1024),
            _ => return Err(format!("unknown flag {flag}; {USAGE}").into()),
        };
        let text = words.next().unwrap_or_default();
        let value = text.parse().ok().filter(|value| range.contains(value));
        let (least, most) = range.into_inner();
        *setting = value.ok_or(format!("{flag} takes {least} to {most}, not '{text}'"))?;
    }
    let simulation = Simulation {
        size: size as usize,
        chains: chains as usize,
        clusters: clusters as usize,
        stream: Stream::with_luxury(seed, Luxury::from_p(p as u32)?)?,
    };
    Ok((simulation, threads as usize))
}

fn report() -> Result<String, Box<dyn Error>> {
    let (simulation, threads) = parse(env::args().skip(1))?;
    let Estimate { mean, error } = simulation.run(threads)?;
    let exact = simulation.exact_energy();
    let Simulation {
        size,
        chains,
        clusters,
        ..
    } = simulation;
    Ok(format!(
        "{size} x {size} spins at the critical point, {chains} chains of {clusters} clusters\n\
         energy a spin  {mean:.7} +- {error:.7}\n\
         exact          {exact:.7}\n\
         deviation      {:+.2} standard errors",
        (mean - exact) / error
    ))
}

fn main() -> ExitCode {
    match report() {
        Ok(report) => {
            println!("{report}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("ising: {error}");
            ExitCode::FAILURE
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn simulation(flags: &str) -> Simulation {
        parse(flags.split(' ').map(String::from)).unwrap().0
    }

    #[test]
    fn the_result_is_the_same_on_any_number_of_threads() {
        let simulation = simulation("--size 8 --chains 7 --clusters 200");
        let serial = simulation.run(1).unwrap();
        assert!(serial.error > 0.0, "the chains must differ");
        for threads in [2, 3, 16] {
            assert_eq!(simulation.run(threads).unwrap(), serial);
        }
    }

    #[test]
    fn the_energy_agrees_with_the_exact_value() {
        let simulation = simulation("--size 8 --chains 32 --clusters 5000");
        let Estimate { mean, error } = simulation.run(2).unwrap();
        assert!(
            (mean - simulation.exact_energy()).abs() < 3.0 * error,
            "{mean} +- {error}"
        );
        // The run is sharp enough to tell this lattice from the next.
        assert!((mean - exact::energy(10, exact::critical_coupling())).abs() > 5.0 * error);
    }
}
