/* What the soak's programs share: the family under test, the clock, and the plant's ledger. */
#ifndef RIG_H
#define RIG_H

#include "family.h"

#define MAX_DEVICES 8

#define ADD(variable, amount) __atomic_fetch_add(&(variable), amount, __ATOMIC_RELAXED)
#define GET(variable) __atomic_load_n(&(variable), __ATOMIC_RELAXED)
#define SET(variable, value) __atomic_store_n(&(variable), value, __ATOMIC_RELAXED)

#define REQUIRE(condition) ((condition) ? (void)0 : give_up(#condition, __FILE__, __LINE__))
__attribute__((noreturn)) void give_up(const char *condition, const char *file, int line);

/* A number that the runner has put in the environment. */
long setting(const char *name);

/* Loads families.so, and with it the library. */
const struct family *load_family(void **library);
/* Fills in what `open` needs. */
void describe_device(struct device *device, int number);

int64_t now_us(void);
void sleep_us(int64_t microseconds);

/* What a device has carried out so far, and how long the machine has held it up. See plant/ledger.rs. */
enum { REQUESTS = 0, WRITES = 1, ONCE_ONLY = 1 + TAGS, STALLED_LATELY_MS = 1 + 2 * TAGS, LONGEST_STALL_MS, ENTRIES };
uint32_t ledger(const struct device *device, int entry);

enum verdict {
    FAILED,
    /* The device gave this value, for this reading, during the call. */
    FRESH,
    /* It gave it for this reading before the call. */
    STALE,
    /* It gave it for the other reading of the same form. */
    MISPLACED,
    /* It has not given it lately. */
    INVENTED
};

/* Makes one read and judges it. For a stale or misplaced value, `source` is the request that it answers. */
enum verdict traced_read(const struct family *family, struct device *device, int reading, uint32_t *source);

#endif
