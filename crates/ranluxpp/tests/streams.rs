//! Keyed streams: the encoding, its limits, and the ways to reach a child.

mod common;

use std::collections::HashSet;
use std::mem::MaybeUninit;

use common::{big, wide};
use num_bigint::BigUint;
use ranluxpp::{Engine, EngineKind, Luxury, Ranluxpp, Stream, U576, internal};
use sha2::{Digest, Sha256};

/// Keys on both sides of every change of class.
const KEYS: [u64; 13] = [
    0,
    1,
    3,
    4,
    15,
    16,
    255,
    256,
    65535,
    65536,
    (1 << 32) - 1,
    1 << 32,
    u64::MAX,
];

/// The index as docs/streams.md defines it.
fn documented_index(seed: u128, keys: &[u64]) -> BigUint {
    let (mut index, mut start) = (BigUint::from(seed), 128);
    for &key in keys {
        let class = (0..6)
            .find(|class| u128::from(key) >> (2 << class) == 0)
            .unwrap();
        index += (BigUint::from(key) * 2_u8 + 1_u8) << (start + class);
        start += class + 1 + (2 << class);
    }
    index
}

fn stream(seed: impl Into<U576>) -> Stream {
    Stream::with_luxury(seed.into(), Luxury::DEFAULT).unwrap()
}

#[test]
fn different_paths_have_different_indices() {
    let mut paths = vec![vec![]];
    for depth in 0..3 {
        let parents: Vec<_> = paths
            .iter()
            .filter(|path| path.len() == depth)
            .cloned()
            .collect();
        paths.extend(
            parents
                .iter()
                .flat_map(|path| KEYS.map(|key| [&path[..], &[key]].concat())),
        );
    }
    let mut seen = HashSet::new();
    for seed in [0, 1, u128::MAX] {
        for path in &paths {
            let keyed = stream(seed).descendant(path).unwrap();
            assert_eq!(big(keyed.index()), documented_index(seed, path));
            assert!(seen.insert(keyed.index()), "{keyed:?}");
            assert!(keyed.keys().eq(path.iter().copied()) && keyed.seed() == seed.into());
            assert!(keyed.index().bits() < 448 && !keyed.is_hashed());
        }
    }
}

#[test]
fn the_documented_example_keeps_its_index() {
    let index = Stream::new(7).descendant(&[3, 17, 4]).unwrap().index();
    assert_eq!(
        format!("{index:x}"),
        "4846700000000000000000000000000000007"
    );
}

#[test]
fn a_keyed_stream_starts_where_its_index_says() {
    for luxury in [
        Luxury::DEFAULT,
        Luxury::LEVEL_2,
        Luxury::from_p(65536).unwrap(),
        Luxury::PRIMITIVE,
    ] {
        let mut keyed = Stream::with_luxury(u128::MAX, luxury).unwrap();
        for key in [u64::MAX, 0, 70_000, 1 << 40, 9] {
            keyed = keyed.child(key).unwrap();
            let mut jumped = Ranluxpp::from(Stream::with_luxury(0, luxury).unwrap());
            jumped.jump_blocks(wide(&(big(keyed.index()) << 96)));
            assert_eq!(Ranluxpp::from(keyed), jumped);
            assert_eq!(
                Ranluxpp::from(Stream::with_luxury(keyed.index(), luxury).unwrap()),
                jumped
            );
        }
    }
}

#[test]
fn consecutive_children_are_the_single_ones() {
    for luxury in [Luxury::DEFAULT, Luxury::PRIMITIVE] {
        let parent = Stream::with_luxury(3, luxury).unwrap().child(8).unwrap();
        // The powers of two carry from each bit of the index to the next.
        for key in KEYS.into_iter().chain((0..64).map(|bit| 1 << bit)) {
            let keys = key.saturating_sub(3)..key.saturating_add(4);
            let singles = keys.clone().map(|key| parent.child(key).unwrap());
            assert!(parent.children(keys).unwrap().eq(singles));
        }
        assert_eq!(parent.children(5..5).unwrap().count(), 0);
    }
}

