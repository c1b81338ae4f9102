/* ranluxpp.h: what each function does when it is used correctly. */
#include <ranluxpp.h>

#include <string.h>

#include "check.h"

static ranluxpp_rng *seeded(const char *engine, uint64_t seed) {
    ranluxpp_rng *rng;
    CHECK_OK(ranluxpp_new(&rng, engine, seed, RANLUXPP_DEFAULT_LUXURY, NULL));
    return rng;
}

static bool equal(const ranluxpp_rng *first, const ranluxpp_rng *second) {
    bool result;
    CHECK_OK(ranluxpp_equal(first, second, &result));
    return result;
}

static double next(ranluxpp_rng *rng) {
    double number;
    CHECK_OK(ranluxpp_next_f64(rng, &number));
    return number;
}

enum { LONG_RUN = 3001 };

static void single_draws_fills_and_skips_agree(const char *engine) {
    static double doubles[LONG_RUN];
    static float floats[LONG_RUN];
    static uint64_t integers[LONG_RUN];
    unsigned char bytes[12];
    uint64_t word, all_bits = 0;
    uint32_t half;
    ranluxpp_info info;
    ranluxpp_rng *singles = seeded(engine, 9), *fills = seeded(engine, 9);
    ranluxpp_rng *skips = seeded(engine, 9);

    CHECK_OK(ranluxpp_fill_f64(fills, doubles, LONG_RUN));
    CHECK_OK(ranluxpp_fill_f32(fills, floats, LONG_RUN));
    CHECK_OK(ranluxpp_fill_int(fills, integers, LONG_RUN));
    CHECK_OK(ranluxpp_fill_bytes(fills, bytes, sizeof bytes));
    CHECK(!equal(singles, fills));

    for (int i = 0; i < LONG_RUN; i++) CHECK(next(singles) == doubles[i]);
    for (int i = 0; i < LONG_RUN; i++) {
        float number;
        CHECK_OK(ranluxpp_next_f32(singles, &number));
        CHECK(number == floats[i]);
    }
    for (int i = 0; i < LONG_RUN; i++) {
        CHECK_OK(ranluxpp_next_int(singles, &word));
        CHECK(word == integers[i]);
        all_bits |= word;
    }
    CHECK_OK(ranluxpp_next_u32(singles, &half));
    CHECK_OK(ranluxpp_next_u64(singles, &word));
    for (int i = 0; i < 4; i++) CHECK(bytes[i] == (half >> 8 * i & 0xff));
    for (int i = 0; i < 8; i++) CHECK(bytes[4 + i] == (word >> 8 * i & 0xff));
    CHECK(equal(singles, fills));

    CHECK_OK(ranluxpp_skip(skips, RANLUXPP_F64, LONG_RUN));
    CHECK_OK(ranluxpp_skip(skips, RANLUXPP_F32, LONG_RUN));
    CHECK_OK(ranluxpp_skip(skips, RANLUXPP_INT, LONG_RUN));
    CHECK_OK(ranluxpp_skip(skips, RANLUXPP_BYTES, sizeof bytes));
    CHECK(equal(skips, fills));

    CHECK_OK(ranluxpp_get_info(singles, &info));
    CHECK(strcmp(info.engine, engine) == 0);
    CHECK(all_bits == UINT64_MAX >> (64 - info.int_bits));
    ranluxpp_free(singles);
    ranluxpp_free(fills);
    ranluxpp_free(skips);
}

/* Runs of any length, of any two types in turn, against fills of one number. */
static void inline_draws_agree_with_fills(const char *engine, uint64_t seed) {
    ranluxpp_rng *drawn = seeded(engine, seed), *filled = seeded(engine, seed);
    ranluxpp_rng *choices = seeded("ranluxpp", 1);
    for (int run = 0; run < 150; run++) {
        const uint32_t types[] = {ranluxpp_draw_u32(choices) % 6, ranluxpp_draw_u32(choices) % 6};
        const uint32_t length = ranluxpp_draw_u32(choices) % (run % 5 ? 30 : 2000);
        for (uint32_t i = 0; i < length; i++) {
            const uint32_t type = types[i % 2];
            unsigned char bytes[8] = {0};
            uint64_t word = 0;
            double x;
            float y;
            if (type == 0) {
                CHECK(!ranluxpp_fill_f64(filled, &x, 1) && ranluxpp_draw_f64(drawn) == x);
            } else if (type == 1) {
                CHECK(!ranluxpp_fill_f32(filled, &y, 1) && ranluxpp_draw_f32(drawn) == y);
            } else if (type == 2) {
                CHECK(!ranluxpp_fill_int(filled, &word, 1) && ranluxpp_draw_int(drawn) == word);
            } else if (type == 3) {
                CHECK(!ranluxpp_fill_f64(filled, &x, 1) && next(drawn) == x);
            } else {
                CHECK_OK(ranluxpp_fill_bytes(filled, bytes, type == 4 ? 4 : 8));
                for (int byte = 7; byte >= 0; byte--) word = word << 8 | bytes[byte];
                CHECK((type == 4 ? ranluxpp_draw_u32(drawn) : ranluxpp_draw_u64(drawn)) == word);
            }
        }
        CHECK(equal(drawn, filled));
    }
    ranluxpp_free(drawn);
    ranluxpp_free(filled);
    ranluxpp_free(choices);
}

