/* Writes the first double of each stream in a grid of (event, index) keys to standard output,
 * without end, as its top 48 bits.
 *
 *   key-grid SEED rows|columns [sum]
 *
 * An event has the indices 0 to 255. By rows, the index runs fastest. By columns, the event runs
 * through 16,384 values for each index, and then the next 16,384 events follow.
 *
 * `sum` is the control: the single key event + index, which the battery must notice.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <ranluxpp.h>
#include <ranluxpp/compact.h>

enum { INDICES = 256, EVENTS_IN_COLUMN = 1 << 14, BATCH = 4096 };

/* Stores the keys of the grid's cell of that number. */
static void name_cell(uint64_t cell, bool by_rows, bool sum, uint64_t *keys) {
    const uint64_t column = cell / EVENTS_IN_COLUMN;
    const uint64_t index = (by_rows ? cell : column) % INDICES;
    const uint64_t event =
        by_rows ? cell / INDICES : column / INDICES * EVENTS_IN_COLUMN + cell % EVENTS_IN_COLUMN;
    keys[0] = sum ? event + index : event;
    if (!sum) keys[1] = index;
}

int main(int argc, char **argv) {
    static ranluxpp_compact streams[BATCH];
    static uint64_t keys[2 * BATCH];
    static uint16_t words[BATCH][3];
    const bool by_rows = argc > 2 && strcmp(argv[2], "rows") == 0;
    const bool sum = argc == 4 && strcmp(argv[3], "sum") == 0;
    if ((argc != 3 && !sum) || (!by_rows && strcmp(argv[2], "columns") != 0) || !*argv[1] ||
        argv[1][strspn(argv[1], "0123456789")]) {
        fputs("usage: key-grid SEED rows|columns [sum]\n", stderr);
        return 2;
    }
    const size_t keys_per_cell = sum ? 1 : 2;

    ranluxpp_rng *parent;
    ranluxpp_error error;
    int status = ranluxpp_new(&parent, "ranluxpp", strtoull(argv[1], NULL, 10),
                              RANLUXPP_DEFAULT_LUXURY, &error);
    for (uint64_t first = 0; status == RANLUXPP_OK; first += BATCH) {
        for (size_t i = 0; i < BATCH; i++) name_cell(first + i, by_rows, sum, keys + i * keys_per_cell);
        status = ranluxpp_compact_descendants(streams, BATCH, parent, keys, keys_per_cell, &error);
        if (status != RANLUXPP_OK) break;
        for (size_t i = 0; i < BATCH; i++) {
            const uint64_t top = ranluxpp_compact_next_bits(&streams[i]) >> 4;
            for (int word = 0; word < 3; word++) words[i][word] = (uint16_t)(top >> 16 * word);
        }
        if (fwrite(words, sizeof words, 1, stdout) != 1) return 0;
    }
    fprintf(stderr, "key-grid: %s\n", error.message);
    return 1;
}
