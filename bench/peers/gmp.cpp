// GMP's product of two 9-limb numbers.
#include "cases.hpp"

#include <gmp.h>

static_assert(GMP_NUMB_BITS == 64);

static void add_cases(bench::Cases &cases) {
    using Limbs = std::array<mp_limb_t, 9>;
    cases.built_as("GMP " + std::string(gmp_version) + "; " BENCH_LIBRARY);
    auto make = [] {
        std::pair<Limbs, Limbs> factors;
        for (int i = 0; i < 9; ++i) {
            factors.first[i] = bench::scattered(i);
            factors.second[i] = bench::scattered(9 + i);
        }
        return factors;
    };
    cases.add_steps("GMP mpn_mul_n", "product", make, [](auto &factors, uint64_t) {
        mp_limb_t product[18];
        mpn_mul_n(product, factors.first.data(), factors.second.data(), 9);
        return product[17];
    });
}
