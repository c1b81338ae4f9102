// Runs steps.h through CUDA, with a thread for each job. on_cuda.py launches it.
#include "steps.h"

extern "C" __global__ void run(job *jobs, unsigned count, int call, double *results, unsigned times,
                               table *shared) {
    const unsigned index = blockIdx.x * blockDim.x + threadIdx.x;
    if (index >= count) return;
    job work = jobs[index];
    for (unsigned i = 0; i < times; i++) results[index * times + i] = step_job(&work, call, shared);
    jobs[index] = work;
}
