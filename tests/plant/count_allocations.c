/* Prints how many heap allocations steady polling by name makes: count_allocations PLANT URL POINT [URL POINT]... */
#include <stdio.h>
#include <stdlib.h>

#include "../../benches/allocations.h"
#include "fieldio.h"

#define MOST 32

static void check(int32_t status)
{
    if (status != FIELDIO_OK) {
        fprintf(stderr, "%s\n", fieldio_last_error());
        exit(1);
    }
}

int main(int argc, char **argv)
{
    int32_t handles[MOST], statuses[MOST];
    const char *names[MOST] = {"level"};
    double values[MOST];
    long opening, made[MOST + 2] = {0};
    int count = 1;
    check(fieldio_plant_open(argv[1], &handles[0]));
    for (int argument = 2; argument + 1 < argc && count < MOST; argument += 2, count++) {
        check(fieldio_open(argv[argument], &handles[count]));
        names[count] = argv[argument + 1];
    }
    opening = allocations;
    for (int round = 0; round < 20; round++) {
        for (int call = 0; call < count + 2; call++) {
            long before = allocations;
            if (call < count)
                check(fieldio_get(handles[call], names[call], values));
            else if (call == count)
                check(fieldio_get_many(handles, names, count, values, statuses));
            else
                check(fieldio_get_list(handles, "level", 1, values, statuses));
            /* The first rounds size the working memory. */
            made[call] += round < 10 ? 0 : allocations - before;
        }
    }
    printf("%ld", opening);
    for (int call = 0; call < count + 2; call++)
        printf(" %ld", made[call]);
    return 0;
}
