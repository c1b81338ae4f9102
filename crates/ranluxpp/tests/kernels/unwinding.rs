//! Profilers and crash handlers take backtraces at any instruction.

use std::hint::black_box;
use std::ptr::null_mut;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use ranluxpp::{Kernel, Luxury, Ranluxpp, Residue};

static OUTERMOST: AtomicUsize = AtomicUsize::new(0);
static TAKEN: AtomicUsize = AtomicUsize::new(0);
static BROKEN: AtomicUsize = AtomicUsize::new(0);

fn outermost_frame() -> usize {
    let mut frames = [null_mut(); 128];
    // SAFETY: the array has that many places.
    let count = unsafe { libc::backtrace(frames.as_mut_ptr(), 128) };
    frames[count as usize - 1].addr()
}

extern "C" fn take_backtrace(_signal: libc::c_int) {
    BROKEN.fetch_add(
        (outermost_frame() != OUTERMOST.load(Relaxed)).into(),
        Relaxed,
    );
    TAKEN.fetch_add(1, Relaxed);
}

/// With its trap flag set, the processor raises `SIGTRAP` after every instruction.
#[cfg(target_arch = "x86_64")]
fn interrupt(mut work: impl FnMut()) {
    #[unsafe(naked)]
    extern "C" fn toggle_trap_flag() {
        std::arch::naked_asm!(
            ".cfi_startproc",
            "pushfq; .cfi_adjust_cfa_offset 8",
            "xor qword ptr [rsp], 0x100",
            "popfq; .cfi_adjust_cfa_offset -8",
            "ret",
            ".cfi_endproc",
        )
    }
    toggle_trap_flag();
    work();
    toggle_trap_flag();
}

/// A program cannot step through itself here, so another thread interrupts it.
#[cfg(not(target_arch = "x86_64"))]
fn interrupt(mut work: impl FnMut()) {
    // SAFETY: the function has no conditions.
    let worker = unsafe { libc::pthread_self() };
    std::thread::scope(|scope| {
        let sender = scope.spawn(|| {
            while TAKEN.load(Relaxed) < 500 {
                std::thread::sleep(std::time::Duration::from_micros(500));
                // SAFETY: the worker outlives the scope.
                unsafe { libc::pthread_kill(worker, libc::SIGTRAP) };
            }
        });
        while !sender.is_finished() {
            work();
        }
    });
}

#[test]
fn every_backtrace_reaches_the_start_of_the_thread() {
    OUTERMOST.store(outermost_frame(), Relaxed);
    let handler: extern "C" fn(libc::c_int) = take_backtrace;
    // SAFETY: `backtrace` has been called once, so it need not load a library in the handler.
    unsafe { libc::signal(libc::SIGTRAP, handler as libc::sighandler_t) };

    // A product of 1 takes the rare path of the reduction.
    let factors = [Residue::ONE, Luxury::DEFAULT.multiplier()];
    for kernel in Kernel::available() {
        let mut rng = Ranluxpp::new(1);
        rng.set_kernel(kernel);
        // Five groups need every vector routine. The scalar kernels have none.
        let mut numbers = match kernel.name() {
            "portable" | "mulx" | "mulx-adx" => vec![],
            _ => vec![0.0; 5 * 8 * 11],
        };
        let mut work = || {
            rng.fill_f64(&mut numbers);
            for mut factor in factors {
                let same = factor;
                kernel.multiply_assign(black_box(&mut factor), &same);
            }
            ranluxpp::internal::wide_product(kernel, &[3; 9], &[5; 9], black_box(&mut [0; 18]));
        };
        // The first fill builds the tables, which is too long to step through.
        work();
        TAKEN.store(0, Relaxed);
        BROKEN.store(0, Relaxed);
        interrupt(work);
        let (taken, broken) = (TAKEN.load(Relaxed), BROKEN.load(Relaxed));
        assert!(taken >= 500, "{kernel}: only {taken} backtraces");
        // On ARM, the linker gives its stubs for calls of `memcpy` no unwind information.
        let allowed = if cfg!(target_arch = "x86_64") {
            0
        } else {
            taken / 20
        };
        assert!(broken <= allowed, "{kernel}: {broken} of {taken} broke off");
    }
}
