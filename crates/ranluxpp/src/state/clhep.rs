//! CLHEP and Geant4: the vector that an engine's `put()` returns, printed one number a line after
//! a keyword or two. It begins with an id that names the engine, of which only the low 32 bits
//! count, since CLHEP before 2.0.4.2 wrote 64.
//!
//! | engine | keyword | after the id |
//! | --- | --- | --- |
//! | `RanluxEngine` | `Uvec` | the ring, i and j as in CERNLIB but counted from 0; the carry; the numbers used; the luxury; p − 24 |
//! | `RanluxppEngine` | `RanluxppEngine-begin` | the window as 18 words of 32 bits, lowest first; the carry; the bits used, a multiple of 48 up to 576 |
//!
//! The layout from before 2005 has the seed in place of `Uvec` and the id, and the ring and the
//! carry as fractions.

use std::ffi::c_ulong;
use std::fmt::Display;
use std::iter::Peekable;
use std::path::Path;
use std::vec;

use super::error::{Error, quoted, refuse};
use super::file::{self, Survives};
use super::numbers::{self, Word, within};
use super::ring::{JamesRing, james_luxury};
use super::{Format, text};
use crate::engines::position::WindowPosition;
use crate::engines::reuse::clhep_get_state;
use crate::{Engine, EngineKind, Window};

const RANLUX_ID: u32 = 1_721_393_824;
const RANLUXPP_ID: u32 = 569_952_518;
const RANLUX64_ID: u32 = 4_010_409_557;

const RANLUX_TAG: &str = "RanluxEngine-begin";
const RANLUXPP_TAG: &str = "RanluxppEngine-begin";
const VECTOR_TAG: &str = "Uvec";
const OLD_END_TAG: &str = "RanluxEngine-end";

const RANLUX_LENGTH: usize = 31;
const RANLUXPP_LENGTH: usize = 21;

type UnreadWords<'a> = Peekable<vec::IntoIter<Word<'a>>>;

pub(super) fn write(position: &mut WindowPosition) -> String {
    match position.kind {
        EngineKind::ClhepRanlux => status(position.kind, &ranlux_fields(position)),
        _ => status(position.kind, &ranluxpp_fields(position)),
    }
}

/// The text of an engine whose `put()` returns these fields after its id.
fn status(kind: EngineKind, fields: &[impl Display]) -> String {
    let (tag, id) = match kind {
        EngineKind::ClhepRanlux => (VECTOR_TAG, RANLUX_ID),
        _ => (RANLUXPP_TAG, RANLUXPP_ID),
    };
    format!("{tag}\n{id}\n{}\n", text::join(fields, "\n"))
}

/// As `saveStatus` of an engine whose `put()` returns these fields after its id, whatever they are.
/// Geant4 can call that for every event, so this does not wait for the disk.
pub fn save_clhep_status(kind: EngineKind, fields: &[c_ulong], path: &Path) -> Result<(), Error> {
    let written = file::write(
        path,
        status(kind, fields).as_bytes(),
        Survives::KilledProgram,
    );
    written.map_err(|error| Error::from(error).while_doing("save", path))
}

/// Moves a `clhep-ranluxpp` engine to where CLHEP's `put()` returns these fields after its id.
pub fn load_clhep_ranluxpp(
    engine: &mut Engine,
    fields: &[c_ulong; RANLUXPP_LENGTH - 1],
) -> Result<(), Error> {
    let (window, used) = read_ranluxpp_block(fields)?;
    Ok(clhep_get_state(engine, window, used)?)
}

/// The ring, i, j, the carry, the numbers used, the luxury and p - 24.
fn ranlux_fields(position: &mut WindowPosition) -> Vec<u32> {
    let (ring, p) = (JamesRing::new(position), position.p);
    let rest = [
        ring.i,
        ring.j,
        ring.carry,
        ring.used,
        james_luxury(p),
        p - 24,
    ];
    [&ring.digits[..], &rest].concat()
}

