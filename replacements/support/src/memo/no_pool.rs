//! Stands in for the pool on processors that have no atomic integers of 64 bits.

use super::Bookmark;
use ranluxpp::Luxury;
use ranluxpp::internal::words::Words;

pub(super) fn follow(_: Bookmark, _: &mut Words, _: &mut bool) -> Option<Bookmark> {
    None
}

pub(super) fn advance(words: &mut Words, carry: &mut bool, luxury: Luxury) -> Bookmark {
    ranluxpp::internal::advance(words, carry, &luxury.multiplier());
    Bookmark::NONE
}
