//! What was seen in a whole run, and the verdict that follows from it.

use std::ffi::c_int;
use std::time::{Duration, Instant};

use crate::cause::{self, STATE_FOR_EACH_THREAD, UNSEEN_CALLS};
use crate::comparison::{Candidate, Comparison, Difference, Request};
use crate::replacement::Library;
use crate::routine::{Action, Generator, Program, Routine};
use crate::verdict::Verdict;

pub(crate) struct Run {
    pub(crate) program: Program,
    /// One for each generator that has been called.
    pub(crate) comparisons: Vec<Comparison>,
    started: Instant,
    /// The time in the program's routines, and in the wrappers around and including them.
    own_time: Duration,
    wrapped_time: Duration,
}

/// The figures of the program's own run, without the calls that the check adds at its end.
pub(crate) struct Summary {
    calls: u64,
    numbers: u64,
    states: u64,
    checked: Vec<String>,
    unchecked: Vec<String>,
    /// In the order of the comparisons.
    our_times: Vec<Vec<(Library, Duration)>>,
    /// In the same order, whether any draw was seen.
    pub(crate) has_drawn: Vec<bool>,
    own_time: Duration,
    /// What the run would have taken without the check.
    run_time: Duration,
}

impl Run {
    pub(crate) fn new() -> Self {
        Self {
            program: Program::default(),
            comparisons: Vec::new(),
            started: Instant::now(),
            own_time: Duration::ZERO,
            wrapped_time: Duration::ZERO,
        }
    }

    fn comparison(&self, generator: Generator) -> Option<&Comparison> {
        (self.comparisons.iter()).find(|comparison| comparison.generator == generator)
    }

    pub(crate) fn is_proven(&self, Routine { generator, action }: Routine) -> bool {
        action == Action::Draw
            && self
                .comparison(generator)
                .is_some_and(Comparison::has_proven_draws)
    }

    /// Makes a call of the program's to our replacements, and fails if none of them agrees.
    pub(crate) fn compare(
        &mut self,
        routine: Routine,
        request: &Request,
        result: c_int,
    ) -> Result<(), Verdict> {
        let Routine { generator, action } = routine;
        let index =
            (self.comparisons.iter()).position(|comparison| comparison.generator == generator);
        let index = index.unwrap_or_else(|| {
            self.comparisons.push(Comparison::new(generator));
            self.comparisons.len() - 1
        });
        let comparison = &mut self.comparisons[index];
        if comparison.candidates.is_empty() {
            // Another thread has just found the first difference.
            return Ok(());
        }
        let dropped = comparison.compare(action, request, result);
        let only_openqcd_fits = comparison.candidates.len() == 1 && comparison.may_fit_by_chance();
        if comparison.candidates.is_empty() || (only_openqcd_fits && !dropped.is_empty()) {
            let place = format!("in call {} of {routine}", comparison.calls(action));
            let may_have_drawn = comparison.calls(Action::Draw) == 0
                && (dropped.iter()).any(|(_, each)| matches!(each, Difference::Integer { .. }));
            let (difference, cause) = cause::explain(&self.program, comparison, dropped);
            let verdict = if may_have_drawn && !matches!(request, Request::Size) {
                cause::unseen_draws(generator, &place, &difference)
            } else {
                Verdict::unsafe_at(&place, &difference, &cause)
            };
            if !only_openqcd_fits {
                return Err(verdict);
            }
            comparison.pending_verdict = Some(verdict.0);
        }
        comparison.record(request);
        Ok(())
    }

    pub(crate) fn count_time(&mut self, own: Duration, wrapped: Duration) {
        self.own_time += own;
        self.wrapped_time += wrapped;
    }

    pub(crate) fn summary(&self) -> Summary {
        let total =
            |count: &dyn Fn(&Comparison) -> u64| self.comparisons.iter().map(count).sum::<u64>();
        let calls = total(&|comparison| comparison.history.calls.iter().sum());
        // With several threads the processor's time is the larger, and the routines' share is of it.
        let whole = self.started.elapsed().max(processor_time());
        // Each timed stretch includes one reading of the clock, and the outer one misses another.
        let clock = clock_cost().mul_f64(calls as f64);
        let overhead = (self.wrapped_time + 2 * clock).saturating_sub(self.own_time);
        let mut summary = Summary {
            calls,
            numbers: total(&|comparison| comparison.history.numbers),
            states: total(&|comparison| comparison.calls(Action::Save)),
            checked: Vec::new(),
            unchecked: Vec::new(),
            our_times: Vec::new(),
            has_drawn: (self
                .comparisons
                .iter()
                .map(|each| each.calls(Action::Draw) > 0))
            .collect(),
            own_time: self.own_time,
            run_time: whole
                .saturating_sub(overhead)
                .max(self.own_time.saturating_sub(clock)),
        };
        for generator in Generator::ALL {
            for routine in Action::ALL.map(|action| generator.routine(action)) {
                match self
                    .comparison(generator)
                    .map_or(0, |comparison| comparison.calls(routine.action))
                {
                    0 if self.may_be_called(routine) => summary.unchecked.push(routine.to_string()),
                    0 => (),
                    _ => summary.checked.push(routine.to_string()),
                }
            }
        }
        for comparison in &self.comparisons {
            let time = |candidate: &Candidate| (candidate.library, candidate.time);
            summary
                .our_times
                .push(comparison.candidates.iter().map(time).collect());
        }
        summary
    }

