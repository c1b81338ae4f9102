//! A schedule is an order of a routine's steps that the search in `bench/search/` found by timing.
//!
//! Steps depend on each other only through their values. A routine loads nothing that its steps
//! store, and where two stores overlap they write the same bytes. So every order that makes each
//! value before it is used gives the same numbers.

use std::error::Error;
use std::fmt::{self, Write as _};
use std::path::{Path, PathBuf};
use std::{fs, io};

use super::code::Steps;

/// Where a kernel's schedule for the default engine's doubles is kept, if it has one.
pub fn path(package: &Path, kernel: &str) -> PathBuf {
    package.join(format!("{DIRECTORY}/{kernel}.txt"))
}

pub const DIRECTORY: &str = "build/lanes/schedules";

/// The indices of the steps in the order of the file at `path`. There are none without that file,
/// or if it was written for other steps.
pub fn read(path: &Path, steps: &Steps) -> Result<Option<Vec<usize>>, String> {
    let read = || -> Result<_, Box<dyn Error>> {
        let text = match fs::read_to_string(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
            text => text?,
        };
        let (_, rest) = (text.split_once("\nsteps: ")).ok_or("the line `steps:` is missing")?;
        let mut words = rest.split_whitespace();
        if words.next() != Some(&fingerprint(steps)) {
            let path = path.display();
            println!("cargo::warning={path} is for other steps, so their plain order is used");
            return Ok(None);
        }
        let order = words.map(str::parse).collect::<Result<Vec<_>, _>>()?;
        check(steps, &order)?;
        Ok(Some(order))
    };
    read().map_err(|error| format!("{}: {error}", path.display()))
}

/// The contents of a schedule's file.
#[allow(dead_code, reason = "only the search writes schedules")]
pub fn text(processor: &str, steps: &Steps, order: &[usize]) -> Result<String, fmt::Error> {
    let mut text = format!("processor: {processor}\nsteps: {}\n", fingerprint(steps));
    for line in order.chunks(25) {
        let indices: Vec<_> = line.iter().map(usize::to_string).collect();
        writeln!(text, "{}", indices.join(" "))?;
    }
    Ok(text)
}

pub fn reordered(steps: &Steps, order: &[usize]) -> Steps {
    order.iter().map(|&index| steps[index].clone()).collect()
}

/// For each step, the steps that make its sources.
pub fn dependences(steps: &Steps) -> Vec<Vec<usize>> {
    let maker = |value| steps.iter().position(|(_, result)| *result == Some(value));
    let sources = steps.iter().map(|(step, _)| step.sources.iter().copied());
    sources.map(|all| all.filter_map(maker).collect()).collect()
}

/// Checks that the order is a permutation that respects every dependence.
pub fn check(steps: &Steps, order: &[usize]) -> Result<(), String> {
    let (dependences, mut done) = (dependences(steps), vec![false; steps.len()]);
    for &index in order {
        let needed = (dependences.get(index)).ok_or_else(|| format!("there is no step {index}"))?;
        if let Some(missing) = needed.iter().find(|&&earlier| !done[earlier]) {
            return Err(format!("step {index} needs step {missing} before it"));
        }
        if std::mem::replace(&mut done[index], true) {
            return Err(format!("step {index} comes twice"));
        }
    }
    match done.iter().position(|done| !done) {
        Some(index) => Err(format!("step {index} is missing")),
        None => Ok(()),
    }
}

/// A hash of the steps (FNV-1a), since the standard library's may change with the compiler.
fn fingerprint(steps: &Steps) -> String {
    let described = steps.iter().flat_map(|(step, result)| {
        let values = step.sources.iter().chain(result).map(|value| value.0);
        format!("{} {:?}\n", step.text, values.collect::<Vec<_>>()).into_bytes()
    });
    let hash = described.fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    format!("{hash:016x}")
}
