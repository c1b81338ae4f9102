// A libcuda.so.1 for machines with no GPU, so that the host's side of on_cuda.py is tested.
//
// It runs the kernel of on_cuda.cu as host code. Any other kernel does nothing, but its name must be
// in the compiled module. So it shows nothing about what a GPU computes, or how fast.
#include <elf.h>

#include <cstdlib>
#include <cstring>
#include <map>
#include <string>
#include <utility>

#define __global__
static struct {
    unsigned x;
} blockIdx, blockDim, threadIdx;
#include "on_cuda.cu"

namespace {

enum Status { SUCCESS = 0, INVALID_IMAGE = 200, NOT_FOUND = 500 };

Status succeed() { return SUCCESS; }

Status get_handle(void **handle) { return *handle = &blockIdx, SUCCESS; }
Status get_device(int *device) { return *device = 0, SUCCESS; }

// The compute capability is 8.0.
Status get_attribute(int *value, int attribute) { return *value = attribute == 75 ? 8 : 0, SUCCESS; }

Status allocate(void **memory, size_t size) { return *memory = malloc(size), SUCCESS; }
Status release(void *memory) { return free(memory), SUCCESS; }
Status copy(void *to, const void *from, size_t size) { return memcpy(to, from, size), SUCCESS; }

Status load_module(std::string **module, const Elf64_Ehdr *image) {
    if (memcmp(image->e_ident, ELFMAG, SELFMAG) != 0 || image->e_machine != EM_CUDA) return INVALID_IMAGE;
    *module = new std::string(reinterpret_cast<const char *>(image), image->e_shoff);
    return SUCCESS;
}

Status get_function(const char **function, const std::string *module, const char *name) {
    const size_t place = module->find(".text." + std::string(name) + '\0');
    if (place == std::string::npos) return NOT_FOUND;
    *function = module->data() + place;
    return SUCCESS;
}

template <class... Parameters, size_t... place>
void call_kernel(void (*kernel)(Parameters...), void **arguments, std::index_sequence<place...>) {
    kernel(*static_cast<Parameters *>(arguments[place])...);
}

Status launch(const char *function, unsigned blocks, unsigned, unsigned, unsigned threads, unsigned,
              unsigned, unsigned, void *, void **arguments) {
    if (strcmp(function, ".text.run") != 0) return SUCCESS;
    blockDim.x = threads;
    for (blockIdx.x = 0; blockIdx.x < blocks; blockIdx.x++) {
        for (threadIdx.x = 0; threadIdx.x < threads; threadIdx.x++) {
            call_kernel(run, arguments, std::make_index_sequence<6>());
        }
    }
    return SUCCESS;
}

} // namespace

// The bindings find every other function through this one.
extern "C" Status cuGetProcAddress_v2(const char *name, void **function) {
    static std::map<std::string, void *> functions = {
        {"cuInit", (void *)succeed},
        {"cuDeviceGet", (void *)get_device},
        {"cuDeviceGetAttribute", (void *)get_attribute},
        {"cuDevicePrimaryCtxRetain", (void *)get_handle},
        {"cuCtxSetCurrent", (void *)succeed},
        {"cuCtxSynchronize", (void *)succeed},
        {"cuMemAlloc", (void *)allocate},
        {"cuMemFree", (void *)release},
        {"cuMemcpyHtoD", (void *)copy},
        {"cuMemcpyDtoH", (void *)copy},
        {"cuModuleLoadData", (void *)load_module},
        {"cuModuleGetFunction", (void *)get_function},
        {"cuLaunchKernel", (void *)launch},
    };
    *function = functions[name];
    return *function ? SUCCESS : NOT_FOUND;
}
