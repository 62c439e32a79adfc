#include "rig.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

/* How many requests back a wrong value is looked for. Any 16 bits would be found among 60,000. */
#define MEMORY(bits) ((bits) == 16 ? 2000u : 60000u)

static const volatile uint64_t *ledgers[MAX_DEVICES];

void give_up(const char *condition, const char *file, int line)
{
    void *library = dlopen("libfieldio.so", RTLD_NOW | RTLD_NOLOAD);
    const char *(*last_error)(void) = NULL;
    if (library)
        *(void **)&last_error = dlsym(library, "fieldio_last_error");
    printf("%s:%d: %s does not hold (last error: %s)\n", file, line, condition, last_error ? last_error() : "");
    fflush(stdout);
    _exit(1);
}

static const char *variable(const char *name)
{
    const char *value = getenv(name);
    REQUIRE(value);
    return value;
}

long setting(const char *name)
{
    return atol(variable(name));
}

const struct family *load_family(void **library)
{
    const struct family *family;
    REQUIRE(*library = dlopen(variable("SOAK_FAMILIES"), RTLD_NOW));
    for (family = dlsym(*library, "families"); family->name; family++)
        if (strcmp(family->name, variable("SOAK_FAMILY")) == 0)
            break;
    REQUIRE(family->name);
    return family;
}

void describe_device(struct device *device, int number)
{
    char name[32];
    int file;
    REQUIRE(number < MAX_DEVICES);
    sprintf(name, "SOAK_ADDRESS%d", number);
    device->number = number;
    device->address = variable(name);
    device->timeout_ms = (unsigned)setting("SOAK_TIMEOUT_MS");
    sprintf(name, "ledger%d", number);
    file = open(name, O_RDONLY);
    ledgers[number] = mmap(NULL, 8 * ENTRIES, PROT_READ, MAP_SHARED, file, 0);
    REQUIRE(ledgers[number] != MAP_FAILED);
    close(file);
}

int64_t now_us(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * INT64_C(1000000) + now.tv_nsec / 1000;
}

void sleep_us(int64_t microseconds)
{
    int64_t end = now_us() + microseconds;
    struct timespec until = {end / 1000000, end % 1000000 * 1000};
    while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL) == EINTR) {
    }
}

uint32_t ledger(const struct device *device, int entry)
{
    uint64_t pair;
    do
        pair = __atomic_load_n(&ledgers[device->number][entry], __ATOMIC_SEQ_CST);
    while ((uint32_t)pair != (uint32_t)~(pair >> 32));
    return (uint32_t)pair;
}

/* What the plant shows for a request, cut to `bits`. Even in 8 bits, 256 requests in a row all differ. */
static uint32_t answer(const struct device *device, uint32_t request, int reading, int bits)
{
    return (request * 0x9E3779B1u + (device->number * 4u + reading) * 0x85EBCA6Bu) & UINT32_MAX >> (32 - bits);
}

enum verdict traced_read(const struct family *family, struct device *device, int reading, uint32_t *source)
{
    int bits = family->bits[reading];
    uint32_t value = 0, before = ledger(device, REQUESTS), after, request;
    if (family->read(device, reading, &value) != 0)
        return FAILED;
    after = ledger(device, REQUESTS);
    for (request = before + 1; request <= after; request++)
        if (value == answer(device, request, reading, bits))
            return FRESH;
    for (request = after; request > 0 && after - request < MEMORY(bits); request--) {
        *source = request;
        if (value == answer(device, request, reading, bits))
            return STALE;
        if (reading < 2 && value == answer(device, request, 1 - reading, bits))
            return MISPLACED;
    }
    return INVENTED;
}
