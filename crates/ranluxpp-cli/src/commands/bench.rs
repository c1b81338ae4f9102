//! `ranluxpp bench`: what each kernel and engine costs on this machine.

use std::hint::black_box;
use std::time::{Duration, Instant};

use clap::Args;
use ranluxpp::{Engine, EngineKind, Kernel, Luxury, Ranluxpp};

use crate::failure::Result;
use crate::output::encoding::Number;
use crate::{args, output};

/// Rounds go through a whole table, so that a busy moment spoils one sample of many cells rather
/// than every sample of one.
const ROUNDS: usize = 15;
const SAMPLE: Duration = Duration::from_millis(1);
/// The numbers of one fill: 192 blocks of doubles, which fit the first-level cache.
const BATCH: usize = 2112;
const SEEDINGS: usize = 16;

#[derive(Args)]
pub struct Bench {
    /// The kernel for the table of engines [default: the fastest that runs here]
    #[arg(long, value_name = "K", value_parser = args::kernel())]
    kernel: Option<Kernel>,
}

/// Does a little work, and says how many operations that was.
type Work = Box<dyn FnMut() -> usize>;

impl Bench {
    pub fn run(&self) -> Result {
        output::print(format!(
            "Nanoseconds each, on one thread: the best of {ROUNDS} rounds, in fills of {BATCH}.\n"
        ))?;
        let mut rows = Vec::new();
        for kernel in Kernel::available() {
            let mut generator = Ranluxpp::new(1);
            generator.set_kernel(kernel);
            let engine = Engine::from(generator.clone());
            let single = singles(move || generator.next_f64());
            let work = [
                fills::<f64>(&engine),
                fills::<f32>(&engine),
                single,
                products(kernel),
            ];
            rows.push((kernel.name(), work));
        }
        output::print("\nThe default engine on each kernel:\n")?;
        output::print(table(
            ["kernel", "fill f64", "fill f32", "single f64", "product"],
            rows,
        ))?;

        let kernel = self.kernel.unwrap_or_else(Kernel::best);
        let mut rows = Vec::new();
        for &kind in EngineKind::ALL {
            let mut engine = Engine::new(kind, 1u32, None)?;
            engine.set_kernel(kernel);
            let (doubles, floats) = (fills::<f64>(&engine), fills::<f32>(&engine));
            let single = singles(move || engine.next_f64());
            rows.push((kind.name(), [doubles, floats, single, seedings(kind)]));
        }
        output::print(format!(
            "\nEach engine at its default luxury, on {}:\n",
            kernel.name()
        ))?;
        output::print(table(
            ["engine", "fill f64", "fill f32", "single f64", "seeding"],
            rows,
        ))
    }
}

fn fills<N: Number>(engine: &Engine) -> Work {
    let (mut engine, mut numbers) = (engine.clone(), vec![N::zeroed(); BATCH]);
    Box::new(move || {
        N::fill(&mut engine, black_box(&mut numbers));
        BATCH
    })
}

fn singles(mut draw: impl FnMut() -> f64 + 'static) -> Work {
    Box::new(move || {
        for _ in 0..BATCH {
            black_box(draw());
        }
        BATCH
    })
}

/// Modular products, each of which waits for the one before.
fn products(kernel: Kernel) -> Work {
    let multiplier = Luxury::DEFAULT.multiplier();
    let mut state = multiplier;
    Box::new(move || {
        for _ in 0..BATCH {
            kernel.multiply_assign(&mut state, &multiplier);
        }
        black_box(&state);
        BATCH
    })
}

/// A new engine and its first number, for seeds scattered over the engine's range.
fn seedings(kind: EngineKind) -> Work {
    let mut entropy = Ranluxpp::new(1);
    let seeds = [(); SEEDINGS].map(|()| kind.seed_from_entropy(entropy.next_u64().into()));
    Box::new(move || {
        for seed in black_box(seeds) {
            if let Ok(engine) = &mut Engine::new(kind, seed, None) {
                black_box(engine.next_f64());
            }
        }
        SEEDINGS
    })
}

fn table(header: [&str; 5], mut rows: Vec<(&str, [Work; 4])>) -> String {
    let mut best = vec![[f64::INFINITY; 4]; rows.len()];
    for _ in 0..ROUNDS {
        for ((_, cells), best) in rows.iter_mut().zip(&mut best) {
            for (work, best) in cells.iter_mut().zip(best) {
                *best = best.min(nanoseconds_each(work));
            }
        }
    }
    let line = |[name, a, b, c, d]: [&str; 5]| format!("{name:<19}{a:>12}{b:>12}{c:>12}{d:>12}\n");
    let mut text = line(header);
    for ((name, _), best) in rows.iter().zip(best) {
        let [a, b, c, d] = best.map(|time| format!("{time:.2}"));
        text += &line([name, &a, &b, &c, &d]);
    }
    text
}

fn nanoseconds_each(work: &mut Work) -> f64 {
    let (start, mut operations) = (Instant::now(), 0);
    loop {
        operations += work();
        let elapsed = start.elapsed();
        if elapsed >= SAMPLE {
            return elapsed.as_nanos() as f64 / operations as f64;
        }
    }
}
