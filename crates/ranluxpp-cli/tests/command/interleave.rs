//! Each interleaving, against the streams that `generate` gives one at a time.

use crate::support::run;

/// Checks `length` bytes of turns from each stream, and a last round that is cut short.
#[track_caller]
fn check(call: &str, streams: &[&str], width: usize, length: usize) {
    let draw = |flags| run(&format!("generate {flags} --type bytes --count {length}"));
    let streams: Vec<_> = streams.iter().map(draw).collect();
    let mut expected: Vec<u8> = Vec::new();
    for start in (0..length).step_by(width) {
        for stream in &streams {
            expected.extend(&stream[start..start + width]);
        }
    }
    expected.pop();
    let output = run(&format!("interleave {call} --count {}", expected.len()));
    assert!(output == expected, "{call}");
}

#[test]
fn seeds_take_turns() {
    let seeds = ["--seed 1", "--seed 2", "--seed 3"];
    check("seeds --streams 3", &seeds, 8, 8000);
    for width in [1, 4, 5, 2048] {
        check(
            &format!("seeds --streams 3 --width {width}"),
            &seeds,
            width,
            10240,
        );
    }
    let seeds = [
        "--engine james --luxury 0 --seed 8",
        "--engine james --luxury 0 --seed 9",
    ];
    check(
        "seeds --streams 2 --engine james --luxury 0 --seed 8",
        &seeds,
        8,
        8000,
    );
}

#[test]
fn there_are_1024_streams_by_default() {
    let output = run("interleave seeds --count 8200");
    assert_eq!(
        output[8184..8192],
        run("generate --seed 1024 --type bytes --count 8")
    );
    assert_eq!(
        output[8192..],
        run("generate --seed 1 --type bytes --skip 8 --count 8")
    );
}

#[test]
fn siblings_take_turns() {
    let siblings = [
        "--seed 4 --key 7,0",
        "--seed 4 --key 7,1",
        "--seed 4 --key 7,2",
    ];
    check("siblings --streams 3 --seed 4 --key 7", &siblings, 8, 8000);
}

#[test]
fn parents_take_turns_with_their_children() {
    let family = [
        "--seed 1",
        "--seed 1 --key 0",
        "--seed 1 --key 0,0",
        "--seed 1 --key 0,1",
        "--seed 1 --key 1",
        "--seed 1 --key 1,0",
        "--seed 1 --key 1,1",
        "--seed 2",
        "--seed 2 --key 0",
    ];
    check("families --streams 9", &family, 8, 8000);
}

#[test]
fn first_blocks_take_each_seed_once() {
    let output = run("interleave first-blocks --seed 10 --count 150000");
    assert_eq!(output.len(), 150_000);
    for index in [0, 1, 1023, 1024, 2082] {
        let block = run(&format!(
            "generate --seed {} --type bytes --count 72",
            10 + index
        ));
        assert_eq!(output[72 * index..][..72], block, "{index}");
    }
    check("first-blocks --width 3", &["--seed 1", "--seed 2"], 3, 3);
}
