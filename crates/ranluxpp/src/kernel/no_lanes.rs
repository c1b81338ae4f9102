//! Stands in for `lanes` on targets that have no vector kernel. No `Lanes` exists there, so the
//! block machine never builds a table.

use super::Kernel;
use crate::Residue;
use crate::cut::{Cut, Number};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Lanes {}

impl Lanes {
    #[allow(clippy::extra_unused_type_parameters)]
    pub(crate) fn fill<C: Cut, N: Number, const G: usize>(
        self,
        _: &Powers,
        _: &mut [Residue; G],
        _: &mut [N],
    ) {
        match self {}
    }
}

#[derive(Clone)]
pub(crate) struct Powers(Lanes);

impl Powers {
    pub(crate) fn new(lanes: Lanes, _: &Residue, _: Kernel) -> Self {
        Self(lanes)
    }

    pub(crate) fn get(&self, _: usize) -> Residue {
        match self.0 {}
    }
}
