/* Generators that release 0.1.1 wrote to the file that the argument names go on with the numbers
 * that it wrote after them. */
#include <ranluxpp.h>
#include <ranluxpp/compact.h>

#include <string.h>

#include "../c/check.h"

int main(int argc, char **argv) {
    ranluxpp_compact stored[4], copies[4];
    double expected[4][15], found[4][15];
    FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
    CHECK(file && fread(stored, sizeof stored, 1, file) && fread(expected, sizeof expected, 1, file));
    CHECK(fgetc(file) == EOF && fclose(file) == 0);

    memcpy(copies, stored, sizeof stored);
    CHECK_OK(ranluxpp_compact_fill_each(copies, 4, RANLUXPP_F64, found, 15, NULL));
    CHECK(!memcmp(found, expected, sizeof found));
    for (int i = 0; i < 4; ++i) {
        for (int j = 0; j < 15; ++j) CHECK(ranluxpp_compact_next_f64(&stored[i]) == expected[i][j]);
    }
    return 0;
}
