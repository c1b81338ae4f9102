//! AVX2 with FMA: four blocks at once, in digits of 24 bits.

use super::x86;
use crate::lanes::code::{Code, Load, Pointer, Step, Value};
use crate::lanes::product24::Multiplier24;
use crate::lanes::set::{InstructionSet, Operation};

pub struct Avx2;

impl InstructionSet for Avx2 {
    const LANES: usize = 4;
    const REGISTERS: &[usize] = &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
    const COPY: &str = "vmovdqa ymm$r, ymm$0";
    const RETURN: &str = x86::RETURN;
    /// The product's later parts need all sixteen registers.
    const CUT_PACE: usize = 3;

    fn register(number: usize) -> String {
        format!("ymm{number}")
    }

    fn load(pointer: Pointer, offset: usize) -> Load {
        x86::load("ymm", pointer, offset)
    }

    fn store(pointer: Pointer, offset: usize) -> String {
        x86::store("ymm", pointer, offset)
    }

    fn step(operation: Operation, sources: &[Value]) -> Step {
        x86::step("ymm", operation, sources)
    }

    fn floats(code: &mut Code<Self>, digits: Value) -> Value {
        x86::floats(code, digits)
    }

    fn store_transposed(code: &mut Code<Self>, rows: &[Value], offset: usize, stride: usize) {
        for parity in 0..2 {
            let pairs: Vec<_> = rows
                .chunks(2)
                .map(|two| x86::pairs(code, two, parity))
                .collect();
            for half in 0..2 {
                let offset = offset + (2 * half + parity) * stride;
                if let [pairs] = pairs[..] {
                    Self::store_half(code, pairs, half, offset);
                } else {
                    let text = format!("vperm2i128 ymm$r, ymm$0, $m, {}", [0x20, 0x31][half]);
                    let lane = code.compute(Step::new(text, &pairs));
                    code.effect(Self::store(Pointer::Output, offset), &[lane]);
                }
            }
        }
    }

    fn reorder(code: &mut Code<Self>, value: Value, order: &[usize]) -> Value {
        x86::reorder(code, value, order)
    }

    fn store_half(code: &mut Code<Self>, value: Value, half: usize, offset: usize) {
        let address = x86::address(Pointer::Output, offset);
        match half {
            0 => code.effect(format!("vmovups {address}, xmm$0"), &[value]),
            _ => code.effect(format!("vextracti128 {address}, ymm$0, 1"), &[value]),
        }
    }

    fn return_signs(code: &mut Code<Self>, value: Value) {
        code.effect("vmovmskpd eax, ymm$0", &[value]);
    }

    /// A mask of whole 16-bit words is one blend.
    fn merge(code: &mut Code<Self>, value: Value, mask: u64, other: Value) -> Value {
        let words = [0, 1, 2, 3].map(|word| (mask >> (16 * word)) as u16);
        if words.iter().any(|word| ![0, u16::MAX].contains(word)) {
            let masked = code.mask(value, mask);
            return code.or(masked, other);
        }
        let from_other: usize = (0..8)
            .filter(|word| words[word % 4] == 0)
            .map(|word| 1 << word)
            .sum();
        code.compute(Step::new(
            format!("vpblendw ymm$r, ymm$0, $m, {from_other}"),
            &[value, other],
        ))
    }
}

impl Multiplier24 for Avx2 {
    fn multiply_add(
        code: &mut Code<Self>,
        sum: Option<Value>,
        entry: usize,
        operand: usize,
    ) -> Value {
        x86::multiply_add(code, sum, entry, operand)
    }

    fn add_upper_digit(code: &mut Code<Self>, sum: Value, row: Value) -> Value {
        x86::add_upper_digit(code, sum, row)
    }
}
