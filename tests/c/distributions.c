/* The distributions of ranluxpp.h, on every kernel, against the file of known answers that the
 * argument names. */
#include <ranluxpp.h>
#include <ranluxpp/distributions.h>

#include <fenv.h>
#include <float.h>
#include <math.h>

#include "kernels.h"
#include "known_answers.h"

static uint64_t numbers[MOST_NUMBERS];
static double doubles[MOST_NUMBERS];
static float floats[MOST_NUMBERS];

static const struct {
    const char *name;
    int type;
    double (*draw)(ranluxpp_rng *);
    int (*fill)(ranluxpp_rng *, double *, size_t);
    float (*draw_f32)(ranluxpp_rng *);
    int (*fill_f32)(ranluxpp_rng *, float *, size_t);
} reals[] = {
    {"open", RANLUXPP_OPEN_F64, ranluxpp_draw_open_f64, ranluxpp_fill_open_f64, NULL, NULL},
    {"normal", RANLUXPP_NORMAL, ranluxpp_draw_normal, ranluxpp_fill_normal, NULL, NULL},
    {"exponential", RANLUXPP_EXPONENTIAL, ranluxpp_draw_exponential, ranluxpp_fill_exponential, NULL,
     NULL},
    {"normal-f32", RANLUXPP_NORMAL_F32, NULL, NULL, ranluxpp_draw_normal_f32,
     ranluxpp_fill_normal_f32},
    {"exponential-f32", RANLUXPP_EXPONENTIAL_F32, NULL, NULL, ranluxpp_draw_exponential_f32,
     ranluxpp_fill_exponential_f32}};
enum { REALS = sizeof reals / sizeof *reals };

static ranluxpp_rng *seeded(const char *engine, uint64_t seed) {
    ranluxpp_rng *rng;
    CHECK_OK(ranluxpp_new(&rng, engine, seed, RANLUXPP_DEFAULT_LUXURY, NULL));
    return rng;
}

static void take_bits(size_t kind, size_t count) {
    for (size_t i = 0; i < count; ++i) numbers[i] = bits_of(reals[kind].draw ? doubles[i] : floats[i]);
}

static ranluxpp_choice_row table[1000];

/* The distribution of a line that has parameters. For any other, its kind is 0. */
static ranluxpp_distribution distribution_of(const known_answer *answer) {
    ranluxpp_distribution law = {.trials = trials_of(answer), .parameter = parameter_of(answer), .table = table};
    double weights[1000];
    if (!strcmp(answer->what, "poisson")) law.kind = RANLUXPP_DISTRIBUTION_POISSON;
    if (!strcmp(answer->what, "gamma")) law.kind = RANLUXPP_DISTRIBUTION_GAMMA;
    if (law.trials >= 0) law.kind = RANLUXPP_DISTRIBUTION_BINOMIAL;
    if ((law.rows = weights_of(answer, weights)) > 0) {
        law.kind = RANLUXPP_DISTRIBUTION_CHOICE;
        CHECK_OK(ranluxpp_prepare_choice(table, weights, law.rows, NULL));
    }
    return law;
}

static void draw_with_parameters(ranluxpp_rng *rng, ranluxpp_distribution law, size_t singles, size_t rest) {
    int64_t *const counts = (int64_t *)numbers;
    const double value = law.parameter;
    if (law.kind == RANLUXPP_DISTRIBUTION_POISSON) {
        for (size_t i = 0; i < singles; ++i) counts[i] = ranluxpp_draw_poisson(rng, value, NULL);
        CHECK_OK(ranluxpp_fill_poisson(rng, counts + singles, rest, value, NULL));
    } else if (law.kind == RANLUXPP_DISTRIBUTION_BINOMIAL) {
        for (size_t i = 0; i < singles; ++i) counts[i] = ranluxpp_draw_binomial(rng, law.trials, value, NULL);
        CHECK_OK(ranluxpp_fill_binomial(rng, counts + singles, rest, law.trials, value, NULL));
    } else if (law.kind == RANLUXPP_DISTRIBUTION_CHOICE) {
        for (size_t i = 0; i < singles; ++i) counts[i] = ranluxpp_draw_choice(rng, table, law.rows, NULL);
        CHECK_OK(ranluxpp_fill_choice(rng, counts + singles, rest, table, law.rows, NULL));
    } else if (law.kind == RANLUXPP_DISTRIBUTION_GAMMA) {
        for (size_t i = 0; i < singles; ++i) doubles[i] = ranluxpp_draw_gamma(rng, value, NULL);
        CHECK_OK(ranluxpp_fill_gamma(rng, doubles + singles, rest, value, NULL));
        memcpy(numbers, doubles, (singles + rest) * sizeof *doubles);
    }
}

