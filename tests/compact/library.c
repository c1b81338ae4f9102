/* The functions of ranluxpp.h that make and convert compact generators. */
#include <ranluxpp.h>
#include <ranluxpp/compact.h>
#include <string.h>

#include "../c/check.h"

static ranluxpp_error error;

#define CHECK_REFUSED(call, status, part) CHECK((call) == (status) && strstr(error.message, part))

static ranluxpp_rng *seeded(const char *engine, int luxury) {
    ranluxpp_rng *rng;
    CHECK_OK(ranluxpp_new(&rng, engine, 2026, luxury, NULL));
    return rng;
}

static double next(ranluxpp_rng *rng) {
    double number;
    CHECK_OK(ranluxpp_next_f64(rng, &number));
    return number;
}

/* It frees `rng`. */
static void check_same_numbers(ranluxpp_compact compact, ranluxpp_rng *rng) {
    for (int i = 0; i < 30; i++) CHECK(ranluxpp_compact_next_f64(&compact) == next(rng));
    ranluxpp_free(rng);
}

static void children_are_the_keyed_streams(const char *engine) {
    enum { COUNT = 20 };
    const uint64_t first_keys[] = {0, 250, 65530, UINT32_MAX - 5, UINT64_MAX - (COUNT - 1)};
    const uint64_t run = 3;
    ranluxpp_rng *top = seeded(engine, RANLUXPP_DEFAULT_LUXURY), *parent, *child;
    CHECK_OK(ranluxpp_descendant(&parent, top, &run, 1, NULL));
    next(parent);
    for (size_t start = 0; start < sizeof first_keys / sizeof *first_keys; start++) {
        ranluxpp_compact children[COUNT];
        CHECK_OK(ranluxpp_compact_children(children, COUNT, parent, first_keys[start], NULL));
        for (unsigned i = 0; i < COUNT; i++) {
            const uint64_t key = first_keys[start] + i;
            CHECK_OK(ranluxpp_descendant(&child, parent, &key, 1, NULL));
            check_same_numbers(children[i], child);
        }
    }
    CHECK_OK(ranluxpp_compact_children(NULL, 0, parent, UINT64_MAX, NULL));
    ranluxpp_free(parent);
    ranluxpp_free(top);
}

static void descendants_are_the_keyed_streams(const char *engine) {
    enum { COUNT = 300 };
    static ranluxpp_compact children[COUNT], before[COUNT];
    static uint64_t keys[5 * COUNT];
    ranluxpp_rng *parent = seeded(engine, RANLUXPP_DEFAULT_LUXURY), *child;
    for (size_t i = 0; i < 5 * COUNT; i++) keys[i] = ranluxpp_draw_u32(parent) >> i % 32;
    for (size_t each = 0; each < 4; each++) {
        CHECK_OK(ranluxpp_compact_descendants(children, COUNT, parent, keys, each, NULL));
        for (size_t i = 0; i < COUNT; i++) {
            CHECK_OK(ranluxpp_descendant(&child, parent, keys + each * i, each, NULL));
            check_same_numbers(children[i], child);
        }
        /* These stand before a block, where the header's own start leaves one at the end of the last. */
        for (unsigned skipped = 0; skipped < 25; skipped++) {
            ranluxpp_compact before_block = children[0], at_end;
            CHECK_OK(ranluxpp_compact_to_rng(&child, &before_block, NULL));
            CHECK_OK(ranluxpp_compact_from_rng(&at_end, child, NULL));
            ranluxpp_compact_skip(&before_block, skipped);
            ranluxpp_compact_skip(&at_end, skipped);
            const ranluxpp_compact one = ranluxpp_compact_branch(&before_block);
            const ranluxpp_compact other = ranluxpp_compact_branch(&at_end);
            CHECK(memcmp(&one, &other, sizeof one) == 0);
            CHECK_OK(ranluxpp_skip(child, RANLUXPP_F64, skipped + 1));
            check_same_numbers(before_block, child);
        }
    }
    memcpy(before, children, sizeof before);
    memset(keys + 5 * 17, 0xff, 5 * sizeof *keys);
    CHECK_REFUSED(ranluxpp_compact_descendants(children, COUNT, parent, keys, 5, &error),
                  RANLUXPP_ERROR_ARGUMENT, "row 17");
    CHECK(ranluxpp_compact_descendants(children, COUNT, parent, NULL, 1, NULL) == RANLUXPP_ERROR_NULL);
    CHECK(ranluxpp_compact_descendants(children, 2, parent, keys, SIZE_MAX, NULL) == RANLUXPP_ERROR_ARGUMENT);
    CHECK(memcmp(before, children, sizeof before) == 0);
    ranluxpp_free(parent);
}

/* 400 draws reach the positions at which the full generator has made numbers in advance. */
static void a_checkpoint_keeps_every_position(const char *engine) {
    ranluxpp_rng *running = seeded(engine, RANLUXPP_DEFAULT_LUXURY), *rng;
    for (int drawn = 0; drawn < 400; drawn++, next(running)) {
        ranluxpp_compact compact, resumed;
        char text[2048];
        size_t size;
        CHECK_OK(ranluxpp_compact_from_rng(&compact, running, NULL));
        CHECK_OK(ranluxpp_clone(&rng, running));
        check_same_numbers(compact, rng);

        if (drawn % 5 == 4) compact = ranluxpp_compact_branch(&compact);
        CHECK_OK(ranluxpp_compact_to_rng(&rng, &compact, NULL));
        CHECK_OK(ranluxpp_encode(rng, text, sizeof text, &size, NULL, NULL));
        ranluxpp_free(rng);
        CHECK_OK(ranluxpp_decode(&rng, text, size, NULL, engine, NULL));
        CHECK_OK(ranluxpp_compact_from_rng(&resumed, rng, NULL));
        CHECK(memcmp(&compact, &resumed, sizeof compact) == 0);
        check_same_numbers(compact, rng);
    }
    ranluxpp_free(running);
}

