//! Fills on several threads. Each piece skips to its own place in the one stream.

use rayon::prelude::*;

use crate::{Engine, NumberType, Ranluxpp};

/// A smaller piece would spend too much of its time on skipping and on waking a thread.
const SMALLEST_PIECE_BYTES: usize = 1 << 17;
/// More pieces than threads even out a busy machine.
const PIECES_PER_THREAD: usize = 8;

/// `fill` is also told where its piece starts.
pub(crate) fn fill_in_pieces<G: Clone + PartialEq + Send + Sync, N: Send>(
    generator: &mut G,
    numbers: &mut [N],
    skip: impl Fn(&mut G, u64) + Sync,
    fill: impl Fn(&mut G, usize, &mut [N]) + Sync,
) {
    let most_pieces = size_of_val(numbers) / SMALLEST_PIECE_BYTES;
    if most_pieces < 2 || rayon::current_num_threads() == 1 {
        return fill(generator, 0, numbers);
    }
    let pieces = most_pieces.min(rayon::current_num_threads() * PIECES_PER_THREAD);
    let (total, length) = (numbers.len(), numbers.len().div_ceil(pieces));
    let after = |count: usize| {
        let mut later = generator.clone();
        skip(&mut later, count as u64);
        later
    };
    let pieces = numbers.par_chunks_mut(length).with_max_len(1);
    let seamless = pieces.enumerate().all(|(index, piece)| {
        let mut own = after(index * length);
        fill(&mut own, index * length, piece);
        own == after(index * length + piece.len())
    });
    if seamless {
        skip(generator, total as u64);
    } else {
        // `clhep-ranluxpp` passed over a zero word, which moves every later number.
        fill(generator, 0, numbers);
    }
}

/// Fills on the threads of rayon's current pool. They give the serial fill's numbers, and end
/// where it would.
impl Ranluxpp {
    /// [`fill_f64`](Self::fill_f64) on several threads.
    pub fn par_fill_f64(&mut self, numbers: &mut [f64]) {
        fill_in_pieces(self, numbers, Self::skip_f64, |own, _, piece| {
            own.fill_f64(piece)
        });
    }

    /// [`fill_f32`](Self::fill_f32) on several threads.
    pub fn par_fill_f32(&mut self, numbers: &mut [f32]) {
        fill_in_pieces(self, numbers, Self::skip_f32, |own, _, piece| {
            own.fill_f32(piece)
        });
    }

    /// [`fill_u64`](Self::fill_u64) on several threads.
    pub fn par_fill_u64(&mut self, numbers: &mut [u64]) {
        fill_in_pieces(self, numbers, Self::skip_u64, |own, _, piece| {
            own.fill_u64(piece)
        });
    }

    /// [`fill_bytes`](Self::fill_bytes) on several threads.
    pub fn par_fill_bytes(&mut self, numbers: &mut [u8]) {
        fill_in_pieces(self, numbers, Self::skip_bytes, |own, _, piece| {
            own.fill_bytes(piece)
        });
    }
}

/// Fills on the threads of rayon's current pool. They give the serial fill's numbers, and end
/// where it would.
impl Engine {
    /// [`fill_f64`](Self::fill_f64) on several threads.
    pub fn par_fill_f64(&mut self, numbers: &mut [f64]) {
        fill_in_pieces(self, numbers, skipper(NumberType::F64), |own, _, piece| {
            own.fill_f64(piece)
        });
    }

    /// [`fill_f32`](Self::fill_f32) on several threads.
    pub fn par_fill_f32(&mut self, numbers: &mut [f32]) {
        fill_in_pieces(self, numbers, skipper(NumberType::F32), |own, _, piece| {
            own.fill_f32(piece)
        });
    }

    /// [`fill_int`](Self::fill_int) on several threads.
    pub fn par_fill_int(&mut self, numbers: &mut [u64]) {
        fill_in_pieces(self, numbers, skipper(NumberType::Int), |own, _, piece| {
            own.fill_int(piece)
        });
    }

    /// [`fill_bytes`](Self::fill_bytes) on several threads.
    pub fn par_fill_bytes(&mut self, numbers: &mut [u8]) {
        fill_in_pieces(
            self,
            numbers,
            skipper(NumberType::Bytes),
            |own, _, piece| own.fill_bytes(piece),
        );
    }
}

fn skipper(number_type: NumberType) -> impl Fn(&mut Engine, u64) {
    move |engine, count| engine.skip(number_type, count)
}
