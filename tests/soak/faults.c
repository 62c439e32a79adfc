/* Calls faulty devices from 8 threads, and prints what went wrong as `name=count` words.
 *
 * Each device is shared by two threads, which come and go at random. */
#include <fcntl.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "rig.h"
#include "stalls.h"

#define THREADS 8
#define TAGS_EACH (TAGS / 2)
#define HISTORY 65536
/* What a call may take beyond its deadline and the measured delays, for its own work. */
#define GRACE_US 10000

#define ADD(variable, amount) __atomic_fetch_add(&(variable), amount, __ATOMIC_RELAXED)
#define GET(variable) __atomic_load_n(&(variable), __ATOMIC_RELAXED)
#define SET(variable, value) __atomic_store_n(&(variable), value, __ATOMIC_RELAXED)

/* One tagged command. Only one thread uses it. */
struct account {
    uint32_t executed;
    /* Calls that failed, and may yet be carried out. */
    uint32_t owed;
};

static struct station {
    struct device device;
    struct account accounts[ONCE_ONLY + TAGS];
    /* When a call last returned. A call's deadline counts from its turn. */
    int64_t released_us;
    /* When each recent request was first known to have been carried out. */
    int64_t seen_us[HISTORY];
} stations[THREADS];

static const struct family *family;
static int64_t calls_wanted, deadline_us;
static int64_t calls, verdicts[INVENTED + 1], unfounded, once_only, twice, repeated_writes, overdue;
static int64_t longest_us, oldest_us, late_requests;

/* How long the thread has been ready but not running, by the kernel's count. 0 if it keeps none. */
static int64_t queued_us(int schedstat)
{
    char text[80] = "";
    long long running = 0, queued = 0;
    if (pread(schedstat, text, sizeof text - 1, 0) > 0)
        sscanf(text, "%lld %lld", &running, &queued);
    return queued / 1000;
}

/* Counts the executions that no call accounts for. */
static void settle(struct station *station, int entry)
{
    struct account *account = &station->accounts[entry];
    uint32_t executed = ledger(&station->device, entry), fresh = executed - account->executed;
    uint32_t excess = fresh > account->owed ? fresh - account->owed : 0;
    ADD(*(entry >= ONCE_ONLY ? &twice : &repeated_writes), excess);
    account->owed -= fresh - excess;
    account->executed = executed;
}

static void command(struct station *station, int kind, int tag)
{
    struct account *account = &station->accounts[kind + tag];
    uint32_t before;
    int status;
    settle(station, kind + tag);
    before = account->executed;
    account->owed++;
    status = (kind == ONCE_ONLY ? family->once : family->write)(&station->device, tag);
    settle(station, kind + tag);
    if (status != 0) {
        ADD(verdicts[FAILED], 1);
    } else if (account->executed == before) {
        ADD(unfounded, 1);
    } else {
        /* A device works in order, so what it has not done by now is lost. */
        account->owed = 0;
    }
    ADD(once_only, kind == ONCE_ONLY);
}

static void read_one(struct station *station, int reading, int64_t started_us)
{
    uint32_t source = 0;
    enum verdict verdict = traced_read(family, &station->device, reading, &source);
    ADD(verdicts[verdict], 1);
    if (verdict == STALE || verdict == MISPLACED) {
        int64_t seen_us = GET(station->seen_us[source % HISTORY]);
        raise_to(&oldest_us, seen_us ? started_us - seen_us : 0);
        /* It reached the device after its own call had ended. No fault does that; a stall does. */
        ADD(late_requests, !seen_us);
    }
}

/* One call in ten is a write, and one unsafe. `side` tells the two threads of a device apart. */
static void call(struct station *station, int side, unsigned choice, int64_t started_us)
{
    int tag = side * TAGS_EACH + choice / 16 % TAGS_EACH, reading = choice / 16 % READINGS;
    int can_read = family->bits[0] || family->bits[2];
    if ((choice % 10 == 0 || !can_read) && family->once) {
        command(station, ONCE_ONLY, tag);
    } else if (choice % 10 == 1 && family->write) {
        command(station, WRITES, tag);
    } else {
        while (!family->bits[reading])
            reading = (reading + 1) % READINGS;
        read_one(station, reading, started_us);
    }
}

