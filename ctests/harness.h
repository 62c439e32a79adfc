/* A test is a function of checks. main() runs each with RUN and returns finish(). */
#ifndef HARNESS_H
#define HARNESS_H

#define RUN(test) run_test(#test, test)
#define CHECK(condition) check_equal(!!(condition), 1, #condition, __FILE__, __LINE__)
#define CHECK_EQ(actual, expected) \
    check_equal((long long)(actual), (long long)(expected), #actual, __FILE__, __LINE__)
#define CHECK_CONTAINS(text, part) check_contains(text, part, __FILE__, __LINE__)

void run_test(const char *name, void (*test)(void));
void check_equal(long long actual, long long expected, const char *expression, const char *file, int line);
void check_contains(const char *text, const char *part, const char *file, int line);

/* Prints "N passed, N failed" and returns the exit code. */
int finish(void);

#endif
