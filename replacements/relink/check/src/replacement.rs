//! What our libraries would put in place of each generator, behind one interface.

use std::ffi::c_int;

use ranluxpp_relink::cernlib::Cernlib;
use ranluxpp_relink::luscher::{Layout, Luscher, Precision};
use ranluxpp_relink::openqcd::{self, Copies};
use ranluxpp_relink::{Refusal, Slot, Unrounded, Word};

use crate::routine::Generator;

/// What a user links. The earlier of two that fit is the likelier.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Library {
    Legacy,
    LegacyWithLayout33,
    Real8,
    Openqcd,
    Luxury,
    LuxuryWithReal8,
}

impl Library {
    pub(crate) fn fitting(generator: Generator) -> &'static [Self] {
        match generator {
            Generator::Cernlib => &[Self::Legacy, Self::Real8],
            Generator::Module => &[Self::Luxury, Self::LuxuryWithReal8],
            _ => &[Self::Legacy, Self::LegacyWithLayout33, Self::Openqcd],
        }
    }

    pub(crate) fn advice(self) -> &'static str {
        match self {
            Self::Legacy => "ranluxpp-legacy",
            Self::LegacyWithLayout33 => {
                "ranluxpp-legacy, with RANLUXPP_LUSCHER_LAYOUT=3.3 in the environment"
            }
            Self::Real8 => "ranluxpp-legacy-real8",
            Self::Openqcd => "ranluxpp-legacy-openqcd",
            Self::Luxury => "ranluxpp-legacy-luxury",
            Self::LuxuryWithReal8 => {
                "ranluxpp-legacy-real8, with our luxury.f90 compiled for 8-byte reals"
            }
        }
    }

    /// The generator as this library has it when a program starts.
    pub(crate) fn replacement_for(self, generator: Generator) -> Box<dyn Replacement> {
        fn luscher<P: Precision>(library: Library) -> Box<dyn Replacement> {
            match library {
                Library::Openqcd => Box::new(Copies::<P>::new()),
                Library::LegacyWithLayout33 => Box::new((Luscher::<P>::new(), Layout::V33)),
                _ => Box::new((Luscher::<P>::new(), Layout::V34)),
            }
        }
        match (generator, self) {
            (Generator::Ranlxs, _) => luscher::<f32>(self),
            (Generator::Ranlxd, _) => luscher::<f64>(self),
            (_, Self::Real8 | Self::LuxuryWithReal8) => {
                Box::new(Cernlib::<Unrounded>::new(|_, _| ()))
            }
            _ => Box::new(Cernlib::<f32>::new(|_, _| ())),
        }
    }
}

/// The most numbers that are drawn at once.
pub(crate) const PIECE: usize = 1536;

/// Room for numbers of either size.
#[repr(align(64))]
pub(crate) struct Numbers(pub(crate) [u8; PIECE * size_of::<f64>()]);

impl Numbers {
    pub(crate) fn new() -> Box<Self> {
        // SAFETY: zeros are valid bytes. They are written in place to spare the program's stack.
        unsafe {
            let mut numbers = Box::<Self>::new_uninit();
            numbers.as_mut_ptr().write_bytes(0, 1);
            numbers.assume_init()
        }
    }

    /// `N` is `f32` or `f64`.
    fn first<N: Copy>(&mut self, count: usize) -> &mut [Slot<N>] {
        assert!(count <= PIECE);
        // SAFETY: the bytes are aligned and are enough, and a float has no padding.
        unsafe { Slot::from_raw_parts(self.0.as_mut_ptr().cast(), count) }
    }
}

