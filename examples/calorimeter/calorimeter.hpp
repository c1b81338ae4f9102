// Electron showers in a calorimeter of lead and scintillator, from the beam to the ADC counts.
//
// No product feeds a sum, which a compiler might fuse, and nothing calls the maths library. So the
// counts are the same on every machine, and the same as those of calorimeter.py.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace calorimeter {

// A shower's depth follows a gamma distribution, whose shape grows with the logarithm of the energy.
struct Beam {
    double gev, depth_shape;
};
constexpr std::array<Beam, 4> beams = {{{2, 3.55}, {5, 4.01}, {10, 4.35}, {20, 4.70}}};

constexpr int layers = 12, towers = 9, cells = layers * towers; // A layer is the unit of depth.
constexpr double tracks_per_gev = 40, photons_per_track = 36, stray_tracks = 0.01;
constexpr double quantum_efficiency = 0.25, first_dynode_gain = 4;
constexpr std::int64_t threshold = 20;

struct Totals {
    long long events = 0, hits = 0, adc = 0;
};

// The benchmark also runs this on <random>, so the generator and its tables are parameters.
template <class Table, class Generator>
std::array<Totals, beams.size()> simulate(const Generator &run, int events) {
    const Table spectrum{0.4, 0.3, 0.2, 0.1};
    const Table lateral_profile{0.01, 0.04, 0.01, 0.04, 0.8, 0.04, 0.01, 0.04, 0.01};
    std::array<Totals, beams.size()> totals;
    std::vector<double> depth;
    std::vector<int> tower;

    for (int event = 0; event < events; ++event) {
        Generator rng = run.child(event);

        // The shower: charged tracks cross the scintillator, and the deepest ones leak out.
        const std::size_t beam = rng.next_choice(spectrum);
        const std::size_t tracks = rng.next_poisson(tracks_per_gev * beams[beam].gev);
        depth.resize(tracks);
        tower.resize(tracks);
        rng.fill_gamma(depth.data(), tracks, beams[beam].depth_shape);
        rng.fill_choice(tower.data(), tracks, lateral_profile);
        int crossings[cells] = {};
        for (std::size_t i = 0; i < tracks; ++i) {
            if (depth[i] < layers) ++crossings[static_cast<int>(depth[i]) * towers + tower[i]];
        }

        // The readout of each cell: light, photoelectrons, and the photomultiplier's charge.
        double light[cells], secondaries[cells], charge[cells];
        std::int64_t photons[cells], electrons[cells];
        for (int i = 0; i < cells; ++i) light[i] = (crossings[i] + stray_tracks) * photons_per_track;
        rng.fill_poisson(photons, cells, light);
        rng.fill_binomial(electrons, cells, photons, quantum_efficiency);
        for (int i = 0; i < cells; ++i) secondaries[i] = electrons[i] * first_dynode_gain;
        rng.fill_gamma(charge, cells, secondaries);

        ++totals[beam].events;
        for (double analogue : charge) {
            const auto adc = static_cast<std::int64_t>(analogue);
            if (adc < threshold) continue;
            ++totals[beam].hits;
            totals[beam].adc += adc;
        }
    }
    return totals;
}

} // namespace calorimeter
