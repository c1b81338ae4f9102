//! The project's own format. The files in data/checkpoints stay as they are for good: every
//! later release must resume from them.

use std::fs;
use std::mem::MaybeUninit;

use ranluxpp::internal::{self, SpawnCounts};
use ranluxpp::state::{self, Format};
use ranluxpp::{Engine, EngineKind, NumberType, Residue, U576};
use sha2::{Digest, Sha256};

use crate::support::{after, assert_refused, checkpoint, data, decode, future};

fn version_1(name: &str) -> String {
    fs::read_to_string(data(&format!("checkpoints/v1/{name}.txt"))).unwrap()
}

fn version_2(name: &str) -> String {
    fs::read_to_string(data(&format!("checkpoints/v2/{name}.txt"))).unwrap()
}

/// `text` with the checksum that the specification gives it.
pub fn sealed(text: &str) -> String {
    let lines = text.lines().filter(|line| !line.starts_with("checksum"));
    let words = lines.map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "));
    let body: String = words
        .filter(|line| !line.is_empty())
        .map(|line| line + "\n")
        .collect();
    format!("{body}checksum {:x}\n", Sha256::digest(&body))
}

/// The runs that the files of version 1 stand for.
fn kept_runs() -> Vec<(&'static str, Engine)> {
    let stopped = |mut engine: Engine| {
        engine.skip(NumberType::F64, 1000_u32);
        engine.skip(NumberType::F32, 20_u32);
        engine.skip(NumberType::Bytes, 67_u32);
        engine
    };
    let paper = |seed: U576, p| Engine::new(EngineKind::Ranluxpp, seed, p).unwrap();
    let wide = U576::from(2_u32).checked_pow(447).unwrap();
    let keyed = paper(42_u32.into(), None).descendant(&[3, 17, 4]).unwrap();
    let mut runs = vec![
        ("ranluxpp.fresh", paper(42_u32.into(), None)),
        ("ranluxpp.wide-seed", stopped(paper(wide, Some(389)))),
        #[cfg(feature = "hashed")]
        (
            "ranluxpp.hashed",
            stopped(
                keyed
                    .hashed_child(b"label")
                    .unwrap()
                    .descendant(&[9])
                    .unwrap(),
            ),
        ),
        ("ranluxpp.keyed", stopped(keyed)),
        ("james.fresh", after(EngineKind::James, 0)),
        ("james.block-end", after(EngineKind::James, 48)),
        ("ranlxd.fresh", after(EngineKind::Ranlxd, 0)),
    ];
    runs.extend(
        EngineKind::ALL
            .iter()
            .map(|&kind| (kind.name(), stopped(after(kind, 0)))),
    );
    runs
}

#[test]
fn version_1_resumes() {
    for (name, engine) in kept_runs() {
        let resumed = decode(version_1(name));
        assert_eq!(future(&resumed), future(&engine), "{name}");
        assert_eq!(resumed.stream(), engine.stream(), "{name}");
        assert_eq!(resumed.james_count(), engine.james_count(), "{name}");
    }
}

#[test]
fn version_1_is_what_is_written() {
    for (name, engine) in kept_runs() {
        assert_eq!(checkpoint(&engine), version_1(name), "{name}");
    }
}

#[test]
fn version_2_adds_counts_that_change_no_number() {
    for (name, spawned, jumps, lowest_named) in [
        ("ranluxpp.keyed", 4, 0, Some(17)),
        ("ranluxpp.fresh", 0, 0, Some(0)),
        ("root-ranluxpp", u32::MAX, 3, None),
        ("james", 0, 1, None),
    ] {
        let counts = SpawnCounts {
            spawned,
            jumps,
            lowest_named,
        };
        let (mut counted, plain) = (decode(version_2(name)), decode(version_1(name)));
        assert_eq!(checkpoint(&counted), version_2(name));
        assert_eq!(counted, plain, "{name}");
        assert_eq!(future(&counted), future(&plain), "{name}");

        counted.fill_f64(&mut [0.0; 5000]);
        counted.skip(NumberType::Bytes, u128::MAX);
        counted.jump_blocks(7_u32);
        assert_eq!(
            internal::spawn_counts(&decode(checkpoint(&counted))),
            counts
        );
    }
    let text = version_2("ranluxpp.keyed");
    let paper = ranluxpp::Ranluxpp::from_checkpoint(&text).unwrap();
    assert_eq!(paper.to_checkpoint(), text);
}

