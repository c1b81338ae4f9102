/* tmLQCD's copy of Luscher's code has a flag for each generator, which says that it is seeded. */
#include "entry_points.h"

extern int ranlxs_init, ranlxd_init;

#define EXPECT(single, twice) if (ranlxs_init != single || ranlxd_init != twice) return __LINE__

int main(void) {
    int single_state[105], double_state[105];
    float single;
    double twice;
    EXPECT(0, 0);
    ranlxs(&single, 1);
    EXPECT(1, 0);
    ranlxd(&twice, 1);
    EXPECT(1, 1);

    ranlxs_init = ranlxd_init = 0;
    rlxd_init(1, 5);
    EXPECT(0, 1);
    rlxs_init(1, 5);
    EXPECT(1, 1);

    ranlxs_init = ranlxd_init = 0;
    rlxs_get(single_state);
    rlxd_get(double_state);
    rlxs_reset(single_state);
    rlxd_reset(double_state);
    EXPECT(0, 1);
    return 0;
}
