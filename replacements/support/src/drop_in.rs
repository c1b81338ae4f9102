//! The state of the C++ drop-ins for `std::ranlux48` and its three siblings.
//!
//! Programs keep one of these engines for each lattice site, so the state is one block and no
//! more. The header reads the block's numbers itself, and the next block comes from the `memo`.

use core::array::from_fn;

use crate::memo::{self, MemoHandle};
use ranluxpp::internal::words::{self, DIGIT_MASK, Words};
use ranluxpp::internal::{self, WindowPosition};
use ranluxpp::{Engine, EngineKind, Error, Luxury, Window};

/// Which of the four engines a state is used as. The state does not record it, so that the state
/// of a `ranlux48` is at all times also that of its `base()`.
#[derive(Clone, Copy, Debug)]
pub struct Variant {
    kind: EngineKind,
    /// The steps of 24 bits in a number.
    steps: u32,
    p: u32,
    /// p modulo 24.
    ring_steps: u8,
}

impl Variant {
    /// `ranlux24_base`, `ranlux48_base`, `ranlux24` and `ranlux48`.
    pub const ALL: [Self; 4] = [
        Self::new(EngineKind::StdRanlux24Base, 24),
        Self::new(EngineKind::StdRanlux48Base, 48),
        Self::new(EngineKind::StdRanlux24, 24),
        Self::new(EngineKind::StdRanlux48, 48),
    ];

    const fn new(kind: EngineKind, width: u32) -> Self {
        let p = internal::fixed_p(kind).expect("the standard fixes the luxury");
        Self {
            kind,
            steps: width / 24,
            p,
            ring_steps: (p % 24) as u8,
        }
    }

    /// The engine with the same numbers.
    pub fn kind(self) -> EngineKind {
        self.kind
    }

    fn discards(self) -> bool {
        self.p > 24
    }
}

/// `ranluxpp_detail_drop_in`. Its size and its first two fields are fixed by that header.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct DropIn {
    /// The window at the end of the current block, which is the block's numbers.
    words: Words,
    /// How many of them were drawn.
    used: u32,
    /// Bit k is the carry before step k of the block, or the whole is `ON_CYCLE`. The standard's
    /// text shows the window of the moment, and one that was seeded or read in cannot be found
    /// again without these.
    carries: u32,
    carry: bool,
    /// The steps from seeding to the block's start, modulo 24. libstdc++'s text shows it.
    ring: u8,
    /// What an [`Engine`] had left of a number that it drew as bytes, kept only to give it back.
    spare_length: u8,
    spare: [u8; 5],
    memo_handle: MemoHandle,
    /// At 128 bytes a copy is whole vectors. Overlapping ones would stall the draw that follows.
    padding: u64,
}

/// The block began on the generator's cycle, where the words tell the carries.
const ON_CYCLE: u32 = u32::MAX;

impl DropIn {
    /// As the standard's constructor from a number.
    pub fn from_seed(variant: Variant, seed: u64) -> Self {
        Self::from_seed_sequence(variant, &internal::standard_draws(seed))
    }

    /// As the standard's constructor from a seed sequence that generates these words.
    pub fn from_seed_sequence(variant: Variant, draws: &[u32; 24]) -> Self {
        let (digits, carry) = internal::standard_digits(draws, 24 * variant.steps as usize);
        Self::finish_block(&digits, carry, 0)
    }

    /// The position of `engine`, or `None` if that is of another kind.
    pub fn from_engine(variant: Variant, engine: &Engine) -> Option<Self> {
        let position = internal::window_position(engine).filter(|own| own.kind == variant.kind)?;
        let (window, steps) = (&position.windows[0], position.used * variant.steps);
        let spare = &position.spare;
        Some(Self {
            used: position.used,
            ring: ((position.ring + 24 - steps) % 24) as u8,
            spare_length: spare.len() as u8,
            spare: from_fn(|index| spare.get(index).copied().unwrap_or(0)),
            ..Self::finish_block(&window.digits(), window.carry(), steps as usize)
        })
    }

    /// An engine at the same position.
    ///
    /// # Errors
    /// If the state's memory was overwritten.
    pub fn to_engine(&self, variant: Variant) -> Result<Engine, Error> {
        internal::engine_at(self.position(variant)?)
    }

    fn position<const MOST: usize>(&self, variant: Variant) -> Result<WindowPosition<MOST>, Error> {
        let (digits, carry) = self.window(variant);
        let (window, ring) = (Window::new(digits, carry)?, self.ring_now(variant).into());
        let mut position = WindowPosition::new(variant.kind, variant.p, &[window], self.used, ring);
        position
            .spare
            .extend(self.spare.into_iter().take(self.spare_length.into()));
        Ok(position)
    }

    /// Goes to the start of the next block.
    #[inline(always)]
    pub fn next_block(&mut self, variant: Variant) {
        if !variant.discards() {
            return self.next_block_by_steps();
        }
        (self.used, self.carries) = (0, ON_CYCLE);
        let ring = self.ring + variant.ring_steps;
        self.ring = ring.min(ring.wrapping_sub(24));
        match self.memo_handle.follow(&mut self.words, &mut self.carry) {
            Some(next) => self.memo_handle = next,
            None => self.ask_memo(variant.p),
        }
    }

