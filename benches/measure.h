/* Runs contenders in turn, many times over, so that all meet the same machine, and takes medians. */
#ifndef MEASURE_H
#define MEASURE_H

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
/* A benchmark that got a wrong answer has measured nothing. */
#define REQUIRE(condition) ((condition) ? (void)0 : give_up(#condition, __FILE__, __LINE__))

struct contender {
    const char *name;
    void (*call)(int argument);
    int argument;
    /* Medians over the rounds, filled in by race(), in microseconds per call. */
    double time, cpu;
};

void race(struct contender *contenders, int count, int rounds, double seconds_per_round);
void print_heading(const char *title);
void print_at_least(const char *what, double figure, double target);
void print_at_most(const char *what, double figure, double target);
void give_up(const char *what, const char *file, int line);

/* Seconds on the monotonic clock. */
double now(void);

#endif
