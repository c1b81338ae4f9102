/* ranluxpp/gsl.h against GSL. */
#include <ranluxpp/gsl.h>

#include <gsl/gsl_randist.h>

#include "check.h"

/* In a C++ file that includes the header too. */
gsl_rng *allocate_elsewhere(void);

/* More than the first batch and one whole one. */
enum { LONG_RUN = 5000 };

static gsl_rng *seeded(const gsl_rng_type *type, unsigned long seed) {
    gsl_rng *rng = gsl_rng_alloc(type);
    gsl_rng_set(rng, seed);
    return rng;
}

static void check_same_numbers(gsl_rng *first, gsl_rng *second) {
    for (int i = 0; i < LONG_RUN; i++) {
        if (i % 3 == 0) {
            CHECK(gsl_rng_get(first) == gsl_rng_get(second));
        } else if (i % 100 == 1) {
            CHECK(gsl_ran_gaussian_ziggurat(first, 1) == gsl_ran_gaussian_ziggurat(second, 1));
        } else {
            CHECK(gsl_rng_uniform(first) == gsl_rng_uniform(second));
        }
    }
}

static void same_as_the_original(const gsl_rng_type *our_type, const gsl_rng_type *their_type) {
    const unsigned long seeds[] = {0, 1, 918273645, 2147483647};
    gsl_rng *ours = gsl_rng_alloc(our_type), *theirs = gsl_rng_alloc(their_type);
    ranluxpp_rng *loaded;
    FILE *file;
    CHECK(gsl_rng_min(ours) == gsl_rng_min(theirs) && gsl_rng_max(ours) == gsl_rng_max(theirs));
    check_same_numbers(ours, theirs);
    for (int i = 0; i < 4; i++) {
        gsl_rng_set(ours, seeds[i]);
        gsl_rng_set(theirs, seeds[i]);
        check_same_numbers(ours, theirs);
    }

    gsl_rng_get(theirs);
    CHECK((file = fopen("gsl.state", "wb")) != NULL);
    CHECK(gsl_rng_fwrite(file, theirs) == GSL_SUCCESS && fclose(file) == 0);
    CHECK_OK(ranluxpp_load(&loaded, "gsl.state", "gsl", NULL, NULL));
    CHECK(ranluxpp_gsl_assign(ours, loaded) == GSL_SUCCESS);
    check_same_numbers(ours, theirs);
    ranluxpp_free(loaded);
    gsl_rng_free(ours);
    gsl_rng_free(theirs);
}

/* Each copy outlives its source, so a pointer in the state would show under the sanitizer. */
static void copies_continue(const gsl_rng_type *type) {
    gsl_rng *reference = seeded(type, 7), *source = seeded(type, 7), *copy;
    FILE *file = tmpfile();
    check_same_numbers(source, reference);

    copy = gsl_rng_clone(source);
    gsl_rng_free(source);
    check_same_numbers(copy, reference);

    source = copy;
    copy = gsl_rng_alloc(type);
    CHECK(gsl_rng_memcpy(copy, source) == GSL_SUCCESS);
    gsl_rng_free(source);
    check_same_numbers(copy, reference);

    CHECK(file && gsl_rng_fwrite(file, copy) == GSL_SUCCESS);
    gsl_rng_free(copy);
    rewind(file);
    copy = gsl_rng_alloc(type);
    CHECK(gsl_rng_fread(file, copy) == GSL_SUCCESS && fclose(file) == 0);
    check_same_numbers(copy, reference);
    gsl_rng_free(copy);
    gsl_rng_free(reference);
}

static void the_papers_type_gives_its_doubles(void) {
    const uint64_t key = 3;
    gsl_rng *rng = seeded(ranluxpp_gsl_ranluxpp, 1), *elsewhere = allocate_elsewhere();
    ranluxpp_rng *streams[2];
    CHECK_OK(ranluxpp_new(&streams[0], "ranluxpp", 1, RANLUXPP_DEFAULT_LUXURY, NULL));
    CHECK_OK(ranluxpp_descendant(&streams[1], streams[0], &key, 1, NULL));
    for (int stream = 0; stream < 2; stream++) {
        if (stream == 1) CHECK(ranluxpp_gsl_assign(rng, streams[1]) == GSL_SUCCESS);
        for (int i = 0; i < LONG_RUN; i++) {
            double pair[2];
            CHECK_OK(ranluxpp_fill_f64(streams[stream], pair, 2));
            CHECK(gsl_rng_uniform(rng) == pair[0]);
            CHECK(gsl_rng_get(rng) == (unsigned long)ldexp(pair[1], 32));
        }
        ranluxpp_free(streams[stream]);
    }
    CHECK(gsl_rng_memcpy(elsewhere, rng) == GSL_SUCCESS);
    check_same_numbers(elsewhere, rng);
    gsl_rng_free(elsewhere);
    gsl_rng_free(rng);
}

