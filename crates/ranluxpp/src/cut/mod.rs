//! The ways to cut numbers from a block.

mod block;
mod layout;
mod number;

pub use block::{PADDING_LAG, padded};
pub(crate) use block::{cut_in_turn, pad};
pub(crate) use layout::{Encoding, Layout, PADDING_LIMIT, Source};
pub(crate) use number::Number;
pub use number::Unrounded;

/// A layout as a type, so that the kernels' shifts are constants.
pub(crate) trait Cut {
    const LAYOUT: Layout;
}

/// `COUNT` words of `WIDTH` bits from the state.
pub(crate) struct StateWords<const WIDTH: usize, const COUNT: usize>;
/// `COUNT` words of `WIDTH` bits from the window.
pub(crate) struct WindowWords<const WIDTH: usize, const COUNT: usize, const INT_BITS: usize = WIDTH>;
/// James's 24 floats.
pub(crate) struct PaddedDigits;

impl<const WIDTH: usize, const COUNT: usize> Cut for StateWords<WIDTH, COUNT> {
    const LAYOUT: Layout = Layout::new(Source::State, WIDTH, COUNT, WIDTH);
}

impl<const WIDTH: usize, const COUNT: usize, const INT_BITS: usize> Cut
    for WindowWords<WIDTH, COUNT, INT_BITS>
{
    const LAYOUT: Layout = Layout::new(Source::Window, WIDTH, COUNT, INT_BITS);
}

impl Cut for PaddedDigits {
    const LAYOUT: Layout = Layout::new(Source::PaddedWindow, 24, 24, 24);
}
