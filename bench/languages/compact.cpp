// Times <ranluxpp/compact.h> on the host and through OpenCL. `.ci/gpu speed` builds and runs it.
//
// A line has our time in ns, the time of what it is compared with, and the ratio of the second to
// the first with its quartiles. Two peers are optional, since their code is not ours:
// - ROOT's standalone RANLUX++ (github.com/hahnjo/ranluxpp), if its RanluxppEngine.cpp is on the
//   include path. It is compiled into this file, so that it can be inlined as ours is.
// - The same as an OpenCL kernel that does what `our_kernel` does, in the file that the first
//   argument names.
#include <ranluxpp.h>
#include <ranluxpp/compact.h>

#if __has_include(<RanluxppEngine.cpp>)
#include <RanluxppEngine.cpp>
#define HAVE_ROOT
#endif

#include <algorithm>
#include <chrono>
#include <fstream>
#include <functional>
#include <iterator>
#include <string>
#include <vector>

#include "opencl.h"

namespace {

// Does something that many times, and returns a sum of the results.
using Work = std::function<double(unsigned)>;

void compare(const char *label, const Work &ours, const char *peer_label, const Work &peer,
             unsigned count, bool same_numbers = false) {
    const auto time = [count](const Work &work, double &sum) {
        const auto start = std::chrono::steady_clock::now();
        sum = work(count);
        const auto end = std::chrono::steady_clock::now();
        return std::chrono::duration<double, std::nano>(end - start).count() / count;
    };
    constexpr int rounds = 41;
    std::vector<double> our_times, peer_times, ratios;
    for (int round = 0; round < rounds; ++round) {
        double our_sum, peer_sum;
        our_times.push_back(time(ours, our_sum));
        peer_times.push_back(time(peer, peer_sum));
        ratios.push_back(peer_times.back() / our_times.back());
        if (same_numbers && our_sum != peer_sum) {
            fprintf(stderr, "%s and %s give different numbers\n", label, peer_label);
            exit(EXIT_FAILURE);
        }
    }
    for (auto *values : {&our_times, &peer_times, &ratios}) {
        std::sort(values->begin(), values->end());
    }
    printf("%-34s  %7.2f  %-26s  %7.2f  %6.2f (%.2f to %.2f)\n", label, our_times[rounds / 2],
           peer_label, peer_times[rounds / 2], ratios[rounds / 2], ratios[rounds / 4],
           ratios[3 * rounds / 4]);
}

template <class Step> Work summing(Step step) {
    return [step](unsigned count) mutable {
        double sum = 0;
        for (unsigned i = 0; i < count; ++i) sum += step();
        return sum;
    };
}

ranluxpp_compact started(bool is_root) {
    ranluxpp_compact rng;
    (is_root ? ranluxpp_compact_init_root : ranluxpp_compact_init)(&rng, 1);
    return rng;
}

Work draws(bool is_root) {
    return summing([rng = started(is_root)]() mutable { return ranluxpp_compact_next_f64(&rng); });
}

// Keeps the optimiser from dropping any of a generator's words.
double used(const ranluxpp_compact &rng) {
    asm volatile("" : : "r"(&rng) : "memory");
    return 0;
}

const char *const our_kernel = R"(
    #include <ranluxpp/compact.h>
    __kernel void run(__global double *result, uint count) {
        ranluxpp_compact rng;
        double sum = 0;
        ranluxpp_compact_init_root(&rng, 1);
        for (uint i = 0; i < count; i++) sum += ranluxpp_compact_next_f64(&rng);
        *result = sum;
    })";

Work on_device(const std::string &source, const std::string &options = "") {
    const std::string all_options = "-cl-std=CL1.2 -I " INCLUDE_DIR " " + options;
    return [device = compile_kernel(source.c_str(), all_options.c_str())](unsigned count) {
        double sum = 0;
        cl_mem result = pass_array(&device, 0, &sum, sizeof sum);
        CHECK_CL(clSetKernelArg(device.kernel, 1, sizeof count, &count));
        launch(&device, 1);
        take_array(&device, result, &sum, sizeof sum);
        return sum;
    };
}

} // namespace

int main(int argc, char **argv) {
#ifdef HAVE_ROOT
    compare("compact.h, ROOT's numbers", draws(true), "ROOT standalone",
            summing([engine = RanluxppEngine(1)]() mutable { return engine.Rndm(); }), 200000,
            true);
#endif
    compare("compact.h, the paper's numbers", draws(false), "compact.h, ROOT's numbers",
            draws(true), 200000);

    const Work product = summing([rng = started(false)]() mutable {
        rng.used = 11;
        return ranluxpp_compact_next_f64(&rng);
    });
    const Work branch =
        summing([rng = started(false)]() mutable { return used(ranluxpp_compact_branch(&rng)); });
    compare("compact.h, a branch", branch, "compact.h, a product", product, 20000);

    ranluxpp_rng *parent;
    if (ranluxpp_new(&parent, "ranluxpp", 1, RANLUXPP_DEFAULT_LUXURY, nullptr)) return EXIT_FAILURE;
    std::vector<ranluxpp_compact> array(10000);
    const Work children = [&](unsigned count) {
        if (ranluxpp_compact_children(array.data(), count, parent, 0, nullptr)) exit(EXIT_FAILURE);
        return 0.0;
    };
    compare("ranluxpp_compact_children, each", children, "compact.h, a product", product, 10000);
    ranluxpp_free(parent);

    const Work ours = on_device(our_kernel);
    compare("OpenCL, ROOT's numbers", ours, "the same, portable code",
            on_device(our_kernel, "-DRANLUXPP_COMPACT_PORTABLE"), 500000, true);
    if (argc > 1) {
        std::ifstream file(argv[1]);
        if (!file) return perror(argv[1]), EXIT_FAILURE;
        const std::string source(std::istreambuf_iterator<char>(file), {});
        compare("OpenCL, ROOT's numbers", ours, "ROOT standalone in OpenCL", on_device(source),
                500000, true);
    }
}
