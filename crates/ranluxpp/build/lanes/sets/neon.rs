//! NEON: two blocks at once, in digits of 24 bits. Its multiplier widens, adds and picks an entry
//! from a register in one instruction, so one load brings four entries or two operands.

use crate::lanes::code::{Code, Load, Pointer, Step, Value};
use crate::lanes::product24::Multiplier24;
use crate::lanes::set::{InstructionSet, Operation, ones};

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
        let text = format!("usra v$r.2d, v$1.2d, #{bits}");
        code.compute(Step::new(text, &[sum, below]).in_place())
    }

    fn join(code: &mut Code<Self>, low: Value, high: Value, shift: usize) -> Value {
        let low = match shift {
            0 => code.mask(low, ones(48)),
            _ => code.shift_right(low, shift),
        };
        let text = format!("sli v$r.2d, v$1.2d, #{}", 48 - shift);
        code.compute(Step::new(text, &[low, high]).in_place())
    }
}

impl Multiplier24 for Neon {
    const PACKED: usize = 2;

    fn multiply_add(
        code: &mut Code<Self>,
        sum: Option<Value>,
        entry: usize,
        operand: usize,
    ) -> Value {
        let entries = code.load(Pointer::Matrix, entry / 4);
        let operands = code.load(Pointer::Operands, operand / 2);
        let (half, lanes) = [("", "2s"), ("2", "4s")][operand % 2];
        let factors = format!("v$r.2d, v$A.{lanes}, v$B.s[{}]", entry % 4);
        code.compute(match sum {
            None => {
                let factors = factors.replace('A', "0").replace('B', "1");
                Step::new(format!("smull{half} {factors}"), &[operands, entries])
            }
            Some(sum) => {
                let factors = factors.replace('A', "1").replace('B', "2");
                Step::new(format!("smlal{half} {factors}"), &[sum, operands, entries]).in_place()
            }
        })
    }

    fn pack(code: &mut Code<Self>, operands: &[Value]) -> Value {
        let ends = [operands[0], operands[operands.len() - 1]];
        code.compute(Step::new("uzp1 v$r.4s, v$0.4s, v$1.4s", &ends))
    }
}
