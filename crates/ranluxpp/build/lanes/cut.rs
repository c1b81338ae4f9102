//! Carries along a group's columns, cuts numbers from the limbs, and stores them in the order of
//! the stream. This is written once, for every layout and instruction set.
//!
//! Each shortcut has a check. A routine returns the lanes that fail one, and its caller cuts those
//! again exactly.

use super::code::{Code, Pointer, Value};
use super::columns;
use super::set::{InstructionSet, Operation, ones};
use crate::bounds::{BASE, COLUMN_LIMIT};
use crate::cut::{Encoding, PADDING_LIMIT, Source};
use crate::output_layout::OutputLayout;

pub fn cut<S: InstructionSet>(code: &mut Code<S>, layout: OutputLayout) {
    let mut block = match layout.block.source {
        Source::State => Block::state(code, layout),
        Source::Window | Source::PaddedWindow => Block::window(code, layout),
    };
    match layout.generators {
        1 => block.store_in_sequence(code),
        _ => block.store_in_turn(code),
    }
    let inexact = block.inexact(code);
    S::return_signs(code, inexact);
}

/// The 576 bits of a block in each lane.
struct Block {
    layout: OutputLayout,
    columns: Vec<Value>,
    /// The limbs so far. They keep their carries above their 48 bits, which spares a mask.
    limbs: Vec<Value>,
    /// Negative in the lanes whose window's last bit the guard column cannot decide.
    close: Option<Value>,
    /// Has bit 23 or 47 in the lanes that have a digit for James to pad.
    small: Option<Value>,
}

impl Block {
    fn new(layout: OutputLayout, columns: Vec<Value>, close: Option<Value>) -> Self {
        Self {
            layout,
            columns,
            limbs: Vec::new(),
            close,
            small: None,
        }
    }

    fn state<S: InstructionSet>(code: &mut Code<S>, layout: OutputLayout) -> Self {
        let columns = columns::load(code);
        Self::new(layout, columns::wrapped(code, columns), None)
    }

    /// The window is the first 576 bits of the fraction X/m, for any X that is congruent to the
    /// state. As B^12/m = 1 + B^−7 − B^−12 + …, it has the columns c[i] + c[i + 7], and below the
    /// point first c[6] − c[11]. All the rest changes that guard column by less than `MARGIN`.
    fn window<S: InstructionSet>(code: &mut Code<S>, layout: OutputLayout) -> Self {
        const GUARD_BIAS: i64 = (COLUMN_LIMIT / BASE) as i64;
        const MARGIN: i64 = 2 * GUARD_BIAS;

        let mut columns = columns::load(code);
        let guard = code.subtract(columns[6], columns[11]);
        let guard = code.add_constant(guard, GUARD_BIAS * BASE as i64 + MARGIN);
        let (carry, fraction) = (code.shift_right(guard, 48), code.mask(guard, ones(48)));
        let close = code.add_constant(fraction, -2 * MARGIN);
        for index in 0..5 {
            columns[index] = code.add(columns[index], columns[index + 7]);
        }
        let lowest = code.add_constant(columns[0], -GUARD_BIAS);
        columns[0] = code.add(lowest, carry);
        Self::new(layout, columns, Some(close))
    }

    /// Carries as far as the limb `index`, and no further, so that few limbs wait in registers.
    fn limb<S: InstructionSet>(&mut self, code: &mut Code<S>, index: usize) -> Value {
        while self.limbs.len() <= index {
            let mut limb = self.columns[self.limbs.len()];
            if let Some(&below) = self.limbs.last() {
                limb = S::add_carry(code, limb, below, 48);
            }
            self.limbs.push(limb);
            if self.layout.block.source == Source::PaddedWindow {
                // Taking the limit off a smaller digit sets its top bit. That borrows from the
                // upper digit only in a lane that is marked already.
                let less = code.add_constant(limb, -((PADDING_LIMIT << 24 | PADDING_LIMIT) as i64));
                let borrowed = code.apply(Operation::AndNot, &[limb, less]);
                self.small = Some(
                    self.small
                        .map_or(borrowed, |small| code.or(small, borrowed)),
                );
            }
        }
        self.limbs[index]
    }

    /// Negative in the lanes that must be cut again.
    fn inexact<S: InstructionSet>(&mut self, code: &mut Code<S>) -> Value {
        let Some(close) = self.close else {
            // A state is under m if its top limb is under B − 1.
            let (top, largest) = (self.limb(code, 11), code.splat(BASE - 2));
            return code.subtract(largest, top);
        };
        let Some(small) = self.small else {
            return close;
        };
        let (lower, upper) = (
            code.shift_left(small, 63 - 23),
            code.shift_left(small, 63 - 47),
        );
        let small = code.or(lower, upper);
        code.or(close, small)
    }

