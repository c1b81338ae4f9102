//! Seeds, keys and multipliers: everything that says where a stream starts.

mod children;
mod luxury;
mod path;
#[cfg(feature = "std")]
mod power_tables;
/// Without a heap there are never any.
#[cfg(not(feature = "std"))]
mod power_tables {
    pub(super) enum PowerTables {}

    impl PowerTables {
        pub(super) fn new(_: &crate::Stream, _: [u64; 7], _: [u64; 7], _: usize) -> Option<Self> {
            None
        }

        pub(super) fn prefetch<'a>(&self, _: impl Iterator<Item = &'a [u64; 7]>) {}

        pub(super) fn write_origin(&self, _: &[u64; 7], _: &mut crate::Residue) {
            match *self {}
        }
    }
}
mod seed;
mod stream;

pub use children::Keys;
pub use luxury::Luxury;
pub use seed::Seed;
pub(crate) use stream::SEEDS;
pub use stream::Stream;
