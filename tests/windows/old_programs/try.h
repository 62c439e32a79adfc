#include <stdio.h>
#include <stdlib.h>

#define TRY(call)                               \
    do {                                        \
        unsigned status = (unsigned)(call);     \
        if (status != 0) {                      \
            printf("status %u\n", status);      \
            exit(1);                            \
        }                                       \
    } while (0)
