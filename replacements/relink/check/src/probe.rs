//! The calls that the check makes of the program's routines when the program has ended.
//!
//! A short run proves little: it may have had calls that the check could not see, too few numbers
//! to meet a rare one, or arguments that two replacements read alike. More calls settle that. They are
//! made in a child process, where the routines can do no harm.

use std::ffi::c_int;
use std::ptr;
use std::sync::atomic::Ordering::Relaxed;

use crate::cause::{self, OTHER_ARGUMENTS, UNSEEN_CALLS};
use crate::child::{in_child, last_report, report, without_child};
use crate::comparison::{Candidate, Comparison, Request};
use crate::extremes::{ORDINARY, Starts, WITH_EXTREMES};
use crate::replacement::Library;
use crate::routine::{Action, Arguments, Generator, MODULE_STATE, Program};
use crate::run::{Run, Summary};
use crate::verdict::Verdict;

/// Enough to meet a dozen of the small numbers that CERNLIB pads.
const NUMBERS: usize = 50_000;
const LONGEST_DRAW: usize = 1000;
/// What an array holds before a routine writes to it.
const UNWRITTEN: c_int = 0x5a5a_5a5a;

/// The verdict on a run in which no call differed.
pub(crate) fn conclude(run: &mut Run) -> Verdict {
    let summary = run.summary();
    if run.comparisons.is_empty() {
        return Verdict::undecided(&format!(
            "no call of RANLUX was seen, under the names that the check knows. {UNSEEN_CALLS}"
        ));
    } else if (run.comparisons.iter()).any(|each| is_ours(&run.program, each.generator)) {
        return Verdict::undecided(
            "the program is already linked to one of our libraries. Take that off the link line, \
             and put the program's own RANLUX back",
        );
    }
    let output = in_child(|| probe(run, &summary));
    (output.and_then(|output| last_report(&output))).unwrap_or_else(|error| without_child(&error))
}

/// Whether the routines come from one of our libraries. However that was linked, it gives its name
/// when it refuses a null pointer.
fn is_ours(program: &Program, generator: Generator) -> bool {
    let draw_into_null = || {
        let mut one = wide(1);
        let arguments = [0, pass(generator, &mut one), 0, 0];
        // SAFETY: this process is the child.
        unsafe { program.call(generator.routine(Action::Draw), arguments) };
    };
    in_child(draw_into_null).is_ok_and(|output| output.contains("ranluxpp-legacy: "))
}

/// Reports a verdict after each step, since the next may be the child's end. A routine that calls
/// MPI, for one, stops once the program has finalised it.
fn probe(run: &mut Run, summary: &Summary) {
    report(&Verdict::undecided(
        "the run's numbers were the same, but the program's RANLUX stopped when the check drew \
         more of them at the end. It may keep a state for each thread, or need a file",
    ));
    let steps: [fn(&mut Probe<'_>) -> _; 5] = [
        |probe| probe.draw_on(),
        |probe| probe.save_and_ask(),
        |probe| probe.seed_again(),
        |probe| probe.reach_extremes(Action::Seed),
        |probe| probe.reach_extremes(Action::Load),
    ];
    for (number, step) in steps.into_iter().enumerate() {
        for index in 0..run.comparisons.len() {
            if let Err(verdict) = step(&mut Probe::new(run, summary, index)) {
                return report(&verdict);
            }
            // Nothing is safe before every generator has drawn on.
            if number > 0 || index + 1 == run.comparisons.len() {
                report(&run.verdict(summary));
            }
        }
    }
}

/// Stands in for the program with one generator.
struct Probe<'a> {
    program: Program,
    /// Whether any of the program's draws from it was seen.
    has_drawn: bool,
    /// The library that the verdict would name.
    library: Option<Library>,
    comparison: &'a mut Comparison,
}

