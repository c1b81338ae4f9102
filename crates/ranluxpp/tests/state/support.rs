use std::path::PathBuf;

use ranluxpp::state::{self, Format};
use ranluxpp::{Engine, EngineKind, NumberType};
use serde_json::Value;

pub fn data(path: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "tests", "data", path]
        .iter()
        .collect()
}

/// A state file that an original program saved.
pub fn sample(name: &str) -> Vec<u8> {
    std::fs::read(data(&format!("states/{name}"))).unwrap()
}

pub fn sample_text(name: &str) -> String {
    String::from_utf8(sample(name)).unwrap()
}

/// A sample, with what the index says of it.
pub struct Recorded {
    pub name: String,
    pub bytes: Vec<u8>,
    pub format: Format,
    pub kind: EngineKind,
    pub index: Value,
}

pub fn recorded() -> Vec<Recorded> {
    let index = sample_text("index.jsonl");
    let read = |line| {
        let index: Value = serde_json::from_str(line).unwrap();
        let name = index["file"].as_str().unwrap().to_owned();
        Recorded {
            bytes: sample(&name),
            format: index["format"].as_str().unwrap().parse().unwrap(),
            kind: index["engine"].as_str().unwrap().parse().unwrap(),
            name,
            index,
        }
    };
    let cases: Vec<_> = index.lines().map(read).collect();
    assert_eq!(cases.len(), 60);
    cases
}

/// An engine of seed 12345 at its default luxury, after `count` doubles.
pub fn after(kind: EngineKind, count: u64) -> Engine {
    let mut engine = Engine::new(kind, 12345, None).unwrap();
    engine.skip(NumberType::F64, count);
    engine
}

/// Every format with every engine that it holds.
pub fn pairs() -> impl Iterator<Item = (Format, EngineKind)> {
    let all = (Format::ALL.iter()).flat_map(|&f| EngineKind::ALL.iter().map(move |&k| (f, k)));
    all.filter(|&(format, kind)| format.supports(kind))
}

pub fn checkpoint(engine: &Engine) -> String {
    String::from_utf8(state::encode(engine, Format::Checkpoint).unwrap()).unwrap()
}

pub fn decode(bytes: impl AsRef<[u8]>) -> Engine {
    state::decode(bytes.as_ref(), None, None).unwrap().0
}

/// What an engine gives next, by every kind of draw and for more than a block of each.
pub fn future(engine: &Engine) -> Vec<u64> {
    let mut engine = engine.clone();
    let mut numbers = Vec::new();
    for _ in 0..110 {
        numbers.push(engine.next_f64().to_bits());
        numbers.push(engine.next_f32().to_bits().into());
        numbers.push(engine.next_int());
        numbers.push(engine.next_u32().into());
    }
    numbers
}

#[track_caller]
pub fn assert_refused<T>(result: Result<T, state::Error>, cause: &str) {
    let Err(error) = result else {
        panic!("accepted, but should be refused with: {cause}");
    };
    let message = error.to_string();
    assert!(message.contains(cause), "expected {cause:?} in {message:?}");
    assert!(!message.contains(char::is_control), "{message:?}");
}
