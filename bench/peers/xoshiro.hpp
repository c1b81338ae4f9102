// Blackman and Vigna's xoshiro256++, on one word or on a vector of them.
#pragma once

#include <cstdint>

template <class Word> struct Xoshiro {
    Word a, b, c, d;

    // A vector is not returned, since the way to do that depends on the build's instruction set.
    constexpr void next(Word &result) {
        const Word sum = a + d, shifted = b << 17;
        result = (sum << 23 | sum >> 41) + a;
        c ^= a;
        d ^= b;
        b ^= c;
        a ^= d;
        c ^= shifted;
        d = d << 45 | d >> 19;
    }
};

constexpr uint64_t reference_output(int count) {
    Xoshiro<uint64_t> generator{1, 2, 3, 4};
    uint64_t word = 0;
    while (count--) generator.next(word);
    return word;
}
static_assert(reference_output(1) == 41943041 && reference_output(3) == 3588806011781223);
