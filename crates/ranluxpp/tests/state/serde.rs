use ranluxpp::{CompactRanluxpp, Engine, EngineKind, Luxury, Ranluxpp, Stream};

use crate::support::{after, checkpoint, data, future};

#[test]
fn an_engine_is_the_text_of_its_checkpoint() {
    for &kind in EngineKind::ALL {
        let engine = after(kind, 30);
        let value = serde_json::to_value(&engine).unwrap();
        assert_eq!(value, checkpoint(&engine));
        let resumed: Engine = serde_json::from_value(value).unwrap();
        assert_eq!(future(&resumed), future(&engine));
    }
}

#[test]
fn generators_resume_inside_other_values() {
    let mut generators = vec![Ranluxpp::new(1), Ranluxpp::new(1).child(2).unwrap()];
    generators[1].next_f32();
    let json = serde_json::to_string(&generators).unwrap();
    let resumed: Vec<Ranluxpp> = serde_json::from_str(&json).unwrap();
    assert_eq!(resumed, generators);
    assert_eq!(resumed[1].stream(), generators[1].stream());
}

#[test]
fn a_wrong_value_is_refused_with_its_cause() {
    let json = serde_json::to_string(&after(EngineKind::James, 3)).unwrap();
    let error = serde_json::from_str::<Ranluxpp>(&json).unwrap_err();
    assert!(error.to_string().contains("james"), "{error}");
    let error = serde_json::from_str::<Engine>(&json.replace("used 3", "used 4")).unwrap_err();
    assert!(error.to_string().contains("checksum"), "{error}");
}

#[test]
fn a_compact_generator_resumes_at_every_offset() {
    for luxury in [Luxury::LEVEL_2, Luxury::PRIMITIVE] {
        let mut steady = CompactRanluxpp::from(Stream::with_luxury(5, luxury).unwrap());
        let mut stopping = steady.clone();
        for _ in 0..25 {
            stopping = serde_json::from_str(&serde_json::to_string(&stopping).unwrap()).unwrap();
            assert_eq!(stopping.next_f64(), steady.next_f64());
        }
    }
    let read = |json| serde_json::from_str::<CompactRanluxpp>(json);
    assert_eq!(
        read(r#"[2048, "0x1", 11]"#).unwrap(),
        CompactRanluxpp::new(0)
    );
    for json in [
        r#"[23, "0x1", 11]"#,
        r#"[24, "0x0", 11]"#,
        r#"[24, "0x1", 12]"#,
    ] {
        assert!(read(json).is_err(), "{json}");
    }
}

/// The text that stands for an `Engine` or a `Ranluxpp` is that release's checkpoint.
#[cfg(feature = "rand_core")]
#[test]
fn what_release_0_1_1_stored_goes_on() {
    macro_rules! next {
        ($type:ty, $stored:expr) => {{
            let mut generator: $type = serde_json::from_value($stored).unwrap();
            let mut pair = || {
                [
                    rand::Rng::next_u64(&mut generator),
                    generator.next_f64().to_bits(),
                ]
            };
            (0..15).flat_map(|_| pair()).collect::<serde_json::Value>()
        }};
    }

    let lines = std::fs::read_to_string(data("stored-by-0.1.1.jsonl")).unwrap();
    assert_eq!(lines.lines().count(), 30);
    for line in lines.lines() {
        let sample: serde_json::Value = serde_json::from_str(line).unwrap();
        let stored = sample["stored"].clone();
        let next = match sample["type"].as_str().unwrap() {
            "Engine" => next!(Engine, stored),
            "Ranluxpp" => next!(Ranluxpp, stored),
            _ => next!(CompactRanluxpp, stored),
        };
        assert_eq!(next, sample["next"], "{line}");
    }
}
