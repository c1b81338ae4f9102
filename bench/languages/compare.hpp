// Times our work beside a peer's, and prints one line: the nanoseconds of each, and their ratio.
#pragma once

#include <ranluxpp.hpp>

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <ctime>
#include <functional>
#include <string>
#include <type_traits>
#include <vector>

// Draws that many numbers, or makes that many engines.
using Work = std::function<void(std::size_t)>;

// Only the lines that contain this are measured.
inline const char *only = "";

template <class T> void consume(T value) { asm volatile("" : : "g"(value) : "memory"); }

// Each draw is used by itself, so that no chain of additions sets the pace.
template <class T> void use(T number) {
    if constexpr (std::is_floating_point_v<T>) {
#ifdef __x86_64__
        asm volatile("" : : "x"(number));
#else
        asm volatile("" : : "g"(number));
#endif
    } else {
        asm volatile("" : : "r"(number));
    }
}

// Takes `only` from the program's argument, and prints the heading.
inline void begin_report(int argc, char **argv) {
    if (argc > 1) only = argv[1];
    std::printf("kernel %s; median ns for ours and for the peer, and the peer's time over ours\n",
                ranluxpp::generator("ranluxpp", 1).info().kernel);
}

// This thread's own time, which stands still while another program has the core.
inline std::int64_t nanoseconds_used() {
    timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return std::int64_t{time.tv_sec} * 1000000000 + time.tv_nsec;
}

inline double nanoseconds_each(const Work &work, std::size_t count) {
    const std::int64_t start = nanoseconds_used();
    work(count);
    return static_cast<double>(nanoseconds_used() - start) / static_cast<double>(count);
}

// Rounds of about 2 ms alternate between the two, so that both meet the same conditions.
inline void compare(const std::string &label, const Work &ours, const char *peer_label,
                    const Work &peer, std::size_t unit = 21120) {
    constexpr std::size_t rounds = 21;
    if (label.find(only) == std::string::npos) return;
    const auto count_for = [&](const Work &work) {
        work(unit);
        return unit * (1 + static_cast<std::size_t>(2e6 / (nanoseconds_each(work, unit) * unit)));
    };
    const std::size_t our_count = count_for(ours), peer_count = count_for(peer);
    std::vector<double> our_times, peer_times, ratios;
    for (std::size_t round = 0; round < rounds; ++round) {
        our_times.push_back(nanoseconds_each(ours, our_count));
        peer_times.push_back(nanoseconds_each(peer, peer_count));
        ratios.push_back(peer_times.back() / our_times.back());
    }
    for (auto *values : {&our_times, &peer_times, &ratios}) {
        std::sort(values->begin(), values->end());
    }
    std::printf("%-46s %6.2f  %-16s %7.2f  %6.2f (%.2f to %.2f)\n", label.c_str(),
                our_times[rounds / 2], peer_label, peer_times[rounds / 2], ratios[rounds / 2],
                ratios[rounds / 4], ratios[3 * rounds / 4]);
}
