/* ranluxpp.h: null pointers and bad arguments. */
#include <ranluxpp.h>

#include <string.h>

#include "check.h"

enum {
    MISSING = RANLUXPP_ERROR_NULL,
    ARGUMENT = RANLUXPP_ERROR_ARGUMENT,
    STATE = RANLUXPP_ERROR_STATE,
    CAPACITY = RANLUXPP_ERROR_CAPACITY
};

static ranluxpp_rng *rng, *made;
static ranluxpp_error error;

/* The call fails with that code, and its message contains `part`. */
#define REFUSES(code, part, call)                                                                  \
    do {                                                                                           \
        error.message[0] = '\0';                                                                   \
        CHECK((call) == code);                                                                     \
        puts(error.message);                                                                       \
        CHECK(strstr(error.message, part) != NULL);                                                \
    } while (0)

/* The same for a call that was to make `made`, which it must set to NULL. */
#define MAKES_NOTHING(code, part, call)                                                            \
    do {                                                                                           \
        made = rng;                                                                                \
        REFUSES(code, part, call);                                                                 \
        CHECK(made == NULL);                                                                       \
    } while (0)

#define IS_NULL(call) CHECK((call) == RANLUXPP_ERROR_NULL)
#define IS_BAD(call) CHECK((call) == RANLUXPP_ERROR_ARGUMENT)

