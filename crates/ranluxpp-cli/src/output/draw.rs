//! Which numbers to write: the engine's own, or those of a distribution.

use std::marker::PhantomData;

use ranluxpp::{Distribution, Engine, Error, U576};

use super::number::Number;

/// A way to draw numbers of type `N`, each of which takes a fixed count of the engine's own.
pub struct Draw<N>(Option<Distribution<'static>>, PhantomData<fn() -> N>);

impl<N: Number> Draw<N> {
    /// Without a distribution, the numbers are the engine's own.
    pub fn new(distribution: Option<Distribution<'static>>) -> Result<Self, Error> {
        distribution.iter().try_for_each(|own| own.check::<N>(1))?;
        Ok(Self(distribution, PhantomData))
    }

    pub fn fill(&self, engine: &mut Engine, numbers: &mut [N]) {
        match &self.0 {
            None => N::fill(engine, numbers),
            Some(distribution) => {
                (engine.fill_variates(distribution, numbers)).expect("`new` checked the type");
            }
        }
    }

    pub fn skip(&self, engine: &mut Engine, count: impl Into<U576>) {
        match &self.0 {
            None => engine.skip(N::TYPE, count),
            Some(distribution) => engine.skip_variates::<N>(distribution, count),
        }
    }
}
