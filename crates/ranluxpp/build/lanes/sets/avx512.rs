//! AVX-512: eight blocks at once. The product in digits of 24 bits needs its parts F, VL and BW,
//! and that in limbs of 48 bits needs F, VL and IFMA.

use super::x86;
use crate::lanes::code::{Code, Load, Pointer, Step, Value};
use crate::lanes::product24::Multiplier24;
use crate::lanes::product48::{Multiplier48, Sum};
use crate::lanes::set::{InstructionSet, Operation};

pub struct Avx512;

impl InstructionSet for Avx512 {
    const LANES: usize = 8;
    const REGISTERS: &[usize] = &[
        0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24,
        25, 26, 27, 28, 29, 30, 31,
    ];
    const COPY: &str = "vmovdqa64 zmm$r, zmm$0";
    const RETURN: &str = x86::RETURN;

    fn register(number: usize) -> String {
        format!("zmm{number}")
    }

    fn load(pointer: Pointer, offset: usize) -> Load {
        x86::load("zmm", pointer, offset)
    }

    fn store(pointer: Pointer, offset: usize) -> String {
        x86::store("zmm", pointer, offset)
    }

    fn step(operation: Operation, sources: &[Value]) -> Step {
        x86::step("zmm", operation, sources)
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
            let of_lane = |quarter: usize| offset + (2 * quarter + parity) * stride;
            if let [pairs] = pairs[..] {
                for quarter in 0..4 {
                    let address = x86::address(Pointer::Output, of_lane(quarter));
                    code.effect(
                        format!("vextracti32x4 {address}, zmm$0, {quarter}"),
                        &[pairs],
                    );
                }
                continue;
            }
            for half in 0..2 {
                let order = [0, 1, 8, 9, 2, 3, 10, 11].map(|lane| lane + 4 * half as u64);
                let order = code.constant(order.to_vec());
                let step = Step::new("vpermt2q zmm$r, zmm$1, $m", &[pairs[0], order, pairs[1]]);
                let two_lanes = code.compute(step.in_place());
                Self::store_half(code, two_lanes, 0, of_lane(2 * half));
                Self::store_half(code, two_lanes, 1, of_lane(2 * half + 1));
            }
        }
    }

    fn reorder(code: &mut Code<Self>, value: Value, order: &[usize]) -> Value {
        x86::reorder(code, value, order)
    }

    fn store_half(code: &mut Code<Self>, value: Value, half: usize, offset: usize) {
        let address = x86::address(Pointer::Output, offset);
        match half {
            0 => code.effect(format!("vmovups {address}, ymm$0"), &[value]),
            _ => code.effect(format!("vextracti64x4 {address}, zmm$0, 1"), &[value]),
        }
    }

    fn return_signs(code: &mut Code<Self>, value: Value) {
        let sign = code.splat(1 << 63);
        code.effect("vptestmq k1, zmm$0, $m\nkmovw eax, k1", &[value, sign]);
    }

    fn merge(code: &mut Code<Self>, value: Value, mask: u64, other: Value) -> Value {
        let mask = code.splat(mask);
        let step = Step::new("vpternlogq zmm$r, zmm$1, $m, 0xec", &[value, other, mask]);
        code.compute(step.in_place())
    }
}

impl Multiplier24 for Avx512 {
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

impl Multiplier48 for Avx512 {
    fn multiply_add(code: &mut Code<Self>, sum: Option<Sum>, entry: usize, operand: usize) -> Sum {
        let operand = code.load(Pointer::Operands, operand);
        let entry = x86::address(Pointer::Matrix, 8 * entry);
        let entry = code.fetch(Load {
            instruction: format!("vpbroadcastq zmm$r, qword ptr {entry}"),
            operand: None,
        });
        let zero = code.fetch(Load {
            instruction: "vpxord zmm$r, zmm$r, zmm$r".into(),
            operand: None,
        });
        let mut add = |half: &str, sum: Option<Value>| {
            let text = format!("vpmadd52{half}uq zmm$r, zmm$1, zmm$2");
            code.compute(Step::new(text, &[sum.unwrap_or(zero), entry, operand]).in_place())
        };
        Sum {
            low: add("l", sum.map(|sum| sum.low)),
            high: add("h", sum.map(|sum| sum.high)),
        }
    }
}
