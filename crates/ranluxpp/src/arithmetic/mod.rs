//! Values modulo m = 2^576 − 2^240 + 1, and the windows of digits that they stand for.

mod conversions;
#[allow(missing_docs)]
pub mod limbs;
mod residue;
mod u576;
mod window;
#[allow(missing_docs)]
pub mod words;

pub use conversions::window_digits;
pub use residue::Residue;
pub use u576::U576;
pub use window::Window;
