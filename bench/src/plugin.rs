//! Loads peers from shared libraries that follow peers/plugin.h.

use std::env::consts::DLL_EXTENSION;
use std::ffi::{CStr, c_char, c_void};
use std::path::{Path, PathBuf};
use std::{fs, slice};

use anyhow::{Context, Result, ensure};
use libloading::Library;

use crate::cases::{Case, Name};

#[repr(C)]
struct RawCase {
    generator: *const c_char,
    work: *const c_char,
    build: *const c_char,
    context: *mut c_void,
    start: Option<unsafe extern "C" fn(*mut c_void)>,
    run: Option<unsafe extern "C" fn(*mut c_void, u64) -> u64>,
}

type ListCases = unsafe extern "C" fn(*mut usize) -> *const RawCase;

/// The cases of the library at `path`, or of every library in that directory.
pub fn load(path: &Path) -> Result<Vec<Case>> {
    let refusal = |path: &Path| format!("cannot load the plug-in {}", path.display());
    let mut cases = Vec::new();
    for library in libraries(path).with_context(|| refusal(path))? {
        cases.extend(load_library(&library).with_context(|| refusal(&library))?);
    }
    Ok(cases)
}

fn libraries(path: &Path) -> Result<Vec<PathBuf>> {
    // The loader would look for a bare file name in the system's directories.
    let path = fs::canonicalize(path)?;
    if !path.is_dir() {
        return Ok(vec![path]);
    }
    let mut files = Vec::new();
    for entry in fs::read_dir(path)? {
        let file = entry?.path();
        if file
            .extension()
            .is_some_and(|e| e == "so" || e == DLL_EXTENSION)
        {
            files.push(file);
        }
    }
    ensure!(!files.is_empty(), "the directory holds no shared library");
    files.sort();
    Ok(files)
}

fn load_library(path: &Path) -> Result<Vec<Case>> {
    // SAFETY: the user vouches that the library follows peers/plugin.h, which gives this type to
    // the symbol. The library is leaked, so the cases stay valid.
    let raw_cases = unsafe {
        let library = Box::leak(Box::new(Library::new(path)?));
        let mut count = 0;
        let first = library.get::<ListCases>("ranluxpp_bench_cases")?(&mut count);
        ensure!(!first.is_null(), "it lists no cases");
        slice::from_raw_parts(first, count)
    };
    raw_cases.iter().map(adopt).collect()
}

fn adopt(raw: &RawCase) -> Result<Case> {
    let text = |pointer: *const c_char| {
        ensure!(
            !pointer.is_null(),
            "a case lacks its generator, work or build"
        );
        // SAFETY: peers/plugin.h makes these C strings that live as long as the library.
        Ok(unsafe { CStr::from_ptr(pointer) }.to_string_lossy())
    };
    let name = Name::new(&text(raw.generator)?, &text(raw.work)?);
    let (start, run) =
        (raw.start.zip(raw.run)).with_context(|| format!("{name} lacks a function"))?;
    let context = raw.context;
    Ok(Case {
        name,
        build: text(raw.build)?.into_owned(),
        start: Box::new(move || {
            // SAFETY: the function gets its own context, on one thread.
            unsafe { start(context) };
            // SAFETY: the same, and after `start`.
            Box::new(move |repeats| unsafe { run(context, repeats) })
        }),
    })
}
