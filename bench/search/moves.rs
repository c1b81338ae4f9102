//! Random changes of an order that respect every dependence.

use rand::RngExt;
use ranluxpp::Ranluxpp;

/// The most steps that move as one.
const MOST_CARRIED: usize = 12;

/// The order after one to three moves of steps that are near each other.
pub fn neighbour(order: &[usize], dependences: &[Vec<usize>], rng: &mut Ranluxpp) -> Vec<usize> {
    let mut order = order.to_vec();
    let centre = rng.random_range(0..order.len());
    for _ in 0..rng.random_range(1..=3) {
        let place = rng.random_range(centre.saturating_sub(8)..order.len().min(centre + 9));
        let farthest = if rng.random_ratio(2, 3) { 10 } else { 60 };
        let distance = rng.random_range(1..=farthest);
        if rng.random() {
            let is_tied = |moved, met: usize| dependences[met].contains(&moved);
            delay_first(&mut order[place..], distance, is_tied);
        } else {
            let is_tied = |moved: usize, met| dependences[moved].contains(&met);
            order[..=place].reverse();
            delay_first(&mut order[..=place], distance, is_tied);
            order[..=place].reverse();
        }
    }
    order
}

/// Moves the first step past `distance` others, and carries along those that are tied to it.
fn delay_first(order: &mut [usize], distance: usize, is_tied: impl Fn(usize, usize) -> bool) {
    let (mut carried, mut passed) = (vec![order[0]], Vec::new());
    for &met in &order[1..] {
        if passed.len() == distance || carried.len() == MOST_CARRIED {
            break;
        }
        match carried.iter().any(|&moved| is_tied(moved, met)) {
            true => carried.push(met),
            false => passed.push(met),
        }
    }
    passed.append(&mut carried);
    order[..passed.len()].copy_from_slice(&passed);
}
