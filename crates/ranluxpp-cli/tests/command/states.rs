//! Checkpoints and other programs' states, through `generate` and `state`.

use std::fs;

use ranluxpp::{EngineKind, Kernel};

use crate::support::{Case, Scratch, recorded, stderr};

fn with_recorded_state(name: &str) -> Scratch {
    let scratch = Scratch::new();
    fs::copy(recorded(&format!("states/{name}")), scratch.path("theirs")).unwrap();
    scratch
}

#[test]
fn the_recorded_states_continue_on_every_kernel() {
    for case in Case::all("states/index.jsonl") {
        let scratch = with_recorded_state(case.field("file"));
        let format = format!("--state-format {}", case.field("format"));
        for kernel in Kernel::available() {
            let kernel = kernel.name();
            case.check(
                &scratch,
                &format!("{format} --load-state theirs --kernel {kernel}"),
            );
        }
        let (call, seeding) = (case.call(), case.seeding());
        scratch.run(&format!(
            "{call} {seeding} {format} --count 0 --save-state ours"
        ));
        case.check(&scratch, &format!("{format} --load-state ours"));
    }
}

#[test]
fn a_state_converts_to_a_checkpoint_and_back() {
    for case in Case::all("states/index.jsonl") {
        let scratch = with_recorded_state(case.field("file"));
        let (engine, format) = (case.field("engine"), case.field("format"));
        scratch.run(&format!(
            "state convert theirs ours --from {format} --engine {engine}"
        ));
        case.check(&scratch, "--load-state ours --state-format ranluxpp");
        scratch.run(&format!("state convert ours ours --to {format}"));
        case.check(
            &scratch,
            &format!("--load-state ours --state-format {format}"),
        );
    }
}

#[test]
fn a_run_in_pieces_is_the_run_in_one() {
    let scratch = Scratch::new();
    for kind in EngineKind::ALL {
        for number in ["f64", "bytes"] {
            let start = format!("generate --type {number} --engine {kind} --seed 5");
            let resume = format!("generate --type {number} --load-state s --save-state s");
            let mut pieces = scratch.run(&format!("{start} --count 7 --save-state s"));
            for count in [0, 1, 500] {
                pieces.extend(scratch.run(&format!("{resume} --count {count}")));
            }
            assert_eq!(
                pieces,
                scratch.run(&format!("{start} --count 508")),
                "{kind} {number}"
            );
            let skipped = scratch.run(&format!("{resume} --skip 2 --count 3"));
            assert_eq!(
                skipped,
                scratch.run(&format!("{start} --skip 510 --count 3"))
            );
        }
    }
}

#[test]
fn a_checkpoint_depends_on_neither_threads_nor_kernel() {
    let scratch = Scratch::new();
    for source in [
        "--seed 1 --key 2",
        "--engine james --seed 1",
        "--engine clhep-ranluxpp --seed 0",
    ] {
        let call = format!("generate {source} --count 300007 --format binary");
        scratch.run(&format!("{call} --save-state one --kernel portable"));
        scratch.run(&format!("{call} --save-state three --threads 3"));
        assert_eq!(scratch.read("one"), scratch.read("three"), "{source}");
    }
}

#[test]
fn a_state_is_saved_as_it_was_loaded_unless_a_format_is_named() {
    let scratch = with_recorded_state("james.cernlib.after-1001.txt");
    let format_of = |file: &str| {
        scratch
            .text(&format!("state show {file}"))
            .lines()
            .next()
            .map(str::to_owned)
    };
    scratch.run("generate --load-state theirs --save-state theirs --count 3");
    assert!(format_of("theirs").unwrap().ends_with(" cernlib"));
    scratch.run("state convert theirs ours");
    assert!(format_of("ours").unwrap().ends_with(" ranluxpp"));
    scratch.run("generate --load-state ours --save-state back --state-format cernlib --count 0");
    assert_eq!(scratch.read("back"), scratch.read("theirs"));
}

#[test]
fn show_describes_a_checkpoint() {
    let scratch = Scratch::new();
    scratch.run("generate --engine root-ranluxpp --seed 98765 --key 4321 --count 1 --save-state s");
    let description = scratch.text("state show s");
    for fact in ["root-ranluxpp", "98765", "4321", "2048"] {
        assert!(description.contains(fact), "{description}");
    }
}

