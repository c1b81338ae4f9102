// Doubles and normals from Random123's Philox4x32-10, as a program with a counter for each piece of
// work would make them. A call gives two doubles, which have 52 bits as ours do.
//
// With -ffast-math, GCC turns the loops over arrays into vector code, with glibc's vector logarithm
// and cosine. That is the fastest build, although its normals then depend on the machine.
#pragma once

#include <Random123/philox.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace philox {

using Counter = r123::Philox4x32::ctr_type;

struct Pair {
    double first, second;
};

// It is a variable because a real program's seed is not a constant.
inline r123::Philox4x32::key_type seed = {{2026, 0}};

inline double fraction(std::uint32_t high, std::uint32_t low) {
    const std::uint64_t bits = std::uint64_t{0x3ff} << 52 | (std::uint64_t{high} << 32 | low) >> 12;
    double from_1_to_2;
    std::memcpy(&from_1_to_2, &bits, sizeof bits);
    return from_1_to_2 - 1;
}

inline Pair uniforms(Counter counter) {
    const Counter words = r123::Philox4x32()(counter, seed);
    return {fraction(words[0], words[1]), fraction(words[2], words[3])};
}

// Box and Muller's normals for the counters `counter_of(i)`. `second` may be null. For vector code
// each stage has its own loop, since GCC would otherwise call sincos, which it cannot vectorise.
template <class CounterOf>
void normals(std::uint32_t count, CounterOf counter_of, double *first, double *second) {
    constexpr std::uint32_t most = 256;
    double radii[most], angles[most];
    for (std::size_t start = 0; start < count; start += most) {
        const std::size_t length = std::min<std::size_t>(most, count - start);
        for (std::size_t i = 0; i < length; ++i) {
            const Pair pair = uniforms(counter_of(start + i));
            radii[i] = 1 - pair.first;
            angles[i] = 6.283185307179586 * pair.second;
        }
        for (std::size_t i = 0; i < length; ++i) radii[i] = std::sqrt(-2 * std::log(radii[i]));
#ifndef __FAST_MATH__
        // In scalar code, one sincos is faster than a sine and a cosine.
        if (second) {
            for (std::size_t i = 0; i < length; ++i) {
                first[start + i] = radii[i] * std::cos(angles[i]);
                second[start + i] = radii[i] * std::sin(angles[i]);
            }
            continue;
        }
#endif
        for (std::size_t i = 0; i < length; ++i) first[start + i] = radii[i] * std::cos(angles[i]);
        if (!second) continue;
        for (std::size_t i = 0; i < length; ++i) second[start + i] = radii[i] * std::sin(angles[i]);
    }
}

} // namespace philox
