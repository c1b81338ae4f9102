//! This crate's own format, which docs/checkpoints.md specifies: a header with the version, lines
//! of a name and its values in a fixed order, and a SHA-256 of them all.

use std::fmt::Display;
use std::num::NonZero;
use std::str::FromStr;

use sha2::{Digest, Sha256};

use tinyvec::ArrayVec;

use super::error::{Error, quoted, refuse};
use super::{numbers, text};
use crate::engines::position::{Position, ResiduePosition, SpawnCounts, WindowPosition};
use crate::{EngineKind, Luxury, Residue, Stream, U576, Window};

const MAGIC: &str = "ranluxpp checkpoint";
const FIRST_VERSION: u64 = 1;
/// It adds the [`SpawnCounts`], and is written only if there are any.
const NEWEST_VERSION: u64 = 2;
const CHECKSUM: &str = "checksum";

pub(super) fn write(position: &Position) -> String {
    let (p, stream) = match position {
        Position::Residue(own) => (own.stream.luxury().p(), Some(&own.stream)),
        Position::Window(position) => (Some(position.p), position.stream.as_ref()),
    };
    let mut out = Writer(String::new());
    let counts = position.spawn_counts();
    let version = match counts == SpawnCounts::default() {
        true => FIRST_VERSION,
        false => NEWEST_VERSION,
    };
    out.line(MAGIC, [version]);
    out.line("engine", [position.kind()]);
    out.line("p", p);
    if let Some(stream) = stream {
        let root = if stream.is_hashed() { "hash" } else { "seed" };
        out.line(root, [stream.seed()]);
        out.line("keys", stream.keys());
    }
    match position {
        Position::Residue(position) => {
            out.line("state", [write_state(&position.state)]);
            out.line("doubles", position.doubles.iter());
            out.line("floats", position.floats.iter());
            out.line("bytes", position.bytes.iter());
        }
        Position::Window(position) => {
            for window in position.windows.iter() {
                out.line("window", window.digits());
                out.line("carry", [u8::from(window.carry())]);
            }
            out.line("used", [position.used]);
            out.line("ring", [position.ring]);
            out.line("bytes", position.spare.iter());
            if let Some((seed, steps)) = position.james {
                out.line("count", [seed.into(), steps]);
            }
        }
    }
    out.line("spawned", NonZero::new(counts.spawned));
    out.line("jumps", NonZero::new(counts.jumps));
    out.line("named", counts.lowest_named);
    out.line(CHECKSUM, [checksum(&out.0)]);
    out.0
}

pub(super) fn write_state(state: &Residue) -> String {
    let limbs = state.value().to_limbs().into_iter().rev();
    format!(
        "0x{}",
        text::join(limbs.map(|limb| format!("{limb:016x}")), "")
    )
}

pub(super) fn read_state(value: U576) -> Result<Residue, Error> {
    match Residue::new(value) {
        Some(state) if !state.is_zero() => Ok(state),
        _ => refuse!("the state must be above 0 and below the modulus 2^576 - 2^240 + 1"),
    }
}

struct Writer(String);

impl Writer {
    /// Adds a line, unless it would have no values.
    fn line(&mut self, name: &str, values: impl IntoIterator<Item = impl Display>) {
        let values = text::join(values, " ");
        if !values.is_empty() {
            self.0 += &format!("{name} {values}\n");
        }
    }
}

fn checksum(text: &str) -> String {
    format!("{:x}", Sha256::digest(text))
}

/// Whether `text` starts as a checkpoint does, even one that is cut within its first word.
pub(super) fn recognizes(text: &str) -> bool {
    let text = text.trim();
    text.starts_with("ranluxpp") || MAGIC.starts_with(text)
}

/// Whether `text` ends as a checkpoint does, even one that has lost its start.
pub(super) fn has_checksum(text: &str) -> bool {
    text.split_whitespace().nth_back(1) == Some(CHECKSUM)
}

pub(super) fn bad_header() -> Error {
    Error::new(format!(
        "the checkpoint is cut short or altered: its first line is not '{MAGIC}' and a version"
    ))
}

