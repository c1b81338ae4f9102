//! A short list that needs no heap.

use core::{fmt, ops};

#[derive(Clone, Copy)]
pub struct List<T, const CAPACITY: usize> {
    items: [T; CAPACITY],
    length: usize,
}

impl<T: Copy + Default, const CAPACITY: usize> List<T, CAPACITY> {
    /// A copy of `items`, unless they are too many.
    #[cfg(feature = "std")]
    pub(crate) fn new(items: &[T]) -> Option<Self> {
        (items.len() <= CAPACITY).then(|| items.iter().copied().collect())
    }
}

impl<T: Copy + Default, const CAPACITY: usize> Default for List<T, CAPACITY> {
    fn default() -> Self {
        Self {
            items: [T::default(); CAPACITY],
            length: 0,
        }
    }
}

/// The caller knows that the items fit.
impl<T: Copy + Default, const CAPACITY: usize> FromIterator<T> for List<T, CAPACITY> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut list = Self::default();
        list.extend(items);
        list
    }
}

/// The caller knows that the items fit.
impl<T, const CAPACITY: usize> Extend<T> for List<T, CAPACITY> {
    #[inline(always)]
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        for item in items {
            self.items[self.length] = item;
            self.length += 1;
        }
    }
}

impl<T, const CAPACITY: usize> ops::Deref for List<T, CAPACITY> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.items[..self.length]
    }
}

impl<T, const CAPACITY: usize> ops::DerefMut for List<T, CAPACITY> {
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.items[..self.length]
    }
}

impl<T: PartialEq, const CAPACITY: usize> PartialEq for List<T, CAPACITY> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<T: Eq, const CAPACITY: usize> Eq for List<T, CAPACITY> {}

impl<T: fmt::Debug, const CAPACITY: usize> fmt::Debug for List<T, CAPACITY> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (**self).fmt(formatter)
    }
}