static void null_pointers(void) {
    double f64 = 0;
    float f32 = 0;
    uint64_t u64 = 0;
    uint32_t u32[24] = {1};
    size_t size;
    bool equal;
    char buffer[2048];
    ranluxpp_info info;
    void *flat = calloc(1, ranluxpp_flat_size());

    REFUSES(MISSING, "`rng`", ranluxpp_new(NULL, "james", 1, 3, &error));
    MAKES_NOTHING(MISSING, "`engine`", ranluxpp_new(&made, NULL, 1, 3, &error));
    MAKES_NOTHING(MISSING, "`seed`", ranluxpp_new_wide(&made, "james", NULL, 1, 3, &error));
    MAKES_NOTHING(MISSING, "`engine`", ranluxpp_new_seed_sequence(&made, NULL, u32, 24, &error));
    MAKES_NOTHING(MISSING, "`words`",
                  ranluxpp_new_seed_sequence(&made, "std-ranlux24", NULL, 24, &error));
    MAKES_NOTHING(MISSING, "`engine`", ranluxpp_new_clhep_seed(&made, NULL, 1, 3, &error));
    MAKES_NOTHING(MISSING, "`engine`", ranluxpp_new_clhep_seeds(&made, NULL, u32, 1, 3, &error));
    MAKES_NOTHING(MISSING, "`seeds`",
                  ranluxpp_new_clhep_seeds(&made, "clhep-ranlux", NULL, 1, 3, &error));
    MAKES_NOTHING(MISSING, "`parent`", ranluxpp_descendant(&made, NULL, &u64, 1, &error));
    MAKES_NOTHING(MISSING, "`keys`", ranluxpp_descendant(&made, rng, NULL, 1, &error));
    REFUSES(MISSING, "`rng`", ranluxpp_next_sibling(NULL, &error));
    MAKES_NOTHING(MISSING, "`parent`", ranluxpp_hashed_child(&made, NULL, "a", 1, &error));
    MAKES_NOTHING(MISSING, "`label`", ranluxpp_hashed_child(&made, rng, NULL, 1, &error));
    MAKES_NOTHING(MISSING, "`path`", ranluxpp_load(&made, NULL, NULL, NULL, &error));
    MAKES_NOTHING(MISSING, "`state`", ranluxpp_decode(&made, NULL, 1, NULL, NULL, &error));
    REFUSES(MISSING, "`rng`", ranluxpp_save(NULL, "c_errors.state", NULL, &error));
    REFUSES(MISSING, "`path`", ranluxpp_save(rng, NULL, NULL, &error));
    REFUSES(MISSING, "`rng`", ranluxpp_encode(NULL, buffer, sizeof buffer, &size, NULL, &error));
    REFUSES(MISSING, "`buffer`", ranluxpp_encode(rng, NULL, sizeof buffer, &size, NULL, &error));
    REFUSES(MISSING, "`size`", ranluxpp_encode(rng, buffer, sizeof buffer, NULL, NULL, &error));
    REFUSES(MISSING, "`rng`", ranluxpp_set_kernel(NULL, "portable", &error));
    REFUSES(MISSING, "`kernel`", ranluxpp_set_kernel(rng, NULL, &error));

    IS_NULL(ranluxpp_clone(NULL, rng));
    IS_NULL(ranluxpp_clone(&made, NULL));
    IS_NULL(ranluxpp_next_f64(NULL, &f64));
    IS_NULL(ranluxpp_next_f64(rng, NULL));
    IS_NULL(ranluxpp_next_f32(NULL, &f32));
    IS_NULL(ranluxpp_next_f32(rng, NULL));
    IS_NULL(ranluxpp_next_int(NULL, &u64));
    IS_NULL(ranluxpp_next_int(rng, NULL));
    IS_NULL(ranluxpp_next_u32(NULL, u32));
    IS_NULL(ranluxpp_next_u32(rng, NULL));
    IS_NULL(ranluxpp_next_u64(NULL, &u64));
    IS_NULL(ranluxpp_next_u64(rng, NULL));
    IS_NULL(ranluxpp_fill_f64(NULL, &f64, 1));
    IS_NULL(ranluxpp_fill_f64(rng, NULL, 1));
    IS_NULL(ranluxpp_fill_f32(NULL, &f32, 1));
    IS_NULL(ranluxpp_fill_f32(rng, NULL, 1));
    IS_NULL(ranluxpp_fill_int(NULL, &u64, 1));
    IS_NULL(ranluxpp_fill_int(rng, NULL, 1));
    IS_NULL(ranluxpp_fill_bytes(NULL, buffer, 1));
    IS_NULL(ranluxpp_fill_bytes(rng, NULL, 1));
    IS_NULL(ranluxpp_skip(NULL, RANLUXPP_F64, 1));
    IS_NULL(ranluxpp_skip_wide(rng, RANLUXPP_F64, NULL, 1));
    IS_NULL(ranluxpp_get_info(NULL, &info));
    IS_NULL(ranluxpp_get_info(rng, NULL));
    IS_NULL(ranluxpp_equal(NULL, rng, &equal));
    IS_NULL(ranluxpp_equal(rng, NULL, &equal));
    IS_NULL(ranluxpp_equal(rng, rng, NULL));
    IS_NULL(ranluxpp_flat_store(NULL, rng));
    IS_NULL(ranluxpp_flat_store(flat, NULL));
    IS_NULL(ranluxpp_flat_load(&made, NULL));
    IS_NULL(ranluxpp_flat_fill(NULL, RANLUXPP_F64, &f64, 1));
    IS_BAD(ranluxpp_flat_fill(flat, RANLUXPP_F64, &f64, 1));
    IS_BAD(ranluxpp_flat_load(&made, flat));
    CHECK_OK(ranluxpp_flat_store(flat, rng));
    IS_NULL(ranluxpp_flat_fill(flat, RANLUXPP_F64, NULL, 1));
    IS_BAD(ranluxpp_flat_fill(flat, 0, &f64, 1));

    CHECK_OK(ranluxpp_fill_f64(rng, NULL, 0));
    ranluxpp_free(NULL);
    free(flat);
}