static void converted_generators_have_different_children(void) {
    ranluxpp_compact compact, children[3];
    ranluxpp_rng *rng;
    ranluxpp_compact_init(&compact, 1);
    for (int i = 0; i < 3; i++, ranluxpp_compact_skip(&compact, 1)) {
        CHECK_OK(ranluxpp_compact_to_rng(&rng, &compact, NULL));
        CHECK_OK(ranluxpp_compact_children(&children[i], 1, rng, 0, NULL));
        for (int j = 0; j < i; j++) CHECK(children[i].block[0] != children[j].block[0]);
        ranluxpp_free(rng);
    }
}

static void refusals_change_nothing(void) {
    const uint64_t keys[4] = {UINT64_MAX, UINT64_MAX, UINT64_MAX, UINT64_MAX};
    const int argument = RANLUXPP_ERROR_ARGUMENT, null = RANLUXPP_ERROR_NULL;
    ranluxpp_rng *rng = seeded("ranluxpp", RANLUXPP_DEFAULT_LUXURY), *low = seeded("ranluxpp", 389);
    ranluxpp_rng *clhep = seeded("clhep-ranluxpp", RANLUXPP_DEFAULT_LUXURY), *deep, *made;
    ranluxpp_compact out[2], before[2];
    float number;
    memset(out, 7, sizeof out);
    memcpy(before, out, sizeof out);
    CHECK_OK(ranluxpp_descendant(&deep, rng, keys, 4, NULL));

    CHECK_REFUSED(ranluxpp_compact_children(out, 2, rng, UINT64_MAX, &error), argument, "2^64");
    CHECK_REFUSED(ranluxpp_compact_children(out, 2, deep, UINT32_MAX, &error), argument, "not fit");
    CHECK_REFUSED(ranluxpp_compact_children(out, 2, low, 0, &error), argument, "p = 2048");
    CHECK_REFUSED(ranluxpp_compact_children(out, 2, clhep, 0, &error), argument, "clhep-ranluxpp");
    CHECK_REFUSED(ranluxpp_compact_children(out, 2, NULL, 0, &error), null, "parent");
    CHECK_REFUSED(ranluxpp_compact_children(NULL, 2, rng, 0, &error), null, "children");
    CHECK_REFUSED(ranluxpp_compact_from_rng(out, low, &error), argument, "p = 2048");
    CHECK_REFUSED(ranluxpp_compact_from_rng(out, clhep, &error), argument, "clhep-ranluxpp");
    CHECK_REFUSED(ranluxpp_compact_from_rng(out, NULL, &error), null, "rng");
    CHECK_REFUSED(ranluxpp_compact_from_rng(NULL, rng, &error), null, "compact");
    CHECK_REFUSED(ranluxpp_compact_to_rng(&made, NULL, &error), null, "compact");
    next(rng);
    CHECK_OK(ranluxpp_next_f32(rng, &number));
    CHECK_REFUSED(ranluxpp_compact_from_rng(out, rng, &error), argument, "doubles left");
    CHECK(memcmp(out, before, sizeof out) == 0);

    /* Once those doubles are drawn, the rest all come from later blocks. */
    for (int i = 0; i < 10; i++) next(rng);
    CHECK_OK(ranluxpp_compact_from_rng(out, rng, NULL));
    check_same_numbers(out[0], rng);
    ranluxpp_free(low);
    ranluxpp_free(clhep);
    ranluxpp_free(deep);
}

static void impossible_structs_are_refused(void) {
    const uint64_t ones = UINT64_MAX;
    const ranluxpp_compact impossible[] = {
        {{0}, 11, 0},
        {{0}, 12, 1},
        {{1}, 0, 0},
        {{1}, 12, 0},
        {{1}, 13, 1},
        {{1}, 11, 2},
        {{1, 0, 0, ones << 48, ones, ones, ones, ones, ones}, 11, 0}, /* the modulus */
        {{ones, ones, ones, ones, ones, ones, ones, ones, ones}, 12, 1},
    };
    for (size_t i = 0; i < sizeof impossible / sizeof *impossible; i++) {
        ranluxpp_rng *rng;
        CHECK_REFUSED(ranluxpp_compact_to_rng(&rng, &impossible[i], &error), RANLUXPP_ERROR_STATE,
                      "never started");
        CHECK(rng == NULL);
    }
}

int main(void) {
    const char *engines[] = {"ranluxpp", "root-ranluxpp"};
    CHECK(sizeof(ranluxpp_compact) == 80);
    for (int i = 0; i < 2; i++) {
        children_are_the_keyed_streams(engines[i]);
        descendants_are_the_keyed_streams(engines[i]);
        a_checkpoint_keeps_every_position(engines[i]);
    }
    converted_generators_have_different_children();
    refusals_change_nothing();
    impossible_structs_are_refused();
    return 0;
}