    fn may_be_called(&self, routine: Routine) -> bool {
        match routine.action {
            Action::Draw => {
                self.program.has_call_of(routine)
                    || self.comparison(routine.generator).is_some()
                    || routine.generator.is_in_shared_library()
            }
            // The check has asked for the size itself.
            Action::Ask if !routine.generator.is_fortran() => false,
            _ => self.program.has_call_of(routine),
        }
    }

    /// The libraries that fit this comparison's generator. `ranlxs` and `ranlxd` come from one library,
    /// so it must fit both.
    pub(crate) fn libraries_for(&self, comparison: &Comparison) -> Vec<Library> {
        let fits = |library: &Library| {
            let is_linked = |other: &&Comparison| {
                !comparison.generator.is_fortran() && !other.generator.is_fortran()
            };
            (self.comparisons.iter().filter(is_linked))
                .all(|other| other.candidates.iter().any(|each| each.library == *library))
        };
        let libraries = comparison
            .candidates
            .iter()
            .map(|candidate| candidate.library);
        libraries.filter(fits).collect()
    }

    /// The verdict on a run in which every call agreed with some replacement.
    pub(crate) fn verdict(&self, summary: &Summary) -> Verdict {
        if summary.numbers == 0 {
            return Verdict::undecided(&format!(
                "the run drew no numbers that the check could see. {UNSEEN_CALLS}"
            ));
        }
        let (mut libraries, mut our_time) = (Vec::new(), Duration::ZERO);
        for (comparison, times) in self.comparisons.iter().zip(&summary.our_times) {
            let draw = comparison.generator.routine(Action::Draw);
            let Some(&library) = self.libraries_for(comparison).first() else {
                return Verdict::unsafe_at(
                    "in ranlxs and ranlxd",
                    "no one library fits both",
                    "they are of different versions",
                );
            };
            if comparison.may_fit_by_chance() && comparison.history.numbers > 0 {
                return Verdict::undecided(
                    "the run's numbers were the same, but the check could not seed the program's \
                     RANLUX at the end, to see whether it takes openQCD's arguments",
                );
            }
            let history = &comparison.history;
            if history.has_several_threads
                && !history.has_shared_state
                && library != Library::Openqcd
            {
                let difference = "no thread went on from where another had stopped";
                return Verdict::unsafe_at(
                    &format!("in the calls of {draw}"),
                    difference,
                    STATE_FOR_EACH_THREAD,
                );
            }
            let time = times.iter().find(|(each, _)| *each == library);
            our_time += time.map_or(Duration::ZERO, |(_, time)| *time);
            if !libraries.contains(&library) {
                libraries.push(library);
            }
        }
        // libranluxpp-legacy has all the names, so it must come last.
        libraries.sort_by_key(|library| {
            matches!(library, Library::Legacy | Library::LegacyWithLayout33)
        });
        let advice: Vec<_> = libraries.iter().map(|library| library.advice()).collect();
        let mut text = summary.describe(&advice.join(", and after it "), our_time);
        for (comparison, &has_drawn) in self.comparisons.iter().zip(&summary.has_drawn) {
            if has_drawn && !comparison.has_passed_extremes {
                let draw = comparison.generator.routine(Action::Draw);
                text += &format!(
                    ". The check could not lead {draw} to its least and greatest numbers, so read \
                     whether your copy treats those in its own way"
                );
            }
        }
        Verdict(text)
    }
}

impl Summary {
    fn describe(&self, advice: &str, our_time: Duration) -> String {
        let mut text = format!(
            "safe: {} numbers and {} saved states were the same, in {} calls of {}. If every process \
             says so, link {advice}. {}",
            self.numbers,
            self.states,
            self.calls,
            self.checked.join(", "),
            describe_gain(self.own_time, our_time, self.run_time),
        );
        if !self.unchecked.is_empty() {
            text += &format!(". No call was seen of {}", self.unchecked.join(", "));
        }
        text
    }
}

/// What relinking would do to a run that spent `own` of its time in the routines.
fn describe_gain(own: Duration, ours: Duration, run: Duration) -> String {
    let percent = |time: Duration| {
        let percent = 100.0 * time.div_duration_f64(run.max(Duration::from_nanos(1)));
        format!("about {percent:.*}%", usize::from(percent < 10.0))
    };
    match own.checked_sub(ours) {
        Some(saved) => format!(
            "That would save {} of this run's time",
            percent(saved.min(run))
        ),
        None => format!(
            "That would be a loss, and add {} to this run's time",
            percent(ours - own)
        ),
    }
}

fn processor_time() -> Duration {
    // SAFETY: zeros are a valid time, which `clock_gettime` overwrites.
    let time = unsafe {
        let mut time: libc::timespec = std::mem::zeroed();
        libc::clock_gettime(libc::CLOCK_PROCESS_CPUTIME_ID, &raw mut time);
        time
    };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

/// The time that a reading of the clock takes, from the least disturbed of a few tries.
fn clock_cost() -> Duration {
    const READINGS: u32 = 100;
    let once = |_| {
        let started = Instant::now();
        (0..READINGS).fold(started, |_, _| Instant::now()) - started
    };
    (0..10).map(once).min().unwrap_or_default() / READINGS
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_loss_is_called_one() {
        let gain = |times: [u64; 3]| {
            let [own, ours, run] = times.map(Duration::from_millis);
            describe_gain(own, ours, run)
        };
        assert_eq!(
            gain([40, 10, 100]),
            "That would save about 30% of this run's time"
        );
        assert_eq!(
            gain([40, 840, 100]),
            "That would be a loss, and add about 800% to this run's time"
        );
    }
}