static void bad_arguments(void) {
    const uint64_t too_wide[10] = {0, 0, 0, 0, 0, 0, 0, 0, 0, 1};
    const uint32_t words[25] = {1, 2, 3};
    uint64_t long_path[8];
    double number;
    ranluxpp_rng *james;
    memset(long_path, 0xff, sizeof long_path);

    MAKES_NOTHING(ARGUMENT, "mersenne", ranluxpp_new(&made, "mersenne", 1, 3, &error));
    MAKES_NOTHING(ARGUMENT, "engine", ranluxpp_new(&made, "\xff", 1, 3, &error));
    MAKES_NOTHING(ARGUMENT, "2147483648", ranluxpp_new(&made, "james", 2147483648u, 3, &error));
    MAKES_NOTHING(ARGUMENT, "17", ranluxpp_new(&made, "james", 1, 17, &error));
    MAKES_NOTHING(ARGUMENT, "-2", ranluxpp_new(&made, "james", 1, -2, &error));
    MAKES_NOTHING(ARGUMENT, "576", ranluxpp_new_wide(&made, "ranluxpp", too_wide, 10, -1, &error));
    MAKES_NOTHING(ARGUMENT, "25",
                  ranluxpp_new_seed_sequence(&made, "std-ranlux24", words, 25, &error));
    MAKES_NOTHING(ARGUMENT, "james", ranluxpp_new_seed_sequence(&made, "james", words, 24, &error));
    MAKES_NOTHING(ARGUMENT, "24",
                  ranluxpp_new_clhep_seeds(&made, "clhep-ranlux", words, 25, 3, &error));
    MAKES_NOTHING(ARGUMENT, "key", ranluxpp_descendant(&made, rng, long_path, 8, &error));
    REFUSES(ARGUMENT, "no key", ranluxpp_next_sibling(rng, &error));
    REFUSES(ARGUMENT, "abacus", ranluxpp_set_kernel(rng, "abacus", &error));
    IS_BAD(ranluxpp_new(&made, "mersenne", 1, 3, NULL));
    IS_BAD(ranluxpp_skip(rng, 0, 1));
    IS_BAD(ranluxpp_skip_wide(rng, RANLUXPP_F64, too_wide, 10));
    IS_BAD(ranluxpp_fill_f64(rng, &number, (size_t)-1));

    CHECK_OK(ranluxpp_new(&james, "james", 1, 3, NULL));
    MAKES_NOTHING(ARGUMENT, "james", ranluxpp_descendant(&made, james, long_path, 1, &error));
    REFUSES(ARGUMENT, "james", ranluxpp_next_sibling(james, &error));
    ranluxpp_free(james);
}

static void bad_states(void) {
    char state[2048] = "untouched";
    size_t size;
    ranluxpp_rng *luscher;

    REFUSES(CAPACITY, "holds 9", ranluxpp_encode(rng, state, 9, &size, NULL, &error));
    CHECK(strcmp(state, "untouched") == 0);
    REFUSES(ARGUMENT, "xml", ranluxpp_encode(rng, state, sizeof state, &size, "xml", &error));
    REFUSES(STATE, "gsl", ranluxpp_encode(rng, state, sizeof state, &size, "gsl", &error));
    REFUSES(STATE, "absent/state", ranluxpp_save(rng, "absent/state", NULL, &error));
    MAKES_NOTHING(STATE, "absent/state", ranluxpp_load(&made, "absent/state", NULL, NULL, &error));

    CHECK_OK(ranluxpp_encode(rng, state, sizeof state, &size, NULL, NULL));
    MAKES_NOTHING(STATE, "checksum", ranluxpp_decode(&made, state, size / 2, NULL, NULL, &error));
    MAKES_NOTHING(STATE, "james", ranluxpp_decode(&made, state, size, NULL, "james", &error));
    MAKES_NOTHING(STATE, "empty", ranluxpp_decode(&made, NULL, 0, NULL, NULL, &error));

    /* Both of Luscher's generators have states like this one. */
    CHECK_OK(ranluxpp_new(&luscher, "ranlxd", 1, 1, NULL));
    CHECK_OK(ranluxpp_skip(luscher, RANLUXPP_F64, 5));
    CHECK_OK(ranluxpp_encode(luscher, state, sizeof state, &size, "luscher-3.4", NULL));
    MAKES_NOTHING(STATE, "`engine`", ranluxpp_decode(&made, state, size, NULL, NULL, &error));
    ranluxpp_free(luscher);
}

static void every_code_has_words_of_its_own(void) {
    for (int code = RANLUXPP_OK; code <= RANLUXPP_ERROR_INTERNAL; code++) {
        for (int other = -1; other < code; other++) {
            CHECK(strcmp(ranluxpp_strerror(code), ranluxpp_strerror(other)) != 0);
        }
    }
}

int main(void) {
    ranluxpp_rng *before;
    double number;
    bool unchanged;
    CHECK_OK(ranluxpp_new(&rng, "ranluxpp", 1, RANLUXPP_DEFAULT_LUXURY, NULL));
    for (int i = 0; i < 300; i++) CHECK_OK(ranluxpp_next_f64(rng, &number));
    CHECK_OK(ranluxpp_clone(&before, rng));

    null_pointers();
    bad_arguments();
    bad_states();
    every_code_has_words_of_its_own();

    CHECK_OK(ranluxpp_equal(rng, before, &unchanged));
    CHECK(unchanged);
    ranluxpp_free(before);
    ranluxpp_free(rng);
    return 0;
}