/// Few rows take no tables and many take several. Some follow their sibling, or repeat the row before.
#[test]
fn children_of_any_keys_are_the_single_ones() {
    let mut choices = Ranluxpp::new(30);
    let luxuries = [Luxury::DEFAULT, Luxury::LEVEL_4, Luxury::PRIMITIVE];
    for (count, luxury) in [0, 1, 31, 40, 3000]
        .into_iter()
        .flat_map(|n| luxuries.map(|l| (n, l)))
    {
        let parent = Stream::with_luxury(u128::MAX, luxury)
            .unwrap()
            .child(9)
            .unwrap();
        for widths in [[0, 0, 0], [0, 3, 1], [2, 20, 4], [64, 64, 64]] {
            let mut rows: Vec<[u64; 3]> = Vec::new();
            while rows.len() < count {
                let row = widths.map(|bits| {
                    let bits = choices.next_in_range(bits / 2..=bits).unwrap();
                    choices.next_u64().unbounded_shr(64 - bits)
                });
                let steps = [0, 1, 2, 2]
                    .into_iter()
                    .take(choices.next_in_range(1..=4).unwrap());
                rows.extend(steps.map(|step| [row[0], row[1], row[2].wrapping_add(step)]));
            }
            rows.truncate(count);
            let children: Vec<_> = parent.children(&rows[..]).unwrap().collect();
            assert_eq!(children.len(), count);
            // The primitive multiplier's single descendants are slow.
            let step = if luxury.p().is_some() {
                1
            } else {
                1 + count / 50
            };
            for (child, row) in children.iter().zip(&rows).step_by(step) {
                assert_eq!(
                    *child,
                    parent.descendant(row).unwrap(),
                    "{row:?} of {count}"
                );
            }
        }
    }
    let parent = Stream::new(1).descendant(&[u64::MAX; 4]).unwrap();
    let error = parent.children(&[5, 6, 1 << 40, 7][..]).err().unwrap();
    assert!(
        error.to_string().contains("in row 2 does not fit"),
        "{error}"
    );
    let last = Stream::new(1)
        .children(u64::MAX - 1..=u64::MAX)
        .unwrap()
        .last();
    assert_eq!(last, Stream::new(1).child(u64::MAX).ok());
}

/// Children and siblings have a shorter way to their states than the seed that is their index.
#[test]
fn engines_that_start_in_place_are_those_of_their_index() {
    let cases = [
        (EngineKind::Ranluxpp, Luxury::DEFAULT),
        (EngineKind::Ranluxpp, Luxury::from_p(65535).unwrap()),
        (EngineKind::RanluxppPrimitive, Luxury::PRIMITIVE),
        (EngineKind::RootRanluxpp, Luxury::DEFAULT),
        (EngineKind::ClhepRanluxpp, Luxury::DEFAULT),
    ];
    for ((kind, luxury), hashed) in cases.into_iter().flat_map(|c| [(c, false), (c, true)]) {
        let mut parent = Stream::with_luxury(u128::MAX, luxury).unwrap();
        if hashed {
            parent = parent.hashed_child(b"run");
        }
        let mut engine = Engine::from_stream(kind, &parent).unwrap();
        let compare = |engine: &mut Engine, expected: Stream, draws: usize| {
            let made = Engine::from_stream(kind, &expected).unwrap();
            assert_eq!(format!("{engine:?}"), format!("{made:?}"));
            let raw = Stream::with_luxury(expected.index(), luxury).unwrap();
            let mut raw = Engine::from_stream(kind, &raw).unwrap();
            for draw in 0..draws {
                assert_eq!(engine.next_f64(), raw.next_f64(), "{expected:?}");
                assert!(draw < 200 || engine.next_u32() == raw.next_u32());
            }
        };
        // The keys come to lie at every offset in the index's limbs and the exponent's digits.
        for (depth, &key) in (0..80).zip(KEYS[..12].iter().cycle()) {
            let (place, child) = (&mut MaybeUninit::uninit(), parent.child(key).unwrap());
            let written = internal::write_descendant(&engine, &child, place);
            compare(written, child, 5 * depth);
            written.next_sibling().unwrap();
            compare(written, parent.child(key + 1).unwrap(), 401 - 5 * depth);
            (engine, parent) = (written.clone(), parent.child(depth as u64 % 4).unwrap());
        }
    }
}

/// Each path grows until it is full, so its last key comes to lie at every height of the index.
#[test]
fn children_and_siblings_agree_with_descendants_up_to_the_longest_path() {
    let mut choices = Ranluxpp::new(27);
    let kinds = EngineKind::ALL.iter().filter(|kind| kind.has_keys());
    for (&kind, _) in kinds.flat_map(|kind| std::iter::repeat(kind).zip(0..12)) {
        let root = Engine::new(kind, choices.next_u64(), None).unwrap();
        let (mut keys, mut parent) = (Vec::new(), root.clone());
        while parent.descendant(&[0]).is_ok() {
            let key = KEYS[choices.next_in_range(0..KEYS.len() - 1).unwrap()];
            let path = |last| [&keys[..], &[last]].concat();
            let Ok(child) = parent.descendant(&[key]) else {
                continue;
            };
            let fresh = |engine: &Engine| Engine::new(kind, engine.stream().unwrap().index(), None);
            assert_eq!(child, root.descendant(&path(key)).unwrap());
            assert!(!kind.name().starts_with("ranluxpp") || child == fresh(&child).unwrap());
            let mut sibling = child.clone();
            let moved = sibling.next_sibling();
            let expected = root.descendant(&path(key + 1));
            assert_eq!(moved.is_ok(), expected.is_ok(), "{kind} {keys:?} {key}");
            let expected = expected.as_ref().unwrap_or(&child);
            assert_eq!((&sibling, sibling.stream()), (expected, expected.stream()));
            (keys, parent) = (path(key), child);
        }
    }
}

