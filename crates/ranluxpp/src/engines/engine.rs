use core::fmt;

use super::buffer::{Buffer, Buffered};
use super::position::{Position, ResiduePosition, SpawnCounts, WindowPosition};
use super::seeding;
use super::window_engine::WindowEngine;
use crate::error::{Cause, Error};
use crate::slot::Slot;
use crate::{EngineKind, Kernel, Luxury, NumberType, Ranluxpp, Seed, Stream, U576};

/// Any engine, chosen at run time, with the same numbers as the program that it reproduces.
///
/// The paper's two engines behave as [`Ranluxpp`] does. Every other engine has one sequence of
/// words of 24 or 48 bits, and a double, a float and an integer each take the next word. If the
/// original lacks a type, that type gets the word's top bits without rounding, so no draw is ever
/// 1.0.
///
/// Engines are equal when they are of one kind and will give the same numbers. An engine takes
/// about 6 KB, half of it for numbers made in advance, and uses no heap.
///
/// ```
/// use ranluxpp::{Engine, EngineKind, NumberType};
///
/// // The C++ standard fixes the 10,000th number of the default seed.
/// let mut engine = Engine::new(EngineKind::StdRanlux48, 0, None)?;
/// engine.skip(NumberType::Int, 9999_u32);
/// assert_eq!(engine.next_int(), 249142670248501);
/// # Ok::<(), ranluxpp::Error>(())
/// ```
#[derive(Clone)]
#[repr(transparent)]
pub struct Engine(pub(super) Family);

/// With padding after the tag, the compiler would copy an engine once more in every move. The inline
/// draws of C also count on the buffer's place, right after the tag.
#[derive(Clone)]
#[allow(clippy::large_enum_variant)]
#[repr(u64)]
pub(super) enum Family {
    Residue(Ranluxpp),
    Window(WindowEngine),
}

impl Engine {
    /// An engine as its original would be after this seed. [`EngineKind::luxuries`] says what
    /// `luxury` may be, and `None` is the default.
    ///
    /// # Errors
    /// If the seed or the luxury level is outside the engine's range.
    pub fn new(
        kind: EngineKind,
        seed: impl Into<Seed>,
        luxury: Option<u32>,
    ) -> Result<Self, Error> {
        Self::seeded(kind, seed.into(), luxury)
    }

    /// Not generic, so that it is compiled once, and as this crate is optimised.
    fn seeded(kind: EngineKind, seed: Seed, luxury: Option<u32>) -> Result<Self, Error> {
        if kind.has_keys() {
            let luxury = kind.multiplier_for(luxury)?;
            return Self::at_start_of(kind, &seeding::stream(kind, seed, luxury)?);
        }
        match WindowPosition::seeded(kind, seed, luxury) {
            Ok(ref position) => Self::windowed(position),
            Err(error) => Err(error),
        }
    }

    /// An engine at the start of `stream`.
    ///
    /// # Errors
    /// If the engine has no keyed streams, or does not use the stream's multiplier.
    pub fn from_stream(kind: EngineKind, stream: &Stream) -> Result<Self, Error> {
        if !kind.has_keys() {
            return Err(no_keys(kind));
        }
        if !kind.uses(stream.luxury()) {
            return Err(Cause::StreamLuxury(kind.name()).into());
        }
        Self::at_start_of(kind, stream)
    }

    /// An engine at the start of the stream that `keys` lead to, whatever this one has drawn.
    ///
    /// # Errors
    /// If there is no [`stream`](Self::stream), or as [`Stream::descendant`].
    pub fn descendant(&self, keys: &[u64]) -> Result<Self, Error> {
        self.derive(|stream| stream.descendant(keys))
    }

    /// An engine at the start of the [hashed child](Stream::hashed_child) `label`.
    ///
    /// # Errors
    /// If there is no [`stream`](Self::stream).
    #[cfg(feature = "hashed")]
    pub fn hashed_child(&self, label: &[u8]) -> Result<Self, Error> {
        self.derive(|stream| Ok(stream.hashed_child(label)))
    }

