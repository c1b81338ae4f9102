// One random sequence of calls on each of GSL's seven types, on the type of ranluxpp/gsl.h, and on
// that of libranluxpp-gsl. The library is opened privately here, so that it replaces nothing.
#include <ranluxpp/gsl.h>

#include <dlfcn.h>
#include <gsl/gsl_randist.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <thread>

#include "arguments.hpp"
#include "check.h"

namespace {

enum { original, replacement, adapter };
using Types = std::array<const gsl_rng_type *, 3>;

const gsl_rng_type *replacement_for(const gsl_rng_type *type) {
    void *const library = dlopen(REPLACEMENT_LIBRARY, RTLD_NOW | RTLD_LOCAL);
    CHECK(library);
    const void *const variable = dlsym(library, (std::string("gsl_rng_") + type->name).c_str());
    CHECK(variable);
    return *static_cast<const gsl_rng_type *const *>(variable);
}

void pass_through_a_file(const gsl_rng *from, gsl_rng *to) {
    FILE *const file = tmpfile();
    CHECK(file && gsl_rng_fwrite(file, from) == GSL_SUCCESS);
    gsl_rng_get(to);
    rewind(file);
    CHECK(gsl_rng_fread(file, to) == GSL_SUCCESS && fclose(file) == 0);
}

class Comparison {
public:
    explicit Comparison(const Types &types) {
        for (std::size_t side = 0; side < 3; ++side) rngs_[side] = gsl_rng_alloc(types[side]);
        const gsl_rng_type &theirs = *types[original], &ours = *types[replacement];
        CHECK(ours.get != theirs.get && !strcmp(ours.name, theirs.name) &&
              ours.size == theirs.size);
        agree(gsl_rng_min);
        agree(gsl_rng_max);
    }
    ~Comparison() {
        for (gsl_rng *rng : rngs_) gsl_rng_free(rng);
    }

    void run(int calls) {
        for (int call = 0; call < calls; ++call) {
            const int kind = any_.below(6);
            kind == 0 ? seed() : kind == 1 ? copy() : draw();
            const gsl_rng *const theirs = rngs_[original];
            CHECK(memcmp(theirs->state, rngs_[replacement]->state, gsl_rng_size(theirs)) == 0);
        }
    }

private:
    template <class Call> void agree(Call call) {
        const auto expected = call(rngs_[original]);
        CHECK(call(rngs_[replacement]) == expected && call(rngs_[adapter]) == expected);
    }

    void seed() {
        const unsigned long seed = any_.bits();
        for (gsl_rng *rng : rngs_) gsl_rng_set(rng, seed);
        if (!isnan(gsl_rng_uniform(rngs_[adapter]))) return gsl_rng_set(rngs_[adapter], seed);
        // The adapter refuses a seed only if it gives nothing but zeros.
        for (int i = 0; i < 50; ++i) {
            CHECK(gsl_rng_get(rngs_[original]) == 0 && gsl_rng_get(rngs_[replacement]) == 0);
        }
        for (gsl_rng *rng : rngs_) gsl_rng_set(rng, 0);
    }

    void copy() {
        const int way = any_.below(4);
        if (way == 3) return pass_through_a_file(rngs_[original], rngs_[replacement]);
        for (gsl_rng *&rng : rngs_) {
            gsl_rng *const next = way == 0 ? gsl_rng_clone(rng) : gsl_rng_alloc(rng->type);
            if (way == 1) CHECK(gsl_rng_memcpy(next, rng) == GSL_SUCCESS);
            if (way == 2) pass_through_a_file(rng, next);
            gsl_rng_free(rng);
            rng = next;
        }
    }

    void draw() {
        const int way = any_.below(5);
        const unsigned long range = 1 + any_.bits() % gsl_rng_max(rngs_[original]);
        for (int count = any_.length(); count > 0; --count) {
            if (way == 0) agree(gsl_rng_get);
            if (way == 1) agree(gsl_rng_uniform);
            if (way == 2) agree(gsl_rng_uniform_pos);
            if (way == 3) agree([&](gsl_rng *rng) { return gsl_rng_uniform_int(rng, range); });
            if (way == 4) agree([](gsl_rng *rng) { return gsl_ran_gaussian_ziggurat(rng, 1); });
        }
    }

    Arguments any_;
    std::array<gsl_rng *, 3> rngs_{};
};

// As after gsl_rng_fread of the wrong file, of which `count` bytes from `first` on are garbage.
// The draws up to the end of the next block must stop the program, and give only fractions.
void a_damaged_state_stops_the_program(const gsl_rng_type *type, size_t first, size_t count, int byte) {
    int status = 0;
    if (fork() == 0) {
        close(STDERR_FILENO);
        gsl_rng *const rng = gsl_rng_alloc(type);
        gsl_rng_get(rng);
        memset(static_cast<char *>(rng->state) + first, byte, count);
        for (int draw = 0; draw < 24; ++draw) {
            const double number = gsl_rng_uniform(rng);
            if (!(number >= 0 && number < 1)) break;
        }
        _exit(0);
    }
    CHECK(wait(&status) > 0 && WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT);
}

// Each state's numbers are damaged 8 bytes at a time.
void damaged_states_stop_the_program() {
    const struct {
        const gsl_rng_type *type;
        size_t first, count;
    } numbers[] = {{gsl_rng_ranlux, gsl_rng_ranlux->size - 24 * sizeof(long), 24 * sizeof(long) / 8},
                   {gsl_rng_ranlxd1, 0, 13},    // the ring and the carry
                   {gsl_rng_ranlxs0, 0, 12},    // the ring
                   {gsl_rng_ranlxs0, 192, 13}}; // the carry and the floats
    for (const auto &each : numbers) {
        const gsl_rng_type *const type = replacement_for(each.type);
        a_damaged_state_stops_the_program(type, 0, type->size, 0x55);
        for (size_t field = 0; field < each.count; ++field) {
            // Over 1, negative, and not a number.
            const int byte = std::array{0x41, 0xbf, 0xff}[field % 3];
            a_damaged_state_stops_the_program(type, each.first + 8 * field, 8, byte);
        }
    }
}

} // namespace

int main(int count, char **arguments) {
    const int calls = count > 1 ? std::atoi(arguments[1]) : 1000;
    const gsl_rng_type *const pairs[][2] = {
        {gsl_rng_ranlux, ranluxpp_gsl_ranlux},   {gsl_rng_ranlux389, ranluxpp_gsl_ranlux389},
        {gsl_rng_ranlxs0, ranluxpp_gsl_ranlxs0}, {gsl_rng_ranlxs1, ranluxpp_gsl_ranlxs1},
        {gsl_rng_ranlxs2, ranluxpp_gsl_ranlxs2}, {gsl_rng_ranlxd1, ranluxpp_gsl_ranlxd1},
        {gsl_rng_ranlxd2, ranluxpp_gsl_ranlxd2},
    };
    gsl_set_error_handler_off();
    // All at once, since the library's generators share the blocks that it makes in advance.
    std::vector<std::thread> threads;
    for (const auto &pair : pairs) {
        const Types types = {pair[0], replacement_for(pair[0]), pair[1]};
        threads.emplace_back([=] { Comparison(types).run(calls); });
    }
    for (std::thread &thread : threads) thread.join();
    damaged_states_stop_the_program();
    printf("%d calls agree for each type\n", calls);
}
