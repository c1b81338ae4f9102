//! The quantiles of the normal and exponential distributions, for one number and for arrays.
//!
//! reference/distributions.py defines them down to each rounding. Rust neither fuses nor reorders
//! operations on doubles, so the formulas here give those bits at every width of vector.

#[cfg(all(vector_kernels, not(x86_kernels)))]
mod neon;
mod tables;
mod vector;
#[cfg(x86_kernels)]
mod x86;

use core::f64::consts::LN_2;

#[cfg(all(vector_kernels, not(x86_kernels)))]
pub(super) use neon::neon;
#[cfg(any(x86_kernels, not(vector_kernels)))]
pub(super) use scalar as neon;
use tables::{Aligned, LOGARITHM, LOGARITHM_SERIES, NORMAL};
use vector::Vector;
#[cfg(x86_kernels)]
pub(super) use x86::{avx2, avx512};
#[cfg(not(x86_kernels))]
pub(super) use {scalar as avx2, scalar as avx512};

/// A function of v, which lies in (0, 1) and is a multiple of 2^−53.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantile {
    /// v itself.
    Open,
    /// The standard normal distribution's.
    Normal,
    /// −ln(1 − v).
    Exponential,
}

/// A kernel's way to do [`Kernel::quantiles`](super::Kernel::quantiles), which may be called if
/// its check of the CPU has passed.
pub(super) type Quantiles = unsafe fn(Quantile, &mut [f64], f64);

/// The tail's area below which a normal starts from the area's logarithm.
const TAIL_AREA: f64 = 1.0 / 32768.0;
/// This takes those logarithms into the table's last two binades.
const TAIL_SCALE: f64 = 13.0 / 256.0;
const SIGN: u64 = 1 << 63;
const MANTISSA: u64 = (1 << 52) - 1;

impl Quantile {
    /// The value at v = `uniform` + `offset`. That sum is exact, and so are all that replace it.
    #[inline(always)]
    pub fn of(self, uniform: f64, offset: f64) -> f64 {
        let argument = self.argument(uniform, offset);
        self.evaluate(uniform, offset, argument, &[argument])
    }

    /// The number whose bits choose a row of the table: the area of the nearer tail, or 1 − v.
    #[inline(always)]
    fn argument<V: Vector>(self, uniform: V, offset: f64) -> V {
        match self {
            Self::Open => uniform.add(V::splat(offset)),
            Self::Normal => V::splat(0.5).sub(centred(uniform, offset).and(!SIGN)),
            Self::Exponential => V::splat(1.0 - offset).sub(uniform),
        }
    }

    /// `lanes` holds the same numbers as `argument`.
    #[inline(always)]
    fn evaluate<V: Vector>(self, uniform: V, offset: f64, argument: V, lanes: &[f64]) -> V {
        match self {
            Self::Open => argument,
            Self::Normal if argument.any_below(TAIL_AREA) => {
                let mut lanes = [0.0; 8];
                uniform.store(&mut lanes);
                for lane in &mut lanes[..V::LANES] {
                    *lane = normal_anywhere(centred(*lane, offset));
                }
                V::load(&lanes)
            }
            Self::Normal => centred(uniform, offset).mul(piecewise(argument, lanes)),
            Self::Exponential => minus_log(argument, lanes),
        }
    }

    /// The arguments go through memory, since the rows' numbers are loaded faster than they are
    /// taken out of a vector.
    #[inline(always)]
    fn replace<V: Vector>(self, numbers: &mut [f64], offset: f64) {
        let Aligned(arguments) = &mut Aligned([0.0; 128]);
        let (vectors, rest) = numbers.split_at_mut(numbers.len() / V::LANES * V::LANES);
        for batch in vectors.chunks_mut(arguments.len()) {
            let slots = arguments.chunks_exact_mut(V::LANES);
            for (lanes, slot) in batch.chunks_exact(V::LANES).zip(slots) {
                self.argument(V::load(lanes), offset).store(slot);
            }
            let slots = arguments.chunks_exact(V::LANES);
            for (lanes, slot) in batch.chunks_exact_mut(V::LANES).zip(slots) {
                self.evaluate(V::load(lanes), offset, V::load(slot), slot)
                    .store(lanes);
            }
        }
        for number in rest {
            *number = self.of(*number, offset);
        }
    }
}

/// Each arm is a loop of its own, with the choice made outside it.
#[inline(always)]
fn replace_all<V: Vector>(quantile: Quantile, numbers: &mut [f64], offset: f64) {
    match quantile {
        Quantile::Open => numbers.iter_mut().for_each(|number| *number += offset),
        Quantile::Normal => Quantile::Normal.replace::<V>(numbers, offset),
        Quantile::Exponential => Quantile::Exponential.replace::<V>(numbers, offset),
    }
}

pub(super) fn scalar(quantile: Quantile, numbers: &mut [f64], offset: f64) {
    replace_all::<f64>(quantile, numbers, offset);
}

/// v − 1/2.
#[inline(always)]
fn centred<V: Vector>(uniform: V, offset: f64) -> V {
    uniform.add(V::splat(offset - 0.5))
}

