/* EXPECT makes a call in a process of its own, and checks its exit status and its message. */
#ifndef IN_CHILD_H
#define IN_CHILD_H

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static int failures;

/* Returns true in the child, which is to make the call. The parent judges it. */
static bool in_child(const char *call, int expected_status, const char *expected_text) {
    int ends[2], status;
    fflush(NULL);
    if (pipe(ends) != 0) abort();
    const pid_t child = fork();
    if (child < 0) abort();
    if (child == 0) {
        dup2(ends[1], STDERR_FILENO);
        return true;
    }
    close(ends[1]);
    char text[2048];
    FILE *messages = fdopen(ends[0], "r");
    text[fread(text, 1, sizeof text - 1, messages)] = '\0';
    fclose(messages);
    waitpid(child, &status, 0);

    const bool good =
        WIFEXITED(status) && WEXITSTATUS(status) == expected_status && strstr(text, expected_text);
    printf("%s %s\n    %s", good ? "ok" : "FAILED", call, text);
    failures += !good;
    return false;
}

#define EXPECT(status, text, call) (in_child(#call, status, text) ? (call, exit(0)) : (void)0)

#endif