pub(super) fn read(text: &str) -> Result<Position, Error> {
    let lines: Vec<Vec<&str>> = text
        .lines()
        .map(|line| line.split_whitespace().collect::<Vec<_>>())
        .filter(|words| !words.is_empty())
        .collect();
    let (version, body) = verified_body(&lines)?;
    let mut fields = Fields {
        lines: body,
        version,
    };
    let position = read_fields(&mut fields).and_then(|position| match fields.lines.first() {
        Some(line) => refuse!("it has a stray line {}", quoted(line[0])),
        None => Ok(position),
    });
    position.map_err(|cause| cause.after("impossible checkpoint"))
}

/// The version, and the lines between the header and the checksum, if both are right.
fn verified_body<'a>(lines: &'a [Vec<&'a str>]) -> Result<(u64, &'a [Vec<&'a str>]), Error> {
    // The version comes first, since a newer one may have another checksum.
    let header = lines.first().map(|words| words.join(" "));
    let version = header.and_then(|line| line.strip_prefix(MAGIC)?.trim().parse().ok());
    let version = match version {
        Some(known @ FIRST_VERSION..=NEWEST_VERSION) => known,
        Some(newer) if newer > NEWEST_VERSION => refuse!(
            NewerVersion:
            "the checkpoint has version {newer}, from a newer ranluxpp: this one reads up to \
             version {NEWEST_VERSION}"
        ),
        _ => return Err(bad_header()),
    };

    let Some(end) = lines.iter().position(|words| words[0] == CHECKSUM) else {
        refuse!("the checkpoint is cut short: its last line, the checksum, is missing");
    };
    let as_written: String = lines[..end].iter().map(|l| l.join(" ") + "\n").collect();
    let (found, expected) = (lines[end][1..].join(" "), checksum(&as_written));
    if found.len() < expected.len() && expected.starts_with(&found) {
        refuse!("the checkpoint is cut short within its checksum");
    }
    if !found.eq_ignore_ascii_case(&expected) {
        refuse!("the checkpoint is altered or damaged: its checksum does not match");
    }
    if let Some(extra) = lines.get(end + 1) {
        let extra = quoted(&extra.join(" "));
        refuse!("the checkpoint is altered: {extra} follows its checksum");
    }
    Ok((version, &lines[1..end]))
}

fn read_fields(fields: &mut Fields) -> Result<Position, Error> {
    let kind: EngineKind = match fields.required::<String, 1>("engine")? {
        [name] => match name.parse() {
            Ok(kind) => kind,
            Err(_) => refuse!("this ranluxpp has no engine {}", quoted(&name)),
        },
    };
    if kind == EngineKind::of_multiplier(Luxury::PRIMITIVE) {
        return read_residue(fields, Luxury::PRIMITIVE);
    }
    let [p] = fields.required("p")?;
    if kind.cuts_residue() {
        read_residue(fields, Luxury::from_p(p)?)
    } else {
        read_window_position(fields, kind, p)
    }
}

fn read_stream(fields: &mut Fields, luxury: Luxury) -> Result<Option<Stream>, Error> {
    let hashed = fields.is_next("hash");
    let Some([root]) = fields.optional(if hashed { "hash" } else { "seed" })? else {
        return Ok(None);
    };
    let keys: Vec<u64> = fields.values("keys")?;
    Ok(Some(Stream::from_parts(root, hashed, &keys, luxury)?))
}

fn read_residue(fields: &mut Fields, luxury: Luxury) -> Result<Position, Error> {
    let Some(stream) = read_stream(fields, luxury)? else {
        refuse!("the line 'seed' is missing or out of place");
    };
    let [state] = fields.required("state")?;
    Ok(Position::Residue(ResiduePosition {
        stream,
        state: read_state(state)?,
        doubles: fields.list("doubles")?,
        floats: fields.list("floats")?,
        bytes: fields.list("bytes")?,
        spawn_counts: read_spawn_counts(fields)?,
    }))
}

fn read_window_position(fields: &mut Fields, kind: EngineKind, p: u32) -> Result<Position, Error> {
    let stream = match kind.has_keys() {
        true => read_stream(fields, Luxury::from_p(p)?)?,
        false => None,
    };
    let mut windows = Vec::new();
    while let Some(digits) = fields.optional("window")? {
        let [carry] = fields.required("carry")?;
        windows.push(Window::new(digits, numbers::carry(carry)?)?);
    }
    let Ok(windows) = ArrayVec::try_from(&windows[..]) else {
        refuse!("it has {} windows, more than any engine", windows.len());
    };
    let ([used], [ring]) = (fields.required("used")?, fields.required("ring")?);
    // No other format could hold an odd ring where every draw makes an even number of steps.
    let steps_in_pairs = p.is_multiple_of(2) && (!kind.is_stepped() || kind.int_bits() == 48);
    if steps_in_pairs && ring % 2 == 1 {
        refuse!("the ring is at {ring}, but {kind} makes its steps in pairs");
    }
    let spare = fields.list("bytes")?;
    let james = match fields.optional::<u64, 2>("count")? {
        Some([seed, steps]) => {
            let seed = numbers::within("the count's seed", seed.into(), 0..=u32::MAX)?;
            Some((seed, steps))
        }
        None => None,
    };
    Ok(Position::Window(WindowPosition {
        kind,
        p,
        windows,
        used,
        ring,
        spare,
        stream,
        james,
        spawn_counts: read_spawn_counts(fields)?,
    }))
}

fn read_spawn_counts(fields: &mut Fields) -> Result<SpawnCounts, Error> {
    if fields.version == FIRST_VERSION {
        return Ok(SpawnCounts::default());
    }
    let [spawned] = fields.optional("spawned")?.unwrap_or_default();
    let [jumps] = fields.optional("jumps")?.unwrap_or_default();
    Ok(SpawnCounts {
        spawned,
        jumps,
        lowest_named: fields.optional("named")?.map(|[key]| key),
    })
}

struct Fields<'a> {
    /// The lines that are still to be read, as words.
    lines: &'a [Vec<&'a str>],
    version: u64,
}

