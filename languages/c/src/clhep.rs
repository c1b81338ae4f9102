//! What `ranluxpp/clhep.hpp` needs beyond a generator.

use std::ffi::{c_char, c_int};
use std::mem::MaybeUninit;

use ranluxpp::internal::{Slot, next_word_or_zero};
use ranluxpp_support::in_place::clhep::Table;

use crate::arguments::{array, output, required, string};
use crate::generator::Generator;
use crate::state::to_path;
use crate::status::{Failure, Report, guard};

// `ranluxpp_detail_clhep_table` is compiled into programs.
const _: () = assert!(size_of::<Table>() == size_of::<[i32; 29]>());

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_clhep_table_seed(
    table: Option<&mut MaybeUninit<Table>>,
    seed: i64,
    listed: *const i64,
    count: usize,
    discards: i32,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        // SAFETY: the header asks for `count` seeds.
        let listed = unsafe { array(listed, count, "listed") }?;
        let seeded = Table::seeded(seed, listed, discards).map_err(|flaw| match listed {
            [] => Failure::argument(format_args!("seed {seed} is refused: {flaw}")),
            _ => Failure::argument(format_args!("the seeds {listed:?} are refused: {flaw}")),
        })?;
        required(table, "table")?.write(seeded);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_clhep_table_check(
    table: Option<&Table>,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        required(table, "table")?.check().map_err(Failure::state)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_clhep_table_fill(
    table: Option<&mut Table>,
    numbers: *mut f64,
    oldest: *mut i32,
    count: usize,
) -> c_int {
    guard(None, || {
        let noted = if oldest.is_null() { 0 } else { count };
        // SAFETY: the header asks for room for `count` elements in each.
        let (numbers, oldest) = unsafe {
            (
                output(numbers, count, "numbers")?,
                output(oldest, noted, "oldest")?,
            )
        };
        required(table, "table")?.fill(Slot::zeroed(numbers), Slot::zeroed(oldest));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_clhep_table_save(
    table: Option<&Table>,
    luxury: i32,
    path: *const c_char,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        // SAFETY: the header asks for a string.
        let path = to_path(required(unsafe { string(path) }, "path")?)?;
        Ok(required(table, "table")?.save(luxury, path)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_clhep_next_word(
    rng: Option<&mut Generator>,
    word: Option<&mut MaybeUninit<u64>>,
) -> c_int {
    guard(None, || {
        let (rng, word) = (required(rng, "rng")?, required(word, "word")?);
        word.write(next_word_or_zero(rng.settled()));
        Ok(())
    })
}
