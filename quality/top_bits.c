/* Copies the top 32 bits of every little-endian 48-bit word from standard input to standard output.
 *
 * The recurrence ties each 48-bit word to those 5 and 12 words before it. A battery that cuts the
 * packed bytes into 32-bit words straddles them, and hardly sees that tie even at level 0. */

#include <stdio.h>
#include <string.h>

enum { WORDS = 1 << 14 };

int main(void) {
    static unsigned char wide[WORDS][6], top[WORDS][4];
    size_t count;
    while ((count = fread(wide, sizeof *wide, WORDS, stdin)) > 0) {
        for (size_t i = 0; i < count; i++) {
            memcpy(top[i], wide[i] + 2, sizeof *top);
        }
        if (fwrite(top, sizeof *top, count, stdout) != count) {
            break;
        }
    }
    if (ferror(stdin) || ferror(stdout) || fflush(stdout) != 0) {
        perror("top-bits");
        return 1;
    }
    return 0;
}
