/* Runs steps.h through OpenCL, with the compiler's options in the macro OPTIONS. */
#include "opencl.h"
#include "steps.h"

void run(job *jobs, unsigned count, int call, double *results, unsigned times, table *shared) {
    static device_kernel device;
    if (!device.kernel) device = compile_kernel("#include \"steps.h\"", OPTIONS);
    const size_t job_bytes = count * sizeof *jobs, result_bytes = sizeof *results * count * times;
    cl_mem device_jobs = pass_array(&device, 0, jobs, job_bytes);
    CHECK_CL(clSetKernelArg(device.kernel, 1, sizeof call, &call));
    cl_mem device_results = pass_array(&device, 2, results, result_bytes);
    CHECK_CL(clSetKernelArg(device.kernel, 3, sizeof times, &times));
    cl_mem device_table = pass_array(&device, 4, shared, sizeof *shared);
    launch(&device, count);
    take_array(&device, device_table, shared, sizeof *shared);
    take_array(&device, device_jobs, jobs, job_bytes);
    take_array(&device, device_results, results, result_bytes);
}
