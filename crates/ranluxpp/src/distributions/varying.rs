//! Fills of the distributions whose parameters may change with every number. Each works in pieces,
//! on the kernel's vectors.

use super::doubles::Doubles;
use super::gamma::gamma_of;
use super::parameter::Parameter;
use super::variate::Variate;
use crate::kernel::quantile::Quantile::{Exponential, Normal, Open};
use crate::kernel::variates::{self, ChoiceRow};

/// The numbers of a piece, whose doubles are whole groups of blocks.
const PIECE: usize = 264;

/// Fills with what `counts` makes of each piece's start and open doubles.
#[inline(always)]
fn fill_counts<T: Variate>(
    generator: &mut impl Doubles,
    numbers: &mut [T],
    mut counts: impl FnMut(usize, &[f64], &mut [u64]),
) {
    let (mut opens, mut made) = ([0.0; PIECE], [0; PIECE]);
    for (index, piece) in numbers.chunks_mut(PIECE).enumerate() {
        let (opens, made) = (&mut opens[..piece.len()], &mut made[..piece.len()]);
        generator.fill_quantiles(Open, opens);
        counts(index * PIECE, opens, made);
        for (number, &count) in piece.iter_mut().zip(&*made) {
            *number = T::from_low_bits(count);
        }
    }
}

#[inline(never)]
pub(super) fn fill_poisson<T: Variate>(
    generator: &mut impl Doubles,
    mean: Parameter<f64>,
    numbers: &mut [T],
) {
    let (kernel, mut means) = (generator.kernel(), None::<[_; PIECE]>);
    fill_counts(generator, numbers, |start, opens, counts| {
        kernel.poissons(mean.starting_at(start).values(&mut means), opens, counts);
    });
}

#[inline(never)]
pub(super) fn fill_binomial<T: Variate>(
    generator: &mut impl Doubles,
    n: Parameter<u64>,
    p: Parameter<f64>,
    numbers: &mut [T],
) {
    let (kernel, mut ns, mut ps) = (generator.kernel(), None::<[_; PIECE]>, None::<[_; PIECE]>);
    fill_counts(generator, numbers, |start, opens, counts| {
        let (n, p) = (n.starting_at(start), p.starting_at(start));
        kernel.binomials(n.values(&mut ns), p.values(&mut ps), opens, counts);
    });
}

#[inline(never)]
pub(super) fn fill_choice<T: Variate>(
    generator: &mut impl Doubles,
    rows: &[ChoiceRow],
    first: u8,
    numbers: &mut [T],
) {
    fill_counts(generator, numbers, |_, opens, indices| {
        for (index, &open) in indices.iter_mut().zip(opens) {
            *index = variates::choice(rows, open) as u64 + u64::from(first);
        }
    });
}

#[inline(never)]
pub(super) fn fill_gamma(generator: &mut impl Doubles, shape: Parameter<f64>, numbers: &mut [f64]) {
    let (mut opens, mut shapes) = ([0.0; 2 * PIECE], None::<[_; PIECE]>);
    for (index, piece) in numbers.chunks_mut(PIECE).enumerate() {
        let (opens, shape) = (
            &mut opens[..2 * piece.len()],
            shape.starting_at(index * PIECE),
        );
        let shapes = shape.values(&mut shapes);
        generator.fill_quantiles(Open, opens);
        generator.kernel().gammas(shapes, opens, piece);
        for ((number, &shape), [first, second]) in
            piece.iter_mut().zip(shapes).zip(opens.as_chunks().0)
        {
            // The kernel marks the pairs that it rejected.
            if *number < 0.0 {
                *number = gamma_of(shape, Normal.of(*first, 0.0), Exponential.of(*second, 0.0));
            }
        }
    }
}
