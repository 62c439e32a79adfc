#include "harness.h"

#include <stdio.h>
#include <string.h>

static const char *current_test = "main";
static int passed, failed, checks, failed_checks;

void run_test(const char *name, void (*test)(void))
{
    int checks_before = checks, failed_before = failed_checks;
    current_test = name;
    test();
    if (checks == checks_before)
        printf("FAILED %s: it checked nothing\n", name);
    if (checks == checks_before || failed_checks > failed_before)
        failed++;
    else
        passed++;
    current_test = "main";
    fflush(stdout);
}

void check_equal(long long actual, long long expected, const char *expression, const char *file, int line)
{
    checks++;
    if (actual != expected) {
        failed_checks++;
        printf("FAILED %s: %s:%d: %s is %.0f, not %.0f\n", current_test, file, line, expression, (double)actual,
               (double)expected);
    }
}

void check_contains(const char *text, const char *part, const char *file, int line)
{
    checks++;
    if (!strstr(text, part)) {
        failed_checks++;
        printf("FAILED %s: %s:%d: \"%s\" lacks \"%s\"\n", current_test, file, line, text, part);
    }
}

int finish(void)
{
    printf("%d passed, %d failed\n", passed, failed);
    return failed_checks > 0 || failed > 0 || passed == 0;
}
