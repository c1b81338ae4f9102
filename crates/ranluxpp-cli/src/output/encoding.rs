//! Numbers as text or as little-endian bytes.

use ranluxpp::Engine;

use super::draw::Draw;
use super::number::Number;

#[derive(Clone, Copy, PartialEq)]
pub enum Encoding {
    Text,
    Binary,
}

impl Encoding {
    /// The memory that a [`Chunk`] needs for each number.
    pub fn footprint<N: Number>(self) -> usize {
        match self {
            Self::Text => size_of::<N>() + N::LONGEST_LINE,
            Self::Binary => size_of::<N>(),
        }
    }
}

/// A run of encoded numbers, in buffers that are used again and again.
pub struct Chunk<N> {
    encoding: Encoding,
    numbers: Vec<N>,
    text: Vec<u8>,
}

impl<N: Number> Chunk<N> {
    pub fn new(encoding: Encoding) -> Self {
        Self {
            encoding,
            numbers: Vec::new(),
            text: Vec::new(),
        }
    }

    /// Replaces the contents with the engine's next `count` numbers.
    pub fn draw(&mut self, draw: &Draw<N>, engine: &mut Engine, count: usize) {
        self.numbers.resize(count, N::zeroed());
        draw.fill(engine, &mut self.numbers);
        if self.encoding == Encoding::Text {
            self.text.clear();
            self.text.reserve(count * N::LONGEST_LINE);
            for number in &self.numbers {
                number.append_to(&mut self.text);
                self.text.push(b'\n');
            }
        } else if cfg!(target_endian = "big") {
            for number in &mut self.numbers {
                bytemuck::bytes_of_mut(number).reverse();
            }
        }
    }

    pub fn bytes(&self) -> &[u8] {
        match self.encoding {
            Encoding::Text => &self.text,
            Encoding::Binary => bytemuck::cast_slice(&self.numbers),
        }
    }
}