    /// The lowest bit of the block that number `index` takes.
    fn start(&self, index: usize) -> usize {
        (index + 1) * self.layout.block.width - self.layout.bits()
    }

    /// The bits that number `index` takes, from bit `place` on, with `others` around them.
    fn field<S: InstructionSet>(
        &mut self,
        code: &mut Code<S>,
        index: usize,
        place: usize,
        others: Option<Value>,
    ) -> Value {
        let (bits, start) = (self.layout.bits(), self.start(index));
        let (low, shift) = (self.limb(code, start / 48), start % 48);
        let placed = if shift + bits > 48 {
            assert!(
                place == 0 && shift + bits <= 96,
                "a word spans at most two limbs"
            );
            // The lower limb still has its carry, so the column completes it.
            let high = code.shift_left(self.columns[start / 48 + 1], 48 - shift);
            let joined = S::add_carry(code, high, low, shift);
            // Carrying into that column now frees its register.
            self.limb(code, start / 48 + 1);
            joined
        } else if place > shift {
            code.shift_left(low, place - shift)
        } else {
            code.shift_right(low, shift - place)
        };
        match others {
            Some(others) => S::merge(code, placed, ones(bits) << place, others),
            None => code.mask(placed, ones(bits) << place),
        }
    }

    /// Eight bytes of each lane's output, from number `index` on.
    fn row<S: InstructionSet>(&mut self, code: &mut Code<S>, index: usize) -> Value {
        match self.layout.encoding {
            Encoding::Integer => self.field(code, index, 0, None),
            Encoding::Double => {
                // A word within one limb stays where it is, under the exponent that suits it.
                let (bits, shift) = (self.layout.bits(), self.start(index) % 48);
                let place = if shift + bits <= 48 { shift } else { 0 };
                let power = code.splat(((1_u64 << (52 - place - bits)) as f64).to_bits());
                let above_power = self.field(code, index, place, Some(power));
                code.apply(Operation::SubtractDoubles, &[above_power, power])
            }
            Encoding::Float => {
                let first = self.field(code, index, 0, None);
                let both = self.field(code, index + 1, 32, Some(first));
                S::floats(code, both)
            }
        }
    }

    /// One generator: each lane's numbers follow those of the lane before.
    fn store_in_sequence<S: InstructionSet>(&mut self, code: &mut Code<S>) {
        let (count, size) = (self.layout.block.count, self.layout.encoding.size());
        let (per_row, mut done) = (8 / size, 0);
        while done < count {
            let rows = if count - done > 2 * per_row && S::LANES > 2 {
                4
            } else {
                2
            };
            // The last store overlaps the one before it rather than the next block.
            let start = done.min(count - rows * per_row);
            let rows: Vec<_> = (0..rows)
                .map(|row| self.row(code, start + row * per_row))
                .collect();
            S::store_transposed(code, &rows, start * size, self.layout.block_size());
            done += rows.len() * per_row;
        }
    }

    /// Several generators: neighbouring lanes are neighbours in the output already. If there are
    /// more lanes than generators, the further ones hold the following block.
    fn store_in_turn<S: InstructionSet>(&mut self, code: &mut Code<S>) {
        let (layout, size) = (self.layout, self.layout.encoding.size());
        for index in (0..layout.block.count).step_by(8 / size) {
            let address = |element: usize| {
                let (lane, byte) = (element / 2, element % 2 * 4);
                let (block, generator) = (lane / layout.generators, lane % layout.generators);
                let turn = index + byte / size;
                block * layout.block_size()
                    + (turn * layout.generators + generator) * size
                    + byte % size
            };
            let mut order: Vec<_> = (0..2 * S::LANES).collect();
            let mut row = self.row(code, index);
            if !order.is_sorted_by_key(|&element| address(element)) {
                order.sort_by_key(|&element| address(element));
                row = S::reorder(code, row, &order);
            }
            let [lower, upper] = [0, S::LANES].map(|first| address(order[first]));
            for (place, &element) in order.iter().enumerate() {
                let expected = [lower, upper][place / S::LANES] + 4 * (place % S::LANES);
                assert_eq!(
                    address(element),
                    expected,
                    "each half is stored in one piece"
                );
            }
            if upper == lower + 4 * S::LANES {
                code.effect(S::store(Pointer::Output, lower), &[row]);
            } else {
                S::store_half(code, row, 0, lower);
                S::store_half(code, row, 1, upper);
            }
        }
    }
}
