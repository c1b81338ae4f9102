//! Names as people and the original programs write them, and outputs whose names mislead.

use std::fs::File;

use ranluxpp::state::Format;
use ranluxpp::{EngineKind, Kernel};

use crate::support::{Scratch, run, stderr, text};

/// The checkpoint names the engine, which its first numbers might not.
fn saved_by(engine: &str) -> String {
    let scratch = Scratch::new();
    scratch.run(&format!(
        "generate --seed 1 -n 1 --engine {engine} --save-state s"
    ));
    scratch.text(&format!("state show s --engine {engine}"))
}

#[test]
fn our_names_are_taken_in_any_case_and_with_underscores() {
    let shout = |name: &str| name.to_uppercase().replace('-', "_");
    for kind in EngineKind::ALL {
        assert_eq!(saved_by(&shout(kind.name())), saved_by(kind.name()));
    }
    let mut calls = vec![
        "generate --format binary --type f32".to_owned(),
        "interleave first-blocks".to_owned(),
    ];
    calls.extend(Kernel::available().map(|kernel| format!("generate --kernel {kernel}")));
    for format in Format::ALL {
        let kind = EngineKind::ALL.iter().find(|&&kind| format.supports(kind));
        let kind = kind.unwrap();
        calls.push(format!("generate --engine {kind} --state-format {format}"));
    }
    for call in calls {
        let outcome = |spell: fn(&str) -> String| {
            let is_name = |(at, word): (usize, &str)| at > 0 && !word.starts_with("--");
            let respell = |(at, word)| {
                if is_name((at, word)) {
                    spell(word)
                } else {
                    word.into()
                }
            };
            let call: Vec<String> = call.split(' ').enumerate().map(respell).collect();
            let (call, scratch) = (call.join(" "), Scratch::new());
            if !call.contains("--state-format") {
                return scratch.run(&format!("{call} --seed 1 -n 3"));
            }
            scratch.run(&format!("{call} --seed 1 -n 3 --save-state s"));
            scratch.read("s")
        };
        assert_eq!(outcome(shout), outcome(str::to_owned), "{call}");
    }
    assert_eq!(text("completions Bash"), text("completions bash"));
}

#[test]
fn engines_are_taken_as_the_originals_spell_them() {
    for (ours, theirs) in [
        ("ranluxpp", "RANLUX++"),
        ("james", "CERNLIB"),
        ("std-ranlux48", "std::ranlux48 ranlux48"),
        ("std-ranlux24-base", "std::ranlux24_base ranlux24_base"),
        ("gsl-ranlux", "gsl_rng_ranlux"),
        ("gsl-ranlux389", "gsl_rng_ranlux389 ranlux389"),
        ("gsl-ranlxs0", "gsl_rng_ranlxs0 ranlxs0"),
        ("gsl-ranlxd2", "gsl_rng_ranlxd2 GSL_RNG_RANLXD2 ranlxd2"),
        ("clhep-ranlux", "CLHEP::RanluxEngine RanluxEngine"),
        ("clhep-ranluxpp", "CLHEP::RanluxppEngine"),
        ("root-trandom1", "TRandom1"),
        ("root-ranluxpp", "TRandomRanluxpp RanluxppEngine2048"),
        ("root-ranluxpp", "ROOT::Math::RanluxppEngine2048"),
    ] {
        for spelling in theirs.split(' ') {
            assert_eq!(saved_by(spelling), saved_by(ours), "{spelling}");
        }
    }
}

#[test]
fn a_name_that_leaves_the_stream_open_is_refused_with_advice() {
    for (name, words) in [
        ("RANLUX", ["james", "gsl-ranlux"]),
        ("RanluxppEngine", ["clhep-ranluxpp", "root-ranluxpp"]),
        ("RanluxppEngine24", ["root-ranluxpp", "--luxury 24"]),
        ("Ranlux64Engine", ["Ranlux64Engine", "possible values"]),
        ("gsl_rng_ranlux48", ["gsl_rng_ranlux48", "possible values"]),
    ] {
        Scratch::new().fails(&format!("generate -n 1 --engine {name}"), 2, &words);
    }
}

#[test]
fn types_are_taken_as_c_fortran_and_numpy_spell_them() {
    let numbers = |name| run(&format!("generate --seed 1 -n 3 --type {name}"));
    for (ours, theirs) in [
        ("f64", "double Double float64 REAL*8 double_precision"),
        ("f32", "float float32 REAL real*4 single"),
        ("int", "INTEGER u64 uint64"),
        ("bytes", "byte u8 uint8"),
    ] {
        for spelling in theirs.split(' ') {
            assert_eq!(numbers(spelling), numbers(ours), "{spelling}");
        }
    }
}

#[test]
fn n_is_the_count() {
    for call in ["generate --seed 1", "interleave seeds"] {
        let counted = run(&format!("{call} --count 1e2"));
        assert_eq!(run(&format!("{call} -n 1e2")), counted);
        assert_eq!(run(&format!("{call} -n100")), counted);
    }
}

#[test]
fn s_is_the_seed_and_o_is_the_output() {
    for call in ["generate -n 9", "interleave seeds -n 9"] {
        let scratch = Scratch::new();
        scratch.run(&format!("{call} --engine root-trandom1 -s 5 -o numbers"));
        let expected = run(&format!("{call} --engine root-trandom1 --seed 5"));
        assert_eq!(scratch.read("numbers"), expected);
    }
    let negative = |flag| run(&format!("generate -n 1 --engine clhep-ranluxpp {flag} -5"));
    assert_eq!(negative("-s"), negative("--seed"));
}

#[test]
fn a_file_named_npy_that_numpy_cannot_load_gets_a_warning() {
    let scratch = Scratch::new();
    let message = |call: &str| {
        let output = scratch.command(&format!("{call} --seed 1 -n 3")).output();
        let output = output.unwrap();
        assert!(output.status.success(), "{call}");
        stderr(&output)
    };
    let warning = message("generate --output u.npy");
    assert!(warning.contains("warning: u.npy") && warning.contains("--format npy"));
    assert_eq!(scratch.read("u.npy"), run("generate --seed 1 -n 3"));
    assert!(message("generate --format binary --output U.NPY").contains("warning"));
    assert!(message("interleave seeds --output u.npy").contains("warning"));
    assert_eq!(message("generate --format npy --output u.npy"), "");
    assert_eq!(message("generate --output npy"), "");
    if cfg!(target_os = "linux") {
        let mut redirected = scratch.command("generate --seed 1 -n 3");
        redirected.stdout(File::create(scratch.path("v.npy")).unwrap());
        assert!(stderr(&redirected.output().unwrap()).contains("v.npy"));
    }
}
