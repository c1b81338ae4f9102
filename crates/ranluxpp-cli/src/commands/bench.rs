//! `ranluxpp bench`: what each kernel and engine costs on this machine.

use std::hint::black_box;
use std::time::{Duration, Instant};

use clap::Args;
use ranluxpp::{Engine, EngineKind, Kernel, Luxury, Ranluxpp};

use crate::failure::Result;
use crate::output::number::Number;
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
    /// The kernel for the table of engines. The first table always compares all the kernels that
    /// this CPU can run [default: the one that the library chooses]
    #[arg(long, value_name = "K", value_parser = args::kernel())]
    kernel: Option<Kernel>,
}

/// Does a little work, and says how many operations that was.
type Work = Box<dyn FnMut() -> usize>;

impl Bench {
    pub fn run(&self) -> Result {
        output::print(format!(
            "Times are nanoseconds for one number, product or seeding, on one thread.\n\
             Each is the best of {ROUNDS} rounds. A fill writes an array of {BATCH} numbers.\n"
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
        let times = measure(rows);
        output::print(table(
            ["kernel", "fill f64", "fill f32", "single f64", "product"],
            &times,
        ))?;
        output::print(gains(&times))?;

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
            &measure(rows),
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

/// A name, and the nanoseconds of each of its four kinds of work.
type Times = (&'static str, [f64; 4]);

fn measure(mut rows: Vec<(&'static str, [Work; 4])>) -> Vec<Times> {
    let mut best = vec![[f64::INFINITY; 4]; rows.len()];
    for _ in 0..ROUNDS {
        for ((_, cells), best) in rows.iter_mut().zip(&mut best) {
            for (work, best) in cells.iter_mut().zip(best) {
                *best = best.min(nanoseconds_each(work));
            }
        }
    }
    rows.iter().map(|row| row.0).zip(best).collect()
}

/// How the kernels compare with the first, which is the portable one.
fn gains(kernels: &[Times]) -> String {
    let [(portable, [base, ..]), others @ ..] = kernels else {
        return String::new();
    };
    let gain = |(name, [time, ..]): &Times| format!("{name} {:.2}", base / time);
    let gains: Vec<_> = others.iter().map(gain).collect();
    if gains.is_empty() {
        return format!("This CPU runs no other kernel than {portable}.\n");
    }
    format!(
        "Speed of fill f64, with {portable} as 1: {}.\nThe library chooses {}.\n",
        gains.join(", "),
        Kernel::best()
    )
}

fn table(header: [&str; 5], rows: &[Times]) -> String {
    let line = |[name, a, b, c, d]: [&str; 5]| format!("{name:<19}{a:>12}{b:>12}{c:>12}{d:>12}\n");
    let mut text = line(header);
    for (name, best) in rows {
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
