//! Searches for a fast order of a kernel's steps, by timing it on this processor. The steps and
//! their registers come from the build script's own files. bench/README.md describes its use.

mod encode;
mod moves;
#[cfg(test)]
mod tests;
mod timing;

#[path = "../src/processor.rs"]
mod processor;

#[allow(dead_code)]
#[path = "../../crates/ranluxpp/src/kernel/lanes/bounds.rs"]
mod bounds;
#[path = "../../crates/ranluxpp/src/cut/layout.rs"]
mod cut;
#[allow(dead_code)]
#[path = "../../crates/ranluxpp/build/lanes/mod.rs"]
mod lanes;
#[allow(dead_code)]
#[path = "../../crates/ranluxpp/src/kernel/lanes/output_layout.rs"]
mod output_layout;

use std::fs;
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Context, Error, Result, ensure};
use clap::{Parser, ValueEnum};
use ranluxpp::{Kernel, Ranluxpp};

use encode::Assembler;
use lanes::code::Code;
use lanes::set::InstructionSet;
use lanes::{Product, registers, schedule, sets};
use timing::{Executable, Workload};

const PACKAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../crates/ranluxpp");

/// The part of the time that each further instruction or store must save. Without this price,
/// noise fills the routine with spills.
const INSTRUCTION_PRICE: f64 = 0.0013;
/// An order that adds more instructions and stores than this is not timed.
const MOST_ADDED: f64 = 5.0;
/// The least gain that is kept rises from nothing to this, so that the search wanders at first.
const FINAL_THRESHOLD: f64 = 0.0017;

/// Searches for a fast order of the steps that make the default engine's doubles, and replaces the
/// kernel's schedule if the new order is faster.
#[derive(Parser)]
struct Arguments {
    kernel: SearchedKernel,
    /// How long to search.
    #[arg(long, default_value_t = 300)]
    seconds: u64,
    /// Start from the plain order, and not from the kernel's schedule.
    #[arg(long)]
    afresh: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum SearchedKernel {
    Avx2,
    Avx512Ifma,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    match arguments.kernel {
        SearchedKernel::Avx2 => run("avx2", Product::<sets::Avx2>::in_digits(), &arguments),
        SearchedKernel::Avx512Ifma => run(
            "avx512-ifma",
            Product::<sets::Avx512>::in_limbs(),
            &arguments,
        ),
    }
}

fn run<S: InstructionSet>(name: &str, product: Product<S>, arguments: &Arguments) -> Result<()> {
    ensure!(cfg!(unix), "the search needs Unix's calling convention");
    // This fails unless the processor has the kernel's instructions.
    name.parse::<Kernel>()?;
    let path = schedule::path(Path::new(PACKAGE), &name.replace('-', "_"));
    let mut search = Search::new(product.scheduled_routine());
    let steps = search.code.used_steps();

    let plain = search.candidate((0..steps.len()).collect())?;
    let stored = schedule::read(&path, &steps).map_err(Error::msg)?;
    let stored = search.candidate(stored.unwrap_or_else(|| plain.order.clone()))?;
    let start = if arguments.afresh { &plain } else { &stored };
    let found = search.improve(start.order.clone(), Duration::from_secs(arguments.seconds))?;

    let routines = [&plain, &stored, &found].map(|candidate| &candidate.routine);
    let [plain_ns, stored_ns, found_ns] = search.workload.best_times(routines, 20_000);
    println!("ns for a group: plain {plain_ns:.2}, built now {stored_ns:.2}, found {found_ns:.2}");
    if found_ns < 0.995 * stored_ns {
        schedule::check(&steps, &found.order).map_err(Error::msg)?;
        let text = schedule::text(&processor::name(), &steps, &found.order)?;
        fs::write(&path, text).with_context(|| format!("cannot write {}", path.display()))?;
        println!("wrote {}", path.display());
    } else {
        println!("that gains under 0.5%, so nothing was written");
    }
    Ok(())
}

/// An order, with the routine that it gives.
struct Candidate {
    order: Vec<usize>,
    /// Its instructions, with stores counted twice.
    size: f64,
    routine: Executable,
}

struct Search<S> {
    code: Code<S>,
    assembler: Assembler,
    workload: Workload,
}

impl<S: InstructionSet> Search<S> {
    fn new(mut code: Code<S>) -> Self {
        code.steps = code.used_steps();
        Self {
            workload: Workload::new(S::LANES, &code.constants.concat()),
            assembler: Assembler::default(),
            code,
        }
    }

    /// The routine's text and its size, if there is room for its spills.
    fn text(&self, order: &[usize]) -> Result<(String, f64), registers::TooManySpills> {
        let steps = schedule::reordered(&self.code.steps, order);
        let text = registers::assemble::<S>(steps, &self.code.loads)?;
        let is_store = |line: &str| {
            line.split_once(' ')
                .is_some_and(|(_, to)| to.starts_with('['))
        };
        let size: usize = text
            .lines()
            .map(|line| 1 + usize::from(is_store(line)))
            .sum();
        Ok((text, size as f64))
    }

    fn candidate(&mut self, order: Vec<usize>) -> Result<Candidate> {
        let ((text, size), mut routine) = (self.text(&order)?, Executable::new()?);
        // SAFETY: the text is the kernel's routine, and `run` has checked the processor.
        unsafe { routine.load(&self.assembler.assemble(&text)?)? };
        Ok(Candidate {
            order,
            size,
            routine,
        })
    }

    /// Moves a few steps at a time, and keeps each change that gains.
    fn improve(&mut self, start: Vec<usize>, duration: Duration) -> Result<Candidate> {
        let dependences = schedule::dependences(&self.code.steps);
        let (mut best, mut spare) = (self.candidate(start)?, Executable::new()?);
        let mut rng = Ranluxpp::new(std::process::id().into());
        let (begin, mut tried, mut kept, mut reports) = (Instant::now(), 0, 0, 1.0);
        while begin.elapsed() < duration {
            let progress = begin.elapsed().div_duration_f64(duration);
            if 10.0 * progress > reports {
                let quiet_ns = self.workload.quiet_ns;
                println!("{tried} orders timed, {kept} kept: {quiet_ns:.2} ns");
                reports += 1.0;
            }
            let order = moves::neighbour(&best.order, &dependences, &mut rng);
            let Ok((text, size)) = self.text(&order) else {
                continue;
            };
            if size - best.size > MOST_ADDED {
                continue;
            }
            // SAFETY: as in `candidate`.
            unsafe { spare.load(&self.assembler.assemble(&text)?)? };
            let least_gain = INSTRUCTION_PRICE * (size - best.size) + FINAL_THRESHOLD * progress;
            tried += 1;
            if self.workload.gains(&spare, &best.routine, least_gain) {
                std::mem::swap(&mut best.routine, &mut spare);
                (best.order, best.size, kept) = (order, size, kept + 1);
            }
        }
        Ok(best)
    }
}
