/* For own_cernlib.F90 with -DWRITES_FILES: each way in which seeding could leave its seed in a file. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

void write_files_(const int *seed) {
    static int calls, high_file, *mapped;
    char name[40], command[60];
    if (calls++ == 0) {
        const int file = open("mapped", O_RDWR | O_CREAT, 0600);
        if (ftruncate(file, sizeof *mapped) != 0) abort();
        mapped = mmap(NULL, sizeof *mapped, PROT_WRITE, MAP_SHARED, file, 0);
        high_file = fcntl(open("kept-open", O_WRONLY | O_CREAT, 0600), F_DUPFD, 2000);
    }
    dprintf(high_file, "%d\n", *seed);
    FILE *log = fopen("log", "a");
    fprintf(log, "%d\n", *seed);
    fclose(log);
    snprintf(name, sizeof name, "call-%d", calls);
    mkdir(name, 0700);
    if (calls > 1) rename("log", "old-log"), chmod("mapped", 0400), remove("kept-open");
    snprintf(command, sizeof command, "echo %d >>by-shell", *seed);
    if (system(command) != 0) perror("system");
    /* The child ends here, but only after the check's first two seedings. */
    if (calls != 2 && calls != 3) *mapped = calls;
}
