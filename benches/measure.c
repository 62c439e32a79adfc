#include "measure.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "fieldio.h"

#define MAX_CONTENDERS 8
#define MAX_ROUNDS 101

static double seconds_on(clockid_t clock)
{
    struct timespec time;
    clock_gettime(clock, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

double now(void)
{
    return seconds_on(CLOCK_MONOTONIC);
}

static int ascending(const void *left, const void *right)
{
    return (*(const double *)left > *(const double *)right) - (*(const double *)left < *(const double *)right);
}

static double median(double *values, int count)
{
    qsort(values, count, sizeof *values, ascending);
    return values[count / 2];
}

static void print_contender(const struct contender *contender)
{
    printf("  %-46s %10.1f us %9.0f /s %9.1f us CPU\n", contender->name, contender->time, 1e6 / contender->time, contender->cpu);
}

void race(struct contender *contenders, int count, int rounds, double seconds_per_round)
{
    static double times[MAX_CONTENDERS][MAX_ROUNDS], cpus[MAX_CONTENDERS][MAX_ROUNDS];
    REQUIRE(count <= MAX_CONTENDERS && rounds <= MAX_ROUNDS);
    for (int round = 0; round < rounds; round++) {
        for (int turn = 0; turn < count; turn++) {
            int index = (turn + round) % count;
            struct contender *contender = &contenders[index];
            contender->call(contender->argument);
            double cpu = seconds_on(CLOCK_PROCESS_CPUTIME_ID), start = now(), elapsed;
            long calls = 0;
            do {
                contender->call(contender->argument);
                calls++;
            } while ((elapsed = now() - start) < seconds_per_round);
            times[index][round] = elapsed * 1e6 / calls;
            cpus[index][round] = (seconds_on(CLOCK_PROCESS_CPUTIME_ID) - cpu) * 1e6 / calls;
        }
    }
    for (int index = 0; index < count; index++) {
        contenders[index].time = median(times[index], rounds);
        contenders[index].cpu = median(cpus[index], rounds);
        print_contender(&contenders[index]);
    }
}

void print_heading(const char *title)
{
    printf("\n%s\n", title);
}

static void print_verdict(const char *what, double figure, const char *relation, double target, int met)
{
    printf("  => %-58s %7.2f  (%s %g: %s)\n", what, figure, relation, target, met ? "met" : "MISSED");
    fflush(stdout);
}

void print_at_least(const char *what, double figure, double target)
{
    print_verdict(what, figure, "at least", target, figure >= target);
}

void print_at_most(const char *what, double figure, double target)
{
    print_verdict(what, figure, "at most", target, figure <= target);
}

void give_up(const char *what, const char *file, int line)
{
    fprintf(stderr, "%s:%d: %s does not hold; last error: %s\n", file, line, what, fieldio_last_error());
    exit(1);
}