/* The first third is drawn singly, and the rest by one fill. */
static void check_generator(const known_answer *answer, const char *kernel) {
    const size_t count = (size_t)answer->count, singles = count / 3, rest = count - singles;
    ranluxpp_rng *rng = seeded(answer->engine, answer->seed);
    CHECK_OK(ranluxpp_set_kernel(rng, kernel, NULL));
    for (size_t i = 0; i < count; ++i) numbers[i] = i;
    draw_with_parameters(rng, distribution_of(answer), singles, rest);
    if (!strcmp(answer->what, "shuffle")) {
        CHECK_OK(ranluxpp_shuffle(rng, numbers, count, sizeof *numbers));
    } else if (!strcmp(answer->what, "integer")) {
        for (size_t i = 0; i < singles; ++i) {
            CHECK_OK(ranluxpp_next_in_range_u64(rng, &numbers[i], 0, answer->most, NULL));
        }
        CHECK_OK(ranluxpp_fill_in_range_u64(rng, numbers + singles, rest, 0, answer->most, NULL));
    }
    for (size_t kind = 0; kind < REALS; ++kind) {
        if (strcmp(answer->what, reals[kind].name)) continue;
        if (reals[kind].draw) {
            for (size_t i = 0; i < singles; ++i) doubles[i] = reals[kind].draw(rng);
            CHECK_OK(reals[kind].fill(rng, doubles + singles, rest));
        } else {
            for (size_t i = 0; i < singles; ++i) floats[i] = reals[kind].draw_f32(rng);
            CHECK_OK(reals[kind].fill_f32(rng, floats + singles, rest));
        }
        take_bits(kind, count);
    }
    check_answer(answer, numbers, ranluxpp_draw_f64(rng));
    ranluxpp_free(rng);
}

/* The library's draws from a compact generator, and the header's on this processor. */
static void check_compact(const known_answer *answer) {
    const size_t count = (size_t)answer->count;
    ranluxpp_compact start, rng;
    if (!strcmp(answer->engine, "ranluxpp")) ranluxpp_compact_init(&start, answer->seed);
    else if (!strcmp(answer->engine, "root-ranluxpp")) ranluxpp_compact_init_root(&start, answer->seed);
    else return;
    for (size_t kind = 0; kind < REALS; ++kind) {
        void *array = reals[kind].draw ? (void *)doubles : (void *)floats;
        if (strcmp(answer->what, reals[kind].name)) continue;
        rng = start;
        CHECK_OK(ranluxpp_compact_fill_each(&rng, 1, reals[kind].type, array, count, NULL));
        take_bits(kind, count);
        check_answer(answer, numbers, ranluxpp_compact_next_f64(&rng));
    }
    const ranluxpp_distribution law = distribution_of(answer);
    if (law.kind != 0) {
        const int type = law.kind == RANLUXPP_DISTRIBUTION_GAMMA ? RANLUXPP_F64 : RANLUXPP_I64;
        rng = start;
        CHECK_OK(ranluxpp_compact_fill_variates(&rng, 1, &law, type, numbers, count, NULL));
        check_answer(answer, numbers, ranluxpp_compact_next_f64(&rng));
    }
    rng = start;
    for (size_t i = 0; i < count; ++i) {
        if (!strcmp(answer->what, "normal")) numbers[i] = bits_of(ranluxpp_compact_next_normal(&rng));
        else if (law.rows > 0) numbers[i] = (uint64_t)ranluxpp_compact_next_choice(&rng, table, law.rows);
        else if (!strcmp(answer->what, "integer")) numbers[i] = ranluxpp_compact_next_up_to(&rng, answer->most);
        else return;
    }
    check_answer(answer, numbers, ranluxpp_compact_next_f64(&rng));
}