/* Releases 0.1.0 and 0.1.1 both write these files, after 100 numbers of seed 7 and of its child 3. */
static void released_files_load(void) {
    const uint64_t key = 3;
    ranluxpp_rng *parent, *child;
    gsl_rng *loaded[] = {gsl_rng_alloc(ranluxpp_gsl_ranlxd2), gsl_rng_alloc(ranluxpp_gsl_ranluxpp)};
    gsl_rng *expected[] = {seeded(gsl_rng_ranlxd2, 7), gsl_rng_alloc(ranluxpp_gsl_ranluxpp)};
    const char *paths[] = {RELEASED_DIR "/ranlxd2.gsl", RELEASED_DIR "/keyed.gsl"};
    CHECK_OK(ranluxpp_new(&parent, "ranluxpp", 7, RANLUXPP_DEFAULT_LUXURY, NULL));
    CHECK_OK(ranluxpp_descendant(&child, parent, &key, 1, NULL));
    CHECK(ranluxpp_gsl_assign(expected[1], child) == GSL_SUCCESS);
    for (int i = 0; i < 2; i++) {
        FILE *file = fopen(paths[i], "rb");
        CHECK(file && gsl_rng_fread(file, loaded[i]) == GSL_SUCCESS);
        CHECK(fgetc(file) == EOF && fclose(file) == 0);
        for (int drawn = 0; drawn < 100; drawn++) gsl_rng_get(expected[i]);
        check_same_numbers(loaded[i], expected[i]);
        gsl_rng_free(loaded[i]);
        gsl_rng_free(expected[i]);
    }
    ranluxpp_free(parent);
    ranluxpp_free(child);
}

static void a_wide_default_seed_gives_gsls_number(void) {
    gsl_rng *rng;
    gsl_rng_default_seed = 3000000000;
    rng = gsl_rng_alloc(ranluxpp_gsl_ranlxd2);
    gsl_rng_default_seed = 0;
    CHECK(gsl_rng_uniform(rng) == 0.21998650490639449);
    gsl_rng_free(rng);
}

static char last_error[512];

static void record_error(const char *reason, const char *file, int line, int code) {
    (void)file, (void)line, (void)code;
    snprintf(last_error, sizeof last_error, "%s", reason);
}

static void errors_reach_the_handler(void) {
    gsl_rng *ours = seeded(ranluxpp_gsl_ranlxd2, 5), *theirs = seeded(gsl_rng_ranlxd2, 5);
    ranluxpp_rng *other;
    gsl_set_error_handler(record_error);
    CHECK_OK(ranluxpp_new(&other, "gsl-ranlxd1", 1, RANLUXPP_DEFAULT_LUXURY, NULL));

    CHECK(ranluxpp_gsl_assign(ours, other) == GSL_EINVAL);
    CHECK(ranluxpp_gsl_assign(theirs, other) == GSL_EINVAL);
    CHECK(ranluxpp_gsl_assign(ours, NULL) == GSL_EFAULT);
    CHECK(ranluxpp_gsl_assign(NULL, other) == GSL_EFAULT);
    check_same_numbers(ours, theirs);

    /* As if the wrong file had been read. */
    for (int byte = 0; byte < 256; byte += 85) {
        memset(gsl_rng_state(ours), byte, gsl_rng_size(ours));
        last_error[0] = '\0';
        CHECK(isnan(gsl_rng_uniform(ours)) && gsl_rng_get(ours) == 0 && last_error[0] != '\0');
    }
    gsl_rng_free(ours);

    /* With this seed GSL returns zeros for ever. */
    ours = seeded(ranluxpp_gsl_ranlxs1, 1UL << 31);
    CHECK(strstr(last_error, "2147483648") != NULL);
    last_error[0] = '\0';
    CHECK(isnan(gsl_rng_uniform(ours)) && strstr(last_error, "2147483648") != NULL);
    ranluxpp_free(other);
    gsl_rng_free(ours);
    gsl_rng_free(theirs);
}

int main(void) {
    const gsl_rng_type *const pairs[][2] = {
        {ranluxpp_gsl_ranlux, gsl_rng_ranlux},   {ranluxpp_gsl_ranlux389, gsl_rng_ranlux389},
        {ranluxpp_gsl_ranlxs0, gsl_rng_ranlxs0}, {ranluxpp_gsl_ranlxs1, gsl_rng_ranlxs1},
        {ranluxpp_gsl_ranlxs2, gsl_rng_ranlxs2}, {ranluxpp_gsl_ranlxd1, gsl_rng_ranlxd1},
        {ranluxpp_gsl_ranlxd2, gsl_rng_ranlxd2},
    };
    for (size_t i = 0; i < sizeof pairs / sizeof pairs[0]; i++) {
        printf("%s\n", pairs[i][0]->name);
        same_as_the_original(pairs[i][0], pairs[i][1]);
        copies_continue(pairs[i][0]);
    }
    copies_continue(ranluxpp_gsl_ranluxpp);
    the_papers_type_gives_its_doubles();
    released_files_load();
    a_wide_default_seed_gives_gsls_number();
    errors_reach_the_handler();
    return 0;
}
