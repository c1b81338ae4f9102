//! The arithmetic of the methods that are built on the library's distributions. docs/python.md
//! gives each formula, and a change to the order of operations changes users' numbers.

use std::collections::HashMap;

use pyo3::buffer::PyBuffer;
use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;

use crate::buffers::{elements, row_length, with_elements};
use crate::convert::value_error;

/// What is left of a variance counts as rounding error up to this part of it.
const NEGLIGIBLE: f64 = 1.0 / (1_u64 << 48) as f64;
/// A pivot may fall short of the best by this factor. So most matrices keep their own order, which
/// a small change to them does not upset, and nearly singular ones still have a stable factor.
const PIVOT_SLACK: f64 = 16.0;

#[pyfunction]
pub(crate) fn exp(x: f64) -> f64 {
    ranluxpp::exp(x)
}

#[pyfunction]
pub(crate) fn exp_in_place(py: Python<'_>, numbers: PyBuffer<f64>) -> PyResult<()> {
    with_elements(py, &numbers, |numbers| {
        numbers.iter_mut().for_each(|x| *x = ranluxpp::exp(*x));
        Ok(())
    })
}

/// The greatest sum of a row's elements but its last, or `None` if any is not from 0 to 1.
#[pyfunction]
pub(crate) fn greatest_leading_sum(probabilities: PyBuffer<f64>) -> PyResult<Option<f64>> {
    let (length, all) = (row_length(&probabilities), elements(&probabilities)?);
    // Kahan's sum, since the tolerance does not grow with the length.
    let add = |(sum, excess): (f64, f64), p: &f64| {
        let term = p - excess;
        (sum + term, (sum + term - sum) - term)
    };
    let sums = (all.chunks_exact(length)).map(|row| row[..length - 1].iter().fold((0.0, 0.0), add));
    let are_probabilities = all.iter().all(|p| (0.0..=1.0).contains(p));
    Ok(are_probabilities.then(|| sums.fold(0.0, |most, (sum, _)| sum.max(most))))
}

/// Each row holds the partners of the first steps of a shuffle of `population` indices. This
/// replaces them by the indices that those steps put in place.
#[pyfunction]
pub(crate) fn apply_exchanges(
    py: Python<'_>,
    partners: PyBuffer<u64>,
    population: u64,
) -> PyResult<()> {
    let length = row_length(&partners);
    with_elements(py, &partners, |partners| {
        // A small sample of a large population keeps only the indices that have moved.
        let is_dense = population / 16 <= length as u64;
        let (mut all, mut moved) = (Vec::new(), HashMap::new());
        match is_dense {
            true => all.try_reserve_exact(population as usize),
            false => moved.try_reserve(length),
        }
        .map_err(|_| PyMemoryError::new_err(()))?;
        for row in partners.chunks_exact_mut(length) {
            let steps = row.iter_mut().zip((0..population).rev());
            if is_dense {
                all.clear();
                all.extend(0..population);
                steps.for_each(|(partner, _)| *partner = all.swap_remove(*partner as usize));
            } else {
                moved.clear();
                for (partner, last) in steps {
                    let index = moved.get(&last).copied().unwrap_or(last);
                    *partner = moved.insert(*partner, index).unwrap_or(*partner);
                }
            }
        }
        Ok(())
    })
}

/// Writes the columns of Cholesky's factor into the rows of `columns`, which are zero. The
/// covariance is symmetric, and may be singular.
#[pyfunction]
pub(crate) fn factor_covariance(
    py: Python<'_>,
    covariance: PyBuffer<f64>,
    columns: PyBuffer<f64>,
) -> PyResult<()> {
    let d = row_length(&covariance);
    if [covariance.shape(), columns.shape()] != [[d, d]; 2] {
        return Err(value_error("the matrices must be square, and of one size"));
    }
    let mut rest = covariance.to_vec(py)?;
    with_elements(py, &columns, |columns| {
        let variances: Vec<f64> = (0..d).map(|i| rest[i * d + i]).collect();
        while let Some(pivot) = next_pivot(&rest, &variances) {
            let (column, root) = (
                &mut columns[pivot * d..][..d],
                rest[pivot * d + pivot].sqrt(),
            );
            for (j, entry) in column.iter_mut().enumerate() {
                // No correlation exceeds 1, but one made of rounding errors could.
                let limit = rest[j * d + j].max(0.0).sqrt();
                *entry = (rest[pivot * d + j] / root).max(-limit).min(limit);
            }
            column[pivot] = root;
            for (row, &entry) in rest.chunks_exact_mut(d).zip(&*column) {
                if entry != 0.0 {
                    add_multiple(row, column, -entry);
                }
            }
            rest[pivot * d + pivot] = 0.0;
        }
        Ok(())
    })
}

fn next_pivot(rest: &[f64], variances: &[f64]) -> Option<usize> {
    let d = variances.len();
    let part = |i: usize| match variances[i] > 0.0 {
        true => rest[i * d + i] / variances[i],
        false => 0.0,
    };
    let best = (0..d).map(part).fold(0.0, f64::max);
    (0..d).find(|&i| best > NEGLIGIBLE && part(i) >= best / PIVOT_SLACK)
}

/// Replaces each row of normals by the mean plus the factor's product with it.
#[pyfunction]
pub(crate) fn correlate(
    py: Python<'_>,
    normals: PyBuffer<f64>,
    mean: PyBuffer<f64>,
    columns: PyBuffer<f64>,
) -> PyResult<()> {
    let (d, mean, columns) = (row_length(&normals), elements(&mean)?, elements(&columns)?);
    if (mean.len(), columns.len()) != (d, d * d) {
        return Err(value_error("the mean and the factor must fit the rows"));
    }
    with_elements(py, &normals, |normals| {
        let mut sum = mean.to_vec();
        for row in normals.chunks_exact_mut(d) {
            sum.copy_from_slice(mean);
            for (column, &normal) in columns.chunks_exact(d).zip(&*row) {
                add_multiple(&mut sum, column, normal);
            }
            row.copy_from_slice(&sum);
        }
        Ok(())
    })
}

#[inline(always)]
fn add_multiple(sums: &mut [f64], terms: &[f64], factor: f64) {
    for (sum, term) in sums.iter_mut().zip(terms) {
        *sum += term * factor;
    }
}
