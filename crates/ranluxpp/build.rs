//! Computes the table of powers of a that `src/power.rs` seeds and skips with (constant
//! evaluation would add many seconds to every build), and says whether the target has kernels.

use std::fmt::Write as _;
use std::{env, error::Error, fs, path::Path};

#[allow(dead_code)]
#[path = "src/arithmetic/limbs.rs"]
mod limbs;

/// The width of the exponent's digit that starts at this bit. Wider digits save products, and
/// double their share of the table for each bit.
///
/// With the default multiplier a seed starts at bit 107, and a first key of 64 bits at bit 240.
/// Such a seed has 12 digits. Keys are longer, and drawn far more often, so theirs are the wide
/// digits. That makes 880 KB, or 62 KB without `std`, where memory may be short.
fn digit_bits(start: usize) -> usize {
    match start {
        _ if env::var_os("CARGO_FEATURE_STD").is_none() => 2,
        0 => 2,
        107..131 => 6,
        231 => 4,
        1..240 => 5,
        _ => 8,
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut source = String::from("static ROWS: &[Row] = &[\n");
    let (mut start, mut base) = (0, limbs::STEP);
    while start < 576 {
        let (bits, mut power) = (digit_bits(start), base);
        write!(source, "Row {{ start: {start}, bits: {bits}, powers: &[")?;
        for _ in 1..1 << bits {
            write!(source, "Residue({power:?}),")?;
            limbs::reduce(&limbs::product(&power, &base), &mut power);
        }
        source.push_str("] },\n");
        (start, base) = (start + bits, power);
    }
    source.push_str("];\n");
    let mut default = limbs::STEP;
    for _ in 0..2048_u32.ilog2() {
        limbs::reduce(&limbs::product(&default, &default), &mut default);
    }
    writeln!(
        source,
        "pub(crate) const STEP_POWER_2048: Residue = Residue({default:?});"
    )?;
    fs::write(Path::new(&env::var("OUT_DIR")?).join("powers.rs"), source)?;

    // Soft-float targets have no vector registers, and the assembly takes 64-bit pointers.
    let target = |key: &str| env::var(format!("CARGO_CFG_TARGET_{key}")).unwrap_or_default();
    println!("cargo::rustc-check-cfg=cfg(x86_kernels)");
    if target("ARCH") == "x86_64"
        && target("POINTER_WIDTH") == "64"
        && target("FEATURE")
            .split(',')
            .any(|feature| feature == "sse2")
        && env::var_os("CARGO_CFG_RANLUXPP_PORTABLE").is_none()
    {
        println!("cargo::rustc-cfg=x86_kernels");
    }
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-changed=src/arithmetic/limbs.rs");
    Ok(())
}