    /// As [`Ranluxpp::next_sibling`].
    ///
    /// # Errors
    /// As for that, or if there is no [`stream`](Self::stream).
    pub fn next_sibling(&mut self) -> Result<(), Error> {
        if let Family::Residue(own) = &mut self.0 {
            return own.next_sibling();
        }
        let mut stream = *self.required_stream()?;
        stream.increment_last_key()?;
        if let Family::Window(windowed) = &mut self.0 {
            windowed.restart(&stream);
        }
        Ok(())
    }

    /// The stream that this engine started from. There is none if its kind has no keys, or if
    /// its state came from another program.
    pub fn stream(&self) -> Option<&Stream> {
        match &self.0 {
            Family::Residue(own) => Some(own.stream()),
            Family::Window(windowed) => windowed.origin.stream.as_ref(),
        }
    }

    /// Which engine this is.
    pub fn kind(&self) -> EngineKind {
        match &self.0 {
            Family::Residue(own) => EngineKind::of_multiplier(own.stream().luxury()),
            Family::Window(windowed) => windowed.origin.kind,
        }
    }

    /// The 24-bit steps from one block to the next, or `None` for the primitive multiplier.
    pub fn p(&self) -> Option<u32> {
        self.multiplier().p()
    }

    /// The luxury level as [`new`](Self::new) takes it.
    pub fn luxury(&self) -> Option<u32> {
        self.kind().luxury_for(self.multiplier())
    }

    #[inline(always)]
    pub(crate) fn double_bits(&self) -> u32 {
        match &self.0 {
            Family::Residue(_) => 52,
            // GSL's ranlxd has integers of 32 bits, which are the top of its 48.
            Family::Window(windowed) if windowed.widths.int_bits > 24 => 48,
            Family::Window(_) => 24,
        }
    }

    /// The kernel in use.
    pub fn kernel(&self) -> Kernel {
        match &self.0 {
            Family::Residue(own) => own.kernel(),
            Family::Window(windowed) => windowed.look_ahead.lcg.kernel,
        }
    }

    /// Changes the kernel, which changes no number.
    pub fn set_kernel(&mut self, kernel: Kernel) {
        match &mut self.0 {
            Family::Residue(own) => own.set_kernel(kernel),
            Family::Window(windowed) => windowed.look_ahead.lcg.kernel = kernel,
        }
    }

    /// A double in [0, 1).
    #[inline]
    pub fn next_f64(&mut self) -> f64 {
        self.take(|engine| [engine.refill_and_next_f64()])[0]
    }

    #[cold]
    #[inline(never)]
    fn refill_and_next_f64(&mut self) -> f64 {
        match &mut self.0 {
            Family::Residue(own) => own.queues.refill_and_next(),
            Family::Window(windowed) => windowed.look_ahead.refill_and_next(1),
        }
    }

    /// A float in [0, 1).
    #[inline]
    pub fn next_f32(&mut self) -> f32 {
        match &mut self.0 {
            Family::Residue(own) => own.next_f32(),
            Family::Window(windowed) => windowed.next(),
        }
    }

    /// An integer of [`EngineKind::int_bits`] bits.
    #[inline]
    pub fn next_int(&mut self) -> u64 {
        match &mut self.0 {
            Family::Residue(own) => own.next_u64(),
            Family::Window(windowed) => windowed.next(),
        }
    }

    /// The next eight [bytes](Self::fill_bytes), so that every bit is filled.
    #[inline]
    pub fn next_u64(&mut self) -> u64 {
        match &mut self.0 {
            Family::Residue(own) => own.next_u64(),
            Family::Window(windowed) => windowed.next_bits(64),
        }
    }

    /// The next four [bytes](Self::fill_bytes), so that every bit is filled.
    #[inline]
    pub fn next_u32(&mut self) -> u32 {
        match &mut self.0 {
            Family::Residue(own) => own.next_u32(),
            Family::Window(windowed) => windowed.next_bits(32) as u32,
        }
    }

    /// Fills a slice as [`next_f64`](Self::next_f64) would.
    #[inline]
    pub fn fill_f64(&mut self, numbers: &mut [f64]) {
        f64::fill(self, Slot::over(numbers));
    }

    /// Fills a slice as [`next_f32`](Self::next_f32) would.
    #[inline]
    pub fn fill_f32(&mut self, numbers: &mut [f32]) {
        f32::fill(self, Slot::over(numbers));
    }

    /// Fills a slice as [`next_int`](Self::next_int) would.
    #[inline]
    pub fn fill_int(&mut self, numbers: &mut [u64]) {
        u64::fill(self, Slot::over(numbers));
    }

