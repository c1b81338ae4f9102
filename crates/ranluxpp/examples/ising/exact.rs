//! The exact energy of the Ising model on an L x L torus, from Kaufman's partition function:
//!
//! ```text
//! Z = 1/2 (2 sinh 2K)^(L^2/2) (C_odd + S_odd + C_even + S_even)
//! ```
//!
//! C and S are the products of 2 cosh(L g_l / 2) and 2 sinh(L g_l / 2) over the odd or the even l
//! below 2L, where cosh g_l = cosh 2K coth 2K - cos(pi l / L), except that g_0 = 2K + ln tanh K.

use std::f64::consts::{PI, SQRT_2};

/// The value of K = J / kT at which the infinite lattice orders.
pub fn critical_coupling() -> f64 {
    (1.0 + SQRT_2).ln() / 2.0
}

/// The mean energy of one spin in units of J, which is -(d ln Z / dK) / L^2.
pub fn energy(size: usize, coupling: f64) -> f64 {
    let terms = [(1, 1.0), (1, -1.0), (0, 1.0), (0, -1.0)]
        .map(|(parity, sign)| product(size, coupling, parity, sign));
    let largest = terms.iter().map(|term| term.exponent).fold(0.0, f64::max);
    let (mut value, mut slope) = (0.0, 0.0);
    for term in terms {
        let weight = (term.exponent - largest).exp();
        value += weight * term.value;
        slope += weight * term.slope;
    }
    -1.0 / (2.0 * coupling).tanh() - slope / value / size.pow(2) as f64
}

/// A product and its derivative by K, both divided by e^exponent lest they overflow.
struct Product {
    exponent: f64,
    value: f64,
    slope: f64,
}

/// The product of e^x + sign e^-x, with x = L g_l / 2, over every l of one parity.
fn product(size: usize, coupling: f64, parity: usize, sign: f64) -> Product {
    let (mut exponent, mut value, mut slope) = (0.0, 1.0, 0.0);
    for l in (parity..2 * size).step_by(2) {
        let [x, x_slope] = gamma(size, coupling, l).map(|g| g * size as f64 / 2.0);
        let (rising, falling) = ((x - x.abs()).exp(), sign * (-x - x.abs()).exp());
        // The product rule, since at the critical point one factor is zero and has no logarithm.
        slope = slope * (rising + falling) + value * (rising - falling) * x_slope;
        value *= rising + falling;
        exponent += x.abs();
    }
    Product {
        exponent,
        value,
        slope,
    }
}

/// g_l and its derivative by K.
fn gamma(size: usize, coupling: f64, l: usize) -> [f64; 2] {
    let (sinh, cosh) = ((2.0 * coupling).sinh(), (2.0 * coupling).cosh());
    if l == 0 {
        return [2.0 * coupling + coupling.tanh().ln(), 2.0 + 2.0 / sinh];
    }
    let gamma = (cosh * cosh / sinh - (PI * l as f64 / size as f64).cos()).acosh();
    [gamma, 2.0 * cosh * (1.0 - sinh.powi(-2)) / gamma.sinh()]
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The mean energy of one spin, summed over every configuration.
    fn enumerated(size: usize, coupling: f64) -> f64 {
        let (mut weights, mut energies) = (0.0, 0.0);
        for spins in 0..1u32 << (size * size) {
            let up = |row: usize, column: usize| spins >> (row % size * size + column % size) & 1;
            let mut energy = 0.0;
            for (row, column) in (0..size * size).map(|site| (site / size, site % size)) {
                for other in [up(row + 1, column), up(row, column + 1)] {
                    energy += if up(row, column) == other { -1.0 } else { 1.0 };
                }
            }
            let weight = f64::exp(-coupling * energy);
            weights += weight;
            energies += weight * energy;
        }
        energies / weights / (size * size) as f64
    }

    #[test]
    fn the_formula_is_the_sum_over_all_configurations() {
        for size in 2..=4 {
            for coupling in [0.2, critical_coupling(), 0.7] {
                let difference = energy(size, coupling) - enumerated(size, coupling);
                assert!(difference.abs() < 1e-10, "{size}, {coupling}: {difference}");
            }
        }
    }

    #[test]
    fn a_large_lattice_nears_onsagers_value() {
        assert!((energy(4096, critical_coupling()) + SQRT_2).abs() < 2e-4);
    }
}
