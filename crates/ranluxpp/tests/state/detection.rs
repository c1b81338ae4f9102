//! Telling the format and the engine from the content.

use ranluxpp::EngineKind;
use ranluxpp::state::{self, Format, Hint};

use crate::support::{after, assert_refused, checkpoint, pairs, recorded, sample, sample_text};

/// What each sample leaves open, worked out from the layouts.
fn open_question(name: &str) -> Option<Hint> {
    let same_length = ["-base.libstdc++", "24.libc++", "48.libc++"];
    // `ranlxd` has no level 0, and in version 3.3 its index is under 92 and under 4 modulo 8.
    let only_ranlxs = ["3.4", "3.3.after-0.", "3.3.after-480."];
    if same_length.iter().any(|part| name.contains(part)) {
        Some(Hint::Both)
    } else if name.contains("-base.libc++") {
        // Any longer C++ state begins so.
        Some(Hint::Engine)
    } else if name.starts_with("ranlxs") && only_ranlxs.iter().any(|part| name.contains(part)) {
        None
    } else if name.starts_with("ranlxd") && name.contains("after-0.") {
        // As `ranlxs` it would be inside a block, but no steps lead to these seeded windows.
        None
    } else {
        name.starts_with("ranlx").then_some(Hint::Engine)
    }
}

#[test]
fn a_sample_needs_no_hint_unless_it_is_ambiguous() {
    for case in recorded() {
        let decode = |format, kind| {
            let decoded = state::decode(&case.bytes, format, kind);
            decoded.map(|(engine, format)| (engine.kind(), format))
        };
        let right = (case.kind, case.format);
        assert_eq!(decode(None, Some(case.kind)).unwrap(), right);
        match open_question(&case.name) {
            None => assert_eq!(decode(None, None).unwrap(), right),
            hint => {
                let error = decode(None, None).expect_err(&case.name);
                assert_eq!(error.missing_hint(), hint, "{}", case.name);
                assert_refused::<()>(Err(error), case.kind.name());
            }
        }
        match decode(Some(case.format), None) {
            Ok(found) => assert_eq!(found, right),
            Err(error) if case.name.contains("-base") => {
                assert_eq!(error.missing_hint(), Some(Hint::Engine));
            }
            Err(error) => assert_eq!(
                (error.missing_hint(), open_question(&case.name)),
                (Some(Hint::Engine), Some(Hint::Engine))
            ),
        }
    }
}

#[test]
fn a_hint_is_obeyed_or_the_state_is_refused() {
    let mut accepted = 0;
    for case in recorded() {
        for (format, kind) in pairs().filter(|&pair| pair != (case.format, case.kind)) {
            if let Ok((engine, found)) = state::decode(&case.bytes, Some(format), Some(kind)) {
                assert_eq!((engine.kind(), found), (kind, format));
                assert!(
                    open_question(&case.name).is_some(),
                    "{} as {kind}",
                    case.name
                );
                accepted += 1;
            }
        }
    }
    let ambiguous = recorded()
        .into_iter()
        .filter(|case| !case.name.contains("-base.libc++"))
        .filter_map(|case| open_question(&case.name));
    assert_eq!(accepted, ambiguous.count());
}

#[test]
fn a_state_that_has_lost_its_last_numbers_is_no_other_state() {
    for (format, kind) in
        pairs().filter(|&(format, _)| !matches!(format, Format::Checkpoint | Format::Gsl))
    {
        for count in 0..30 {
            let whole = state::encode(&after(kind, count), format).unwrap();
            // A cut inside the last number is a changed digit, which these formats cannot show.
            let last_number = whole
                .trim_ascii_end()
                .iter()
                .rposition(u8::is_ascii_whitespace);
            for length in 0..=last_number.unwrap() {
                for named in [None, Some(format)] {
                    let cut = state::decode(&whole[..length], named, None);
                    assert!(cut.is_err(), "{format} {kind} {count} {length} {named:?}");
                }
            }
        }
    }
}

#[test]
fn the_beginning_of_luschers_state_is_not_taken_for_cernlibs() {
    let whole = sample_text("ranlxd.luscher-3.3.after-1001.txt");
    let cut = whole.lines().take(24).collect::<Vec<_>>().join("\n") + "\n1101";
    assert_refused(
        state::decode(cut.as_bytes(), None, None),
        "lost its last numbers",
    );
    let (engine, _) = state::decode(cut.as_bytes(), Some(Format::Cernlib), None).unwrap();
    assert_eq!(engine.kind(), EngineKind::James);
}

#[test]
fn luschers_104_integers_may_have_a_spare_after_them() {
    for kind in [EngineKind::Ranlxs, EngineKind::Ranlxd] {
        let engine = after(kind, 1001);
        for spare in [0, 7, -1, i32::MAX] {
            let mut integers = state::to_integers(&engine, Format::Luscher34).unwrap();
            integers.push(spare);
            assert_eq!(state::from_integers(&integers, kind).unwrap(), engine);
            let loaded = state::decode(format!("{integers:?}").as_bytes(), None, Some(kind));
            assert_eq!(loaded.unwrap(), (engine.clone(), Format::Luscher34));
            integers.push(spare);
            assert_refused(state::from_integers(&integers, kind), "found 106 numbers");
        }
    }
}

#[test]
fn a_wrong_hint_is_answered_with_what_the_state_is() {
    let james = sample("james.cernlib.after-120.txt");
    let gsl = sample("gsl-ranlxd2.gsl.after-60.bin");
    let ours = checkpoint(&after(EngineKind::Swb4, 1)).into_bytes();
    let (clhep, cernlib) = (Some(Format::Clhep), Some(Format::Cernlib));
    let cases = [
        (
            &james,
            clhep,
            None,
            "found a cernlib state of james, not a clhep state",
        ),
        (
            &james,
            Some(Format::Libcxx),
            None,
            "it would be a cernlib state of james",
        ),
        (
            &gsl,
            None,
            Some(EngineKind::GslRanlxd1),
            "found a gsl state of gsl-ranlxd2",
        ),
        (
            &gsl,
            cernlib,
            None,
            "found binary data, but a cernlib state is text",
        ),
        (&ours, cernlib, None, "found a ranluxpp checkpoint of swb-4"),
        (
            &ours,
            None,
            Some(EngineKind::Swb),
            "swb-4, not a state of swb",
        ),
        (
            &james,
            clhep,
            Some(EngineKind::James),
            "whose format is ranluxpp or cernlib",
        ),
    ];
    for (bytes, format, kind, cause) in cases {
        assert_refused(state::decode(bytes, format, kind), cause);
    }
}

#[test]
fn formats_go_by_their_names() {
    for &format in Format::ALL {
        assert_eq!(format.to_string().parse::<Format>().unwrap(), format);
    }
    assert_refused(
        "gls\n".parse::<Format>(),
        "choose ranluxpp, cernlib, luscher-3.3",
    );
    let engine = after(EngineKind::Ranluxpp, 0);
    assert_refused(
        state::encode(&engine, Format::Gsl),
        "cannot hold the engine ranluxpp",
    );
}