    /// Fills a slice with the integers' bytes, lowest first and with no padding. What is left of
    /// an integer waits for the next bytes.
    pub fn fill_bytes(&mut self, bytes: &mut [u8]) {
        u8::fill(self, Slot::over(bytes));
    }

    /// Passes over `count` numbers of one type, in logarithmic time. `clhep-ranluxpp` counts the
    /// zero words that its draws pass over, as CLHEP does.
    pub fn skip(&mut self, number_type: NumberType, count: impl Into<U576>) {
        let count = count.into();
        match (&mut self.0, number_type) {
            (Family::Residue(own), _) => own.skip(number_type, count),
            (Family::Window(windowed), NumberType::Bytes) => windowed.skip_bytes(count),
            (Family::Window(windowed), _) => windowed.skip(count),
        }
    }

    /// Passes over `count` blocks. The paper's engines first drop what is left of begun blocks,
    /// and the others keep their place in the block.
    pub fn jump_blocks(&mut self, count: impl Into<U576>) {
        match &mut self.0 {
            Family::Residue(own) => own.jump_blocks(count),
            Family::Window(windowed) => windowed.jump_blocks(count.into()),
        }
    }

    pub(crate) fn position(&self) -> Position {
        match &self.0 {
            Family::Residue(own) => Position::Residue(own.position()),
            Family::Window(windowed) => Position::Window(windowed.position()),
        }
    }

    pub(crate) fn spawn_counts(&self) -> SpawnCounts {
        match &self.0 {
            Family::Residue(own) => own.spawn_counts,
            Family::Window(windowed) => windowed.origin.spawn_counts,
        }
    }

    pub(crate) fn set_spawn_counts(&mut self, counts: SpawnCounts) {
        match &mut self.0 {
            Family::Residue(own) => own.spawn_counts = counts,
            Family::Window(windowed) => windowed.origin.spawn_counts = counts,
        }
    }

    /// Refuses a position that no run reaches.
    #[cfg_attr(not(feature = "std"), allow(dead_code))]
    pub(crate) fn from_position(position: &Position) -> Result<Self, Error> {
        match position {
            Position::Residue(position) => Self::at_residue(position),
            Position::Window(position) => {
                position.validate()?;
                Self::windowed(position)
            }
        }
    }

    #[inline(never)]
    fn at_residue(position: &ResiduePosition) -> Result<Self, Error> {
        position.validate()?;
        Ok(Self(Family::Residue(Ranluxpp::at(position))))
    }

    /// This and `windowed` never fail. They return what their callers return, so that an engine
    /// goes straight to the outermost caller and leaves no copy on the stack of each.
    #[inline(never)]
    fn residue_at_start_of(stream: &Stream) -> Result<Self, Error> {
        Ok(Self(Family::Residue(Ranluxpp::at_start_of(stream))))
    }

    #[inline(never)]
    pub(super) fn windowed(position: &WindowPosition) -> Result<Self, Error> {
        let mut engine = Ok(Self(Family::Window(WindowEngine::new(position))));
        if let Ok(Self(Family::Window(windowed))) = &mut engine {
            windowed.look_ahead.start(position);
        }
        engine
    }

    fn at_start_of(kind: EngineKind, stream: &Stream) -> Result<Self, Error> {
        if kind.cuts_residue() {
            return Self::residue_at_start_of(stream);
        }
        Self::windowed(&WindowPosition::at_start_of(kind, stream))
    }

    fn derive(&self, rule: impl FnOnce(&Stream) -> Result<Stream, Error>) -> Result<Self, Error> {
        Self::at_start_of(self.kind(), &rule(self.required_stream()?)?)
    }

    pub(crate) fn required_stream(&self) -> Result<&Stream, Error> {
        match self.stream() {
            Some(stream) => Ok(stream),
            None if self.kind().has_keys() => Err(Cause::UnnamedStream.into()),
            None => Err(no_keys(self.kind())),
        }
    }

    fn multiplier(&self) -> Luxury {
        match &self.0 {
            Family::Residue(own) => own.stream().luxury(),
            Family::Window(windowed) => windowed.look_ahead.lcg.luxury,
        }
    }
}

