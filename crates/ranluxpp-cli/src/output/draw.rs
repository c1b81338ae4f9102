//! Which numbers to write: the engine's own, or those of a distribution.

use clap::ValueEnum;
use ranluxpp::{Engine, EngineKind, NumberType, U576};

use super::encoding::Number;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Distribution {
    /// The engine's own numbers, in [0, 1)
    Uniform,
    /// Uniform in (0, 1), and so never zero
    Open,
    /// Normal, with mean 0 and variance 1
    #[value(aliases = ["gauss", "gaussian"])]
    Normal,
    /// Exponential, with mean 1
    #[value(alias = "exp")]
    Exponential,
}

type Fill<N> = Box<dyn Fn(&mut Engine, &mut [N]) + Sync>;

/// A way to draw numbers, each of which takes a fixed count of the engine's own.
pub struct Draw<N> {
    fill: Fill<N>,
    takes: NumberType,
    count_taken: fn(EngineKind, u64) -> u32,
    /// The greatest integer, where that affects the count.
    most: u64,
}

impl<N: Number> Draw<N> {
    pub fn uniform() -> Self {
        Self::one_for_one(N::fill)
    }

    fn one_for_one(fill: fn(&mut Engine, &mut [N])) -> Self {
        Self {
            fill: Box::new(fill),
            takes: N::TYPE,
            count_taken: |_, _| 1,
            most: 0,
        }
    }

    fn variates(fill: fn(&mut Engine, &mut [N])) -> Self {
        Self {
            takes: NumberType::F64,
            count_taken: |kind, _| kind.doubles_per_variate(),
            ..Self::one_for_one(fill)
        }
    }

    pub fn fill(&self, engine: &mut Engine, numbers: &mut [N]) {
        (self.fill)(engine, numbers);
    }

    /// The product of the two counts may be too wide for one skip.
    pub fn skip(&self, engine: &mut Engine, count: impl Into<U576> + Copy) {
        for _ in 0..(self.count_taken)(engine.kind(), self.most) {
            engine.skip(self.takes, count);
        }
    }
}

impl Draw<u64> {
    /// Integers from 0 to `most`.
    pub fn up_to(most: u64) -> Self {
        let fill = move |engine: &mut Engine, numbers: &mut [u64]| {
            let filled = engine.fill_in_range(numbers, 0..=most);
            filled.expect("the range holds 0");
        };
        Self {
            fill: Box::new(fill),
            takes: NumberType::F64,
            count_taken: EngineKind::doubles_per_integer,
            most,
        }
    }
}

impl Distribution {
    pub fn doubles(self) -> Draw<f64> {
        match self {
            Self::Uniform => Draw::uniform(),
            Self::Open => Draw::variates(Engine::fill_open_f64),
            Self::Normal => Draw::variates(Engine::fill_normal),
            Self::Exponential => Draw::variates(Engine::fill_exponential),
        }
    }

    pub fn floats(self) -> Draw<f32> {
        match self {
            Self::Uniform => Draw::uniform(),
            Self::Open => Draw::one_for_one(Engine::fill_open_f32),
            Self::Normal => Draw::variates(Engine::fill_normal_f32),
            Self::Exponential => Draw::variates(Engine::fill_exponential_f32),
        }
    }
}
