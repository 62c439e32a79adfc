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
};

void race(const struct contender *contenders, int count, int rounds, double seconds_per_round);

/* Medians over the rounds of the latest race, by the contenders' places. A ratio is taken within each
   round, since the machine's speed drifts. The time is in microseconds a call. */
double median_time(int contender);
double time_ratio(int contender, int other);
double cpu_ratio(int contender, int other);

void print_heading(const char *title);
void print_at_least(const char *what, double figure, double target);
void print_at_most(const char *what, double figure, double target);
void give_up(const char *what, const char *file, int line);

/* Seconds on the monotonic clock. */
double now(void);

#endif
