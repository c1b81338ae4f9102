// Measures <phi^2> with and without the interaction, and checks the free field against its exact
// value. The output is the same for any number of OpenMP threads.
#include <cstdio>

#include "phi4.hpp"

static double measure(phi4::Parameters parameters) {
    constexpr int thermalisation = 200, sweeps = 600;
    phi4::Field field(parameters, 2026);
    double sum = 0;
    for (int sweep = 0; sweep < thermalisation + sweeps; ++sweep) {
        field.sweep(phi4::normals);
        if (sweep >= thermalisation) sum += field.mean_square();
    }
    return sum / sweeps;
}

// Each momentum mode is an autoregressive process, whose variance includes the step's error.
static double exact_free_value(phi4::Parameters parameters) {
    constexpr int modes = phi4::side * phi4::slice_sites;
    double sum = 0;
    for (int mode = 0; mode < modes; ++mode) {
        double omega2 = parameters.mass2;
        for (int rest = mode; rest > 0; rest /= phi4::side) {
            omega2 += 2 - 2 * std::cos(6.283185307179586 * (rest % phi4::side) / phi4::side);
        }
        sum += 1 / (omega2 * (1 - parameters.step_size * omega2 / 2));
    }
    return sum / modes;
}

int main() {
    const phi4::Parameters free_field = {1, 0, 0.02}, interacting = {1, 1, 0.02};
    const double measured = measure(free_field), exact = exact_free_value(free_field);
    std::printf("free field:  <phi^2> = %.12f, exactly %.6f\n", measured, exact);
    std::printf("lambda = 1:  <phi^2> = %.12f\n", measure(interacting));
    // The statistical error is under 0.1%.
    return std::abs(measured / exact - 1) > 0.003;
}
