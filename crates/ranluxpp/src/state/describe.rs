//! An engine's position in words.

use super::{Format, text};
use crate::engines::position::{Position, ResiduePosition, SpawnCounts, WindowPosition};
use crate::{Engine, Kernel, NumberType, Stream};

/// Describes `engine` for people, in lines of the form `name: value`: its parameters, its stream,
/// its place in a block and its next number. The wording may change.
pub fn describe(engine: &Engine) -> String {
    let kind = engine.kind();
    let mut rows = vec![
        ("engine", kind.to_string()),
        ("reproduces", kind.reproduces().to_owned()),
        ("luxury", luxury(engine)),
    ];
    if let Some(stream) = engine.stream() {
        rows.extend(stream_rows(stream));
    }
    if let Some((seed, steps)) = engine.james_count() {
        let (k1, k2) = (steps % 1_000_000_000, steps / 1_000_000_000);
        rows.push(("seed", seed.to_string()));
        rows.push(("steps", format!("{steps} (K1 = {k1}, K2 = {k2})")));
    }
    rows.extend(spawn_rows(engine.spawn_counts()));
    let position = engine.position();
    let place = match &position {
        Position::Residue(position) => paper_position(position),
        Position::Window(position) => window_position(position),
    };
    let formats = Format::ALL.iter().filter(|format| format.supports(kind));
    rows.extend([
        ("position", place),
        ("next", next_number(&position)),
        ("saves as", text::join(formats, ", ")),
    ]);
    let line = |(name, value)| format!("{:12}{value}\n", format!("{name}:"));
    rows.into_iter().map(line).collect()
}

fn luxury(engine: &Engine) -> String {
    match (engine.luxury(), engine.p()) {
        (Some(level), Some(p)) if level != p => format!("level {level}, p = {p}"),
        (_, Some(p)) => format!("p = {p}"),
        (_, None) => "the primitive multiplier a^2048 + 13".to_owned(),
    }
}

fn stream_rows(stream: &Stream) -> Vec<(&'static str, String)> {
    let root = if stream.is_hashed() { "hash" } else { "seed" };
    let mut rows = vec![(root, stream.seed().to_string())];
    if stream.keys().next().is_some() {
        rows.push(("keys", text::join(stream.keys(), ",")));
    }
    rows
}

fn spawn_rows(counts: SpawnCounts) -> Vec<(&'static str, String)> {
    let mut rows = Vec::new();
    if counts.spawned > 0 {
        rows.push(("spawned", counts.spawned.to_string()));
    }
    if counts.jumps > 0 {
        rows.push(("jumps", format!("{} of 2^64 blocks", counts.jumps)));
    }
    if let Some(key) = counts.lowest_named {
        rows.push(("named", format!("child {key}, where spawning stops")));
    }
    rows
}

fn paper_position(position: &ResiduePosition) -> String {
    let left = [
        (position.doubles.len(), "doubles"),
        (position.floats.len(), "floats"),
        (position.bytes.len(), "bytes"),
    ];
    let left: Vec<String> = (left.iter().filter(|&&(count, _)| count > 0))
        .map(|(count, name)| format!("{name} {count}"))
        .collect();
    match left[..] {
        [] => "at the start of a block".to_owned(),
        _ => format!("left of begun blocks: {}", left.join(", ")),
    }
}

fn window_position(position: &WindowPosition) -> String {
    let words = format!("words used of the block: {}", position.used);
    match position.spare.len() {
        0 => words,
        bytes => format!("{words}; bytes left of a word: {bytes}"),
    }
}

/// Apart, so that the engine is on the stack for this alone.
#[inline(never)]
fn next_number(position: &Position) -> String {
    let mut resumed = Engine::from_position(position);
    let engine = match &mut resumed {
        Ok(engine) => engine,
        Err(error) => return error.to_string(),
    };
    // One number does not repay the stack that the vector kernels take.
    if let Some(portable) = Kernel::available().next() {
        engine.set_kernel(portable);
    }
    match engine.kind().native_type() {
        NumberType::F64 => format!("{} (f64)", engine.next_f64()),
        NumberType::F32 => format!("{} (f32)", engine.next_f32()),
        NumberType::Int | NumberType::Bytes => format!("{} (int)", engine.next_int()),
    }
}
