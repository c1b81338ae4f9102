//! One of the program's generators, and the replacements that have agreed with it so far.

use std::cell::Cell;
use std::ffi::c_int;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};
use std::{ptr, slice};

use ranluxpp_relink::Refusal;

use crate::memory::{read_integer, read_integers, read_into};
use crate::replacement::{Library, Numbers, PIECE, Replacement};
use crate::routine::{Action, Arguments, Generator, MODULE_STATE, Routine};

/// After this many equal numbers, a draw's arguments are known to be an array and its length.
const PROOF: u64 = 100;
/// No saved state of Lüscher's is longer.
const LONGEST_STATE: usize = 1 << 20;

/// What a call asks for, if its routine has the usual arguments.
#[derive(PartialEq)]
pub(crate) enum Request {
    Draw {
        array: usize,
        length: usize,
        /// The array is known to be readable, which saves four system calls.
        is_proven: bool,
    },
    Seed([c_int; 4]),
    Save(usize),
    Load(Vec<c_int>),
    /// The addresses of `RLUXAT`'s results.
    Locate(Arguments),
    Size,
    /// An argument that should be an address is none.
    Unreadable,
    /// The routine has changed an argument that ours only reads.
    Changed,
}

impl Request {
    /// Reads the arguments, before the routine can change them.
    ///
    /// # Safety
    ///
    /// If `is_proven`, they are those of a draw.
    pub(crate) unsafe fn read(
        Routine { generator, action }: Routine,
        arguments: Arguments,
        is_proven: bool,
    ) -> Self {
        let integer = |index: usize| match (generator.is_fortran(), is_proven) {
            (false, _) => Some(arguments[index] as c_int),
            (true, false) => read_integer(arguments[index]),
            // SAFETY: the caller's promise.
            (true, true) => Some(unsafe { *ptr::with_exposed_provenance(arguments[index]) }),
        };
        let array = match (generator, action) {
            (Generator::Module, Action::Save | Action::Load) => {
                MODULE_STATE.load(Ordering::Relaxed)
            }
            _ => arguments[0],
        };
        let read = || {
            Some(match action {
                Action::Draw => Self::Draw {
                    array,
                    length: integer(1)?.max(0) as usize,
                    is_proven,
                },
                Action::Seed => Self::Seed([integer(0)?, integer(1)?, integer(2)?, integer(3)?]),
                Action::Save => Self::Save(array),
                Action::Load if generator.is_fortran() => Self::Load(read_integers(array, 25)?),
                Action::Load => {
                    let size = usize::try_from(read_integer(array)?).ok();
                    let size = size.filter(|size| (1..LONGEST_STATE).contains(size));
                    Self::Load(read_integers(array, size.unwrap_or(1))?)
                }
                Action::Ask if generator.is_fortran() => Self::Locate(arguments),
                Action::Ask => Self::Size,
            })
        };
        read().unwrap_or(Self::Unreadable)
    }

    /// Reads the arguments again, after the call.
    ///
    /// # Safety
    ///
    /// The request was read from these.
    pub(crate) unsafe fn unless_changed(self, routine: Routine, arguments: Arguments) -> Self {
        let is_proven = matches!(
            self,
            Self::Draw {
                is_proven: true,
                ..
            }
        );
        // SAFETY: the caller's promise.
        let is_same = self == unsafe { Self::read(routine, arguments, is_proven) };
        if is_same { self } else { Self::Changed }
    }
}

/// How a replacement differed.
pub(crate) enum Difference {
    Unreadable,
    Changed,
    /// Our library would have stopped the program.
    Refused(String),
    /// The bytes of both from the first number that differs, as far as they had been compared.
    Number {
        index: usize,
        own: Vec<u8>,
        ours: Vec<u8>,
    },
    Integer {
        index: usize,
        own: c_int,
        ours: c_int,
    },
}

impl From<Refusal> for Difference {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal.to_string())
    }
}

/// Room for the results of a call.
struct Scratch {
    /// Ours, and a copy of the program's.
    numbers: [Box<Numbers>; 2],
    integers: Vec<c_int>,
}

