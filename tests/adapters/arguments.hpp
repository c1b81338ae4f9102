// Arbitrary arguments for a sequence of calls. They are the same in every run.
#pragma once

#include <cstdint>
#include <random>

class Arguments {
public:
    // From 0 to count - 1.
    int below(int count) { return static_cast<int>(source_() % static_cast<unsigned>(count)); }

    // A count of numbers, which is more often short than long.
    int length() { return below(1 << below(12)); }

    // Of any width and sign, and often at a power of two or a multiple of L'Ecuyer's modulus.
    std::uint64_t bits() {
        const std::uint64_t any = source_() >> below(64), near = source_() % 3 - 1;
        const std::uint64_t choices[] = {any, source_() >> 32, (1ull << below(64)) + near,
                                         2147483563 * (any >> 31) + near};
        const std::uint64_t choice = choices[below(4)];
        return below(4) == 0 ? 0 - choice : choice;
    }

private:
    std::mt19937_64 source_{576};
};
