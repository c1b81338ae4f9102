//! What an instruction set must provide, and the operations that are built on it.

use super::code::{Code, Load, Pointer, Step, Value};

/// An operation on each lane of 64 bits.
#[derive(Clone, Copy)]
pub enum Operation {
    Add,
    Subtract,
    And,
    Or,
    /// The second source without the bits of the first.
    AndNot,
    AddDoubles,
    SubtractDoubles,
    ShiftLeft(usize),
    /// Shifts zeros in.
    ShiftRight(usize),
}

pub trait InstructionSet: Sized {
    /// The blocks in a group, one to each lane of 64 bits.
    const LANES: usize;
    /// The numbers of the vector registers that a routine may overwrite.
    const REGISTERS: &[usize];
    /// Copies the register `$0` to `$r`.
    const COPY: &str;
    const RETURN: &str;
    /// A cut lies within the first of so many parts of the product beside it.
    const CUT_PACE: usize = 1;

    fn register(number: usize) -> String;
    fn load(pointer: Pointer, offset: usize) -> Load;
    /// Stores the register `$0`.
    fn store(pointer: Pointer, offset: usize) -> String;
    fn step(operation: Operation, sources: &[Value]) -> Step;

    /// Turns both 32-bit halves of each lane, which are under 2^24, into floats in [0, 1).
    fn floats(code: &mut Code<Self>, digits: Value) -> Value;
    /// Stores each lane of two or four `rows` side by side, at `offset` + lane·`stride`.
    fn store_transposed(code: &mut Code<Self>, rows: &[Value], offset: usize, stride: usize);
    /// The vector whose 32-bit element i is element `order[i]` of `value`.
    fn reorder(code: &mut Code<Self>, value: Value, order: &[usize]) -> Value;
    /// Stores the lower (0) or upper (1) half of a vector in the output.
    fn store_half(code: &mut Code<Self>, value: Value, half: usize, offset: usize);
    /// Returns a bit for each lane that is negative.
    fn return_signs(code: &mut Code<Self>, value: Value);

    /// (`value` & `mask`) | `other`, where `other` has no bit of the mask.
    fn merge(code: &mut Code<Self>, value: Value, mask: u64, other: Value) -> Value {
        let masked = code.mask(value, mask);
        code.or(masked, other)
    }

    /// `sum` + (`below` >> `bits`).
    fn add_carry(code: &mut Code<Self>, sum: Value, below: Value, bits: usize) -> Value {
        let carry = code.shift_right(below, bits);
        code.add(carry, sum)
    }
}

/// The number whose lowest `bits` bits are set.
pub const fn ones(bits: usize) -> u64 {
    u64::MAX >> (64 - bits)
}

impl<S: InstructionSet> Code<S> {
    /// Vector number `index` behind a pointer.
    pub fn load(&mut self, pointer: Pointer, index: usize) -> Value {
        self.fetch(S::load(pointer, 8 * S::LANES * index))
    }

    pub fn store(&mut self, pointer: Pointer, index: usize, value: Value) {
        self.effect(S::store(pointer, 8 * S::LANES * index), &[value]);
    }

    pub fn constant(&mut self, lanes: Vec<u64>) -> Value {
        let known = self.constants.iter().position(|known| *known == lanes);
        let index = known.unwrap_or(self.constants.len());
        if known.is_none() {
            self.constants.push(lanes);
        }
        self.load(Pointer::Constants, index)
    }

    /// A constant, by its 32-bit elements.
    pub fn constant_elements(&mut self, elements: &[usize]) -> Value {
        let pairs = elements.chunks(2);
        self.constant(
            pairs
                .map(|pair| pair[0] as u64 | (pair[1] as u64) << 32)
                .collect(),
        )
    }

    pub fn splat(&mut self, lane: u64) -> Value {
        self.constant(vec![lane; S::LANES])
    }

    pub fn apply(&mut self, operation: Operation, sources: &[Value]) -> Value {
        self.compute(S::step(operation, sources))
    }

    pub fn add(&mut self, left: Value, right: Value) -> Value {
        self.apply(Operation::Add, &[left, right])
    }

    pub fn subtract(&mut self, left: Value, right: Value) -> Value {
        self.apply(Operation::Subtract, &[left, right])
    }

    pub fn or(&mut self, left: Value, right: Value) -> Value {
        self.apply(Operation::Or, &[left, right])
    }

    pub fn add_constant(&mut self, value: Value, constant: i64) -> Value {
        let constant = self.splat(constant as u64);
        self.add(value, constant)
    }

    pub fn mask(&mut self, value: Value, mask: u64) -> Value {
        if mask == u64::MAX {
            return value;
        }
        let mask = self.splat(mask);
        self.apply(Operation::And, &[value, mask])
    }

    pub fn shift_left(&mut self, value: Value, bits: usize) -> Value {
        match bits {
            0 => value,
            _ => self.apply(Operation::ShiftLeft(bits), &[value]),
        }
    }

    pub fn shift_right(&mut self, value: Value, bits: usize) -> Value {
        match bits {
            0 => value,
            _ => self.apply(Operation::ShiftRight(bits), &[value]),
        }
    }
}