    /// Lets a block start where the engine stands, as an engine that discards does with the base
    /// engine that it is made from.
    pub fn start_block_here(&mut self, variant: Variant) {
        let (digits, carry) = self.window(variant);
        self.begin_block(&digits, carry, self.ring_now(variant));
    }

    /// Whether both will give the same numbers.
    pub fn continues_like(&self, other: &Self, variant: Variant) -> bool {
        let both = self
            .position::<1>(variant)
            .ok()
            .zip(other.position(variant).ok());
        both.is_some_and(|(ours, theirs)| ours.continues_like(&theirs))
    }

    #[inline(never)]
    fn ask_memo(&mut self, p: u32) {
        let luxury = Luxury::from_p(p).expect("every variant has a valid p");
        self.memo_handle = memo::advance(&mut self.words, &mut self.carry, luxury);
    }

    #[inline(never)]
    fn next_block_by_steps(&mut self) {
        if self.carry != words::carry_on_cycle(&self.words) {
            return self.next_block_beside_cycle();
        }
        words::step(&mut self.words, &mut self.carry);
        (self.used, self.carries, self.memo_handle) = (0, ON_CYCLE, MemoHandle::NONE);
    }

    #[cold]
    fn next_block_beside_cycle(&mut self) {
        self.begin_block(&words::to_digits(&self.words), self.carry, self.ring);
    }

    #[inline(never)]
    fn begin_block(&mut self, digits: &[u32; 24], carry: bool, ring: u8) {
        *self = Self {
            ring,
            spare_length: self.spare_length,
            spare: self.spare,
            ..Self::finish_block(digits, carry, 0)
        };
    }

    /// Completes the block of a window that has made `steps` of the block's 24.
    #[inline(always)]
    fn finish_block(window: &[u32; 24], mut carry: bool, steps: usize) -> Self {
        let mut digits = *window;
        let carries = words::step_digits(&mut digits, &mut carry, 24 - steps) << steps;
        Self {
            words: words::from_digits(&digits),
            used: 0,
            carries,
            carry,
            ring: 0,
            spare_length: 0,
            spare: [0; 5],
            memo_handle: MemoHandle::NONE,
            padding: 0,
        }
    }

    /// The last 24 digits that the original would have made by now, and its carry.
    fn window(&self, variant: Variant) -> ([u32; 24], bool) {
        let steps = (self.used * variant.steps).min(24) as usize;
        let mut carries = self.carries;
        if carries == ON_CYCLE {
            let earlier = words::before(&self.words);
            let carry = words::carry_on_cycle(&earlier);
            carries = Self::finish_block(&words::to_digits(&earlier), carry, 0).carries;
        }
        carries |= u32::from(self.carry) << 24;
        let mut digits = [0_u32; 48];
        digits[24..].copy_from_slice(&words::to_digits(&self.words));
        for step in (steps..24).rev() {
            let subtracted = digits[step + 24] + (carries >> step & 1);
            digits[step] = digits[step + 14].wrapping_sub(subtracted) & DIGIT_MASK;
        }
        (
            from_fn(|age| digits[steps + age]),
            carries >> steps & 1 == 1,
        )
    }

    fn ring_now(&self, variant: Variant) -> u8 {
        ((u32::from(self.ring) + self.used * variant.steps) % 24) as u8
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// As the header draws.
    fn draw(state: &mut DropIn, variant: Variant) -> u64 {
        if state.used == 24 / variant.steps - u32::from(variant.discards()) {
            state.next_block(variant);
        }
        let step = state.used * variant.steps;
        state.used += 1;
        state.words[step as usize / 2] >> (24 * (step % 2)) & ((1 << (24 * variant.steps)) - 1)
    }

    #[test]
    fn it_keeps_pace_with_the_engine_of_its_kind() {
        for (variant, seed) in Variant::ALL
            .into_iter()
            .zip([0, u64::MAX, 2_147_483_563, 7])
        {
            let mut engine = Engine::new(variant.kind, seed, None).unwrap();
            let mut state = DropIn::from_seed(variant, seed);
            for count in 0..3000 {
                assert_eq!(
                    internal::window_position(&state.to_engine(variant).unwrap()),
                    internal::window_position(&engine)
                );
                let converted = DropIn::from_engine(variant, &engine).unwrap();
                assert!(converted.continues_like(&state, variant));
                assert_eq!(draw(&mut state, variant), engine.next_int());
                assert!(!converted.continues_like(&state, variant));
                if count % 500 == 0 {
                    engine.fill_bytes(&mut [0]);
                    state = DropIn::from_engine(variant, &engine).unwrap();
                }
            }
        }
    }

    #[test]
    fn another_kind_of_engine_is_refused() {
        for kind in [EngineKind::Ranluxpp, EngineKind::StdRanlux24] {
            let engine = Engine::new(kind, 1, None).unwrap();
            assert!(DropIn::from_engine(Variant::ALL[0], &engine).is_none());
        }
    }
}
