//! NEON: two blocks at once, in digits of 24 bits. Its multiplier picks an entry from a register,
//! so one load brings two entries.

use crate::lanes::code::{Code, Load, Pointer, Step, Value};
use crate::lanes::product24::Multiplier24;
use crate::lanes::set::{InstructionSet, Operation};

pub struct Neon;

fn address(pointer: Pointer, offset: usize) -> String {
    format!("[x{}, #{offset}]", pointer as usize)
}

impl InstructionSet for Neon {
    const LANES: usize = 2;
    /// The caller keeps values in 8 to 15.
    const REGISTERS: &[usize] = &[
        0, 1, 2, 3, 4, 5, 6, 7, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31,
    ];
    const COPY: &str = "mov v$r.16b, v$0.16b";
    /// The first argument is in use until the end, so the result waits in another register.
    const RETURN: &str = "mov w0, w9\nret";

    fn register(number: usize) -> String {
        format!("v{number}")
    }

    fn load(pointer: Pointer, offset: usize) -> Load {
        Load {
            instruction: format!("ldr q$r, {}", address(pointer, offset)),
            operand: None,
        }
    }

    /// An instruction holds only offsets that are small or a multiple of the size.
    fn store(pointer: Pointer, offset: usize) -> String {
        match (offset % 16, offset) {
            (0, _) => format!("str q$0, {}", address(pointer, offset)),
            (_, 0..256) => format!("stur q$0, {}", address(pointer, offset)),
            _ => format!("add x10, x{}, #{offset}\nstr q$0, [x10]", pointer as usize),
        }
    }

    fn step(operation: Operation, sources: &[Value]) -> Step {
        let text = match operation {
            Operation::Add => "add v$r.2d, v$0.2d, v$1.2d",
            Operation::Subtract => "sub v$r.2d, v$0.2d, v$1.2d",
            Operation::And => "and v$r.16b, v$0.16b, v$1.16b",
            Operation::Or => "orr v$r.16b, v$0.16b, v$1.16b",
            Operation::AndNot => "bic v$r.16b, v$1.16b, v$0.16b",
            Operation::AddDoubles => "fadd v$r.2d, v$0.2d, v$1.2d",
            Operation::SubtractDoubles => "fsub v$r.2d, v$0.2d, v$1.2d",
            Operation::ShiftLeft(bits) => &format!("shl v$r.2d, v$0.2d, #{bits}"),
            Operation::ShiftRight(bits) => &format!("ushr v$r.2d, v$0.2d, #{bits}"),
        };
        Step::new(text, sources)
    }

    fn floats(code: &mut Code<Self>, digits: Value) -> Value {
        code.compute(Step::new("ucvtf v$r.4s, v$0.4s, #24", &[digits]))
    }

    fn store_transposed(code: &mut Code<Self>, rows: &[Value], offset: usize, stride: usize) {
        for (lane, zip) in ["zip1", "zip2"].into_iter().enumerate() {
            let pair = code.compute(Step::new(format!("{zip} v$r.2d, v$0.2d, v$1.2d"), rows));
            code.effect(
                Self::store(Pointer::Output, offset + lane * stride),
                &[pair],
            );
        }
    }

    fn reorder(code: &mut Code<Self>, value: Value, order: &[usize]) -> Value {
        let bytes = order
            .iter()
            .map(|element| 0x0302_0100 + element * 0x0404_0404);
        let bytes = code.constant_elements(&bytes.collect::<Vec<_>>());
        code.compute(Step::new(
            "tbl v$r.16b, {v$0.16b}, v$1.16b",
            &[value, bytes],
        ))
    }

    fn store_half(code: &mut Code<Self>, value: Value, half: usize, offset: usize) {
        let value = match half {
            0 => value,
            _ => code.compute(Step::new("dup v$r.2d, v$0.d[1]", &[value])),
        };
        code.effect(
            format!("str d$0, {}", address(Pointer::Output, offset)),
            &[value],
        );
    }

    fn return_signs(code: &mut Code<Self>, value: Value) {
        let text = "fmov x9, d$0\nmov x10, v$0.d[1]\nlsr x10, x10, #63\nextr x9, x10, x9, #63";
        code.effect(text, &[value]);
    }

    fn merge(code: &mut Code<Self>, value: Value, mask: u64, other: Value) -> Value {
        let mask = code.splat(mask);
        let step = Step::new("bif v$r.16b, v$1.16b, v$2.16b", &[value, other, mask]);
        code.compute(step.in_place())
    }

    fn add_carry(code: &mut Code<Self>, sum: Value, below: Value, bits: usize) -> Value {
        if bits == 0 {
            return code.add(sum, below);
        }
        let text = format!("usra v$r.2d, v$1.2d, #{bits}");
        code.compute(Step::new(text, &[sum, below]).in_place())
    }
}

impl Multiplier24 for Neon {
    fn multiply_add(
        code: &mut Code<Self>,
        sum: Option<Value>,
        entry: usize,
        operand: usize,
    ) -> Value {
        let (entries, lane) = (code.load(Pointer::Matrix, entry / 2), entry % 2);
        let operand = code.load(Pointer::Operands, operand);
        code.compute(match sum {
            None => Step::new(
                format!("fmul v$r.2d, v$0.2d, v$1.d[{lane}]"),
                &[operand, entries],
            ),
            Some(sum) => {
                let text = format!("fmla v$r.2d, v$1.2d, v$2.d[{lane}]");
                Step::new(text, &[sum, operand, entries]).in_place()
            }
        })
    }

    fn add_upper_digit(code: &mut Code<Self>, sum: Value, row: Value) -> Value {
        let digit = code.shift_left(row, 40);
        Self::add_carry(code, sum, digit, 16)
    }
}
