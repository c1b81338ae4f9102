//! The calls that the check makes of the program's routines when the program has ended.
//!
//! A short run proves little: it may have had calls that the check could not see, too few numbers
//! to meet a rare one, or arguments that two replacements read alike. More calls settle that. They are
//! made in a child process with no files, where the routines can print, stop or crash unnoticed.

use std::ffi::c_int;

use crate::cause::{self, OTHER_ARGUMENTS};
use crate::child::in_child;
use crate::comparison::{Comparison, Request};
use crate::routine::{Action, Program, Words};
use crate::verdict::{Run, Summary, Verdict};

/// Enough to meet a dozen of the small numbers that CERNLIB pads.
const NUMBERS: usize = 50_000;
const LONGEST_DRAW: usize = 1000;
/// What an array holds before a routine writes to it.
const UNWRITTEN: c_int = 0x5a5a_5a5a;

/// The verdict on a run in which no call differed.
pub(crate) fn conclude(run: &mut Run) -> Verdict {
    let is_relinked = |comparison: &Comparison| {
        run.program
            .is_relinked(comparison.generator.routine(Action::Draw))
    };
    if run.comparisons.is_empty() {
        return Verdict::undecided(
            "no call of RANLUX was seen. The check cannot see calls from the source file or shared \
             library that defines the routine, calls under link-time optimisation, or routines \
             with other names",
        );
    } else if run.comparisons.iter().any(is_relinked) {
        return Verdict::undecided(
            "the program is already linked to one of our libraries. Put its own RANLUX back",
        );
    }
    let summary = run.summary();
    in_child(|report| probe(run, &summary, report)).unwrap_or_else(|| {
        // There is no memory for a child. Draws print nothing, so they can be made here.
        draw_on(run, &summary).unwrap_or_else(|verdict| verdict)
    })
}

