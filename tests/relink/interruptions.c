/* Batch jobs save the generator when a signal comes, and fork while a thread draws. Each case runs
 * for each generator in a process of its own, which an alarm ends if it hangs. */
#define _XOPEN_SOURCE 700

#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "entry_points.h"

enum { SIGNALS = 200, LONGEST = 5000, STATE = 105, HUNG_AFTER_SECONDS = 60 };

#define CHECK(condition) check(condition, #condition, __LINE__)

static void check(bool holds, const char *condition, int line) {
    if (holds) return;
    fprintf(stderr, "line %d: not so: %s\n", line, condition);
    _exit(1);
}

/* The three generators, behind one interface. */

static void cernlib_seed(void) { rluxgo_(&(int){3}, &(int){7}, &(int){0}, &(int){0}); }
static void cernlib_draw(void *numbers, int count) { ranlux_(numbers, &count); }
static void single_seed(void) { rlxs_init(0, 7); }
static void single_draw(void *numbers, int count) { ranlxs(numbers, count); }
static void double_seed(void) { rlxd_init(1, 7); }
static void double_draw(void *numbers, int count) { ranlxd(numbers, count); }

static const struct generator {
    const char *name;
    size_t size;
    void (*seed)(void), (*draw)(void *, int), (*save)(int *), (*load)(int *);
} generators[] = {
    {"RANLUX", sizeof(float), cernlib_seed, cernlib_draw, rluxut_, rluxin_},
    {"ranlxs", sizeof(float), single_seed, single_draw, rlxs_get, rlxs_reset},
    {"ranlxd", sizeof(double), double_seed, double_draw, rlxd_get, rlxd_reset},
}, *under_test;

/* The calls of every case have these lengths, round and round. */
static int length_of(long call) {
    static const int lengths[] = {1, 1, 3, 1, 24, LONGEST, 1, 2, 700, 1, 97};
    return lengths[call % 11];
}

static long finished_calls;
static long calls_so_far(void) { return __atomic_load_n(&finished_calls, __ATOMIC_SEQ_CST); }

static void make_call(void) {
    static double numbers[LONGEST];
    under_test->draw(numbers, length_of(calls_so_far()));
    __atomic_add_fetch(&finished_calls, 1, __ATOMIC_SEQ_CST);
}

/* A state, and the calls that had finished just before and just after it was saved. */
static struct record {
    long earliest, latest;
    int state[STATE];
} records[SIGNALS];
static int recorded;
static bool is_done(void) { return __atomic_load_n(&recorded, __ATOMIC_SEQ_CST) == SIGNALS; }

static void record(int unused) {
    (void)unused;
    if (is_done()) return;
    records[recorded].earliest = calls_so_far();
    under_test->save(records[recorded].state);
    records[recorded].latest = calls_so_far();
    __atomic_add_fetch(&recorded, 1, __ATOMIC_SEQ_CST);
}

static bool is_current_state(const int *state) {
    int current[STATE] = {0};
    under_test->save(current);
    return memcmp(current, state, sizeof current) == 0;
}

/* Makes the calls again, with no interruption. Each record must be the state between two of them. */
static void check_records(void) {
    under_test->seed();
    finished_calls = 0;
    for (const struct record *each = records; each < records + recorded; each++) {
        while (finished_calls < each->earliest) make_call();
        while (!is_current_state(each->state) && finished_calls <= each->latest) make_call();
        CHECK(is_current_state(each->state));
    }
}

/* A timer of its own, since the alarm has ITIMER_REAL. */
static void start_signals(void (*handler)(int)) {
    timer_t timer;
    struct sigevent event = {.sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGUSR1};
    const struct itimerspec often = {{0, 200000}, {0, 200000}};
    CHECK(sigaction(SIGUSR1, &(struct sigaction){.sa_handler = handler}, NULL) == 0);
    CHECK(timer_create(CLOCK_MONOTONIC, &event, &timer) == 0);
    CHECK(timer_settime(timer, 0, &often, NULL) == 0);
}

static void block_signals(void) {
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, SIGUSR1);
    pthread_sigmask(SIG_BLOCK, &set, NULL);
}

static void *draw_until_done(void *unused) {
    block_signals();
    while (!is_done()) make_call();
    return unused;
}

static void *draw_nothing(void *unused) {
    double number;
    under_test->draw(&number, 0);
    return unused;
}

static void run_in_thread(void *(*work)(void *)) {
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, work, NULL) == 0);
    CHECK(pthread_join(thread, NULL) == 0);
}

static void saves_during_draws(void) {
    start_signals(record);
    while (!is_done()) make_call();
    check_records();
}

static void saves_after_threads_have_drawn(void) {
    for (int i = 0; i < 8; i++) {
        run_in_thread(draw_nothing);
        draw_nothing(NULL);
    }
    saves_during_draws();
}

