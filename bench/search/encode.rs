//! Turns the build script's x86 assembly into machine code. iced-x86 encodes the instructions, but
//! reads no text.

use std::collections::HashMap;

use anyhow::{Context, Result};
use iced_x86::{Code, Encoder, EncodingKind, Instruction, OpKind, Register};

pub struct Assembler {
    registers: HashMap<String, Register>,
    /// The forms of each mnemonic.
    forms: HashMap<String, Vec<Code>>,
    /// Most lines of an order were in the one before it.
    encoded: HashMap<String, Vec<u8>>,
}

impl Default for Assembler {
    fn default() -> Self {
        let mut forms: HashMap<_, Vec<_>> = HashMap::new();
        for code in Code::values().filter(|code| code.op_code().mode64()) {
            let mnemonic = format!("{:?}", code.mnemonic()).to_lowercase();
            forms.entry(mnemonic).or_default().push(code);
        }
        let named = |register| (format!("{register:?}").to_lowercase(), register);
        Self {
            registers: Register::values().map(named).collect(),
            forms,
            encoded: HashMap::new(),
        }
    }
}

impl Assembler {
    pub fn assemble(&mut self, text: &str) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        for line in text.lines() {
            if let Some(known) = self.encoded.get(line) {
                bytes.extend(known);
            } else {
                let new = (self.encode(line)).with_context(|| format!("cannot encode `{line}`"))?;
                bytes.extend(&new);
                self.encoded.insert(line.to_owned(), new);
            }
        }
        Ok(bytes)
    }

    /// The shortest form that takes the line's operands. Like an assembler, it avoids EVEX, which
    /// needs AVX-512.
    fn encode(&self, line: &str) -> Option<Vec<u8>> {
        let (mnemonic, operands) = line.split_once(' ').unwrap_or((line, ""));
        let (mut instruction, mut count) = (Instruction::default(), 0);
        for operand in operands.split_terminator(", ") {
            self.set_operand(&mut instruction, count, operand)?;
            count += 1;
        }
        let forms = self
            .forms
            .get(mnemonic)?
            .iter()
            .filter(|code| code.op_code().op_count() == count);
        let encoded = forms.filter_map(|&code| {
            let mut encoder = Encoder::new(64);
            instruction.set_code(code);
            encoder.encode(&instruction, 0).ok()?;
            Some((
                code.op_code().encoding() == EncodingKind::EVEX,
                encoder.take_buffer(),
            ))
        });
        let best = encoded.min_by_key(|(is_evex, bytes)| (*is_evex, bytes.len()));
        best.map(|(_, bytes)| bytes)
    }

    fn set_operand(&self, instruction: &mut Instruction, index: u32, text: &str) -> Option<()> {
        if let Some(&register) = self.registers.get(text) {
            instruction.set_op_kind(index, OpKind::Register);
            instruction.set_op_register(index, register);
        } else if let Some((_, address)) = text.split_once('[') {
            let (base, offset) = address.strip_suffix(']')?.split_once(" + ")?;
            let offset = offset.parse().ok()?;
            instruction.set_op_kind(index, OpKind::Memory);
            instruction.set_memory_base(*self.registers.get(base)?);
            instruction.set_memory_displacement64(offset);
            // The encoder takes more than one byte where the offset needs it.
            instruction.set_memory_displ_size((offset != 0).into());
        } else {
            instruction.set_op_kind(index, OpKind::Immediate8);
            instruction.set_immediate8(match text.strip_prefix("0x") {
                Some(digits) => u8::from_str_radix(digits, 16).ok()?,
                None => text.parse().ok()?,
            });
        }
        Some(())
    }
}
