//! Other programs' states that no run can have saved.

use ranluxpp::state::{self, Format};

use crate::support::{assert_refused, recorded, sample, sample_text};

/// Decodes a text sample, as what it was, after changing its words.
fn edited(name: &str, edit: impl FnOnce(&mut Vec<String>)) -> Result<Format, state::Error> {
    let name = format!("{name}.after-1001.txt");
    let mut words = sample_text(&name)
        .split_whitespace()
        .map(String::from)
        .collect();
    edit(&mut words);
    let case = recorded()
        .into_iter()
        .find(|case| case.name == name)
        .unwrap();
    let decoded = state::decode(
        words.join(" ").as_bytes(),
        Some(case.format),
        Some(case.kind),
    );
    decoded.map(|(_, format)| format)
}

#[test]
fn a_field_out_of_range_is_named() {
    #[rustfmt::skip]
    let cases = [
        ("james.cernlib", 2, "16777216", "digit 3 of 24 is 16777216"),
        ("james.cernlib", 0, "-1", "digit 1 of 24 is -1"),
        ("james.cernlib", 24, "3001000", "index i is 0"),
        ("james.cernlib", 24, "3001025", "index i is 25"),
        ("james.cernlib", 24, "3001124", "index j is 11, but must be 10"),
        ("james.cernlib", 24, "3241024", "numbers used is 24"),
        ("james.cernlib", 24, "5001024", "luxury is 5"),
        ("james.cernlib", 24, "2001001024", "luxury is 2001"),
        ("james.cernlib", 24, "-170141183460469231731687303715884105728", "luxury is"),
        ("james.cernlib", 24, "************", "line 1: '************' is not"),
        ("james.cernlib", 24, "(3171808)", "'(3171808)' is not"),
        ("james.cernlib", 0, "1881.999", "'1881.999' is not"),
        ("ranlxs.luscher-3.3", 0, "104", "length as 104"),
        ("ranlxs.luscher-3.3", 96, "16777216", "digit 96 of 96"),
        ("ranlxs.luscher-3.3", 100, "2", "carry is 2"),
        ("ranlxs.luscher-3.3", 101, "200", "must be 109, 202 or 397"),
        ("ranlxs.luscher-3.3", 102, "12", "index ir is 12"),
        ("ranlxs.luscher-3.3", 103, "7", "index jr is 7"),
        ("ranlxs.luscher-3.4", 103, "96", "index 'is' is 96"),
        ("ranlxd.luscher-3.4", 101, "109", "must be 202 or 397"),
        ("ranlxd.luscher-3.4", 103, "48", "index 'is' is 48"),
        ("ranlxd.luscher-3.3", 104, "36", "middle of a double"),
        ("std-ranlux24.libstdc++", 24, "2", "carry is 2"),
        ("std-ranlux24.libstdc++", 25, "24", "index is 24"),
        ("std-ranlux24.libc++", 25, "24", "numbers used is 24"),
        ("std-ranlux48.libc++", 13, "12", "numbers used is 12"),
        ("std-ranlux48.libc++", 0, "281474976710656", "2^48 - 1"),
        ("std-ranlux48.libc++", 0, "2.70701E+14", "'2.70701E+14' is not"),
        ("std-ranlux48-base.libstdc++", 13, "12", "index is 12"),
        ("clhep-ranlux.clhep", 0, "MixMaxRng-begin", "'MixMaxRng-begin' starts"),
        ("clhep-ranlux.clhep", 1, "4010409557", "Ranlux64Engine"),
        ("clhep-ranlux.clhep", 1, "5", "id is 5"),
        ("clhep-ranlux.clhep", 26, "24", "index i is 24"),
        ("clhep-ranlux.clhep", 28, "2", "carry is 2"),
        ("clhep-ranlux.clhep", 31, "1977", "discards is 1977"),
        ("clhep-ranluxpp.clhep", 1, "1721393824", "must be 569952518"),
        ("clhep-ranluxpp.clhep", 2, "4294967296", "word 1 of 18"),
        ("clhep-ranluxpp.clhep", 21, "624", "bits is 624"),
        ("clhep-ranluxpp.clhep", 21, "50", "multiple of 48"),
    ];
    for (name, place, word, cause) in cases {
        assert_refused(edited(name, |words| words[place] = word.to_owned()), cause);
    }
}

