//! The numbers that `generate` writes.

use ranluxpp::{Engine, EngineKind, Kernel, Ranluxpp, Stream};

use crate::support::{Case, Scratch, run, stderr, text};

#[test]
fn every_kernel_gives_the_recorded_streams() {
    let (scratch, cases) = (Scratch::new(), Case::all("streams.jsonl"));
    for name in Kernel::NAMES {
        if name.parse::<Kernel>().is_err() {
            println!("skipped: this CPU cannot run {name}");
            continue;
        }
        for case in &cases {
            case.check(&scratch, &format!("{} --kernel {name}", case.seeding()));
        }
    }
}

#[test]
fn the_default_is_the_papers_doubles_as_text() {
    let mut generator = Ranluxpp::new(1);
    let expected: String = (0..5)
        .map(|_| format!("{}\n", generator.next_f64()))
        .collect();
    let output = Scratch::new()
        .command("generate --seed 1 --count 5")
        .output()
        .unwrap();
    assert_eq!(stderr(&output), "");
    assert_eq!(String::from_utf8(output.stdout).unwrap(), expected);
}

#[test]
fn text_reads_back_to_the_same_bits() {
    // Seed 0 of root-ranluxpp has zeros and the least number; james has floats with long tails.
    for source in [
        "--seed 7",
        "--engine root-ranluxpp --seed 0",
        "--engine james --seed 1",
    ] {
        for number in ["f64", "f32", "int", "bytes"] {
            let call = format!("generate {source} --type {number} --count 40000 --format");
            let parse = |line: &str| match number {
                "f64" => line.parse::<f64>().unwrap().to_le_bytes().to_vec(),
                "f32" => line.parse::<f32>().unwrap().to_le_bytes().to_vec(),
                "int" => line.parse::<u64>().unwrap().to_le_bytes().to_vec(),
                _ => vec![line.parse::<u8>().unwrap()],
            };
            let parsed: Vec<u8> = text(&format!("{call} text"))
                .lines()
                .flat_map(parse)
                .collect();
            assert!(parsed == run(&format!("{call} binary")), "{call}");
        }
    }
}

#[test]
fn bytes_are_the_integers_packed_without_padding() {
    for &kind in EngineKind::ALL {
        let width = kind.int_bits() as usize / 8;
        let call = format!("generate --engine {kind} --seed 3");
        let ints = run(&format!("{call} --type int --format binary --count 500"));
        let packed: Vec<u8> = ints
            .chunks(8)
            .flat_map(|int| &int[..width])
            .copied()
            .collect();
        let bytes = run(&format!(
            "{call} --type bytes --skip 1 --count {}",
            packed.len() - 2
        ));
        assert_eq!(bytes, packed[1..packed.len() - 1], "{kind}");
    }
}

#[test]
fn npy_is_a_header_and_the_binary_numbers() {
    for (number, dtype) in [
        ("f64", "<f8"),
        ("f32", "<f4"),
        ("int", "<u8"),
        ("bytes", "|u1"),
    ] {
        for count in [0, 1234] {
            let call = format!("generate --seed 1 --type {number} --count {count} --format");
            let file = run(&format!("{call} npy"));
            assert_eq!(&file[..8], b"\x93NUMPY\x01\x00");
            let (header, data) =
                file.split_at(10 + u16::from_le_bytes([file[8], file[9]]) as usize);
            assert_eq!((header.len() % 64, header.last()), (0, Some(&b'\n')));
            assert_eq!(
                str::from_utf8(&header[10..]).unwrap().trim_end(),
                format!("{{'descr': '{dtype}', 'fortran_order': False, 'shape': ({count},), }}")
            );
            assert_eq!(data, run(&format!("{call} binary")));
        }
    }
}

#[test]
fn keys_name_the_librarys_stream() {
    let stream = Stream::new(5).descendant(&[3, u64::MAX, 1000]).unwrap();
    let expected = Ranluxpp::from(stream).next_u64();
    let output = text("generate --seed 5 --key 3,2^64-1,1e3 --type int --count 1");
    assert_eq!(output, format!("{expected}\n"));
}

#[test]
fn a_skip_may_be_wider_than_a_machine_word() {
    // Seeds are 2^96 blocks apart, and a block has 9 integers.
    let skipped = run(&format!(
        "generate --seed 0x29 --skip {} --type int --count 20",
        9u128 << 96
    ));
    assert_eq!(skipped, run("generate --seed 42 --type int --count 2e1"));
}

#[test]
fn threads_give_the_serial_output() {
    for output in [
        "--count 100003",
        "--count 70001 --type int --skip 5",
        "--count 400009 --type f32 --format npy",
        "--count 1600033 --type bytes",
        "--count 3",
        "--count 0",
    ] {
        let call = format!("generate --seed 9 --key 1 {output}");
        let serial = run(&call);
        for threads in [0, 2, 3, 1000] {
            assert!(
                run(&format!("{call} --threads {threads}")) == serial,
                "{call}: {threads}"
            );
        }
    }
}

#[test]
fn threads_give_the_serial_numbers_of_every_engine() {
    // Seed 0 of clhep-ranluxpp has zero words, which draws pass over but skips count.
    let sources = EngineKind::ALL.iter().map(|&kind| (kind, 1));
    for (kind, seed) in sources.chain([(EngineKind::ClhepRanluxpp, 0)]) {
        let mut numbers = vec![0.0; 300_007];
        Engine::new(kind, seed, None)
            .unwrap()
            .fill_f64(&mut numbers);
        let output = run(&format!(
            "generate --engine {kind} --seed {seed} --count {} --format binary --threads 3",
            numbers.len()
        ));
        let expected: Vec<_> = numbers.iter().map(|number| number.to_le_bytes()).collect();
        assert!(output == expected.as_flattened(), "{kind}");
    }
}

#[test]
fn a_seed_from_the_system_is_shown_and_repeats_the_run() {
    let scratch = Scratch::new();
    for kind in EngineKind::ALL {
        let call = format!("generate --engine {kind} --count 4");
        let output = scratch.command(&call).output().unwrap();
        let message = stderr(&output);
        let flag = message.strip_prefix("ranluxpp: using ").unwrap();
        assert_eq!(scratch.run(&format!("{call} {flag}")), output.stdout);
    }
    assert_ne!(run("generate --count 4"), run("generate --count 4"));
}

#[test]
fn only_the_poor_start_of_seed_zero_gets_a_warning() {
    let warns = |flags: &str| {
        let output = Scratch::new()
            .command(&format!("generate --count 1 {flags}"))
            .output();
        stderr(&output.unwrap()).contains("warning")
    };
    assert!(warns("--engine root-ranluxpp --seed 0"));
    assert!(!warns("--engine root-ranluxpp --seed 1"));
    assert!(!warns("--engine root-ranluxpp --seed 0 --key 0"));
    assert!(!warns("--seed 0"));
}

#[test]
fn output_replaces_a_longer_file() {
    let scratch = Scratch::new();
    scratch.write("out", [b'x'; 1000]);
    assert_eq!(scratch.run("generate --seed 1 --count 3 --output out"), b"");
    assert_eq!(
        scratch.read("out"),
        scratch.run("generate --seed 1 --count 3 --output -")
    );
}
