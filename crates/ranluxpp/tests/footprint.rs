//! What the generators cost in memory, and where they may live.

use std::hint::black_box;
use std::panic::{RefUnwindSafe, UnwindSafe};

use ranluxpp::{Engine, EngineKind, Error, NumberType, Ranluxpp, Stream, SubtractWithBorrow};

#[test]
fn the_generators_stay_small() {
    let sizes = [
        size_of::<Ranluxpp>(),
        size_of::<Engine>(),
        size_of::<Stream>(),
        size_of::<Error>(),
    ];
    let limits = [3584, 6144, 144, 120];
    assert!(
        sizes.iter().zip(limits).all(|(&size, limit)| size <= limit),
        "{sizes:?}"
    );
}

/// C keeps engines in memory from `malloc`, and Fortran copies them byte by byte.
#[test]
fn the_generators_are_plain_data() {
    fn is_plain<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() -> bool {
        !std::mem::needs_drop::<T>() && align_of::<T>() <= 16
    }
    assert!(is_plain::<Ranluxpp>() && is_plain::<Engine>() && is_plain::<Error>());
}

/// Runs a call in a thread of 32 KB, which also has to hold the call's result. If that is too
/// little, the whole test program aborts and names the thread. The limit is promised only of
/// optimised builds, since the others copy a generator several times over.
fn on_a_small_stack<T>(name: &str, call: impl FnOnce() -> T + Send) {
    let thread = std::thread::Builder::new()
        .name(name.into())
        .stack_size(32 << 10);
    std::thread::scope(|scope| {
        let run = || {
            black_box(&call());
        };
        thread.spawn_scoped(scope, run).unwrap().join().unwrap();
    });
}

#[test]
#[cfg_attr(debug_assertions, ignore = "the limit holds in `cargo test --release`")]
fn making_a_generator_fits_in_32_kb_of_stack() {
    for &kind in EngineKind::ALL {
        let engine = Engine::new(kind, 1, None).unwrap();
        on_a_small_stack("new", || Engine::new(kind, 1, None));
        on_a_small_stack("descendant", || engine.descendant(&[1, 2]));
        on_a_small_stack("clone", || engine.clone());
        on_a_small_stack("sequence", || Engine::from_seed_sequence(kind, &[1; 24]));
        on_a_small_stack("list", || Engine::clhep_set_seeds(kind, &[1], None));
    }
    on_a_small_stack("restart", || Engine::james_restart(1, None, 223_000));
    on_a_small_stack("paper", || Ranluxpp::new(1));
    on_a_small_stack("direct", || SubtractWithBorrow::new(1, 16));
}

#[test]
#[cfg_attr(debug_assertions, ignore = "the limit holds in `cargo test --release`")]
fn drawing_fits_in_32_kb_of_stack() {
    let (mut doubles, mut floats) = (vec![0.0; 9001], vec![0.0; 9001]);
    let (mut integers, mut bytes) = (vec![0; 9001], vec![0; 9001]);
    for kernel in ranluxpp::Kernel::available() {
        for &kind in EngineKind::ALL {
            // An unusual p has no table that was made in advance.
            let unusual = Engine::new(kind, 1, Some(480));
            for mut engine in unusual.into_iter().chain(Engine::new(kind, 1, None)) {
                engine.set_kernel(kernel);
                on_a_small_stack(&format!("{kind} on {kernel}"), || {
                    engine.fill_f64(&mut doubles);
                    engine.fill_f32(&mut floats);
                    engine.fill_int(&mut integers);
                    engine.fill_bytes(&mut bytes);
                    engine.skip(NumberType::Bytes, u128::MAX);
                    for _ in 0..1000 {
                        black_box((engine.next_f64(), engine.next_f32(), engine.next_u64()));
                    }
                    Engine::eq(&engine, &engine)
                });
            }
        }
    }
}

#[cfg(feature = "std")]
#[test]
#[cfg_attr(debug_assertions, ignore = "the limit holds in `cargo test --release`")]
fn saving_and_loading_fit_in_32_kb_of_stack() {
    use ranluxpp::state::{self, Format};

    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/footprint.state");
    for &kind in EngineKind::ALL {
        let engine = Engine::new(kind, 1, None).unwrap();
        on_a_small_stack("describe", || state::describe(&engine));
        for &format in Format::ALL.iter().filter(|format| format.supports(kind)) {
            let save = || state::save(&engine, format, path).unwrap();
            match format {
                Format::Gsl => save(),
                _ => on_a_small_stack("save", save),
            }
            on_a_small_stack("load", || state::load(path, Some(format), Some(kind)));
            on_a_small_stack("trailer", || {
                state::load_with_trailer(path, Some(format), Some(kind))
            });
            if let Ok(integers) = state::to_integers(&engine, format) {
                on_a_small_stack("integers", || state::from_integers(&integers, kind));
            }
        }
    }
    let paper = Ranluxpp::new(1);
    on_a_small_stack("save the paper's", || paper.save(path).unwrap());
    on_a_small_stack("load the paper's", || Ranluxpp::load(path));
}
