//! The vector kernels multiply in doubles, whatever modes the caller has set.

use std::arch::asm;
use std::hint::black_box;

use ranluxpp::{Engine, EngineKind, Kernel};

/// Runs `work` with one of the four rounding modes and with every exception trapped, and returns
/// the flags that it raised.
#[cfg(target_arch = "x86_64")]
fn in_modes(rounding: u32, flush_to_zero: bool, work: &mut dyn FnMut()) -> u64 {
    let control = rounding << 13 | if flush_to_zero { 1 << 15 | 1 << 6 } else { 0 };
    let (mut saved, mut status) = (0_u32, 0_u32);
    // SAFETY: these are valid modes, and they are undone below.
    unsafe { asm!("stmxcsr [{}]", "ldmxcsr [{}]", in(reg) &mut saved, in(reg) &control) };
    black_box(work)();
    // SAFETY: this restores the modes.
    unsafe { asm!("stmxcsr [{}]", "ldmxcsr [{}]", in(reg) &mut status, in(reg) &saved) };
    (status & 0x3f).into()
}

/// The same. Many of these processors ignore the bits for traps.
#[cfg(target_arch = "aarch64")]
fn in_modes(rounding: u32, flush_to_zero: bool, work: &mut dyn FnMut()) -> u64 {
    let control = u64::from(rounding) << 22 | u64::from(flush_to_zero) << 24 | 0x9f00;
    let (saved, status): (u64, u64);
    // SAFETY: these are valid modes, and they are undone below.
    unsafe {
        asm!("mrs {}, fpcr", "msr fpcr, {}", "msr fpsr, xzr", out(reg) saved, in(reg) control)
    };
    black_box(work)();
    // SAFETY: this restores the modes.
    unsafe { asm!("mrs {}, fpsr", "msr fpcr, {}", out(reg) status, in(reg) saved) };
    status & 0x9f
}

#[test]
fn no_mode_changes_a_number_and_no_exception_is_raised() {
    // The doubles of seed 0 at a small p are mostly zeros, and its sums are the least possible.
    // No other test here uses these multipliers, so their tables are built under each mode too.
    for (mode, p) in (0..8).zip(24..) {
        for (kind, seed, luxury) in [
            (EngineKind::Ranluxpp, 0, Some(p)),
            (EngineKind::Ranluxpp, 1, Some(1000 + p)),
            (EngineKind::RootRanluxpp, 1, None),
            (EngineKind::Ranlxd, 1, None),
            (EngineKind::Ranlxs, 1, None),
        ] {
            let draw = |kernel: Kernel, run: &dyn Fn(&mut dyn FnMut())| {
                let mut engine = Engine::new(kind, seed, luxury).unwrap();
                engine.set_kernel(kernel);
                let mut numbers = (vec![0.0; 5000], vec![0.0; 1000], vec![0; 1000]);
                run(&mut || {
                    engine.fill_f64(&mut numbers.0);
                    engine.fill_f32(&mut numbers.1);
                    engine.fill_int(&mut numbers.2);
                });
                numbers
            };
            let expected = draw("portable".parse().unwrap(), &|work| work());
            for kernel in Kernel::available() {
                let case = format!("{kind} on {kernel} in mode {mode}");
                let numbers = draw(kernel, &|work| {
                    assert_eq!(in_modes(mode % 4, mode >= 4, work), 0, "{case}");
                });
                assert!(numbers == expected, "{case}");
            }
        }
    }
}