pub(crate) struct Candidate {
    pub(crate) library: Library,
    pub(crate) replacement: Box<dyn Replacement>,
    pub(crate) time: Duration,
}

impl Candidate {
    pub(crate) fn new(library: Library, generator: Generator) -> Self {
        Self {
            library,
            replacement: library.replacement_for(generator),
            time: Duration::ZERO,
        }
    }

    fn timed<T>(&mut self, call: impl FnOnce(&mut dyn Replacement) -> T) -> T {
        let started = Instant::now();
        let result = call(&mut *self.replacement);
        self.time += started.elapsed();
        result
    }

    /// Makes the call that the program's routine has just served, and compares the two.
    fn follow(
        &mut self,
        request: &Request,
        result: c_int,
        Scratch {
            numbers,
            integers: ours,
        }: &mut Scratch,
    ) -> Result<(), Difference> {
        match *request {
            Request::Draw {
                array,
                length,
                is_proven,
            } => (0..length).step_by(PIECE).try_for_each(|first| {
                let count = PIECE.min(length - first);
                self.follow_piece(array, first, count, is_proven, numbers)
            }),
            Request::Seed(arguments) => Ok(self.timed(|replacement| replacement.seed(arguments))?),
            Request::Load(ref state) => Ok(self.timed(|replacement| replacement.load(state))?),
            Request::Save(array) => {
                self.timed(|replacement| replacement.save(ours))?;
                let own = read_integers(array, ours.len()).ok_or(Difference::Unreadable)?;
                compare_integers(&own, ours)
            }
            Request::Locate(places) => {
                self.timed(|replacement| replacement.ask(ours))?;
                let mut own = ours.clone();
                for (own, place) in own.iter_mut().zip(places) {
                    // A dummy that is passed for several results holds any one of them.
                    if places.iter().filter(|&&other| other == place).count() == 1 {
                        *own = read_integer(place).ok_or(Difference::Unreadable)?;
                    }
                }
                compare_integers(&own, ours)
            }
            Request::Size => {
                self.timed(|replacement| replacement.ask(ours))?;
                compare_integers(&[result], ours)
            }
            Request::Unreadable => Err(Difference::Unreadable),
            Request::Changed => Err(Difference::Changed),
        }
    }

    /// Compares `count` numbers from `first` on. They are compared as bytes, since arithmetic on
    /// what is not a number could raise the program's floating-point exceptions.
    fn follow_piece(
        &mut self,
        array: usize,
        first: usize,
        count: usize,
        is_proven: bool,
        [ours, copy]: &mut [Box<Numbers>; 2],
    ) -> Result<(), Difference> {
        self.timed(|replacement| replacement.draw(ours, count))?;
        let width = self.replacement.width();
        let (address, ours) = (array.wrapping_add(first * width), &ours.0[..count * width]);
        let own = if is_proven {
            // SAFETY: the array has the length that the program passed, in numbers of this width.
            unsafe { slice::from_raw_parts(ptr::with_exposed_provenance(address), ours.len()) }
        } else {
            read_into(address, &mut copy.0[..ours.len()]).ok_or(Difference::Unreadable)?;
            &copy.0[..ours.len()]
        };
        if own == ours {
            return Ok(());
        }
        let equal = own.iter().zip(ours).take_while(|(a, b)| a == b).count() / width;
        Err(Difference::Number {
            index: first + equal,
            own: own[equal * width..].into(),
            ours: ours[equal * width..].into(),
        })
    }
}

fn compare_integers(own: &[c_int], ours: &[c_int]) -> Result<(), Difference> {
    let mut pairs = own.iter().zip(ours).enumerate();
    match pairs.find(|(_, (own, ours))| own != ours) {
        Some((index, (&own, &ours))) => Err(Difference::Integer { index, own, ours }),
        None => Ok(()),
    }
}