/// The window in 18 words of 32 bits, the carry and the bits used.
fn ranluxpp_fields(position: &WindowPosition) -> Vec<u32> {
    let window = &position.windows[0];
    let words = window
        .packed()
        .map(|limb| [limb as u32, (limb >> 32) as u32]);
    let rest = [window.carry().into(), 48 * position.used];
    [words.as_flattened(), &rest].concat()
}

/// Whether `text` starts with a keyword of CLHEP's, or is a bare vector, or has the old layout. An
/// id could also be a C++ engine's 48-bit word, so a bare vector is told by its length as well.
pub(super) fn recognizes(text: &str) -> bool {
    let Some((_, first)) = numbers::words(text).next() else {
        return false;
    };
    let bare = (
        first.parse().ok().and_then(narrow_id),
        numbers::words(text).count(),
    );
    first == VECTOR_TAG
        || first.ends_with("-begin")
        || has_fractions(numbers::words(text))
        || matches!(
            bare,
            (Some(RANLUX_ID), RANLUX_LENGTH) | (Some(RANLUXPP_ID), RANLUXPP_LENGTH)
        )
}

/// Whether these words begin as the layout that CLHEP wrote before 2005: the seed in place of the
/// id, and then the ring as fractions.
fn has_fractions<'a>(mut words: impl Iterator<Item = Word<'a>>) -> bool {
    let has_seed = numbers::parse(words.by_ref().take(1)).is_ok();
    let is_fraction = |(_, word): Word| word.parse().is_ok_and(|x: f64| x != 0.0 && x.abs() < 1.0);
    has_seed && words.take(24).filter(|&word| is_fraction(word)).count() > 12
}

/// CLHEP before 2.0.4.2 wrote ids of 64 bits, of which today's compares the low 32.
fn narrow_id(id: i128) -> Option<u32> {
    u64::try_from(id).ok().map(|id| id as u32)
}

/// The state, and the text that follows it. CLHEP's engines ignore such a trailer, but its
/// distributions keep their cached numbers there.
pub(super) fn read(text: &str) -> Result<(WindowPosition, &str), Error> {
    let mut words = numbers::words(text)
        .collect::<Vec<_>>()
        .into_iter()
        .peekable();
    let tag = words.next_if(|(_, word)| word.ends_with("-begin"));
    let tagged_id = match tag.map(|(_, word)| word) {
        None => None,
        Some(RANLUX_TAG) => Some(RANLUX_ID),
        Some(RANLUXPP_TAG) => Some(RANLUXPP_ID),
        Some(other) => refuse!(
            "{} starts the state of a CLHEP engine other than RanluxEngine and RanluxppEngine",
            quoted(other)
        ),
    };
    let position = if tagged_id != Some(RANLUXPP_ID) && has_fractions(words.clone()) {
        words.next();
        let fields = fields(&mut words, "RanluxEngine", old_field)?;
        words.next_if(|&(_, word)| word == OLD_END_TAG);
        read_ranlux(&fields)?
    } else {
        words.next_if(|&(_, word)| word == VECTOR_TAG);
        read_vector(&mut words, tagged_id)?
    };
    let rest = words
        .next()
        .map(|(_, word)| word.as_ptr().addr() - text.as_ptr().addr());
    Ok((position, rest.map_or("", |start| &text[start..])))
}

/// The text that follows the state in the contents of a file, if its format is CLHEP's.
pub fn trailer(bytes: &[u8], format: Format) -> Result<String, Error> {
    Ok(match text::decode(bytes) {
        Some(text) if format == Format::Clhep => read(&text)?.1.to_owned(),
        _ => String::new(),
    })
}

