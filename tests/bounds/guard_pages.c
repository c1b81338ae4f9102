/* Fills arrays that touch memory which may not be read or written, on every kernel.
 * The vector kernels are assembly, whose accesses AddressSanitizer cannot see. */
#define _DEFAULT_SOURCE
#include <ranluxpp.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "../c/check.h"
#include "../c/kernels.h"

enum { TYPES = 4, LONGEST = 6000, BYTES = 8 * LONGEST };
static const size_t sizes[TYPES] = {sizeof(double), sizeof(float), sizeof(uint64_t), 1};

static void fill(ranluxpp_rng *rng, int type, void *to, size_t count) {
    CHECK_OK(type == 0   ? ranluxpp_fill_f64(rng, to, count)
             : type == 1 ? ranluxpp_fill_f32(rng, to, count)
             : type == 2 ? ranluxpp_fill_int(rng, to, count)
                         : ranluxpp_fill_bytes(rng, to, count));
}

/* Each fill ends at the upper guard or begins at the lower, and gives the portable kernel's numbers.
 * A fresh generator makes the last block of some lengths end with the array. */
static void fill_at_both_ends(const ranluxpp_rng *start, const char *kernel, char *low, char *high) {
    static uint64_t expected[LONGEST];
    for (int type = 0; type < TYPES; type++) {
        ranluxpp_rng *rng;
        CHECK_OK(ranluxpp_clone(&rng, start));
        CHECK_OK(ranluxpp_set_kernel(rng, "portable", NULL));
        fill(rng, type, expected, LONGEST);
        ranluxpp_free(rng);
        for (size_t count = 1; count <= LONGEST; count += count < 420 ? 1 : 1 + count / 16) {
            size_t bytes = count * sizes[type];
            char *to = count % 5 == 0 && count % 3 != 0 ? low : high - bytes;
            CHECK_OK(ranluxpp_clone(&rng, start));
            CHECK_OK(ranluxpp_set_kernel(rng, kernel, NULL));
            fill(rng, type, to, count);
            CHECK(memcmp(to, expected, bytes) == 0);
            ranluxpp_free(rng);
        }
    }
}

int main(void) {
    size_t page = (size_t)sysconf(_SC_PAGESIZE), open = (BYTES + page - 1) / page * page;
    char *memory = mmap(NULL, open + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(memory != MAP_FAILED && mprotect(memory + page, open, PROT_READ | PROT_WRITE) == 0);

    for (size_t k = 0; k < KERNEL_COUNT; k++) {
        if (!kernel_runs(kernel_names[k])) continue;
        for (size_t e = 0; ranluxpp_engine_name(e); e++) {
            ranluxpp_rng *start;
            CHECK_OK(ranluxpp_new(&start, ranluxpp_engine_name(e), 1, RANLUXPP_DEFAULT_LUXURY, NULL));
            fill_at_both_ends(start, kernel_names[k], memory + page, memory + page + open);
            ranluxpp_free(start);
        }
    }
    return 0;
}
