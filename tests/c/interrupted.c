/* The C++ drop-ins take their blocks from a look-ahead that belongs to the thread. It must not show
 * in a signal handler, in a forked child, on a small stack, or when the library is unloaded before
 * a thread ends. The library, whose path is the argument, is loaded with dlopen. */
#define _XOPEN_SOURCE 700

#include <ranluxpp/detail/drop_in.h>

#include <dlfcn.h>
#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <string.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

enum { RANLUX48 = 3, BLOCKS = 100, SEEDS = 5, THREADS = 3 };

static void (*seed)(ranluxpp_detail_drop_in *, int, uint64_t);
static void (*next_block)(ranluxpp_detail_drop_in *, int);
static uint64_t expected[SEEDS][BLOCKS][11];

static volatile sig_atomic_t signals;
static int stop;
static pthread_barrier_t barrier;

#define LOAD(library, function, name)                                                              \
    do {                                                                                           \
        void *const address = dlsym(library, name);                                                \
        CHECK(address);                                                                            \
        memcpy(&function, &address, sizeof function);                                              \
    } while (0)

/* From a generator, which has a look-ahead of its own. */
static void record_expected(void *library) {
    int (*make)(ranluxpp_rng **, const char *, uint64_t, int, ranluxpp_error *);
    int (*fill)(ranluxpp_rng *, uint64_t *, size_t);
    void (*release)(ranluxpp_rng *);
    LOAD(library, make, "ranluxpp_new");
    LOAD(library, fill, "ranluxpp_fill_int");
    LOAD(library, release, "ranluxpp_free");
    for (unsigned stream = 0; stream < SEEDS; ++stream) {
        ranluxpp_rng *rng;
        CHECK_OK(make(&rng, "std-ranlux48", stream, RANLUXPP_DEFAULT_LUXURY, NULL));
        for (int i = 0; i < BLOCKS; ++i) CHECK_OK(fill(rng, expected[stream][i], 11));
        release(rng);
    }
}

static void check_stream(unsigned stream) {
    ranluxpp_detail_drop_in state;
    seed(&state, RANLUX48, stream);
    for (int block = 0; block < BLOCKS; ++block) {
        CHECK(memcmp(state.words, expected[stream][block], sizeof expected[0][0]) == 0);
        next_block(&state, RANLUX48);
    }
}

/* It runs through more streams than a thread has room for, the interrupted one among them. */
static void on_signal(int number) {
    (void)number;
    for (unsigned stream = 0; stream < SEEDS; ++stream) check_stream(stream);
    signals = signals + 1;
}

static void draw_under_signals(void) {
    const struct itimerval often = {{0, 500}, {0, 500}}, never = {{0, 0}, {0, 0}};
    struct sigaction action;
    memset(&action, 0, sizeof action);
    action.sa_handler = on_signal;
    CHECK(sigaction(SIGALRM, &action, NULL) == 0 && setitimer(ITIMER_REAL, &often, NULL) == 0);
    for (unsigned run = 0; signals < 600; ++run) check_stream(run % SEEDS);
    CHECK(setitimer(ITIMER_REAL, &never, NULL) == 0);
}

static void *draw_once(void *unused) {
    for (unsigned stream = 0; stream < SEEDS; ++stream) check_stream(stream);
    return unused;
}

static void *draw_and_outlive_the_library(void *unused) {
    do draw_once(NULL);
    while (!__atomic_load_n(&stop, __ATOMIC_RELAXED));
    pthread_barrier_wait(&barrier);
    pthread_barrier_wait(&barrier);
    return unused;
}

static pthread_t start_small_thread(void *(*work)(void *)) {
    const size_t size = PTHREAD_STACK_MIN > 32 << 10 ? PTHREAD_STACK_MIN : 32 << 10;
    pthread_attr_t attributes;
    pthread_t thread;
    CHECK(pthread_attr_init(&attributes) == 0 && pthread_attr_setstacksize(&attributes, size) == 0);
    CHECK(pthread_create(&thread, &attributes, work, NULL) == 0);
    CHECK(pthread_attr_destroy(&attributes) == 0);
    return thread;
}

/* The child's new thread gets the stack, and so the look-ahead, of one that was left behind. */
static void fork_and_draw(void) {
    int status;
    const pid_t child = fork();
    if (child == 0) {
        draw_once(NULL);
        _exit(pthread_join(start_small_thread(draw_once), NULL));
    }
    CHECK(child > 0 && waitpid(child, &status, 0) == child && status == 0);
}

int main(int argc, char **argv) {
    void *const library = argc == 2 ? dlopen(argv[1], RTLD_NOW) : NULL;
    pthread_t threads[THREADS];
    CHECK(library && pthread_barrier_init(&barrier, NULL, THREADS + 1) == 0);
    LOAD(library, seed, "ranluxpp_detail_drop_in_seed");
    LOAD(library, next_block, "ranluxpp_detail_drop_in_next_block");
    record_expected(library);

    draw_under_signals();

    for (int i = 0; i < THREADS; ++i) threads[i] = start_small_thread(draw_and_outlive_the_library);
    for (int i = 0; i < 30; ++i) fork_and_draw();
    __atomic_store_n(&stop, 1, __ATOMIC_RELAXED);
    pthread_barrier_wait(&barrier);
    CHECK(dlclose(library) == 0);
    pthread_barrier_wait(&barrier);
    for (int i = 0; i < THREADS; ++i) CHECK(pthread_join(threads[i], NULL) == 0);
    return 0;
}
