//! GSL: the C struct that `gsl_rng_fwrite` dumps, as it lies on a 64-bit little-endian Unix.
//!
//! The size tells the three families apart, and a field tells the luxury.
//!
//! | family | fields |
//! | --- | --- |
//! | `ranlux` | u32 i, j, used, p − 24, carry, padding; the ring as 24 u64 |
//! | `ranlxd` | the ring as 12 f64; f64 carry; u32 `ir`, `jr`, `ir_old`, `pr` |
//! | `ranlxs` | the ring as 12 f64; 12 f64 of scratch; f64 carry; the ring again as 24 f32; u32 `ir`, `jr`, `is`, `is_old`, `pr`, padding |

use super::error::{Error, one_of, refuse};
use super::numbers::{self, among, within};
use super::ring::{self, JamesRing};
use crate::EngineKind::{
    self, GslRanlux, GslRanlux389, GslRanlxd1, GslRanlxd2, GslRanlxs0, GslRanlxs1, GslRanlxs2,
};
use crate::arithmetic::words;
use crate::engines::position::WindowPosition;
use crate::engines::seeding::gsl_window;

const RANLUX_SIZE: usize = 216;
const RANLXS_SIZE: usize = 320;
const RANLXD_SIZE: usize = 120;

/// The engines that share a struct.
type Family = [EngineKind];
const RANLUX: &Family = &[GslRanlux, GslRanlux389];
const RANLXS: &Family = &[GslRanlxs0, GslRanlxs1, GslRanlxs2];
const RANLXD: &Family = &[GslRanlxd1, GslRanlxd2];

const TWO_24: f32 = (1 << 24) as f32;
const TWO_48: f64 = (1_u64 << 48) as f64;
/// `ranlxs` adds this to each double, which rounds off its low digit.
const SHIFT: f64 = (1 << 28) as f64;

pub(super) fn write(position: &mut WindowPosition) -> Vec<u8> {
    if RANLUX.contains(&position.kind) {
        write_ranlux(position)
    } else if RANLXS.contains(&position.kind) {
        write_ranlxs(position)
    } else {
        write_ranlxd(position)
    }
}

pub(super) fn read(bytes: &[u8]) -> Result<WindowPosition, Error> {
    match bytes.len() {
        RANLUX_SIZE => read_ranlux(bytes),
        RANLXS_SIZE => read_ranlxs(bytes),
        RANLXD_SIZE => read_ranlxd(bytes),
        size => refuse!(
            "wrong length: found {size} bytes of binary data, but a gsl state from a 64-bit Unix \
             has {}, and the other formats are text in UTF-8, or in UTF-16 with a byte-order mark",
            one_of([RANLXD_SIZE, RANLUX_SIZE, RANLXS_SIZE])
        ),
    }
}

/// u32 i, j, n, skip, carry, padding; 24 u64.
fn write_ranlux(position: &mut WindowPosition) -> Vec<u8> {
    let ring = JamesRing::new(position);
    let head = [ring.i, ring.j, ring.used, position.p - 24, ring.carry, 0];
    let digits = ring.digits.map(|digit| u64::from(digit).to_le_bytes());
    [head.map(u32::to_le_bytes).concat(), digits.concat()].concat()
}

fn read_ranlux(bytes: &[u8]) -> Result<WindowPosition, Error> {
    let [i, j, used, skip, carry] = array(bytes, 0, u32::from_le_bytes).map(i128::from);
    let (p, kind) = member(RANLUX, "the count of discards", skip, |p| p - 24)?;
    let ring = JamesRing {
        digits: array(bytes, 24, u64::from_le_bytes).map(i128::from),
        i,
        j,
        carry,
        used,
    };
    ring.position(kind, p, 0)
}

/// 12 f64; f64 carry; u32 ir, jr, ir_old, pr.
fn write_ranlxd(position: &WindowPosition) -> Vec<u8> {
    let (doubles, carry) = ring_of_doubles(position);
    let start = position.ring / 2;
    let last = ring::last_index(start, position.used, 12);
    let mut bytes: Vec<u8> = doubles.iter().flat_map(|x| x.to_le_bytes()).collect();
    bytes.extend(carry.to_le_bytes());
    bytes.extend(([last, ring::jr(start), start, position.p / 2].map(u32::to_le_bytes)).concat());
    bytes
}

fn read_ranlxd(bytes: &[u8]) -> Result<WindowPosition, Error> {
    let [last, jr, start, pr] = array(bytes, 104, u32::from_le_bytes).map(i128::from);
    let (p, kind) = member(RANLXD, "the luxury parameter pr", pr, |p| p / 2)?;
    let last = within("the index ir", last, 0..=11)?;
    let start = within("the index ir_old", start, 0..=11)?;
    ring::check_jr(jr, start)?;
    let (digits, carry) = read_doubles(bytes, 96)?;
    let window = ring::to_window(digits, 2 * start, carry)?;
    let used = ring::used(start, last, 12);
    Ok(WindowPosition::new(kind, p, &[window], used, 2 * start))
}