#[test]
fn a_sibling_that_does_not_exist_changes_nothing() {
    for kind in [EngineKind::Ranluxpp, EngineKind::RootRanluxpp] {
        for (keys, cause) in [
            (&[][..], "no key"),
            (&[7, u64::MAX], "no larger"),
            (&[3; 106], "key 4 needs 6 bits and 4 are left"),
        ] {
            let mut engine = Engine::new(kind, 1, None)
                .unwrap()
                .descendant(keys)
                .unwrap();
            engine.next_f64();
            let before = format!("{engine:?}");
            let error = engine.next_sibling().unwrap_err();
            assert!(error.to_string().contains(cause), "{error}");
            assert_eq!(format!("{engine:?}"), before);
        }
    }
}

#[test]
fn children_do_not_depend_on_what_was_drawn() {
    let mut parent = Ranluxpp::new(4);
    let child = parent.child(2).unwrap();
    parent.fill_f64(&mut [0.0; 1000]);
    assert_eq!(parent.child(2).unwrap(), child);
    assert_eq!(
        child.child(6).unwrap(),
        Stream::new(4).descendant(&[2, 6]).unwrap().into()
    );

    for &kind in EngineKind::ALL {
        let mut engine = Engine::new(kind, 4, None).unwrap();
        engine.next_f64();
        if kind.has_keys() {
            let index = wide(&documented_index(4, &[2, 6]));
            assert_eq!(engine.descendant(&[2, 6]), Engine::new(kind, index, None));
            let hashed = engine.stream().unwrap().hashed_child(b"x");
            assert_eq!(
                engine.hashed_child(b"x"),
                Engine::from_stream(kind, &hashed)
            );
        } else {
            assert!(
                engine
                    .descendant(&[2])
                    .unwrap_err()
                    .to_string()
                    .contains("has no keyed streams")
            );
            assert!(Engine::from_stream(kind, &Stream::new(4)).is_err());
        }
    }
    assert!(Engine::from_stream(EngineKind::RanluxppPrimitive, &Stream::new(4)).is_err());
}

#[test]
fn paths_that_do_not_fit_are_refused() {
    let root = stream(u128::MAX);
    let four = root.descendant(&[u64::MAX; 4]).unwrap();
    assert!(four.child(u32::MAX.into()).is_ok());
    let message = four.child(1 << 32).unwrap_err().to_string();
    assert!(
        message.contains("key 4294967296 needs 70 bits and 39 are left"),
        "{message}"
    );
    assert!(four.children(0..(1 << 32) + 1).is_err());
    assert!(root.descendant(&[3; 106]).is_ok() && root.descendant(&[0; 107]).is_err());

    let raw = stream(wide(&(BigUint::from(1_u8) << 128)));
    assert!(
        raw.child(0)
            .unwrap_err()
            .to_string()
            .contains("takes no keys")
    );
    assert_eq!(raw.descendant(&[]), Ok(raw));
}

#[test]
fn hashed_streams_lie_apart_and_nest_to_any_depth() {
    let parent = Stream::new(1).child(2).unwrap();
    let mut index = big(parent.index()).to_bytes_le();
    index.resize(56, 0);
    let digest = Sha256::digest([b"ranluxpp hashed stream 1", &index[..], b"label"].concat());
    let expected = BigUint::from_bytes_le(&digest[..16]) + (BigUint::from(1_u8) << 447);
    let hashed = parent.hashed_child(b"label");
    assert_eq!(big(hashed.index()), expected);
    assert_eq!(Ranluxpp::from(hashed), stream(hashed.index()).into());

    let (mut deep, mut seen) = (hashed, HashSet::new());
    for _ in 0..200 {
        deep = deep.descendant(&[u64::MAX; 4]).unwrap().hashed_child(b"");
        assert!(deep.is_hashed() && deep.index().bits() == 448 && seen.insert(deep.index()));
    }
}
