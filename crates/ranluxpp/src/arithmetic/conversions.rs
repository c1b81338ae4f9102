//! From a window's digits Y to the state x, and back.

use super::Residue;
use super::limbs::{self, Limbs};

/// x = Y − (Y >> 336) + c. Only the fixed points reach 0 or m, so nothing needs reducing.
#[inline(always)]
pub(super) fn window_state(mut digits: Limbs, carry: bool) -> Residue {
    let [t0, t1, t2, t3] = limbs::top_digits(&digits);
    limbs::subtract(&mut digits, &[t0, t1, t2, t3, 0, 0, 0, 0, 0]);
    limbs::add(&mut digits, &[carry.into(), 0, 0, 0, 0, 0, 0, 0, 0]);
    Residue(digits)
}

/// Y = ⌊x·2^576/m⌋.
///
/// With q = x >> 336, x·2^576 = (x + q)·m + e, where e = (x mod 2^336 + q)·2^240 − x − q lies
/// between −m and 2m. So Y is x + q, less one if e is negative, and plus one if e reaches m.
#[inline(always)]
pub fn window_digits(state: &Residue) -> Limbs {
    // But for a few units, the top limb of e is the difference of these two.
    let (plus, minus) = (limbs::field(&state.0, 272, 64), state.0[8]);
    if plus.wrapping_sub(minus).wrapping_add(4) < 8 {
        return window_digits_near_a_tie(state);
    }
    let mut top = [0; 9];
    top[..4].copy_from_slice(&limbs::top_digits(&state.0));
    // The lowest limb of q is seldom zero, so the one can be taken from it.
    if top[0] == 0 {
        return window_digits_near_a_tie(state);
    }
    top[0] -= u64::from(plus < minus);
    let mut digits = state.0;
    limbs::add(&mut digits, &top);
    digits
}

#[cold]
#[inline(never)]
fn window_digits_near_a_tie(state: &Residue) -> Limbs {
    let mut sum = [0; 10];
    sum[..4].copy_from_slice(&limbs::top_digits(&state.0));
    sum[9] = limbs::add(&mut sum, &state.0).into();

    let mut excess = [0; 10];
    excess[3..].copy_from_slice(&limbs::folded(&state.0));
    let negative = limbs::subtract(&mut excess, &sum);
    let [excess @ .., excess_top] = excess;
    let reaches_modulus =
        !negative & (excess_top != 0 || !limbs::is_less(&excess, &limbs::MODULUS));

    let mut correction = [0_u64.wrapping_sub(negative.into()); 9];
    correction[0] |= u64::from(reaches_modulus);
    let [mut digits @ .., _] = sum;
    limbs::add(&mut digits, &correction);
    digits
}
