//! Old programs mostly ask for a few numbers at a time, which single draws serve fastest.

use ranluxpp::Engine;

/// The shortest array for which a fill repays its start.
const FILL_FROM: usize = 6;

#[inline]
pub(crate) fn floats(engine: &mut Engine, numbers: &mut [f32]) {
    draw(engine, numbers, Engine::next_f32, Engine::fill_f32);
}

#[inline]
pub(crate) fn doubles(engine: &mut Engine, numbers: &mut [f64]) {
    draw(engine, numbers, Engine::next_f64, Engine::fill_f64);
}

#[inline]
fn draw<N>(
    engine: &mut Engine,
    numbers: &mut [N],
    next: impl Fn(&mut Engine) -> N,
    fill: impl Fn(&mut Engine, &mut [N]),
) {
    match numbers {
        [one] => *one = next(engine),
        _ if numbers.len() < FILL_FROM => numbers.fill_with(|| next(engine)),
        _ => fill(engine, numbers),
    }
}
