//! The sizes of what passes between the vector routines. The build script shares this file.
//!
//! A product leaves twelve *columns*: positive numbers c with Σ c[i]·B^i congruent to the state,
//! where B = 2^48. They are cut into numbers, or prepared as the *operands* of further products.

/// B.
pub(crate) const BASE: u64 = 1 << 48;
pub(crate) const COLUMNS: usize = 12;
/// Room for the columns of a group, and after them for the vectors that a routine spills.
pub(crate) const GROUP_WORDS: usize = 256;

/// `build/lanes/product48.rs` and `product24.rs` show that a column lies between B and this. So
/// what it carries to the next is under 2^10.
pub(crate) const COLUMN_LIMIT: u64 = 1024 * BASE;
/// A prepared limb is a column's lowest 48 bits and the carry of the column before it.
pub(crate) const LIMB_LIMIT: u64 = BASE + COLUMN_LIMIT / BASE;

/// Positive columns that make a multiple of m. B − 1 in each makes B^12 − 1, which is B^5 − 2.
pub(crate) const fn bias_pattern(column: usize) -> u64 {
    match column {
        0 => BASE + 1,
        5 => BASE - 2,
        _ => BASE - 1,
    }
}

/// IFMA has no signs, so this is added to the entries of its matrices.
pub(crate) const ENTRY_OFFSET: u64 = 8 * BASE;

/// A row of the product in doubles becomes an integer by one addition, if it is no larger than this.
pub(crate) const ROW_LIMIT: u64 = (1 << 51) - (1 << 36);
