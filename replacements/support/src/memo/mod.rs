//! "The block after this one" as a pure function, for generators that hold nothing but their
//! current block: the C++ drop-ins, and states that another library lays out.
//!
//! The vector kernels are fast only when they make many blocks at once. Here those blocks belong
//! to the calling thread instead of the generator. A thread that asks for one block after another
//! finds them made in advance, and one that visits many generators in turn pays a product for each.
//!
//! Nothing here allocates, waits or uses thread-local storage, so it may be called in a signal
//! handler, after `fork`, and from a library that is loaded and unloaded at will.

mod chain;
mod pool;
#[cfg(test)]
mod tests;
mod version;

use core::sync::atomic;

pub use pool::{MemoHandle, advance};
