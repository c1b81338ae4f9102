//! Values modulo m = 2^576 − 2^240 + 1, and the windows of digits that they stand for.

pub(crate) mod limbs;
mod residue;
mod u576;
mod window;

pub use residue::Residue;
pub use u576::U576;
pub use window::Window;
pub(crate) use window::window_digits;
