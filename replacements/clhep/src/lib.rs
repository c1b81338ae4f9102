//! What `ranluxpp/clhep.hpp` needs beyond a generator, as `ranluxpp/detail/clhep.h` declares it.

#![allow(
    missing_docs,
    clippy::missing_safety_doc,
    reason = "the header documents the interface"
)]

use std::ffi::{c_char, c_int, c_ulong};
use std::mem::MaybeUninit;

use ranluxpp::EngineKind;
use ranluxpp::internal::{self, next_word_or_zero};
use ranluxpp_c::arguments::{array, required, string};
use ranluxpp_c::generator::Generator;
use ranluxpp_c::state::to_path;
use ranluxpp_c::status::{Failure, Report, guard};
use ranluxpp_support::in_place::clhep::{Block, Table};

// The header's two structs are compiled into programs.
const _: () = assert!(size_of::<Block>() <= 640 && align_of::<Block>() <= align_of::<u64>());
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

// Only the header calls these three, so no pointer is null.

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_clhep_block_start(block: &mut Block, table: &Table) {
    block.start(table);
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_clhep_block_next(block: &mut Block) {
    block.next_block();
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_clhep_block_table(block: &Block, table: &mut MaybeUninit<Table>) {
    table.write(block.table());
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
        word.write(next_word_or_zero(&mut rng.engine));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_clhep_ranluxpp_assign(
    rng: Option<&mut Generator>,
    fields: &[c_ulong; 20],
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        let engine = &mut required(rng, "rng")?.engine;
        Ok(internal::load_clhep_ranluxpp(engine, fields)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_clhep_ranluxpp_save(
    fields: &[c_ulong; 20],
    path: *const c_char,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        // SAFETY: the header asks for a string.
        let path = to_path(required(unsafe { string(path) }, "path")?)?;
        Ok(internal::save_clhep_status(
            EngineKind::ClhepRanluxpp,
            fields,
            path,
        )?)
    })
}
