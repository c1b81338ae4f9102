// Prints the calorimeter's response at each energy of the beam.
#include <ranluxpp.hpp>

#include <cstdio>

#include "calorimeter.hpp"

int main() {
    const auto totals = calorimeter::simulate<ranluxpp::choice_table>(ranluxpp::engine(2026), 2000);
    for (std::size_t beam = 0; beam < totals.size(); ++beam) {
        const auto [events, hits, adc] = totals[beam];
        std::printf("%2g GeV: %lld events, %lld hits, %lld ADC counts\n",
                    calorimeter::beams[beam].gev, events, hits, adc);
    }
}
