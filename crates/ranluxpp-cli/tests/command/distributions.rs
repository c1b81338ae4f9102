//! `--distribution` and `--below`.

use std::fs;

use crate::support::{Scratch, recorded, run};

/// reference/check_distributions.py describes the file.
#[test]
fn known_answers() {
    let text = fs::read_to_string(recorded("distributions.txt")).unwrap();
    let mut checked = 0;
    for line in text.lines() {
        let [what, engine, seed, most, count, checksum, _] =
            line.split(' ').collect::<Vec<_>>()[..]
        else {
            panic!("{line}");
        };
        if what == "shuffle" || engine.starts_with("fraction") || count == "1" {
            continue;
        }
        let below = u128::from(most.parse::<i64>().unwrap() as u64) + 1;
        let flags = match what {
            "integer" => format!("--below {below}"),
            _ => format!("--distribution {}", what.replace("-f32", " --type f32")),
        };
        let bytes = run(&format!(
            "generate --engine {engine} -s {seed} -n {count} --format binary {flags}"
        ));
        let numbers: Vec<_> = if what.ends_with("f32") {
            let floats = bytes.as_chunks().0.iter();
            floats
                .map(|&float| f64::from(f32::from_le_bytes(float)).to_bits())
                .collect()
        } else {
            bytes
                .as_chunks()
                .0
                .iter()
                .map(|&word| u64::from_le_bytes(word))
                .collect()
        };
        let found = numbers.iter().fold(0_u64, |sum, n| sum.rotate_left(1) ^ n);
        assert_eq!((found as i64).to_string(), checksum, "{line}");
        checked += 1;
    }
    assert!(checked > 100);
}

#[test]
fn skips_threads_and_states_change_no_number() {
    let scratch = Scratch::new();
    for engine in ["ranluxpp", "james"] {
        for (flags, size) in [
            ("--distribution normal", 8),
            ("--distribution exponential --type f32", 4),
            ("--distribution open --type f32", 4),
            ("--below 6", 8),
            ("--below 2^64 --type int", 8),
        ] {
            let call = format!("generate --engine {engine} --format binary {flags}");
            let all = scratch.run(&format!("{call} -s 1 -n 600010"));
            let middle = scratch.run(&format!(
                "{call} -s 1 --skip 7 -n 6e5 --threads 3 --save-state s"
            ));
            let end = scratch.run(&format!("{call} --load-state s -n 3"));
            assert!(all[7 * size..] == [middle, end].concat(), "{call}");
        }
    }
}

#[test]
fn refusals() {
    let scratch = Scratch::new();
    for (flags, words) in [
        ("--below 0", ["--below", "1 to 2^64"]),
        ("--below 2^64+1", ["--below", "1 to 2^64"]),
        ("--below 6 --type f64", ["--below", "integers"]),
        (
            "--below 6 --distribution normal",
            ["--below", "--distribution"],
        ),
        (
            "--distribution normal --type int",
            ["--distribution", "f64 or f32"],
        ),
        ("--distribution poisson", ["poisson", "exponential"]),
    ] {
        scratch.fails(&format!("generate -s 1 -n 1 {flags}"), 2, &words);
    }
}