/// The routines of one generator. `&mut` keeps openQCD's rule that calls do not overlap.
pub(crate) trait Replacement: Send {
    /// The bytes in a number.
    fn width(&self) -> usize;
    fn draw(&mut self, numbers: &mut Numbers, count: usize) -> Result<(), Refusal>;
    fn seed(&mut self, arguments: [c_int; 4]) -> Result<(), Refusal>;
    /// Where the level and the seed are among those arguments.
    fn level_and_seed(&self) -> [usize; 2] {
        [0, 1]
    }
    /// This and [`ask`](Self::ask) reuse a vector, so that no allocation is in their time.
    fn save(&self, integers: &mut Vec<c_int>) -> Result<(), Refusal>;
    fn load(&mut self, state: &[c_int]) -> Result<(), Refusal>;
    /// `RLUXAT`'s four integers, or the size of a state.
    fn ask(&self, integers: &mut Vec<c_int>) -> Result<(), Refusal>;
}

impl<R: Word> Replacement for Cernlib<R> {
    fn width(&self) -> usize {
        size_of::<R>()
    }

    fn draw(&mut self, numbers: &mut Numbers, count: usize) -> Result<(), Refusal> {
        self.ranlux(numbers.first(count));
        Ok(())
    }

    fn seed(&mut self, arguments: [c_int; 4]) -> Result<(), Refusal> {
        self.rluxgo(arguments)
    }

    fn save(&self, integers: &mut Vec<c_int>) -> Result<(), Refusal> {
        self.rluxut()[..].clone_into(integers);
        Ok(())
    }

    fn load(&mut self, state: &[c_int]) -> Result<(), Refusal> {
        self.rluxin(state.try_into()?)
    }

    fn ask(&self, integers: &mut Vec<c_int>) -> Result<(), Refusal> {
        self.rluxat()?[..].clone_into(integers);
        Ok(())
    }
}

impl<P: Precision> Replacement for (Luscher<P>, Layout) {
    fn width(&self) -> usize {
        size_of::<P>()
    }

    fn draw(&mut self, numbers: &mut Numbers, count: usize) -> Result<(), Refusal> {
        self.0.draw(numbers.first(count), || ());
        Ok(())
    }

    fn seed(&mut self, [level, seed, ..]: [c_int; 4]) -> Result<(), Refusal> {
        self.0.init(level, seed)
    }

    fn save(&self, integers: &mut Vec<c_int>) -> Result<(), Refusal> {
        integers.resize(self.1 as usize, 0);
        self.0.get(self.1, Slot::over(integers))
    }

    fn load(&mut self, state: &[c_int]) -> Result<(), Refusal> {
        if Layout::of_size(state[0])? != self.1 {
            return Err("the state is of the other version".into());
        }
        self.0.reset(state)
    }

    fn ask(&self, integers: &mut Vec<c_int>) -> Result<(), Refusal> {
        [self.1 as c_int][..].clone_into(integers);
        Ok(())
    }
}

impl<P: Precision> Replacement for Copies<P> {
    fn width(&self) -> usize {
        size_of::<P>()
    }

    fn draw(&mut self, numbers: &mut Numbers, count: usize) -> Result<(), Refusal> {
        // SAFETY: `&mut self` excludes other calls.
        unsafe { Copies::draw(self, numbers.first(count)) }
    }

    fn seed(&mut self, arguments: [c_int; 4]) -> Result<(), Refusal> {
        // Where the first argument is really a seed, that many copies would exhaust the memory.
        if arguments[0] > 1024 {
            return Err("the check follows at most 1024 copies".into());
        }
        // SAFETY: `&mut self` excludes other calls.
        unsafe { self.init(arguments) }
    }

    fn level_and_seed(&self) -> [usize; 2] {
        [1, 2]
    }

    fn save(&self, integers: &mut Vec<c_int>) -> Result<(), Refusal> {
        integers.resize(self.size()? as usize, 0);
        self.get(Slot::over(integers))
    }

    fn load(&mut self, state: &[c_int]) -> Result<(), Refusal> {
        openqcd::length_of(state[0])?;
        // SAFETY: `&mut self` excludes other calls.
        unsafe { self.reset(state) }
    }

    fn ask(&self, integers: &mut Vec<c_int>) -> Result<(), Refusal> {
        [self.size()?][..].clone_into(integers);
        Ok(())
    }
}