static void note_requests(struct station *station, uint32_t before, int64_t time_us)
{
    uint32_t after = ledger(&station->device, REQUESTS);
    while (before < after)
        SET(station->seen_us[++before % HISTORY], time_us);
}

static void *work(void *number)
{
    int own = (int)(intptr_t)number, side = 0;
    unsigned random = (unsigned)setting("SOAK_SEED") * THREADS + own;
    int schedstat = open("/proc/thread-self/schedstat", O_RDONLY);
    int64_t sampled_us = 0, queued_before_us = 0;
    while (ADD(calls, 1) < calls_wanted) {
        struct station *station;
        int64_t started_us = now_us(), ended_us, turn_us, first_tick = current_tick();
        int64_t stalled_before_us = stalled_so_far();
        uint32_t before;
        if (rand_r(&random) % 64 == 0)
            side = rand_r(&random) % 4 == 0;
        station = &stations[(own + side) % THREADS];
        if (started_us - sampled_us > TICK_US) {
            queued_before_us = queued_us(schedstat);
            sampled_us = started_us;
        }
        before = ledger(&station->device, REQUESTS);
        call(station, side, rand_r(&random), started_us);
        turn_us = GET(station->released_us);
        ended_us = now_us();
        SET(station->released_us, ended_us);
        note_requests(station, before, ended_us);

        turn_us = turn_us > started_us ? turn_us : started_us;
        raise_to(&longest_us, ended_us - turn_us);
        if (ended_us - turn_us > deadline_us + GRACE_US) {
            int64_t excused_us = queued_us(schedstat) - queued_before_us;
            excused_us += stalled_so_far() - stalled_before_us + longest_stall_since(first_tick);
            ADD(overdue, ended_us - turn_us > deadline_us + GRACE_US + excused_us);
        }
    }
    return NULL;
}

static void report(const char *name, int64_t count)
{
    printf("%s=%lld ", name, (long long)count);
}

int main(void)
{
    pthread_t threads[THREADS];
    void *library;
    int number, entry, tries;
    family = load_family(&library);
    calls_wanted = setting("SOAK_COUNT");
    deadline_us = (family->timeouts * setting("SOAK_PROMISED_TIMEOUT_MS") + family->extra_ms) * 1000;
    for (number = 0; number < THREADS; number++) {
        describe_device(&stations[number].device, number);
        for (tries = 0; family->open(&stations[number].device) != 0; tries++)
            REQUIRE(tries < 100);
    }
    start_watching_for_stalls();
    for (number = 0; number < THREADS; number++)
        REQUIRE(pthread_create(&threads[number], NULL, work, (void *)(intptr_t)number) == 0);
    for (number = 0; number < THREADS; number++)
        pthread_join(threads[number], NULL);
    for (number = 0; number < THREADS; number++) {
        REQUIRE(family->close(&stations[number].device) == 0);
        for (entry = WRITES; entry < ONCE_ONLY + TAGS; entry++)
            settle(&stations[number], entry);
    }
    report("calls", calls - THREADS);
    report("failed", verdicts[FAILED]);
    report("stale", verdicts[STALE]);
    report("misplaced", verdicts[MISPLACED]);
    report("invented", verdicts[INVENTED]);
    report("unfounded", unfounded);
    report("unsafe", once_only);
    report("twice", twice);
    report("repeated_writes", repeated_writes);
    report("overdue", overdue);
    report("deadline_ms", deadline_us / 1000);
    report("longest_ms", longest_us / 1000);
    report("oldest_ms", oldest_us / 1000);
    report("stall_ms", longest_stall_of_all() / 1000);
    report("late_requests", late_requests);
    return 0;
}