static void saves_while_another_thread_draws(void) {
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, draw_until_done, NULL) == 0);
    /* Until the thread has blocked the signal, two handlers could write one record at once. */
    while (calls_so_far() == 0) sched_yield();
    start_signals(record);
    CHECK(pthread_join(thread, NULL) == 0);
    check_records();
}

static void save_and_load(int signal) {
    record(signal);
    under_test->load(records[0].state);
}

/* Once there has been a thread, malloc takes a lock for all but small blocks. */
static void saves_and_loads_during_malloc(void) {
    run_in_thread(draw_nothing);
    start_signals(save_and_load);
    while (!is_done()) {
        void *volatile block = malloc(20000);
        free(block);
    }
    block_signals();
    check_records();
}

static void saves_during_seeding(void) {
    start_signals(record);
    while (!is_done()) under_test->seed();
    for (int i = 0; i < SIGNALS; i++) CHECK(is_current_state(records[i].state));
}

static void check_at_exit(void) {
    record(0);
    check_records();
    _exit(0);
}

static void saves_in_the_exit_that_a_handler_calls(void) {
    run_in_thread(draw_nothing);
    atexit(check_at_exit);
    start_signals(exit);
    for (;;) make_call();
}

/* A sum of the numbers' bits does not depend on who drew which. */
static uint64_t sum_of_draw(int count) {
    uint32_t words[2 * LONGEST];
    uint64_t sum = 0;
    under_test->draw(words, count);
    for (size_t i = 0; i < count * under_test->size / sizeof *words; i++) sum += words[i];
    return sum;
}

static volatile uint64_t handler_sum;

static void draw_in_handler(int unused) {
    (void)unused;
    if (is_done()) return;
    handler_sum += sum_of_draw(5);
    __atomic_add_fetch(&recorded, 1, __ATOMIC_SEQ_CST);
}

static void draws_in_a_handler_lose_and_repeat_nothing(void) {
    uint64_t sum = 0;
    long calls = 0;
    start_signals(draw_in_handler);
    while (!is_done()) sum += sum_of_draw(length_of(calls++));

    under_test->seed();
    for (long call = 0; call < calls; call++) sum -= sum_of_draw(length_of(call));
    CHECK(sum + handler_sum == sum_of_draw(5 * SIGNALS));
}

/* The generator's next numbers are those that its saved state gives. */
static void check_that_it_goes_on(void) {
    int state[STATE];
    under_test->save(state);
    const uint64_t sum = sum_of_draw(1000);
    under_test->load(state);
    CHECK(sum == sum_of_draw(1000));
}

static sigjmp_buf way_out;
static void jump_out(int unused) {
    (void)unused;
    siglongjmp(way_out, 1);
}

static void *go_on(void *unused) {
    check_that_it_goes_on();
    return unused;
}

static void goes_on_after_a_handler_jumps_out(void) {
    static volatile int jumps;
    if (sigsetjmp(way_out, 1) == 0) start_signals(jump_out);
    if (++jumps < 20) {
        for (;;) make_call();
    }
    block_signals();
    run_in_thread(go_on);
    check_that_it_goes_on();
}

static bool succeeds_in_child(void (*work)(void)) {
    int status;
    const pid_t child = fork();
    CHECK(child >= 0);
    if (child == 0) {
        alarm(HUNG_AFTER_SECONDS);
        work();
        _exit(0);
    }
    CHECK(waitpid(child, &status, 0) == child);
    return status == 0;
}

static void use_what_the_parent_left(void) {
    record(0);
    check_that_it_goes_on();
    check_records();
}

static void forks_while_another_thread_draws(void) {
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, draw_until_done, NULL) == 0);
    while (calls_so_far() == 0) sched_yield();
    /* Few, since each child makes all the calls again while the thread makes more. */
    for (int i = 0; i < 3; i++) CHECK(succeeds_in_child(use_what_the_parent_left));
}

int main(void) {
#define CASE(function) {#function, function}
    const struct {
        const char *name;
        void (*run)(void);
    } cases[] = {
        CASE(saves_during_draws),
        CASE(saves_after_threads_have_drawn),
        CASE(saves_while_another_thread_draws),
        CASE(saves_and_loads_during_malloc),
        CASE(saves_during_seeding),
        CASE(saves_in_the_exit_that_a_handler_calls),
        CASE(draws_in_a_handler_lose_and_repeat_nothing),
        CASE(goes_on_after_a_handler_jumps_out),
        CASE(forks_while_another_thread_draws),
    };
    int failures = 0;
    for (under_test = generators; under_test < generators + 3; under_test++) {
        under_test->seed();
        for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
            const bool good = succeeds_in_child(cases[i].run);
            fprintf(stderr, "%s %s %s\n", good ? "ok" : "FAILED", under_test->name, cases[i].name);
            failures += !good;
        }
    }
    return failures != 0;
}
