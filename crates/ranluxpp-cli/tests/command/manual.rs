//! The examples in the manual's page on the command.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use crate::support::{BINARY, Scratch, stderr};

#[test]
fn the_examples_run() {
    let page = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/command.md");
    let page = fs::read_to_string(page).unwrap();
    let examples: Vec<_> = page
        .lines()
        .filter(|line| line.starts_with("ranluxpp "))
        .collect();
    assert!(!examples.is_empty());
    let directory = Path::new(BINARY).parent().unwrap().display();
    let search_path = format!("{directory}:{}", env::var("PATH").unwrap());
    let scratch = Scratch::new();
    for example in examples {
        let output = Command::new("bash")
            .args(["-o", "pipefail", "-c", example])
            .env("PATH", &search_path)
            .current_dir(scratch.path("."))
            .output()
            .unwrap();
        assert!(output.status.success(), "{example}: {}", stderr(&output));
    }
}