/// What the program has done with the generator.
#[derive(Clone, Copy, Default)]
pub(crate) struct History {
    /// By [`Action`].
    pub(crate) calls: [u64; Action::ALL.len()],
    pub(crate) numbers: u64,
    pub(crate) longest_draw: usize,
    pub(crate) last_seeding: Option<[c_int; 4]>,
    /// Whether the stream has left the place where it was last seeded.
    pub(crate) has_moved: bool,
    last_thread: Option<u64>,
    pub(crate) has_several_threads: bool,
    /// One thread has drawn on from where another stopped, so they share a state.
    pub(crate) has_shared_state: bool,
}

pub(crate) struct Comparison {
    pub(crate) generator: Generator,
    pub(crate) candidates: Vec<Candidate>,
    pub(crate) history: History,
    pub(crate) has_passed_own_seeding: bool,
    /// Whether the check has led the routine to its least and its greatest number.
    pub(crate) has_passed_extremes: bool,
    /// How Lüscher's own routines differed, while only openQCD's are left.
    pub(crate) pending_verdict: Option<String>,
    scratch: Scratch,
}

impl Comparison {
    pub(crate) fn new(generator: Generator) -> Self {
        let candidate = |&library: &Library| Candidate::new(library, generator);
        Self {
            generator,
            candidates: Library::fitting(generator).iter().map(candidate).collect(),
            history: History::default(),
            has_passed_own_seeding: false,
            has_passed_extremes: false,
            pending_verdict: None,
            scratch: Scratch {
                numbers: [Numbers::new(), Numbers::new()],
                integers: vec![0; 256],
            },
        }
    }

    pub(crate) fn calls(&self, action: Action) -> u64 {
        self.history.calls[action as usize]
    }

    pub(crate) fn has_proven_draws(&self) -> bool {
        self.history.numbers >= PROOF
    }

    /// openQCD's seeding reads two more arguments than Lüscher's own, so what happens to lie in
    /// their place can make it fit by chance. Only the check's own seeding shows that it is right.
    pub(crate) fn may_fit_by_chance(&self) -> bool {
        let is_openqcd = |candidate: &Candidate| candidate.library == Library::Openqcd;
        !self.has_passed_own_seeding && self.candidates.iter().any(is_openqcd)
    }

    /// Drops the candidates that differ on this call, and returns them.
    pub(crate) fn compare(
        &mut self,
        action: Action,
        request: &Request,
        result: c_int,
    ) -> Vec<(Candidate, Difference)> {
        let (history, thread) = (&mut self.history, thread_number());
        history.has_several_threads |= history.last_thread.is_some_and(|last| last != thread);
        history.calls[action as usize] += 1;

        let (mut index, mut dropped) = (0, Vec::new());
        while let Some(candidate) = self.candidates.get_mut(index) {
            match candidate.follow(request, result, &mut self.scratch) {
                Ok(()) => index += 1,
                Err(difference) => dropped.push((self.candidates.remove(index), difference)),
            }
        }
        dropped
    }

    /// Notes a call that some candidate agreed with.
    pub(crate) fn record(&mut self, request: &Request) {
        let (history, thread) = (&mut self.history, thread_number());
        let follows_another = history.last_thread.is_some_and(|last| last != thread);
        match *request {
            Request::Draw {
                length: length @ 1..,
                ..
            } => {
                history.numbers += length as u64;
                history.longest_draw = history.longest_draw.max(length);
                history.has_shared_state |= follows_another;
                history.has_moved = true;
            }
            Request::Seed(arguments) => {
                (history.last_seeding, history.has_moved) = (Some(arguments), false);
            }
            Request::Load(_) => history.has_moved = true,
            _ => return,
        }
        history.last_thread = Some(thread);
    }
}

/// Unlike a thread's id, this is not used again after the thread has ended.
fn thread_number() -> u64 {
    static THREADS: AtomicU64 = AtomicU64::new(0);
    thread_local!(static NUMBER: Cell<u64> = const { Cell::new(0) });
    if NUMBER.get() == 0 {
        NUMBER.set(THREADS.fetch_add(1, Ordering::Relaxed) + 1);
    }
    NUMBER.get()
}
