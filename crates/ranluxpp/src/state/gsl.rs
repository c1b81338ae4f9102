//! GSL: the C struct that `gsl_rng_fwrite` dumps, as it lies on a 64-bit little-endian Unix.
//!
//! The size tells the three families apart, and a field tells the luxury.

use super::error::{Error, one_of, refuse};
use super::numbers::{self, among, within};
use super::ring::{self, JamesRing};
use crate::engines::position::{ClassicPosition, Position};
use crate::{Engine, EngineKind};

const RANLUX_SIZE: usize = 216;
const RANLXS_SIZE: usize = 320;
const RANLXD_SIZE: usize = 120;

/// The engines of each family, with the field that names them: p - 24 in `ranlux`, else p / 2.
type Family = [(u32, EngineKind)];
const RANLUX: &Family = &[
    (199, EngineKind::GslRanlux),
    (365, EngineKind::GslRanlux389),
];
const RANLXS: &Family = &[
    (109, EngineKind::GslRanlxs0),
    (202, EngineKind::GslRanlxs1),
    (397, EngineKind::GslRanlxs2),
];
const RANLXD: &Family = &[(202, EngineKind::GslRanlxd1), (397, EngineKind::GslRanlxd2)];

const TWO_24: f32 = (1 << 24) as f32;
const TWO_48: f64 = (1_u64 << 48) as f64;
/// `ranlxs` adds this to each double, which rounds off its low digit.
const SHIFT: f64 = (1 << 28) as f64;

pub(super) fn write(position: &ClassicPosition) -> Vec<u8> {
    let is_in = |family: &Family| family.iter().any(|&(_, kind)| kind == position.kind);
    if is_in(RANLUX) {
        write_ranlux(position)
    } else if is_in(RANLXS) {
        write_ranlxs(position)
    } else {
        write_ranlxd(position)
    }
}

pub(super) fn read(bytes: &[u8]) -> Result<ClassicPosition, Error> {
    match bytes.len() {
        RANLUX_SIZE => read_ranlux(bytes),
        RANLXS_SIZE => read_ranlxs(bytes),
        RANLXD_SIZE => read_ranlxd(bytes),
        size => refuse!(
            "wrong length: found {size} bytes of binary data, but a gsl state from a 64-bit Unix \
             has {}, and the other formats are text",
            one_of([RANLXD_SIZE, RANLUX_SIZE, RANLXS_SIZE])
        ),
    }
}

/// u32 i, j, n, skip, carry, padding; 24 u64.
fn write_ranlux(position: &ClassicPosition) -> Vec<u8> {
    let ring = JamesRing::new(position);
    let head = [ring.i, ring.j, ring.used, position.p - 24, ring.carry, 0];
    let digits = ring.digits.map(|digit| u64::from(digit).to_le_bytes());
    [head.map(u32::to_le_bytes).concat(), digits.concat()].concat()
}

fn read_ranlux(bytes: &[u8]) -> Result<ClassicPosition, Error> {
    let [i, j, used, skip, carry] = array(bytes, 0, u32::from_le_bytes).map(i128::from);
    let (skip, kind) = member(RANLUX, "the count of discards", skip)?;
    let ring = JamesRing {
        digits: array(bytes, 24, u64::from_le_bytes).map(i128::from),
        i,
        j,
        carry,
        used,
    };
    ring.position(kind, skip + 24, 0)
}

/// 12 f64; f64 carry; u32 ir, jr, ir_old, pr.
fn write_ranlxd(position: &ClassicPosition) -> Vec<u8> {
    let (doubles, carry) = ring_of_doubles(position);
    let start = position.ring / 2;
    let last = ring::last_index(start, position.used, 12);
    let mut bytes: Vec<u8> = doubles.iter().flat_map(|x| x.to_le_bytes()).collect();
    bytes.extend(carry.to_le_bytes());
    bytes.extend(([last, ring::jr(start), start, position.p / 2].map(u32::to_le_bytes)).concat());
    bytes
}

fn read_ranlxd(bytes: &[u8]) -> Result<ClassicPosition, Error> {
    let [last, jr, start, pr] = array(bytes, 104, u32::from_le_bytes).map(i128::from);
    let (pr, kind) = member(RANLXD, "the luxury parameter pr", pr)?;
    let last = within("the index ir", last, 0..=11)?;
    let start = within("the index ir_old", start, 0..=11)?;
    ring::check_jr(jr, start)?;
    let (digits, carry) = read_doubles(bytes, 96)?;
    let window = ring::to_window(&digits, 2 * start, carry)?;
    let used = ring::used(start, last, 12);
    Ok(ring::position(kind, 2 * pr, &[window], used, 2 * start))
}

/// 12 f64; 12 f64 of scratch; f64 carry; the digits again as 24 f32; u32 ir, jr, is, is_old, pr,
/// padding.
fn write_ranlxs(position: &ClassicPosition) -> Vec<u8> {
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

fn read_ranlxs(bytes: &[u8]) -> Result<ClassicPosition, Error> {
    let [ir, jr, last, start, pr] = array(bytes, 296, u32::from_le_bytes).map(i128::from);
    let (pr, kind) = member(RANLXS, "the luxury parameter pr", pr)?;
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
    let window = ring::to_window(&digits, start, carry)?;
    Ok(ring::position(kind, 2 * pr, &[window], used, start))
}

/// GSL leaves the scratch doubles and the floats of `ranlxs` zero until its first block. Seeding
/// puts the seed's 31 bits, reversed, at the top of the first word, which makes that easy to tell.
fn is_freshly_seeded(position: &ClassicPosition) -> bool {
    let first_word = numbers::pack(&position.windows[0].digits(), 48)[0];
    let seed = (first_word << 16).reverse_bits() & 0x7fff_ffff;
    Engine::new(position.kind, seed, None).is_ok_and(|fresh| match fresh.position() {
        Position::Classic(fresh) => {
            fresh.windows[0] == position.windows[0] && fresh.used == position.used
        }
        Position::Paper(_) => false,
    })
}

/// The ring as 12 fractions of 48 bits, and the carry as their last bit.
fn ring_of_doubles(position: &ClassicPosition) -> ([f64; 12], f64) {
    let window = &position.windows[0];
    let words = numbers::pack(&ring::from_window(window, position.ring), 48);
    let doubles = std::array::from_fn(|index| words[index] as f64 / TWO_48);
    (doubles, f64::from(window.carry()) / TWO_48)
}

/// The inverse of [`ring_of_doubles`], for a struct that starts with the ring.
fn read_doubles(bytes: &[u8], carry_offset: usize) -> Result<(Vec<u32>, bool), Error> {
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

/// The member of `family` that a struct's luxury field names.
fn member(family: &Family, name: &str, value: i128) -> Result<(u32, EngineKind), Error> {
    match family.iter().find(|&&(known, _)| value == known.into()) {
        Some(&member) => Ok(member),
        None => {
            let choices = one_of(family.iter().map(|(known, _)| known));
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