/* Both engines in one array, and each generator at another place in its block. */
static void arrays_of_compact_generators(void) {
    enum { SITES = 1100 };
    static ranluxpp_compact sites[SITES], twins[SITES];
    ranluxpp_error error;
    for (size_t i = 0; i < SITES; ++i) {
        (i % 3 ? ranluxpp_compact_init : ranluxpp_compact_init_root)(&sites[i], i % 7);
        ranluxpp_compact_skip(&sites[i], i % 13);
        twins[i] = sites[i];
    }
    for (size_t each = 0; each < 40; each = 3 * each + 1) {
        CHECK_OK(ranluxpp_compact_fill_each(sites, SITES, RANLUXPP_NORMAL, doubles, each, NULL));
        for (size_t i = 0; i < SITES * each; ++i) {
            CHECK(doubles[i] == ranluxpp_compact_next_normal(&twins[i / each]));
        }
        CHECK_OK(ranluxpp_compact_fill_each(sites, SITES, RANLUXPP_F64, doubles, each, NULL));
        for (size_t i = 0; i < SITES * each; ++i) {
            CHECK(doubles[i] == ranluxpp_compact_next_f64(&twins[i / each]));
        }
        CHECK_OK(ranluxpp_compact_fill_each(sites, SITES, RANLUXPP_OPEN_F32, floats, each, NULL));
        for (size_t i = 0; i < SITES * each; ++i) {
            const int top = (int)(ranluxpp_compact_next_f64(&twins[i / each]) * 16777216);
            CHECK(floats[i] * 16777216 == (float)(top | 1));
        }
    }
    for (size_t i = 0; i < 3 * SITES; ++i) doubles[i] = (double)(i % 97) / 2;
    const ranluxpp_distribution law = {.kind = RANLUXPP_DISTRIBUTION_POISSON, .each_parameter = doubles};
    CHECK_OK(ranluxpp_compact_fill_variates(sites, SITES, &law, RANLUXPP_I64, numbers, 3, NULL));
    for (size_t i = 0; i < 3 * SITES; ++i) {
        CHECK((int64_t)numbers[i] == ranluxpp_compact_next_poisson(&twins[i / 3], doubles[i]));
    }
    sites[SITES - 1].used = twins[SITES - 1].used = 99;
    CHECK(ranluxpp_compact_fill_each(sites, SITES, RANLUXPP_F64, doubles, 1, &error) ==
          RANLUXPP_ERROR_STATE);
    CHECK(strstr(error.message, "never started"));
    CHECK(ranluxpp_compact_fill_each(sites, 2, RANLUXPP_INT, doubles, 1, NULL) == RANLUXPP_ERROR_ARGUMENT);
    CHECK(ranluxpp_compact_fill_each(sites, 2, RANLUXPP_F64, doubles, SIZE_MAX, NULL) ==
          RANLUXPP_ERROR_ARGUMENT);
    CHECK(ranluxpp_compact_fill_each(sites, 2, RANLUXPP_F64, NULL, 1, NULL) == RANLUXPP_ERROR_NULL);
    CHECK(!memcmp(sites, twins, sizeof sites));
}

