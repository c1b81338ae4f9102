/* Writes the numbers of parents, children and grandchildren made by ranluxpp_compact_branch to
 * standard output, without end, for PractRand.
 *
 *   cc -O2 -I languages/gpu/include quality/branches.c -o branches
 *   ./branches SEED [hash | linear] | RNG_test stdin16 -tlmax 32G
 *
 * A family is a parent, two children that are branched one after the other, and two grandchildren
 * from each child. Its seven members give twelve numbers each, one number at a time in turn, so
 * that the first numbers of close relatives lie side by side. A number is written as its top 48
 * bits. Four lines of descent take turns, two in each engine. One of the two keeps its parent and
 * branches from it again and again. In the other, a grandchild is the next parent, so the tree
 * grows two generations deeper with every family.
 *
 * `linear` is the control: a bad way to branch, which the battery must notice.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <ranluxpp/compact.h>

enum { LINES = 4, MEMBERS = 7, NUMBERS = 12, FAMILIES_IN_BUFFER = 32 * LINES };

typedef ranluxpp_compact (*branch_rule)(ranluxpp_compact *parent);

/* The real branch with its hash replaced by a sum of the block and the place. */
static ranluxpp_compact linear_branch(ranluxpp_compact *parent) {
    ranluxpp_compact child = ranluxpp_compact_branch(parent);
    memcpy(child.block, parent->block, sizeof child.block);
    child.block[0] += parent->used;
    return child;
}

static branch_rule rule_named(const char *name) {
    if (strcmp(name, "hash") == 0) return ranluxpp_compact_branch;
    if (strcmp(name, "linear") == 0) return linear_branch;
    return NULL;
}

/* Writes one family's numbers, and leaves the next family's parent in `parent`. */
static uint16_t *write_family(uint16_t *out, ranluxpp_compact *parent, branch_rule branch,
                              int descend) {
    ranluxpp_compact family[MEMBERS];
    family[0] = *parent;
    for (int i = 1; i < MEMBERS; i++) family[i] = branch(&family[(i - 1) / 2]);
    for (int number = 0; number < NUMBERS; number++) {
        for (int i = 0; i < MEMBERS; i++) {
            const uint64_t bits = ranluxpp_compact_next_bits(&family[i]);
            const uint64_t top = parent->is_root ? bits : bits >> 4;
            for (int shift = 0; shift < 48; shift += 16) *out++ = (uint16_t)(top >> shift);
        }
    }
    *parent = family[descend ? MEMBERS - 1 : 0];
    return out;
}

int main(int argc, char **argv) {
    static uint16_t buffer[FAMILIES_IN_BUFFER * MEMBERS * NUMBERS * 3];
    const branch_rule branch = rule_named(argc > 2 ? argv[2] : "hash");
    if (argc < 2 || argc > 3 || !branch || !*argv[1] || argv[1][strspn(argv[1], "0123456789")]) {
        fputs("usage: branches SEED [hash | linear]\n", stderr);
        return 2;
    }
    const uint64_t seed = strtoull(argv[1], NULL, 10);

    ranluxpp_compact parents[LINES];
    for (unsigned line = 0; line < LINES; line++) {
        if (line % 2 == 0) ranluxpp_compact_init_keyed(&parents[line], seed, line);
        else ranluxpp_compact_init_root_keyed(&parents[line], seed, line);
    }
    do {
        uint16_t *out = buffer;
        for (int family = 0; family < FAMILIES_IN_BUFFER; family++) {
            out = write_family(out, &parents[family % LINES], branch, family % LINES >= LINES / 2);
        }
    } while (fwrite(buffer, sizeof buffer, 1, stdout) == 1);
    return 0;
}