impl<'a> Probe<'a> {
    fn new(run: &'a mut Run, summary: &Summary, index: usize) -> Self {
        Self {
            program: run.program,
            has_drawn: summary.has_drawn[index],
            library: run.libraries_for(&run.comparisons[index]).first().copied(),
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
        if !self.has_drawn && action == Action::Draw {
            return cause::unseen_draws(routine.generator, &place, difference);
        }
        Verdict::unsafe_at(&place, difference, cause)
    }

    /// Makes a call of the program's routine and of ours, and compares them.
    fn call(&mut self, action: Action, arguments: Arguments) -> Result<(), Verdict> {
        let routine = self.comparison.generator.routine(action);
        let is_proven = action == Action::Draw;
        // SAFETY: the arguments are ours, and this process is the child.
        let (request, result) = unsafe {
            let request = Request::read(routine, arguments, is_proven);
            let result = self.program.call(routine, arguments);
            (request.unless_changed(routine, arguments), result)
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

    fn draw_on(&mut self) -> Result<(), Verdict> {
        let has_state =
            [Action::Draw, Action::Seed, Action::Load].map(|each| self.has_called(each));
        if !has_state.contains(&true) {
            return Ok(());
        }
        self.draw(NUMBERS)
    }

    /// Draws in arrays of 1, 2, 3, ..., up to the longest that the program has used.
    fn draw(&mut self, count: usize) -> Result<(), Verdict> {
        if !self.has(Action::Draw) {
            return Ok(());
        }
        let longest = self.comparison.history.longest_draw.clamp(1, LONGEST_DRAW);
        let (mut array, mut left) = (vec![UNWRITTEN; 4 * LONGEST_DRAW], count);
        for length in (1..=longest).cycle() {
            let length @ 1.. = length.min(left) else {
                break;
            };
            left -= length;
            let end = 2 * length + 2;
            array[..end].fill(UNWRITTEN);
            let mut argument = wide(length as c_int);
            let arguments = [
                address(&mut array),
                pass(self.comparison.generator, &mut argument),
                0,
                0,
            ];
            self.call(Action::Draw, arguments)?;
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
        self.seed(arguments)?;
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

    fn seed(&mut self, arguments: [c_int; 4]) -> Result<(), Verdict> {
        let (generator, mut arguments) = (self.comparison.generator, arguments.map(wide));
        self.call(
            Action::Seed,
            arguments
                .each_mut()
                .map(|argument| pass(generator, argument)),
        )
    }

    fn load(&mut self, state: &[c_int]) -> Result<(), Verdict> {
        // A routine with wider integers reads more than the state has.
        let mut array = [state, &[0; 128]].concat();
        let isdext = MODULE_STATE.load(Relaxed);
        if self.comparison.generator == Generator::Module && isdext != 0 {
            let isdext = ptr::with_exposed_provenance_mut::<c_int>(isdext);
            // SAFETY: the array has the state's 25 integers, and this process is the child.
            unsafe { isdext.copy_from(state.as_ptr(), state.len()) };
        }
        self.call(Action::Load, [address(&mut array), 0, 0, 0])
    }

    /// Leads the routine to its least and greatest numbers, by seeding it or by loading a state.
    fn reach_extremes(&mut self, action: Action) -> Result<(), Verdict> {
        let Some(library) = self.library.filter(|_| self.has_drawn && self.has(action)) else {
            return Ok(());
        };
        let (generator, mut saved) = (self.comparison.generator, Vec::new());
        let is_used = self.has_called(action);
        let candidates = &mut self.comparison.candidates;
        candidates.retain(|candidate| candidate.library == library);
        if candidates[0].replacement.save(&mut saved).is_err() {
            return Ok(());
        }
        let Starts { seedings, state } = Starts::new(generator, library, &saved);
        let starts = match action {
            Action::Seed => seedings.into_iter().map(Some).collect(),
            _ => vec![None],
        };
        for &seeding in &starts {
            let started = match seeding {
                Some(arguments) => self.seed(arguments),
                None => self.load(&state),
            };
            match started.and_then(|()| self.draw(ORDINARY)) {
                Err(verdict) if is_used => return Err(verdict),
                // A routine that the job does not use may differ. It only cannot lead anywhere.
                Err(_) => {
                    let mut ours = Candidate::new(library, generator);
                    let _ = ours.replacement.load(&saved);
                    self.comparison.candidates = vec![ours];
                    return Ok(());
                }
                Ok(()) => {}
            }
            self.draw(WITH_EXTREMES).map_err(|_| {
                let difference = "the numbers differed where ours reach an end of their range";
                let cause = "this copy avoids 0 or 1 in its own way, which the program may rely on";
                self.refuse(Action::Draw, difference, cause)
            })?;
        }
        self.comparison.has_passed_extremes |= !starts.is_empty();
        Ok(())
    }
}

/// An integer argument, as the generator's language passes it.
fn pass(generator: Generator, integer: &mut Wide) -> usize {
    if generator.is_fortran() {
        address(&mut integer.0)
    } else {
        integer.0[0] as usize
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
