//! The types of number that the command writes.

use bytemuck::Pod;
use ranluxpp::{Engine, NumberType, Variate};

/// A type of number that the command draws.
pub trait Number: Pod + Variate {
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