#[test]
fn a_number_too_few_or_too_many_is_noticed() {
    for case in recorded() {
        let Some(name) = case.name.strip_suffix(".after-1001.txt") else {
            continue;
        };
        assert_refused(edited(name, |words| drop(words.pop())), "wrong length");
        let longer = edited(name, |words| words.extend(vec!["9999".to_owned(); 3]));
        assert_refused(longer, "wrong length");
    }
}

#[test]
fn both_fixed_points_are_refused() {
    // The places of one generator's digits and of its carry, and the bits in a digit.
    let layouts = [
        ("std-ranlux24.libstdc++", (0..24).step_by(1), 24, 24),
        ("std-ranlux48-base.libc++", (0..12).step_by(1), 12, 48),
        ("ranlxd.luscher-3.4", (3..97).step_by(4), 99, 24),
        ("clhep-ranlux.clhep", (2..26).step_by(1), 28, 24),
        ("clhep-ranluxpp.clhep", (2..20).step_by(1), 20, 32),
    ];
    for (name, digits, carry_place, bits) in layouts {
        let filled = |digit: u64, carry: u8| {
            edited(name, |words| {
                digits
                    .clone()
                    .for_each(|place| words[place] = digit.to_string());
                words[carry_place] = carry.to_string();
            })
        };
        let ones = (1 << bits) - 1;
        assert_refused(filled(0, 0), "fixed point");
        assert_refused(filled(ones, 1), "fixed point");
        // With the other carry they move on. An engine that reads blocks out has other objections.
        let is_stepped = name.starts_with("std") || name == "clhep-ranlux.clhep";
        assert!(!is_stepped || (filled(0, 1).is_ok() && filled(ones, 0).is_ok()));
    }
    for cernlib in [
        "0 ".repeat(24) + "3001024",
        "16777215 ".repeat(24) + "-3001024",
    ] {
        assert_refused(state::decode(cernlib.as_bytes(), None, None), "fixed point");
    }
}

#[test]
fn a_damaged_gsl_struct_is_refused() {
    let (int, double) = (
        |n: u32| n.to_le_bytes().to_vec(),
        |x: f64| x.to_le_bytes().to_vec(),
    );
    let cases = [
        ("ranlux", 0, int(24), "index i is 24"),
        ("ranlux", 4, int(0), "index j is 0"),
        ("ranlux", 8, int(24), "numbers used is 24"),
        ("ranlux", 12, int(200), "must be 199 or 365"),
        ("ranlux", 16, int(2), "carry is 2"),
        ("ranlux", 28, int(1), "digit 1 of 24"),
        ("ranlux", 16, vec![0; 200], "fixed point"),
        ("ranlxd2", 0, double(1.0), "double 1 of 12 is 1.0"),
        ("ranlxd2", 8, double(f64::NAN), "double 2 of 12 is NaN"),
        ("ranlxd2", 8, double(0.1), "multiple of 2^-48"),
        ("ranlxd2", 96, double(0.5), "carry"),
        ("ranlxd2", 104, int(12), "index ir is 12"),
        ("ranlxd2", 108, int(8), "index jr is 8"),
        ("ranlxd2", 112, int(12), "index ir_old is 12"),
        ("ranlxd2", 116, int(109), "must be 202 or 397"),
        ("ranlxd2", 0, vec![0; 104], "fixed point"),
        ("ranlxs1", 292, int(0), "float 24 of 24 contradicts"),
        ("ranlxs1", 304, int(24), "index 'is' is 24"),
        ("ranlxs1", 308, int(2), "index is_old is 2"),
    ];
    for (engine, offset, patch, cause) in cases {
        let mut bytes = sample(&format!("gsl-{engine}.gsl.after-1001.bin"));
        assert_refused(state::decode(&bytes[4..], None, None), "wrong length");
        bytes[offset..][..patch.len()].copy_from_slice(&patch);
        assert_refused(state::decode(&bytes, None, None), cause);
    }
}

#[test]
fn what_is_no_state_at_all_is_refused() {
    let long_word = "x".repeat(1000);
    let cases: [(&[u8], &str); 7] = [
        (b"", "empty"),
        (b"\xef\xbb\xbf \r\n", "empty"),
        (b"Uvec\n", "cut short"),
        (b"1 2 3\n", "found 3 numbers"),
        (b"1\n2\nDear reader", "line 3: 'Dear'"),
        (b"\x1f\x8b\x08\x00", "binary data"),
        (long_word.as_bytes(), "xxx...'"),
    ];
    for (bytes, cause) in cases {
        assert_refused(state::decode(bytes, None, None), cause);
    }
}
