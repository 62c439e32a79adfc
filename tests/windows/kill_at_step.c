/* Preloaded into the Linux tool. At its KILL_AT_STEP-th change to a file it dies, or with STEP_FAILS gets an error. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <unistd.h>

static int fails(void)
{
    static int step;
    if (++step != atoi(getenv("KILL_AT_STEP")))
        return 0;
    if (!getenv("STEP_FAILS"))
        raise(SIGKILL);
    errno = ENOSPC;
    return 1;
}

int rename(const char *from, const char *to)
{
    return fails() ? -1 : renameat(AT_FDCWD, from, AT_FDCWD, to);
}

int unlink(const char *path)
{
    return fails() ? -1 : unlinkat(AT_FDCWD, path, 0);
}

ssize_t write(int file, const void *bytes, size_t count)
{
    return file > 2 && fails() ? -1 : syscall(SYS_write, file, bytes, count);
}
