//! The program's own routines, as `wrap.h` describes them.

use std::ffi::c_int;
use std::fmt;
use std::sync::atomic::AtomicUsize;

/// Five routines that share a state.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Generator {
    Cernlib,
    /// Alan Miller's module `luxury`, as gfortran names its routines.
    Module,
    Ranlxs,
    Ranlxd,
}

impl Generator {
    pub(crate) const ALL: [Self; 4] = [Self::Cernlib, Self::Module, Self::Ranlxs, Self::Ranlxd];

    /// Whether its routines take their integers by reference.
    pub(crate) fn is_fortran(self) -> bool {
        matches!(self, Self::Cernlib | Self::Module)
    }

    /// Whether a shared library has the generator, or calls the program's. Those calls are unseen.
    pub(crate) fn is_in_shared_library(self) -> bool {
        let names = [c"ranlux_", c"__luxury_MOD_ranlux", c"ranlxs", c"ranlxd"];
        // SAFETY: the name ends in a zero.
        !unsafe { libc::dlsym(libc::RTLD_DEFAULT, names[self as usize].as_ptr()) }.is_null()
    }

    pub(crate) fn routine(self, action: Action) -> Routine {
        let generator = self;
        Routine { generator, action }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Action {
    Draw,
    Seed,
    Save,
    Load,
    /// `RLUXAT`, or `rlx?_size`.
    Ask,
}

impl Action {
    pub(crate) const ALL: [Self; 5] = [Self::Draw, Self::Seed, Self::Save, Self::Load, Self::Ask];
}

#[derive(Clone, Copy)]
pub(crate) struct Routine {
    pub(crate) generator: Generator,
    pub(crate) action: Action,
}

impl Routine {
    pub(crate) fn from_index(index: usize) -> Self {
        Generator::ALL[index / Action::ALL.len()].routine(Action::ALL[index % Action::ALL.len()])
    }
}

impl fmt::Display for Routine {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = match self.generator {
            Generator::Cernlib => "RANLUX RLUXGO RLUXUT RLUXIN RLUXAT",
            Generator::Module => "ranlux rluxgo rluxut rluxin rluxat",
            Generator::Ranlxs => "ranlxs rlxs_init rlxs_get rlxs_reset rlxs_size",
            Generator::Ranlxd => "ranlxd rlxd_init rlxd_get rlxd_reset rlxd_size",
        };
        let name = names.split(' ').nth(self.action as usize);
        formatter.write_str(name.ok_or(fmt::Error)?)
    }
}

/// The arguments that the usual routines have, as integers or addresses.
pub(crate) type Arguments = [usize; 4];

pub(crate) type Function = unsafe extern "C" fn(usize, usize, usize, usize) -> usize;

/// The address of the array `isdext` of the module `luxury`, or 0.
pub(crate) static MODULE_STATE: AtomicUsize = AtomicUsize::new(0);

type Table = [[Option<Function>; Action::ALL.len()]; Generator::ALL.len()];

/// The program's routines.
#[derive(Clone, Copy, Default)]
pub(crate) struct Program {
    /// Those that its code calls anywhere, whether or not this run gets there.
    called: Table,
    /// All that the linker has found, except those that draw.
    found: Table,
}

impl Program {
    pub(crate) fn add(&mut self, routine: Routine, function: Option<Function>) {
        let known = &mut self.called[routine.generator as usize][routine.action as usize];
        *known = known.or(function);
    }

    pub(crate) fn find(&mut self, routine: Routine, function: Option<Function>) {
        let known = &mut self.found[routine.generator as usize][routine.action as usize];
        *known = known.or(function);
    }

    fn function(&self, routine: Routine) -> Option<Function> {
        let (generator, action) = (routine.generator as usize, routine.action as usize);
        self.called[generator][action].or(self.found[generator][action])
    }

    pub(crate) fn has(&self, routine: Routine) -> bool {
        self.function(routine).is_some()
    }

    pub(crate) fn has_call_of(&self, routine: Routine) -> bool {
        self.called[routine.generator as usize][routine.action as usize].is_some()
    }

    /// Makes a call that the program did not make.
    ///
    /// # Safety
    ///
    /// The routine takes these arguments, or the process is one whose memory does not matter.
    pub(crate) unsafe fn call(&self, routine: Routine, [a, b, c, d]: Arguments) -> c_int {
        // SAFETY: the caller's promise.
        (self.function(routine)).map_or(0, |function| unsafe { function(a, b, c, d) } as c_int)
    }
}

/// The start of `struct call` in `wrap.h`.
#[repr(C)]
pub(crate) struct Call {
    words: [usize; 12],
    make: unsafe extern "C-unwind" fn(*mut Call),
    result: [usize; if cfg!(target_arch = "x86_64") { 2 } else { 1 }],
    own: Option<Function>,
}

impl Call {
    pub(crate) fn arguments(&self) -> Arguments {
        std::array::from_fn(|index| self.words[index])
    }

    pub(crate) fn has_routine(&self) -> bool {
        self.own.is_some()
    }

    /// Passes the call on to the program's own routine, and returns its result as an `int`.
    ///
    /// # Safety
    ///
    /// `call` is a whole `struct call`, of a routine that the program has.
    pub(crate) unsafe fn make(call: *mut Self) -> c_int {
        // SAFETY: the caller's promise.
        unsafe {
            ((*call).make)(call);
            (*call).result[0] as c_int
        }
    }
}
