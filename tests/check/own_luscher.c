/* A plain ranlxd, or with -DSINGLE ranlxs, to stand for a program's own copy. The variable EDIT
 * chooses an edit such as real programs have made, and -DOPENQCD gives openQCD 2.4's arguments. */
#include <omp.h>
#include <stdlib.h>
#include <string.h>

#ifdef SINGLE
#define ranlxd ranlxs
#define rlxd_init rlxs_init
#define rlxd_size rlxs_size
#define rlxd_get rlxs_get
#define rlxd_reset rlxs_reset
typedef float number;
enum { BLOCK = 96 };
#else
typedef double number;
enum { BLOCK = 48 };
#endif

/* Four generators, each with a ring of 24 digits. */
static struct state {
    int digits[24][4], carries[4], pairs, oldest_pair, used;
} states[4];
static int copies = 1;

#define has_edit(name) (getenv("EDIT") && !strcmp(getenv("EDIT"), name))

static struct state *own_state(void) {
#ifndef OPENQCD
    if (!has_edit("threads")) return states;
#endif
    return &states[omp_get_thread_num()];
}

static void start(struct state *state, int level, unsigned bits) {
    *state = (struct state){.pairs = (int[]){109, 202, 397}[level], .used = BLOCK};
    for (int n = 0; n < 96; n++) {
        int digit = 0;
        for (int bit = 0; bit < 24; bit++) {
            digit = digit << 1 | (bits & 1);
            bits = bits >> 1 | ((bits ^ bits >> 18) & 1) << 30;
        }
        const int is_inverted = (n % 4 == n / 24) == (BLOCK == 96);
        state->digits[n % 24][n / 24] = is_inverted ? 0xffffff - digit : digit;
    }
}

static int place(const struct state *state) {
    return (state->oldest_pair * BLOCK / 12 + state->used - 1) % BLOCK;
}

void ranlxd(number *numbers, int count) {
    struct state *state = own_state();
    const int redraws = has_edit(BLOCK == 96 ? "single" : "double");
    const double redrawn = redraws ? strtod(getenv("REDRAWN"), NULL) : -1;
    for (int n = 0; n < count; n++) {
        if (state->used == BLOCK) {
            for (int step = 0; step < 2 * state->pairs; step++) {
                const int at = (2 * state->oldest_pair + step) % 24;
                for (int g = 0; g < 4; g++) {
                    const int d = state->digits[(at + 14) % 24][g] - state->digits[at][g] - state->carries[g];
                    state->digits[at][g] = d & 0xffffff;
                    state->carries[g] = d < 0;
                }
            }
            state->oldest_pair = (state->oldest_pair + state->pairs) % 12;
            state->used = 0;
        }
        state->used++;
        const int row = place(state) / 4, g = place(state) % 4;
        numbers[n] = BLOCK == 96 ? state->digits[row][g] * 0x1p-24
                                 : state->digits[2 * row + 1][g] * 0x1p-24 + state->digits[2 * row][g] * 0x1p-48;
        if (numbers[n] == redrawn) n--;
    }
}

#ifndef SINGLE
/* A draw that --wrap cannot see, since it comes from this file. */
void draw_unseen(void) { ranlxd(&(double){0}, 1); }
#endif

static int *put_digits(int *to, const struct state *state) {
    memcpy(to, state->digits, sizeof state->digits);
    memcpy(to + 96, state->carries, sizeof state->carries);
    return to + 100;
}

static void take(struct state *state, const int *digits, int pairs, int oldest_pair, int last) {
    memcpy(state->digits, digits, sizeof state->digits);
    memcpy(state->carries, digits + 96, sizeof state->carries);
    state->pairs = pairs;
    state->oldest_pair = oldest_pair;
    state->used = (last + BLOCK - oldest_pair * BLOCK / 12) % BLOCK + 1;
}

#ifdef OPENQCD

void rlxd_init(int count, int level, int seed, int shift) {
    for (copies = 0; copies < count; copies++) start(&states[copies], level, seed + copies * shift);
}

int rlxd_size(void) { return 2 + 102 * copies; }

void rlxd_get(int *to) {
    *to++ = rlxd_size();
    *to++ = states[0].pairs;
    for (int k = 0; k < copies; k++) {
        to = put_digits(to, &states[k]);
        *to++ = states[k].oldest_pair;
        *to++ = place(&states[k]);
    }
}

void rlxd_reset(const int *from) {
    copies = from[0] / 102;
    for (int k = 0; k < copies; k++) {
        const int *own = from + 2 + 102 * k;
        take(&states[k], own, from[1], own[100], own[101]);
    }
}

#else

void rlxd_init(int level, int seed) {
    if (has_edit("rank")) seed += atoi(getenv("OMPI_COMM_WORLD_RANK"));
    start(own_state(), has_edit("level") ? 2 : level, seed);
}

/* Version 3.3 has one more index, and counts digits where 3.4 counts doubles. */
int rlxd_size(void) { return 102 + 2 * copies + has_edit("3.3"); }

void rlxd_get(int *to) {
    const struct state *state = own_state();
    const int last = place(state), counts_digits = has_edit("3.3") && BLOCK == 48;
    *to = rlxd_size();
    to = put_digits(to + 1, state);
    *to++ = has_edit("layout") ? 2 * state->pairs : state->pairs;
    *to++ = state->oldest_pair;
    if (has_edit("3.3")) *to++ = (state->oldest_pair + 7) % 12;
    *to = counts_digits ? last / 4 * 8 + last % 4 : last;
}

#ifndef NO_RESET
void rlxd_reset(const int *from) {
    const int last = from[from[0] - 1], counts_digits = has_edit("3.3") && BLOCK == 48;
    take(own_state(), from + 1, from[101] / (has_edit("layout") ? 2 : 1), from[102],
         counts_digits ? last / 8 * 4 + last % 8 : last);
}
#endif

#endif
