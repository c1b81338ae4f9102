//! States as people have them, after Windows, an editor, Fortran or a script.

use ranluxpp::EngineKind;
use ranluxpp::state::{self, Format};

use crate::support::{after, assert_refused, checkpoint, data, decode, recorded, sample_text};

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

fn as_editors_save(text: &str) -> Vec<Vec<u8>> {
    let windows = text.replace('\n', "\r\n");
    let marked = format!("\u{feff}{windows}");
    vec![
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        marked.into(),
        format!("{windows}\x1a").into(),
        windows.into(),
        text.replace('\n', "\r").into(),
        text.trim_end().into(),
        format!("\n \n{}\n", text.replace('\n', " \t\n\n  ")).into(),
        text.replace(' ', "\t").into(),
        text.replace(' ', "\u{a0} ").into(),
    ]
}

#[test]
fn a_checkpoint_survives_editors() {
    for kind in [EngineKind::Ranluxpp, EngineKind::James, EngineKind::Swb16] {
        let text = checkpoint(&after(kind, 30));
        for bytes in as_editors_save(&text) {
            assert_eq!(checkpoint(&decode(bytes)), text);
        }
    }
}

#[test]
fn other_text_states_survive_editors_and_scripts() {
    for case in recorded().iter().filter(|case| case.format != Format::Gsl) {
        let text = str::from_utf8(&case.bytes).unwrap();
        let words: Vec<&str> = text.split_whitespace().collect();
        let as_floats = |print: fn(f64) -> String| {
            let float = |word: &&str| word.parse().map_or(word.to_string(), print) + " ";
            words.iter().map(float).collect::<String>()
        };
        let printed = [
            words.join(","),
            as_floats(|number| format!("{number:.18e}").replace('e', "e+0")),
            as_floats(|number| format!("{number:.1}")),
            words.join(";\n"),
            format!("[{}]", words.join(", ")),
            format!("{{{},}}", words.join(",\n")),
            format!("\"{}\"", words.join("\",\"")),
            format!("# run 7\n{}  # 12 hours", words.join(" ")),
        ];
        let latin1 = [b"# L\xfcscher\n", text.as_bytes()].concat();
        let forms = as_editors_save(text)
            .into_iter()
            .chain(printed.map(Vec::from));
        for bytes in forms.chain([latin1]) {
            let (engine, format) = state::decode(&bytes, None, Some(case.kind)).unwrap();
            assert_eq!(state::encode(&engine, format).unwrap(), case.bytes);
        }
    }
}

#[test]
fn fortran_columns_may_touch() {
    let cases = [
        ("james.cernlib.after-1001.txt", 8, 25),
        ("james.cernlib.after-1001.txt", 8, 10),
        ("james-p75.cernlib.after-120.txt", 9, 8),
        ("ranlxs.luscher-3.4.after-480.txt", 8, 9),
    ];
    for (name, width, per_line) in cases {
        let text = sample_text(name);
        let columns: Vec<_> = text
            .split_whitespace()
            .map(|word| format!("{word:>width$}"))
            .collect();
        let lines: Vec<_> = columns
            .chunks(per_line)
            .map(|line| line.concat() + "\r\n")
            .collect();
        assert_eq!(decode(lines.concat()), decode(&text), "{name}");
    }
    // A list without a blank: the longest last integer fills an I11 column.
    let mut engine = ranluxpp::Engine::new(EngineKind::James, 1, Some(2000)).unwrap();
    while state::to_integers(&engine, Format::Cernlib).unwrap()[24] > 0 {
        engine.next_f32();
    }
    let integers = state::to_integers(&engine, Format::Cernlib).unwrap();
    let line: String = integers
        .iter()
        .map(|number| format!("{number:11}"))
        .collect();
    assert_eq!(decode(line), engine);
}

#[test]
fn clhep_states_load_in_each_form_that_clhep_writes() {
    let status = sample_text("clhep-ranlux.clhep.after-1001.txt");
    let forms = [
        format!("RanluxEngine-begin\n{status}"),
        status.replace("Uvec\n", ""),
        format!("{status}RANDFLAT staticRandomInt: 0    staticFirstUnusedBit: 0\n"),
        format!("{status}RANDGAUSS NO_CACHED_GAUSSIAN: 0 \n"),
        // A luxury of -1, which CLHEP records although it does not use it.
        status.replace("\n4\n365", "\n18446744073709551615\n365"),
    ];
    for form in forms {
        assert_ne!(form, status);
        assert_eq!(decode(form), decode(&status));
    }
    let status = sample_text("clhep-ranluxpp.clhep.after-1001.txt");
    assert_eq!(
        decode(status.replace("RanluxppEngine-begin", "")),
        decode(&status)
    );
}

#[test]
fn clheps_old_layout_loads_unless_it_has_lost_digits() {
    let old = std::fs::read_to_string(data("clhep-fractions.conf")).unwrap();
    let mut engine = decode(&old);
    let tagged = format!("RanluxEngine-begin {old} RanluxEngine-end\n");
    assert_eq!(decode(tagged), engine);
    // CLHEP's own next number from this file.
    assert_eq!(engine.next_f32(), 0.230_862_26);

    let refused =
        |text: String, cause| assert_refused(state::decode(text.as_ref(), None, None), cause);
    refused(
        old.replace("0.00028079748153686523", "0.0002808"),
        "'0.0002808' is not a multiple",
    );
    refused(
        old.replace("0.5364677906036377", "1.5"),
        "outside the range",
    );
    refused(old.replace("3 199", "3"), "found 30 numbers");
    refused(old.replace("18 4", "18 5"), "the index j is 5");
}

#[test]
fn the_old_layout_of_any_position_is_the_same_state_as_its_vector() {
    for count in 0..200 {
        let engine = after(EngineKind::ClhepRanlux, count);
        let vector = String::from_utf8(state::encode(&engine, Format::Clhep).unwrap()).unwrap();
        let fields = vector.lines().skip(2).enumerate();
        let fields = fields.map(|(index, field)| match index {
            0..24 | 26 => format!(" {:e}", field.parse::<f64>().unwrap() / 16_777_216.0),
            _ => format!(" {field}"),
        });
        assert_eq!(
            decode(format!("-7{}", fields.collect::<String>())),
            decode(vector)
        );
    }
}

#[test]
fn half_a_character_is_not_overlooked() {
    let text = sample_text("std-ranlux24.libstdc++.after-1001.txt");
    let mut bytes = utf16(&format!("\u{feff}{}", text.trim_end()), u16::to_be_bytes);
    bytes.pop();
    assert_refused(state::decode(&bytes, None, None), "not a decimal integer");
}

#[test]
fn utf16_without_a_mark_is_refused_with_the_cause() {
    let text = sample_text("james.cernlib.after-1001.txt");
    for unit in [u16::to_le_bytes, u16::to_be_bytes] {
        for format in [None, Some(Format::Cernlib)] {
            let decoded = state::decode(&utf16(&text, unit), format, None);
            assert_refused(decoded, "UTF-16 with a byte-order mark");
        }
    }
}
