//! What must hold for any input. docs/state-formats.md has the commands that run the targets.

use ranluxpp::state::{self, Format};
use ranluxpp::{Engine, EngineKind, NumberType};

/// Decodes `bytes`, as each engine in turn if they are ambiguous. A refusal must be one short
/// line, and an accepted engine must run, and resume from each of its formats.
pub fn check(bytes: &[u8]) {
    match state::decode(bytes, None, None) {
        Ok((engine, _)) => check_engine(&engine),
        Err(error) if error.missing_hint().is_some() => {
            let decode = |&kind| state::decode(bytes, None, Some(kind));
            let readings: Vec<_> = EngineKind::ALL.iter().flat_map(decode).collect();
            assert!(!readings.is_empty(), "{error}");
            readings.iter().for_each(|(engine, _)| check_engine(engine));
        }
        Err(error) => {
            let message = error.to_string();
            assert!(!message.contains(char::is_control) && message.len() < 1000);
        }
    }
}

fn check_engine(engine: &Engine) {
    assert!(state::describe(engine).contains(engine.kind().name()));
    let expected = future(engine);
    for &format in Format::ALL {
        let Ok(saved) = state::encode(engine, format) else {
            assert_ne!(format, Format::Checkpoint);
            continue;
        };
        let (resumed, found) = state::decode(&saved, None, Some(engine.kind())).unwrap();
        assert_eq!(found, format);
        assert_eq!(future(&resumed), expected);
    }
}

fn future(engine: &Engine) -> Vec<u64> {
    let mut engine = engine.clone();
    let mut numbers = vec![0; 30];
    engine.fill_int(&mut numbers);
    numbers.extend([engine.next_f64().to_bits(), engine.next_u64()]);
    engine.skip(NumberType::F32, 1000_u32);
    numbers.push(engine.next_f32().to_bits().into());
    // Saving a later position exercises whatever counts the state brought along.
    state::encode(&engine, Format::Checkpoint).unwrap();
    numbers
}
