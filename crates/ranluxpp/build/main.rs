//! Chooses the target's kernels, and writes their routines and the table of powers.

use std::{env, error::Error, fs, path::Path};

mod lanes;
mod powers;

// The library and this script must agree on these, so they share the files.
#[allow(dead_code)]
#[path = "../src/kernel/lanes/bounds.rs"]
mod bounds;
#[path = "../src/cut/layout.rs"]
mod cut;
#[allow(dead_code)]
#[path = "../src/arithmetic/limbs.rs"]
mod limbs;
#[allow(dead_code)]
#[path = "../src/kernel/lanes/output_layout.rs"]
mod output_layout;

fn main() -> Result<(), Box<dyn Error>> {
    // Soft-float targets have no vector registers, and the assembly takes 64-bit pointers and
    // stores its numbers lowest byte first.
    let target = |key: &str| env::var(format!("CARGO_CFG_TARGET_{key}")).unwrap_or_default();
    let has = |architecture: &str, feature: &str| {
        target("ARCH") == architecture
            && target("FEATURE").split(',').any(|own| own == feature)
            && target("POINTER_WIDTH") == "64"
            && target("ENDIAN") == "little"
            && env::var_os("CARGO_CFG_RANLUXPP_PORTABLE").is_none()
    };
    let (x86, neon) = (has("x86_64", "sse2"), has("aarch64", "neon"));
    for (name, set) in [("x86_kernels", x86), ("vector_kernels", x86 || neon)] {
        println!("cargo::rustc-check-cfg=cfg({name})");
        if set {
            println!("cargo::rustc-cfg={name}");
        }
    }

    let directory = env::var("OUT_DIR")?;
    let write = |name: &str, source: String| fs::write(Path::new(&directory).join(name), source);
    write(
        "powers.rs",
        powers::source(env::var_os("CARGO_FEATURE_SEED_TABLE").is_some())?,
    )?;
    // A build script runs in its package's directory.
    write("routines.rs", lanes::source(Path::new(""), x86, neon)?)?;
    // Cargo runs the script again whenever any of its sources changes, too.
    println!("cargo::rerun-if-changed={}", lanes::schedule::DIRECTORY);
    Ok(())
}