static void signed_ranges_open_floats_and_refusals(void) {
    ranluxpp_rng *rng = seeded("ranluxpp", 1), *twin = seeded("ranluxpp", 1);
    ranluxpp_error error;
    int64_t pair[2];
    CHECK(ranluxpp_next_in_range_i64(rng, pair, 3, -3, &error) == RANLUXPP_ERROR_ARGUMENT);
    CHECK(strstr(error.message, "from 3 to -3"));
    CHECK(ranluxpp_fill_in_range_u64(rng, numbers, 0, 1, 0, NULL) == RANLUXPP_ERROR_ARGUMENT);
    CHECK(ranluxpp_fill_normal(rng, NULL, 1) == RANLUXPP_ERROR_NULL);
    CHECK(ranluxpp_fill_normal(NULL, doubles, 1) == RANLUXPP_ERROR_NULL);
    CHECK(ranluxpp_shuffle(rng, NULL, 2, 1) == RANLUXPP_ERROR_NULL);
    CHECK(ranluxpp_shuffle(rng, numbers, SIZE_MAX / 2, 8) == RANLUXPP_ERROR_ARGUMENT);
    CHECK_OK(ranluxpp_shuffle(rng, NULL, 0, 8));

    CHECK(ranluxpp_draw_poisson(rng, -10, &error) == -1 && strstr(error.message, "mean is -10"));
    CHECK(ranluxpp_draw_binomial(rng, -3, 0.5, &error) == -1 && strstr(error.message, "n is -3"));
    CHECK(ranluxpp_draw_binomial(rng, 3, 1.5, &error) == -1 && strstr(error.message, "p is 1.5"));
    CHECK(isnan(ranluxpp_draw_gamma(rng, INFINITY, &error)) && strstr(error.message, "shape is inf"));
    CHECK(ranluxpp_draw_choice(rng, table, 0, &error) == -1 && strstr(error.message, "never prepared"));
    CHECK(ranluxpp_fill_poisson(rng, pair, 2, NAN, &error) == RANLUXPP_ERROR_ARGUMENT);
    CHECK(ranluxpp_prepare_choice(table, (const double[]){1, -1}, 2, &error) == RANLUXPP_ERROR_ARGUMENT);
    CHECK(strstr(error.message, "weight at index 1 is -1"));
    const ranluxpp_distribution unknown = {.kind = 99}, normal = {.kind = RANLUXPP_DISTRIBUTION_NORMAL};
    CHECK(ranluxpp_fill_variates(rng, &unknown, RANLUXPP_F64, doubles, 1, NULL) == RANLUXPP_ERROR_ARGUMENT);
    CHECK(ranluxpp_fill_variates(rng, &normal, RANLUXPP_I64, pair, 1, NULL) == RANLUXPP_ERROR_ARGUMENT);
    CHECK(ranluxpp_fill_variates(rng, &normal, 99, doubles, 1, NULL) == RANLUXPP_ERROR_ARGUMENT);
    CHECK(ranluxpp_fill_variates(rng, NULL, RANLUXPP_F64, doubles, 1, NULL) == RANLUXPP_ERROR_NULL);
    CHECK(ranluxpp_exp(0) == 1 && fabs(ranluxpp_exp(1) - 2.718281828459045) < 1e-15);

    CHECK_OK(ranluxpp_next_in_range_i64(rng, pair, -1000, 1000, NULL));
    CHECK_OK(ranluxpp_fill_in_range_i64(rng, pair + 1, 1, -1000, 1000, NULL));
    CHECK_OK(ranluxpp_fill_in_range_u64(twin, numbers, 2, 0, 2000, NULL));
    CHECK(pair[0] + 1000 == (int64_t)numbers[0] && pair[1] + 1000 == (int64_t)numbers[1]);

    floats[0] = ranluxpp_draw_open_f32(rng);
    CHECK_OK(ranluxpp_fill_open_f32(rng, floats + 1, 99));
    for (int i = 0; i < 100; ++i) {
        CHECK(floats[i] * 16777216 == (float)((int)(ranluxpp_draw_f32(twin) * 16777216) | 1));
    }
    ranluxpp_free(rng), ranluxpp_free(twin);
}