#[test]
fn an_ambiguous_file_gets_the_flag_that_settles_it() {
    let scratch = with_recorded_state("ranlxd.luscher-3.4.after-1001.txt");
    scratch.fails(
        "generate --load-state theirs --count 1",
        2,
        &["theirs", "--engine"],
    );
    let scratch = with_recorded_state("std-ranlux24.libc++.after-0.txt");
    scratch.fails("state show theirs", 2, &["--engine or --state-format"]);
    scratch.fails("state convert theirs ours", 2, &["--engine or --from"]);
    scratch.run("state show theirs --state-format libc++");
}

#[test]
fn a_cut_cxx_state_is_not_taken_for_a_base_engine() {
    let scratch = with_recorded_state("std-ranlux24.libstdc++.after-1001.txt");
    let whole = String::from_utf8(scratch.read("theirs")).unwrap();
    let numbers: Vec<_> = whole.split_whitespace().collect();
    for (kept, flag) in [(25, ""), (26, " --state-format libstdc++")] {
        scratch.write("cut", numbers[..kept].join(" "));
        scratch.fails(
            &format!("generate --load-state cut --count 1{flag}"),
            2,
            &["lost its last numbers", "give --engine"],
        );
    }
}

#[test]
fn luschers_104_integers_load_from_an_array_of_105() {
    let scratch = with_recorded_state("ranlxd.luscher-3.4.after-1001.txt");
    scratch.write(
        "array",
        [&scratch.read("theirs")[..], b"\n-858993460\n"].concat(),
    );
    let next = |file| {
        scratch.run(&format!(
            "generate --engine ranlxd --load-state {file} --count 99"
        ))
    };
    assert_eq!(next("array"), next("theirs"));
}

#[test]
fn a_refused_call_leaves_numbers_and_states_alone() {
    let scratch = Scratch::new();
    scratch.run("generate --seed 1 --count 1 --save-state s");
    let saved = scratch.read("s");
    scratch.write("out", "precious");
    scratch.write("cut", &saved[..saved.len() / 2]);
    scratch.write("huge", vec![b' '; (1 << 20) + 1]);
    fs::hard_link(scratch.path("s"), scratch.path("link")).unwrap();
    let calls: &[(&str, i32, &[&str])] = &[
        (
            "--output out --load-state s --seed 1",
            2,
            &["--load-state", "--seed"],
        ),
        (
            "--output out --load-state s --key 1",
            2,
            &["--load-state", "--key"],
        ),
        (
            "--output out --load-state s --luxury 24",
            2,
            &["--load-state", "--luxury"],
        ),
        ("--output out --load-state s --engine james", 2, &["james"]),
        (
            "--output out --load-state s --state-format gsl",
            2,
            &["gsl"],
        ),
        ("--output out --load-state cut --save-state s", 2, &["cut"]),
        ("--output out --load-state huge", 2, &["huge", "1 MiB"]),
        ("--output out --load-state missing", 1, &["missing"]),
        (
            "--output out --save-state no/such/file",
            1,
            &["no/such/file"],
        ),
        (
            "--output out --save-state s --state-format gsl",
            2,
            &["gsl", "ranluxpp"],
        ),
        (
            "--output out --save-state s --state-format cernlib --engine james --type bytes",
            2,
            &["cernlib"],
        ),
        (
            "--output out --state-format gsl",
            2,
            &["--load-state", "--save-state"],
        ),
        (
            "--output out --save-state ./out",
            2,
            &["--save-state", "a file each"],
        ),
        (
            "--output new --save-state ./new",
            2,
            &["--save-state", "a file each"],
        ),
        (
            "--output link --load-state s",
            2,
            &["--load-state", "a file each"],
        ),
        ("--output no/such/file --save-state s", 1, &["no/such/file"]),
    ];
    for (flags, status, words) in calls {
        scratch.fails(&format!("generate --count 1 {flags}"), *status, words);
    }
    scratch.fails("generate --save-state s", 2, &["--save-state", "--count"]);
    scratch.fails("state convert s out --to cernlib", 2, &["cernlib"]);
    scratch.fails("state convert cut out", 2, &["cut"]);
    assert_eq!(scratch.read("out"), b"precious");
    assert_eq!(scratch.read("s"), saved);
    assert_eq!(fs::read_dir(scratch.path(".")).unwrap().count(), 5);
}

