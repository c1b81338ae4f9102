// The generator of CLHEP's RanluxEngine and of ROOT's TRandom1, which have the same table.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANLUXPP_DETAIL_CLHEP_BLOCK_HPP
#define RANLUXPP_DETAIL_CLHEP_BLOCK_HPP

#include <ranluxpp/detail/clhep.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace ranluxpp {
namespace detail {

// Draws from a table, and knows that table after every draw. It holds no ranluxpp::generator, since
// CLHEP's seeds and luxury levels go beyond those of any engine.
class clhep_block {
public:
    // The table must have passed the library's check.
    void start(const ranluxpp_detail_clhep_table &table) {
        ranluxpp_detail_clhep_block_start(&block_, &table);
    }

    double next() {
        const std::uint32_t index = next_index();
        block_.used = index + 1;
        return block_.numbers[index];
    }

    template <class Real> void fill(Real *numbers, std::size_t count) {
        while (count > 0) {
            const std::uint32_t first = next_index();
            const std::size_t taken = std::min<std::size_t>(count, length - first);
            const double *const ready = block_.numbers + first;
            numbers = std::transform(ready, ready + taken, numbers,
                                     [](double number) { return static_cast<Real>(number); });
            block_.used += static_cast<std::uint32_t>(taken);
            count -= taken;
        }
    }

    ranluxpp_detail_clhep_table table() const {
        ranluxpp_detail_clhep_table table;
        ranluxpp_detail_clhep_block_table(&block_, &table);
        return table;
    }

    // Makes the discards that are due, which table() would make on a copy.
    void leave_if_finished() { next_index(); }

    std::int32_t oldest_entry() { return block_.oldest[next_index()]; }

private:
    static constexpr std::uint32_t length = 24;

    std::uint32_t next_index() {
        if (__builtin_expect(block_.used < length, 1)) return block_.used;
        ranluxpp_detail_clhep_block_next(&block_);
        return 0;
    }

    ranluxpp_detail_clhep_block block_ = {};
};

} // namespace detail
} // namespace ranluxpp

#endif
