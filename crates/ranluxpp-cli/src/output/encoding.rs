//! Numbers as text or as little-endian bytes.

use bytemuck::Pod;
use ranluxpp::{Engine, NumberType};

use super::draw::Draw;

/// A type of number that the command draws.
pub trait Number: Pod + Send {
    const TYPE: NumberType;
    /// NumPy's name for the little-endian form.
    const DTYPE: &str;
    /// The most that a number and its line break take as text.
    const LONGEST_LINE: usize;

    fn fill(engine: &mut Engine, numbers: &mut [Self]);

    /// Appends the shortest decimal that reads back to the same bits.
    fn append_to(self, text: &mut Vec<u8>);
}

impl Number for f64 {
    const TYPE: NumberType = NumberType::F64;
    const DTYPE: &str = "<f8";
    const LONGEST_LINE: usize = 25;

    fn fill(engine: &mut Engine, numbers: &mut [Self]) {
        engine.fill_f64(numbers);
    }

    fn append_to(self, text: &mut Vec<u8>) {
        text.extend_from_slice(zmij::Buffer::new().format_finite(self).as_bytes());
    }
}

impl Number for f32 {
    const TYPE: NumberType = NumberType::F32;
    const DTYPE: &str = "<f4";
    const LONGEST_LINE: usize = 17;

    fn fill(engine: &mut Engine, numbers: &mut [Self]) {
        engine.fill_f32(numbers);
    }

    fn append_to(self, text: &mut Vec<u8>) {
        text.extend_from_slice(zmij::Buffer::new().format_finite(self).as_bytes());
    }
}

impl Number for u64 {
    const TYPE: NumberType = NumberType::Int;
    const DTYPE: &str = "<u8";
    const LONGEST_LINE: usize = 21;

    fn fill(engine: &mut Engine, numbers: &mut [Self]) {
        engine.fill_int(numbers);
    }

    fn append_to(self, text: &mut Vec<u8>) {
        text.extend_from_slice(itoa::Buffer::new().format(self).as_bytes());
    }
}

impl Number for u8 {
    const TYPE: NumberType = NumberType::Bytes;
    const DTYPE: &str = "|u1";
    const LONGEST_LINE: usize = 4;

    fn fill(engine: &mut Engine, numbers: &mut [Self]) {
        engine.fill_bytes(numbers);
    }

    fn append_to(self, text: &mut Vec<u8>) {
        text.extend_from_slice(itoa::Buffer::new().format(self).as_bytes());
    }
}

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
