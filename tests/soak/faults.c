/* Calls faulty devices from 8 threads, and prints what went wrong as `name=count` words.
 *
 * Each device is shared by two threads, which come and go at random. The frames around the first few
 * alarms go to stderr. */
#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

#include "frames.h"
#include "rig.h"
#include "stalls.h"

#define THREADS MAX_DEVICES
#define TAGS_EACH (TAGS / 2)
#define HISTORY 65536
/* What a call may take beyond its deadline and the measured delays, for its own work. */
#define GRACE_US 10000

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
static const char *(*last_error)(void);
static int64_t calls_wanted, deadline_us;
/* A stall this long can make a reply later than the protocol can bear. 0 if none can. */
static int64_t harmful_stall_ms;
static int64_t calls, verdicts[INVENTED + 1], unfounded, once_only, twice, repeated_writes, overdue;
static int64_t longest_us, oldest_us, stalled;

/* A call's wrong result: the counter that it belongs to, and for a value how old it is. */
struct wrong {
    int64_t *counter;
    int64_t age_us;
};

/* Counts the executions that no call accounts for. */
static void settle(struct station *station, int entry)
{
    struct account *account = &station->accounts[entry];
    uint32_t executed = ledger(&station->device, entry), fresh = executed - account->executed;
    uint32_t excess = fresh > account->owed ? fresh - account->owed : 0;
    ADD(*(entry >= ONCE_ONLY ? &twice : &repeated_writes), excess);
    if (excess && entry >= ONCE_ONLY)
        note_alarm("an unsafe command was carried out twice");
    account->owed -= fresh - excess;
    account->executed = executed;
}

static void count_failure(void)
{
    ADD(verdicts[FAILED], 1);
    note_text("failed", last_error());
}

static struct wrong command(struct station *station, int kind, int tag)
{
    struct wrong wrong = {NULL, 0};
    struct account *account = &station->accounts[kind + tag];
    uint32_t before;
    int status;
    settle(station, kind + tag);
    before = account->executed;
    account->owed++;
    status = (kind == ONCE_ONLY ? family->once : family->write)(&station->device, tag);
    settle(station, kind + tag);
    if (status != 0) {
        count_failure();
    } else if (account->executed == before) {
        note_alarm("unfounded: status 0 for a write that was not carried out");
        wrong.counter = &unfounded;
    } else {
        /* A device works in order, so what it has not done by now is lost. */
        account->owed = 0;
    }
    ADD(once_only, kind == ONCE_ONLY);
    return wrong;
}

static struct wrong read_one(struct station *station, int reading, int64_t started_us)
{
    static const char *const alarms[] = {
        [STALE] = "stale: status 0 with a value from before the call",
        [MISPLACED] = "misplaced: status 0 with the value of another module or channel",
        [INVENTED] = "invented: status 0 with a value that the device did not give",
    };
    struct wrong wrong = {NULL, 0};
    uint32_t source = 0;
    enum verdict verdict = traced_read(family, &station->device, reading, &source);
    if (verdict == FAILED) {
        count_failure();
    } else if (verdict != FRESH) {
        int64_t seen_us = verdict == INVENTED ? 0 : GET(station->seen_us[source % HISTORY]);
        note_alarm(alarms[verdict]);
        wrong.counter = &verdicts[verdict];
        wrong.age_us = seen_us ? started_us - seen_us : 0;
    }
    return wrong;
}

/* One call in ten is a write, and one unsafe. `side` tells the two threads of a device apart. */
static struct wrong call(struct station *station, int side, unsigned choice, int64_t started_us)
{
    int tag = side * TAGS_EACH + choice / 16 % TAGS_EACH, reading = choice / 16 % READINGS;
    int can_read = family->bits[0] || family->bits[2];
    if ((choice % 10 == 0 || !can_read) && family->once)
        return command(station, ONCE_ONLY, tag);
    if (choice % 10 == 1 && family->write)
        return command(station, WRITES, tag);
    while (!family->bits[reading])
        reading = (reading + 1) % READINGS;
    return read_one(station, reading, started_us);
}

/* A stall can only make a true reply late, so it never explains an invented value. */
static void count_wrong(struct station *station, struct wrong wrong)
{
    if (harmful_stall_ms && wrong.counter != &verdicts[INVENTED]) {
        int64_t stall_ms = ledger(&station->device, STALLED_LATELY_MS);
        sleep_us(BOOKKEEPING_US);
        raise_to(&stall_ms, ledger(&station->device, STALLED_LATELY_MS));
        if (stall_ms >= harmful_stall_ms) {
            note_text("stalled", "the machine held the device up for long enough to explain that");
            ADD(stalled, 1);
            return;
        }
    }
    ADD(*wrong.counter, 1);
    raise_to(&oldest_us, wrong.age_us);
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
    struct delays delays;
    join_ring(&delays, own);
    while (ADD(calls, 1) < calls_wanted) {
        struct station *station;
        int64_t started_us, ended_us, turn_us;
        uint32_t before;
        struct wrong wrong;
        if (rand_r(&random) % 64 == 0)
            side = rand_r(&random) % 4 == 0;
        station = &stations[(own + side) % THREADS];
        attend_to(station->device.number);
        mark_delays(&delays);
        started_us = now_us();
        before = ledger(&station->device, REQUESTS);
        wrong = call(station, side, rand_r(&random), started_us);
        turn_us = GET(station->released_us);
        ended_us = now_us();
        SET(station->released_us, ended_us);
        note_requests(station, before, ended_us);

        turn_us = turn_us > started_us ? turn_us : started_us;
        raise_to(&longest_us, ended_us - turn_us);
        if (!is_excused(&delays, ended_us - turn_us - deadline_us - GRACE_US)) {
            note_alarm("overdue: the call took longer than it may");
            ADD(overdue, 1);
        }
        if (wrong.counter)
            count_wrong(station, wrong);
        print_frames_if_due(station->device.number, 0);
    }
    leave_ring();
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
    int64_t device_stall_ms = 0;
    family = load_family(&library);
    *(void **)&last_error = dlsym(library, "fieldio_last_error");
    calls_wanted = setting("SOAK_COUNT");
    deadline_us = setting("SOAK_DEADLINE_MS") * 1000;
    harmful_stall_ms = setting("SOAK_HARMFUL_STALL_MS");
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
        attend_to(number);
        REQUIRE(family->close(&stations[number].device) == 0);
        for (entry = WRITES; entry < ONCE_ONLY + TAGS; entry++)
            settle(&stations[number], entry);
        print_frames_if_due(number, 1);
        raise_to(&device_stall_ms, ledger(&stations[number].device, LONGEST_STALL_MS));
    }
    report("calls", calls - THREADS);
    report("failed", verdicts[FAILED]);
    report("stale", verdicts[STALE]);
    report("misplaced", verdicts[MISPLACED]);
    report("invented", verdicts[INVENTED]);
    report("unfounded", unfounded);
    report("stalled", stalled);
    report("unsafe", once_only);
    report("twice", twice);
    report("repeated_writes", repeated_writes);
    report("overdue", overdue);
    report("deadline_ms", deadline_us / 1000);
    report("longest_ms", longest_us / 1000);
    report("oldest_ms", oldest_us / 1000);
    report("stall_ms", longest_stall_of_all() / 1000);
    report("device_stall_ms", device_stall_ms);
    return 0;
}
