//! Runs routines as a long fill does, and compares their times.

use std::time::Instant;

use anyhow::{Result, ensure};
use region::{Allocation, Protection};

use crate::bounds::GROUP_WORDS;

/// The groups between two starts of a fill: `LENGTH` in `kernel/lanes/tables.rs`.
const GROUPS: usize = 24;
/// How often they are made in one timing, which takes a few microseconds.
const PASSES: usize = 4;
/// The pairs of timings that decide a comparison.
const ROUNDS: u32 = 20;
/// The noise in one pair's ratio. A comparison ends once the gain falls short by more than that.
const NOISE: f64 = 0.01;
/// A known routine that takes this much longer than usual shows that the core is disturbed.
const DISTURBED: f64 = 1.04;
/// The usual time rises by this factor at each timing, since the processor's clock may drop for good.
const FORGETTING: f64 = 1.000_005;

/// The arguments are those of `Routine` in `kernel/lanes/routines.rs`.
type Routine = unsafe extern "C" fn(*mut u64, *mut u64, *mut u64, *mut u64, *mut u64, *mut u64);

/// Memory that holds a routine.
pub struct Executable(Allocation, Option<Routine>);

impl Executable {
    pub fn new() -> Result<Self> {
        let memory = region::alloc(1 << 14, Protection::READ_WRITE_EXECUTE)?;
        Ok(Self(memory, None))
    }

    /// # Safety
    /// The bytes are a `multiply_and_cut` for doubles that this processor can run.
    pub unsafe fn load(&mut self, bytes: &[u8]) -> Result<()> {
        ensure!(bytes.len() <= self.0.len(), "the routine is too long");
        let start = self.0.as_mut_ptr::<u8>();
        // SAFETY: the memory is ours, long enough and executable, and the caller vouches for the code.
        self.1 = Some(unsafe {
            start.copy_from_nonoverlapping(bytes.as_ptr(), bytes.len());
            std::mem::transmute::<*mut u8, Routine>(start)
        });
        Ok(())
    }
}

/// What the routines read and write. They have no branches, so zeros take as long as real states.
#[repr(C, align(4096))]
struct Memory {
    matrices: [u64; GROUPS * 128],
    operands: [u64; 81 * 8],
    groups: [[u64; GROUP_WORDS]; 2],
    output: [u64; GROUPS * 11 * 8],
    constants: [u64; 512],
}

pub struct Workload {
    memory: Box<Memory>,
    lanes: usize,
    /// The shortest time that the best routine has taken lately.
    pub quiet_ns: f64,
}

impl Workload {
    pub fn new(lanes: usize, constants: &[u64]) -> Self {
        assert!(lanes <= 8, "the memory has room for eight lanes");
        let mut memory = Box::new(Memory {
            matrices: [0; _],
            operands: [0; _],
            groups: [[0; _]; _],
            output: [0; _],
            constants: [0; _],
        });
        memory.constants[..constants.len()].copy_from_slice(constants);
        Self {
            memory,
            lanes,
            quiet_ns: f64::INFINITY,
        }
    }

    /// The nanoseconds for a group, in the faster of two timings.
    fn time(&mut self, routine: &Executable) -> f64 {
        let routine = routine.1.expect("a routine has been loaded");
        let memory = &mut *self.memory;
        let mut once = || {
            let begin = Instant::now();
            for _ in 0..PASSES {
                for group in 0..GROUPS {
                    // SAFETY: `load`'s caller vouched for the routine, and each array is as long
                    // as what it takes.
                    unsafe {
                        routine(
                            memory.matrices[128 * group..].as_mut_ptr(),
                            memory.operands.as_mut_ptr(),
                            memory.groups[group % 2].as_mut_ptr(),
                            memory.groups[1 - group % 2].as_mut_ptr(),
                            memory.output[11 * self.lanes * group..].as_mut_ptr(),
                            memory.constants.as_mut_ptr(),
                        );
                    }
                }
            }
            begin.elapsed().as_nanos() as f64 / (PASSES * GROUPS) as f64
        };
        once().min(once())
    }

    /// Each routine's best time in so many interleaved rounds.
    pub fn best_times<const N: usize>(
        &mut self,
        routines: [&Executable; N],
        rounds: u32,
    ) -> [f64; N] {
        let mut best = [f64::INFINITY; N];
        for _ in 0..rounds {
            for (best, routine) in best.iter_mut().zip(routines) {
                *best = best.min(self.time(routine));
            }
        }
        best
    }

    /// Whether `new` saves more than the part `least_gain` of `old`'s time.
    pub fn gains(&mut self, new: &Executable, old: &Executable, least_gain: f64) -> bool {
        // The first calls of new code are slow.
        self.time(new);
        let (mut new_total, mut old_total) = (0.0, 0.0);
        for round in 1..=ROUNDS {
            let (new_ns, old_ns) = self.undisturbed_times(new, old);
            (new_total, old_total) = (new_total + new_ns, old_total + old_ns);
            let shortfall = least_gain - (1.0 - new_total / old_total);
            if round >= 2 && shortfall > NOISE / f64::from(round).sqrt() {
                return false;
            }
        }
        1.0 - new_total / old_total > least_gain
    }

    fn undisturbed_times(&mut self, new: &Executable, old: &Executable) -> (f64, f64) {
        loop {
            let (new_ns, old_ns) = (self.time(new), self.time(old));
            self.quiet_ns = old_ns.min(FORGETTING * self.quiet_ns);
            if old_ns <= DISTURBED * self.quiet_ns {
                return (new_ns, old_ns);
            }
        }
    }
}
