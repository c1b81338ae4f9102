/* Particles scatter along a rod until they leave it by one end or the other.
 *
 *     mpirun -n RANKS transport ROUNDS [CHECKPOINT_DIRECTORY]
 *
 * The work is cut into items, and each item owns the stream of its key. A rank
 * only lends its time, so the result does not depend on the number of ranks.
 * With a directory, each item goes on from its file there, and saves to it. */
#define _POSIX_C_SOURCE 200809L

#include <errno.h>
#include <math.h>
#include <mpi.h>
#include <ranluxpp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { SEED = 2017, ITEMS = 16, PARTICLES_A_ROUND = 1000, MAX_ROUNDS = 1000000 };
enum { PATH_SIZE = 4096, STATE_SIZE = 16384 };
/* In mean free paths. */
static const double ROD_LENGTH = 3.0;

enum { TRANSMITTED, DISTANCE, TALLIES };

struct item {
    ranluxpp_rng *rng;
    long rounds;
    double tally[TALLIES];
};

static void fail(const char *subject, const char *cause) {
    fprintf(stderr, "transport: %s: %s\n", subject, cause);
    MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
    exit(EXIT_FAILURE);
}

static double uniform(ranluxpp_rng *rng) {
    double number;
    int status = ranluxpp_next_f64(rng, &number);
    if (status != RANLUXPP_OK) fail("drawing", ranluxpp_strerror(status));
    return number;
}

static void follow_particle(struct item *item) {
    double position = 0.0;
    bool forward = true;
    for (;;) {
        double flight = -log(1.0 - uniform(item->rng));
        double to_end = forward ? ROD_LENGTH - position : position;
        item->tally[DISTANCE] += fmin(flight, to_end);
        if (flight >= to_end) break;
        position += forward ? flight : -flight;
        forward = uniform(item->rng) < 0.5;
    }
    if (forward) item->tally[TRANSMITTED] += 1.0;
}

static void name_file(char path[PATH_SIZE], const char *directory, int key, const char *ending) {
    if (snprintf(path, PATH_SIZE, "%s/item-%d.%s", directory, key, ending) >= PATH_SIZE)
        fail(directory, "the name is too long");
}

/* The tallies and the generator share a file, and a rename replaces it, so that
 * they agree with each other whenever the job is killed. */
static void save_item(const struct item *item, const char *directory, int key) {
    char state[STATE_SIZE], draft[PATH_SIZE], path[PATH_SIZE];
    size_t size;
    ranluxpp_error error;
    name_file(draft, directory, key, "draft");
    name_file(path, directory, key, "txt");
    if (ranluxpp_encode(item->rng, state, sizeof state, &size, NULL, &error) != RANLUXPP_OK)
        fail(path, error.message);

    FILE *file = fopen(draft, "w");
    if (!file ||
        fprintf(file, "%ld %.17g %.17g\n", item->rounds, item->tally[TRANSMITTED],
                item->tally[DISTANCE]) < 0 ||
        fwrite(state, 1, size, file) != size || fflush(file) != 0 || fsync(fileno(file)) != 0 ||
        fclose(file) != 0 || rename(draft, path) != 0)
        fail(draft, strerror(errno));
}

/* Returns false if the item has no file yet. */
static bool load_item(struct item *item, const char *directory, int key) {
    char state[STATE_SIZE], path[PATH_SIZE];
    ranluxpp_error error;
    name_file(path, directory, key, "txt");
    FILE *file = fopen(path, "r");
    if (!file && errno == ENOENT) return false;
    if (!file) fail(path, strerror(errno));

    if (fscanf(file, "%ld %lf %lf ", &item->rounds, &item->tally[TRANSMITTED],
               &item->tally[DISTANCE]) != 3)
        fail(path, "the first line is not a count of rounds and two tallies");
    size_t size = fread(state, 1, sizeof state, file);
    fclose(file);
    if (ranluxpp_decode(&item->rng, state, size, NULL, NULL, &error) != RANLUXPP_OK)
        fail(path, error.message);
    return true;
}

/* Brings one item to `rounds` rounds. Returns how many of them it had to run. */
static long run_item(const ranluxpp_rng *root, int key, long rounds, const char *directory,
                     double tally[TALLIES]) {
    struct item item = {0};
    if (!directory || !load_item(&item, directory, key)) {
        const uint64_t path[] = {(uint64_t)key};
        ranluxpp_error error;
        if (ranluxpp_descendant(&item.rng, root, path, 1, &error) != RANLUXPP_OK)
            fail("starting an item", error.message);
    }
    const long missing = rounds - item.rounds;
    if (missing < 0) fail(directory, "it holds more rounds than were asked for");

    for (; item.rounds < rounds; item.rounds++)
        for (int i = 0; i < PARTICLES_A_ROUND; i++) follow_particle(&item);

    if (directory) save_item(&item, directory, key);
    memcpy(tally, item.tally, sizeof item.tally);
    ranluxpp_free(item.rng);
    return missing;
}

/* Adds in the order of the keys. A sum by rank would round differently on
 * another number of ranks. */
static void report(double tallies[ITEMS][TALLIES], long rounds) {
    const double particles = (double)rounds * PARTICLES_A_ROUND * ITEMS;
    double total[TALLIES] = {0};
    for (int key = 0; key < ITEMS; key++)
        for (int i = 0; i < TALLIES; i++) total[i] += tallies[key][i];

    const double share = total[TRANSMITTED] / particles;
    printf("particles    %.0f\n", particles);
    printf("transmitted  %.6f +- %.6f  exact %.6f\n", share, sqrt(share * (1 - share) / particles),
           2 / (2 + ROD_LENGTH));
    printf("distance     %.17g  exact %g\n", total[DISTANCE] / particles, ROD_LENGTH);
}

int main(int argc, char **argv) {
    int rank, ranks;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);

    char *rest = NULL;
    const long rounds = argc == 2 || argc == 3 ? strtol(argv[1], &rest, 10) : 0;
    if (rounds < 1 || rounds > MAX_ROUNDS || *rest != '\0') {
        if (rank == 0)
            fprintf(stderr, "usage: transport ROUNDS [DIRECTORY] (1 to %d rounds)\n", MAX_ROUNDS);
        MPI_Finalize();
        return EXIT_FAILURE;
    }
    const char *directory = argc == 3 ? argv[2] : NULL;

    /* Every rank has the same seed. The rank never goes into a seed or a key. */
    ranluxpp_rng *root;
    ranluxpp_error error;
    if (ranluxpp_new(&root, "ranluxpp", SEED, RANLUXPP_DEFAULT_LUXURY, &error) != RANLUXPP_OK)
        fail("seeding", error.message);

    double mine[ITEMS][TALLIES] = {{0}}, all[ITEMS][TALLIES];
    long my_work = 0, all_work;
    for (int key = rank; key < ITEMS; key += ranks)
        my_work += run_item(root, key, rounds, directory, mine[key]);
    ranluxpp_free(root);

    /* One rank has each item's tallies and the others have zeros, so this sum is exact. */
    MPI_Reduce(mine, all, ITEMS * TALLIES, MPI_DOUBLE, MPI_SUM, 0, MPI_COMM_WORLD);
    MPI_Reduce(&my_work, &all_work, 1, MPI_LONG, MPI_SUM, 0, MPI_COMM_WORLD);
    if (rank == 0) {
        fprintf(stderr, "ran %ld of %ld rounds, ranks: %d\n", all_work, rounds * ITEMS, ranks);
        report(all, rounds);
    }
    MPI_Finalize();
    return EXIT_SUCCESS;
}