/* Programs that are compiled with -ffpe-trap=invalid,zero,overflow would stop at any of these. */
static void no_floating_point_exception(const char *kernel) {
    enum { COUNT = 20000 };
    static const double sizes[] = {0, 1e-300, 1e-10, 0.5, 1, 3.9, 4, 40, 2000, 1e7, 1e15, 9e18};
    static const double probabilities[] = {0, 1e-300, 1e-19, 0.3, 0.5, 0.999, 1};
    static double means[COUNT], shapes[COUNT], ps[COUNT];
    static int64_t trials[COUNT];
    for (int i = 0; i < COUNT; ++i) {
        means[i] = sizes[i % 12], trials[i] = (int64_t)means[i], ps[i] = probabilities[i % 7];
        shapes[i] = i % 13 == 0 ? DBL_MAX : means[i];
    }
    const ranluxpp_distribution laws[] = {
        {.kind = RANLUXPP_DISTRIBUTION_POISSON, .each_parameter = means},
        {.kind = RANLUXPP_DISTRIBUTION_BINOMIAL, .each_trials = trials, .each_parameter = ps},
        {.kind = RANLUXPP_DISTRIBUTION_GAMMA, .each_parameter = shapes}};
    ranluxpp_rng *rng = seeded("ranluxpp", 1);
    CHECK_OK(ranluxpp_set_kernel(rng, kernel, NULL));
    feclearexcept(FE_ALL_EXCEPT);
    for (int law = 0; law < 3; ++law) {
        CHECK_OK(ranluxpp_fill_variates(rng, &laws[law], law < 2 ? RANLUXPP_I64 : RANLUXPP_F64, numbers, COUNT, NULL));
        CHECK(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    }
    for (int i = 0; i < COUNT; ++i) {
        ranluxpp_draw_poisson(rng, means[i], NULL);
        ranluxpp_draw_binomial(rng, trials[i], ps[i], NULL);
        ranluxpp_draw_gamma(rng, shapes[i], NULL);
    }
    CHECK(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    ranluxpp_free(rng);
}

/* What the manual says of directed rounding: uniforms and integers stay, and normals barely move. */
static void directed_rounding(const char *kernel) {
    enum { COUNT = 20000 };
    static const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    static double opens[4][COUNT], normals[4][COUNT], exponentials[4][COUNT];
    static uint64_t integers[4][COUNT];
    for (int m = 0; m < 4; ++m) {
        ranluxpp_rng *rng = seeded("ranluxpp", 1);
        CHECK_OK(ranluxpp_set_kernel(rng, kernel, NULL));
        CHECK(fesetround(modes[m]) == 0);
        CHECK_OK(ranluxpp_fill_open_f64(rng, opens[m], COUNT));
        CHECK_OK(ranluxpp_fill_normal(rng, normals[m], COUNT));
        CHECK_OK(ranluxpp_fill_exponential(rng, exponentials[m], COUNT));
        CHECK_OK(ranluxpp_fill_in_range_u64(rng, integers[m], COUNT, 0, UINT64_MAX, NULL));
        CHECK(fesetround(FE_TONEAREST) == 0);
        for (int i = 0; i < COUNT; ++i) {
            CHECK(opens[m][i] == opens[0][i] && integers[m][i] == integers[0][i]);
            CHECK(bits_of(normals[m][i]) - bits_of(normals[0][i]) + 8 <= 16);
            CHECK(bits_of(exponentials[m][i]) - bits_of(exponentials[0][i]) + 8 <= 16);
        }
        ranluxpp_free(rng);
    }
}

int main(int argc, char **argv) {
    known_answer answer;
    FILE *file;
    CHECK(argc == 2 && (file = fopen(argv[1], "r")));
    for (size_t k = 0; k < KERNEL_COUNT; ++k) {
        int lines = 0;
        if (!kernel_runs(kernel_names[k])) continue;
        for (rewind(file); read_answer(file, &answer); ++lines) {
            check_generator(&answer, kernel_names[k]);
            if (k == 0) check_compact(&answer);
        }
        CHECK(lines > 200);
        directed_rounding(kernel_names[k]);
        no_floating_point_exception(kernel_names[k]);
    }
    fclose(file);
    arrays_of_compact_generators();
    signed_ranges_open_floats_and_refusals();
    return 0;
}
