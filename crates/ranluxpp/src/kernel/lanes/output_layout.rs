//! The layouts of output that the vector kernels have routines for. The build script shares this
//! file.

use crate::cut::Encoding::{self, Double, Float, Integer};
use crate::cut::Layout;
use crate::cut::Source::{PaddedWindow, State, Window};

/// The numbers that a routine writes. Those of several generators are taken in turn.
#[derive(Clone, Copy, Debug)]
pub(crate) struct OutputLayout {
    /// The words of one generator's block.
    pub(crate) block: Layout,
    pub(crate) generators: usize,
    pub(crate) encoding: Encoding,
}

/// Each row has a block's layout, a number of generators, and the encodings that they are wanted in.
#[rustfmt::skip]
const OUTPUT_LAYOUTS: &[(Layout, usize, &[Encoding])] = &[
    (Layout::new(State,        52, 11, 52),  1, &[Double]),
    (Layout::new(State,        24, 24, 24),  1, &[Float]),
    (Layout::new(State,        64,  9, 64),  1, &[Integer]),
    (Layout::new(Window,       48, 12, 48),  1, &[Double, Float, Integer]),
    (Layout::new(Window,       48, 12, 32),  1, &[Integer]),
    (Layout::new(Window,       48, 11, 48),  1, &[Double, Float, Integer]),
    (Layout::new(Window,       24, 24, 24),  1, &[Double, Float, Integer]),
    (Layout::new(Window,       24, 23, 24),  1, &[Double, Float, Integer]),
    (Layout::new(PaddedWindow, 24, 24, 24),  1, &[Double, Float, Integer]),
    (Layout::new(Window,       48, 12, 48),  4, &[Double, Float, Integer]),
    (Layout::new(Window,       24, 24, 24),  4, &[Double, Float, Integer]),
    (Layout::new(Window,       24, 24, 24),  8, &[Double, Float, Integer]),
    (Layout::new(Window,       24, 24, 24), 16, &[Double, Float, Integer]),
];

impl OutputLayout {
    /// The layout at this place in the list, if the list is that long.
    pub(crate) const fn at(mut index: usize) -> Option<Self> {
        let mut rows = OUTPUT_LAYOUTS;
        while let [(layout, generators, encodings), rest @ ..] = rows {
            if index < encodings.len() {
                return Some(Self {
                    block: *layout,
                    generators: *generators,
                    encoding: encodings[index],
                });
            }
            (index, rows) = (index - encodings.len(), rest);
        }
        None
    }

    /// The place in the list of a layout that writes the same bytes. In a constant, asking for one
    /// that is not there stops the compilation.
    pub(crate) const fn index(self) -> usize {
        let mut index = 0;
        while let Some(listed) = Self::at(index) {
            if listed.block.source as u8 == self.block.source as u8
                && listed.block.width == self.block.width
                && listed.block.count == self.block.count
                && listed.generators == self.generators
                && listed.encoding as u8 == self.encoding as u8
                && listed.bits() == self.bits()
            {
                return index;
            }
            index += 1;
        }
        panic!("this cut has no vector routines: add it to OUTPUT_LAYOUTS");
    }

    /// How many of a word's top bits a number takes.
    pub(crate) const fn bits(self) -> usize {
        match self.encoding {
            Double => self.block.width,
            Float => 24,
            Integer => self.block.int_bits,
        }
    }

    /// The bytes that one block of every generator takes.
    pub(crate) const fn block_size(self) -> usize {
        self.block.count * self.generators * self.encoding.size()
    }
}