impl Fields<'_> {
    fn is_next(&self, name: &str) -> bool {
        self.lines.first().is_some_and(|words| words[0] == name)
    }

    /// Takes the next line if it has this name. An absent line has no values.
    fn values<T: FromStr>(&mut self, name: &str) -> Result<Vec<T>, Error> {
        if !self.is_next(name) {
            return Ok(Vec::new());
        }
        let words = &self.lines[0][1..];
        self.lines = &self.lines[1..];
        let value = |word: &&str| match word.parse() {
            Ok(value) => Ok(value),
            Err(_) => refuse!("the line '{name}' cannot hold {}", quoted(word)),
        };
        words.iter().map(value).collect()
    }

    fn optional<T: FromStr, const N: usize>(
        &mut self,
        name: &str,
    ) -> Result<Option<[T; N]>, Error> {
        if !self.is_next(name) {
            return Ok(None);
        }
        match self.values(name)?.try_into() {
            Ok(values) => Ok(Some(values)),
            Err(values) => {
                let count = Vec::len(&values);
                refuse!("the line '{name}' has {count} values, not {N}")
            }
        }
    }

    fn required<T: FromStr, const N: usize>(&mut self, name: &str) -> Result<[T; N], Error> {
        match self.optional(name)? {
            Some(values) => Ok(values),
            None => refuse!("the line '{name}' is missing or out of place"),
        }
    }

    fn list<T, const N: usize>(&mut self, name: &str) -> Result<ArrayVec<[T; N]>, Error>
    where
        T: FromStr + Copy + Default,
    {
        let values = self.values(name)?;
        match ArrayVec::try_from(&values[..]).ok() {
            Some(list) => Ok(list),
            None => refuse!("the line '{name}' has {} values, over {N}", values.len()),
        }
    }
}