static void copies_of_every_sort_continue_the_stream(const char *engine) {
    char state[8192];
    size_t size;
    ranluxpp_rng *original = seeded(engine, 4), *copies[5];
    void *flat = malloc(ranluxpp_flat_size()), *moved = malloc(ranluxpp_flat_size());
    for (int i = 0; i < 300; i++) next(original);

    CHECK_OK(ranluxpp_clone(&copies[0], original));
    CHECK_OK(ranluxpp_encode(original, state, sizeof state, &size, NULL, NULL));
    CHECK_OK(ranluxpp_decode(&copies[1], state, size, NULL, NULL, NULL));
    CHECK_OK(ranluxpp_save(original, "c_api.state", NULL, NULL));
    CHECK_OK(ranluxpp_load(&copies[2], "c_api.state", NULL, NULL, NULL));
    CHECK_OK(ranluxpp_flat_store(flat, original));
    memcpy(moved, flat, ranluxpp_flat_size());
    free(flat);
    CHECK_OK(ranluxpp_flat_load(&copies[3], moved));
    CHECK_OK(ranluxpp_clone(&copies[4], original));
    CHECK_OK(ranluxpp_set_kernel(copies[4], "portable", NULL));

    for (int i = 0; i < 500; i++) {
        double expected = next(original), number;
        for (int copy = 0; copy < 5; copy++) CHECK(next(copies[copy]) == expected);
        CHECK_OK(ranluxpp_flat_fill(moved, RANLUXPP_F64, &number, 1));
        CHECK(number == expected);
    }
    for (int copy = 0; copy < 5; copy++) ranluxpp_free(copies[copy]);
    ranluxpp_free(original);
    free(moved);
}

static void flat_generators_fill_every_type(void) {
    struct {
        double doubles[30];
        uint64_t integers[30];
        float floats[30];
        unsigned char bytes[32];
    } expected, drawn;
    ranluxpp_rng *rng = seeded("ranluxpp", 2);
    void *flat = malloc(ranluxpp_flat_size());
    CHECK_OK(ranluxpp_flat_store(flat, rng));
    CHECK_OK(ranluxpp_fill_f64(rng, expected.doubles, 30));
    CHECK_OK(ranluxpp_fill_int(rng, expected.integers, 30));
    CHECK_OK(ranluxpp_fill_f32(rng, expected.floats, 30));
    CHECK_OK(ranluxpp_fill_bytes(rng, expected.bytes, 32));
    CHECK_OK(ranluxpp_flat_fill(flat, RANLUXPP_F64, drawn.doubles, 30));
    CHECK_OK(ranluxpp_flat_fill(flat, RANLUXPP_INT, drawn.integers, 30));
    CHECK_OK(ranluxpp_flat_fill(flat, RANLUXPP_F32, drawn.floats, 30));
    CHECK_OK(ranluxpp_flat_fill(flat, RANLUXPP_BYTES, drawn.bytes, 32));
    CHECK(memcmp(&expected, &drawn, sizeof drawn) == 0);
    ranluxpp_free(rng);
    free(flat);
}

static void a_flat_generator_is_a_generator(const char *engine) {
    const uint64_t keys[] = {3, 17};
    ranluxpp_rng *parent = seeded(engine, 2), *child, *flat = malloc(ranluxpp_flat_size());
    CHECK_OK(ranluxpp_descendant(&child, parent, keys, 2, NULL));
    CHECK_OK(ranluxpp_flat_descendant(flat, parent, keys, 2, NULL));
    CHECK(ranluxpp_flat_descendant(flat, flat, keys, 2, NULL) == RANLUXPP_ERROR_ARGUMENT);
    for (int i = 0; i < 500; i++) {
        CHECK(ranluxpp_draw_f32(flat) == ranluxpp_draw_f32(child));
        CHECK(ranluxpp_draw_normal(flat) == ranluxpp_draw_normal(child));
    }
    ranluxpp_free(parent);
    ranluxpp_free(child);
    free(flat);
}

/* Python wrote it, and would repeat its work if the count were lost here. */
static void a_checkpoint_keeps_its_counts(void) {
    ranluxpp_rng *rng;
    char text[2048] = "";
    size_t size;
    CHECK_OK(ranluxpp_load(&rng, CHECKPOINTS "/v2/james.txt", NULL, NULL, NULL));
    ranluxpp_draw_f64(rng);
    CHECK_OK(ranluxpp_encode(rng, text, sizeof text - 1, &size, NULL, NULL));
    CHECK(strstr(text, "checkpoint 2\n") && strstr(text, "\njumps 1\n"));
    ranluxpp_free(rng);
}

