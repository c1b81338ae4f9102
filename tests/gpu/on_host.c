/* Runs steps.h on the host. It is built as C and as C++. */
#include "steps.h"

#ifdef __cplusplus
extern "C"
#endif
void run(job *jobs, unsigned count, int call, double *results, unsigned times, table *shared) {
    for (unsigned index = 0; index < count; index++) {
        for (unsigned i = 0; i < times; i++) *results++ = step_job(&jobs[index], call, shared);
    }
}
