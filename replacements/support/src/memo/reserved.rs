//! A chain outside the pool.

use ranluxpp::Luxury;
use ranluxpp::internal::words::Words;

use super::chain::{Chain, Place};

/// A chain that one window keeps to itself. Lüscher's routines advance eight windows in turn, which
/// is more than a thread has chains in the pool.
pub struct Reserved {
    /// Where the window is in the chain.
    place: Option<Place>,
    chain: Chain,
}

impl Default for Reserved {
    fn default() -> Self {
        let (place, chain) = (None, Chain::new());
        Self { place, chain }
    }
}

impl Reserved {
    /// As [`advance`](super::advance). The window and `luxury` are as the last call left them,
    /// unless [`restart`](Self::restart) has come between.
    #[inline(always)]
    pub fn advance(&mut self, words: &mut Words, carry: &mut bool, luxury: Luxury) {
        if let Some(place) = &mut self.place
            && self.chain.advance_from(*place, words, carry).is_some()
        {
            place.index += 1;
        } else {
            self.place = self.chain.make(words, carry, luxury);
        }
    }

    /// Prepares for another window.
    #[inline]
    pub fn restart(&mut self) {
        self.place = None;
        self.chain.restart();
    }
}
