//! Computes the powers of a that `src/power.rs` seeds and skips with. Constant evaluation would
//! add many seconds to every build.

use std::fmt::{self, Write as _};

use crate::limbs::{self, Limbs};

/// The p of every engine's levels, the default first. Their multipliers need no product.
const USUAL_P: [u32; 11] = [2048, 778, 223, 794, 404, 218, 389, 24, 48, 97, 408];

/// The width of the exponent's digit that starts at this bit. Wider digits save products, and
/// double their share of the table for each bit.
///
/// With the default multiplier a seed starts at bit 107, and one of 64 bits has 12 digits. Keys
/// are drawn far more often, so theirs are the wide digits. These start at bit 238, which is the
/// lowest that a first key from 256 on sets. That makes 880 KB, and the small table 62 KB.
fn digit_bits(start: usize, large: bool) -> usize {
    match start {
        _ if !large => 2,
        0 => 2,
        107..131 => 6,
        231 => 4,
        235 => 3,
        1..231 => 5,
        _ => 8,
    }
}

fn multiply(left: &mut Limbs, right: &Limbs) {
    limbs::reduce(&limbs::product(left, right), left);
}

pub fn source(large: bool) -> Result<String, fmt::Error> {
    let mut source = String::from("static PLACES: &[Place] = &[\n");
    let (mut start, mut base) = (0, limbs::STEP);
    let mut place_of_bit = Vec::new();
    while start < 576 {
        let (bits, mut power) = (digit_bits(start, large).min(576 - start), base);
        write!(source, "Place {{ start: {start}, bits: {bits}, powers: &[")?;
        for _ in 1..1 << bits {
            write!(source, "Residue({power:?}),")?;
            multiply(&mut power, &base);
        }
        source.push_str("] },\n");
        place_of_bit.resize(start + bits, place_of_bit.last().map_or(0, |last| last + 1));
        (start, base) = (start + bits, power);
    }
    let count = USUAL_P.len();
    writeln!(
        source,
        "];\nstatic PLACE_OF_BIT: &[u16] = &{place_of_bit:?};"
    )?;
    writeln!(source, "const USUAL_P: [u32; {count}] = {USUAL_P:?};")?;
    writeln!(source, "const USUAL_MULTIPLIERS: [Residue; {count}] = [")?;
    for p in USUAL_P {
        let mut power = limbs::STEP;
        (1..p).for_each(|_| multiply(&mut power, &limbs::STEP));
        writeln!(source, "Residue({power:?}),")?;
    }
    Ok(source + "];\n")
}
