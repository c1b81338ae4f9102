//! The block of 24 numbers that a table is in. The header reads them itself, the next block comes
//! from the `memo`, and the table of the moment is worked out when somebody asks for it.

use core::array::from_fn;

use super::{BASE, PADDING_LAG, PADDING_LIMIT, Table, number};
use crate::in_place::discard;
use crate::memo::{self, MemoHandle};
use ranluxpp::Luxury;
use ranluxpp::internal::words::{self, Words};

/// `ranluxpp_detail_clhep_block`, which fixes the first three fields and the greatest size.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct Block {
    numbers: [f64; 24],
    /// The table's oldest digit before each of them is drawn.
    oldest_digits: [i32; 24],
    used: u32,
    /// The table that the first block was made from.
    first: Table,
    /// Whether this is a first block that began after its start, or with a negative digit. Then
    /// `first` describes it, and otherwise `start` does.
    is_irregular: bool,
    start: (Words, bool),
    /// The window after the block's last number, with the discards still to be made.
    end: (Words, bool),
    /// The index in the ring of the oldest digit of both windows.
    oldest: u32,
    memo_handle: MemoHandle,
}

impl Block {
    /// Becomes the block of a table that has passed its [`check`](Table::check).
    #[inline]
    pub fn start(&mut self, table: &Table) {
        (self.first, self.used, self.memo_handle) = (*table, table.used as u32, MemoHandle::NONE);
        self.is_irregular = table.used != 0 || table.has_negative_digit();
        let mut table = *table;
        if self.is_irregular {
            for index in table.used as usize..24 {
                self.oldest_digits[index] = table.ring[table.oldest as usize];
                self.numbers[index] = table.step();
            }
        }
        let window = (words::from_digits(&table.digits()), table.carry != 0);
        self.oldest = table.oldest as u32;
        if self.is_irregular {
            self.end = window;
        } else {
            self.start = window;
            self.make_numbers();
        }
    }

    /// Goes to the start of the next block.
    #[inline]
    pub fn next_block(&mut self) {
        self.advance();
        self.make_numbers();
    }

    /// CLHEP's table after the numbers that were used.
    pub fn table(&self) -> Table {
        if self.used >= 24 {
            // CLHEP discards as soon as it has drawn a block's last number.
            let mut next = *self;
            next.advance();
            return next.table();
        }
        let mut table = match self.is_irregular {
            true => self.first,
            false => Table::at_window(
                &self.start.0,
                self.start.1,
                self.oldest,
                self.first.discards,
            ),
        };
        (table.used..self.used as i32).for_each(|_| _ = table.step());
        table.used = self.used as i32;
        table
    }

    /// Moves `start` to the next block.
    #[inline(always)]
    fn advance(&mut self) {
        let (discards, (window, carry)) = (self.first.discards as u32, &mut self.start);
        match Luxury::from_p(discards + 24) {
            // Up to level 1, the steps themselves are quicker than a product.
            Ok(luxury) if discards > 24 && !self.is_irregular => {
                let followed = self.memo_handle.follow(window, carry);
                self.memo_handle = followed.unwrap_or_else(|| ask_memo(window, carry, luxury));
            }
            _ => {
                (*window, *carry) = self.end;
                discard(window, carry, discards);
            }
        }
        self.oldest = (self.oldest + 24 - discards % 24) % 24;
        (self.used, self.is_irregular) = (0, false);
    }

    /// Makes the 24 steps after `start`.
    #[inline(always)]
    fn make_numbers(&mut self) {
        let (mut window, mut carry) = self.start;
        self.oldest_digits = words::to_digits(&window).map(u32::cast_signed);
        words::step(&mut window, &mut carry);
        self.end = (window, carry);
        // Padding is rare, and without it the loop is vectorised.
        let (digits, mut needs_padding) = (words::to_digits(&window).map(u32::cast_signed), false);
        for (number, digit) in self.numbers.iter_mut().zip(digits) {
            *number = f64::from(digit) / f64::from(BASE);
            needs_padding |= digit < PADDING_LIMIT;
        }
        if needs_padding {
            let both = [self.oldest_digits, digits];
            let paddings = &both.as_flattened()[24 - PADDING_LAG..];
            self.numbers = from_fn(|step| number(digits[step], paddings[step]));
        }
    }
}

#[inline(never)]
fn ask_memo(window: &mut Words, carry: &mut bool, luxury: Luxury) -> MemoHandle {
    memo::advance(window, carry, luxury)
}
