//! Making and freeing generators.

use std::ffi::{c_char, c_int, c_void};
use std::mem::MaybeUninit;
use std::ptr;

use ranluxpp::{Engine, Stream, internal};

use crate::arguments::{array, luxury_level, named, required, wide};
use crate::generator::Generator;
use crate::status::{Failure, Report, guard};

/// The body of every function that makes a generator. `name` is that of the argument `place`.
pub fn create(
    place: Option<&mut MaybeUninit<*mut Generator>>,
    name: &str,
    error: Option<&mut MaybeUninit<Report>>,
    make: impl FnOnce() -> Result<Box<Generator>, Failure>,
) -> c_int {
    guard(error, || {
        let place = required(place, name)?.write(ptr::null_mut());
        *place = Box::into_raw(make()?);
        Ok(())
    })
}

/// A generator for the engine that was made. `?` would copy the engine on the stack.
#[inline(always)]
pub fn boxed(made: Result<Engine, impl Into<Failure>>) -> Result<Box<Generator>, Failure> {
    match made {
        Ok(ref engine) => Generator::boxed(engine),
        Err(error) => Err(error.into()),
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_new(
    rng: Option<&mut MaybeUninit<*mut Generator>>,
    engine: *const c_char,
    seed: u64,
    luxury: c_int,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    // SAFETY: the seed is one word, and the caller answers for `engine`.
    unsafe { ranluxpp_new_wide(rng, engine, &seed, 1, luxury, error) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_new_wide(
    rng: Option<&mut MaybeUninit<*mut Generator>>,
    engine: *const c_char,
    seed: *const u64,
    count: usize,
    luxury: c_int,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    create(rng, "rng", error, || {
        // SAFETY: the header asks for a string and `count` words.
        let (kind, seed) = unsafe { (named(engine)?, wide(seed, count, "seed")?) };
        let kind = required(kind, "engine")?;
        boxed(Engine::new(kind, seed, luxury_level(luxury)?))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_new_seed_sequence(
    rng: Option<&mut MaybeUninit<*mut Generator>>,
    engine: *const c_char,
    words: *const u32,
    count: usize,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    create(rng, "rng", error, || {
        // SAFETY: the header asks for a string and `count` words.
        let (kind, words) = unsafe { (named(engine)?, array(words, count, "words")?) };
        let words = words.try_into().map_err(|_| {
            Failure::argument(format_args!("a seed sequence gives 24 words, not {count}"))
        })?;
        boxed(Engine::from_seed_sequence(required(kind, "engine")?, words))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_new_clhep_seed(
    rng: Option<&mut MaybeUninit<*mut Generator>>,
    engine: *const c_char,
    seed: u64,
    luxury: c_int,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    create(rng, "rng", error, || {
        // SAFETY: the header asks for a string.
        let kind = required(unsafe { named(engine) }?, "engine")?;
        boxed(Engine::clhep_set_seed(kind, seed, luxury_level(luxury)?))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_new_clhep_seeds(
    rng: Option<&mut MaybeUninit<*mut Generator>>,
    engine: *const c_char,
    seeds: *const u32,
    count: usize,
    luxury: c_int,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    create(rng, "rng", error, || {
        // SAFETY: the header asks for a string and `count` seeds.
        let (kind, seeds) = unsafe { (named(engine)?, array(seeds, count, "seeds")?) };
        let kind = required(kind, "engine")?;
        boxed(Engine::clhep_set_seeds(kind, seeds, luxury_level(luxury)?))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_clone(
    copy: Option<&mut MaybeUninit<*mut Generator>>,
    rng: Option<&Generator>,
) -> c_int {
    create(copy, "copy", None, || {
        Generator::boxed(&required(rng, "rng")?.engine)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_free(rng: *mut Generator) {
    if !rng.is_null() {
        // SAFETY: `create` made it from a box, and the caller is giving it up.
        drop(unsafe { Box::from_raw(rng) });
    }
}

#[inline]
fn descendant(parent: &Engine, stream: &Stream) -> Result<Box<Generator>, Failure> {
    Generator::on_the_heap(|place| Generator::write_descendant(place, parent, stream))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_descendant(
    child: Option<&mut MaybeUninit<*mut Generator>>,
    parent: Option<&Generator>,
    keys: *const u64,
    count: usize,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    create(child, "child", error, || {
        // SAFETY: the header asks for `count` keys.
        let keys = unsafe { array(keys, count, "keys") }?;
        let parent = &required(parent, "parent")?.engine;
        // `?` would copy the stream.
        match internal::stream(parent)?.descendant(keys) {
            Ok(ref stream) => descendant(parent, stream),
            Err(error) => Err(error.into()),
        }
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_next_sibling(
    rng: Option<&mut Generator>,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || Ok(required(rng, "rng")?.engine.next_sibling()?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_hashed_child(
    child: Option<&mut MaybeUninit<*mut Generator>>,
    parent: Option<&Generator>,
    label: *const c_void,
    size: usize,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    create(child, "child", error, || {
        // SAFETY: the header asks for `size` bytes.
        let label = unsafe { array(label.cast(), size, "label") }?;
        let parent = &required(parent, "parent")?.engine;
        descendant(parent, &internal::stream(parent)?.hashed_child(label))
    })
}
