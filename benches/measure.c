#include "measure.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "fieldio.h"

#define MAX_CONTENDERS 8
#define MAX_ROUNDS 101

/* Of the latest race, in microseconds a call. */
static double times[MAX_CONTENDERS][MAX_ROUNDS], cpus[MAX_CONTENDERS][MAX_ROUNDS];
static int latest_rounds;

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

/* The median over the rounds, of the figure by itself if `other` is null. */
static double median(const double *figures, const double *other)
{
    double sorted[MAX_ROUNDS];
    for (int round = 0; round < latest_rounds; round++)
        sorted[round] = figures[round] / (other ? other[round] : 1);
    qsort(sorted, latest_rounds, sizeof *sorted, ascending);
    return sorted[latest_rounds / 2];
}

double median_time(int contender)
{
    return median(times[contender], NULL);
}

double time_ratio(int contender, int other)
{
    return median(times[contender], times[other]);
}

double cpu_ratio(int contender, int other)
{
    return median(cpus[contender], cpus[other]);
}

void race(const struct contender *contenders, int count, int rounds, double seconds_per_round)
{
    REQUIRE(count <= MAX_CONTENDERS && rounds <= MAX_ROUNDS);
    for (int round = 0; round < rounds; round++) {
        for (int turn = 0; turn < count; turn++) {
            int index = (turn + round) % count;
            const struct contender *contender = &contenders[index];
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
    latest_rounds = rounds;
    for (int index = 0; index < count; index++)
        printf("  %-46s %10.1f us %9.0f /s %9.1f us CPU\n", contenders[index].name, median_time(index),
               1e6 / median_time(index), median(cpus[index], NULL));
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