#[test]
fn another_stream_starts_without_counts() {
    for name in ["ranluxpp.keyed", "root-ranluxpp"] {
        let parent = decode(version_2(name));
        let expected = decode(version_1(name)).descendant(&[5]).unwrap();
        assert_eq!(
            checkpoint(&parent.descendant(&[5]).unwrap()),
            checkpoint(&expected)
        );

        let mut place = MaybeUninit::uninit();
        let child = internal::write_descendant(&parent, expected.stream().unwrap(), &mut place);
        assert_eq!(checkpoint(child), checkpoint(&expected));

        internal::set_spawn_counts(child, internal::spawn_counts(&parent));
        child.next_sibling().unwrap();
        assert_eq!(internal::spawn_counts(child), SpawnCounts::default());
    }
}

#[test]
fn impossible_counts_are_refused() {
    let text = version_2("ranluxpp.keyed");
    for (old, new, cause) in [
        ("checkpoint 2", "checkpoint 1", "stray line 'spawned'"),
        ("spawned 4", "spawned 4294967296", "cannot hold"),
        ("spawned 4", "spawned", "0 values"),
        ("named 17", "named 17 18", "2 values"),
        ("named 17", "named 17\njumps 1", "stray line 'jumps'"),
    ] {
        let forged = sealed(&text.replace(old, new));
        assert_refused(state::decode(forged.as_bytes(), None, None), cause);
    }
}

#[test]
fn a_cut_anywhere_is_called_a_cut() {
    for text in [
        version_1("james"),
        version_1("ranluxpp.keyed"),
        version_2("ranluxpp.keyed"),
    ] {
        for length in 1..text.trim_end().len() {
            assert_refused(
                state::decode(&text.as_bytes()[..length], None, None),
                "cut short",
            );
        }
        let (_, headless) = text.split_once('\n').unwrap();
        assert_refused(state::decode(headless.as_bytes(), None, None), "cut short");
    }
}

#[test]
fn any_changed_digit_or_line_is_noticed() {
    let text = version_1("ranluxpp.keyed");
    let body = text.find('\n').unwrap();
    for (place, digit) in text
        .match_indices(char::is_numeric)
        .filter(|&(place, _)| place > body)
    {
        let mut altered = text.clone();
        altered.replace_range(place..=place, if digit == "1" { "2" } else { "1" });
        assert_refused(
            state::decode(altered.as_bytes(), None, None),
            "does not match",
        );
    }
    let others = [
        text.replace("keys 3 17 4\n", ""),
        text.replace("17", "1 7"),
        text.repeat(2),
    ];
    for altered in others {
        assert_refused(state::decode(altered.as_bytes(), None, None), "altered");
    }
}

#[test]
fn a_newer_version_is_called_newer_whatever_follows() {
    let newer = version_1("james").replace("checkpoint 1", "checkpoint 3");
    for text in [
        &sealed(&newer),
        &newer,
        "ranluxpp checkpoint 3\nsomething new",
    ] {
        assert_refused(
            state::decode(text.as_bytes(), None, None),
            "version 3, from a newer",
        );
    }
}

#[test]
fn the_size_limit_is_one_mebibyte() {
    let mut bytes = version_1("james").into_bytes();
    bytes.resize(1 << 20, b' ');
    assert_eq!(checkpoint(&decode(&bytes)), version_1("james"));
    bytes.push(b' ');
    assert_refused(state::decode(&bytes, None, None), "at most 1 MiB");
}

