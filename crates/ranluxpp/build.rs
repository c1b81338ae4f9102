//! Computes the table of powers of a that `src/power.rs` seeds and skips with (constant
//! evaluation would add many seconds to every build), and says whether the target has kernels.

use std::fmt::Write as _;
use std::{env, error::Error, fs, path::Path};

#[allow(dead_code)]
#[path = "src/arithmetic/limbs.rs"]
mod limbs;

/// Wider digits save products, and double the table's size for each bit.
const DIGIT_BITS: usize = 5;

fn main() -> Result<(), Box<dyn Error>> {
    let rows = 576_usize.div_ceil(DIGIT_BITS);
    let columns = (1 << DIGIT_BITS) - 1;
    let mut source = format!("const DIGIT_BITS: usize = {DIGIT_BITS};\n");
    writeln!(source, "static POWERS: [[Limbs; {columns}]; {rows}] = [")?;
    let mut base = limbs::STEP;
    for _ in 0..rows {
        let mut power = base;
        source.push('[');
        for _ in 0..columns {
            write!(source, "{power:?},")?;
            power = limbs::remainder(&limbs::product(&power, &base));
        }
        source.push_str("],\n");
        base = power;
    }
    source.push_str("];\n");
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
