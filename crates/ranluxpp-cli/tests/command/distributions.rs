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
        let (name, size) = what.split_once('-').unwrap_or((what, ""));
        let value = f64::from_bits((below - 1) as u64);
        let flags = match name {
            "integer" => format!("--below {below}"),
            "poisson" | "gamma" => format!("--distribution {name}:{value:e}"),
            "binomial" => format!("--distribution binomial:{size},{value:e}"),
            "choice" => {
                let weight = |index: u32| ((below - 1) >> (4 * (index % 16)) & 15).to_string();
                let weights: Vec<_> = (0..size.parse().unwrap()).map(weight).collect();
                format!("--distribution choice:{}", weights.join(","))
            }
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
            ("--distribution gamma:0.5 --type f32", 4),
            ("--distribution poisson:7.5", 8),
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
        ("--distribution landau", ["landau", "exponential"]),
        ("--distribution poisson", ["poisson:MEAN", "poisson:4.5"]),
        (
            "--distribution poisson:4,5",
            ["poisson:MEAN", "poisson:4.5"],
        ),
        (
            "--distribution poisson:-10",
            ["--distribution", "mean is -10"],
        ),
        (
            "--distribution poisson:4 --type f64",
            ["poisson", "integers"],
        ),
        ("--distribution binomial:2.5,0.5", ["trials", "2.5"]),
        ("--distribution binomial:10,30%", ["30%", "not a number"]),
        ("--distribution gamma:nan", ["shape", "NaN"]),
        ("--distribution choice:0,0", ["weight", "positive"]),
        ("--distribution normal:0,1", ["only", "parameters"]),
    ] {
        scratch.fails(&format!("generate -s 1 -n 1 {flags}"), 2, &words);
    }
}
