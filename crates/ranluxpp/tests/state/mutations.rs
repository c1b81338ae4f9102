//! Seeded random damage. fuzz/ searches for the same faults at length.

use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use ranluxpp::state::{self, Format};
use ranluxpp::{Engine, EngineKind};

use crate::checkpoints::sealed;
use crate::support::{after, checkpoint, future, pairs};

const EDGES: [&str; 18] = [
    "0",
    "1",
    "-1",
    "2",
    "11",
    "12",
    "23",
    "24",
    "25",
    "48",
    "96",
    "255",
    "2000",
    "16777215",
    "16777216",
    "4294967295",
    "18446744073709551615",
    "",
];

fn damage_bytes(bytes: &mut Vec<u8>, random: &mut Xoshiro256PlusPlus) {
    let place = random.random_range(0..bytes.len());
    match random.random_range(0..5) {
        0 => bytes.truncate(place),
        1 => bytes.insert(place, random.random()),
        2 => drop(bytes.remove(place)),
        _ => bytes[place] ^= 1 << random.random_range(0..8),
    }
}

/// Replaces a word, most often one of the indices and counts at either end.
fn damage_word(text: &str, random: &mut Xoshiro256PlusPlus) -> String {
    let mut words: Vec<&str> = text.split_inclusive(char::is_whitespace).collect();
    let count = words.len();
    let reach = if random.random() { count } else { 7 };
    let place = (count * 8 + random.random_range(0..2 * reach) - reach) % count;
    let space = &words[place][words[place].trim_end().len()..];
    let word = format!("{}{space}", EDGES[random.random_range(0..EDGES.len())]);
    words[place] = &word;
    words.concat()
}

/// Whatever is accepted must be an engine that runs, and that saves and resumes like any other.
fn decode_soundly(bytes: &[u8], kind: Option<EngineKind>) -> Option<Engine> {
    match state::decode(bytes, None, kind) {
        Ok((engine, format)) => {
            let saved = state::encode(&engine, format).unwrap();
            let (again, _) = state::decode(&saved, Some(format), Some(engine.kind())).unwrap();
            assert!(
                future(&again) == future(&engine),
                "{}",
                bytes.escape_ascii()
            );
            Some(engine)
        }
        Err(error) => {
            let message = error.to_string();
            assert!(
                !message.contains(char::is_control) && message.len() < 500,
                "{message:?}"
            );
            None
        }
    }
}

#[test]
fn a_damaged_state_is_refused_or_sound() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(2);
    for (format, kind) in pairs() {
        let mut accepted = 0;
        for _ in 0..150 {
            let engine = after(kind, random.random_range(0..200));
            let whole = state::encode(&engine, format).unwrap();
            let mut damaged = whole.clone();
            damage_bytes(&mut damaged, &mut random);
            let outcome = decode_soundly(&damaged, random.random::<bool>().then_some(kind));
            accepted += usize::from(outcome.is_some());
            match (format, str::from_utf8(&whole)) {
                (Format::Gsl, _) | (_, Err(_)) => {}
                (Format::Checkpoint, Ok(text)) => {
                    assert!(outcome.is_none_or(|engine| checkpoint(&engine) == text));
                    // With a new checksum, the damage reaches the checks behind it.
                    let forged = sealed(&damage_word(text, &mut random));
                    accepted += usize::from(decode_soundly(forged.as_bytes(), None).is_some());
                }
                (_, Ok(text)) => {
                    let damaged = damage_word(text, &mut random);
                    accepted +=
                        usize::from(decode_soundly(damaged.as_bytes(), Some(kind)).is_some());
                }
            }
        }
        assert!(
            accepted > 0,
            "no damaged {kind} as {format} got past the parser"
        );
    }
}