/// 12 f64; 12 f64 of scratch; f64 carry; the digits again as 24 f32; u32 ir, jr, is, is_old, pr,
/// padding.
fn write_ranlxs(position: &WindowPosition) -> Vec<u8> {
    let (doubles, carry) = ring_of_doubles(position);
    let digits = ring::from_window(&position.windows[0], position.ring);
    let (mut scratch, mut floats) = ([0.0; 12], [0.0; 24]);
    if !is_freshly_seeded(position) {
        scratch = std::array::from_fn(|index| doubles[index] + SHIFT);
        floats = digits.map(|digit| digit as f32 / TWO_24);
    }
    let (start, ir) = (position.ring, position.ring / 2);
    let last = ring::last_index(start, position.used, 24);

    let all_doubles = doubles.into_iter().chain(scratch).chain([carry]);
    let mut bytes: Vec<u8> = all_doubles.flat_map(f64::to_le_bytes).collect();
    bytes.extend(floats.map(f32::to_le_bytes).concat());
    let tail = [ir, ring::jr(ir), last, start, position.p / 2, 0];
    bytes.extend(tail.map(u32::to_le_bytes).concat());
    bytes
}

fn read_ranlxs(bytes: &[u8]) -> Result<WindowPosition, Error> {
    let [ir, jr, last, start, pr] = array(bytes, 296, u32::from_le_bytes).map(i128::from);
    let (p, kind) = member(RANLXS, "the luxury parameter pr", pr, |p| p / 2)?;
    let ir = within("the index ir", ir, 0..=11)?;
    ring::check_jr(jr, ir)?;
    let start = among("the index is_old", start, &[2 * ir])?;
    let used = ring::used(start, within("the index 'is'", last, 0..=23)?, 24);
    let (digits, carry) = read_doubles(bytes, 192)?;

    // GSL would return the rest of the block from the floats, and go on from the doubles.
    let floats: [f32; 24] = array(bytes, 200, f32::from_le_bytes);
    let mut rest = (used..24).map(|age| (start + age) as usize % 24);
    if let Some(index) = rest.find(|&index| floats[index] * TWO_24 != digits[index] as f32) {
        refuse!("float {} of 24 contradicts the doubles", index + 1);
    }
    let window = ring::to_window(digits, start, carry)?;
    Ok(WindowPosition::new(kind, p, &[window], used, start))
}

/// GSL leaves the scratch doubles and the floats of `ranlxs` zero until its first block. Seeding
/// puts the seed's 31 bits, reversed, at the top of the first word, which makes that easy to tell.
fn is_freshly_seeded(position: &WindowPosition) -> bool {
    let first_word = position.windows[0].words()[0];
    let seed = (first_word << 16).reverse_bits() & 0x7fff_ffff;
    position.used as usize == position.kind.block_length()
        && gsl_window(position.kind, seed) == Ok(position.windows[0])
}

/// The ring as 12 fractions of 48 bits, and the carry as their last bit.
fn ring_of_doubles(position: &WindowPosition) -> ([f64; 12], f64) {
    let window = &position.windows[0];
    let words = words::from_digits(&ring::from_window(window, position.ring));
    let doubles = std::array::from_fn(|index| words[index] as f64 / TWO_48);
    (doubles, f64::from(window.carry()) / TWO_48)
}

/// The inverse of [`ring_of_doubles`], for a struct that starts with the ring.
fn read_doubles(bytes: &[u8], carry_offset: usize) -> Result<([u32; 24], bool), Error> {
    let word = |name: &str, x: f64| {
        if !(0.0..1.0).contains(&x) || (x * TWO_48).fract() != 0.0 {
            refuse!("{name} is {x:?}, but must be a multiple of 2^-48 from 0 to under 1");
        }
        Ok((x * TWO_48) as i128)
    };
    let doubles: [f64; 12] = array(bytes, 0, f64::from_le_bytes);
    let words = (1..)
        .zip(doubles)
        .map(|(place, x)| word(&format!("double {place} of 12"), x))
        .collect::<Result<Vec<_>, Error>>()?;
    let [carry] = array(bytes, carry_offset, f64::from_le_bytes);
    let carry = numbers::carry(word("the carry", carry)?)?;
    Ok((numbers::digits(&words, 48)?, carry))
}

/// The member of `family` that a struct's luxury field names, and its p. `field` gives that field
/// for a p.
fn member(
    family: &Family,
    name: &str,
    value: i128,
    field: fn(u32) -> u32,
) -> Result<(u32, EngineKind), Error> {
    let members = || {
        family
            .iter()
            .filter_map(|&kind| Some((kind.fixed_p()?, kind)))
    };
    match members().find(|&(p, _)| value == field(p).into()) {
        Some(member) => Ok(member),
        None => {
            let choices = one_of(members().map(|(p, _)| field(p)));
            refuse!("{name} is {value}, but must be {choices}")
        }
    }
}

/// The `N` fields of `W` bytes from `offset` on. The struct's size has been checked.
fn array<T, const N: usize, const W: usize>(
    bytes: &[u8],
    offset: usize,
    field: fn([u8; W]) -> T,
) -> [T; N] {
    let (fields, _) = bytes[offset..].as_chunks();
    std::array::from_fn(|index| field(fields[index]))
}
