//! Running the command in a scratch directory.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use serde_json::Value;
use sha2::{Digest, Sha256};
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_ranluxpp");

/// A working directory of its own, in which calls are written as one types them.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub fn command(&self, call: &str) -> Command {
        let mut command = Command::new(BINARY);
        command.args(call.split_whitespace()).current_dir(&self.0);
        command.stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    /// The standard output of a call that must succeed.
    #[track_caller]
    pub fn run(&self, call: &str) -> Vec<u8> {
        let output = self.command(call).output().unwrap();
        assert!(output.status.success(), "{call}: {}", stderr(&output));
        output.stdout
    }

    #[track_caller]
    pub fn text(&self, call: &str) -> String {
        String::from_utf8(self.run(call)).unwrap()
    }

    /// Checks that the call fails with `status`, no output, and one line that holds all the words.
    #[track_caller]
    pub fn fails(&self, call: &str, status: i32, words: &[&str]) {
        assert_failure(&self.command(call).output().unwrap(), status, words);
    }
}

#[track_caller]
pub fn run(call: &str) -> Vec<u8> {
    Scratch::new().run(call)
}

#[track_caller]
pub fn text(call: &str) -> String {
    Scratch::new().text(call)
}

pub fn stderr(output: &Output) -> String {
    String::from_utf8_lossy(&output.stderr).into_owned()
}

#[track_caller]
pub fn assert_failure(output: &Output, status: i32, words: &[&str]) {
    let message = stderr(output);
    assert_eq!(output.status.code(), Some(status), "{words:?}: {message}");
    assert!(output.stdout.is_empty(), "{message}");
    assert_eq!(message.lines().count(), 1, "{message}");
    assert!(message.starts_with("ranluxpp: error: "), "{message}");
    for word in words {
        assert!(message.contains(word), "no {word:?} in: {message}");
    }
}

/// A file among the numbers and states that the original programs gave.
pub fn recorded(name: &str) -> PathBuf {
    let data = Path::new(env!("CARGO_MANIFEST_DIR")).join("../ranluxpp/tests/data");
    data.join(name)
}

/// One line of an index of recorded numbers.
pub struct Case(Value);

impl Case {
    pub fn all(index: &str) -> Vec<Self> {
        let lines = fs::read_to_string(recorded(index)).unwrap();
        let parse = |line| Self(serde_json::from_str(line).unwrap());
        let cases: Vec<_> = lines.lines().map(parse).collect();
        assert!(!cases.is_empty());
        cases
    }

    pub fn field(&self, name: &str) -> &str {
        self.0[name].as_str().unwrap()
    }

    /// The call, but for where it starts and how long it goes on.
    pub fn call(&self) -> String {
        let (engine, number) = (self.field("engine"), self.field("type"));
        format!("generate --engine {engine} --type {number} --format binary")
    }

    pub fn seeding(&self) -> String {
        let luxury = self.0["luxury"].as_u64();
        let luxury = luxury.map_or(String::new(), |level| format!("--luxury {level}"));
        let (seed, skip) = (self.field("seed"), self.field("skip"));
        format!("{luxury} --seed {seed} --skip {skip}")
    }

    /// Checks that the call, with these flags added, gives the recorded numbers.
    #[track_caller]
    pub fn check(&self, scratch: &Scratch, flags: &str) {
        let call = format!("{} --count {} {flags}", self.call(), self.0["count"]);
        let digest = Sha256::digest(scratch.run(&call));
        assert_eq!(format!("{digest:x}"), self.field("sha256"), "{call}");
    }
}
