//! What AVX2 and AVX-512 spell alike, with registers named `ymm` or `zmm`.

use crate::lanes::code::{Code, Load, Pointer, Step, Value};
use crate::lanes::set::{InstructionSet, Operation};

/// Code without AVX is slow while the registers' upper halves are in use.
pub const RETURN: &str = "vzeroupper\nret";

pub fn address(pointer: Pointer, offset: usize) -> String {
    let base = ["rdi", "rsi", "rdx", "rcx", "r8", "r9"][pointer as usize];
    format!("[{base} + {offset}]")
}

pub fn load(register: &str, pointer: Pointer, offset: usize) -> Load {
    let address = address(pointer, offset);
    Load {
        instruction: format!("vmovups {register}$r, {address}"),
        operand: Some(address),
    }
}

pub fn store(register: &str, pointer: Pointer, offset: usize) -> String {
    format!("vmovups {}, {register}$0", address(pointer, offset))
}

pub fn step(register: &str, operation: Operation, sources: &[Value]) -> Step {
    let suffix = if register == "zmm" { "q" } else { "" };
    let binary = |name: &str| Step::new(format!("{name} {register}$r, {register}$0, $m"), sources);
    let shift = |name, bits| {
        Step::new(
            format!("{name} {register}$r, {register}$0, {bits}"),
            sources,
        )
    };
    match operation {
        Operation::Add => binary("vpaddq").commuting(),
        Operation::Subtract => binary("vpsubq"),
        Operation::And => binary(&format!("vpand{suffix}")).commuting(),
        Operation::Or => binary(&format!("vpor{suffix}")).commuting(),
        Operation::AndNot => binary(&format!("vpandn{suffix}")),
        Operation::AddDoubles => binary("vaddpd").commuting(),
        Operation::SubtractDoubles => binary("vsubpd"),
        Operation::ShiftLeft(bits) => shift("vpsllq", bits),
        Operation::ShiftRight(bits) => shift("vpsrlq", bits),
    }
}

/// An instruction with two sources.
pub fn binary<S: InstructionSet>(code: &mut Code<S>, name: &str, sources: [Value; 2]) -> Value {
    let register = register_name::<S>();
    code.compute(Step::new(
        format!("{name} {register}$r, {register}$0, $m"),
        &sources,
    ))
}

fn register_name<S: InstructionSet>() -> &'static str {
    if S::LANES == 8 { "zmm" } else { "ymm" }
}

pub fn floats<S: InstructionSet>(code: &mut Code<S>, digits: Value) -> Value {
    let text = format!("vcvtdq2ps {}$r, $m", register_name::<S>());
    let whole = code.compute(Step::new(text, &[digits]));
    let scale = u64::from((1.0 / (1 << 24) as f32).to_bits());
    let scale = code.splat(scale << 32 | scale);
    binary(code, "vmulps", [whole, scale])
}

pub fn reorder<S: InstructionSet>(code: &mut Code<S>, value: Value, order: &[usize]) -> Value {
    let order = code.constant_elements(order);
    binary(code, "vpermd", [order, value])
}

/// The even (0) or odd (1) lanes of two rows, in pairs.
pub fn pairs<S: InstructionSet>(code: &mut Code<S>, rows: &[Value], parity: usize) -> Value {
    binary(
        code,
        ["vpunpcklqdq", "vpunpckhqdq"][parity],
        [rows[0], rows[1]],
    )
}

pub fn multiply_add<S: InstructionSet>(
    code: &mut Code<S>,
    sum: Option<Value>,
    entry: usize,
    operand: usize,
) -> Value {
    let (register, entry) = (register_name::<S>(), address(Pointer::Matrix, 8 * entry));
    let entry = code.fetch(Load {
        instruction: format!("vbroadcastsd {register}$r, qword ptr {entry}"),
        operand: (S::LANES == 8).then(|| format!("qword ptr {entry}{{1to8}}")),
    });
    let operand = code.load(Pointer::Operands, operand);
    let step = match sum {
        None => Step::new(
            format!("vmulpd {register}$r, {register}$0, $m"),
            &[entry, operand],
        ),
        Some(sum) => {
            let text = format!("vfmadd231pd {register}$r, {register}$1, $m");
            Step::new(text, &[sum, entry, operand]).in_place()
        }
    };
    code.compute(step.commuting())
}

/// One shuffle moves three bytes up, and clears those whose index is 0x80.
pub fn add_upper_digit<S: InstructionSet>(code: &mut Code<S>, sum: Value, row: Value) -> Value {
    let order = code.constant([0x8080_0201_0080_8080, 0x8080_0a09_0880_8080].repeat(S::LANES / 2));
    let upper = binary(code, "vpshufb", [row, order]);
    code.add(upper, sum)
}
