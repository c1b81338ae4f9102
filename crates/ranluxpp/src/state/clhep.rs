//! CLHEP and Geant4: the vector that an engine's `put()` returns, printed one number a line after
//! a keyword or two. It begins with an id that names the engine.

use super::error::{Error, quoted, refuse};
use super::numbers::{self, within};
use super::ring::{self, JamesRing, james_luxury};
use super::text;
use crate::EngineKind;
use crate::engines::position::ClassicPosition;

const RANLUX_ID: u32 = 1_721_393_824;
const RANLUXPP_ID: u32 = 569_952_518;
const RANLUX64_ID: u32 = 4_010_409_557;

const RANLUX_TAG: &str = "RanluxEngine-begin";
const RANLUXPP_TAG: &str = "RanluxppEngine-begin";
const VECTOR_TAG: &str = "Uvec";

/// What may follow the vector and is not the engine's: the caches that `saveEngineStatus` of a
/// distribution appends. An engine's `restoreStatus` stops before them too.
const TRAILERS: [&str; 2] = ["RANDFLAT", "RANDGAUSS"];

pub(super) fn write(position: &ClassicPosition) -> String {
    let (tag, vector) = match position.kind {
        EngineKind::ClhepRanlux => (VECTOR_TAG, ranlux_vector(position)),
        _ => (RANLUXPP_TAG, ranluxpp_vector(position)),
    };
    format!("{tag}\n{}\n", text::join(vector, "\n"))
}

/// The id, the ring, i, j, the carry, the numbers used, the luxury and p - 24.
fn ranlux_vector(position: &ClassicPosition) -> Vec<u32> {
    let (ring, p) = (JamesRing::new(position), position.p);
    let rest = [
        ring.i,
        ring.j,
        ring.carry,
        ring.used,
        james_luxury(p),
        p - 24,
    ];
    [&[RANLUX_ID], &ring.digits[..], &rest].concat()
}

/// The id, the window in 18 words of 32 bits, the carry and the bits used.
fn ranluxpp_vector(position: &ClassicPosition) -> Vec<u32> {
    let window = &position.windows[0];
    let words = regroup(&window.digits(), 3, 4);
    let rest = [window.carry().into(), 48 * position.used];
    [&[RANLUXPP_ID], &words[..], &rest].concat()
}

/// Cuts a number that is given in words of `from` bytes, lowest first, into words of `to` bytes.
fn regroup(words: &[u32], from: usize, to: usize) -> Vec<u32> {
    let bytes = (words.iter()).flat_map(|word| word.to_le_bytes().into_iter().take(from));
    let word = |bytes: &[u8]| bytes.iter().rfold(0, |w, &b| (w << 8) | u32::from(b));
    bytes.collect::<Vec<_>>().chunks(to).map(word).collect()
}

/// Whether `text` starts with a keyword of CLHEP's, or is a bare vector. An id could also be a C++
/// engine's 48-bit word, so a bare vector is told by its length as well.
pub(super) fn recognizes(text: &str) -> bool {
    let Some((_, first)) = numbers::words(text).next() else {
        return false;
    };
    let bare = (first.parse(), numbers::words(text).count());
    first == VECTOR_TAG
        || first.ends_with("-begin")
        || matches!(bare, (Ok(RANLUX_ID), 31) | (Ok(RANLUXPP_ID), 21))
}

pub(super) fn read(text: &str) -> Result<ClassicPosition, Error> {
    let mut words = numbers::words(text).peekable();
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
    words.next_if(|&(_, word)| word == VECTOR_TAG);
    let vector = numbers::parse(words.take_while(|(_, word)| !TRAILERS.contains(word)))?;

    let Some(&id) = vector.first() else {
        refuse!("the clhep state is cut short: it has no numbers");
    };
    if let Some(expected) = tagged_id {
        numbers::among("the engine's id", id, &[expected])?;
    }
    match u32::try_from(id) {
        Ok(RANLUX_ID) => read_ranlux(sized(&vector, "RanluxEngine")?),
        Ok(RANLUXPP_ID) => read_ranluxpp(sized(&vector, "RanluxppEngine")?),
        Ok(RANLUX64_ID) => refuse!(
            "this is a state of CLHEP's Ranlux64Engine, which is another recurrence than RANLUX"
        ),
        _ => refuse!(
            "the engine's id is {id}, but RanluxEngine's is {RANLUX_ID} and RanluxppEngine's is \
             {RANLUXPP_ID}"
        ),
    }
}

fn sized<'a, const N: usize>(vector: &'a [i128], engine: &str) -> Result<&'a [i128; N], Error> {
    match vector.try_into() {
        Ok(vector) => Ok(vector),
        Err(_) => refuse!(
            "wrong length: found {} numbers, but a state of CLHEP's {engine} has {N}",
            vector.len()
        ),
    }
}

fn read_ranlux(vector: &[i128; 31]) -> Result<ClassicPosition, Error> {
    // CLHEP keeps whatever luxury it was given, valid or not, and goes by the discards alone.
    let [_id, digits @ .., i, j, carry, used, _luxury, discards] = *vector;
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

fn read_ranluxpp(vector: &[i128; 21]) -> Result<ClassicPosition, Error> {
    let [_id, words @ .., carry, bits] = *vector;
    let words = (1..)
        .zip(words)
        .map(|(place, word)| within(&format!("word {place} of 18"), word, 0..=u32::MAX))
        .collect::<Result<Vec<_>, _>>()?;
    let bits = within("the position in bits", bits, 0..=576)?;
    if bits % 48 != 0 {
        refuse!("the position in bits is {bits}, but must be a multiple of 48");
    }
    let window = ring::to_window(&regroup(&words, 4, 3), 0, numbers::carry(carry)?)?;
    let kind = EngineKind::ClhepRanluxpp;
    Ok(ring::position(kind, 2048, &[window], bits / 48, 0))
}
