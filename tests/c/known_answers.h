/* Reads the distributions' known answers. reference/check_distributions.py describes them. */
#ifndef KNOWN_ANSWERS_H
#define KNOWN_ANSWERS_H

#include <inttypes.h>
#include <stdbool.h>
#include <string.h>

#include "check.h"

enum { MOST_NUMBERS = 70000 };

typedef struct known_answer {
    char what[32], engine[32];
    uint64_t seed, most, count, checksum, next;
} known_answer;

/* Passes over the lines that no seed leads to. */
static inline bool read_answer(FILE *file, known_answer *answer) {
    uint64_t *const fields[] = {&answer->seed, &answer->most, &answer->count, &answer->checksum,
                                &answer->next};
    while (fscanf(file, "%31s %31s", answer->what, answer->engine) == 2) {
        for (int i = 0; i < 5; ++i) CHECK(fscanf(file, "%" SCNu64, fields[i]) == 1);
        CHECK(answer->count <= MOST_NUMBERS);
        if (strncmp(answer->engine, "fraction", 8) != 0 && strcmp(answer->engine, "none") != 0) return true;
    }
    return false;
}

static inline uint64_t bits_of(double number) {
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    return bits;
}

static inline double parameter_of(const known_answer *answer) {
    double parameter;
    memcpy(&parameter, &answer->most, sizeof parameter);
    return parameter;
}

/* The N of binomial-N, or else -1. */
static inline int64_t trials_of(const known_answer *answer) {
    int64_t trials = -1;
    return sscanf(answer->what, "binomial-%" SCNd64, &trials) == 1 ? trials : -1;
}

/* Writes the weights of choice-N and returns N, or else 0. */
static inline size_t weights_of(const known_answer *answer, double weights[1000]) {
    unsigned count = 0;
    if (sscanf(answer->what, "choice-%u", &count) != 1) return 0;
    CHECK(count <= 1000);
    for (unsigned i = 0; i < count; ++i) {
        const unsigned weight = answer->most >> 4 * (i % 16) & 15;
        weights[i] = weight;
    }
    return count;
}

static inline void check_answer(const known_answer *answer, const uint64_t *numbers, double next) {
    uint64_t checksum = 0;
    for (uint64_t i = 0; i < answer->count; ++i) {
        checksum = (checksum << 1 | checksum >> 63) ^ numbers[i];
    }
    if (checksum != answer->checksum) fprintf(stderr, "%s of %s\n", answer->what, answer->engine);
    CHECK(checksum == answer->checksum && bits_of(next) == answer->next);
}

#endif