/// The Rust type of each [`NumberType`], for code that is the same for all four.
pub trait Drawn: Copy + Default {
    /// Which type this is.
    const TYPE: NumberType;

    /// As the engine's fill for this type, into memory that need not be initialised.
    fn fill(engine: &mut Engine, numbers: &mut [Slot<Self>]);
}

macro_rules! impl_drawn {
    ($type:ty, $name:ident, $residue:ident, $windowed:ident $(, $next:ident)?) => {
        impl Drawn for $type {
            const TYPE: NumberType = NumberType::$name;

            #[inline]
            fn fill(engine: &mut Engine, numbers: &mut [Slot<Self>]) {
                $(if let [number] = numbers {
                    return number.set(engine.$next());
                })?
                match &mut engine.0 {
                    Family::Residue(own) => own.queues.$residue(numbers),
                    Family::Window(windowed) => windowed.$windowed(numbers),
                }
            }
        }
    };
}

impl_drawn!(f64, F64, fill_many, fill, next_f64);
impl_drawn!(f32, F32, fill_many, fill, next_f32);
impl_drawn!(u64, Int, fill_words, fill, next_int);
impl_drawn!(u8, Bytes, fill_many, fill_bytes);

/// As [`Engine::next_int`], but `clhep-ranluxpp` does not pass over a zero word.
#[inline]
pub fn next_word_or_zero(engine: &mut Engine) -> u64 {
    match &mut engine.0 {
        Family::Residue(own) => own.next_u64(),
        Family::Window(windowed) => windowed.next_int_or_zero(),
    }
}

/// The next `N` bytes, if they wait in the buffer, as they never do in a window engine. It calls
/// nothing, so NumPy's callbacks need not save a register.
#[inline(always)]
pub fn take_waiting_bytes<const N: usize>(engine: &mut Engine) -> Option<[u8; N]> {
    let buffer = engine.buffer();
    let (queue, slots) = (buffer.queue::<u8>(), buffer.slots::<u8>());
    if queue.start > slots.len() - N || queue.start + N > queue.end {
        return None;
    }
    let bytes = slots[queue.start..][..N].as_chunks().0[0];
    buffer.advance::<u8>(N);
    Some(bytes)
}

/// What the inline draws of C need to make a float or an integer of a window engine's double: the
/// mask of a float's bits, and the factor that gives an integer. Both are 0 in the other family.
#[inline]
pub fn word_conversions(engine: &Engine) -> (u64, f64) {
    match &engine.0 {
        Family::Residue(_) => (0, 0.0),
        Family::Window(own) => (own.widths.float_mask, (1_i64 << own.widths.int_bits) as f64),
    }
}

impl Buffered for Engine {
    /// Both are at the same place, so this is no branch.
    #[inline(always)]
    fn buffer(&mut self) -> &mut Buffer {
        match &mut self.0 {
            Family::Residue(own) => &mut own.queues.buffer,
            Family::Window(windowed) => &mut windowed.look_ahead.buffer,
        }
    }
}

fn no_keys(kind: EngineKind) -> Error {
    let what = "keyed streams: ranluxpp, ranluxpp-primitive, root-ranluxpp and clhep-ranluxpp do";
    kind.lacks(what)
}

impl From<Ranluxpp> for Engine {
    fn from(own: Ranluxpp) -> Self {
        Self(Family::Residue(own))
    }
}

/// Fails unless the engine is `ranluxpp` or `ranluxpp-primitive`.
impl TryFrom<Engine> for Ranluxpp {
    type Error = Error;

    fn try_from(engine: Engine) -> Result<Self, Error> {
        let what = "form as the paper's generator: ranluxpp and ranluxpp-primitive do";
        match engine.0 {
            Family::Residue(own) => Ok(own),
            Family::Window(windowed) => Err(windowed.origin.kind.lacks(what)),
        }
    }
}

impl PartialEq for Engine {
    fn eq(&self, other: &Self) -> bool {
        match (self.position(), other.position()) {
            (Position::Residue(ours), Position::Residue(theirs)) => ours.continues_like(&theirs),
            (Position::Window(ours), Position::Window(theirs)) => ours.continues_like(&theirs),
            _ => false,
        }
    }
}

impl Eq for Engine {}

impl fmt::Debug for Engine {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_tuple("Engine")
            .field(&self.position())
            .finish()
    }
}
