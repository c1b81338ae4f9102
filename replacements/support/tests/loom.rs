//! The sequence lock of the memo's chains, under every order of events that the memory model allows.

#![cfg(target_arch = "x86_64")]

use loom::sync::{Arc, atomic};
use loom::thread::spawn;

#[path = "../src/memo/version.rs"]
mod version;

use atomic::AtomicU64;
use atomic::Ordering::Relaxed;
use version::Version;

/// Each writer stores one value twice.
struct Guarded(Version, [AtomicU64; 2]);

impl Guarded {
    fn new() -> Arc<Self> {
        let zero = || AtomicU64::new(0);
        Arc::new(Self(Version(zero()), [zero(), zero()]))
    }

    fn write(&self, value: u64) -> Option<u64> {
        (self.0).write(|| self.1.iter().for_each(|word| word.store(value, Relaxed)))
    }

    fn read(&self, version: u64) -> Option<[u64; 2]> {
        let words = self.1.each_ref().map(|word| word.load(Relaxed));
        self.0.is_still(version).then_some(words)
    }
}

#[test]
fn a_reader_gets_the_data_of_its_version_or_nothing() {
    loom::model(|| {
        let guarded = Guarded::new();
        let other = guarded.clone();
        let reader = spawn(move || {
            if let Some(version) = other.0.before_reading()
                && let Some(words) = other.read(version)
            {
                assert_eq!(words, [version; 2]);
            }
        });
        assert_eq!(guarded.write(2), Some(2));
        reader.join().unwrap();
    });
}

#[test]
fn a_writer_reads_back_its_own_data_or_nothing() {
    fn write_and_read(guarded: &Guarded, value: u64) {
        if let Some(words) = guarded
            .write(value)
            .and_then(|version| guarded.read(version))
        {
            assert_eq!(words, [value; 2]);
        }
    }
    loom::model(|| {
        let guarded = Guarded::new();
        let other = guarded.clone();
        let writer = spawn(move || write_and_read(&other, 1));
        write_and_read(&guarded, 2);
        writer.join().unwrap();
    });
}
