use std::process::Command;

use iced_x86::{Decoder, DecoderOptions, Instruction};
use tempfile::TempDir;

use super::*;
use lanes::code::Steps;

fn avx2() -> Code<sets::Avx2> {
    Product::in_digits().scheduled_routine()
}

fn ifma() -> Code<sets::Avx512> {
    Product::in_limbs().scheduled_routine()
}

fn plain(steps: &Steps) -> Vec<usize> {
    (0..steps.len()).collect()
}

fn shuffled(steps: &Steps) -> Vec<usize> {
    let (dependences, mut rng) = (schedule::dependences(steps), Ranluxpp::new(1));
    (0..50).fold(plain(steps), |order, _| {
        moves::neighbour(&order, &dependences, &mut rng)
    })
}

/// What the build script writes, if this is the only schedule.
fn built_with(kernel: &str, schedule: Option<&str>) -> Result<String, String> {
    let package = TempDir::new().unwrap();
    fs::create_dir_all(package.path().join(schedule::DIRECTORY)).unwrap();
    if let Some(text) = schedule {
        fs::write(schedule::path(package.path(), kernel), text).unwrap();
    }
    lanes::source(package.path(), true, false).map_err(|error| error.to_string())
}

#[test]
fn the_build_writes_the_routine_that_the_search_timed() {
    fn check<S: InstructionSet>(kernel: &str, code: Code<S>) {
        let search = Search::new(code);
        let (steps, order) = (&search.code.steps, shuffled(&search.code.steps));
        let (routine, _) = search.text(&order).unwrap();
        assert!(!built_with(kernel, None).unwrap().contains(&routine));
        let text = schedule::text("any", steps, &order).unwrap();
        for text in [text.replace('\n', "\r\n"), text] {
            assert!(built_with(kernel, Some(&text)).unwrap().contains(&routine));
        }
    }
    check("avx2", avx2());
    check("avx512_ifma", ifma());
}

#[test]
fn the_build_keeps_the_plain_order_if_the_steps_have_changed() {
    let steps = avx2().used_steps();
    let changes: [fn(&mut Steps); 3] = [
        |steps| steps[100].0.text.insert(0, 'v'),
        |steps| steps[100].0.sources[0].0 += 1,
        |steps| steps.swap(100, 101),
    ];
    let without = built_with("avx2", None);
    assert!(without.is_ok());
    for change in changes {
        let mut earlier = steps.clone();
        change(&mut earlier);
        let text = schedule::text("any", &earlier, &shuffled(&steps)).unwrap();
        assert!(built_with("avx2", Some(&text)) == without);
    }
}

#[test]
fn the_build_refuses_an_order_that_is_no_permutation_or_breaks_a_dependence() {
    let steps = avx2().used_steps();
    let refusal = |change: &dyn Fn(&mut Vec<usize>)| {
        let mut order = plain(&steps);
        change(&mut order);
        let text = schedule::text("any", &steps, &order).unwrap();
        let error = built_with("avx2", Some(&text)).unwrap_err();
        error.split_once("avx2.txt: ").unwrap().1.to_owned()
    };
    let last = steps.len() - 1;
    assert_eq!(refusal(&|order| order.push(7)), "step 7 comes twice");
    assert_eq!(refusal(&|order| order.push(9999)), "there is no step 9999");
    assert_eq!(
        refusal(&|order| order.truncate(last)),
        format!("step {last} is missing")
    );
    let maker = schedule::dependences(&steps)[last][0];
    assert_eq!(
        refusal(&|order| order[maker..].rotate_right(1)),
        format!("step {last} needs step {maker} before it")
    );
    assert!(
        built_with("avx2", Some("0 1 2"))
            .unwrap_err()
            .contains("`steps:` is missing")
    );
}

/// A change of the steps must not lose a schedule's gain unnoticed. Search again, or remove the file.
#[test]
fn the_stored_schedules_are_for_the_present_steps() {
    for file in fs::read_dir(Path::new(PACKAGE).join(schedule::DIRECTORY)).unwrap() {
        let path = file.unwrap().path();
        let steps = match path.file_name().unwrap().to_str().unwrap() {
            "avx2.txt" => avx2().used_steps(),
            "avx512_ifma.txt" => ifma().used_steps(),
            other => panic!("{other} is for no kernel that the search knows"),
        };
        assert!(schedule::read(&path, &steps).unwrap().is_some(), "{path:?}");
    }
}

#[test]
fn moves_respect_every_dependence() {
    for steps in [avx2().used_steps(), ifma().used_steps()] {
        let (dependences, mut rng) = (schedule::dependences(&steps), Ranluxpp::new(2));
        let mut order = plain(&steps);
        for _ in 0..200 {
            order = moves::neighbour(&order, &dependences, &mut rng);
            schedule::check(&steps, &order).unwrap();
        }
        assert_ne!(order, plain(&steps));
    }
}

/// This needs no processor that runs the instructions.
#[test]
#[cfg(all(target_arch = "x86_64", target_os = "linux"))]
fn instructions_are_encoded_as_the_system_assembler_does() {
    fn check<S: InstructionSet>(code: Code<S>) {
        let mut search = Search::new(code);
        let (text, _) = search.text(&shuffled(&search.code.steps)).unwrap();
        let directory = TempDir::new().unwrap();
        let source = format!(".intel_syntax noprefix\n{text}\n");
        fs::write(directory.path().join("code.s"), source).unwrap();
        for command in [
            "as code.s -o code.o",
            "objcopy -O binary -j .text code.o code",
        ] {
            let words: Vec<_> = command.split(' ').collect();
            let mut command = Command::new(words[0]);
            assert!(
                command
                    .args(&words[1..])
                    .current_dir(&directory)
                    .status()
                    .unwrap()
                    .success()
            );
        }
        let decoded = |bytes: &[u8]| -> Vec<Instruction> {
            Decoder::new(64, bytes, DecoderOptions::NONE)
                .into_iter()
                .collect()
        };
        let (ours, theirs) = (
            decoded(&search.assembler.assemble(&text).unwrap()),
            decoded(&fs::read(directory.path().join("code")).unwrap()),
        );
        assert_eq!([ours.len(), theirs.len()], [text.lines().count(); 2]);
        for ((ours, theirs), line) in ours.iter().zip(&theirs).zip(text.lines()) {
            // A move between registers has two encodings.
            let described = |instruction: &Instruction| {
                let registers = [0, 1, 2].map(|index| instruction.op_register(index));
                let address = (
                    instruction.memory_base(),
                    instruction.memory_displacement64(),
                );
                (
                    instruction.mnemonic(),
                    registers,
                    address,
                    instruction.immediate8(),
                    instruction.len(),
                )
            };
            assert_eq!(described(ours), described(theirs), "{line}");
        }
    }
    check(avx2());
    check(ifma());
}

#[test]
fn a_short_search_gives_a_valid_order() {
    fn check<S: InstructionSet>(kernel: &str, code: Code<S>) {
        if let Err(error) = kernel.parse::<Kernel>() {
            return eprintln!("skipped: {error}");
        }
        let mut search = Search::new(code);
        let start = plain(&search.code.steps);
        let found = search.improve(start, Duration::from_millis(200)).unwrap();
        schedule::check(&search.code.steps, &found.order).unwrap();
    }
    check("avx2", avx2());
    check("avx512-ifma", ifma());
}
