//! The kernels, the choice between them, and all of the library's unsafe code.

#![allow(unsafe_code)]

#[cfg(vector_kernels)]
#[macro_use]
mod assembly;
mod cpu;
pub(crate) mod direct;
mod lanes;
#[cfg(x86_kernels)]
mod mulx;
#[cfg(not(x86_kernels))]
mod mulx {
    pub(super) const BMI2: Option<super::Products> = None;
    pub(super) const ADX: Option<super::Products> = None;
}
pub(crate) mod quantile;
mod table;
pub(crate) mod variates;

use core::sync::atomic::{AtomicU16, Ordering};
use core::{fmt, str::FromStr};

pub(crate) use lanes::{Lanes, Multiplier};
use table::{Functions, KERNELS, Products};
use variates::Job;

use crate::Residue;
use crate::error::{Cause, Error};

/// A number of blocks that fills the lanes of every vector kernel.
pub(crate) const GROUP: usize = 8;

/// The instructions that compute the blocks. Every kernel gives the same numbers.
///
/// A value exists only for a kernel that this CPU runs. Generators start with
/// [`best`](Self::best), so only tests and benchmarks need to choose.
///
/// ```
/// use ranluxpp::Ranluxpp;
///
/// let mut portable = Ranluxpp::new(1);
/// portable.set_kernel("portable".parse()?);
/// assert_eq!(portable.next_f64(), Ranluxpp::new(1).next_f64());
/// # Ok::<(), ranluxpp::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Kernel {
    /// Its place in the table of kernels.
    place: u8,
    /// The place of the scalar kernel that makes its single products.
    scalar: u8,
}

impl Kernel {
    /// The name of every kernel, slowest first, whether or not it runs here.
    pub const NAMES: &'static [&'static str] = &{
        let (mut names, mut place) = ([""; KERNELS.len()], 0);
        while place < names.len() {
            names[place] = KERNELS[place].name;
            place += 1;
        }
        names
    };

    const PORTABLE: Self = Self {
        place: 0,
        scalar: 0,
    };

    /// The fastest kernel that runs here.
    #[inline]
    pub fn best() -> Self {
        const UNKNOWN: u16 = u16::MAX;
        static BEST: AtomicU16 = AtomicU16::new(UNKNOWN);

        #[cold]
        fn choose() -> u16 {
            let best = Kernel::available().last().unwrap_or(Kernel::PORTABLE);
            let both = u16::from_ne_bytes([best.place, best.scalar]);
            BEST.store(both, Ordering::Relaxed);
            both
        }

        let [place, scalar] = match BEST.load(Ordering::Relaxed) {
            UNKNOWN => choose().to_ne_bytes(),
            both => both.to_ne_bytes(),
        };
        Self { place, scalar }
    }

    /// The kernels that run here, slowest first.
    pub fn available() -> impl Iterator<Item = Self> {
        let mut scalar = 0;
        KERNELS.iter().zip(0..).filter_map(move |(kernel, place)| {
            match kernel.functions {
                _ if !(kernel.is_supported)() => return None,
                Functions::Scalar(None) | Functions::Vector(None) => return None,
                Functions::Scalar(Some(_)) => scalar = place,
                Functions::Vector(Some(_)) => {}
            }
            Some(Self { place, scalar })
        })
    }

    /// The name that [`str::parse`] reads.
    pub fn name(self) -> &'static str {
        KERNELS[usize::from(self.place)].name
    }

    /// What the kernel needs and does, for people to read.
    pub fn description(self) -> &'static str {
        KERNELS[usize::from(self.place)].text
    }

    /// Multiplies `left` by `right`. A vector kernel uses the best scalar one for this.
    #[inline]
    pub fn multiply_assign(self, left: &mut Residue, right: &Residue) {
        self.multiply_limbs(&mut left.0, right);
    }

    /// The same for a residue that lies in someone else's struct.
    #[inline]
    pub(crate) fn multiply_limbs(self, left: &mut [u64; 9], right: &Residue) {
        // SAFETY: a `Kernel` holds only places whose check of the CPU has passed.
        unsafe { (self.products().modular)(left, &right.0) }
    }

    /// The whole product of two numbers of nine limbs, lowest limb first.
    #[inline]
    pub(crate) fn wide_product(self, left: &[u64; 9], right: &[u64; 9], product: &mut [u64; 18]) {
        // SAFETY: a `Kernel` holds only places whose check of the CPU has passed.
        unsafe { (self.products().wide)(product, right, left) }
    }

    /// Replaces each number u by the quantile at u + `offset`.
    pub(crate) fn quantiles(self, quantile: quantile::Quantile, numbers: &mut [f64], offset: f64) {
        // SAFETY: a `Kernel` holds only places whose check of the CPU has passed.
        unsafe { (KERNELS[usize::from(self.place)].quantiles)(quantile, numbers, offset) }
    }

    /// [`variates::poisson`] of each mean and open double.
    pub(crate) fn poissons(self, means: &[f64], opens: &[f64], counts: &mut [u64]) {
        self.variates(Job::Poissons(means, counts), opens);
    }

    /// [`variates::binomial`] of each count of trials, probability and open double.
    pub(crate) fn binomials(self, trials: &[u64], ps: &[f64], opens: &[f64], counts: &mut [u64]) {
        self.variates(Job::Binomials(trials, ps, counts), opens);
    }

    /// [`variates::gamma`] of each shape, with the normal of one open double and the exponential
    /// of the next. A rejected pair gives a negative number.
    pub(crate) fn gammas(self, shapes: &[f64], opens: &[f64], numbers: &mut [f64]) {
        self.variates(Job::Gammas(shapes, numbers), opens);
    }

    fn variates(self, job: Job<'_>, opens: &[f64]) {
        // SAFETY: a `Kernel` holds only places whose check of the CPU has passed.
        unsafe { (KERNELS[usize::from(self.place)].variates)(self, job, opens) }
    }

    #[inline]
    fn products(self) -> &'static Products {
        match KERNELS
            .get(usize::from(self.scalar))
            .map(|kernel| &kernel.functions)
        {
            Some(Functions::Scalar(Some(products))) => products,
            _ => &table::PORTABLE,
        }
    }

    #[inline]
    pub(crate) fn lanes(self) -> Option<Lanes> {
        match KERNELS.get(usize::from(self.place))?.functions {
            Functions::Vector(Some(routines)) if cfg!(vector_kernels) => {
                // SAFETY: a `Kernel` holds only places whose check of the CPU has passed.
                Some(unsafe { Lanes::new(self, routines) })
            }
            _ => None,
        }
    }
}

/// Finds a kernel by name. One that this CPU lacks is an error.
impl FromStr for Kernel {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let known = Self::NAMES.iter().find(|known| **known == name);
        let known = known.ok_or_else(|| Cause::UnknownKernel(name.into(), Self::NAMES))?;
        let kernel = Self::available().find(|kernel| kernel.name() == name);
        kernel.ok_or_else(|| {
            let runs = |name| Self::available().any(|kernel| kernel.name() == name);
            let running =
                core::array::from_fn(|rank| Self::NAMES.get(rank).is_some_and(|&name| runs(name)));
            Cause::KernelCannotRun(known, Self::NAMES, running).into()
        })
    }
}

impl fmt::Display for Kernel {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl fmt::Debug for Kernel {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
