//! Puts a difference into words, and looks for the edit that is likely to have caused it.

use std::ffi::c_int;

use crate::comparison::{Candidate, Comparison, Difference};
use crate::replacement::{Numbers, PIECE};
use crate::routine::{Action, Generator, Program};
use crate::verdict::Verdict;

/// Seeds are tried this far above the program's, which covers the ranks of a short job.
const SEED_OFFSETS: c_int = 1024;
/// Our stream is searched this many pieces ahead for the program's numbers.
const PIECES_AHEAD: usize = 64;
/// A search looks for this many of the program's numbers, if the call has as many.
const SAMPLE: usize = 4;

pub(crate) const OTHER_ARGUMENTS: &str = "this routine takes other arguments than the usual ones";
pub(crate) const UNSEEN_CALLS: &str = "To make calls visible, move their callers out of the source \
    file or shared library that defines the routine, and turn off link-time optimisation";
pub(crate) const STATE_FOR_EACH_THREAD: &str = "this copy keeps a state for each thread";

/// The verdict where a generator differs, but none of its draws has been seen. It may be a true copy.
pub(crate) fn unseen_draws(generator: Generator, place: &str, difference: &str) -> Verdict {
    let draw = generator.routine(Action::Draw);
    Verdict::undecided(&format!(
        "no call of {draw} was seen, and {place}, {difference}. Either this copy has drawn where \
         the check cannot see, or it was edited. {UNSEEN_CALLS}"
    ))
}

/// What differed, and the likely cause. `dropped` has the candidates that lasted longest.
pub(crate) fn explain(
    program: &Program,
    comparison: &Comparison,
    mut dropped: Vec<(Candidate, Difference)>,
) -> (String, String) {
    // Half of a double is seldom a float that RANLUX could have given, and the reverse.
    dropped.sort_by_key(|(candidate, difference)| !is_plausible(candidate, difference));
    let found = (dropped.iter_mut().enumerate()).find_map(|(index, (candidate, difference))| {
        Some((index, search(comparison, candidate, difference)?))
    });
    let (candidate, difference) = &dropped[found.as_ref().map_or(0, |(index, _)| *index)];

    let can_be_seeded = program.has_call_of(comparison.generator.routine(Action::Seed));
    let cause = match (difference, found) {
        (Difference::Unreadable, _) => OTHER_ARGUMENTS,
        (Difference::Changed, _) => {
            "this copy hands something back in it, such as the next seed, or takes other arguments"
        }
        _ if comparison.history.has_several_threads => STATE_FOR_EACH_THREAD,
        (_, Some((_, cause))) => &{ cause },
        (Difference::Refused(_), _) => "this copy takes other arguments, or other values of them",
        (Difference::Integer { .. }, _) if !comparison.history.has_moved => {
            "this copy starts from another seed, or saves its state in another layout"
        }
        (Difference::Integer { .. }, _) => "this copy keeps its state or its count in another way",
        _ if !can_be_seeded || !is_plausible(candidate, difference) => OTHER_ARGUMENTS,
        _ if !comparison.history.has_moved => {
            "this copy starts from another seed, by a rule of its own, or has drawn where the check \
             cannot see"
        }
        _ => "this copy's arithmetic was edited, or it has calls that the check cannot see",
    };
    (describe(candidate, difference), cause.into())
}

fn describe(candidate: &Candidate, difference: &Difference) -> String {
    match difference {
        Difference::Unreadable => "an argument is not the address that it should be".into(),
        Difference::Changed => "the routine changed an argument that ours leaves alone".into(),
        Difference::Refused(refusal) => format!("our library would stop the program ({refusal})"),
        Difference::Number { index, own, ours } => {
            let [own, ours] =
                [own, ours].map(|bytes| number(&bytes[..candidate.replacement.width()]));
            format!("number {} is {own}, where ours is {ours}", index + 1)
        }
        Difference::Integer { index, own, ours } => {
            format!("integer {} is {own}, where ours is {ours}", index + 1)
        }
    }
}

/// A number as text, or its bits if it is none that RANLUX gives.
fn number(bytes: &[u8]) -> String {
    match (is_in_range(bytes), bytes.try_into(), bytes.try_into()) {
        _ if bytes.iter().all(|&byte| byte == 0) => "0".into(),
        (true, Ok(float), _) => f32::from_ne_bytes(float).to_string(),
        (true, _, Ok(double)) => f64::from_ne_bytes(double).to_string(),
        _ => format!("the bytes {bytes:02x?}"),
    }
}

/// Whether the bytes are a float or a double from 2^-48 to under 1.
fn is_in_range(bytes: &[u8]) -> bool {
    const SMALLEST: f64 = 1.0 / (1_u64 << 48) as f64;
    const FLOATS: [u32; 2] = [(SMALLEST as f32).to_bits(), 1_f32.to_bits()];
    const DOUBLES: [u64; 2] = [SMALLEST.to_bits(), 1_f64.to_bits()];
    match (bytes.try_into(), bytes.try_into()) {
        (Ok(float), _) => (FLOATS[0]..FLOATS[1]).contains(&u32::from_ne_bytes(float)),
        (_, Ok(double)) => (DOUBLES[0]..DOUBLES[1]).contains(&u64::from_ne_bytes(double)),
        _ => false,
    }
}

fn is_plausible(candidate: &Candidate, difference: &Difference) -> bool {
    match difference {
        Difference::Number { own, .. } => {
            (own.chunks(candidate.replacement.width()).take(SAMPLE)).all(is_in_range)
        }
        Difference::Integer { .. } => true,
        _ => false,
    }
}

/// Looks for the program's numbers further on in our stream, and at the start of its neighbours.
fn search(
    comparison: &Comparison,
    candidate: &mut Candidate,
    difference: &Difference,
) -> Option<String> {
    let Difference::Number { index, own, ours } = difference else {
        return None;
    };
    let (replacement, mut numbers) = (&mut *candidate.replacement, Numbers::new());
    let width = replacement.width();
    let sample = &own[..own.len().min(SAMPLE * width)];

    let mut ahead = ours.clone();
    for _ in 0..PIECES_AHEAD {
        replacement.draw(&mut numbers, PIECE).ok()?;
        ahead.extend(&numbers.0[..PIECE * width]);
    }
    let mut places = ahead.windows(sample.len()).step_by(width);
    if let Some(distance) = places.position(|place| place == sample) {
        return Some(format!(
            "this copy is ahead of ours in the stream, by {distance}. It skips numbers, or has \
             calls that the check cannot see. {UNSEEN_CALLS}"
        ));
    }

    let given = comparison.history.last_seeding;
    let given = given.filter(|_| !comparison.history.has_moved && *index == 0)?;
    let [level, seed] = replacement.level_and_seed();
    let mut starts_so = |place: usize, value: c_int| {
        let mut arguments = given;
        arguments[place] = value;
        replacement.seed(arguments).is_ok()
            && replacement.draw(&mut numbers, SAMPLE).is_ok()
            && numbers.0.starts_with(sample)
    };
    if let Some(other) = (0..=4).find(|&other| starts_so(level, other)) {
        return Some(format!(
            "this copy runs at level {other} when it is given {}",
            given[level]
        ));
    }
    let offset = (-1..=SEED_OFFSETS).find(|&by| starts_so(seed, given[seed].wrapping_add(by)))?;
    Some(format!(
        "this copy starts from another seed, {} where it is given {}. If it adds the MPI rank, \
         relinking would give all ranks the same numbers",
        given[seed].wrapping_add(offset),
        given[seed]
    ))
}