#[test]
fn an_impossible_position_is_refused_despite_its_checksum() {
    let modulus = format!("state {:#x}", Residue::MODULUS);
    let zeros = format!("window{}\ncarry 0\nused 1", " 0".repeat(24));
    let extra_window = format!("window{}\ncarry 0\nused 1", " 5".repeat(24));
    let long_path = format!("keys{}", format!(" {}", u64::MAX).repeat(5));
    // The file, the line to replace, its replacement and the cause.
    #[rustfmt::skip]
    let cases = [
        ("ranluxpp", "engine", "engine ranlux64", "no engine 'ranlux64'"),
        ("ranluxpp", "engine", "engine james", "'used' is missing"),
        ("ranluxpp", "engine", "engine ranluxpp-primitive", "'seed' is missing"),
        ("ranluxpp", "p", "p 23", "23"),
        ("ranluxpp", "p", "", "'p' is missing"),
        ("ranluxpp", "seed", "seed -1", "cannot hold '-1'"),
        ("ranluxpp", "state", "state 0x0", "above 0"),
        ("ranluxpp", "state", &modulus, "below the modulus"),
        ("ranluxpp", "doubles", "doubles 4503599627370496", "over 52 bits"),
        ("ranluxpp", "doubles", "doubles 1 2 3 4 5 6 7 8 9 10 11", "11 values, over 10"),
        ("ranluxpp", "floats", "floats 16777216", "over 24 bits"),
        ("ranluxpp", "bytes", "bytes 256", "cannot hold '256'"),
        ("ranluxpp", "bytes", "colour red", "stray line 'colour'"),
        ("ranluxpp.keyed", "keys", &long_path, "does not fit"),
        ("ranluxpp.wide-seed", "state", "keys 1\nstate 0x1", "takes no keys"),
        ("james", "p", "p 2001", "never makes p = 2001"),
        ("james", "window", "window 1 2 3", "3 values, not 24"),
        ("james", "carry", "carry 2", "carry is 2"),
        ("james", "used", &zeros, "fixed point"),
        ("james", "used", &extra_window, "number of windows"),
        ("james", "used", "used 25", "more words are used"),
        ("james", "ring", "ring 24", "24 or more"),
        ("james", "bytes", "bytes 1 2 3", "whole word"),
        ("james", "count", "count 4294967296 0", "seed is 4294967296"),
        ("gsl-ranlux", "p", "p 389", "never makes p = 389"),
        ("gsl-ranlux", "bytes", "count 1 1", "only james"),
        ("gsl-ranlxd1", "ring", "ring 3", "in pairs"),
        ("ranlxs", "ring", "ring 3", "in pairs"),
        ("ranlxs", "used", "used 0", "not begun"),
        ("swb-16", "used", &extra_window, "17 windows"),
    ];
    for (name, field, replacement, cause) in cases {
        let text = version_1(name);
        let line = text
            .lines()
            .find(|line| line.split(' ').next() == Some(field));
        let forged = sealed(&text.replace(line.unwrap(), replacement));
        let decoded = state::decode(forged.as_bytes(), Some(Format::Checkpoint), None);
        assert!(decoded.is_err(), "{name}: {replacement}");
        assert_refused(decoded, cause);
    }
}

#[test]
fn a_description_names_the_stream_and_the_next_number() {
    let describe = |name| {
        let text = state::describe(&decode(version_1(name)));
        text.split_whitespace().collect::<Vec<_>>().join(" ")
    };
    let next = format!("next: {} ", decode(version_1("ranluxpp.keyed")).next_f64());
    let left = "doubles 1, floats 4, bytes 5";
    for part in [
        "engine: ranluxpp ",
        "p = 2048",
        "seed: 42 keys: 3,17,4",
        left,
        &next,
    ] {
        assert!(describe("ranluxpp.keyed").contains(part), "{part}");
    }
    for part in [
        "level 3, p = 223",
        "seed: 12345",
        "K1 = 446, K2 = 0",
        "ranluxpp, cernlib",
    ] {
        assert!(describe("james.block-end").contains(part), "{part}");
    }
}

#[test]
fn the_papers_generator_reads_and_writes_the_same_checkpoints() {
    use ranluxpp::Ranluxpp;

    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/paper.state");
    for name in ["ranluxpp.keyed", "ranluxpp-primitive"] {
        let text = version_1(name);
        let rng = Ranluxpp::from_checkpoint(&text).unwrap();
        assert_eq!(Engine::from(rng.clone()), decode(&text));
        rng.save(path).unwrap();
        assert_eq!(std::fs::read_to_string(path).unwrap(), text);
        assert_eq!(Ranluxpp::load(path).unwrap().to_checkpoint(), text);
    }
    assert_refused(
        Ranluxpp::from_checkpoint(version_1("james")),
        "of james, not",
    );
}
