/* A stall is a late wake-up of a watching thread, or a system call of the library that overstays.
 * The second kind matters on a pty: whoever polls or reads one waits for a kernel worker. */
#include "stalls.h"

#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "frames.h"
#include "rig.h"

#define HISTORY 65536
#define TICK_US 5000
/* Reading the run queue's figures before every call would slow the soak down. */
#define SAMPLE_US 20000

static int64_t ticks, longest_us, stalls_us[HISTORY];
static __thread int64_t own_us;
static int schedstats[MAX_DEVICES];
static pthread_barrier_t ring_is_whole;

void raise_to(int64_t *most, int64_t value)
{
    int64_t seen = __atomic_load_n(most, __ATOMIC_RELAXED);
    while (value > seen && !__atomic_compare_exchange_n(most, &seen, value, 0, __ATOMIC_SEQ_CST, __ATOMIC_RELAXED)) {
    }
}

static int64_t current_tick(void)
{
    return __atomic_load_n(&ticks, __ATOMIC_SEQ_CST);
}

static void note_return(int64_t due_us)
{
    int64_t late_us = now_us() - due_us;
    raise_to(&stalls_us[current_tick() % HISTORY], late_us);
    raise_to(&longest_us, late_us);
    own_us += late_us > 0 ? late_us : 0;
}

/* This and read() stand in for the C library's. fieldio reads only without blocking. */
int ppoll(struct pollfd *entries, nfds_t count, const struct timespec *timeout, const sigset_t *mask)
{
    struct timespec left = *timeout;
    int64_t due_us = now_us() + left.tv_sec * INT64_C(1000000) + left.tv_nsec / 1000;
    int result = (int)syscall(SYS_ppoll, entries, count, &left, mask, _NSIG / 8);
    note_return(due_us);
    return result;
}

ssize_t read(int descriptor, void *buffer, size_t size)
{
    int64_t due_us = now_us();
    ssize_t result = syscall(SYS_read, descriptor, buffer, size);
    note_return(due_us);
    note_frame("received", buffer, result);
    return result;
}

static void *watch(void *unused)
{
    for (;;) {
        int64_t due_us = now_us() + TICK_US;
        sleep_us(TICK_US);
        note_return(due_us);
        __atomic_store_n(&stalls_us[(ticks + 1) % HISTORY], 0, __ATOMIC_SEQ_CST);
        __atomic_fetch_add(&ticks, 1, __ATOMIC_SEQ_CST);
    }
    return unused;
}

void start_watching_for_stalls(void)
{
    pthread_t watcher;
    pthread_barrier_init(&ring_is_whole, NULL, MAX_DEVICES);
    REQUIRE(pthread_create(&watcher, NULL, watch, NULL) == 0);
}

/* It waits for the end of one that is still going on. */
static int64_t longest_stall_since(int64_t first)
{
    int64_t last = current_tick(), longest = 0;
    while (current_tick() == last)
        sleep_us(TICK_US);
    for (; first <= last; first++)
        raise_to(&longest, __atomic_load_n(&stalls_us[first % HISTORY], __ATOMIC_SEQ_CST));
    return longest;
}

/* How long the thread has been ready but not running, by the kernel's count. 0 if it keeps none. */
static int64_t queued_us(int thread)
{
    char text[80] = "";
    long long running = 0, queued = 0;
    if (pread(schedstats[thread % MAX_DEVICES], text, sizeof text - 1, 0) > 0)
        sscanf(text, "%lld %lld", &running, &queued);
    return queued / 1000;
}

static int64_t neighbours_queued_us(int thread)
{
    return queued_us(thread + 1) + queued_us(thread + MAX_DEVICES - 1);
}

void join_ring(struct delays *delays, int thread)
{
    *delays = (struct delays){.thread = thread};
    schedstats[thread] = open("/proc/thread-self/schedstat", O_RDONLY);
    pthread_barrier_wait(&ring_is_whole);
}

void leave_ring(void)
{
    pthread_barrier_wait(&ring_is_whole);
}

void mark_delays(struct delays *delays)
{
    delays->tick = current_tick();
    delays->own_stalls_us = own_us;
    if (now_us() - delays->sampled_us > SAMPLE_US) {
        delays->sampled_us = now_us();
        delays->queued_us = queued_us(delays->thread);
        delays->neighbours_queued_us = neighbours_queued_us(delays->thread);
    }
}

int is_excused(const struct delays *marked, int64_t excess_us)
{
    if (excess_us > 0)
        excess_us -= queued_us(marked->thread) - marked->queued_us + own_us - marked->own_stalls_us;
    if (excess_us > 0)
        excess_us -= longest_stall_since(marked->tick);
    /* A neighbour that waits for a processor may hold the device, or not have noted that it gave it up. */
    if (excess_us > 0) {
        sleep_us(BOOKKEEPING_US);
        excess_us -= neighbours_queued_us(marked->thread) - marked->neighbours_queued_us;
    }
    return excess_us <= 0;
}

int64_t longest_stall_of_all(void)
{
    return __atomic_load_n(&longest_us, __ATOMIC_SEQ_CST);
}