/// The normal of v − 1/2, in the tails as well.
#[cold]
#[inline(never)]
fn normal_anywhere(centred: f64) -> f64 {
    let area = 0.5 - centred.abs();
    if area >= TAIL_AREA {
        return centred * piecewise(area, &[area]);
    }
    let scaled = minus_log(area, &[area]) * TAIL_SCALE;
    piecewise(scaled, &[scaled]).copysign(centred)
}

/// The polynomial of the sixteenth of a binade in which x lies, for x in [2^−15, 2).
#[inline(always)]
fn piecewise<V: Vector>(x: V, lanes: &[f64]) -> V {
    let t = x.sub(x.and(!0 << 48));
    let rows = rows::<V, _, _>(&NORMAL.0, lanes, 48);
    let c = V::columns_of_8(|lane| rows[lane]);
    let t2 = t.mul(t);
    let t4 = t2.mul(t2);
    let even = line(line(c[0], c[4], t4), line(c[2], c[6], t4), t2);
    let odd = line(line(c[1], c[5], t4), line(c[3], c[7], t4), t2);
    line(even, odd, t)
}

/// −ln x, for any positive x that is not subnormal. Above 1, terms of both signs are added.
#[inline(always)]
pub(super) fn minus_log_of(x: f64) -> f64 {
    minus_log(x, &[x])
}

/// The same in each lane.
#[inline(always)]
fn minus_log<V: Vector>(x: V, lanes: &[f64]) -> V {
    const TWO_52: f64 = (1_u64 << 52) as f64;
    // x is the mantissa, which lies in [1/2, 1), over 2 to the power `halvings`.
    let mantissa = x.and(MANTISSA).or(0.5_f64.to_bits());
    let halvings = V::splat(TWO_52 + 1022.0).sub(x.exponent_field().or(TWO_52.to_bits()));
    let row_end = mantissa.and(!0 << 45).add(V::splat(1.0 / 256.0));
    let rows = rows::<V, _, _>(&LOGARITHM.0, lanes, 45);
    let [reciprocal, logarithm] = V::columns_of_2(|lane| rows[lane]);
    let r = row_end.sub(mantissa).mul(reciprocal);
    let r2 = r.mul(r);
    let c = LOGARITHM_SERIES;
    let low = line(V::splat(c[0]), V::splat(c[1]), r);
    let middle = line(V::splat(c[2]), V::splat(c[3]), r);
    let high = line(V::splat(c[4]), V::splat(c[5]), r);
    let series = line(low, line(middle, high, r2), r2);
    line(line(logarithm, halvings, V::splat(LN_2)), series, r)
}

/// The row that each lane chooses by its bits from `shift` up.
#[inline(always)]
fn rows<'a, V: Vector, Row, const COUNT: usize>(
    table: &'a [Row; COUNT],
    lanes: &[f64],
    shift: u32,
) -> [&'a Row; 8] {
    let mut rows = [&table[0]; 8];
    for (row, lane) in rows.iter_mut().zip(&lanes[..V::LANES]) {
        let bits = match V::LANES {
            1 => lane.to_bits(),
            // The compiler would merge plain loads into work on the vector.
            // SAFETY: the pointer comes from a reference to as many bytes, with the same alignment.
            _ => unsafe { core::ptr::from_ref(lane).cast::<u64>().read_volatile() },
        };
        *row = &table[(bits >> shift) as usize % COUNT];
    }
    rows
}

/// a + b·x, with both operations rounded.
#[inline(always)]
fn line<V: Vector>(a: V, b: V, x: V) -> V {
    a.add(b.mul(x))
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::Quantile;
    use crate::Kernel;

    /// No seed leads to the ends and the joints, so the known answers give their fractions.
    #[test]
    fn ends_and_joints_on_every_kernel() {
        let text = include_str!("../../../tests/data/distributions.txt");
        let lines: Vec<Vec<_>> = text.lines().map(|line| line.split(' ').collect()).collect();
        for (name, quantile) in [
            ("normal", Quantile::Normal),
            ("exponential", Quantile::Exponential),
        ] {
            for (engine, bits) in [("fraction52", 52), ("fraction48", 48)] {
                let unit = 1.0 / (1_u64 << bits) as f64;
                let number = |field: &str| field.parse::<i64>().unwrap();
                let (uniforms, answers): (Vec<_>, Vec<_>) = lines
                    .iter()
                    .filter(|line| line[..2] == [name, engine])
                    .map(|line| (number(line[2]) as f64 * unit, number(line[5]) as u64))
                    .map(|(uniform, answer)| (uniform, f64::from_bits(answer)))
                    .unzip();
                assert!(uniforms.len() >= 4);
                for (&uniform, &answer) in uniforms.iter().zip(&answers) {
                    assert_eq!(quantile.of(uniform, unit / 2.0), answer);
                }
                for kernel in Kernel::available() {
                    // Each repetition puts a fraction in another lane.
                    let mut numbers = [&uniforms[..], &uniforms[1..]].concat().repeat(8);
                    kernel.quantiles(quantile, &mut numbers, unit / 2.0);
                    let expected = [&answers[..], &answers[1..]].concat().repeat(8);
                    assert_eq!(numbers, expected, "{name} on {kernel}");
                }
            }
        }
    }
}
