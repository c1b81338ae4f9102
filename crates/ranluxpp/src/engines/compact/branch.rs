//! The hash that makes a branched child. It never changes; docs/streams.md specifies it.

use crate::arithmetic::limbs::Limbs;

/// Half of BLAKE2b's twelve. Two already make every bit depend on every other.
const ROUNDS: usize = 6;

/// The first six of BLAKE2b's initial values.
const CONSTANTS: [u64; 6] = [
    0x6a09_e667_f3bc_c908,
    0xbb67_ae85_84ca_a73b,
    0x3c6e_f372_fe94_f82b,
    0xa54f_f53a_5f1d_36f1,
    0x510e_527f_ade6_82d1,
    0x9b05_688c_2b3e_6c1f,
];

/// The block of the child that takes the place of number `place` in the parent's `block`.
pub(super) fn child_block(block: &Limbs, place: u64) -> Limbs {
    let mut words = [0; 16];
    words[..9].copy_from_slice(block);
    words[9] = place;
    words[10..].copy_from_slice(&CONSTANTS);
    for _ in 0..ROUNDS {
        round(&mut words);
    }
    // The top bits 01 keep the block above 0 and below m.
    words[8] = words[8] >> 2 | 1 << 62;
    core::array::from_fn(|index| words[index])
}

/// One round of BLAKE2b (RFC 7693) with no message: the columns, and then the diagonals.
#[inline(always)]
fn round(words: &mut [u64; 16]) {
    unroll!(i < 4 => {
        mix(words, [i, 4 + i, 8 + i, 12 + i]);
    });
    unroll!(i < 4 => {
        mix(words, [i, 4 + (i + 1) % 4, 8 + (i + 2) % 4, 12 + (i + 3) % 4]);
    });
}

#[inline(always)]
fn mix(words: &mut [u64; 16], [a, b, c, d]: [usize; 4]) {
    for (first, second) in [(32, 24), (16, 63)] {
        words[a] = words[a].wrapping_add(words[b]);
        words[d] = (words[d] ^ words[a]).rotate_right(first);
        words[c] = words[c].wrapping_add(words[d]);
        words[b] = (words[b] ^ words[c]).rotate_right(second);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The empty message adds nothing in any round, so its digest checks the rounds alone.
    #[test]
    fn twelve_rounds_give_blake2b_of_the_empty_message() {
        let mut initial = [0x1f83_d9ab_fb41_bd6b; 8];
        initial[..6].copy_from_slice(&CONSTANTS);
        initial[7] = 0x5be0_cd19_137e_2179;
        let mut words: [u64; 16] = core::array::from_fn(|index| initial[index % 8]);
        // The parameters of a 64-byte digest with no key, and the mark of the last block.
        words[0] ^= 0x0101_0040;
        words[14] = !words[14];
        let before = words;
        (0..12).for_each(|_| round(&mut words));
        let digest = [0, 1].map(|i| (before[i] ^ words[i] ^ words[i + 8]).swap_bytes());
        assert_eq!(digest, [0x786a_02f7_4201_5903, 0xc6c6_fd85_2552_d272]);
    }

    /// Of 574 bits, a random function changes 287 with a standard deviation of 12.
    #[test]
    fn one_changed_bit_changes_half_of_the_child() {
        let parent = [1, 0, 0, 0, 0, 0, 0, 0, 0];
        let child = child_block(&parent, 0);
        let mut others: Vec<_> = (1..12).map(|place| child_block(&parent, place)).collect();
        for bit in 0..576 {
            let mut changed = parent;
            changed[bit / 64] ^= 1 << (bit % 64);
            others.push(child_block(&changed, 0));
        }
        for other in others {
            let distance: u32 = (0..9).map(|i| (child[i] ^ other[i]).count_ones()).sum();
            assert!(distance.abs_diff(287) < 60, "{distance}");
        }
    }
}