static void a_wide_skip_reaches_the_next_seed(void) {
    /* Seeds lie 2^96 blocks apart, and a block has 11 doubles. */
    const uint64_t distance[] = {0, (uint64_t)11 << 32}, seed[] = {0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0};
    ranluxpp_rng *skipped = seeded("ranluxpp", UINT64_MAX), *wide;
    CHECK_OK(ranluxpp_skip_wide(skipped, RANLUXPP_F64, distance, 2));
    CHECK_OK(ranluxpp_new_wide(&wide, "ranluxpp", seed, 11, RANLUXPP_DEFAULT_LUXURY, NULL));
    for (int i = 0; i < 30; i++) CHECK(next(skipped) == next(wide));
    ranluxpp_free(skipped);
    ranluxpp_free(wide);
}

static void keyed_streams_depend_on_their_path_alone(void) {
    const uint64_t path[] = {3, 17};
    ranluxpp_rng *root = seeded("ranluxpp", 1), *direct, *parent, *child, *hashed[3];
    CHECK_OK(ranluxpp_descendant(&direct, root, path, 2, NULL));
    CHECK_OK(ranluxpp_hashed_child(&hashed[0], root, "muon", 4, NULL));
    for (int i = 0; i < 1000; i++) next(root);
    CHECK_OK(ranluxpp_hashed_child(&hashed[1], root, "muon", 4, NULL));
    CHECK_OK(ranluxpp_hashed_child(&hashed[2], root, "muon", 3, NULL));
    CHECK_OK(ranluxpp_descendant(&parent, root, path, 1, NULL));
    CHECK_OK(ranluxpp_descendant(&child, parent, path + 1, 1, NULL));

    CHECK(equal(direct, child) && !equal(parent, child));
    CHECK(equal(hashed[0], hashed[1]) && !equal(hashed[0], hashed[2]));
    for (int i = 0; i < 3; i++) ranluxpp_free(hashed[i]);
    ranluxpp_free(root);
    ranluxpp_free(direct);
    ranluxpp_free(parent);
    ranluxpp_free(child);
}

static void every_format_goes_both_ways(void) {
    const char *const cases[][2] = {
        {"ranluxpp", "swb-16"},    {"cernlib", "james"},          {"luscher-3.3", "ranlxs"},
        {"luscher-3.4", "ranlxd"}, {"libstdc++", "std-ranlux48"}, {"libc++", "std-ranlux24"},
        {"clhep", "clhep-ranlux"}, {"gsl", "gsl-ranlxd2"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        const char *format = cases[i][0], *engine = cases[i][1];
        ranluxpp_rng *rng = seeded(engine, 8), *decoded, *loaded;
        size_t size;
        void *state;
        for (int j = 0; j < 301; j++) next(rng);

        CHECK(ranluxpp_encode(rng, NULL, 0, &size, format, NULL) == RANLUXPP_ERROR_CAPACITY);
        state = malloc(size);
        CHECK_OK(ranluxpp_encode(rng, state, size, &size, format, NULL));
        CHECK_OK(ranluxpp_decode(&decoded, state, size, format, engine, NULL));
        CHECK_OK(ranluxpp_save(rng, "c_api.state", format, NULL));
        CHECK_OK(ranluxpp_load(&loaded, "c_api.state", format, engine, NULL));
        for (int j = 0; j < 200; j++) {
            double expected = next(rng);
            CHECK(next(decoded) == expected && next(loaded) == expected);
        }
        free(state);
        ranluxpp_free(rng);
        ranluxpp_free(decoded);
        ranluxpp_free(loaded);
    }
}

static void luxury_and_kernel_are_reported(void) {
    ranluxpp_rng *james, *standard = seeded("std-ranlux48", 0);
    ranluxpp_info info;
    CHECK_OK(ranluxpp_new(&james, "james", 1, 4, NULL));
    CHECK_OK(ranluxpp_set_kernel(james, "portable", NULL));
    CHECK_OK(ranluxpp_get_info(james, &info));
    CHECK(info.luxury == 4 && strcmp(info.kernel, "portable") == 0);
    CHECK_OK(ranluxpp_get_info(standard, &info));
    CHECK(info.luxury == RANLUXPP_DEFAULT_LUXURY);
    ranluxpp_free(james);
    ranluxpp_free(standard);
}

int main(void) {
    size_t engines = 0;
    for (const char *engine; (engine = ranluxpp_engine_name(engines)) != NULL; engines++) {
        printf("%s\n", engine);
        single_draws_fills_and_skips_agree(engine);
        inline_draws_agree_with_fills(engine, 9);
        copies_of_every_sort_continue_the_stream(engine);
    }
    CHECK(engines >= 24);
    /* This stream begins with zeros, which the engine passes over. */
    inline_draws_agree_with_fills("clhep-ranluxpp", 0);
    flat_generators_fill_every_type();
    a_flat_generator_is_a_generator("ranluxpp");
    a_flat_generator_is_a_generator("root-ranluxpp");
    a_checkpoint_keeps_its_counts();
    a_wide_skip_reaches_the_next_seed();
    keyed_streams_depend_on_their_path_alone();
    every_format_goes_both_ways();
    luxury_and_kernel_are_reported();
    CHECK(strcmp(ranluxpp_version(), PACKAGE_VERSION) == 0);
    return 0;
}
