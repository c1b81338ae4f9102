// Langevin dynamics of a real scalar field on a periodic lattice in four dimensions. The action is
// the sum over sites of (gradient of phi)^2 / 2 + mass2 phi^2 / 2 + lambda phi^4 / 4.
#pragma once

#include <ranluxpp.hpp>

#include <cmath>
#include <cstdint>
#include <vector>

namespace phi4 {

constexpr int side = 16, slice_sites = side * side * side;

struct Parameters {
    double mass2, lambda, step_size;
};

// One time slice's noise, as the library makes it.
inline void normals(ranluxpp::engine &rng, double *noise) { rng.fill_normal(noise, slice_sites); }

// The same distribution as a program would make it by hand, for comparison.
inline void box_muller(ranluxpp::engine &rng, double *noise) {
    rng.fill_open(noise, slice_sites);
    for (int i = 0; i < slice_sites; i += 2) {
        const double radius = std::sqrt(-2 * std::log(noise[i]));
        const double angle = 6.283185307179586 * noise[i + 1];
        noise[i] = radius * std::cos(angle);
        noise[i + 1] = radius * std::sin(angle);
    }
}

class Field {
public:
    using Noise = void (*)(ranluxpp::engine &, double *);

    Field(Parameters parameters, std::uint64_t seed) : parameters_(parameters), run_(seed) {}

    // Each slice of each step has a stream of its own. So the field does not depend on which thread
    // or rank updates a slice, and a checkpoint needs no generator, but only the step's number.
    void sweep(Noise make_noise) {
        const ranluxpp::engine step = run_.child(steps_++);
#ifdef _OPENMP
#pragma omp parallel for
#endif
        for (int t = 0; t < side; ++t) {
            ranluxpp::engine rng = step.child(t);
            double noise[slice_sites];
            make_noise(rng, noise);
            for (int z = 0; z < side; ++z) {
                for (int y = 0; y < side; ++y) update_row(t, z, y, noise + (z * side + y) * side);
            }
        }
        now_.swap(next_);
    }

    double mean_square() const {
        double sum = 0;
        for (double phi : now_) sum += phi * phi;
        return sum / static_cast<double>(now_.size());
    }

private:
    static int row(int t, int z, int y) {
        return (((t + side) % side * side + (z + side) % side) * side + (y + side) % side) * side;
    }

    void update_row(int t, int z, int y, const double *noise) {
        const auto [mass2, lambda, step_size] = parameters_;
        const double *phi = &now_[row(t, z, y)], amplitude = std::sqrt(2 * step_size);
        double neighbours[side];
        for (int x = 0; x < side; ++x) neighbours[x] = phi[(x + 1) % side] + phi[(x + side - 1) % side];
        for (int other : {row(t + 1, z, y), row(t - 1, z, y), row(t, z + 1, y), row(t, z - 1, y),
                          row(t, z, y + 1), row(t, z, y - 1)}) {
            for (int x = 0; x < side; ++x) neighbours[x] += now_[other + x];
        }
        double *next = &next_[row(t, z, y)];
        for (int x = 0; x < side; ++x) {
            const double force = neighbours[x] - (8 + mass2 + lambda * phi[x] * phi[x]) * phi[x];
            next[x] = phi[x] + step_size * force + amplitude * noise[x];
        }
    }

    Parameters parameters_;
    ranluxpp::engine run_;
    std::uint64_t steps_ = 0;
    std::vector<double> now_ = std::vector<double>(side * slice_sites), next_ = now_;
};

} // namespace phi4