fn read_vector(words: &mut UnreadWords, tagged_id: Option<u32>) -> Result<WindowPosition, Error> {
    let [id] = numbers::parse(words.by_ref().take(1))?[..] else {
        refuse!("the clhep state is cut short: it has no numbers");
    };
    if let Some(expected) = tagged_id.filter(|&expected| narrow_id(id) != Some(expected)) {
        refuse!("the engine's id is {id}, but must be {expected}");
    }
    let integer = |_, word| numbers::parse_word(word);
    match narrow_id(id) {
        Some(RANLUX_ID) => read_ranlux(&fields(words, "RanluxEngine", integer)?),
        Some(RANLUXPP_ID) => read_ranluxpp(&fields(words, "RanluxppEngine", integer)?),
        Some(RANLUX64_ID) => refuse!(
            "this is a state of CLHEP's Ranlux64Engine, which is another recurrence than RANLUX"
        ),
        _ => refuse!(
            "the engine's id is {id}, but RanluxEngine's is {RANLUX_ID} and RanluxppEngine's is \
             {RANLUXPP_ID}"
        ),
    }
}

/// The `N` numbers after the id or the seed, each parsed with its index. More numbers mean that
/// this is no such state.
fn fields<'a, const N: usize>(
    words: &mut UnreadWords<'a>,
    engine: &str,
    parse: impl Fn(usize, Word<'a>) -> Result<i128, Error>,
) -> Result<[i128; N], Error> {
    let fields = (0..N).zip(words.by_ref());
    let fields = fields.map(|(index, word)| parse(index, word));
    let fields = fields.collect::<Result<Vec<_>, _>>()?;
    let extra = (words.clone()).take_while(|&word| numbers::parse_word(word).is_ok());
    let found = 1 + fields.len() + extra.count();
    match fields.try_into() {
        Ok(fields) if found == N + 1 => Ok(fields),
        _ => refuse!(
            "wrong length: found {found} numbers, but a state of CLHEP's {engine} has {}",
            N + 1
        ),
    }
}

/// A field of the old layout as the vector has it. CLHEP reads the ring and the carry into floats.
fn old_field(index: usize, (line, word): Word) -> Result<i128, Error> {
    const CARRY: usize = 26;
    if index >= 24 && index != CARRY {
        return numbers::parse_word((line, word));
    }
    match word.parse().map(|fraction: f32| fraction * 16_777_216.0) {
        Ok(digit) if digit.fract() == 0.0 => Ok(digit as i128),
        _ => refuse!(
            "line {line}: {} is not a multiple of 2^-24 with all its digits",
            quoted(word)
        ),
    }
}

fn read_ranlux(vector: &[i128; RANLUX_LENGTH - 1]) -> Result<WindowPosition, Error> {
    // CLHEP keeps whatever luxury it was given, valid or not, and goes by the discards alone.
    let [digits @ .., i, j, carry, used, _luxury, discards] = *vector;
    let p = 24 + within("the count of discards", discards, 0..=2000 - 24)?;
    let ring = JamesRing {
        digits,
        i,
        j,
        carry,
        used,
    };
    ring.position(EngineKind::ClhepRanlux, p, 0)
}

fn read_ranluxpp(vector: &[i128; RANLUXPP_LENGTH - 1]) -> Result<WindowPosition, Error> {
    let (window, used) = read_ranluxpp_block(vector)?;
    let kind = EngineKind::ClhepRanluxpp;
    let p = kind.fixed_p().unwrap_or_default();
    Ok(WindowPosition::new(kind, p, &[window], used, 0))
}

/// The block, and the words that were drawn from it.
fn read_ranluxpp_block(
    [words @ .., carry, bits]: &[impl Copy + Into<i128>; RANLUXPP_LENGTH - 1],
) -> Result<(Window, u32), Error> {
    let mut limbs = [0; 9];
    for (index, word) in words.iter().map(|&word| word.into()).enumerate() {
        // Geant4 can restore a state for every event, so the name is made only for an error.
        let named = |_| within(&format!("word {} of 18", index + 1), word, 0..=u32::MAX);
        limbs[index / 2] |= u64::from(u32::try_from(word).or_else(named)?) << (32 * (index % 2));
    }
    let bits = within("the position in bits", (*bits).into(), 0..=576)?;
    if bits % 48 != 0 {
        refuse!("the position in bits is {bits}, but must be a multiple of 48");
    }
    let window = Window::from_packed(limbs, numbers::carry((*carry).into())?)?;
    Ok((window, bits / 48))
}
