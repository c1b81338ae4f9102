use super::paper::open;
use super::queues::{DoubleCut, Kind};
use crate::arithmetic::limbs;
use crate::cut::{Cut, Number};
use crate::{Luxury, Residue, Stream};

/// The doubles of [`Ranluxpp`](crate::Ranluxpp) from 80 bytes, for programs that keep a generator
/// for each track or lattice site. It makes one block at a time, so long runs are slower.
///
/// ```
/// use ranluxpp::{CompactRanluxpp, Ranluxpp, Stream};
///
/// let lattice = Stream::new(7);
/// let mut sites: Vec<CompactRanluxpp> = lattice.children(0..4096)?.map(Into::into).collect();
/// assert_eq!(sites[100].next_f64(), Ranluxpp::from(lattice.child(100)?).next_f64());
/// # Ok::<(), ranluxpp::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CompactRanluxpp {
    pub(crate) state: Residue,
    pub(crate) luxury: Luxury,
    /// The doubles drawn from the block of `state`: 1 to 11.
    pub(crate) used: u8,
}

impl CompactRanluxpp {
    /// The stream of `seed`. For anything else, convert a [`Stream`].
    pub fn new(seed: u64) -> Self {
        Stream::new(seed).into()
    }

    /// A multiple of 2^−52 in [0, 1).
    #[inline]
    pub fn next_f64(&mut self) -> f64 {
        if usize::from(self.used) >= f64::PER_BLOCK {
            self.next_block();
        }
        let layout = DoubleCut::LAYOUT;
        let word = limbs::field(
            &self.state.0,
            usize::from(self.used) * layout.width,
            layout.width,
        );
        self.used += 1;
        f64::from_word(word, layout)
    }

    /// The next double plus 2^−53, which lies in (0, 1).
    #[inline]
    pub fn next_open_f64(&mut self) -> f64 {
        open(self.next_f64())
    }

    fn next_block(&mut self) {
        self.state = self.state * self.luxury.multiplier();
        self.used = 0;
    }
}

impl From<Stream> for CompactRanluxpp {
    #[inline]
    fn from(stream: Stream) -> Self {
        Self {
            state: stream.origin(),
            luxury: stream.luxury(),
            used: f64::PER_BLOCK as u8,
        }
    }
}