#[cfg(target_os = "linux")]
#[test]
fn no_checkpoint_claims_numbers_that_were_not_written() {
    use crate::support::assert_failure;
    use crate::system::{full_disk, on_a_small_disk};

    let scratch = Scratch::new();
    scratch.run("generate --seed 1 --count 1 --save-state s");
    let saved = scratch.read("s");
    for threads in [1, 2] {
        let call =
            format!("generate --load-state s --save-state s --count 1e6 --threads {threads}");
        let output = scratch.command(&call).stdout(full_disk()).output().unwrap();
        assert_failure(&output, 1, &["No space left", "not saved to s"]);

        let output = on_a_small_disk(&scratch, &format!("{call} --output out"));
        assert_failure(&output, 1, &["cannot write to out", "not saved to s"]);

        let mut child = scratch.command(&call).spawn().unwrap();
        drop(child.stdout.take());
        let output = child.wait_with_output().unwrap();
        assert_failure(&output, 1, &["closed the pipe", "not saved to s"]);
        assert_eq!(scratch.read("s"), saved);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_redirect_takes_the_numbers_or_the_state_but_not_both() {
    let scratch = Scratch::new();
    let redirected = |call: &str| {
        let file = fs::File::create(scratch.path("out")).unwrap();
        scratch.command(call).stdout(file).output().unwrap()
    };
    let output = redirected("generate --seed 1 --count 1 --save-state out");
    crate::support::assert_failure(&output, 2, &["a file each"]);
    redirected("generate --seed 1 --count 0 --save-state /proc/self/fd/1");
    let resumed = scratch.run("generate --load-state out --count 3");
    assert_eq!(resumed, scratch.run("generate --seed 1 --count 3"));
}

#[test]
fn what_follows_a_clhep_state_is_kept_or_its_loss_is_reported() {
    let cached = "RANDGAUSS CACHED_GAUSSIAN: Uvec 0.9455 1072579997 3737416837\n\
                  RANDFLAT staticRandomInt: 0    staticFirstUnusedBit: 0\n";
    for engine in ["clhep-ranlux", "clhep-ranluxpp"] {
        let scratch = with_recorded_state(&format!("{engine}.clhep.after-1001.txt"));
        let with_cache = |name| [&scratch.read(name), cached.as_bytes()].concat();
        let warning = |call| stderr(&scratch.command(call).output().unwrap());
        scratch.write("run.rndm", with_cache("theirs"));

        for file in ["theirs", "run.rndm"] {
            scratch.run(&format!(
                "generate --load-state {file} -n 7 --save-state {file}"
            ));
        }
        assert_eq!(scratch.read("run.rndm"), with_cache("theirs"));
        assert_eq!(warning("state convert run.rndm copy --to clhep"), "");
        assert_eq!(scratch.read("copy"), with_cache("theirs"));

        assert_eq!(warning("state convert theirs plain"), "");
        assert!(warning("state convert run.rndm lost").contains("CACHED_GAUSSIAN"));
        assert_eq!(scratch.read("lost"), scratch.read("plain"));
    }
}

#[test]
fn the_counts_of_children_and_jumps_are_shown_and_saved_again() {
    for (name, lines, shown) in [
        (
            "ranluxpp.keyed",
            "spawned 4\nnamed 17\n",
            "spawned: 4 named: child 17,",
        ),
        ("james", "jumps 1\n", "jumps: 1 of 2^64 blocks"),
    ] {
        let scratch = Scratch::new();
        let sample = recorded(&format!("checkpoints/v2/{name}.txt"));
        fs::copy(sample, scratch.path("run")).unwrap();
        scratch.run("generate --load-state run --count 1000 --save-state run");
        let saved = String::from_utf8(scratch.read("run")).unwrap();
        assert!(saved.contains(lines), "{saved}");
        let text = scratch.text("state show run");
        let words: Vec<_> = text.split_whitespace().collect();
        assert!(words.join(" ").contains(shown), "{text}");
    }
}