/// Reports a verdict after each step, since the next may be the child's end. A routine that calls
/// MPI, for one, stops once the program has finalised it.
fn probe(run: &mut Run, summary: &Summary, report: &mut dyn FnMut(Verdict)) {
    report(Verdict::undecided(
        "the run's numbers were the same, but the program's RANLUX stopped when the check drew \
         more of them at the end. It may keep a state for each thread",
    ));
    match draw_on(run, summary) {
        Ok(verdict) => report(verdict),
        Err(verdict) => return report(verdict),
    }
    let steps: [fn(&mut Probe<'_>) -> _; 2] =
        [|probe| probe.save_and_ask(), |probe| probe.seed_again()];
    for step in steps {
        for index in 0..run.comparisons.len() {
            match step(&mut Probe::new(run, index)) {
                Ok(()) => report(run.verdict(summary)),
                Err(verdict) => return report(verdict),
            }
        }
    }
}

fn draw_on(run: &mut Run, summary: &Summary) -> Result<Verdict, Verdict> {
    for index in 0..run.comparisons.len() {
        Probe::new(run, index).draw(NUMBERS)?;
    }
    if summary.numbers == 0 {
        return Err(Verdict::undecided("the run drew no numbers"));
    }
    Ok(run.verdict(summary))
}

/// Stands in for the program with one generator.
struct Probe<'a> {
    program: Program,
    comparison: &'a mut Comparison,
}

impl<'a> Probe<'a> {
    fn new(run: &'a mut Run, index: usize) -> Self {
        Self {
            program: run.program,
            comparison: &mut run.comparisons[index],
        }
    }

    fn has(&self, action: Action) -> bool {
        self.program.has(self.comparison.generator.routine(action))
    }

    fn has_called(&self, action: Action) -> bool {
        self.comparison.calls(action) > 0
    }

    fn refuse(&self, action: Action, difference: &str, cause: &str) -> Verdict {
        if let (Some(pending_verdict), Action::Ask | Action::Seed) =
            (&self.comparison.pending_verdict, action)
        {
            return Verdict(pending_verdict.clone());
        }
        let routine = self.comparison.generator.routine(action);
        let place = format!("in a call of {routine} that the check added at the end of the run");
        Verdict::unsafe_at(&place, difference, cause)
    }

    /// Makes a call of the program's routine and of ours, and compares them.
    fn call(&mut self, action: Action, words: Words) -> Result<(), Verdict> {
        let routine = self.comparison.generator.routine(action);
        let is_proven = action == Action::Draw;
        // SAFETY: the arguments are ours, and are those of the usual routine. The program's own
        // calls of it have agreed with that, or this process is the child.
        let (request, result) = unsafe {
            let request = Request::read(routine, words, is_proven);
            (request, self.program.call(routine, words))
        };
        let dropped = self.comparison.compare(action, &request, result);
        if self.comparison.candidates.is_empty() {
            let (difference, cause) = cause::explain(&self.program, self.comparison, dropped);
            return Err(self.refuse(action, &difference, &cause));
        }
        self.comparison.record(&request);
        Ok(())
    }

    fn check_unwritten(
        &self,
        action: Action,
        mut beyond: impl Iterator<Item = c_int>,
    ) -> Result<(), Verdict> {
        if beyond.all(|integer| integer == UNWRITTEN) {
            return Ok(());
        }
        Err(self.refuse(
            action,
            "the routine wrote more than ours does",
            OTHER_ARGUMENTS,
        ))
    }

    /// An integer argument, as the generator's language passes it.
    fn pass(&self, integer: &mut Wide) -> usize {
        if self.comparison.generator.is_fortran() {
            address(&mut integer.0)
        } else {
            integer.0[0] as usize
        }
    }

    /// Draws in arrays of 1, 2, 3, ..., up to the longest that the program has used.
    fn draw(&mut self, count: usize) -> Result<(), Verdict> {
        let has_state =
            [Action::Draw, Action::Seed, Action::Load].map(|each| self.has_called(each));
        if !has_state.contains(&true) || !self.has(Action::Draw) {
            return Ok(());
        }
        let longest = self.comparison.history.longest_draw.clamp(1, LONGEST_DRAW);
        let (mut array, mut left) = (vec![UNWRITTEN; 4 * LONGEST_DRAW], count);
        for length in (1..=longest).cycle() {
            let Some(rest) = left.checked_sub(length) else {
                break;
            };
            left = rest;
            let end = 2 * length + 2;
            array[..end].fill(UNWRITTEN);
            let mut argument = wide(length as c_int);
            let words = [address(&mut array), self.pass(&mut argument), 0, 0];
            self.call(Action::Draw, words)?;
            let written =
                length * self.comparison.candidates[0].replacement.width() / size_of::<c_int>();
            self.check_unwritten(Action::Draw, array[written..end].iter().copied())?;
        }
        Ok(())
    }

    /// Only arrays of our own show whether a routine writes more than it should, as one does
    /// whose integers have 8 bytes. Lüscher's size tells his versions apart, so it is always asked.
    fn save_and_ask(&mut self) -> Result<(), Verdict> {
        let mut array = vec![UNWRITTEN; 256];
        if !self.comparison.generator.is_fortran() {
            let has_size = self.has(Action::Ask);
            return if has_size {
                self.call(Action::Ask, [0; 4])
            } else {
                Ok(())
            };
        }
        if self.has_called(Action::Ask) {
            self.call(
                Action::Ask,
                [0, 2, 4, 6].map(|index| address(&mut array[index..])),
            )?;
            self.check_unwritten(
                Action::Ask,
                [1, 3, 5, 7].map(|index| array[index]).into_iter(),
            )?;
        }
        if self.has_called(Action::Save) {
            self.call(Action::Save, [address(&mut array), 0, 0, 0])?;
            self.check_unwritten(Action::Save, array[25..].iter().copied())?;
        }
        Ok(())
    }

    /// A routine with two arguments can pass for one with four, if the right values happen to lie
    /// where the other two would be. With other values there it cannot.
    fn seed_again(&mut self) -> Result<(), Verdict> {
        let arguments = match self.comparison.history.last_seeding {
            Some([level, seed, ..]) if self.comparison.generator.is_fortran() => {
                [level, seed, 5, 0]
            }
            _ if self.comparison.may_fit_by_chance() && self.has(Action::Seed) => [1, 1, 7, 1],
            _ => return Ok(()),
        };
        let mut arguments = arguments.map(wide);
        let words = arguments.each_mut().map(|argument| self.pass(argument));
        self.call(Action::Seed, words)?;
        self.comparison.has_passed_own_seeding = true;
        self.draw(100).map_err(|_| {
            let cause = "it takes other arguments, as the early RLUXGO with two of them does";
            self.refuse(
                Action::Seed,
                "the routine started another stream than ours",
                cause,
            )
        })
    }
}

/// An integer that a routine whose integers have 8 bytes reads alike, on a little-endian machine.
#[repr(align(8))]
struct Wide([c_int; 2]);

fn wide(integer: c_int) -> Wide {
    Wide([integer, if integer < 0 { -1 } else { 0 }])
}

fn address(integers: &mut [c_int]) -> usize {
    integers.as_mut_ptr().expose_provenance()
}
